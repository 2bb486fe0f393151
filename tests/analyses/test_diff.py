"""The diff of a resubmittal."""

import copy

import pytest

import firecheck
from builders import EXAMPLES, as_json, covering, example, project


@pytest.mark.parametrize("saved", [False, True])
def test_a_diff_tells_fixed_from_open_from_new_from_gone(pack, write, saved):
    old = covering(mended=140, stays=150, hidden=140, breaks=100, gone=140, fine=90)
    new = covering(mended=120, stays=145, hidden=None, breaks=135, fine=90)
    if saved:
        old = write(firecheck.render(firecheck.check(old, packs=pack), "json", units="metric"), "old.json")
    diff = firecheck.diff(old, new, packs=pack)
    data = as_json(diff)
    subjects = {}
    for outcome in ("fixed", "still_open", "new", "dropped"):
        subjects[outcome] = {finding["subject"] for finding in data[outcome]}
    assert subjects == {"fixed": {"mended"}, "still_open": {"stays", "hidden"}, "new": {"breaks"}, "dropped": {"gone"}}
    edits = {edit["name"]: (edit["old"], edit["new"]) for edit in data["inputs"]}
    assert edits["sprinklers[mended].coverage"] == pytest.approx((140, 120))
    assert len(edits) == (3 if saved else 5)
    assert "found 140 ft²" in firecheck.render(diff, "html")


def test_another_order_or_unit_is_no_change():
    old = example("lerma")
    new = copy.deepcopy(old)
    new["pipes"].reverse()
    new["pipes"][0]["length"] = "2400 cm"
    diff = as_json(firecheck.diff(project(old), project(new)))
    assert (diff["inputs"], diff["fixed"], diff["new"]) == ([], [], [])


def test_a_damaged_result_is_a_clear_error(write):
    with pytest.raises(firecheck.InputError, match="saved result"):
        firecheck.diff(write({"format": 1, "findings": [{}]}, "old.json"), covering(a=1))


def test_a_saved_result_keeps_the_doubt_about_a_clause_number(write):
    old = write(firecheck.render(firecheck.check(EXAMPLES / "aquinate.yaml"), "json"), "old.json")
    diff = firecheck.diff(old, project({"format": 1, "name": "x"}))
    citation = next(change.old.rule.citation for change in diff.changes if change.old.rule.id == "nfpa13.max-coverage")
    assert (citation.basis, citation.clause_basis) == ("secondary", "unverified")
