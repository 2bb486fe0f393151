"""Finds the projects in a folder."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import WORKBOOK, format_of, is_table, suffixes_of
from firecheck.readers.spelling.names import section_named
from firecheck.readers.standards.files import STANDARD_SECTIONS, holds_only_details
from firecheck.readers.supporting.confirmations import is_confirmations

STATE_FOLDER = ".firecheck"
"""It marks the output folder of a batch."""
_KEY_OF_ANOTHER_KIND = re.compile(
    r'(?im)^(?:\{?\s?"?)(?:pack|variances|dispensas|discounts|descuentos|prices|precios|drawings|planos)"?\s*:'
)
_KEY_OF_A_PROJECT = re.compile(r'(?im)^\{?\s?"?(?:name|nombre|building|edificio|codes|normas|jurisdic\w+)"?\s*:')
_KEY_OF_NO_DETAILS = re.compile(r'(?im)^\{?\s?"?(?:building|edificio|codes|normas|jurisdic\w+|nod[eo]s)"?\s*:')
_POINTED_SUFFIX = "(?i:" + "|".join(map(re.escape, suffixes_of("table", "network"))) + r")\b"
_POINTED_FILE = re.compile(r"""[^\s"',:{}\[\]][^"',:{}\[\]\n]*""" + _POINTED_SUFFIX)
_NAMED_CALCULATION = re.compile(
    r"""(?i)\b(?:calculations|memorias?[\w ]*|file|archivo)"?\s*:[\s\["'-]*([^"',\]}\n]+)"""
)
_SMALL_TABLE_BYTES = 10**5
"""Only smaller tables are searched for the files that they point at."""


def _text(path: Path) -> str:
    with suppress(InputError):
        return decoded(read_bytes(path), Place(""))
    return ""


def _is_small(table: Path) -> bool:
    with suppress(OSError):  # Excel takes a file away for a moment while it saves it
        return table.stat().st_size < _SMALL_TABLE_BYTES
    return False


def projects_in(folder: Path) -> Iterator[Path]:
    """At any depth. Packs, variances, prices, details, drawings and the files that a project points at are not."""
    pointed_at: set[Path] = set()
    for here, files in _folders_in(folder):
        for file in files:
            if format_of(file).holds != "keys" or file.name == "office.yaml":
                continue
            text = _text(file) if file.is_file() else ""
            if _could_be_project(text) and not _is_details(file, text):
                if re.search(_POINTED_SUFFIX, text):  # far quicker than the search for whole names
                    pointed_at.update(here / name.replace("\\", "/") for name in _POINTED_FILE.findall(text))
                pointed_at.update(here / name.strip().replace("\\", "/") for name in _NAMED_CALCULATION.findall(text))
                yield file

        tables = [file for file in files if is_table(file) and section_named(file.stem) and file not in pointed_at]
        if tables and not _are_details(here, [table.stem for table in tables]):
            for table in tables:
                if _is_small(table):
                    pointed_at.update(here / name for name in _POINTED_FILE.findall(_text(table)))
            yield here

        for file in files:
            if is_confirmations(file):
                continue
            if format_of(file).in_batch and file not in pointed_at and not _are_details(file, _sheet_names(file)):
                yield file


def _folders_in(top: Path) -> Iterator[tuple[Path, list[Path]]]:
    """Each folder with its files, less hidden ones, the output of a batch, and links that lead outside `top`."""
    for root, subfolders, names in os.walk(top):
        here = Path(root)
        if STATE_FOLDER in subfolders and here != top:
            subfolders.clear()
            continue
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        files = [here / name for name in sorted(names) if not name.startswith((".", "~$"))]
        yield here, [file for file in files if not file.is_symlink() or is_inside(str(file.relative_to(top)), top)]


def _could_be_project(text: str) -> bool:
    return not _KEY_OF_ANOTHER_KIND.search(text) or bool(_KEY_OF_A_PROJECT.search(text))


def _is_details(file: Path, text: str) -> bool:
    """Its text rules out most projects, which then need not be parsed."""
    return bool(text) and not _KEY_OF_NO_DETAILS.search(text) and holds_only_details(file)


def _are_details(path: Path, table_names: list[str]) -> bool:
    """The names of its tables rule out most projects, which then need not be read."""
    sections = set(map(section_named, table_names)) - {None, "project"}
    return bool(sections) and sections.issubset(STANDARD_SECTIONS) and holds_only_details(path)


def _sheet_names(file: Path) -> list[str]:
    """None for a file that is no workbook, or whose fault is left for its check to report."""
    if format_of(file) is not WORKBOOK or not file.is_file():
        return []
    from firecheck.readers.tables.workbooks import workbook_grids

    with suppress(InputError):
        return [grid.name for grid in workbook_grids(read_bytes(file), str(file), wanted=lambda name: None)]
    return []
