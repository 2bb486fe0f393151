"""The project as it is solved for a code that prescribes Hazen-Williams."""

from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.friction import HAZEN_WILLIAMS_METHOD
from firecheck.models.project.fluid import Fluid


def by_hazen_williams(reconciled: Reconciled) -> Reconciled | None:
    """None where it is solved so already. The formula is water's, so a lighter fluid earns nothing."""
    project = reconciled.project
    if project.fluid.is_lighter_than_water:
        return reconciled.with_sections(friction=HAZEN_WILLIAMS_METHOD, fluid=Fluid())
    if project.friction != HAZEN_WILLIAMS_METHOD:
        return reconciled.with_sections(friction=HAZEN_WILLIAMS_METHOD)
    return None
