"""One signature closes the ticked points of its own party, and no others."""

import pytest

import firecheck
from builders import project

PACK = """
pack: p
rules:
  - {id: floors, check: floors, at_most: 3}
  - {id: paint, for: pumps, review: Paint it red}
  - {id: signs, review: Hang the signs}
  - {id: drills, stage: operation, review: Hold drills}
  - {id: approval, party: authority, when: floors > 1, review: Have it approved}
"""
PUMPS = [{"id": name, "from": "a", "to": "b", "role": "duty"} for name in ("x", "y")]
SIGNED = {"by": "A. Ruiz", "date": "2026-03-04", "reference": "PCI-02"}
DESIGNER = {"party": "designer", **SIGNED}
OWNER = {"party": "owner", **SIGNED, "by": "B. Soto"}


def tick(rule, party="designer", confirmed=True, **keys):
    return {"party": party, "rule": f"p.{rule}", "confirmed": confirmed, **keys}


@pytest.fixture
def check(write):
    def check(checklist, signatures, floors=1, **keys):
        data = {"format": 1, "name": "x", "building": {"floors": floors}, "pumps": PUMPS, **keys}
        data |= {"checklist": checklist, "signatures": signatures}
        return firecheck.check(project(data), packs=[write(PACK, "p.yaml")])

    return check


def closed(review):
    return [(finding.rule.id, finding.subject, finding.declared.by) for finding in review.findings if finding.declared]


def notes(review):
    return [warning.code for warning in review.solution.project.origin.warnings]


def test_each_signature_closes_the_ticks_of_its_party(check):
    review = check([tick("paint"), tick("signs"), tick("drills", "owner")], [DESIGNER, OWNER])
    assert (review.result, notes(review)) == ("complies", [])
    assert closed(review) == [
        ("p.paint", "x", "A. Ruiz"),
        ("p.paint", "y", "A. Ruiz"),
        ("p.signs", "building", "A. Ruiz"),
        ("p.drills", "building", "B. Soto"),
    ]


@pytest.mark.parametrize(
    ("checklist", "signatures", "expected"),
    [
        ([tick("signs", confirmed=None)], [{"party": "designer"}], []),
        ([tick("signs", confirmed=None)], [DESIGNER], []),
        ([tick("signs")], [], ["checklist-unsigned"]),
        ([tick("signs")], [OWNER], ["checklist-unsigned"]),
        ([tick("signs")], [DESIGNER | {"date": None}], ["signature-lacks-date", "checklist-unsigned"]),
        ([tick("signs", "owner")], [DESIGNER, OWNER], ["checklist-for-designer"]),
        ([tick("approval")], [DESIGNER], ["checklist-for-authority"]),
        (
            [tick("approval", "authority")],
            [{"party": "authority", **SIGNED}],
            ["signature-of-authority", "checklist-for-authority"],
        ),
        ([tick("sings")], [DESIGNER], ["checklist-no-rule"]),
        ([tick("signs", confirmed=False)], [DESIGNER], ["checklist-denied"]),
        ([tick("paint"), tick("paint", confirmed=False, subject="z")], [DESIGNER], ["checklist-denied"]),
        ([tick("floors", confirmed=False)], [DESIGNER], ["checklist-denied-not-open"]),
    ],
)
def test_what_closes_nothing_and_the_note_on_it(check, checklist, signatures, expected):
    review = check(checklist, signatures, floors=2)
    assert (closed(review), notes(review)) == ([], expected)
    for warning in review.solution.project.origin.warnings:
        assert warning.describe("en") != warning.describe("es")


def test_a_no_stands_over_a_tick_and_over_a_declaration(check):
    checklist = [tick("paint"), tick("paint", confirmed=False, subject="y"), tick("signs", confirmed=False)]
    review = check(checklist, [DESIGNER], declarations=[{"rule": "p.signs", **SIGNED}])
    assert closed(review) == [("p.paint", "x", "A. Ruiz")]
    assert [idle.reason for idle in review.idle_declarations] == ["denied"]
    assert 'Answered "no"' in " ".join(firecheck.render(review, detail="full").split())


def test_a_tick_does_not_close_a_failure(check):
    review = check([tick("floors")], [DESIGNER], floors=5)
    assert review.result == "fails"
    assert [idle.reason for idle in review.idle_declarations] == ["not-declarable"]


def test_of_two_signatures_the_later_counts(check):
    review = check([tick("signs")], [DESIGNER | {"by": "C. Paz", "date": "2026-05-01"}, DESIGNER])
    assert (closed(review), notes(review)) == ([("p.signs", "building", "C. Paz")], ["signature-twice"])


def test_a_signature_of_a_day_to_come_is_noted(check):
    assert notes(check([tick("signs")], [DESIGNER | {"date": "2099-01-01"}])) == ["signature-in-future"]


def test_answers_can_tick_and_sign(write, tmp_path):
    source = write("format: 1\nname: x\nbuilding: {floors: 1}\nchecklist:\n  - {party: designer, rule: p.signs}\n")
    answers = {f"signatures[designer].{key}": value for key, value in SIGNED.items()}
    firecheck.complete(source, tmp_path / "signed.yaml", answers=answers | {"checklist[p.signs].confirmed": "sí"})
    review = firecheck.check(tmp_path / "signed.yaml", packs=[write(PACK, "p.yaml")])
    assert closed(review) == [("p.signs", "building", "A. Ruiz")]
