"""Reads the network of an EPANET input file. What it cannot take is an error, or else a warning that names it."""

from dataclasses import replace
from pathlib import Path

from firecheck.models.place import Place, digest_of
from firecheck.models.problems import Problem
from firecheck.models.records.tree import InputTree
from firecheck.readers.epanet.importer import import_sections
from firecheck.readers.epanet.sections import sections_in
from firecheck.readers.files import decoded, read_bytes


def read_project(path: Path) -> InputTree:
    file = str(path)
    raw = read_bytes(path)
    warnings: list[Problem] = []
    network = network_from(decoded(raw, Place(file), warnings), file)
    return replace(network, files=(digest_of(file, raw),), warnings=(*warnings, *network.warnings))


def network_from(text: str, file: str, *, with_units: bool = False) -> InputTree:
    """`with_units` writes each number's unit, for a project that has `units` of its own."""
    return import_sections(sections_in(text, file), file, with_units)
