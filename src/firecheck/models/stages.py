"""The stages of a building's life at which a rule is judged, and who answers for a point that cannot be computed."""

from collections.abc import Mapping
from typing import Literal

Stage = Literal["design", "installation", "operation"]
Party = Literal["designer", "architect", "installer", "owner", "authority"]

STAGES: tuple[Stage, ...] = ("design", "installation", "operation")
"""In the order of time."""
PARTIES: tuple[Party, ...] = ("designer", "architect", "installer", "owner", "authority")
SIGNING_PARTIES: tuple[Party, ...] = ("designer", "architect", "installer", "owner")
"""Those who may sign a checklist in a project. The authority speaks through its own file of variances."""
USUAL_PARTY: Mapping[Stage, Party] = {"design": "designer", "installation": "installer", "operation": "owner"}
"""Who answers for a rule that names nobody."""


def is_later(stage: Stage, than: Stage) -> bool:
    return STAGES.index(stage) > STAGES.index(than)
