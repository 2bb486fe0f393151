"""Puts a project together from its tables, and from the files that it points at."""

from collections.abc import Iterable
from pathlib import Path

from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.version import FORMAT
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import is_table, names_a_file
from firecheck.readers.spelling.names import section_begun_by, section_named
from firecheck.readers.spelling.normalise import stated_mark
from firecheck.readers.tables.grids import Grid, csv_grid
from firecheck.readers.tables.layouts import FORMS
from firecheck.readers.tables.rows import TableReader


class Assembly:
    def __init__(self, document: InputTree) -> None:
        self.root, self.problems, self.warnings = document.root, [*document.problems], [*document.warnings]
        self.files: list[Digest] = [*document.files]

    def document(self) -> InputTree:
        return InputTree(self.root, tuple(self.problems), tuple(self.files), tuple(self.warnings))

    def read(self, path: Path) -> bytes:
        raw = read_bytes(path)
        self.files.append(digest_of(str(path), raw))
        return raw

    def text(self, path: Path) -> str:
        return decoded(self.read(path), Place(str(path)), self.warnings)

    def _beside(self, key: str, folder: Path) -> Path:
        name, place = self.root.pop(key).replace("\\", "/"), self.root.place.at(self.root.lines[key])
        if not is_inside(name, folder):
            raise InputError([Invalid("outside-folder", name=name).at(place, key)])
        return folder / str(name)

    def follow_pointers(self, folder: Path) -> None:
        """A section may be the name of a table, and `network` that of an EPANET file."""
        pointers = [key for key in SECTIONS if names_a_file(self.root.get(key), "table")]
        paths = {key: self._beside(key, folder) for key in pointers}
        self.add_tables(
            (key, csv_grid(self.text(path), path.name, key, Place(str(path)))) for key, path in paths.items()
        )
        if isinstance(self.root.get("network"), str):
            from firecheck.readers.epanet import network_from

            path = self._beside("network", folder)
            network = network_from(self.text(path), str(path), with_units=True)
            self.problems += network.problems
            self.warnings += network.warnings
            for key, rows in network.root.items():
                if key in SECTIONS:
                    self._underlay(key, rows)

    def _underlay(self, section: str, rows: Items) -> None:
        """The project's own rows add keys to those of the network, and rows. Its scenarios replace the network's."""
        own, name = self.root.get(section), "node" if section == "sprinklers" else "id"
        if own is not None and (section == "scenarios" or not isinstance(own, Items)):
            return
        by_name = {row[name]: row for row in rows}
        for row in own or ():
            base = (
                by_name.pop(row.get(name), None)
                if isinstance(row, Entries) and isinstance(row.get(name), str)
                else None
            )
            if base is None:
                rows.append(row)
                rows.lines.append(row.place if isinstance(row, Entries) else self.root.place)
            else:
                base.update(row)
                base.lines.update({key: row.place.at(spot) for key, spot in row.lines.items()})
        self.root[section] = rows
        self.root.lines.setdefault(section, rows.place)

    def add_grids(self, grids: Iterable[Grid], name: str) -> None:
        """The sheets of a workbook or the files of a folder, each known by its name."""
        found: dict[str, Grid] = {}
        for grid in grids:
            section = section_named(grid.name)
            if section in found:
                self.problems.append(Invalid("two-tables", other=found[section].name).at(grid.place))
            elif section:
                found[section] = grid
            elif not grid.name.startswith("_"):
                like = section_begun_by(grid.name)
                fault = Invalid("another-table", section=like) if like in SECTIONS else Invalid("unknown-table")
                self.warnings.append(fault.at(grid.place))
        if not found:
            raise InputError([Invalid("no-tables").at(self.root.place)])
        self.add_tables(found.items())
        for key, value in (("format", str(FORMAT)), ("name", name)):
            self.root.setdefault(key, value)
            self.root.lines.setdefault(key, self.root.place)

    def add_tables(self, grids: Iterable[tuple[str, Grid]]) -> None:
        tables, lists = [TableReader(grid, section) for section, grid in grids], dict[str, Items]()
        for table in tables:
            if table.section in FORMS:
                table.form(self.root)
            elif (rows := table.records()) is not None:
                lists[table.section] = rows
        stated = stated_mark(self.root)
        shown = {mark for table in tables for mark in table.marks()}
        for table in tables:
            table.settle(stated, shown)
            self.problems += table.problems
            self.warnings += table.warnings
        for section in (each for each in SECTIONS if each in lists):
            self.root[section], self.root.lines[section] = lists[section], lists[section].place
        if any(table.problems and table.section not in lists and table.section not in FORMS for table in tables):
            raise InputError(self.problems)  # without that table, every reference to it would be reported too
        self._name_pipes(lists.get("pipes", ()))
        for row in lists.get("curves", ()):
            if pump := self._owner("pumps", row, "pump"):
                pump.lines.setdefault("curve", row.place)
                pump.setdefault("curve", []).append([row.get("flow"), row.get("pressure")])
        for part in ("nodes", "pipes"):
            for row in lists.get(f"submitted.{part}", ()):
                self._submitted(part, row)

    def _owner(self, section: str, row: Entries, key: str) -> Entries | None:
        rows = self.root.get(section) or ()
        found = next((each for each in rows if isinstance(each, Entries) and each.get("id") == row.get(key)), None)
        if found is None:
            fault = Invalid("no-such-id", id=row.get(key, ""), list=section)
            self.problems.append(fault.at(row.place.at(row.lines.get(key)), key))
        return found

    def _submitted(self, part: str, row: Entries) -> None:
        if entries := self._owner("scenarios", row, "scenario"):
            for key in ("submitted", part):
                entries.lines.setdefault(key, row.place)
                entries = entries.setdefault(key, Entries(row.place))
            name = row.pop(part[:-1], "")
            if name in entries:
                self.problems.append(Invalid("listed-twice", id=name).at(row.place))
            del row["scenario"]
            entries[name], entries.lines[name] = row, row.place

    def _name_pipes(self, pipes: Iterable[Entries]) -> None:
        nodes = {
            each.get("id")
            for each in self.root.get("nodes") or ()
            if isinstance(each, Entries) and isinstance(each.get("id"), str)
        }
        for pipe in pipes:
            if "id" not in pipe and {"from", "to"} <= pipe.keys():
                pipe["id"], pipe.lines["id"] = f"{pipe['from']}-{pipe['to']}", pipe.place
            elif "id" in pipe and pipe.keys().isdisjoint({"from", "to"}):
                name = pipe["id"]
                cuts = [(name[:i].strip(), name[i + 1 :].strip()) for i, letter in enumerate(name) if letter in "-–"]
                if len(ends := [pair for pair in cuts if nodes.issuperset(pair)]) == 1:
                    pipe["from"], pipe["to"] = ends[0]
                    pipe.lines["from"] = pipe.lines["to"] = pipe.lines["id"]


def table_files(folder: Path) -> list[Path]:
    return [each for each in sorted(folder.iterdir()) if is_table(each) and not each.name.startswith((".", "~"))]


def read_project(path: Path) -> InputTree:
    """A workbook or a folder of tables, with the files that it points at."""
    assembly = _read_tables(path)
    assembly.follow_pointers(path if path.is_dir() else path.parent)
    return assembly.document()


def _read_tables(path: Path) -> Assembly:
    assembly = Assembly(InputTree(Entries(Place(str(path)))))
    if not path.is_dir():
        from firecheck.readers.tables.xlsx import workbook_grids

        assembly.add_grids(workbook_grids(assembly.read(path), str(path), section_named), path.stem)
        return assembly
    files = table_files(path)
    if outside := [each for each in files if not is_inside(each.name, path)]:
        raise InputError(Invalid("outside-folder", name=each.name).at(Place(str(path))) for each in outside)
    named = ((each, section_named(each.stem), Place(str(each))) for each in files)
    grids = (
        csv_grid(assembly.text(each), each.stem, section, place) if section else Grid(each.stem, place, [], ())
        for each, section, place in named
    )
    assembly.add_grids(grids, path.resolve().name)
    return assembly
