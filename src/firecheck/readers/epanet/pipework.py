"""Turns EPANET's pipes and valves into ours."""

import math
from collections.abc import Mapping
from dataclasses import replace

from firecheck.models.unit_definitions import GRAVITY
from firecheck.readers.epanet.curves import FlowsAndHeads, loss_curve_from_no_flow
from firecheck.readers.epanet.directions import InpDirections
from firecheck.readers.epanet.links import InpLink
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.units import InpUnits


class InpPipework:
    """Adds them to the network. Where one link becomes two, the added link is named as the node between them."""

    def __init__(
        self,
        network: InpNetwork,
        units: InpUnits,
        curves: Mapping[str, FlowsAndHeads],
        directions: InpDirections,
        *,
        by_darcy: bool,
    ) -> None:
        self.network = network
        self.units = units
        self.curves = curves
        self.directions = directions
        self.by_darcy = by_darcy

    def add(self, link: InpLink) -> None:
        if link.kind == "PBV" and link.state.setting:
            self._check_direction(link)
        forward, backward = (False, False) if link.state.is_closed else self.directions.barred_by_tanks(link)
        if link.kind == "CV" or forward or backward:
            link = self._behind_check_valve(link, reverse=forward)
        if link.kind in ("PIPE", "CV"):
            self._add_pipe(link)
        else:
            self._add_valve(link)

    def _behind_check_valve(self, link: InpLink, *, reverse: bool) -> InpLink:
        between = f"{link.id}:cv"
        self.network.add_node_beside(link.row.place, between, link.start)
        start, end = (between, link.start) if reverse else (link.start, between)
        self.network.add("valves", link.row.place, {"id": between, "from": start, "to": end, "kind": "check"})
        return replace(link, start=between)

    def _add_pipe(self, link: InpLink) -> None:
        row, units = link.row, self.units
        figures = {
            "length": units.written_length(row.number(3)),
            "inside_diameter": units.written(row.number(4) * units.bore, "bore"),
        }
        if self.by_darcy:
            figures["absolute_roughness"] = units.written(row.number(5) * units.roughness, "bore")
        else:
            figures["c"] = f"{row.number(5):.10g}"
        self._add_with_loss(link, link.as_keys() | figures, link.minor_loss)

    def _add_body(self, link: InpLink, keys: Mapping[str, str], minor_loss: float) -> None:
        """A valve as a pipe of no length."""
        figures = {
            "length": self.units.written_length(0),
            "inside_diameter": self.units.written(link.row.number(3) * self.units.bore, "bore"),
        }
        if not self.by_darcy:
            figures["c"] = "120"
        self._add_with_loss(link, {**keys, **figures}, minor_loss)

    def _add_with_loss(self, link: InpLink, keys: Mapping[str, str], minor_loss: float) -> None:
        pipe = {
            **keys,
            "minor_loss": f"{minor_loss:.10g}" if minor_loss else None,
            "closed": "true" if link.state.is_closed else None,
        }
        self.network.add("pipes", link.row.place, pipe)

    def _add_valve(self, link: InpLink) -> None:
        setting = link.state.setting
        if link.kind == "GPV" and not link.state.is_closed:
            self._add_loss_curve(link)
        elif setting is None or (link.kind == "PBV" and setting == 0):
            self.network.warn(link.row, "inp-fixed-valve", name=link.id, kind=link.kind)
            self._add_body(link, link.as_keys(), link.minor_loss)
        elif link.kind == "TCV":
            self._add_body(link, link.as_keys(), setting)  # the setting takes the place of the minor loss
        elif link.kind == "PRV":
            self._add_reducing_valve(link, setting * self.units.pressure)
        elif link.kind == "PBV":
            self._add_breaker(link, setting * self.units.pressure)
        else:
            self.network.refuse(link.row, f"{link.kind} {link.id}")

    def _add_reducing_valve(self, link: InpLink, setting: float) -> None:
        if link.minor_loss:
            between = f"{link.id}:body"
            self.network.add_node_beside(link.row.place, between, link.start)
            self._add_body(link, {"id": between, "from": link.start, "to": between}, link.minor_loss)
            link = replace(link, start=between)
        valve = {**link.as_keys(), "kind": "prv", "setting": self.units.written(setting, "pressure")}
        self.network.add("valves", link.row.place, valve)

    def _add_loss_curve(self, link: InpLink) -> None:
        points = link.row.named(5, self.curves, "[CURVES]")
        losses = [loss for _, loss in points]
        self.network.warn(link.row, "inp-loss-valve" if losses == sorted(losses) else "inp-loss-falls", name=link.id)
        curve = self.units.written_curve(loss_curve_from_no_flow(points))
        self.network.add("valves", link.row.place, {**link.as_keys(), "kind": "loss", "curve": curve})

    def _add_breaker(self, link: InpLink, loss: float) -> None:
        """It loses its setting, up to the flow at which its minor loss is more."""
        units = self.units
        written_loss = units.written(loss, "pressure")
        valve: dict[str, object] = {**link.as_keys(), "kind": "loss"}
        if link.minor_loss and loss > 0:
            area = math.pi / 4 * (link.row.positive(3) * units.bore) ** 2
            flow = area * math.sqrt(2 * GRAVITY * loss / units.weight / link.minor_loss)
            valve["curve"] = [[units.written(point, "flow"), written_loss] for point in (0.0, flow)]
        else:
            valve["loss"] = written_loss
        self.network.add("valves", link.row.place, valve)

    def _check_direction(self, breaker: InpLink) -> None:
        """EPANET keeps its end below its start even if water runs backward, which then gains pressure."""
        is_fed_at_start, is_fed_at_end = (
            self.directions.highest_head(node, apart_from=breaker) > -math.inf for node in (breaker.start, breaker.end)
        )
        if is_fed_at_end and not is_fed_at_start:
            self.network.reject(breaker.row, "inp-breaker-reversed", name=breaker.id)
        else:
            self.network.warn(breaker.row, "inp-breaker", name=breaker.id)
