"""How ill some rows of a calculation fit some pipes. One figure that is plainly wrong counts for about 1.

Only arithmetic is used, so the plan's figures may be numbers or arrays.
"""

from typing import Any

from firecheck.engine.comparison.legs import PipeExtent
from firecheck.rules.audit import audit_rules

_ANOTHER_SIZE = 0.08
"""Bores of one nominal size differ by less than this share."""
_FITTINGS_WEIGHT = 0.3
"""Calculations count them in several ways."""
_IN_ONE_LENGTH = 0.02
_BORE_WEIGHT = 0.45
"""Of that at each end."""


def gap_misfit(theirs: Any, ours: Any, slack: Any) -> Any:
    """Nearly nothing within the slack, and from 0.2 to 1 past it, by how large a share of them the gap is."""
    gap = abs(theirs - ours)
    share = gap / (gap + abs(theirs + ours) / 8 + slack)
    return 0.05 * gap / (gap + slack) + (gap > slack) * (0.2 + 0.8 * share)


def misfit(rows: PipeExtent, length: Any, fittings: Any, rise: Any, first_bore: Any, last_bore: Any) -> Any:
    """`rise` is None where the plan has no elevations."""
    slack = audit_rules().plan_slack
    total = gap_misfit(rows.length, length, slack["length"].of(length))
    total = total + _FITTINGS_WEIGHT * gap_misfit(rows.fittings, fittings, slack["fittings"].of(fittings))
    if not rows.fittings:  # they may be in its length
        as_one_length = _IN_ONE_LENGTH + gap_misfit(
            rows.length, length + fittings, slack["length"].of(length + fittings)
        )
        total = total - (total > as_one_length) * (total - as_one_length)
    if rise is not None:
        total = total + gap_misfit(rows.rise, rise, slack["rise"].least)
    for theirs, ours in ((rows.first_bore, first_bore), (rows.last_bore, last_bore)):
        if theirs:
            total = total + _BORE_WEIGHT * (ours > 0) * gap_misfit(theirs, ours, _ANOTHER_SIZE * theirs)
    return total
