"""Turns EPANET's pumps into ours."""

from collections.abc import Mapping

from firecheck.models.unit_definitions import WATER_WEIGHT
from firecheck.readers.epanet.curves import FlowsAndHeads, constant_power_curve, sampled_pump_curve
from firecheck.readers.epanet.links import InpLink, pump_columns
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.units import InpUnits


def add_pump(link: InpLink, curves: Mapping[str, FlowsAndHeads], units: InpUnits, network: InpNetwork) -> None:
    """One that is closed is a standby, at its full speed."""
    points = _points_of(link, curves, units, network)
    if points is None:
        network.reject(link.row, "inp-pump-curve", name=link.id)
        return
    speed = link.state.setting or 1.0
    at_speed = [(flow * speed, head * speed**2) for flow, head in points]  # the affinity laws
    role = "standby" if link.state.is_closed else "duty"
    network.add("pumps", link.row.place, {**link.as_keys(), "role": role, "curve": units.written_curve(at_speed)})


def _points_of(
    link: InpLink, curves: Mapping[str, FlowsAndHeads], units: InpUnits, network: InpNetwork
) -> FlowsAndHeads | None:
    """A curve prevails over a power."""
    row = link.row
    columns = pump_columns(row)
    if "HEAD" in columns:
        points = row.named(columns["HEAD"], curves, "[CURVES]")
        if len(points) == 1:
            network.warn(row, "inp-doubt-one-point", name=link.id)
        return sampled_pump_curve(points)
    if "POWER" not in columns:
        return None
    network.warn(row, "inp-doubt-power", name=link.id)
    if units.is_metric:
        network.warn(row, "inp-kilowatts", name=link.id)
    power = row.positive(columns["POWER"]) * units.power
    # EPANET takes the head that the power would give to water, whatever the fluid.
    return constant_power_curve(power / WATER_WEIGHT / (units.flow * units.length), metre=1 / units.length)
