"""The report of a hydrant flow test."""

from collections.abc import Iterator

from firecheck.models.results.flow_test import FlowTest, MainTest
from firecheck.reports.chapters.common import footer, warnings
from firecheck.reports.chapters.figure_tables import table_of
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Text,
    pairs,
    soft,
    strong,
)
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording, figure


def document(test: FlowTest, say: Wording, medium: Medium) -> Document:
    mains = (
        Section(f"{say('one.supplies')} {each.supply.id}", _blocks(test, each, say, medium)) for each in test.mains
    )
    return Document(
        say("title.flow-test"), test.solution.name, [warnings(test.solution, say), *mains], footer(test.solution, say)
    )


def _blocks(test: FlowTest, main: MainTest, say: Wording, medium: Medium) -> Iterator[Block]:
    supply, demand, drop = main.supply, main.demand, main.enough_drop
    if demand:
        figures = {key: say.quantity(getattr(demand, key), "pressure") for key in ("pressure", "available")}
        text = say(
            f"test.{demand.outcome}.why",
            flow=say.quantity(demand.flow, "flow"),
            short=say.quantity(-demand.spare, "pressure", 3),
            rating=say.quantity(main.rating_pressure, "pressure", 3),
            **figures,
        )
        unsure = demand.lower_bound and demand.outcome != "tank-and-pump"
        tone = "complies" if demand.outcome == "main" and not unsure else "incomplete"
        word = say(f"test.{demand.outcome}")
        yield Banner(
            tone,
            say("test.unsure") if unsure else word,
            f"{word}. " * unsure + text,
            [say("test.lower-bound")] * unsure,
        )
    enough = say(f"test.drop.{drop.verdict if drop.verdict in ('pass', 'fail') else 'missing'}")
    rows: list[tuple[str, Text]] = [
        (say("static"), say.quantity(supply.static or 0.0, "pressure")),
        (say("residual"), say.quantity(supply.residual or 0.0, "pressure")),
        (say("test-flow"), say.quantity(supply.flow or 0.0, "flow", 3)),
        (say("letter.date"), supply.test_date.isoformat() if supply.test_date else ""),
        (
            say("test.gauge"),
            ""
            if supply.gauge_elevation is None
            else say("test.carried", level=say.quantity(supply.gauge_elevation, "length"), node=supply.node),
        ),
        (
            say("test.rated", pressure=say.quantity(main.rating_pressure, "pressure", 3)),
            strong(say("unknown") if main.rated_flow is None else say.quantity(main.rated_flow, "flow", 3)),
        ),
        (
            say.phrase(main.grade.title),
            (strong(say.phrase(main.grade.label) or say("unknown")), soft(f" {say.citation(main.grade.citation)}")),
        ),
        (
            say("test.drop"),
            (f"{figure(100 * main.drop, 3)} %: ", strong(enough), soft(f" {say.citation(drop.rule.citation)}")),
        ),
    ]
    yield pairs(rows)
    readings = [each for each in test.solution.project.readings or () if each.id in main.reading_flows]
    columns = [
        (say("one.readings"), ""),
        ("Pitot", "pressure"),
        (say("test.diameter"), "bore"),
        (say("test.coefficient"), ""),
        (say("flow"), "flow"),
    ]
    yield table_of(
        say,
        columns,
        (
            [each.id, each.pitot, each.diameter, figure(each.coefficient), main.reading_flows[each.id]]
            for each in readings
        ),
    )
    yield Bullets((say.message(each), soft(f" {say.citation(each.rule.citation)}")) for each in main.advice)
    if demand is None:
        yield Paragraph(soft(say("test.no-demand")))
    if medium in ("screen", "paper"):
        from firecheck.reports.drawings.graphs import supply_graph

        at_demand = (demand.flow, demand.available, demand.spare) if demand else (0.0, None, None)
        curve = main.graph.mains[supply.id]
        rated = (
            (main.rated_flow, main.rating_pressure)
            if main.rated_flow and main.rated_flow <= curve[-1][0] and curve[0][1] == supply.static
            else None
        )
        yield supply_graph(
            f"main-{test.mains.index(main)}",
            say,
            main.graph,
            say("graph.caption", node=supply.node),
            *at_demand,
            rated=rated,
        )


def as_json(test: FlowTest, writer: JsonWriter) -> Json:
    def main(found: MainTest) -> Json:
        supply, demand = found.supply, found.demand
        return {
            "id": supply.id,
            "static": writer.number(supply.static, "pressure"),
            "residual": writer.number(supply.residual, "pressure"),
            "flow": writer.number(supply.flow, "flow"),
            "date": supply.test_date and supply.test_date.isoformat(),
            "readings": [
                {"id": name, "flow": writer.number(flow, "flow")} for name, flow in found.reading_flows.items()
            ],
            "rating_pressure": writer.number(found.rating_pressure, "pressure"),
            "rated_flow": writer.number(found.rated_flow, "flow"),
            "class": found.grade.value,
            "drop": writer.number(found.drop, "number"),
            "enough_drop": {"pass": True, "fail": False}.get(found.enough_drop.verdict),
            "advice": [writer.say.message(each) for each in found.advice],
            "demand": demand
            and {
                "scenario": demand.case,
                "flow": writer.number(demand.flow, "flow"),
                "pressure": writer.number(demand.pressure, "pressure"),
                "available_pressure": writer.number(demand.available, "pressure"),
                "lower_bound": demand.lower_bound,
            },
            "outcome": demand.outcome
            if demand and (demand.outcome == "tank-and-pump" or not demand.lower_bound)
            else None,
        }

    return writer.head(test.solution.name) | {"mains": [*map(main, test.mains)]}
