"""The changes that may mend one finding, the least first. Each is only a guess until a trial bears it out."""

import math
import re
from collections.abc import Iterator
from typing import Any

from firecheck.analyses.fix.pipes import larger, update_of
from firecheck.analyses.fix.trials import Trial, gap
from firecheck.engine.hydraulics import physics
from firecheck.models.project.pipework import Node, Valve
from firecheck.models.project.project import SECTIONS, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.results.review import Amount, Finding

SETTABLE = {
    "supplies": ("fire_reserve", "volume"),
    "valves": ("setting", "relief_size"),
    "pumps": (
        *("start_pressure", "stop_pressure", "driver_power", "fuel_tank", "test_capacity", "hose_valves"),
        *("relief_size", "relief_outlet_size", "circulation_relief_size", "meter_size", "header_size"),
    ),
}
"""Keys that are chosen freely, as against those that describe the building or record what is there."""
_NEAR = 6
"""How many pipes in a row may be enlarged beside a pump or a hose."""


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
    if not (found := gap(finding)) or not isinstance(finding.actual, Amount):
        return
    value, limit = found
    for each in finding.inputs:
        parts = re.fullmatch(r"(\w+)\[(.*)\]\.(\w+)", each.name)
        if not parts or parts[3] not in SETTABLE.get(parts[1], ()) or not isinstance(each.value, Amount):
            continue
        section, name, key = parts.groups()
        record, reader = trial.record(section, name), reader_of(SECTIONS[section], key)
        old = getattr(record, key) or (record.volume if key == "fire_reserve" else None)
        if old is None or not isinstance(reader, Measure):
            continue
        guesses = [old + limit - value, old * limit / value if value else old, old - limit + value]
        for new in (
            rounded(trial, guess, reader.kind, up=guess > old)
            for guess in guesses[: 1 if reader.kind == "size" else 3]
            if guess > 0
        ):
            yield trial.changed(section, {name: _with_its_partners(record, key, old, new)})


def _with_its_partners(record: Any, key: str, old: float, new: float) -> dict[str, float]:
    if key == "fire_reserve" and record.volume is not None:
        return {key: new, "volume": max(record.volume, new)}
    if key == "stop_pressure" and record.start_pressure is not None:
        return {key: new, "start_pressure": max(record.start_pressure + min(new - old, 0), 0)}
    return {key: new}


def pipes_at(trial: Trial, finding: Finding) -> Iterator[Trial]:
    """The finding's own pipe; or, where it asks for a size, the run of smaller pipe beside its pump or hose."""
    scope, record = finding.rule.subjects, None
    if scope in ("pipes", "pumps", "hoses"):
        record = trial.record(scope, finding.subject)
    if record and scope == "pipes":
        yield from (trial.changed("pipes", {record.id: update_of(grown)}) for grown in larger(record))
    elif (
        record
        and (found := gap(finding))
        and isinstance(finding.actual, Amount)
        and finding.actual.kind in ("size", "bore")
    ):
        for start in (record.from_node, record.to_node) if scope == "pumps" else (record.node,):
            ends, updates = {start}, dict[str, dict[str, float | None]]()
            for _ in range(_NEAR):
                beside = [pipe for pipe in trial.project.pipes or () if ends & {pipe.from_node, pipe.to_node}]
                for pipe in (each for each in beside if (each.size or each.bore) < found[1] * 0.999):
                    grown = next((each for each in larger(pipe) if (each.size or 0) >= found[1] * 0.999), None)
                    updates |= {pipe.id: update_of(grown)} if grown else {}
                ends |= {end for pipe in beside for end in (pipe.from_node, pipe.to_node)}
                yield trial.changed("pipes", updates)


def pressure_relief(trial: Trial, finding: Finding) -> Iterator[Trial]:
    """For too much pressure: a lower jockey setting or reducing valve, else an orifice or a new valve at the hose."""
    found = gap(finding)
    if not (found and isinstance(finding.actual, Amount) and finding.actual.kind == "pressure"):
        return
    excess, project = found[0] - found[1], trial.project
    for valve in (each for each in project.valves if each.setting and each.to_node == finding.subject):
        yield trial.changed(
            "valves", {valve.id: {"setting": rounded(trial, (valve.setting or 0) - excess, "pressure", up=excess < 0)}}
        )
    if excess <= 0:
        return
    jockeys = [each for each in project.pumps or () if each.role == "jockey" and (each.stop_pressure or 0) > excess]
    if jockeys:
        lowered = {
            each.id: rounded(trial, (each.stop_pressure or 0) - excess, "pressure", up=False) for each in jockeys
        }
        yield trial.changed(
            "pumps",
            {
                each.id: _with_its_partners(each, "stop_pressure", each.stop_pressure or 0, lowered[each.id])
                for each in jockeys
            },
        )
    for valve in (each for each in project.valves if (each.setting or 0) > excess):
        yield trial.changed(
            "valves", {valve.id: {"setting": rounded(trial, (valve.setting or 0) - excess, "pressure", up=False)}}
        )
    hose = trial.record("hoses", finding.subject) if finding.rule.subjects == "hoses" else None
    others = {each.node for each in project.sprinklers or ()} | {each.node for each in project.supplies or ()}
    if hose is None or hose.node in others or not project.pipes:
        return
    feeds = [pipe.bore for pipe in project.pipes if hose.node in (pipe.from_node, pipe.to_node)]
    if feeds and finding.load_case and (flow := _flow_of(trial, finding)):
        bore = rounded(trial, physics.orifice_for(excess, flow, min(feeds)), "bore", up=False)
        curve = tuple(
            (share * flow, physics.orifice_loss(bore, share * flow, min(feeds)))
            for share in (0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0)
        )
        yield _with_device(trial, hose.node, "orifice", {"kind": "loss", "curve": curve, "orifice": bore})
    yield _with_device(
        trial, hose.node, "prv", {"kind": "prv", "setting": rounded(trial, found[1], "pressure", up=False)}
    )


def _flow_of(trial: Trial, finding: Finding) -> float | None:
    check = trial.check
    case = next((each for each in check.load_cases.reported() if each.id == finding.load_case and each.solved), None)
    node = check.prepared.network.index[finding.subject]
    return next((flow for at, flow, _ in case.solved.load.hoses if at == node), None) if case and case.solved else None


def _with_device(trial: Trial, outlet: str, suffix: str, keys: dict[str, Any]) -> Trial:
    """The pipework now meets at a new node, and the device stands between that and the outlet."""
    taken = {each.id for each in (*(trial.project.nodes or ()), *trial.project.valves)}
    name = next(each for i in range(len(taken) + 1) if (each := f"{outlet}-{suffix}{i + 1 if i else ''}") not in taken)
    node: Node = trial.record("nodes", outlet)
    for section in ("pipes", "valves", "pumps"):
        moved = {
            each.id: {end: name for end in ("from_node", "to_node") if getattr(each, end) == outlet}
            for each in getattr(trial.project, section) or ()
        }
        trial = (
            trial.changed(section, {key: ends for key, ends in moved.items() if ends}) if any(moved.values()) else trial
        )
    device = Valve.model_construct(None, id=name, from_node=name, to_node=outlet, **keys)
    return trial.changed("nodes", {}, [node.model_copy(update={"id": name})]).changed("valves", {}, [device])
