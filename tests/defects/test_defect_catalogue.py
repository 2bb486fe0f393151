"""No defect of the catalogue complies, even with every declarable item declared.

`catalogue/NAME.yaml` holds the `defects` of `examples/NAME.yaml`. Each has a `name`, a `why` and its `edits`, which
defect_edits.py describes. It may also have:

- `variant`: the sound redesign, among the file's `variants`, that it starts from;
- `refused`: the code of the problem for which the project may be refused as bad input. Any other refusal is an error.

To see what stops each defect: PYTHONPATH=tests/support python tests/defects/test_defect_catalogue.py clinic [DEFECT...]
"""

import sys
from functools import cache
from pathlib import Path

import pytest
import yaml

import firecheck
from builders import example, project
from defect_edits import BadEdit, edited

pytestmark = pytest.mark.slow

CATALOGUE = {}
for path in sorted((Path(__file__).parent / "catalogue").glob("*.yaml")):
    CATALOGUE[path.stem] = yaml.safe_load(path.read_text("utf-8"))

DEFECTS = []
VARIANTS = []
for example_name, listing in CATALOGUE.items():
    for entry in listing["defects"]:
        DEFECTS.append(pytest.param(example_name, entry, id=f"{example_name}-{entry['name']}"))
    for variant_name in listing.get("variants", {}):
        VARIANTS.append((example_name, variant_name))


@cache
def sound_design(name, variant=None):
    """Shared between tests, so change only a copy."""
    if variant is None:
        return example(name)
    return edited(sound_design(name), CATALOGUE[name]["variants"][variant])


def with_defect(name, defect):
    return edited(sound_design(name, defect.get("variant")), defect["edits"])


def open_items(review):
    """The rules that a declaration could still close."""
    return {finding.rule.id for finding in review.findings if finding.rule.declarable and finding.is_open}


@cache
def open_in_the_example(name):
    return open_items(firecheck.check(project(sound_design(name))))


def check_with_all_declared(name, data):
    """What the example itself leaves open is declared from the start, which spares most designs a second check."""
    rules = open_in_the_example(name)
    while True:
        declarations = list(data.get("declarations", []))
        for rule in sorted(rules):
            declarations.append({"rule": rule, "by": "The designer", "date": "2026-03-02", "reference": "Drawing 1"})
        review = firecheck.check(project(data | {"declarations": declarations}))
        if open_items(review) <= rules:
            return review
        rules = rules | open_items(review)


def open_requirements(review):
    lines = set()
    for finding in review.findings:
        if finding.is_open and finding.rule.level == "requirement":
            lines.add(f"{finding.verdict} {finding.rule.id}")
    return sorted(lines)


@pytest.mark.parametrize(("name", "defect"), DEFECTS)
def test_a_defect_does_not_comply(name, defect):
    data = with_defect(name, defect)
    try:
        review = check_with_all_declared(name, data)
    except firecheck.InputError as error:
        if {problem.code for problem in error.problems} != {defect.get("refused")}:
            raise
        return
    assert review.result != "complies", defect["why"]


@pytest.mark.parametrize("name", CATALOGUE)
def test_declaring_everything_is_enough_for_a_sound_example(name):
    review = check_with_all_declared(name, sound_design(name) | {"declarations": []})
    assert review.result == "complies", open_requirements(review)


@pytest.mark.parametrize(("name", "variant"), VARIANTS)
def test_a_variant_complies_until_a_defect_is_put_in(name, variant):
    review = check_with_all_declared(name, sound_design(name, variant))
    assert review.result == "complies", open_requirements(review)


def test_the_catalogue_is_large_and_well_formed():
    assert len(DEFECTS) >= 170
    for listing in CATALOGUE.values():
        names = [defect["name"] for defect in listing["defects"]]
        assert len(set(names)) == len(names)
        for defect in listing["defects"]:
            assert set(defect) - {"variant", "refused"} == {"name", "why", "edits"}, defect["name"]


@pytest.mark.parametrize(
    "edit",
    [
        {"in": "building", "set": {"floors": 2, "height": 9}},
        {"in": "building", "delete": ["hieght"]},
        {"in": "building", "sett": {"height": 9}},
        {"in": "pumps", "only": ["main", "mian"], "set": {"listed": False}},
        {"in": "pumps", "only": ["main"], "remove": ["jockey"]},
        {"in": "pumps", "remove": ["mian"]},
        {"in": "pumps", "add": []},
        {"in": "hoses", "set": {"flow": 100}},
    ],
)
def test_an_edit_that_misses_is_an_error(edit):
    with pytest.raises(BadEdit):
        edited(sound_design("clinic"), [edit])


def print_outcomes(name, defect_names):
    for defect in CATALOGUE[name]["defects"]:
        if defect_names and defect["name"] not in defect_names:
            continue
        try:
            review = check_with_all_declared(name, with_defect(name, defect))
        except firecheck.InputError as error:
            codes = sorted({problem.code for problem in error.problems})
            print(f"{defect['name']}: refused: {', '.join(codes)}")
        else:
            print(f"{defect['name']}: {review.result}: {', '.join(open_requirements(review))}")


if __name__ == "__main__":
    print_outcomes(sys.argv[1], sys.argv[2:])
