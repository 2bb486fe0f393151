"""The command line: a thin shell over the Python API."""

from firecheck.cli.commands import main

__all__ = ["main"]
