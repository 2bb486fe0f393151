"""Water that a scenario lets into the network, as EPANET's negative demands do."""

from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.problems import Invalid


def leave_out_inflows(reconciled: Reconciled) -> Reconciled:
    """An inflow has no pressure, reserve or test for a rule to judge, so no verdict may rest on it."""
    scenarios = []
    warnings = []
    for scenario in reconciled.project.scenarios or ():
        inflows = [node for node, flow in scenario.draws.items() if flow < 0]
        if inflows:
            fault = Invalid("inflow-left-out", nodes=", ".join(inflows))
            warnings.append(fault.at(scenario.place("draws"), f"scenarios[{scenario.id}].draws"))
            draws = {node: flow for node, flow in scenario.draws.items() if flow >= 0}
            scenario = scenario.model_copy(update={"draws": draws})
        scenarios.append(scenario)
    if not warnings:
        return reconciled
    return reconciled.with_sections(scenarios=tuple(scenarios)).with_warnings(warnings)
