"""Turns EPANET's pipes, valves and pumps into ours."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from firecheck.models.problems import Invalid
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.pump_curve import FlowsAndHeads, sampled_pump_curve
from firecheck.readers.epanet.sections import InpRow
from firecheck.readers.epanet.units import InpUnits

_PIPE_STATUSES = ("CV", "OPEN", "CLOSED")


class _Link(NamedTuple):
    id: str
    start: str
    end: str

    def as_keys(self) -> dict[str, str]:
        return {"id": self.id, "from": self.start, "to": self.end}


class InpLinks:
    """Adds a file's links to the network, with the curves and the initial statuses that they name."""

    def __init__(self, sections: Mapping[str, list[InpRow]], units: InpUnits, network: InpNetwork) -> None:
        self.sections = sections
        self.units = units
        self.network = network
        self.status_rows = {row.name: row for row in sections["STATUS"]}
        self.curves: dict[str, FlowsAndHeads] = defaultdict(list)
        for row in sections["CURVES"]:
            self.curves[row.name].append((row.number(1), row.number(2)))

    def refuse_stray_statuses(self) -> None:
        links: set[str] = set()
        for section in ("PIPES", "VALVES", "PUMPS"):
            links.update(row.name for row in self.sections[section])
        for name, row in self.status_rows.items():
            if name not in links:
                self.network.problems.append(Invalid("no-such-id", id=name, list="[PIPES]").at(row.place))

    def add_all(self) -> None:
        """The nodes must be there already."""
        for section, add in (("PIPES", self._add_pipe), ("VALVES", self._add_valve), ("PUMPS", self._add_pump)):
            for row in self.sections[section]:
                add(row, _Link(id=row.name, start=row.text(1), end=row.text(2)))

    def _status(self, link: _Link, default: str) -> str:
        """What [STATUS] says of a link: a word, or a number for a valve's setting or a pump's speed."""
        if link.id in self.status_rows:
            return self.status_rows[link.id].text(1).upper()
        return default

    def _add_node_within(self, row: InpRow, link: _Link, part: str) -> str:
        """For one of EPANET's links that is two of ours. The first of the two takes the name of this node."""
        name = f"{link.id}:{part}"
        self.network.add_node(row.place, name, self.network.nodes[link.start]["elevation"])
        return name

    def _add_pipe(self, row: InpRow, link: _Link) -> None:
        """The columns: id, start, end, length, diameter, C, minor loss, status. The last two are optional."""
        if row.text(6, "").upper() in _PIPE_STATUSES:
            row_status = row.text(6).upper()
            minor_loss = 0.0
        else:
            row_status = row.text(7, "OPEN").upper()
            minor_loss = row.number(6, "0")
        status = self._status(link, row_status)
        if row_status not in _PIPE_STATUSES or status not in _PIPE_STATUSES:
            self.network.refuse(row, f"{link.id} {status}")
        if row_status == "CV" and link.start in self.network.nodes:
            between = self._add_node_within(row, link, "cv")
            self.network.add("valves", row.place, {"id": between, "from": link.start, "to": between, "kind": "check"})
            link = link._replace(start=between)
        pipe = {
            **link.as_keys(),
            "length": self.units.written(row.number(3) * self.units.length, "length"),
            "inside_diameter": self.units.written(row.number(4) * self.units.bore, "bore"),
            "c": f"{row.number(5):.10g}",
            "minor_loss": f"{minor_loss:.10g}" if minor_loss else None,
            "closed": "true" if status == "CLOSED" else None,
        }
        self.network.add("pipes", row.place, pipe)

    def _add_valve(self, row: InpRow, link: _Link) -> None:
        """The columns: id, start, end, diameter, type, setting or curve, minor loss."""
        kind = row.text(4).upper()
        status = self._status(link, "ACTIVE")
        minor_loss = row.number(6, "0")
        if status in ("OPEN", "CLOSED"):
            self.network.warn(row, "inp-fixed-valve", name=link.id, kind=kind)
            self._add_valve_body(row, link, minor_loss, status)
        elif kind == "PRV":
            setting = row.number(5) if status == "ACTIVE" else self.status_rows[link.id].number(1)
            if minor_loss and link.start in self.network.nodes:
                between = self._add_node_within(row, link, "body")
                self._add_valve_body(row, _Link(id=between, start=link.start, end=between), minor_loss, "OPEN")
                link = link._replace(start=between)
            pressure = self.units.written(setting * self.units.pressure, "pressure")
            self.network.add("valves", row.place, {**link.as_keys(), "kind": "prv", "setting": pressure})
        elif kind == "GPV" and row.text(5) in self.curves:
            self.network.warn(row, "inp-loss-valve", name=link.id)
            curve = self._written_curve(self.curves[row.text(5)])
            self.network.add("valves", row.place, {**link.as_keys(), "kind": "loss", "curve": curve})
        else:
            self.network.refuse(row, f"{kind} {link.id}")

    def _add_valve_body(self, row: InpRow, link: _Link, minor_loss: float, status: str) -> None:
        """As a pipe of no length, with the valve's diameter and minor loss."""
        diameter = row.text(3)
        words = [link.id, link.start, link.end, "0", diameter, "120", str(minor_loss), status]
        self._add_pipe(InpRow(row.place, words), link)

    def _add_pump(self, row: InpRow, link: _Link) -> None:
        """The columns: id, start, end, and then keywords, each followed by its value."""
        value_columns = {row.words[column].upper(): column + 1 for column in range(3, len(row.words), 2)}
        status = self._status(link, "OPEN")
        curve = self.curves.get(row.text(value_columns["HEAD"])) if "HEAD" in value_columns else None
        speed = row.number(value_columns["SPEED"]) if "SPEED" in value_columns else 1.0
        if status not in ("OPEN", "CLOSED"):
            speed = self.status_rows[link.id].number(1)
        points = sampled_pump_curve(curve) if curve else None
        other_keywords = value_columns.keys() - {"HEAD", "SPEED"}
        if not points or other_keywords:
            self.network.refuse(row, " ".join(["PUMP", row.name, *row.words[3:]]))
            return
        role = "standby" if status == "CLOSED" or speed == 0 else "duty"
        speed = speed or 1.0
        at_speed = [(flow * speed, head * speed**2) for flow, head in points]  # the affinity laws
        self.network.add("pumps", row.place, {**link.as_keys(), "role": role, "curve": self._written_curve(at_speed)})

    def _written_curve(self, points: FlowsAndHeads) -> list[list[str]]:
        units = self.units
        return [
            [units.written(flow * units.flow, "flow"), units.written(head * units.head, "pressure")]
            for flow, head in points
        ]
