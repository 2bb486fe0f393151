"""The steps of the stage, in order. Each takes a Reconciled and returns one, or raises InputError."""

from firecheck.engine.reconcile.building import correct_building_size
from firecheck.engine.reconcile.contradictions import refuse_contradictions
from firecheck.engine.reconcile.drawn_floors import measure_drawn_floors
from firecheck.engine.reconcile.pipes import correct_pipe_lengths, leave_out_closed_pipes
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.engine.reconcile.supplies import apply_flow_tests
from firecheck.models.project.project import Project

STEPS = (
    leave_out_closed_pipes,
    apply_flow_tests,
    correct_pipe_lengths,
    measure_drawn_floors,
    refuse_contradictions,
    correct_building_size,
)


def reconcile(project: Project) -> Reconciled:
    """The corrected project, with its corrections. Raises InputError where its parts cannot all be true."""
    reconciled = Reconciled(project)
    for step in STEPS:
        reconciled = step(reconciled)
    return reconciled
