"""The stage and the party of the rules of NFPA, of good practice and of the built-in packs."""

import pytest

from builders import check, hose, main, network, pipe
from firecheck.rules.loader import built_in_pack, shipped_ids, shipped_pack

EDITIONS_OF_13 = ["nfpa13-2010", "nfpa13-2016", "nfpa13-2019", "nfpa13-2022"]


def rules_of(name):
    pack = shipped_pack(name) if name in shipped_ids() else built_in_pack(name)
    return {rule.info.id.partition(".")[2]: rule for rule in pack.rules}


@pytest.mark.parametrize("name", [*shipped_ids(), "physics", "consistency"])
def test_no_critical_or_solved_rule_waits_for_a_later_stage(name):
    later = [rule for rule in rules_of(name).values() if rule.info.stage != "design"]
    assert [rule.info.id for rule in later if rule.info.critical or rule.is_solved or rule.load_cases] == []


@pytest.mark.parametrize("name", EDITIONS_OF_13)
def test_every_edition_leaves_tests_spares_and_hangers_to_the_installer(name):
    rules = rules_of(name)
    for rule in (
        "test-pressure",
        "test-duration",
        "air-test-loss",
        "spare-sprinklers",
        "spare-types",
        "hanger-spacing",
    ):
        assert (rules[rule].info.stage, rules[rule].info.party) == ("installation", "installer"), rule
    for rule in ("c-factor", "deflector-depth", "seismic-braces", "brace-load", "connection-inlets", "main-drain"):
        assert (rules[rule].info.stage, rules[rule].info.party) == ("design", "designer"), rule


@pytest.mark.parametrize(
    ("name", "rule", "stage", "party"),
    [
        ("nfpa13-2022", "room-walls", "design", "architect"),
        ("nfpa13-2022", "storage-clearance", "design", "owner"),
        ("nfpa14-2019", "acceptance-test", "installation", "installer"),
        ("nfpa14-2019", "valve-max-height", "installation", "installer"),
        ("nfpa14-2019", "connection-count", "design", "designer"),
        ("nfpa14-2019", "no-antifreeze", "design", "designer"),
        ("nfpa20-2019", "start-order", "installation", "installer"),
        ("nfpa20-2019", "jockey-head", "design", "designer"),
        ("nfpa20-2019", "room-separation", "design", "architect"),
        ("nfpa20-2019", "large-pump", "design", "authority"),
        ("nfpa291-2019", "test-age", "design", "designer"),
        ("nfpa291-2019", "hydrant-test-age", "operation", "owner"),
        ("good-practice", "flushing", "installation", "installer"),
        ("consistency", "start-and-stop", "design", "designer"),
    ],
)
def test_a_rule_has_the_stage_and_party_that_a_reviewer_expects(name, rule, stage, party):
    info = rules_of(name)[rule].info
    assert (info.stage, info.party) == (stage, party)


@pytest.mark.parametrize("code", ["nfpa13-2019", "nfpa14-2019"])
def test_frost_protection_is_asked_for_unless_the_pipe_is_known_to_be_warm(code):
    temperature, protection = "installation.lowest_temperature", "installation.freeze_protection"

    def keys_asked(**installation):
        data = network(
            pipes=[pipe("t", "a")],
            supplies=[main("t", 90, 80, 1000)],
            hoses=[hose("a")],
            sprinklers=[{"node": "t", "k": 5.6, "coverage": 100}],
            installation=installation,
        )
        return {wanted["need"] for wanted in check(data, code)["wanted"]} & {temperature, protection}

    assert keys_asked() == {temperature, protection}
    assert keys_asked(lowest_temperature=50) == set()
    assert keys_asked(lowest_temperature=30) == {protection}
