"""The project that an EPANET file is turned into, as it grows row by row."""

from collections.abc import Mapping
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.version import FORMAT
from firecheck.readers.epanet.sections import InpRow


class InpNetwork:
    """The records that have been made so far, each placed at the row that it came from, and what was amiss."""

    def __init__(self, file: str, name: str, unit_system: str) -> None:
        self.place = Place(file)
        self.root = Entries(self.place)
        for key, value in (("format", str(FORMAT)), ("name", name), ("units", unit_system)):
            self.state(key, value, self.place)
        self.nodes: dict[str, Entries] = {}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def state(self, key: str, value: str | Entries, place: Place) -> None:
        """A key of the project itself."""
        self.root[key] = value
        self.root.lines[key] = place

    def add(self, section: str, place: Place, values: Mapping[str, Any]) -> Entries:
        """A record at the end of a section. A value of None is left out."""
        record = Entries(place)
        for key, value in values.items():
            if value is not None:
                record[key] = value
        if section not in self.root:
            self.root[section] = Items(self.place)
            self.root.lines[section] = place
        records = self.root[section]
        records.append(record)
        records.lines.append(place)
        return record

    def add_node(self, place: Place, name: str, elevation: str) -> None:
        self.nodes[name] = self.add("nodes", place, {"id": name, "elevation": elevation})

    def add_node_beside(self, place: Place, name: str, node: str) -> None:
        """For one of EPANET's links that is two of ours."""
        self.add_node(place, name, self.nodes[node]["elevation"])

    def refuse(self, row: InpRow, what: str) -> None:
        """For what EPANET has and a project has not."""
        self.reject(row, "inp-unsupported", what=what)

    def reject(self, row: InpRow, code: str, **details: object) -> None:
        """Reading goes on, so that all such faults are told at once."""
        self.problems.append(Invalid(code, **details).at(row.place))

    def warn(self, row: InpRow, code: str, **details: object) -> None:
        self.warnings.append(Invalid(code, **details).at(row.place))

    def tree(self) -> InputTree:
        """Raises InputError if anything was refused."""
        if self.problems:
            raise InputError(self.problems)
        return InputTree(self.root, warnings=tuple(self.warnings))
