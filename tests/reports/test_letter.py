"""The letter to the designer."""

import datetime
import re

import pytest

import firecheck
from builders import EXAMPLES, project

DAY = datetime.date(2026, 3, 4)
LOW = {"format": 1, "name": "x", "units": "us", "building": {"height": 40}}


def test_the_letter_numbers_each_objection_and_cites_its_clause():
    review = firecheck.check(EXAMPLES / "aquinate.yaml", date=DAY)
    text = firecheck.render(firecheck.Letter(review, "La firma", "PC-12"), lang="es")
    numbers = [int(number) for number in re.findall(r"(?m)^(\d+)\. ", text)]
    assert numbers == list(range(1, len(numbers) + 1))
    flowing = " ".join(text.split())
    wanted = (
        f"las {len(numbers)} observaciones",
        "4 de marzo de 2026",
        "PC-12",
        "Fundamento: NFPA 13 (2010), Tabla 8.6.2.2.1",
    )
    assert [phrase for phrase in wanted if phrase not in flowing] == []


@pytest.mark.parametrize(
    ("codes", "words"), [(None, "No deficiency was found"), ([], "says nothing of its compliance")]
)
def test_a_letter_with_no_objection_says_why(codes, words):
    letter = firecheck.Letter(firecheck.check(EXAMPLES / "clinic.yaml", codes=codes))
    assert words in " ".join(firecheck.render(letter).split())


def letter_text(review, **options):
    return " ".join(firecheck.render(firecheck.Letter(review), **options).split())


def town(write, *rules, **keys):
    height = {"id": "height", "check": "height", "at_most": "30 m"}
    return [write({"pack": "town", "title": "Town code", "rules": [height, *rules], **keys}, "town.yaml")]


def test_a_letter_with_no_objection_keeps_the_caveats_of_the_verdict():
    text = letter_text(firecheck.check(EXAMPLES / "clinic.yaml"))
    assert "only on the word of" in text
    assert "rest on unverified sources" in text
    assert "which parts of these codes were not checked" in text


def test_overruled_values_are_grouped_and_hydraulics_that_no_code_judged_are_named(write):
    """One-inch Schedule 40 pipe has a bore of 1.049 in."""
    pipe = {"length": 10, "size": "1 in", "material": "steel-sch40", "inside_diameter": 1.61}
    network = {
        "nodes": [{"id": node, "elevation": 0} for node in "abc"],
        "pipes": [pipe | {"id": "p1", "from": "a", "to": "b"}, pipe | {"id": "p2", "from": "b", "to": "c"}],
        "supplies": [{"id": "main", "node": "a", "kind": "main", "static": 80, "residual": 60, "flow": 500}],
        "sprinklers": [{"node": "c", "k": 5.6}],
    }
    text = letter_text(firecheck.check(project(LOW | network), packs=town(write)))
    assert "Pipe p1, p2: stated 1.61 in, taken as 1.049 in" in text
    assert "Not judged by these codes: the hydraulics of the sprinklers" in text
    assert "Warning: " in text


def test_the_opening_tells_of_a_condition_that_would_fail_and_its_unverified_figure_is_marked(write):
    test = {"id": "test", "stage": "installation", "check": "installation.test_pressure", "at_least": "200 psi"}
    weakly_tested = project(LOW | {"installation": {"test_pressure": 150}})
    text = letter_text(firecheck.check(weakly_tested, packs=town(write, test), stage="design"))
    assert "against Town code. As it stands, it would NOT meet one condition of approval" in text
    assert "No deficiency" not in text
    assert "Town code, no clause number (unverified)" in text
