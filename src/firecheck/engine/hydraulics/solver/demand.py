"""The least added head at which every outlet gets its minimum pressure."""

import math

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.solver.newton import Balance, NotConverged, System, Undeliverable

_FARTHEST = 1e9  # Pa
_TOLERANCE = 1e-5


def least_boost(system: System, minimum: Floats, guess: float) -> Balance:
    """The system with its boosted links raised just enough. Raises Undeliverable if no boost will do.

    The spare pressure of the worst outlet never falls as the boost rises, so a secant search inside a bracket finds
    it whichever outlet governs. It can be level, though, behind a reducing valve.
    """
    # A valve set at exactly an outlet's minimum satisfies it over a whole range; aim just under, to find the start.
    slack = 2 * _TOLERANCE if system.regulates else 0.0
    low, high = -math.inf, math.inf
    boost, balance = guess, None
    previous: tuple[float, float] | None = None
    for _ in range(300):
        balance = system.solve(boost, balance)
        spare = float(np.min(balance.pressures - minimum)) + slack
        tolerance = _TOLERANCE + 1e-12 * abs(boost)
        if abs(spare) <= tolerance or (spare > 0 and (boost - low <= tolerance or boost <= -_FARTHEST)):
            return balance
        if spare < 0 and boost >= _FARTHEST:
            raise Undeliverable
        low, high = (boost, high) if spare < 0 else (low, boost)

        step = -spare
        if previous:
            moved, gained = boost - previous[0], spare - previous[1]
            level = abs(gained) <= tolerance / 10 or gained * moved <= 0
            step = math.copysign(max(10 * abs(moved), 1e4), -spare) if level else -spare * moved / gained
        previous = boost, spare
        reach = 10 * (abs(boost - guess) + abs(spare)) + 1e6
        boost = min(max(boost + min(max(step, -reach), reach), -_FARTHEST), _FARTHEST)
        if not low < boost < high:
            boost = high if high - low <= tolerance else (low + high) / 2
    raise NotConverged
