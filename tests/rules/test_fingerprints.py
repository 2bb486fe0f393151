"""What makes a confirmation lapse, and what does not."""

import hashlib

import pytest

from confirming import PACK
from firecheck.rules.loader import load_pack


def fingerprint(path, id="town.speed"):
    [provision] = [provision for provision in load_pack(path).info.provisions if provision.id == id]
    return provision.fingerprint


def changed_parts(write, old, new, id="town.speed"):
    assert old in PACK
    before = fingerprint(write(PACK, "before.yaml"), id)
    after = fingerprint(write(PACK.replace(old, new), "after.yaml"), id)
    return [part for part in before._fields if getattr(before, part) != getattr(after, part)]


@pytest.mark.parametrize(
    ("old", "new", "parts"),
    [
        ("length > short_run", "length >= short_run", ["logic"]),
        ("at_most: most_speed(material)", "at_most: 1.01 * most_speed(material)", ["logic"]),
        ("at_most: most_speed", "at_least: most_speed", ["logic"]),
        ("note: A note.", "level: advice", ["logic"]),
        ("note: A note.", "other_reading: 30 ft/s", ["logic"]),
        ('edition: "2020"', 'edition: "2020"\nfriction: hazen-williams', ["logic"]),
        ('"8.10"', '"8.1"', ["citation"]),
        ('edition: "2020"', 'edition: "2021"', ["citation", "supports"]),
        ("otherwise: 10 ft/s", "otherwise: 11 ft/s", ["supports"]),
        ("Table 3", "Table 4", ["supports"]),
        ("value: 1 m", "value: 1 ft", ["supports"]),
        ("flow: 100 gpm", "flow: 150 gpm", ["supports"]),
        ("pick: highest", "pick: farthest", ["supports"]),
        ("note: A note.", "note: Another, of 3 m.\n    stage: installation\n    party: owner\n    fix: Mend it.", []),
        ("note: A note.", "basis: primary\n    examples: [{verdict: missing, given: {}}]", []),
        ("Water velocity", "Speed", []),
        ("Town code", "Code of the town", []),
        ("short_run", "stub", []),
        ("value: 1 m", "value: 100 cm", []),
        ("when: length > short_run", "when: >-  # a comment\n      (length\n      >   short_run)", []),
        ("steel-sch40: 20 ft/s, otherwise: 10 ft/s", "otherwise: 10 ft/s, steel-sch40: 20.0 ft/s", []),
        ("floors > 3", "floors > 4", []),
    ],
)
def test_only_what_a_rule_asks_moves_its_fingerprint(write, old, new, parts):
    assert changed_parts(write, old, new) == parts


def test_a_rule_rests_on_each_item_of_its_classification(write):
    assert changed_parts(write, "floors > 3", "floors > 4", "town.hoses") == ["supports"]
    assert changed_parts(write, "floors > 3", "floors > 4", "duty/2") == []


def test_of_a_point_to_review_the_figures_count_and_the_words_do_not(write):
    assert changed_parts(write, "30 m", "45 m", "town.yard") == ["logic"]
    assert changed_parts(write, "Confirm one within", "See that there is one in", "town.yard") == []


def test_a_change_comes_through_like(write):
    borrower = write("pack: farm\nuses: [town.yaml]\nrules: [{id: yard, like: town.yard}]", "farm.yaml")
    write(PACK, "town.yaml")
    before = fingerprint(borrower, "farm.yard")
    write(PACK.replace("floors > 50", "floors > 40"), "town.yaml")
    assert fingerprint(borrower, "farm.yard").logic != before.logic


def test_the_recipe_of_a_fingerprint_is_fixed(write):
    """Offices keep fingerprints, so this must hold on every machine and in every release."""

    def digest(text):
        return hashlib.sha256(text.encode()).hexdigest()[:10]

    logic = "building|requirement|True|||(>  (fact floors ) 50)|scenarios|30 m"
    assert fingerprint(write(PACK, "town.yaml"), "town.yard") == (digest("town\n2020"), digest(logic), digest(""))
