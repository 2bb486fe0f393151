"""Reads one document: from its grids to its calculations, each rebuilt and proved."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import RowCheck
from firecheck.models.units import UnitSystem
from firecheck.readers.calculations.column_keys import role_of
from firecheck.readers.calculations.columns import SettledTable, settle
from firecheck.readers.calculations.layout.finding import Contents, contents_of
from firecheck.readers.calculations.layout.table import FoundTable
from firecheck.readers.calculations.network.grouping import worksheets_in
from firecheck.readers.calculations.network.rebuilding import rebuild
from firecheck.readers.calculations.numbers import unit_size
from firecheck.readers.calculations.prose import prose_of
from firecheck.readers.calculations.rows import TableNumbers
from firecheck.readers.calculations.sources import OpenedDocument
from firecheck.readers.calculations.words import IGNORED, HeadingMeaning, column_kinds, takes_unit, unit_in, unit_kind
from firecheck.readers.calculations.worksheet import Worksheet
from firecheck.readers.spelling.names import answer_named
from firecheck.readers.spelling.notation import shown_marks
from firecheck.readers.tables.grids import Exact

_RESULTS = frozenset({"flow", "friction", "gradient", "velocity", "pressure", "to_pressure", "discharge"})


@dataclass
class DocumentTables:
    """The tables of a document that are part of a calculation, with their columns settled as far as they can be."""

    document: OpenedDocument
    choices: CalculationChoices
    contents: Contents
    mark: str | None
    tables: list[SettledTable] = field(default_factory=list)

    @property
    def has_calculation(self) -> bool:
        """Whether it has pipes, and results for them or for their nodes."""
        keys = {key for table in self.tables for key, _ in table.reading.values()}
        return any(table.role == "pipes" for table in self.tables) and bool(keys & _RESULTS)

    @property
    def nearest_table(self) -> FoundTable | None:
        """Where none is of pipes, the one that could best be, if its other headings were understood."""
        if any(table.role == "pipes" for table in self.tables):
            return None
        tables = [table for table in self.contents.tables if not all(head.meaning.keys for head in table.heads)]
        return max(
            (table for table in tables if len(table.heads) > 3),
            key=lambda table: len(table.possible_keys()),
            default=None,
        )

    @property
    def nearly_has_calculation(self) -> bool:
        table = self.nearest_table
        return table is not None and len(table.possible_keys() & (_RESULTS - {"discharge"})) > 1

    def units(self) -> dict[str, str]:
        """By kind, those of its pipes first."""
        units: dict[str, str] = {}
        for table in self.tables:
            units = table.units() | units
        return units

    def questions(self) -> Iterator[Problem]:
        """The columns that only the user can settle."""
        for table in self.tables:
            is_proved = any(key in ("friction", "gradient", "total_friction") for key, _ in table.reading.values())
            lengths = [head for head in table.unread() if head.meaning.unit in ("m", "ft")]
            if table.role == "pipes" and lengths and not is_proved:
                names = ", ".join(head.text for head in lengths)
                yield Invalid("calculation-lengths-unread", names=names).at(lengths[0].place, "columns")
            for head in table.table.heads:
                if readings := table.in_doubt.get(head.text):
                    options = " | ".join(f"{key} {unit}".strip() for key, unit in readings[:6])
                    yield Invalid("calculation-which-column", name=head.text, options=options).at(head.place, "columns")


@dataclass(frozen=True)
class ReadCalculation:
    """A rebuilt worksheet, and the checks of its rows."""

    sheet: Worksheet
    checks: tuple[RowCheck, ...]
    warnings: tuple[Problem, ...]


def tables_of(
    document: OpenedDocument, choices: CalculationChoices, units: UnitSystem | None, mark: str | None
) -> DocumentTables:
    """`units` and `mark` are those that the project states. Raises InputError."""
    contents = contents_of(document.grids, _answers(choices))
    with_roles = [(role, table) for table in contents.tables if (role := role_of(table))]
    texts = [cell.text for _, table in with_roles for row in table.rows[:200] for cell in row.cells.values()]
    marks = shown_marks(text for text in texts if not isinstance(text, Exact) and len(text) < 16 and ", " not in text)
    found = DocumentTables(document, choices, contents, marks.pop() if len(marks) == 1 else mark)
    for role, table in sorted(with_roles, key=lambda with_role: with_role[0] != "pipes"):
        found.tables.append(settle(TableNumbers(table, found.mark), role, found.units(), units))
    return found


def _answers(choices: CalculationChoices) -> Mapping[str, HeadingMeaning]:
    """Each is a key, perhaps with a unit after it. Raises InputError."""
    answers = {}
    for heading, answer in choices.columns.items():
        if answer is None:
            continue
        key, written_unit = answer_named(answer)
        unit, rest = unit_in(written_unit)
        if key != IGNORED and key not in column_kinds():
            options = ", ".join([*column_kinds(), IGNORED])
            fault = Invalid("unknown-choice", value=key, options=options, suggestion=closest(key, column_kinds()))
        elif rest.strip(" ()") or not takes_unit(key, unit):
            fault = Invalid("unknown-unit", unit=written_unit)
        else:
            answers[" ".join(heading.split())] = HeadingMeaning((key,), unit)
            continue
        raise InputError([fault.at(choices.place("columns"), f"columns[{heading}]")])
    return answers


def calculations_in(found: DocumentTables, warnings: list[Problem]) -> list[ReadCalculation]:
    """Raises InputError."""
    _refuse_unread(found)
    hidden = list(_hidden(found))
    warnings += [*found.document.warnings, *_left_unread(found), *hidden]
    try:
        return _rebuilt(found, warnings)
    except InputError as error:
        raise InputError([*error.problems, *hidden]) from None  # what is missing may be what is hidden


def _rebuilt(found: DocumentTables, warnings: list[Problem]) -> list[ReadCalculation]:
    sheets = worksheets_in(found.tables, warnings)
    if not sheets:
        raise InputError([Invalid("calculation-no-pipes").at(found.tables[0].table.place)])
    warnings += _tables_left_out(found, sheets)
    choices = found.choices
    if choices.feed and not any(choices.feed in sheet.pipes_at() for sheet in sheets):
        fault = Invalid("no-such-id", id=choices.feed, list="nodes")
        raise InputError([fault.at(choices.place("feed"), "feed")])
    prose = prose_of(found.contents.prose, found.mark)
    calculations = []
    for sheet in sheets:
        sheet.pressure_unit = unit_size(found.units().get("pressure", "psi"), "pressure")
        own_warnings: list[Problem] = []
        checks = rebuild(sheet, prose, choices, own_warnings)
        calculations.append(ReadCalculation(sheet, checks, tuple(own_warnings)))
    return calculations


def _refuse_unread(found: DocumentTables) -> None:
    problems = list(found.questions())
    headings = {head.text for table in found.contents.tables for head in table.heads}
    for heading in found.choices.columns:
        if " ".join(heading.split()) not in headings:
            fault = Invalid("calculation-no-such-column", name=heading, suggestion=closest(heading, headings))
            problems.append(fault.at(found.choices.place("columns"), "columns"))
    if not any(table.role == "pipes" for table in found.tables):
        problems.append(_no_table(found))
    if problems:
        raise InputError(problems)


def _no_table(found: DocumentTables) -> Problem:
    nearest = found.nearest_table
    if nearest is None:
        return Invalid("calculation-no-table").at(found.document.place)
    unknown = ", ".join(head.text for head in nearest.heads if not head.meaning.keys)
    return Invalid("calculation-columns-lacking", names=unknown).at(nearest.place, "columns")


def _left_unread(found: DocumentTables) -> Iterator[Problem]:
    for table in found.tables:
        if unread := table.unread():
            names = ", ".join(head.text for head in unread)
            code = "calculation-doubt-columns" if _lacks_results(table, found) else "calculation-columns-unread"
            yield Invalid(code, names=names).at(unread[0].place, "columns")
        if table.by_arithmetic:
            units = ", ".join(f"{heading}: {table.reading[heading].unit}" for heading in table.by_arithmetic)
            yield Invalid("calculation-units-worked-out", units=units).at(table.table.place, "columns")
    for line in found.contents.strays[:20]:
        yield Invalid("calculation-row-unread", name=line.text[:60]).at(line.place)


def _lacks_results(table: SettledTable, found: DocumentTables) -> bool:
    """Whether a column that is left out may be the only one of flows or of pressures, so that they go unchecked."""
    read = {key for settled in found.tables for key, _ in settled.reading.values()}
    kinds = {unit_kind(head.meaning.unit) for head in table.unread() if head.meaning.unit}
    return bool(kinds & ({"flow", "pressure"} - read))


def _tables_left_out(found: DocumentTables, sheets: Sequence[Worksheet]) -> list[Problem]:
    """Rows of figures that start with the name of a node or a pipe, under headings that are not understood."""
    names = {name for sheet in sheets for pipe in sheet.pipes for name in (pipe.id, pipe.first, pipe.second)}
    read = [settled.table for settled in found.tables]
    starts = [line.cell(min(line.texts)) for line in found.contents.headless if len(line.numeric_columns) > 2]
    for table in found.contents.tables:
        if not any(table is other for other in read):
            starts += [next(iter(row.cells.values())) for row in table.rows if len(row.cells) > 2]
    named = [cell for cell in starts if cell.text in names]
    if len(named) < max(3, min(len(sheet.pipes) for sheet in sheets) / 2):
        return []
    return [Invalid("calculation-doubt-table", count=len(named)).at(named[0].place)]


def _hidden(found: DocumentTables) -> Iterator[Problem]:
    """What does not print is not read, but the figures that do may rest on it."""
    sheets = {(row.place.file, row.place.sheet) for table in found.tables for row in table.table.rows}
    for grid in found.document.grids:
        if (grid.place.file, grid.place.sheet) not in sheets:
            continue
        rows = sorted(row for row in grid.hidden_rows if row < len(grid.rows) and any(grid.rows[row]))
        if rows:
            yield Invalid("calculation-doubt-hidden", count=len(rows)).at(grid.at(rows[0], 0))
        elif grid.doubtful_cells:
            yield Invalid("calculation-doubt-cells", count=len(grid.doubtful_cells)).at(
                grid.at(*min(grid.doubtful_cells))
            )
