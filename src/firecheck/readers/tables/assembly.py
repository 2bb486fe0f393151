"""Puts a project together from its tables, and from the files that it points at."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.stages import PARTIES
from firecheck.models.version import FORMAT
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import is_table, names_a_file
from firecheck.readers.spelling.names import choice_named, section_begun_by, section_named
from firecheck.readers.spelling.normalise import stated_mark, stated_units
from firecheck.readers.tables.fittings_twice import count_fittings_once
from firecheck.readers.tables.forms import read_form
from firecheck.readers.tables.grids import Grid, csv_grid
from firecheck.readers.tables.headers import HEADER_WITHIN, find_header
from firecheck.readers.tables.layouts import FORMS
from firecheck.readers.tables.reader import TableReader
from firecheck.readers.tables.rows import read_rows, says_there_are_none

_INCLUDED = ("hangers", "braces", "sprinkler_models", "hose_models")
_COMMON_NAMES = ("checklist", "signatures")
"""Offices have sheets of their own by these names. One that is not read closes nothing, so it can ease no verdict."""


def read_project(path: Path) -> InputTree:
    """A workbook or a folder of tables, with the files that it points at."""
    assembly = Assembly(InputTree(Entries(Place(str(path)))))
    if path.is_dir():
        assembly.add_folder(path)
        assembly.follow_pointers(path)
    else:
        assembly.add_workbook(path)
        assembly.follow_pointers(path.parent)
    return assembly.tree()


def section_of(grid: Grid) -> str | None:
    """By its name, unless that is a common one and the table lacks a required column or names no party."""
    section = section_named(grid.name)
    top_rows = grid.rows[:HEADER_WITHIN]
    if section not in _COMMON_NAMES or not any(map(any, top_rows)) or says_there_are_none(top_rows):
        return section
    header = find_header(grid, section)
    if any(problem.code == "no-column" for problem in header.problems):
        return None
    [column] = [column for column, heading in header.headings.items() if heading.key == "party"]
    cells = [texts[column] for texts in grid.rows[header.start :] if column < len(texts)]
    names_a_party = any(choice_named(PARTIES, cell) in PARTIES for cell in cells)
    return section if names_a_party or not any(cells) else None


def table_files(folder: Path) -> list[Path]:
    return [path for path in sorted(folder.iterdir()) if is_table(path) and not path.name.startswith((".", "~"))]


class Assembly:
    """A project that is being put together, with the files that have been read for it and their faults."""

    def __init__(self, tree: InputTree) -> None:
        self.root = tree.root
        self.problems = list(tree.problems)
        self.warnings = list(tree.warnings)
        self.files: list[Digest] = list(tree.files)
        self.titles = dict(tree.titles)

    def tree(self) -> InputTree:
        return InputTree(
            root=self.root,
            problems=tuple(self.problems),
            files=tuple(self.files),
            warnings=tuple(self.warnings),
            titles=self.titles,
        )

    def add_workbook(self, path: Path) -> None:
        from firecheck.readers.tables.workbooks import workbook_grids

        self._add_grids(workbook_grids(self._read(path), str(path), wanted=section_named), path.stem)

    def add_folder(self, folder: Path) -> None:
        paths = table_files(folder)
        outside = [path.name for path in paths if not is_inside(path.name, folder)]
        if outside:
            raise InputError(Invalid("outside-folder", name=name).at(Place(str(folder))) for name in outside)
        self._add_grids(self._csv_grids(paths), folder.resolve().name)

    def follow_pointers(self, folder: Path) -> None:
        """A section may be the name of a table, and `network` that of an EPANET file."""
        pointers = [section for section in SECTIONS if names_a_file(self.root.get(section), "table")]
        paths = {section: self._take_pointer(section, folder) for section in pointers}
        grids = {}
        for section, path in paths.items():
            grids[section] = csv_grid(self._read_text(path), path.name, section, Place(str(path)))
        self._add_tables(grids)
        if isinstance(self.root.get("network"), str):
            self._add_network(self._take_pointer("network", folder))

    def _read(self, path: Path) -> bytes:
        raw = read_bytes(path)
        self.files.append(digest_of(str(path), raw))
        return raw

    def _read_text(self, path: Path) -> str:
        return decoded(self._read(path), Place(str(path)), self.warnings)

    def _csv_grids(self, paths: list[Path]) -> Iterator[Grid]:
        """A file whose name is that of no section is not opened, and comes with no rows."""
        for path in paths:
            place = Place(str(path))
            if section := section_named(path.stem):
                yield csv_grid(self._read_text(path), path.stem, section, place)
            else:
                yield Grid(name=path.stem, place=place, rows=[], lines=())

    def _take_pointer(self, key: str, folder: Path) -> Path:
        """Takes the key out of the project, and gives the file that it named."""
        name: str = self.root.pop(key).replace("\\", "/")
        place = self.root.place.at(self.root.lines[key])
        if not is_inside(name, folder):
            raise InputError([Invalid("outside-folder", name=name).at(place, key)])
        return folder / name

    def _add_network(self, path: Path) -> None:
        from firecheck.readers.epanet.merging import merge_network

        text = self._read_text(path)
        self.warnings += merge_network(self.root, text, str(path))

    def _add_grids(self, grids: Iterable[Grid], default_name: str) -> None:
        """The sheets of a workbook or the files of a folder, each known by its name."""
        by_section: dict[str, Grid] = {}
        for grid in grids:
            section = section_of(grid)
            if section in by_section:
                self.problems.append(Invalid("two-tables", other=by_section[section].name).at(grid.place))
            elif section:
                by_section[section] = grid
            elif section_named(grid.name):
                self.warnings.append(Invalid("not-a-checklist").at(grid.place))
            elif not grid.name.startswith("_"):
                similar = section_begun_by(grid.name)
                may_hold_design = similar in SECTIONS and similar not in _COMMON_NAMES
                fault = Invalid("another-table", section=similar) if may_hold_design else Invalid("unknown-table")
                self.warnings.append(fault.at(grid.place))
        if not by_section:
            raise InputError([Invalid("no-tables").at(self.root.place)])
        self._add_tables(by_section)
        for key, value in (("format", str(FORMAT)), ("name", default_name)):
            self.root.setdefault(key, value)
            self.root.lines.setdefault(key, self.root.place)

    def _add_tables(self, grids: dict[str, Grid]) -> None:
        """`grids` are by their sections."""
        tables = [TableReader(grid, section) for section, grid in grids.items()]
        records: dict[str, Items] = {}
        rowless = []
        for table in tables:
            if table.section in FORMS:
                read_form(table, self.root)
        for table in tables:
            if table.section in FORMS:
                continue
            rows = read_rows(table, may_amend=self._takes_rows_from_elsewhere(table.section))
            if rows is None:
                rowless.append(table)
            else:
                records[table.section] = rows
        self._normalise(tables)
        for table in tables:
            self.titles |= table.titles()
        for section in SECTIONS:
            if section in records:
                self.root[section] = records[section]
                self.root.lines[section] = records[section].place
        if any(table.problems for table in rowless):
            raise InputError(self.problems)  # without that table, every reference to it would be reported too
        self._complete_pipes(records.get("pipes", ()))
        for table in tables:
            if table.section == "pipes" and "pipes" in records:
                heading = table.heading_texts.get("equivalent_length", "")
                self.warnings += count_fittings_once(records["pipes"], heading, stated_units(self.root))
        for row in records.get("curves", ()):
            self._add_curve_point(row)
        for row in records.get("submitted.nodes", ()):
            self._add_submitted(row, "nodes", "node")
        for row in records.get("submitted.pipes", ()):
            self._add_submitted(row, "pipes", "pipe")

    def _takes_rows_from_elsewhere(self, section: str) -> bool:
        sources = ("include",) if section in _INCLUDED else ("drawings", "calculations", "network")
        return any(self.root.get(key) for key in sources)

    def _normalise(self, tables: list[TableReader]) -> None:
        """Only once they are all read, since any of them may tell which decimal mark the others use."""
        stated = stated_mark(self.root)
        shown: set[str] = set()
        for table in tables:
            shown |= table.marks()
        for table in tables:
            table.normalise(stated, shown)
            self.problems += table.problems
            self.warnings += table.warnings

    def _record_named(self, section: str, row: Entries, key: str) -> Entries | None:
        """The record of that section whose id is the row's `key`. If there is none, that is reported."""
        for record in self.root.get(section) or ():
            if isinstance(record, Entries) and record.get("id") == row.get(key):
                return record
        fault = Invalid("no-such-id", id=row.get(key, ""), list=section)
        self.problems.append(fault.at(row.place.at(row.lines.get(key)), key))
        return None

    def _add_curve_point(self, row: Entries) -> None:
        if pump := self._record_named("pumps", row, "pump"):
            pump.lines.setdefault("curve", row.place)
            curve = pump.setdefault("curve", [])
            if isinstance(curve, list):  # anything else is the pump's own value, and is refused there
                curve.append([row.get("flow"), row.get("pressure")])

    def _add_submitted(self, row: Entries, part: str, name_key: str) -> None:
        """The figures that a submitted calculation gives for a node or a pipe go into their scenario."""
        scenario = self._record_named("scenarios", row, "scenario")
        if not scenario:
            return
        submitted = _mapping_within(scenario, "submitted", row.place)
        figures = _mapping_within(submitted, part, row.place)
        name = row.pop(name_key, "")
        if name in figures:
            self.problems.append(Invalid("listed-twice", id=name).at(row.place))
        del row["scenario"]
        figures[name] = row
        figures.lines[name] = row.place

    def _complete_pipes(self, pipes: Iterable[Entries]) -> None:
        """A pipe with no id is named by its ends. One with no ends takes them from an id such as `A-B`."""
        node_ids = set()
        for node in self.root.get("nodes") or ():
            if isinstance(node, Entries) and isinstance(node.get("id"), str):
                node_ids.add(node["id"])
        for pipe in pipes:
            if "id" not in pipe and "from" in pipe and "to" in pipe:
                pipe["id"] = f"{pipe['from']}-{pipe['to']}"
                pipe.lines["id"] = pipe.place
            elif "id" in pipe and "from" not in pipe and "to" not in pipe:
                possible_ends = _ends_named_by(pipe["id"], node_ids)
                if len(possible_ends) == 1:
                    pipe["from"], pipe["to"] = possible_ends[0]
                    pipe.lines["from"] = pipe.lines["id"]
                    pipe.lines["to"] = pipe.lines["id"]


def _mapping_within(record: Entries, key: str, place: Place) -> Entries:
    """It is made, at that place, if the record lacks it."""
    record.lines.setdefault(key, place)
    mapping: Entries = record.setdefault(key, Entries(place))
    return mapping


def _ends_named_by(pipe_id: str, node_ids: set[str]) -> list[tuple[str, str]]:
    """Each way to cut the id at a dash into the ids of two nodes."""
    possible_ends = []
    for position, character in enumerate(pipe_id):
        if character in "-–":
            start = pipe_id[:position].strip()
            end = pipe_id[position + 1 :].strip()
            if start in node_ids and end in node_ids:
                possible_ends.append((start, end))
    return possible_ends
