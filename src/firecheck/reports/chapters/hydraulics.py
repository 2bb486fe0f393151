"""The hydraulic summary of all cases, and the short tables that a terminal gives for each."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.project.project import Project
from firecheck.models.results.review import PackInfo
from firecheck.models.results.solution import Flows, ScenarioResult, Solution, Static
from firecheck.reports.chapters.figure_tables import Cell, table_of
from firecheck.reports.document import Bullets, Section, Table
from firecheck.reports.wording.wording import Wording


def chapter(solution: Solution, say: Wording, *, with_needs: bool) -> Section:
    if not solution.scenarios:
        return Section(say("section.hydraulics"), ())
    notes = _method(solution, say)
    static = solution.static
    if static and static.highest is not None:
        sign = "≥ " if static.lower_bound else ""
        notes.append(f"{say('highest-static')}: {sign}{say.quantity(static.highest, 'pressure')}.")
    if any(case.demand and case.demand.lower_bound for case in solution.scenarios):
        notes.append(say("lower-bound"))
    notes += _remarks(solution, say, with_needs)
    return Section(say("section.hydraulics"), [_summary(solution, say), Bullets(notes)])


def _method(solution: Solution, say: Wording) -> list[str]:
    """Nothing for water by Hazen-Williams."""
    project = solution.project
    notes = []
    if project.friction == DARCY_WEISBACH_METHOD:
        notes.append(f"{say('calc.friction')}: {say(f'friction.{project.friction}')}.")
    if fluid := fluid_of(project, say):
        notes.append(f"{say('calc.fluid')}: {fluid}.")
    return notes


def prescribed_method(packs: Iterable[PackInfo], project: Project, say: Wording) -> list[str]:
    """A sentence for each pack whose rules are not judged by the project's own method."""
    on_water = f" {say('friction.on-water')}" if project.fluid.is_lighter_than_water else ""
    differing = [pack for pack in packs if pack.friction and (pack.friction != project.friction or on_water)]
    return [say("friction.prescribed", packs=say.phrase(pack.title)) + on_water for pack in differing]


def fluid_of(solved: Project | ScenarioResult, say: Wording) -> str:
    """What the formula reads of it. Nothing for water by Hazen-Williams."""
    fluid = solved.fluid
    density = say.quantity(fluid.weight, "fluid_density")
    if solved.friction == DARCY_WEISBACH_METHOD:
        return f"{density}, {say.quantity(fluid.dynamic_viscosity, 'viscosity')}"
    return density if fluid.density else ""


def _remarks(solution: Solution, say: Wording, with_needs: bool) -> list[str]:
    """Each remark once, after the cases that it concerns."""
    cases_by_text: dict[str, list[str]] = defaultdict(list)
    for case in solution.scenarios:
        texts = [say(f"remark.{remark.code}", element=remark.element) for remark in case.remarks]
        if case.needs and case.demand is None and not case.remarks:
            texts.append(say("not-solved", needs=say.needs(case.needs)))
        elif case.needs and with_needs:
            texts.append(say("lacks", needs=say.needs(case.needs)))
        for text in texts:
            cases_by_text[text].append(say.case(case.id))
    return [f"{say.some(cases, 2, '; ')}: {text}" for text, cases in cases_by_text.items()]


def _summary(solution: Solution, say: Wording) -> Table:
    columns = [
        (say("case"), ""),
        (say("at"), ""),
        (say("flow"), "flow"),
        (say("pressure"), "pressure"),
        (say("available"), "pressure"),
        (say("spare"), "pressure"),
        (say("pump-head"), "pressure"),
        (say("governing"), ""),
    ]
    table = table_of(say, columns, [_summary_row(case, say) for case in solution.scenarios], small=True)
    if table.columns:
        table.columns[0] = table.columns[0]._replace(share=1)
    return table


