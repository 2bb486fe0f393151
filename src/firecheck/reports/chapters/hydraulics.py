"""The hydraulic summary of all cases, and the short tables that a terminal gives for each."""

from collections import defaultdict
from collections.abc import Iterator

from firecheck.models.results.solution import Flows, ScenarioResult, Solution
from firecheck.reports.chapters.figure_tables import table_of
from firecheck.reports.document import Bullets, Section, Table
from firecheck.reports.wording.wording import Wording


def chapter(solution: Solution, say: Wording, *, with_needs: bool) -> Section:
    notes = _notes(solution, say, with_needs)
    if (static := solution.static) and static.highest is not None:
        notes.insert(
            0, f"{say('highest-static')}: {'≥ ' * static.lower_bound}{say.quantity(static.highest, 'pressure')}."
        )
    return Section(say("section.hydraulics"), [_summary(solution, say), Bullets(notes)] if solution.scenarios else ())


def _notes(solution: Solution, say: Wording, with_needs: bool) -> list[str]:
    """Each remark once, after the cases that it concerns."""
    notes: dict[str, list[str]] = defaultdict(list)
    for case in solution.scenarios:
        texts = [say(f"remark.{remark.code}", element=remark.element) for remark in case.remarks]
        if case.needs and case.demand is None and not case.remarks:
            texts.append(say("not-solved", needs=say.needs(case.needs)))
        elif case.needs and with_needs:
            texts.append(say("lacks", needs=say.needs(case.needs)))
        for text in texts:
            notes[text].append(say.case(case.id))
    bounded = any(case.demand and case.demand.lower_bound for case in solution.scenarios)
    return [say("lower-bound")] * bounded + [f"{say.some(cases, 2, '; ')}: {text}" for text, cases in notes.items()]


def _summary(solution: Solution, say: Wording) -> Table:
    def row(case: ScenarioResult) -> list[str | float | None]:
        demand = case.demand
        if demand is None:
            return [say.case(case.id), *[None] * 7]

        def bound(value: float | None, kind: str, sign: str = "≥") -> str | float | None:
            return f"{sign} {say.fixed(value, kind)}" if demand.lower_bound and value is not None else value

        assumed = any(remark.code == "assumed-curve" for remark in case.remarks)  # then the error runs both ways
        return [
            say.case(case.id),
            demand.at,
            bound(demand.flow, "flow"),
            bound(demand.pressure, "pressure"),
            case.available_pressure,
            case.spare_pressure if assumed else bound(case.spare_pressure, "pressure", "≤"),
            bound(demand.pump_head, "pressure"),
            demand.governing,
        ]

    pressures = [(say(name), "pressure") for name in ("pressure", "available", "spare", "pump-head")]
    columns = [(say("case"), ""), (say("at"), ""), (say("flow"), "flow"), *pressures, (say("governing"), "")]
    table = table_of(say, columns, [row(case) for case in solution.scenarios], small=True)
    table.columns[:1] = [column._replace(share=1) for column in table.columns[:1]]
    return table


def _modes(case: ScenarioResult, say: Wording) -> dict[str, Flows]:
    return {say(name): flows for name, flows in (("demand", case.demand), ("operating", case.operating)) if flows}


def details(solution: Solution, say: Wording) -> Iterator[Section]:
    """The outlets, pumps and pipes that carry water, at the demand and in operation."""
    for case in solution.scenarios:
        modes = _modes(case, say)
        yield Section(
            f"{say('one.scenarios')} {case.id}", [_outlets(modes, solution, say), pumps(case, say), _pipes(modes, say)]
        )


def _columns(modes: dict[str, Flows], say: Wording, *names: tuple[str, str]) -> list[tuple[str, str]]:
    return [(f"{mode}\n{say(name).lower()}", kind) for mode in modes for name, kind in names]


def _outlets(modes: dict[str, Flows], solution: Solution, say: Wording) -> Table:
    static, rows = solution.static, []
    names = dict.fromkeys(name for flows in modes.values() for name in flows.nodes.wet)
    found = [flows.nodes.select(names) for flows in modes.values()]
    for node in names:
        states = [each[node] for each in found]
        if any(state.discharge for state in states):
            highest = static.pressures[node] if static else None
            shown = f"≥ {say.fixed(highest, 'pressure')}" if static and static.lower_bound else highest
            rows.append([node, *(value for state in states for value in state), shown])
    columns = _columns(modes, say, ("pressure", "pressure"), ("discharge", "flow"))
    return table_of(say, [(say("one.nodes"), ""), *columns, (say("static"), "pressure")], rows)


def pumps(case: ScenarioResult, say: Wording) -> Table:
    modes = _modes(case, say)
    names = ("flow", "pump-head", "suction", "water-power", "power", "npsh")
    kinds = ("flow", "pressure", "pressure", "power", "power", "length")
    rows: list[list[str | float | None]] = [
        [f"{pump} ({mode.lower()})", *state] for mode, flows in modes.items() for pump, state in flows.pumps.items()
    ]
    return table_of(say, [(say("one.pumps"), ""), *zip(map(say, names), kinds, strict=True)], rows, small=True)


def _pipes(modes: dict[str, Flows], say: Wording) -> Table:
    names = dict.fromkeys(name for flows in modes.values() for name in flows.pipes.wet)
    found = [flows.pipes.select(names) for flows in modes.values()]
    rows: list[list[str | float | None]] = [
        [pipe, *(value for each in found for value in each[pipe])] for pipe in names
    ]
    columns = _columns(modes, say, ("flow", "flow"), ("velocity", "velocity"), ("friction", "pressure"))
    return table_of(say, [(say("one.pipes"), ""), *columns], rows)
