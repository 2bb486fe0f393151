"""Darcy-Weisbach: a pipe loses a head of f (L / d) v² / 2g. The friction factor f follows the Reynolds number."""

import math
from dataclasses import dataclass

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.models.project.fluid import Fluid
from firecheck.models.unit_definitions import GRAVITY

LAMINAR_BELOW = 2000.0
TURBULENT_ABOVE = 4000.0
_LEAST_REYNOLDS = 1e-6
"""Laminar loss is in proportion to the flow, so any slower flow loses in the same proportion as this."""


def friction_factor(reynolds: Floats, relative_roughness: Floats) -> tuple[Floats, Floats]:
    """f, and the power of the Reynolds number by which it changes there.

    It is 64 / Re in laminar flow and Swamee and Jain's in turbulent flow. Between them runs the cubic that meets both
    in value and in slope.
    """
    factor, power = _swamee_jain(np.maximum(reynolds, TURBULENT_ABOVE), relative_roughness)
    slow = reynolds < TURBULENT_ABOVE
    if slow.any():
        factor[slow], power[slow] = _below_turbulent(reynolds[slow], factor[slow], power[slow])
    return factor, power


def _swamee_jain(reynolds: Floats, relative_roughness: Floats) -> tuple[Floats, Floats]:
    viscous = 5.74 / reynolds**0.9
    total = relative_roughness / 3.7 + viscous
    logarithm = np.log(total)
    return (math.log(10) / 2 / logarithm) ** 2, 1.8 * viscous / (total * logarithm)


def _below_turbulent(reynolds: Floats, end: Floats, end_power: Floats) -> tuple[Floats, Floats]:
    """`end` is the factor where turbulent flow begins. Slopes are taken across the whole transition."""
    width = TURBULENT_ABOVE - LAMINAR_BELOW
    start = 64 / LAMINAR_BELOW
    start_slope = -start * width / LAMINAR_BELOW
    end_slope = end_power * end * width / TURBULENT_ABOVE
    square = 3 * (end - start) - 2 * start_slope - end_slope
    cube = start_slope + end_slope - 2 * (end - start)
    across = np.maximum(reynolds - LAMINAR_BELOW, 0.0) / width
    factor = start + across * (start_slope + across * (square + across * cube))
    slope = start_slope + across * (2 * square + across * 3 * cube)
    is_laminar = reynolds <= LAMINAR_BELOW
    return np.where(is_laminar, 64 / reynolds, factor), np.where(is_laminar, -1.0, slope / factor * reynolds / width)


def roughness_for(factor: float, reynolds: float, bore: float) -> float:
    """The absolute roughness that gives this factor in turbulent flow; 0 if even a smooth pipe has more."""
    return float(max(3.7 * bore * (10 ** (-0.5 / math.sqrt(factor)) - 5.74 / reynolds**0.9), 0.0))


def resistance(length: Floats, bore: Floats, fluid: Fluid) -> Floats:
    """R in loss = f R Q²."""
    return length / bore * fluid.weight / (2 * GRAVITY) / (math.pi / 4 * bore**2) ** 2


@dataclass(frozen=True)
class Walls:
    """What sets the friction factor in each of some pipes."""

    reynolds_per_flow: Floats
    relative_roughness: Floats

    @classmethod
    def of(cls, bore: Floats, roughness: Floats, fluid: Fluid) -> "Walls":
        return cls(4 / (math.pi * bore * fluid.kinematic_viscosity), roughness / bore)

    def taking(self, pipes: Indices) -> "Walls":
        return Walls(self.reynolds_per_flow[pipes], self.relative_roughness[pipes])

    def reynolds(self, flow: Floats) -> Floats:
        return np.maximum(np.abs(flow) * self.reynolds_per_flow, _LEAST_REYNOLDS)

    def factor(self, flow: Floats) -> Floats:
        factor, _ = friction_factor(self.reynolds(flow), self.relative_roughness)
        return factor

    def loss_per_flow(self, resistance: Floats, flow: Floats) -> tuple[Floats, Floats]:
        """Each pipe's loss over its flow, and the power of the flow by which the loss grows there."""
        reynolds = self.reynolds(flow)
        factor, power = friction_factor(reynolds, self.relative_roughness)
        return resistance * factor * reynolds / self.reynolds_per_flow, 2 + power
