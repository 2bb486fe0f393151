"""The stage, the party and the words of the Mexican and Colombian packs."""

import re

import pytest

from firecheck.models.project.project import SECTIONS
from firecheck.models.records.record import keys_of
from firecheck.readers.spelling.names import key_title, section_title
from firecheck.rules.loader import shipped_ids, shipped_pack

PACKS = [name for name in shipped_ids() if not name.startswith(("nfpa", "good-practice"))]

VAGUE_SOURCE = re.compile(
    r"\b(?:the source|course|(?<!Olvera's )thesis|recall\w*|this pack"
    r"|las? fuentes?(?! de (?:ignición|calor))|curso|tesis(?!, UNAM)"
    r"|recordad\w+|de memoria(?! de)|este paquete)\b",
    re.IGNORECASE,
)
ENGLISH_KEY = re.compile(
    r"\w+_\w+|\b(?:occupancies|zones|facades|rooms|floors|height|separation|unsprinklered|house)\b"
)


def texts_of(name):
    pack = shipped_pack(name, False)
    texts = [pack.info.note, pack.info.omits]
    for rule in pack.rules:
        texts += [rule.info.title, rule.info.note, rule.info.fix]
    texts += [definition.title for definition in pack.definitions.values()]
    return [text for text in texts if text]


@pytest.mark.parametrize(
    ("name", "rule_id", "stage", "party"),
    [
        ("rcdf-1993", "rcdf.pressure-test", "installation", "installer"),
        ("rcdf-1993", "rcdf.pipe-paint", "installation", "installer"),
        ("rcdf-1993", "rcdf.separate-suctions", "design", "designer"),
        ("rcdf-1993", "rcdf.hose-connected", "design", "designer"),
        ("rcdf-1993", "rcdf.ceiling-resistance", "design", "architect"),
        ("rcdf-1993", "rcdf.sprinkler-approval", "design", "authority"),
        ("rcdf-2004", "rcdf.test-logbook", "operation", "owner"),
        ("rcdf-2004", "rcdf.site-precautions", "installation", "installer"),
        ("ntc-pci", "ntc-pci.drills", "operation", "owner"),
        ("ntc-pci", "ntc-pci.drill-logbook", "operation", "owner"),
        ("ntc-pa-2004", "ntc-pa.test-pressure", "installation", "installer"),
        ("ntc-pa-2004", "ntc-pa.partition-resistance", "design", "architect"),
        ("ntc-pa-2024", "ntc-pa.outlets-at-stairs", "design", "designer"),
        ("ntc-hid-2004", "ntc-hid.simultaneous-hoses", "design", "designer"),
        ("nom002-2010", "nom002.brigade", "operation", "owner"),
        ("nom002-2010", "nom002.extinguisher-count", "design", "designer"),
        ("nom002-2010", "nom002.extinguisher-height", "installation", "installer"),
        ("amis", "amis.valve-height", "installation", "installer"),
        ("amis", "amis.pipe-supports", "design", "designer"),
        ("nsr10", "nsr10.maintenance", "operation", "owner"),
        ("nsr10", "nsr10.hydrant-color", "installation", "installer"),
        ("nsr10", "nsr10.low-risk-contents", "design", "owner"),
    ],
)
def test_a_rule_has_the_stage_and_party_that_a_reviewer_expects(name, rule_id, stage, party):
    (info,) = (rule.info for rule in shipped_pack(name, False).rules if rule.info.id == rule_id)
    assert (info.stage, info.party) == (stage, party)


@pytest.mark.parametrize("name", PACKS)
def test_no_system_is_first_demanded_after_the_design(name):
    rules = shipped_pack(name, False).rules
    assert [rule.info.id for rule in rules if rule.info.demands and rule.info.stage != "design"] == []


@pytest.mark.parametrize("name", PACKS)
def test_a_source_is_named_or_the_figure_is_said_to_be_unconfirmed(name):
    sentences = [sentence for text in texts_of(name) for sentence in (text.en, text.es)]
    assert [sentence for sentence in sentences if VAGUE_SOURCE.search(sentence)] == []


@pytest.mark.parametrize("name", PACKS)
def test_the_spanish_holds_no_english_key(name):
    assert [text.es for text in texts_of(name) if ENGLISH_KEY.search(text.es)] == []


def test_each_column_that_the_spanish_names_is_in_the_workbook():
    columns = set()
    for section, model in SECTIONS.items():
        keys = tuple(keys_of(model))
        columns.update(f"{section_title(section, 'es')} › {key_title(section, key, 'es', keys)}" for key in keys)
    named = set()
    for name in PACKS:
        for text in texts_of(name):
            named.update(re.findall("«([^»]* › [^»]*)»", text.es))
    assert "Edificio › Grupo NSR-10" in named
    assert named - columns == set()
