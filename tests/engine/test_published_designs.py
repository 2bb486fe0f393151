"""The two published designs in examples/. Hydraulic figures are their authors'; the verdicts are model-labelled."""

from functools import cache

import pytest

import firecheck
from builders import EXAMPLES, as_json, findings, verdict


@cache
def review(name):
    return as_json(firecheck.check(EXAMPLES / f"{name}.yaml"))


def demand(name, scenario):
    return next(solved["demand"] for solved in review(name)["scenarios"] if solved["id"] == scenario)


@pytest.mark.parametrize(
    ("floor", "gpm", "psi"),
    [
        ("floor-1", 171.0, 50.983),
        ("floor-2", 112.842, 58.494),
        ("floor-3", 125.196, 61.269),
        ("floor-4", 116.196, 69.392),
    ],
)
def test_aquinate_demand(floor, gpm, psi):
    assert demand("aquinate", floor)["flow"] == pytest.approx(gpm, rel=0.0025)
    assert demand("aquinate", floor)["pressure"] == pytest.approx(psi, rel=0.0025)
    assert demand("aquinate", floor)["lower_bound"]


def test_lerma_ring_and_pump_head():
    """The thesis's friction runs 2 % under the NFPA formula, which is 0.4 % of the head."""
    two_highest = demand("lerma", "two-highest")
    assert two_highest["flow"] == pytest.approx(380)
    assert two_highest["pump_head"] == pytest.approx(6.58, rel=0.005)
    assert two_highest["pipes"]["T-4"]["flow"] == pytest.approx(133.9, rel=0.005)
    assert two_highest["pipes"]["T-13"]["flow"] == pytest.approx(-245.3, rel=0.005)
    assert two_highest["governing"] == "A2"


@pytest.mark.parametrize(
    ("name", "rule", "subject", "expected"),
    [
        ("aquinate", "nsr10.sprinklers-required", None, "pass"),
        ("aquinate", "nfpa13.max-coverage", "1-11", "fail"),
        ("aquinate", "nfpa13.max-coverage", "2-4", "fail"),
        ("aquinate", "nfpa13.max-coverage", "4-1", "fail"),
        ("aquinate", "nfpa13.max-coverage", "1-1", "pass"),
        ("aquinate", "nfpa13.max-coverage", "1-2", "missing"),
        ("aquinate", "nfpa13.supply-pressure", None, "missing"),
        ("aquinate", "nfpa13.supply-duration", None, "fail"),
        ("aquinate", "nfpa20.rated-capacity", "pump", "pass"),
        ("aquinate", "nfpa20.churn-pressure", "pump", "missing"),
        ("lerma", "rcdf.fire-reserve", None, "pass"),
        ("lerma", "rcdf.two-pumps", None, "pass"),
        ("lerma", "rcdf.hose-max-pressure", "A1", "fail"),
        ("lerma", "ntc-pci.pump-flow", None, "fail"),
        ("lerma", "ntc-hid.simultaneous-hoses", None, "fail"),
        ("lerma", "amis.hose-pressure", "A2", "pass"),
        ("lerma", "amis.jockey-flow", "jockey", "pass"),
        ("lerma", "nfpa20.suction-lift", "electric", "fail"),
        ("lerma", "nfpa20.suction-size", "electric", "pass"),
    ],
)
def test_verdicts(name, rule, subject, expected):
    assert verdict(review(name), rule, subject) == expected
    assert review(name)["result"] == "fails"


def test_a_finding_names_its_clause_figures_and_lines():
    (finding,) = findings(review("aquinate"), "nfpa13.max-coverage", "1-11")
    assert (finding["pack"], finding["clause"], finding["unit"]) == ("nfpa13-2010", "Table 8.6.2.2.1", "ft2")
    assert (finding["actual"], finding["required"], finding["margin"]) == pytest.approx((209.12, 130, -79.12))
    lines = (EXAMPLES / "aquinate.yaml").read_text("utf-8").splitlines()
    sources = {cited["name"]: cited["source"] for cited in finding["inputs"]}
    for name, written in (("sprinklers[1-11].coverage", "coverage: 209.12"), ("zones[floor-1].hazard", "ordinary-1")):
        file, line = sources[name].rsplit(":", 1)
        assert file.endswith("aquinate.yaml")
        assert written in lines[int(line) - 1]


def test_a_bound_that_decides_is_the_figure_given():
    (finding,) = findings(review("lerma"), "rcdf.hose-max-pressure", "A1")
    assert finding["actual"] == pytest.approx(7.0 - 0.77, abs=0.002)
    assert finding["actual_range"] == [finding["actual"], None]


def test_a_classification_names_the_item_that_triggered_it():
    by_id = {classification["id"]: classification for classification in review("aquinate")["classifications"]}
    duty = by_id["nsr10.sprinkler_duty"]
    assert (duty["value"], duty["clause"]) == ("required", "J.4.3.4.1(c)")


def test_the_invented_example_complies_with_nothing_undecided():
    assert review("clinic")["result"] == "complies"
    verdicts = {finding["verdict"] for finding in review("clinic")["findings"] if finding["level"] == "requirement"}
    assert verdicts == {"pass", "not_applicable"}
