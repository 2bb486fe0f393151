"""`flow-test`: what a hydrant test shows."""

from firecheck.api.inputs import FilePath, inputs_of
from firecheck.models.project.project import Project
from firecheck.models.results.flow_test import FlowTest
from firecheck.rules.loader import select_packs, shipped_pack

FLOW_TESTS = "nfpa291-2019"


def flow_test(project: Project | FilePath) -> FlowTest:
    """What the flow test of each main shows, and whether it serves the project's demand. Raises InputError."""
    from firecheck.analyses.flow_test import rate_mains

    loaded, chosen = inputs_of(project, None, (), select_packs)
    practice = shipped_pack(FLOW_TESTS, False)
    return rate_mains(loaded, [*(pack for pack in chosen if pack.info.id != FLOW_TESTS), practice], practice)
