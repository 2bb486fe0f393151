"""Brings each link to its state at time zero: by [STATUS], then by its pump's pattern, and last by [CONTROLS]."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from firecheck.models.problems import InputError, Invalid
from firecheck.models.unit_definitions import DAY
from firecheck.readers.epanet.links import CLOSED, InpLink, LinkState, at_speed, pump_columns
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.sections import InpRow, Sections
from firecheck.readers.epanet.sources import InpSource
from firecheck.readers.epanet.times import InpTimes, seconds_in

_LINKS = "[PIPES], [PUMPS], [VALVES]"


@dataclass(frozen=True)
class _Control:
    row: InpRow
    link: InpLink
    state: LinkState
    acts: bool | None
    """Whether it does at time zero. None where that hangs on the pressure at a junction."""


class InpControls:
    """Changes the links that it is given."""

    def __init__(
        self, links: Mapping[str, InpLink], sources: Mapping[str, InpSource], times: InpTimes, network: InpNetwork
    ) -> None:
        self.links = links
        self.sources = sources
        self.times = times
        self.network = network

    def apply(self, sections: Sections) -> None:
        for row in sections["STATUS"]:
            self._apply_status(row)
        for row in sections["PUMPS"]:
            self._apply_speed_pattern(row)
        enabled = [row for row in sections["CONTROLS"] if not row.keyword(len(row.words) - 1, ["DISABLED"])]
        controls = [self._control(row) for row in enabled]
        for control in controls:
            if control.acts:
                control.link.state = control.state
        self._report_other_states(controls)
        if sections["RULES"]:  # EPANET first looks at them as it steps on from time zero
            self.network.warn(sections["RULES"][0], "inp-doubt-rules")

    def _apply_status(self, row: InpRow) -> None:
        """The columns: a link, or the first and last of a range of them, and then a status or a setting."""
        column = max(len(row.words) - 1, 1)
        is_setting = not row.keyword(column, ["OPEN", "CLOSED"])
        if is_setting:
            row.not_negative(column)
        if column == 1:
            links = [_controllable(row.named(0, self.links, _LINKS), row, column)]
        else:
            links = _in_range(self.links.values(), row.text(0), row.text(1))
        for link in links:
            is_passed_over = link.kind == "CV" or (is_setting and link.kind in ("PIPE", "GPV"))
            if not is_passed_over:
                link.state = _state_in(row, column, link)

    def _apply_speed_pattern(self, row: InpRow) -> None:
        """Its factor is the speed itself, and starts a pump that was closed."""
        column = pump_columns(row).get("PATT")
        pattern = self.times.pattern_in(row, column) if column else None
        if pattern:
            self.links[row.name].state = at_speed(pattern.factor)
            if pattern.varies:
                self.network.warn(row, "inp-doubt-speed-pattern", name=row.name, pattern=pattern.row.name)

    def _control(self, row: InpRow) -> _Control:
        """LINK id state, and then AT TIME time, AT CLOCKTIME time, or IF NODE id ABOVE or BELOW a value."""
        link = _controllable(row.named(1, self.links, _LINKS), row, 2)
        return _Control(row, link, _state_in(row, 2, link), self._acts(row))

    def _acts(self, row: InpRow) -> bool | None:
        if row.keyword(4, ["TIME"]):
            return seconds_in(row, 5) == 0
        if row.keyword(4, ["CLOCKTIME"]):
            return seconds_in(row, 5) % DAY == self.times.clock
        row.named(5, self.network.nodes, "[JUNCTIONS]")
        is_above = row.choice(6, ["ABOVE", "BELOW"]) == "ABOVE"
        threshold = row.number(7)
        source = self.sources.get(row.text(5))
        if source is None:
            return None
        if source.level is None:
            return True  # EPANET compares volumes, and a reservoir's are alike at every level
        return source.level >= threshold if is_above else source.level <= threshold

    def _report_other_states(self, controls: list[_Control]) -> None:
        """A control that would leave its link as it stands does no harm, whenever it acts."""
        changing = [control for control in controls if control.state != control.link.state]
        for control in changing:
            if control.acts is None:
                self.network.reject(control.row, "inp-pressure-control", name=control.link.id, node=control.row.text(5))
        if changing:
            names = dict.fromkeys(control.link.id for control in changing)
            self.network.warn(changing[0].row, "inp-doubt-controls", names=", ".join(names))


def _controllable(link: InpLink, row: InpRow, column: int) -> InpLink:
    """A check valve takes no status, and a GPV no setting."""
    if link.kind == "CV":
        raise InputError([Invalid("inp-controlled-check", name=link.id).at(row.place)])
    if link.kind == "GPV":
        row.choice(column, ["OPEN", "CLOSED"])
    return link


def _state_in(row: InpRow, column: int, link: InpLink) -> LinkState:
    status = row.keyword(column, ["OPEN", "CLOSED"])
    if status == "CLOSED":
        return CLOSED
    if status == "OPEN":
        return at_speed(1.0) if link.kind == "PUMP" else LinkState()
    setting = row.not_negative(column)
    if link.kind == "PIPE":
        return LinkState(is_closed=setting == 0)
    return at_speed(setting) if link.kind == "PUMP" else LinkState(setting=setting)


def _in_range(links: Iterable[InpLink], first: str, last: str) -> list[InpLink]:
    """By the numbers that the ids begin with, if both ends have one, and otherwise as text."""
    low, high = _leading_number(first), _leading_number(last)
    if low and high:
        return [link for link in links if low <= _leading_number(link.id) <= high]
    return [link for link in links if first <= link.id <= last]


def _leading_number(name: str) -> int:
    digits = re.match("[0-9]{1,18}", name)
    return int(digits[0]) if digits else 0
