"""Variances, the letter, and the diff of a resubmittal."""

import copy
import datetime
import re

import pytest

import firecheck
from builders import EXAMPLES, as_json, example, project

DAY = datetime.date(2026, 3, 4)
GRANT = {
    "rule": "own.cover",
    "subject": "a",
    "value": "140 ft2",
    "reason": "Beam",
    "granted_by": "Office",
    "expires": "2026-03-04",
}


def covering(**areas):
    sprinklers = [{"node": name, "coverage": area} for name, area in areas.items()]
    return project({"format": 1, "name": "x", "units": "us", "sprinklers": sprinklers})


@pytest.fixture
def pack(write):
    return [
        write(
            {"pack": "own", "rules": [{"id": "cover", "for": "sprinklers", "check": "coverage", "at_most": "130 ft2"}]},
            "pack.json",
        )
    ]


@pytest.mark.parametrize(
    ("area", "changes", "state", "result"),
    [
        (140, {}, "applied", "complies"),
        (135, {"value": "13.01 m2"}, "applied", "complies"),
        (140.1, {}, "worsened", "fails"),
        (140, {"limit": "130 ft2"}, "applied", "complies"),
        (140, {"limit": "135 ft2"}, "worsened", "fails"),
        (140, {"expires": "2026-03-03"}, "expired", "fails"),
        (140, {"granted": "2026-03-05", "expires": "2027-01-01"}, "not-yet", "fails"),
        (140, {"value": None}, "no-value", "fails"),
        (140, {"subject": "b"}, "unused", "fails"),
        (140, {"rule": "own.other"}, "no-rule", "fails"),
        (None, {}, "unused", "incomplete"),
    ],
)
def test_a_variance_covers_only_what_was_granted_and_is_always_shown(pack, write, area, changes, state, result):
    review = firecheck.check(
        covering(a=area, b=100), packs=pack, variances=write({"variances": [GRANT | changes]}), date=DAY
    )
    assert (as_json(review)["variances"][0]["state"], review.result) == (state, result)
    assert all(
        "Beam" in firecheck.render(each, format)
        for each in (review, firecheck.Letter(review))
        for format in ("text", "html")
    )


def test_a_failure_under_a_variance_is_still_called_one(pack, write):
    review = firecheck.check(covering(a=140, b=100), packs=pack, variances=write({"variances": [GRANT]}), date=DAY)
    assert [(each.verdict, each.is_open) for each in review.findings] == [("fail", False), ("pass", False)]
    assert "1 requirement is not met, but has a variance" in firecheck.render(review)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ({"variances": [GRANT | {"value": "140"}]}, "unit"),
        ({"variances": [GRANT | {"expires": None}]}, "expires"),
        ({"project": "y", "variances": [GRANT]}, 'granted to "y"'),
        ({"format": 1, "name": "x", "variances": [GRANT]}, "name"),
    ],
)
def test_faults_in_a_file_of_variances(pack, write, content, cause):
    with pytest.raises(firecheck.InputError, match=cause):
        firecheck.check(covering(a=140), packs=pack, variances=write(content), date=DAY)


def test_a_project_cannot_carry_its_own_variances():
    with pytest.raises(firecheck.InputError, match="cannot grant itself"):
        project({"format": 1, "name": "x", "variances": [GRANT]})


def test_the_letter_numbers_each_objection_and_cites_its_clause():
    review = firecheck.check(EXAMPLES / "aquinate.yaml", date=DAY)
    text = firecheck.render(firecheck.Letter(review, "La firma", "PC-12"), lang="es")
    numbers = [int(each) for each in re.findall(r"(?m)^(\d+)\. ", text)]
    assert numbers == list(range(1, len(numbers) + 1))
    flowing = " ".join(text.split())
    wanted = (
        f"las {len(numbers)} observaciones",
        "4 de marzo de 2026",
        "PC-12",
        "Fundamento: NFPA 13 (2010), Tabla 8.6.2.2.1",
    )
    assert [each for each in wanted if each not in flowing] == []


@pytest.mark.parametrize(
    ("codes", "words"), [(None, "No deficiency was found"), ([], "says nothing of its compliance")]
)
def test_a_letter_with_no_objection_says_why(codes, words):
    letter = firecheck.Letter(firecheck.check(EXAMPLES / "clinic.yaml", codes=codes))
    assert words in " ".join(firecheck.render(letter).split())


@pytest.mark.parametrize("saved", [False, True])
def test_a_diff_tells_fixed_from_open_from_new_from_gone(pack, write, saved):
    old = covering(mended=140, stays=150, hidden=140, breaks=100, gone=140, fine=90)
    new = covering(mended=120, stays=145, hidden=None, breaks=135, fine=90)
    old = (
        write(firecheck.render(firecheck.check(old, packs=pack), "json", units="metric"), "old.json") if saved else old
    )
    found = firecheck.diff(old, new, packs=pack)
    data = as_json(found)
    subjects = {key: {each["subject"] for each in data[key]} for key in ("fixed", "still_open", "new", "dropped")}
    assert subjects == {"fixed": {"mended"}, "still_open": {"stays", "hidden"}, "new": {"breaks"}, "dropped": {"gone"}}
    edits = {each["name"]: (each["old"], each["new"]) for each in data["inputs"]}
    assert edits["sprinklers[mended].coverage"] == pytest.approx((140, 120))
    assert len(edits) == (3 if saved else 5)
    assert "found 140 ft²" in firecheck.render(found, "html")


def test_another_order_or_unit_is_no_change():
    old = example("lerma")
    new = copy.deepcopy(old)
    new["pipes"].reverse()
    new["pipes"][0]["length"] = "2400 cm"
    found = as_json(firecheck.diff(project(old), project(new)))
    assert (found["inputs"], found["fixed"], found["new"]) == ([], [], [])


def test_a_damaged_result_is_a_clear_error(write):
    with pytest.raises(firecheck.InputError, match="saved result"):
        firecheck.diff(write({"format": 1, "findings": [{}]}, "old.json"), covering(a=1))


def test_a_saved_result_keeps_the_doubt_about_a_clause_number(write):
    old = write(firecheck.render(firecheck.check(EXAMPLES / "aquinate.yaml"), "json"), "old.json")
    found = firecheck.diff(old, project({"format": 1, "name": "x"}))
    citation = next(each.old.rule.citation for each in found.changes if each.old.rule.id == "nfpa13.max-coverage")
    assert (citation.basis, citation.clause_basis) == ("secondary", "unverified")
