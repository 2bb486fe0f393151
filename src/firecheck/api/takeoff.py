"""`takeoff`: quantities and their cost."""

from firecheck.analyses.takeoff import takeoff as count_quantities
from firecheck.api.inputs import FilePath, inputs_of, with_warnings_of
from firecheck.api.prices import prices_of
from firecheck.models.project.project import Project
from firecheck.models.results.takeoff import Takeoff
from firecheck.rules.loader import shipped_pack
from firecheck.rules.selection import select_packs

SUPPORTS_PACK = "nfpa13-2019"
"""The pack whose hanger spacings and spares serve where the project's codes have none."""


def takeoff(project: Project | FilePath, *, prices: FilePath | None = None) -> Takeoff:
    """Quantities by floor, size and material, and with a price list their cost. Raises InputError."""
    loaded, chosen_packs = inputs_of(project, None, (), select_packs)
    default_pack = shipped_pack(SUPPORTS_PACK, False)
    same_family = [pack for pack in chosen_packs if pack.family == default_pack.family]
    supports_pack = same_family[0] if same_family else default_pack
    price_list = prices_of(prices, loaded)
    return count_quantities(with_warnings_of(price_list, loaded), supports_pack, price_list)