def _summary_row(case: ScenarioResult, say: Wording) -> list[Cell]:
    demand = case.demand
    if demand is None:
        return [say.case(case.id), None, None, None, None, None, None, None]

    def bounded(value: float | None, kind: str, sign: str = "≥") -> Cell:
        if demand.lower_bound and value is not None:
            return f"{sign} {say.fixed(value, kind)}"
        return value

    assumed_curve = any(remark.code == "assumed-curve" for remark in case.remarks)  # then the error runs both ways
    return [
        say.case(case.id),
        demand.at,
        bounded(demand.flow, "flow"),
        bounded(demand.pressure, "pressure"),
        case.available_pressure,
        case.spare_pressure if assumed_curve else bounded(case.spare_pressure, "pressure", "≤"),
        bounded(demand.pump_head, "pressure"),
        demand.governing,
    ]


def details(solution: Solution, say: Wording) -> Iterator[Section]:
    """The outlets, pumps and pipes that carry water, at the demand and in operation."""
    for case in solution.scenarios:
        solves = _solves(case, say)
        tables = [_outlets(solves, solution, say), pumps(case, say), _pipes(solves, say)]
        yield Section(f"{say('one.scenarios')} {case.id}", tables)


def _solves(case: ScenarioResult, say: Wording) -> dict[str, Flows]:
    """Those that the case has, by their titles."""
    solves: dict[str, Flows] = {}
    if case.demand:
        solves[say("demand")] = case.demand
    if case.operating:
        solves[say("operating")] = case.operating
    return solves


def _columns_by_solve(solves: dict[str, Flows], say: Wording, *figures: tuple[str, str]) -> list[tuple[str, str]]:
    columns: list[tuple[str, str]] = []
    for title in solves:
        columns += [(f"{title}\n{say(name).lower()}", kind) for name, kind in figures]
    return columns


def _outlets(solves: dict[str, Flows], solution: Solution, say: Wording) -> Table:
    wet_nodes = dict.fromkeys(chain.from_iterable(flows.nodes.wet for flows in solves.values()))
    states_by_solve = [flows.nodes.select(wet_nodes) for flows in solves.values()]
    rows: list[list[Cell]] = []
    for node in wet_nodes:
        node_states = [states[node] for states in states_by_solve]
        if any(state.discharge for state in node_states):
            row: list[Cell] = [node]
            for state in node_states:
                row += [state.pressure, state.discharge]
            row.append(_static_pressure(node, solution.static, say))
            rows.append(row)
    columns = _columns_by_solve(solves, say, ("pressure", "pressure"), ("discharge", "flow"))
    return table_of(say, [(say("one.nodes"), ""), *columns, (say("static"), "pressure")], rows)


def _static_pressure(node: str, static: Static | None, say: Wording) -> Cell:
    if static is None:
        return None
    pressure = static.pressures[node]
    return f"≥ {say.fixed(pressure, 'pressure')}" if static.lower_bound else pressure


def pumps(case: ScenarioResult, say: Wording) -> Table:
    columns = [
        (say("one.pumps"), ""),
        (say("flow"), "flow"),
        (say("pump-head"), "pressure"),
        (say("suction"), "pressure"),
        (say("water-power"), "power"),
        (say("power"), "power"),
        (say("npsh"), "length"),
    ]
    rows: list[list[Cell]] = []
    for title, flows in _solves(case, say).items():
        for pump, state in flows.pumps.items():
            rows.append([f"{pump} ({title.lower()})", *state])
    return table_of(say, columns, rows, small=True)


def _pipes(solves: dict[str, Flows], say: Wording) -> Table:
    wet_pipes = dict.fromkeys(chain.from_iterable(flows.pipes.wet for flows in solves.values()))
    states_by_solve = [flows.pipes.select(wet_pipes) for flows in solves.values()]
    rows: list[list[Cell]] = []
    for pipe in wet_pipes:
        row: list[Cell] = [pipe]
        for states in states_by_solve:
            row += states[pipe]
        rows.append(row)
    columns = _columns_by_solve(solves, say, ("flow", "flow"), ("velocity", "velocity"), ("friction", "pressure"))
    return table_of(say, [(say("one.pipes"), ""), *columns], rows)
