"""What a main gives, from its flow test."""

from firecheck.engine.hydraulics import physics
from firecheck.models.friction import SUPPLY_AXIS
from firecheck.models.project.equipment import Reading
from firecheck.models.project.pipework import Supply
from firecheck.models.project.project import Project
from firecheck.models.unit_definitions import WATER_WEIGHT


def flow_of(reading: Reading) -> float:
    return physics.pitot_flow(reading.pitot, reading.diameter, reading.coefficient, pumper=reading.pumper)


def pressure_at(main: Supply, flow: float) -> float:
    """On the line through the test of a main that has one."""
    static, residual = main.static or 0.0, main.residual or 0.0
    return static - (static - residual) * SUPPLY_AXIS.position(flow / (main.flow or flow))


def flow_at(main: Supply, pressure: float) -> float | None:
    """On the same line. None where the test moved no needle."""
    static, residual = main.static or 0.0, main.residual or 0.0
    if static <= residual:
        return None
    return (main.flow or 0.0) * SUPPLY_AXIS.flow(max(static - pressure, 0.0) / (static - residual))


def gauge_above_node(main: Supply, project: Project) -> float:
    if main.gauge_elevation is None or not project.nodes:
        return 0.0
    return main.gauge_elevation - next(node.elevation for node in project.nodes if node.id == main.node)


def at_its_node(main: Supply, project: Project) -> Supply:
    head = WATER_WEIGHT * gauge_above_node(main, project)
    stated = {key: getattr(main, key) for key in ("static", "residual")}
    return (
        main.model_copy(update={key: value + head for key, value in stated.items() if value is not None})
        if head
        else main
    )
