"""EPANET's pipes, valves and pumps, as their own rows state them."""

from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.sections import InpRow, Sections

_PIPE_STATUSES = ("CV", "OPEN", "CLOSED")
_VALVE_KINDS = ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV")
_PUMP_KEYWORDS = ("HEAD", "POWER", "SPEE", "PATT")
_PLACEHOLDER_BORE = 0.001
"""In inches or in millimetres."""


class LinkState(NamedTuple):
    """How a link stands."""

    is_closed: bool = False
    setting: float | None = None
    """A running pump's speed, or the setting of a valve that is not held open or closed."""


CLOSED = LinkState(is_closed=True)


@dataclass
class InpLink:
    """Its state changes as the file's statuses, patterns and controls are applied."""

    row: InpRow
    kind: str
    """PIPE, CV, PUMP, or that of a valve."""
    start: str
    end: str
    state: LinkState

    @property
    def id(self) -> str:
        return self.row.name

    @property
    def is_one_way(self) -> bool:
        return self.kind in ("CV", "PUMP") or (self.kind == "PRV" and self.state.setting is not None)

    @property
    def is_placeholder(self) -> bool:
        """Models for choosing sizes give a pipe that is not yet laid a bore of next to nothing."""
        return self.kind in ("PIPE", "CV") and 0 < self.row.number(4) <= _PLACEHOLDER_BORE

    @property
    def minor_loss(self) -> float:
        """Of a pipe or a valve. A pipe's status may stand in its column."""
        return 0.0 if self.row.keyword(6, _PIPE_STATUSES) else self.row.not_negative(6, "0")

    def as_keys(self) -> dict[str, str]:
        return {"id": self.id, "from": self.start, "to": self.end}


def links_in(sections: Sections, network: InpNetwork) -> dict[str, InpLink]:
    """By their ids. The nodes must be there already. Raises InputError."""
    links = {}
    for section, kind_and_state in (("PIPES", _of_pipe), ("VALVES", _of_valve), ("PUMPS", _of_pump)):
        for row in sections[section]:
            if row.name in links:
                raise InputError([Invalid("listed-twice", id=row.name).at(row.place)])
            for column in (1, 2):
                row.named(column, network.nodes, "[JUNCTIONS]")
            kind, state = kind_and_state(row)
            links[row.name] = InpLink(row, kind, start=row.text(1), end=row.text(2), state=state)
    return links


def _of_pipe(row: InpRow) -> tuple[str, LinkState]:
    """The columns: id, start, end, length, diameter, roughness, minor loss, status. The last two are optional."""
    status = row.choice(7, _PIPE_STATUSES) if len(row.words) > 7 else row.keyword(6, _PIPE_STATUSES)
    return "CV" if status == "CV" else "PIPE", LinkState(is_closed=status == "CLOSED")


def _of_valve(row: InpRow) -> tuple[str, LinkState]:
    """The columns: id, start, end, diameter, type, setting or curve, minor loss."""
    kind = row.choice(4, _VALVE_KINDS)
    return kind, LinkState() if kind == "GPV" else LinkState(setting=row.number(5))


def _of_pump(row: InpRow) -> tuple[str, LinkState]:
    columns = pump_columns(row)
    return "PUMP", at_speed(row.not_negative(columns["SPEE"]) if "SPEE" in columns else 1.0)


def pump_columns(row: InpRow) -> dict[str, int]:
    """After its id, start and end, a pump has keywords, each followed by its value. Gives the column of each value."""
    columns = {}
    for column in range(3, len(row.words), 2):
        keyword = row.keyword(column, _PUMP_KEYWORDS)
        if keyword is None:
            raise row.unknown()
        columns[keyword] = column + 1
    return columns


def at_speed(speed: float) -> LinkState:
    return LinkState(setting=speed) if speed > 0 else CLOSED
