"""A reviewer's variances."""

import datetime

import pytest

import firecheck
from builders import as_json, covering, project

DAY = datetime.date(2026, 3, 4)
GRANT = {
    "rule": "own.cover",
    "subject": "a",
    "value": "140 ft2",
    "reason": "Beam",
    "granted_by": "Office",
    "expires": "2026-03-04",
}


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
    for document in (review, firecheck.Letter(review)):
        for format in ("text", "html"):
            assert "Beam" in firecheck.render(document, format)


def test_a_failure_under_a_variance_is_still_called_one(pack, write):
    review = firecheck.check(covering(a=140, b=100), packs=pack, variances=write({"variances": [GRANT]}), date=DAY)
    assert [(finding.verdict, finding.is_open) for finding in review.findings] == [("fail", False), ("pass", False)]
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
