"""Chooses a standard pump rating, with its head and its motor."""

from collections.abc import Collection, Iterator, Sequence

from firecheck.analyses.fix.candidates import rounded
from firecheck.analyses.fix.trials import Key, Trial
from firecheck.models import catalogue
from firecheck.models.project.pipework import Pump
from firecheck.models.results.fix import PumpChoice

MOST_HEAD = 4.0
"""Times the present head."""
RATINGS_TRIED = 6


def motor_for(power: float) -> float | None:
    return next((each for each in catalogue.MOTORS if each >= power * (1 - 1e-9)), None)


def choice_of(pump: Pump) -> PumpChoice:
    """The motor is for the peak power where that is known, and otherwise only for the rated point."""
    flow, head, efficiency = (
        pump.rated_flow or 0.0,
        pump.rated_pressure or 0.0,
        pump.efficiency or catalogue.USUAL_EFFICIENCY,
    )
    power = flow * head / efficiency
    return PumpChoice(
        pump.id,
        flow,
        head,
        efficiency,
        pump.efficiency is None,
        power,
        pump.driver_power or motor_for(max(power, pump.peak_power or 0)),
    )


def _rerated(trial: Trial, pumps: Sequence[Pump], flow: float, head: float) -> Trial:
    """A curve keeps its shape, and so becomes what the new pump must meet. Settings and powers move with it."""
    updates: dict[str, dict[str, object]] = {}
    rise = 0.0
    for pump in pumps:
        across, up = flow / (pump.rated_flow or flow), head / (pump.rated_pressure or head)
        update: dict[str, object] = {"rated_flow": flow, "rated_pressure": head}
        if pump.curve:
            update["curve"] = tuple((q * across, p * up) for q, p in pump.curve)
        if pump.peak_power:
            update["peak_power"] = rounded(trial, pump.peak_power * across * up, "power", up=True)
        if pump.driver_power:
            update["driver_power"] = max(
                motor_for(pump.driver_power * across * up) or pump.driver_power * across * up, pump.driver_power
            )
        rise = max(rise, (pump.curve[0][1] if pump.curve else pump.rated_pressure or head) * (up - 1))
        updates[pump.id] = update
    for pump in (each for each in trial.project.pumps or () if rise and (each.role == "jockey" or each.id in updates)):
        stated = {key: getattr(pump, key) for key in ("start_pressure", "stop_pressure")}
        updates[pump.id] = updates.get(pump.id, {}) | {
            key: rounded(trial, value + rise, "pressure", up=True) for key, value in stated.items() if value
        }
    return trial.changed("pumps", updates)


def _stations(trial: Trial) -> Iterator[list[Pump]]:
    """Fire pumps of one rating are replaced together."""
    pumps = [
        each for each in trial.project.pumps or () if each.role != "jockey" and each.rated_flow and each.rated_pressure
    ]
    ratings = dict.fromkeys((each.rated_flow, each.rated_pressure) for each in pumps)
    yield from ([each for each in pumps if (each.rated_flow, each.rated_pressure) == rating] for rating in ratings)
    yield from [pumps] * (len(ratings) > 1)


def pump_choices(trial: Trial, targets: Collection[Key], ratings: Sequence[float]) -> list[tuple[list[Key], Trial]]:
    """For each rating, the least head that mends all that it can. Those that mend most with least power lead."""
    found: list[tuple[int, float, int, list[Key], Trial]] = []
    for pumps in _stations(trial):
        now, least = max(each.rated_flow or 0 for each in pumps), max(each.rated_pressure or 0 for each in pumps)
        for flow in [each for each in ratings if each >= now * 0.995][:RATINGS_TRIED]:
            flow = now if flow <= now * 1.005 else flow
            ends = [_rerated(trial, pumps, flow, head) for head in (least, MOST_HEAD * least)]
            mended = [key for key in targets if not ends[1].short([key])]
            low, high, best = least, MOST_HEAD * least, ends[1]
            if not ends[0].short(mended):
                high, best = least, ends[0]
            while mended and (head := _between(trial, low, high)):
                attempt = _rerated(trial, pumps, flow, head)
                low, high, best = (head, high, best) if attempt.short(mended) else (low, head, attempt)
            found += [(-len(mended), flow * high * len(pumps), len(found), mended, best)] * bool(mended)
    return [(mended, best) for *_, mended, best in sorted(found, key=lambda each: each[:3])]


def _between(trial: Trial, low: float, high: float) -> float | None:
    middles = (rounded(trial, (low + high) / 2, "pressure", up=up) for up in (False, True))
    return next((each for each in middles if low * (1 + 1e-9) < each < high * (1 - 1e-9)), None)
