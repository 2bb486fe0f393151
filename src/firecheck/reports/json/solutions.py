"""The hydraulic solves and the searches of a project, as JSON."""

from functools import lru_cache

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.results.solution import (
    Correction,
    Default,
    Demand,
    Flows,
    NodeState,
    PipeState,
    Position,
    PumpState,
    ScenarioResult,
    SearchResult,
    Solution,
    Static,
)
from firecheck.reports.json.writer import Json, JsonWriter

_FIELD_KINDS = {
    "pressure": "pressure",
    "discharge": "flow",
    "flow": "flow",
    "velocity": "velocity",
    "friction": "pressure",
    "head": "pressure",
    "suction_pressure": "pressure",
    "water_power": "power",
    "power": "power",
    "npsh_available": "length",
}
"""The kind of quantity in each field of the state of a node, a pipe or a pump."""


def solution_json(solution: Solution, writer: JsonWriter) -> Json:
    return {
        **writer.head(solution.name),
        "scenarios": map(_ScenarioWriter(writer).scenario, solution.scenarios),  # an iterator, for `dumps` to stream
        "static": solution.static and _static(solution.static, writer),
        "defaults": [_default(default) for default in solution.defaults],
        "corrections": [_correction(correction, writer) for correction in solution.corrections],
        "warnings": [writer.problem(warning) for warning in solution.project.origin.warnings],
    }


class _ScenarioWriter:
    def __init__(self, writer: JsonWriter) -> None:
        self.say = writer.say
        self.number = writer.number
        # Most nodes of a large network stand still at a few pressures.
        self._cached_state = lru_cache(1024)(self._state)

    def scenario(self, case: ScenarioResult) -> Json:
        """A designer's scenario lists the whole network, and a pack's load case only what carries water."""
        whole_network = case.pack is None
        return {
            "id": case.id,
            "pack": case.pack,
            "sprinklers": case.sprinklers,
            "hoses": case.hoses,
            "friction": case.friction,
            "fluid": {
                "density": self.number(case.fluid.weight, "fluid_density"),
                "viscosity": self.number(case.fluid.dynamic_viscosity, "viscosity"),
            },
            "demand": case.demand and self._demand(case.demand, whole_network),
            "friction_factors": self._friction_factors(case),
            "operating": case.operating and self._flows(case.operating, whole_network),
            "available_pressure": self.number(case.available_pressure, "pressure"),
            "needs": [str(need) for need in case.needs],
            "notes": [self.say(f"remark.{remark.code}", element=remark.element) for remark in case.remarks],
        }

    def _friction_factors(self, case: ScenarioResult) -> Json | None:
        """Of the pipes that carry water at the demand, where friction is by Darcy-Weisbach."""
        if case.demand is None or case.friction != DARCY_WEISBACH_METHOD:
            return None
        factors = {}
        for step in case.calculation.steps:
            if step.pipe and (darcy := step.pipe.darcy):
                factors[step.id] = {
                    "absolute_roughness": self.number(darcy.absolute_roughness, "bore"),
                    "reynolds": self.number(darcy.reynolds, "number"),
                    "factor": self.number(darcy.friction_factor, "number"),
                }
        return factors

    def _demand(self, demand: Demand, whole_network: bool) -> Json:
        return {
            "at": demand.at,
            "flow": self.number(demand.flow, "flow"),
            "pressure": self.number(demand.pressure, "pressure"),
            "pump_head": self.number(demand.pump_head, "pressure"),
            "governing": demand.governing,
            "lower_bound": demand.lower_bound,
            **self._flows(demand, whole_network),
        }

    def _flows(self, flows: Flows, whole_network: bool) -> Json:
        nodes = flows.nodes.select(flows.nodes if whole_network else flows.nodes.wet)
        pipes = flows.pipes.select(flows.pipes if whole_network else flows.pipes.wet)
        return {
            "flow": self.number(flows.flow, "flow"),
            "nodes": {name: self._cached_state(state) for name, state in nodes.items()},
            "pipes": {name: self._cached_state(state) for name, state in pipes.items()},
            "pumps": {name: self._state(state) for name, state in flows.pumps.items()},
            "residuals": {
                "flow": self.number(flows.mass_residual, "flow"),
                "pressure": self.number(flows.energy_residual, "pressure"),
            },
        }

    def _state(self, state: NodeState | PipeState | PumpState) -> Json:
        return {name: self.number(value, _FIELD_KINDS[name]) for name, value in state._asdict().items()}


def _static(static: Static, writer: JsonWriter) -> Json:
    nodes = {node: {"pressure": writer.number(pressure, "pressure")} for node, pressure in static.pressures.items()}
    return {"lower_bound": static.lower_bound, "needs": [str(need) for need in static.needs], "nodes": nodes}


def _default(default: Default) -> Json:
    return {"list": default.section, "key": default.key or None, "value": default.value, "ids": default.elements}


def _correction(correction: Correction, writer: JsonWriter) -> Json:
    """Yes and no are written 1 and 0, so that these are always numbers."""
    kind = "number" if correction.kind == "flag" else correction.kind
    return {
        "list": correction.section,
        "id": correction.element,
        "key": correction.key,
        "stated": writer.number(correction.stated, kind),
        "measured": writer.number(correction.measured, kind),
        "unit": writer.say.units.label(kind) or None,
        "source": correction.place and str(correction.place),
        "against": correction.against,
    }


def searches_json(solution: Solution, writer: JsonWriter) -> Json:
    return {
        "zones": [_search(search, writer) for search in solution.searches if search.zone],
        "hose_sets": [_search(search, writer) for search in solution.searches if not search.zone],
    }


def _search(search: SearchResult, writer: JsonWriter) -> Json:
    outlets_key = "sprinklers" if search.zone else "hoses"
    return {
        "zone": search.zone,
        "id": search.id,
        "pack": search.pack,
        "positions": search.positions,
        "pruned": search.pruned,
        "area": writer.number(search.area, "area"),
        "density": writer.number(search.density, "density"),
        "worst": _position(search.worst.get("pressure"), outlets_key, writer),
        "worst_margin": _position(search.worst.get("margin"), outlets_key, writer),
        "largest_flow": _position(search.worst.get("flow"), outlets_key, writer),
        "submitted": _position(search.submitted, outlets_key, writer),
        "needs": [str(need) for need in search.needs],
    }


def _position(position: Position | None, outlets_key: str, writer: JsonWriter) -> Json | None:
    if position is None:
        return None
    return {
        "load_case": position.case,
        outlets_key: position.outlets,
        "flow": writer.number(position.flow, "flow"),
        "pressure": writer.number(position.pressure, "pressure"),
        "margin": writer.number(position.spare_pressure, "pressure"),
    }
