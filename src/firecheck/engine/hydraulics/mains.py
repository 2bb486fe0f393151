"""What a main gives, from its flow test."""

from firecheck.engine.hydraulics import physics
from firecheck.models.friction import SUPPLY_AXIS
from firecheck.models.project.equipment import Reading
from firecheck.models.project.pipework import Supply
from firecheck.models.project.project import Project


def flow_of(reading: Reading) -> float:
    return physics.pitot_flow(reading.pitot, reading.diameter, reading.coefficient, pumper=reading.pumper)


def pressure_at(main: Supply, flow: float) -> float:
    """On the line through the test of a main that has one."""
    static = main.static or 0.0
    residual = main.residual or 0.0
    return static - (static - residual) * SUPPLY_AXIS.position(flow / (main.flow or flow))


def flow_at(main: Supply, pressure: float) -> float | None:
    """On the same line. None where the test moved no needle."""
    static = main.static or 0.0
    residual = main.residual or 0.0
    if static <= residual:
        return None
    return (main.flow or 0.0) * SUPPLY_AXIS.flow(max(static - pressure, 0.0) / (static - residual))


def gauge_above_node(main: Supply, project: Project) -> float:
    """0 where either height is not known. Without the node's, nothing is solved."""
    if main.gauge_elevation is None or not project.nodes:
        return 0.0
    elevation = next(node.elevation for node in project.nodes if node.id == main.node)
    return 0.0 if elevation is None else main.gauge_elevation - elevation


def carried_to_node(main: Supply, project: Project) -> Supply:
    """The main with the pressures of its test carried from the gauge's height to its node's."""
    head = project.fluid.weight * gauge_above_node(main, project)
    if not head:
        return main
    at_node = {}
    if main.static is not None:
        at_node["static"] = main.static + head
    if main.residual is not None:
        at_node["residual"] = main.residual + head
    return main.model_copy(update=at_node)
