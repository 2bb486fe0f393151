"""Works each main's flow test into the figures that the hydraulics take."""

from dataclasses import replace

from firecheck.engine.hydraulics.mains import carried_to_node, flow_of
from firecheck.engine.reconcile.reconciled import Reconciled


def apply_flow_tests(reconciled: Reconciled) -> Reconciled:
    """A main with no `flow` takes that of its readings, and its pressures are carried from the gauge to its node."""
    project = reconciled.project
    if not project.supplies:
        return replace(reconciled, supplies_as_tested=project.supplies)
    as_tested, computed = [], []
    for supply in project.supplies:
        flows = [flow_of(reading) for reading in project.readings or () if reading.supply == supply.id]
        if supply.kind == "main" and supply.flow is None and flows:
            supply = supply.model_copy(update={"flow": sum(flows)})
            computed.append(("supplies", supply.id, "flow"))
        as_tested.append(supply)
    at_nodes = tuple(carried_to_node(supply, project) for supply in as_tested)
    reconciled = replace(reconciled, supplies_as_tested=tuple(as_tested))
    return reconciled.with_sections(supplies=at_nodes).with_derived(computed, "computed")
