"""Joins the steps of a worksheet along pipes in series, as an engineer takes a run of pipe in one row."""

import math
from collections import Counter
from collections.abc import Collection, Sequence

from firecheck.models.results.calculation import PipeFigures, Step


def runs_of(steps: Sequence[Step], kept_nodes: Collection[str], kept_pipes: Collection[str]) -> list[Step]:
    """A run never passes one of the kept nodes, and each of the kept pipes is a run of its own."""
    links_at = Counter(node for step in steps for node in (step.start, step.end))
    runs: list[Step] = []
    for position, step in enumerate(steps):
        before = steps[position - 1]
        is_plain_joint = links_at[step.start] == 2 and not step.added and step.start not in kept_nodes
        is_kept = step.id in kept_pipes or before.id in kept_pipes
        if runs and is_plain_joint and not is_kept and _carries_on(before, step):
            runs[-1] = _joined(runs[-1], step)
        else:
            runs.append(step)
    return runs


def _carries_on(before: Step, step: Step) -> bool:
    """Whether it takes the same flow on from the step before, with the same friction for each length."""
    if before.pipe is None or step.pipe is None or before.end != step.start:
        return False
    if before.pipe.minor_loss or step.pipe.minor_loss:
        return False
    return _make_of(before.pipe) == _make_of(step.pipe) and math.isclose(before.flow, step.flow, rel_tol=1e-6)


def _make_of(pipe: PipeFigures) -> tuple[float | None, ...]:
    roughness = pipe.darcy.absolute_roughness if pipe.darcy else None
    return pipe.size, pipe.bore, pipe.c, roughness, pipe.fittings_allowance or None


def _joined(run: Step, step: Step) -> Step:
    assert run.pipe is not None
    assert step.pipe is not None
    fittings = Counter(dict(run.pipe.fittings)) + Counter(dict(step.pipe.fittings))
    pipe = run.pipe._replace(
        fittings=tuple(fittings.items()),
        length=run.pipe.length + step.pipe.length,
        fittings_length=run.pipe.fittings_length + step.pipe.fittings_length,
        total_length=run.pipe.total_length + step.pipe.total_length,
    )
    return run._replace(
        id=f"{run.id}, {step.id}",
        end=step.end,
        rise=run.rise + step.rise,
        loss=run.loss + step.loss,
        end_pressure=step.end_pressure,
        pipe=pipe,
    )
