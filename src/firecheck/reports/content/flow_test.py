"""The report of a hydrant flow test."""

from collections.abc import Iterator

from firecheck.models.results.flow_test import FlowTest, MainDemand, MainTest
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.common import footer, warnings
from firecheck.reports.chapters.figure_tables import Cell, table_of
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Figure,
    Medium,
    Paragraph,
    Section,
    Table,
    Text,
    pairs,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording, figure


def document(test: FlowTest, say: Wording, medium: Medium, office: Office) -> Document:
    blocks: list[Block] = [warnings(test.solution, say)]
    for main in test.mains:
        blocks.append(Section(f"{say('one.supplies')} {main.supply.id}", _main_blocks(test, main, say, medium)))
    return Document(say("title.flow-test"), test.solution.name, blocks, footer(test.solution, say))


def is_outcome_certain(demand: MainDemand) -> bool:
    """A demand that may yet grow settles only the worst outcome."""
    return demand.outcome == "tank-and-pump" or not demand.lower_bound


def _main_blocks(test: FlowTest, main: MainTest, say: Wording, medium: Medium) -> Iterator[Block]:
    if main.demand:
        yield _banner(main, main.demand, say)
    yield _summary(main, say)
    yield _readings(test, main, say)
    yield Bullets((say.message(advice), soft(f" {say.citation(advice.rule.citation)}")) for advice in main.advice)
    if main.demand is None:
        yield Paragraph(soft(say("test.no-demand")))
    if medium in ("screen", "paper"):
        yield _graph(f"main-{test.mains.index(main)}", main, say)


def _banner(main: MainTest, demand: MainDemand, say: Wording) -> Banner:
    outcome = say(f"test.{demand.outcome}")
    why = say(
        f"test.{demand.outcome}.why",
        flow=say.quantity(demand.flow, "flow"),
        short=say.quantity(-demand.spare, "pressure", 3),
        rating=say.quantity(main.rating_pressure, "pressure", 3),
        pressure=say.quantity(demand.pressure, "pressure"),
        available=say.quantity(demand.available, "pressure"),
    )
    if not is_outcome_certain(demand):
        lines = [say("test.lower-bound")]
        return Banner(tone="incomplete", word=say("test.unsure"), text=f"{outcome}. {why}", lines=lines)
    tone = "complies" if demand.outcome == "main" else "incomplete"
    return Banner(tone=tone, word=outcome, text=why, lines=[])


def _summary(main: MainTest, say: Wording) -> Table:
    supply = main.supply
    grade = main.grade
    drop = main.enough_drop
    gauge = ""
    if supply.gauge_elevation is not None:
        gauge = say("test.carried", level=say.quantity(supply.gauge_elevation, "length"), node=supply.node)
    rated_flow = say("unknown") if main.rated_flow is None else say.quantity(main.rated_flow, "flow", 3)
    grade_name = say.phrase(grade.label) or say("unknown")
    drop_percent = f"{figure(100 * main.drop, 3)} %: "
    drop_verdict = drop.verdict if drop.verdict in ("pass", "fail") else "missing"
    drop_source = soft(f" {say.citation(drop.rule.citation)}")
    rows: list[tuple[str, Text]] = [
        (say("static"), say.quantity(supply.static or 0.0, "pressure")),
        (say("residual"), say.quantity(supply.residual or 0.0, "pressure")),
        (say("test-flow"), say.quantity(supply.flow or 0.0, "flow", 3)),
        (say("letter.date"), supply.test_date.isoformat() if supply.test_date else ""),
        (say("test.gauge"), gauge),
        (say("test.rated", pressure=say.quantity(main.rating_pressure, "pressure", 3)), strong(rated_flow)),
        (say.phrase(grade.title), (strong(grade_name), soft(f" {say.citation(grade.citation)}"))),
        (say("test.drop"), (drop_percent, strong(say(f"test.drop.{drop_verdict}")), drop_source)),
    ]
    return pairs(rows)


def _readings(test: FlowTest, main: MainTest, say: Wording) -> Table:
    columns = [
        (say("one.readings"), ""),
        ("Pitot", "pressure"),
        (say("test.diameter"), "bore"),
        (say("test.coefficient"), ""),
        (say("flow"), "flow"),
    ]
    rows: list[list[Cell]] = []
    for reading in test.solution.project.readings or ():
        if reading.id in main.reading_flows:
            flow = main.reading_flows[reading.id]
            rows.append([reading.id, reading.pitot, reading.diameter, figure(reading.coefficient), flow])
    return table_of(say, columns, rows)


def _graph(name: str, main: MainTest, say: Wording) -> Figure:
    from firecheck.reports.drawings.graphs import supply_graph

    caption = say("graph.caption", node=main.supply.node)
    rated = _rated_point(main)
    demand = main.demand
    if demand is None:
        return supply_graph(name, say, main.graph, caption, 0.0, None, None, rated=rated)
    return supply_graph(name, say, main.graph, caption, demand.flow, demand.available, demand.spare, rated=rated)


def _rated_point(main: MainTest) -> tuple[float, float] | None:
    """The rated flow and pressure, if they lie on the curve that is drawn."""
    if not main.rated_flow:
        return None
    curve = main.graph.mains[main.supply.id]
    _, drawn_static = curve[0]
    largest_flow, _ = curve[-1]
    if main.rated_flow <= largest_flow and drawn_static == main.supply.static:
        return main.rated_flow, main.rating_pressure
    return None
