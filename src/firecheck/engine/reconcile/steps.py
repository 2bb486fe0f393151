"""The steps of the stage, in order. Each takes a Reconciled and returns one, or raises InputError."""

from dataclasses import replace

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.reconcile.bounds import warn_of_overruled_values
from firecheck.engine.reconcile.building import correct_building_size
from firecheck.engine.reconcile.ceilings import correct_ceilings, correct_clearances, measure_along_slopes
from firecheck.engine.reconcile.contradictions import refuse_contradictions
from firecheck.engine.reconcile.devices import name_devices, warn_of_lossless_devices
from firecheck.engine.reconcile.drawn_floors import measure_drawn_floors
from firecheck.engine.reconcile.dry_pipes import correct_dry_pipes
from firecheck.engine.reconcile.inflows import leave_out_inflows
from firecheck.engine.reconcile.open_floors import bound_by_neighbours
from firecheck.engine.reconcile.parts import correct_wholes, derive_use
from firecheck.engine.reconcile.pipes import correct_bores, correct_burial, correct_pipe_lengths, leave_out_closed_pipes
from firecheck.engine.reconcile.pumps import correct_pumps
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.engine.reconcile.risers import part_standpipes
from firecheck.engine.reconcile.second_reading import note_doubted_pipes, warn_of_method
from firecheck.engine.reconcile.site import check_jurisdiction
from firecheck.engine.reconcile.supplies import apply_flow_tests, correct_flow_tests
from firecheck.models.project.project import Project


def _lay_out_network(reconciled: Reconciled) -> Reconciled:
    if reconciled.index.supply_needs:
        return reconciled
    return replace(reconciled, network=Network(reconciled.project))


STEPS = (
    leave_out_closed_pipes,
    apply_flow_tests,
    correct_pipe_lengths,
    measure_drawn_floors,
    refuse_contradictions,
    correct_building_size,
)
"""After these the network is still as typed, but for lengths that its own coordinates refute."""

CROSS_EXAMINATION = (
    check_jurisdiction,
    leave_out_inflows,
    name_devices,
    correct_flow_tests,
    correct_bores,
    correct_burial,
    _lay_out_network,
    bound_by_neighbours,
    part_standpipes,
    correct_dry_pipes,
    correct_ceilings,
    measure_along_slopes,
    correct_clearances,
    correct_wholes,
    derive_use,
    correct_pumps,
    warn_of_overruled_values,
    warn_of_lossless_devices,
    warn_of_method,
    note_doubted_pipes,
)
"""Relations in which neither value can be preferred are not here, but in rules/built_in/consistency.yaml."""


def as_typed(project: Project) -> Reconciled:
    """For `solve`, the audit and exports. Raises InputError where the project's parts cannot all be true."""
    reconciled = Reconciled(project)
    for step in STEPS:
        reconciled = step(reconciled)
    return reconciled


def cross_examined(typed: Reconciled) -> Reconciled:
    reconciled = replace(typed, typed=typed)
    for step in CROSS_EXAMINATION:
        reconciled = step(reconciled)
    return reconciled


def reconcile(project: Project) -> Reconciled:
    """The project as it is judged, with its corrections. Raises InputError."""
    return cross_examined(as_typed(project))
