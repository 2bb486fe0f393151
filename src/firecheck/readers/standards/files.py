"""Finds and reads the files that a project includes, and holds them to what is standard."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import keys_of, reader_of, validate
from firecheck.models.records.tree import Entries, InputTree
from firecheck.models.units import UnitSystem, split_quantity
from firecheck.models.version import FORMAT
from firecheck.readers.files import is_inside
from firecheck.readers.formats import format_of
from firecheck.readers.references import reference_problems
from firecheck.readers.spelling.normalise import normalised, stated_units
from firecheck.readers.standards.office_folder import office_folder, own_folder
from firecheck.readers.tree_rows import place_of, rows_in
from firecheck.readers.yaml import read_yaml

STANDARD_SECTIONS = ("installation", "hangers", "braces", "sprinkler_models", "hose_models")
_OF_THE_FILE = ("format", "name", "date", "units", "decimal")
_PRACTICE = (
    *("riser_support_spacing", "armover_length", "upright_hanger_clearance", "spare_sprinklers", "sprinkler_wrench"),
    *("test_pressure", "test_duration", "air_test_pressure", "air_test_duration", "air_test_loss", "flushing_velocity"),
)
_OF_A_SITE = {
    "installation": tuple(key for key in keys_of(SECTIONS["installation"]) if key not in _PRACTICE),
    "hangers": ("structure_capacity",),
    "braces": ("braced_weight",),
}
"""What differs from one building to the next, so that no office can state it for all."""


def included_path(name: str, folder: Path) -> Path:
    """In the project's folder, or else in the office's. Raises Invalid."""
    name = name.replace("\\", "/")
    folder = own_folder(folder)
    office = office_folder()
    homes = [folder, office] if office else [folder]
    for home in homes:
        if not is_inside(name, home):
            raise Invalid("include-outside", name=name)
        with suppress(OSError):  # a name that is too long
            if (home / name).exists():
                return home / name
    if office:
        raise Invalid("include-not-in-office", name=name, office=office)
    raise Invalid("include-not-found", name=name)


def read_details(path: Path) -> InputTree:
    """With a unit on each quantity, so that it reads the same in any project. Raises InputError."""
    tree = _as_typed(path)
    refused = list(_not_standard(tree.root))
    if refused:
        raise InputError([*refused, *tree.problems])
    for key, value in (("format", str(FORMAT)), ("name", path.name)):
        tree.root[key] = tree.root.get(key) or value
    units = stated_units(tree.root)
    _, faults = validate(Project, tree, units)
    problems = [*tree.problems, *faults, *reference_problems(tree)]
    if problems:
        raise InputError(problems)
    for section in STANDARD_SECTIONS:
        for row in _records_in(tree.root, section):
            _write_units(row, section, units)
    return tree


def holds_only_details(path: Path) -> bool:
    """Whether a file or a folder of tables is one to include, and so no project."""
    try:
        root = _as_typed(path).root
    except (InputError, OSError):
        return False
    keys = {key for key, value in root.items() if value is not None}.difference(_OF_THE_FILE)
    return bool(keys) and keys.issubset(STANDARD_SECTIONS)


def _as_typed(path: Path) -> InputTree:
    """Without any file that it points at."""
    from firecheck.readers.tables.assembly import Assembly

    holds = format_of(path).holds
    if holds == "keys" and not path.is_dir():
        return normalised(read_yaml(path))
    assembly = Assembly(InputTree(Entries(Place(str(path)))))
    if path.is_dir():
        assembly.add_folder(path)
    elif holds == "sheets":
        assembly.add_workbook(path)
    else:
        raise InputError([Invalid("include-format").at(Place(str(path)))])
    return assembly.tree()


def _records_in(root: Entries, section: str) -> list[Entries]:
    return [root[section]] if isinstance(root.get(section), Entries) else rows_in(root, section)


def _not_standard(root: Entries) -> Iterator[Problem]:
    """An unknown key is left for the model, which suggests the right one."""
    for key, value in root.items():
        if value is not None and key in keys_of(Project) and key not in (*_OF_THE_FILE, *STANDARD_SECTIONS):
            yield Invalid("include-not-standard").at(place_of(root, key), key)
    for section, keys in _OF_A_SITE.items():
        for row in _records_in(root, section):
            for key in keys:
                if row.get(key) is not None:
                    yield Invalid("include-of-a-site").at(place_of(row, key), f"{section}.{key}")


def _write_units(row: Entries, section: str, units: UnitSystem | None) -> None:
    for key, text in row.items():
        reader = reader_of(SECTIONS[section], key)
        if text is None or not isinstance(reader, Measure) or reader.kind == "number":
            continue
        if reader.kind == "size":
            row[key] = catalogue.size_name(reader.read(text, units))
        elif units and not split_quantity(text)[1]:
            row[key] = f"{text} {units.label(reader.kind)}"
        else:
            row[key] = str(text)
