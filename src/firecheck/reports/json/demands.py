"""The JSON of which systems each code demands."""

from firecheck.models.results.demands import Demands, SystemDemand
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(demands: Demands, writer: JsonWriter) -> Json:
    return {**writer.head(demands.solution.name), "demands": [_demand(demand, writer) for demand in demands.demands]}


def _demand(demand: SystemDemand, writer: JsonWriter) -> Json:
    return {
        "system": demand.system,
        "duty": demand.duty,
        **writer.rule(demand.finding.rule),
        "pack": demand.pack,
        "needs": [str(need) for need in demand.needs],
    }
