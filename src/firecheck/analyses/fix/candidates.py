"""The changes that may fix one finding, the least first. Each is only a guess until a trial bears it out."""

import math
import re
from collections.abc import Iterator
from typing import Any

from firecheck.analyses.fix.pipes import larger, update_of
from firecheck.analyses.fix.trials import Trial, gap_of
from firecheck.engine.hydraulics import physics
from firecheck.models.project.pipework import Node, Pipe, Valve
from firecheck.models.project.project import SECTIONS, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.results.review import Amount, Finding

SETTABLE = {
    "supplies": ("fire_reserve", "volume"),
    "valves": ("setting", "relief_size"),
    "pumps": (
        "start_pressure",
        "stop_pressure",
        "driver_power",
        "fuel_tank",
        "test_capacity",
        "hose_valves",
        "relief_size",
        "relief_outlet_size",
        "circulation_relief_size",
        "meter_size",
        "header_size",
    ),
}
"""Keys that are chosen freely, as against those that describe the building or record what is there."""
_PIPES_IN_A_ROW = 6
"""How many pipes in a row may be enlarged beside a pump or a hose."""
_ORIFICE_CURVE_SHARES = (0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0)
"""Of the hose's flow: where the points of an orifice's loss curve lie."""


def rounded(trial: Trial, value: float, kind: str, *, up: bool) -> float:
    """To three figures in the project's own unit."""
    factor = units_of(trial.project).factor(kind)
    if kind == "size" or value <= 0:
        return value
    step = 1 if kind == "number" else 10.0 ** (math.floor(math.log10(value / factor)) - 2)
    steps = math.ceil(value / factor / step - 1e-9) if up else math.floor(value / factor / step + 1e-9)
    return steps * step * factor if kind != "number" else steps


def settings(trial: Trial, finding: Finding) -> Iterator[Trial]:
    """Each free key among the finding's inputs, moved by what the finding lacks."""
    gap = gap_of(finding)
    if gap is None:
        return
    for used in finding.inputs:
        match = re.fullmatch(r"(\w+)\[(.*)\]\.(\w+)", used.name)
        if not match:
            continue
        section, name, key = match.groups()
        if key not in SETTABLE.get(section, ()) or not isinstance(used.value, Amount):
            continue
        record = trial.record(section, name)
        reader = reader_of(SECTIONS[section], key)
        old = getattr(record, key) or (record.volume if key == "fire_reserve" else None)
        if old is None or not isinstance(reader, Measure):
            continue
        guesses = [old + gap.limit - gap.value]
        if reader.kind != "size":
            guesses.append(old * gap.limit / gap.value if gap.value else old)
            guesses.append(old - gap.limit + gap.value)
        for guess in guesses:
            if guess > 0:
                new = rounded(trial, guess, reader.kind, up=guess > old)
                yield trial.changed(section, {name: _with_dependent_keys(record, key, old, new)})


def _with_dependent_keys(record: Any, key: str, old: float, new: float) -> dict[str, float]:
    """A tank must hold its reserve, and a pump's start pressure comes down with its stop pressure."""
    if key == "fire_reserve" and record.volume is not None:
        return {key: new, "volume": max(record.volume, new)}
    if key == "stop_pressure" and record.start_pressure is not None:
        return {key: new, "start_pressure": max(record.start_pressure + min(new - old, 0), 0)}
    return {key: new}


def pipes_at(trial: Trial, finding: Finding) -> Iterator[Trial]:
    """The finding's own pipe; or, where it asks for a size, the run of smaller pipe beside its pump or hose."""
    section = finding.rule.subjects
    if section not in ("pipes", "pumps", "hoses"):
        return
    record = trial.record(section, finding.subject)
    if record is None:
        return
    if section == "pipes":
        for grown in larger(record):
            yield trial.changed("pipes", {record.id: update_of(grown)})
        return
    gap = gap_of(finding)
    if gap and isinstance(finding.actual, Amount) and finding.actual.kind in ("size", "bore"):
        starts = (record.from_node, record.to_node) if section == "pumps" else (record.node,)
        for start in starts:
            yield from _enlarged_from(trial, start, least_size=gap.limit * 0.999)


def _enlarged_from(trial: Trial, start: str, least_size: float) -> Iterator[Trial]:
    """Each trial reaches one pipe further from the node than the last."""
    reached = {start}
    updates: dict[str, dict[str, float | None]] = {}
    for _ in range(_PIPES_IN_A_ROW):
        beside = [pipe for pipe in trial.project.pipes or () if reached & {pipe.from_node, pipe.to_node}]
        for pipe in beside:
            if (pipe.size or pipe.bore) < least_size:
                grown = _grown_to(pipe, least_size)
                if grown:
                    updates[pipe.id] = update_of(grown)
            reached |= {pipe.from_node, pipe.to_node}
        yield trial.changed("pipes", updates)


