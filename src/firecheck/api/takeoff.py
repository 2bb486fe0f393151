"""`takeoff`: quantities and their cost."""

from firecheck.api.inputs import FilePath, inputs_of, prices_of
from firecheck.models.project.project import Project
from firecheck.models.results.takeoff import Takeoff
from firecheck.rules.loader import select_packs, shipped_pack

SUPPORTS = "nfpa13-2019"
"""The pack whose hanger spacings and spares serve where the project's codes have none."""


def takeoff(project: Project | FilePath, *, prices: FilePath | None = None) -> Takeoff:
    """Quantities by floor, size and material, and with a price list their cost. Raises InputError."""
    from firecheck.analyses.takeoff import takeoff as count

    loaded, chosen = inputs_of(project, None, (), select_packs)
    usual = shipped_pack(SUPPORTS, False)
    return count(
        loaded, next((pack for pack in chosen if pack.family == usual.family), usual), prices_of(prices, loaded)
    )
