"""Chooses a standard pump rating, with its head and its motor."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from firecheck.analyses.fix.candidates import rounded
from firecheck.analyses.fix.trials import FindingKey, Trial
from firecheck.models import catalogue
from firecheck.models.project.pipework import Pump
from firecheck.models.results.fix import PumpChoice

MOST_HEAD = 4.0
"""Times the present head."""
RATINGS_TRIED = 6


class Rerating(NamedTuple):
    """A trial with new pumps, and the targets that it meets."""

    trial: Trial
    met: list[FindingKey]
    water_power: float
    """Of all the new pumps, at their rated point."""


def motor_for(power: float) -> float | None:
    return next((motor for motor in catalogue.MOTORS if motor >= power * (1 - 1e-9)), None)


def choice_of(pump: Pump) -> PumpChoice:
    """The motor is for the peak power where that is known, and otherwise only for the rated point."""
    flow = pump.rated_flow or 0.0
    head = pump.rated_pressure or 0.0
    efficiency = pump.efficiency or catalogue.USUAL_EFFICIENCY
    power = flow * head / efficiency
    return PumpChoice(
        id=pump.id,
        flow=flow,
        head=head,
        efficiency=efficiency,
        assumed=pump.efficiency is None,
        power=power,
        motor=pump.driver_power or motor_for(max(power, pump.peak_power or 0)),
    )


def _rerated(trial: Trial, pumps: Sequence[Pump], flow: float, head: float) -> Trial:
    """A curve keeps its shape, and so becomes what the new pump must meet. Settings and powers move with it."""
    updates: dict[str, dict[str, object]] = {}
    churn_rise = 0.0
    for pump in pumps:
        flow_ratio = flow / (pump.rated_flow or flow)
        head_ratio = head / (pump.rated_pressure or head)
        update: dict[str, object] = {"rated_flow": flow, "rated_pressure": head}
        if pump.curve:
            update["curve"] = tuple((q * flow_ratio, p * head_ratio) for q, p in pump.curve)
        if pump.peak_power:
            update["peak_power"] = rounded(trial, pump.peak_power * flow_ratio * head_ratio, "power", up=True)
        if pump.driver_power:
            power = pump.driver_power * flow_ratio * head_ratio
            update["driver_power"] = max(motor_for(power) or power, pump.driver_power)
        churn = pump.curve[0][1] if pump.curve else pump.rated_pressure or head
        churn_rise = max(churn_rise, churn * (head_ratio - 1))
        updates[pump.id] = update
    if churn_rise:
        for pump in trial.project.pumps or ():
            if pump.role == "jockey" or pump.id in updates:
                updates.setdefault(pump.id, {}).update(_raised_settings(trial, pump, churn_rise))
    return trial.changed("pumps", updates)


def _raised_settings(trial: Trial, pump: Pump, rise: float) -> dict[str, float]:
    settings: dict[str, float] = {}
    for key in ("start_pressure", "stop_pressure"):
        if pressure := getattr(pump, key):
            settings[key] = rounded(trial, pressure + rise, "pressure", up=True)
    return settings


def _pump_groups(trial: Trial) -> Iterator[list[Pump]]:
    """Fire pumps of one rating are replaced together. Where there are several ratings, all together come last."""
    fire_pumps: list[Pump] = []
    by_rating: dict[tuple[float, float], list[Pump]] = {}
    for pump in trial.project.pumps or ():
        if pump.role != "jockey" and pump.rated_flow and pump.rated_pressure:
            fire_pumps.append(pump)
            by_rating.setdefault((pump.rated_flow, pump.rated_pressure), []).append(pump)
    yield from by_rating.values()
    if len(by_rating) > 1:
        yield fire_pumps


def reratings(trial: Trial, targets: Collection[FindingKey], ratings: Sequence[float]) -> list[Rerating]:
    """One for each rating that meets a target. Those that meet most with least power lead."""
    useful: list[Rerating] = []
    for pumps in _pump_groups(trial):
        present_flow = max(pump.rated_flow or 0 for pump in pumps)
        large_enough = [rating for rating in ratings if rating >= present_flow * 0.995]
        for rating in large_enough[:RATINGS_TRIED]:
            flow = present_flow if rating <= present_flow * 1.005 else rating
            rerating = _with_least_head(trial, pumps, flow, targets)
            if rerating.met:
                useful.append(rerating)
    return sorted(useful, key=lambda rerating: (-len(rerating.met), rerating.water_power))


def _with_least_head(trial: Trial, pumps: Sequence[Pump], flow: float, targets: Collection[FindingKey]) -> Rerating:
    """By bisection, the least head that meets all the targets that the greatest head does."""
    low = max(pump.rated_pressure or 0 for pump in pumps)
    high = MOST_HEAD * low
    at_present_head = _rerated(trial, pumps, flow, low)
    best = _rerated(trial, pumps, flow, high)
    met = [key for key in targets if best.meets([key])]
    if at_present_head.meets(met):
        high, best = low, at_present_head
    while head := _head_between(trial, low, high):
        attempt = _rerated(trial, pumps, flow, head)
        if attempt.meets(met):
            high, best = head, attempt
        else:
            low = head
    return Rerating(best, met, water_power=flow * high * len(pumps))


def _head_between(trial: Trial, low: float, high: float) -> float | None:
    """A round figure near the middle, or None if there is none left between the two."""
    for up in (False, True):
        head = rounded(trial, (low + high) / 2, "pressure", up=up)
        if low * (1 + 1e-9) < head < high * (1 - 1e-9):
            return head
    return None