def _grown_to(pipe: Pipe, least_size: float) -> Pipe | None:
    return next((grown for grown in larger(pipe) if (grown.size or 0) >= least_size), None)


def pressure_relief(trial: Trial, finding: Finding) -> Iterator[Trial]:
    """For too much pressure: a lower jockey setting or reducing valve, else an orifice or a new valve at the hose."""
    gap = gap_of(finding)
    if not (gap and isinstance(finding.actual, Amount) and finding.actual.kind == "pressure"):
        return
    excess = gap.value - gap.limit
    for valve in trial.project.valves:
        if valve.setting and valve.to_node == finding.subject:
            yield _with_valve_reset(trial, valve, excess)
    if excess <= 0:
        return
    if updates := _lower_jockey_settings(trial, excess):
        yield trial.changed("pumps", updates)
    for valve in trial.project.valves:
        if (valve.setting or 0) > excess:
            yield _with_valve_reset(trial, valve, excess)
    if finding.rule.subjects == "hoses":
        yield from _devices_at_hose(trial, finding, excess, gap.limit)


def _with_valve_reset(trial: Trial, valve: Valve, excess: float) -> Trial:
    """A negative excess raises the setting."""
    setting = rounded(trial, (valve.setting or 0) - excess, "pressure", up=excess < 0)
    return trial.changed("valves", {valve.id: {"setting": setting}})


def _lower_jockey_settings(trial: Trial, excess: float) -> dict[str, dict[str, float]]:
    updates: dict[str, dict[str, float]] = {}
    for pump in trial.project.pumps or ():
        old = pump.stop_pressure or 0
        if pump.role == "jockey" and old > excess:
            new = rounded(trial, old - excess, "pressure", up=False)
            updates[pump.id] = _with_dependent_keys(pump, "stop_pressure", old, new)
    return updates


def _devices_at_hose(trial: Trial, finding: Finding, excess: float, limit: float) -> Iterator[Trial]:
    """An orifice, and then a reducing valve, unless the hose shares its node with a sprinkler or a supply."""
    project = trial.project
    hose = trial.record("hoses", finding.subject)
    shared = {sprinkler.node for sprinkler in project.sprinklers or ()}
    shared |= {supply.node for supply in project.supplies or ()}
    if hose is None or hose.node in shared or not project.pipes:
        return
    feeds = [pipe for pipe in project.pipes if hose.node in (pipe.from_node, pipe.to_node)]
    feed_bores = [pipe.bore for pipe in feeds if not pipe.is_unsized]
    flow = _hose_flow(trial, finding, limit) if feed_bores and finding.load_case else None
    if flow:
        feed_bore = min(feed_bores)
        orifice = rounded(trial, physics.orifice_for(excess, flow, feed_bore), "bore", up=False)
        flows = [share * flow for share in _ORIFICE_CURVE_SHARES]
        curve = tuple((through, physics.orifice_loss(orifice, through, feed_bore)) for through in flows)
        yield _with_device(trial, hose.node, "orifice", {"kind": "loss", "curve": curve, "orifice": orifice})
    setting = rounded(trial, limit, "pressure", up=False)
    yield _with_device(trial, hose.node, "prv", {"kind": "prv", "setting": setting})


def _hose_flow(trial: Trial, finding: Finding, pressure: float) -> float | None:
    """In the case behind the finding, once the hose is brought down to this pressure."""
    cases = trial.check.load_cases.reported()
    solved = next((case.solved for case in cases if case.id == finding.load_case and case.solved), None)
    hose_node = trial.check.prepared.network.index[finding.subject]
    if solved is None:
        return None
    if k := solved.load.k_factors.get(hose_node):
        return k * math.sqrt(pressure)
    return next((flow for node, flow, _ in solved.load.hoses if node == hose_node), None)


def _with_device(trial: Trial, outlet: str, suffix: str, keys: dict[str, Any]) -> Trial:
    """The pipework now meets at a new node, and the device stands between that and the outlet."""
    name = _unused_name(trial, f"{outlet}-{suffix}")
    outlet_node: Node = trial.record("nodes", outlet)
    for section in ("pipes", "valves", "pumps"):
        updates: dict[str, dict[str, str]] = {}
        for link in getattr(trial.project, section) or ():
            if moved_ends := {end: name for end in ("from_node", "to_node") if getattr(link, end) == outlet}:
                updates[link.id] = moved_ends
        if updates:
            trial = trial.changed(section, updates)
    device = Valve.model_construct(None, id=name, from_node=name, to_node=outlet, **keys)
    trial = trial.changed("nodes", {}, added=[outlet_node.model_copy(update={"id": name})])
    return trial.changed("valves", {}, added=[device])


def _unused_name(trial: Trial, stem: str) -> str:
    """One that no node or valve has: the stem, or else the stem with 2, 3 and so on."""
    taken = {record.id for record in (*(trial.project.nodes or ()), *trial.project.valves)}
    name = stem
    number = 1
    while name in taken:
        number += 1
        name = f"{stem}{number}"
    return name
