"""Writes a project's network, with one scenario flowing, as an EPANET input file."""

from firecheck.writers.epanet.exporter import Exporter

__all__ = ["Exporter"]
