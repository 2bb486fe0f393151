"""The brief text of a check: one screen, which loses no failure and ends with the verdict and the next step."""

import json
from functools import cache

import pytest

import firecheck
from builders import EXAMPLES, PROJECTS, covering, example, project, run

ALL_EXAMPLES = [*PROJECTS, "drawn/edificio.yaml", "calculation/memoria.xlsx"]


@cache
def checked(name):
    return firecheck.check(EXAMPLES / name)


def ending(text):
    """The last block, on one line."""
    return " ".join(text.rsplit("\n\n", 1)[1].split())


@pytest.mark.parametrize("name", ALL_EXAMPLES)
def test_each_example_fits_a_screen_and_loses_no_failure(name):
    review = checked(name)
    failing = {finding.rule.id for finding in review.findings if finding.verdict == "fail"}
    required = {finding.rule.id for finding in review.findings if finding.rule.level == "requirement"}
    words = {
        "fails": ("FAILS", "NO CUMPLE"),
        "complies": ("COMPLIES", "CUMPLE"),
        "incomplete": ("INCOMPLETE", "INCOMPLETO"),
    }
    for lang, word, step in zip(("en", "es"), words[review.result], ("Next: ", "Siguiente paso: "), strict=True):
        text = firecheck.render(review, lang=lang, office=EXAMPLES / "office")
        assert len(text.splitlines()) <= 60
        assert ending(text).startswith(f"{word}. ")
        assert ending(text).count(step) == 1
        assert [rule for rule in failing & required if rule not in text] == []


def test_a_defect_under_two_codes_and_for_two_pumps_is_one_item():
    text = " ".join(firecheck.render(checked("lerma.yaml")).split())
    assert text.count("amis.pump-head") == text.count("[amis.pump-head, nfpa20.pump-head]") == 1


def test_another_element_is_named_beside_a_figure_only_if_it_has_that_figure(pack):
    def failures(**areas):
        return firecheck.render(firecheck.check(covering(**areas), packs=pack))

    assert "margin -10 ft² (also b)" in failures(a=140, b=140)
    assert "margin -20 ft² (and 1 more)" in failures(a=150, b=140)


def test_the_next_step_holds_each_remedy_of_its_defect():
    data = example("clinic")
    data["installation"] |= {"test_pressure": "100 psi", "test_duration": "30 min"}
    review = firecheck.check(project(data))
    remedies = {
        finding.rule.fix.en
        for finding in review.findings
        if finding.verdict == "fail" and finding.rule.level == "requirement"
    }
    assert len(remedies) == 2
    assert [remedy for remedy in remedies if remedy not in ending(firecheck.render(review))] == []


def test_failures_are_all_named_even_if_they_overflow_the_screen(write):
    rules = [{"id": f"r{number}", "check": "height", "at_most": "1 m"} for number in range(70)]
    pack = write(json.dumps({"pack": "p", "rules": rules}), "pack.yaml")
    review = firecheck.check(project({"format": 1, "name": "x", "building": {"height": "9 m"}}), packs=[pack])
    text = firecheck.render(review)
    assert all(f"[p.r{number}]" in text for number in range(70))
    assert len(text.splitlines()) < 90


@pytest.mark.parametrize(
    ("rule", "step"),
    [
        ({"check": "height", "at_most": "1 m", "fix": "Lower it."}, "mend failure 1. Lower it."),
        ({"check": "lifts"}, "add the missing data, from building.lifts on"),
        ({"check": "lifts", "stage": "operation"}, "add --stage design"),
        ({"review": "Look.", "declarable": False}, "to the authority"),
        ({"review": "Look.", "party": "architect"}, "signed by: architect"),
        ({"check": "height", "at_most": "9 m"}, "write the report to sign"),
    ],
)
def test_the_next_step(write, rule, step):
    pack = write(json.dumps({"pack": "p", "rules": [{"id": "r", **rule}]}), "pack.yaml")
    review = firecheck.check(project({"format": 1, "name": "x", "building": {"height": "9 m"}}), packs=[pack])
    assert step in ending(firecheck.render(review)).partition("Next: ")[2]


def test_the_command_is_brief_unless_asked_for_more():
    path = EXAMPLES / "calculation" / "memoria.xlsx"
    brief, full = (run("check", path, "--lang", "en", *options).stdout for options in ((), ("--detail", "full")))
    assert ("Hydraulics" in full, "Hoja1!I14" in brief, len(brief) < len(full)) == (True, True, True)
