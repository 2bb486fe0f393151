"""Both solvers follow the law that the network is given, and a main stays on its own curve."""

import pytest

from builders import close, hose, main, network, pipe, project
from firecheck.engine.hydraulics.draws import Load
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.search.worst import OutletSearch
from firecheck.models.friction import FrictionLaw
from firecheck.models.unit_definitions import FOOT, GPM, PSI


class SquareLaw(FrictionLaw):
    """Invented: every pipe loses 0.1 psi/ft at 100 gpm."""

    flow_exponent = 2.0

    def resistance(self, length, bore, roughness):
        return 0.1 * PSI * (length / FOOT) / (100 * GPM) ** 2


@pytest.fixture
def ring():
    """Of 300 gpm, 200 take the 100 ft pipe and 100 the 400 ft one, and either loses 40 psi."""
    pipes = [pipe("a", "b", 100), pipe("a", "b", 400, id="long")]
    data = network(pipes=pipes, hoses=[hose("b", 300, 50)], supplies=[main("a", 120, 100, 600)])
    return Network(project(data), SquareLaw())


def test_a_ring_on_a_main(ring):
    solved = SolvedLoad(ring, Load(hoses=((ring.index["b"], 300 * GPM, 50 * PSI),)))
    assert solved.demand_pressure[0] / PSI == close(90)
    assert (solved.demand_state.flow[:2] / GPM).tolist() == close([200, 100])
    assert solved.available_pressure[0] / PSI == close(120 - 20 * 0.5**1.85)


def test_the_search(ring):
    hoses = [(ring.index[node], 300 * GPM, 50 * PSI) for node in ("a", "b")]
    heads, _ = OutletSearch(ring, Load(), hoses, hoses=True).screen([(0,), (1,)], lambda done, total: None)
    assert (heads / PSI).tolist() == close([50, 90], rel=1e-4)
