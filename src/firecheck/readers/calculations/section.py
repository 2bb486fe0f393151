"""Reads the `calculations` section of a project, and the documents that it names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.calculation_choices import CalculationChoices, CalculationsSection
from firecheck.models.project.printed import PrintedCalculation, RowCheck
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.units import UnitSystem
from firecheck.models.version import FORMAT
from firecheck.readers.calculations.project_rows import CalculationRows
from firecheck.readers.calculations.reading import DocumentTables, ReadCalculation, calculations_in, tables_of
from firecheck.readers.calculations.sources import open_document
from firecheck.readers.files import is_inside
from firecheck.readers.merging import merge_section
from firecheck.readers.printed import PendingCalculation, PrintedTree
from firecheck.readers.spelling.normalise import Normaliser, stated_mark, stated_units

_OF_NODES = ("row-node", "row-flow", "row-discharge", "row-minimum", "row-total")
_ANSWERED_BY_ROWS = {
    "calculation-doubt-level": ("nodes", ("elevation",)),
    "calculation-doubt-fittings": ("pipes", ("fittings", "equivalent_length")),
}
"""The section, and the keys of which each row that is `open` needs one."""


@dataclass(frozen=True)
class _NamedCalculation:
    """A calculation, with the id of its scenario and the answers on its document."""

    scenario: str
    calculation: ReadCalculation
    choices: CalculationChoices


def with_calculations(tree: InputTree, folder: Path) -> PrintedTree:
    """The project without that section. Raises InputError."""
    documents = open_calculations(tree.root, folder)
    del tree.root["calculations"]
    return with_documents(tree, documents)


def open_calculations(root: Entries, folder: Path) -> list[DocumentTables]:
    documents = []
    for choices in choices_in(root):
        name = choices.file.replace("\\", "/")
        if not is_inside(name, folder):
            raise InputError([Invalid("outside-folder", name=name).at(choices.place("file"), "calculations")])
        document = open_document(folder / name, choices.pages)
        documents.append(tables_of(document, choices, stated_units(root), stated_mark(root)))
    return documents


def choices_in(root: Entries) -> tuple[CalculationChoices, ...]:
    """The section may be a file's name, and so may each row of it. Raises InputError."""
    place = root.place.at(root.lines["calculations"])
    listed = root["calculations"] if isinstance(root["calculations"], list) else [root["calculations"]]
    rows = Items(place)
    for row in listed:
        if isinstance(row, str):
            name, row = row, Entries(place)
            row["file"] = name
        rows.append(row)
        rows.lines.append(place)
    section = Entries(root.place)
    section.update(calculations=rows, decimal=root.get("decimal"))
    section.lines = dict.fromkeys(section, place)
    problems = Normaliser(section, CalculationsSection).run()
    del section["decimal"]
    calculations, faults = validate(CalculationsSection, InputTree(section), stated_units(root))
    if calculations is None or problems:
        raise InputError([*problems, *faults])
    return calculations.calculations


def with_documents(tree: InputTree, documents: Sequence[DocumentTables]) -> PrintedTree:
    """A project with no pipes takes the calculations' for its own. Otherwise each is a network apart."""
    root = tree.root
    warnings = list(tree.warnings)
    named = _named(documents, warnings)
    units = stated_units(root) or printed_units(documents[0].units() if documents else {})
    if root.get("units") is None and not _has_rows(root):
        root["units"], root.lines["units"] = units_as_written(units), root.place
    typed_pipes = root.get("pipes") if isinstance(root.get("pipes"), list) else ()
    is_apart = any(isinstance(pipe, dict) and "from" in pipe for pipe in typed_pipes or ())
    rows = CalculationRows(units, has_supply=bool(root.get("supplies")))
    pending = []
    for number, entry in enumerate(named, 1):
        sheet, checks = entry.calculation.sheet, entry.calculation.checks
        network, own_warnings = None, entry.calculation.warnings
        if sheet.has_ends and is_apart:
            network = _own_network(entry, units)
        elif sheet.has_ends:
            rows.add(sheet, entry.scenario, f"{number}:" if rows.sections else "")
            checks = tuple(_renamed(check, rows) for check in checks)
            own_warnings = tuple(warning for warning in own_warnings if not _is_answered(warning, root, rows))
        warnings += own_warnings
        printed = PrintedCalculation(entry.scenario, sheet.place, checks, tags=entry.choices.tags)
        pending.append(PendingCalculation(printed, network))
    if rows.sections:
        _take_rows(root, rows, named, warnings)
    files = (*tree.files, *(digest for found in documents for digest in found.document.files))
    return PrintedTree(
        root, tree.problems, tuple(dict.fromkeys(files)), tuple(warnings), tuple(pending), titles=tree.titles
    )


