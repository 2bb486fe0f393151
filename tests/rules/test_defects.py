"""The rules that a report joins into one item."""

from collections import Counter

import pytest

from firecheck.engine.verdicts.built_in import built_in_packs
from firecheck.models.shipped import shipped_text
from firecheck.rules.defects import shared_defect
from firecheck.rules.loader import shipped_ids, shipped_pack

DEFECTS = shipped_text("rules/defects.yaml").values()


def test_each_rule_exists_and_is_in_one_group():
    shipped = set()
    for pack in (*(shipped_pack(name, False) for name in shipped_ids()), *built_in_packs()):
        shipped.update(rule.info.id for rule in pack.rules)
    listed = Counter(rule_id for defect in DEFECTS for rule_id in defect["rules"])
    assert set(listed) - shipped == set()
    assert [rule_id for rule_id, times in listed.items() if times > 1] == []


def test_each_group_has_several_rules_and_a_title_of_its_own():
    """Groups are told apart by their titles, so two with one title would be joined."""
    assert all(len(defect["rules"]) > 1 for defect in DEFECTS)
    titles = [title for defect in DEFECTS for title in (defect["title"]["en"], defect["title"]["es"])]
    assert len(set(titles)) == len(titles)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("amis.pump-head", "nfpa20.pump-head"),
        ("rcdf.fire-reserve", "nfpa14.supply-duration"),
        ("rcdf.pressure-test", "nfpa13.test-duration"),
        ("rcdf.drills", "nom002.drills"),
        ("rcdf.connection-size", "nfpa13.connection-inlet-size"),
    ],
)
def test_rules_that_one_change_mends_are_joined(one, other):
    assert shared_defect(one) is not None
    assert shared_defect(one) == shared_defect(other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("rcdf.hose-length", "amis.hose-length"),  # a least length, and a greatest
        ("rcdf.connection-size", "nfpa13.connection-size"),  # the inlets, and the pipe
        ("rcdf.pressure-test", "amis.pressure-test"),  # a hydrostatic test, and a flow test
        ("rcdf.start-pressure", "nfpa20.start-pressure"),  # too low, and too high
        ("rcdf.hose-min-pressure", "rcdf.hose-max-pressure"),
        ("amis.pump-head", "ntc-pci.pump-flow"),
        ("nfpa20.suction-lift", "nfpa20.suction-pressure"),
    ],
)
def test_rules_that_need_different_mending_stay_apart(one, other):
    assert shared_defect(one) != shared_defect(other)
