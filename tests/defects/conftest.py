"""Most defects leave the drawing and the piping alone, so the slowest work on those is kept from check to check.

Each result is filed under all that it was worked out from. Every rule is still judged afresh in every check.
"""

import copy
import pickle
from functools import cache

import pytest

from firecheck.engine.geometry.distances import Distances
from firecheck.engine.geometry.plan import Plan
from firecheck.engine.search import hose_sets

REACHES = {}
HOSE_SETS = {}
kept_plan = cache(Plan)
measure_reach = Distances._reach
search_hose_sets = hose_sets._grown_singly


def kept_reach(distances, plan, points, on_foot):
    key = plan, points.tobytes(), on_foot
    if key not in REACHES:
        REACHES[key] = measure_reach(distances, plan, points, on_foot)
    return REACHES[key]


def kept_hose_sets(network, draws, count, progress):
    """The search is given no project, so it fails if it ever comes to read more than is in the key."""
    piping = copy.copy(network)
    del piping.project
    piping._circuits = {}
    key = pickle.dumps((piping, draws, count))
    if key not in HOSE_SETS:
        HOSE_SETS[key] = search_hose_sets(piping, draws, count, progress)
    return HOSE_SETS[key]


@pytest.fixture(autouse=True)
def _keep_slow_work(monkeypatch):
    monkeypatch.setattr("firecheck.engine.geometry.survey.Plan", kept_plan)
    monkeypatch.setattr(Distances, "_reach", kept_reach)
    monkeypatch.setattr(hose_sets, "_grown_singly", kept_hose_sets)
