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
    low = -math.inf
    high = math.inf
    boost = guess
    balance: Balance | None = None
    previous: tuple[float, float] | None = None
    for _ in range(300):
        balance = system.solve(boost, balance)
        spare = float(np.min(balance.pressures - minimum)) + slack
        tolerance = _TOLERANCE + 1e-12 * abs(boost)
        cannot_go_lower = boost - low <= tolerance or boost <= -_FARTHEST
        if abs(spare) <= tolerance or (spare > 0 and cannot_go_lower):
            return balance
        if spare < 0 and boost >= _FARTHEST:
            raise Undeliverable
        if spare < 0:
            low = boost
        else:
            high = boost

        step = _secant_step(boost, spare, previous, tolerance)
        previous = boost, spare
        longest_step = 10 * (abs(boost - guess) + abs(spare)) + 1e6
        boost = _within(boost + _within(step, longest_step), _FARTHEST)
        if not low < boost < high:
            boost = high if high - low <= tolerance else (low + high) / 2
    raise NotConverged


def _secant_step(boost: float, spare: float, previous: tuple[float, float] | None, tolerance: float) -> float:
    """The change of boost that should leave nothing to spare. Where the last gained nothing, a longer stride."""
    if previous is None:
        return -spare
    previous_boost, previous_spare = previous
    moved = boost - previous_boost
    gained = spare - previous_spare
    is_level = abs(gained) <= tolerance / 10 or gained * moved <= 0
    if is_level:
        return math.copysign(max(10 * abs(moved), 1e4), -spare)
    return -spare * moved / gained


def _within(head: float, limit: float) -> float:
    return min(max(head, -limit), limit)
