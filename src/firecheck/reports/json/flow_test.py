"""The JSON of a hydrant flow test."""

from firecheck.models.results.flow_test import FlowTest, MainDemand, MainTest
from firecheck.reports.content.flow_test import is_outcome_certain
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(test: FlowTest, writer: JsonWriter) -> Json:
    return {**writer.head(test.solution.name), "mains": [_main(main, writer) for main in test.mains]}


def _main(main: MainTest, writer: JsonWriter) -> Json:
    supply, demand = main.supply, main.demand
    return {
        "id": supply.id,
        "static": writer.number(supply.static, "pressure"),
        "residual": writer.number(supply.residual, "pressure"),
        "flow": writer.number(supply.flow, "flow"),
        "date": supply.test_date and supply.test_date.isoformat(),
        "readings": [{"id": name, "flow": writer.number(flow, "flow")} for name, flow in main.reading_flows.items()],
        "rating_pressure": writer.number(main.rating_pressure, "pressure"),
        "rated_flow": writer.number(main.rated_flow, "flow"),
        "class": main.grade.value,
        "drop": writer.number(main.drop, "number"),
        "enough_drop": {"pass": True, "fail": False}.get(main.enough_drop.verdict),
        "advice": [writer.say.message(finding) for finding in main.advice],
        "demand": demand and _demand(demand, writer),
        "outcome": demand.outcome if demand and is_outcome_certain(demand) else None,
    }


def _demand(demand: MainDemand, writer: JsonWriter) -> Json:
    return {
        "scenario": demand.case,
        "flow": writer.number(demand.flow, "flow"),
        "pressure": writer.number(demand.pressure, "pressure"),
        "available_pressure": writer.number(demand.available, "pressure"),
        "lower_bound": demand.lower_bound,
    }
