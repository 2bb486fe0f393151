"""Solves a case with its feed held at one pressure, whatever its outlets then get."""

from dataclasses import replace
from functools import cached_property

from firecheck.engine.case import Case
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.solver.bracket import Bracket, bracket
from firecheck.engine.results.solution import solution
from firecheck.models.results.solution import Demand


class _HeldLoad(SolvedLoad):
    def __init__(self, solved: SolvedLoad, pressure: float) -> None:
        super().__init__(solved.network, solved.load, solved.running)
        self._pressure = pressure

    @cached_property
    def demand(self) -> Bracket:
        """Fed at `at` alone, at the pressure that is held."""
        network, at = self.network, self.at
        assert at is not None
        circuit = network.circuit(self.running, at)
        feed = frozenset({network.graph.feed})
        head = self._pressure + float(network.elevation_head[at])
        return bracket(network, lambda laws: self._system(circuit, laws, self._draws_past_at, feed).solve(head))

    @cached_property
    def sized(self) -> None:
        """What lies before the feed is not solved."""
        return None


def held_at(case: Case, pressure: float) -> Demand | None:
    """What flows with this pressure at the node where the demand is read."""
    if case.solved is None:
        return None
    held = replace(case, solved=_HeldLoad(case.solved, pressure))
    return solution(case.prepared, [held]).scenarios[0].demand
