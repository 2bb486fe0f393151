"""Turns EPANET's reservoirs and tanks into supplies, as they stand at time zero."""

import math
from dataclasses import dataclass

from firecheck.models.problems import InputError, Invalid
from firecheck.models.unit_definitions import FOOT
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.sections import InpRow, Sections
from firecheck.readers.epanet.times import InpTimes
from firecheck.readers.epanet.units import InpUnits

_AT_ITS_LIMIT = 0.0005 * FOOT
"""A tank that is as near as this to its lowest or highest level is empty or full to EPANET."""
_AT_ITS_LOWEST = 0.0101
"""In metres. A level as near as this to the lowest is fit for a fire design."""


@dataclass(frozen=True)
class InpSource:
    """In the file's unit of length."""

    head: float
    level: float | None = None
    """None for a reservoir."""
    is_empty: bool = False
    is_full: bool = False


def add_sources(sections: Sections, times: InpTimes, units: InpUnits, network: InpNetwork) -> dict[str, InpSource]:
    """Gives them by their ids. In either section, the number of its columns tells a tank from a reservoir."""
    sources = {}
    for row in (*sections["RESERVOIRS"], *sections["TANKS"]):
        supply = {"id": row.name, "node": row.name, "kind": "tank"}
        if len(row.words) <= 3:
            source = _reservoir(row, times, network)
        elif row.not_negative(5) == 0:
            source = InpSource(head=row.number(1) + row.not_negative(2))  # a tank of no diameter is a reservoir
        else:
            source = _tank(row, units, network)
            supply |= _depth_and_volume(row, units, is_empty=source.is_empty)
        network.add_node(row.place, row.name, units.written_length(source.head))
        network.add("supplies", row.place, supply)
        sources[row.name] = source
    if all(source.is_empty for source in sources.values()):
        # Otherwise the only fault told would be that no supply reaches the outlets.
        network.problems += [warning for warning in network.warnings if warning.code == "inp-tank-empty"]
    return sources


def _reservoir(row: InpRow, times: InpTimes, network: InpNetwork) -> InpSource:
    """The columns: id, head, pattern."""
    pattern = times.pattern_in(row, 2)
    if pattern is None:
        return InpSource(head=row.number(1))
    if pattern.varies:
        network.warn(row, "inp-doubt-head-pattern", name=row.name, pattern=pattern.row.name)
    return InpSource(head=row.number(1) * pattern.factor)


def _tank(row: InpRow, units: InpUnits, network: InpNetwork) -> InpSource:
    """The columns: id, elevation, initial, lowest and highest level, diameter, least volume, volume curve, overflow."""
    level, lowest, highest = (row.not_negative(column) for column in (2, 3, 4))
    if not lowest <= level <= highest:
        raise InputError([Invalid("inp-tank-levels", name=row.name).at(row.place)])
    overflows = len(row.words) > 8 and row.choice(8, ["YES", "NO"]) == "YES"
    above_lowest = (level - lowest) * units.length
    is_empty = above_lowest <= _AT_ITS_LIMIT
    is_full = (highest - level) * units.length <= _AT_ITS_LIMIT and not overflows
    if is_empty:
        network.warn(row, "inp-tank-empty", name=row.name)
    elif above_lowest > _AT_ITS_LOWEST:
        network.warn(row, "inp-doubt-tank-level", name=row.name)
    if _has_volume_curve(row):
        network.warn(row, "inp-tank-volume", name=row.name)
    return InpSource(head=row.number(1) + level, level=level, is_empty=is_empty, is_full=is_full)


def _has_volume_curve(row: InpRow) -> bool:
    return row.text(7, "") not in ("", "*")


def _depth_and_volume(row: InpRow, units: InpUnits, *, is_empty: bool) -> dict[str, str]:
    level, lowest, highest, diameter = (row.number(column) for column in (2, 3, 4, 5))
    keys = {}
    if highest > level:
        keys["water_depth"] = units.written_length(highest - level)
    volume = math.pi / 4 * diameter**2 * (highest - lowest) * units.length**3
    if volume > 0 and not (is_empty or _has_volume_curve(row)):
        keys["volume"] = units.written(volume, "volume")
    return keys
