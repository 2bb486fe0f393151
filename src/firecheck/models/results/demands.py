"""Which systems the codes demand of a building."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.results.review import Finding, PackInfo
from firecheck.models.results.solution import Need, Solution

SYSTEMS = (
    "sprinklers",
    "hoses",
    "fixed-system",
    "connections",
    "hydrants",
    "extinguishers",
    "detection",
    "alarm",
    "call-points",
    "voice-alarm",
)
Duty = Literal["required", "by-judgement", "unknown", "not-required"]


class SystemDemand(NamedTuple):
    """Whether a pack requires one system of the building."""

    system: str
    duty: Duty
    finding: Finding
    """What the rule that decides it finds in a building that has no such system."""
    pack: str
    needs: tuple[Need, ...]


@dataclass(frozen=True)
class Demands:
    """The systems that the chosen packs require of a building."""

    solution: Solution
    packs: tuple[PackInfo, ...]
    demands: tuple[SystemDemand, ...]