def _named(documents: Sequence[DocumentTables], warnings: list[Problem]) -> list[_NamedCalculation]:
    """After its file, and numbered where there are several."""
    named: list[_NamedCalculation] = []
    for found in documents:
        if found.document.unreadable_pages:
            raise InputError(found.document.unreadable_pages)
        calculations = calculations_in(found, warnings)
        stem = Path(found.document.place.file).resolve().stem or "1"
        for number, calculation in enumerate(calculations, 1):
            name = stem if len(calculations) == 1 else f"{stem}-{number}"
            while any(name == other.scenario for other in named):
                name += "'"
            named.append(_NamedCalculation(name, calculation, found.choices))
    return named


def _has_rows(root: Entries) -> bool:
    """A bare number in a typed row must not take a unit that its author never stated."""
    return any(isinstance(value, dict | list) and value for key, value in root.items() if key != "codes")


def printed_units(units: Mapping[str, str]) -> UnitSystem:
    """Those of a document's columns, by kind, so that a report shows the figures as they were printed."""
    base = "us" if units.get("flow") == "gpm" or (units.get("length") == "ft" and "flow" not in units) else "metric"
    own = {kind: units.get(kind) for kind in ("length", "flow", "pressure")}
    own["pressure"] = {"m": "mca", "ft": "ftH2O", "Pa": "bar", "MPa": "bar"}.get(own["pressure"] or "", own["pressure"])
    bore = units.get("bore") or units.get("size")
    own["bore"] = bore if bore in ("mm", "in") else None
    usual = UnitSystem(base)
    return UnitSystem(base, tuple((kind, unit) for kind, unit in own.items() if unit and unit != usual.label(kind)))


def units_as_written(units: UnitSystem) -> str | dict[str, str]:
    return {"base": units.base, **dict(units.overrides)} if units.overrides else units.base


def _renamed(check: RowCheck, rows: CalculationRows) -> RowCheck:
    name = rows.name(check.element) if check.name in _OF_NODES else rows.pipe_name(check.element)
    return check if name == check.element else check._replace(element=name)


def _is_answered(warning: Problem, root: Entries, rows: CalculationRows) -> bool:
    """Whether typed rows give what the calculation left open."""
    if warning.code not in _ANSWERED_BY_ROWS:
        return False
    section, keys = _ANSWERED_BY_ROWS[warning.code]
    typed_rows = [row for row in root[section] if isinstance(row, dict)] if isinstance(root.get(section), list) else []
    answered = [row.get("id") for row in typed_rows if any(row.get(key) is not None for key in keys)]
    open_names = warning.details["open"]
    assert isinstance(open_names, list)
    return all((rows.name(name) if section == "nodes" else rows.pipe_name(name)) in answered for name in open_names)


def new_root(place: Place, name: str) -> Entries:
    root = Entries(place)
    root.update(format=str(FORMAT), name=name)
    root.lines = dict.fromkeys(root, place)
    return root


def _own_network(entry: _NamedCalculation, units: UnitSystem) -> InputTree:
    sheet = entry.calculation.sheet
    root = new_root(sheet.place, entry.scenario)
    root["units"] = units_as_written(units)
    rows = CalculationRows(units, has_supply=False)
    rows.add(sheet, entry.scenario)
    _take_rows(root, rows, [entry], [])
    return InputTree(root)


def _take_rows(
    root: Entries, rows: CalculationRows, named: Sequence[_NamedCalculation], warnings: list[Problem]
) -> None:
    sheets = [entry.calculation.sheet for entry in named]
    if root.get("friction") is None and all(sheet.is_darcy for sheet in sheets):
        root["friction"], root.lines["friction"] = DARCY_WEISBACH_METHOD, sheets[0].place
    if root.get("pumps") and any(isinstance(pump, dict) and "from" in pump for pump in root["pumps"]):
        rows.sections.pop("pumps", None)  # the project describes the pump that the calculation only names
    for section, read_rows in rows.sections.items():
        merge_section(root, section, read_rows)
    if rows.takes_printed_minimums:
        warnings.append(Invalid("calculation-density-unchecked").at(sheets[0].place))
