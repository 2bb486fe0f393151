"""What a signed report may quote from the packs of NFPA, of good practice and the built-in ones."""

import re

import pytest

from firecheck.readers.spelling.names import key_named, section_named
from firecheck.readers.tables.layouts import layout_of
from firecheck.rules.loader import built_in_pack, shipped_ids, shipped_pack

BUILT_IN = ["physics", "consistency"]
NAMES = [*(name for name in shipped_ids() if name.startswith("nfpa")), "good-practice", *BUILT_IN]
VAGUE_SOURCE = re.compile(
    r"recalled|\b(a|one|no) source\b(?! of heat)|\bsources (give|differ|disagree)|\bthis pack\b"
    r"|\b(una|la|las|sin) fuentes?\b(?! de (calor|agua))|de memoria|este paquete",
    re.IGNORECASE,
)
ENGLISH_KEY = re.compile(
    r"`|\w_\w|\b(true|false|draws|hangers|braces|riser|prv|loss|main|standby|role|exit|device|layer|throw|kind)\b"
)


def pack_named(name):
    return built_in_pack(name) if name in BUILT_IN else shipped_pack(name)


def phrases_of(name):
    pack = pack_named(name)
    phrases = [pack.info.note, pack.info.omits]
    phrases += [definition.title for definition in pack.definitions.values()]
    for rule in pack.rules:
        phrases += [rule.info.title, rule.info.note, rule.info.fix]
    return [phrase for phrase in phrases if phrase]


@pytest.mark.parametrize("name", NAMES)
def test_no_text_leans_on_a_source_that_it_does_not_name(name):
    assert [text for phrase in phrases_of(name) for text in (phrase.en, phrase.es) if VAGUE_SOURCE.search(text)] == []


@pytest.mark.parametrize("name", NAMES)
def test_spanish_holds_no_english_key_and_names_real_columns(name):
    for phrase in phrases_of(name):
        assert not ENGLISH_KEY.search(phrase.es), phrase.es
        for sheet, column in re.findall("«([^»]+) \u203a ([^»]+)»", phrase.es):
            section = section_named(sheet)
            assert key_named(section, layout_of(section).keys, column), (sheet, column)


@pytest.mark.parametrize("name", NAMES)
def test_every_named_value_has_a_title_in_both_languages(name):
    definitions = pack_named(name).definitions.values()
    assert [definition.id for definition in definitions if definition.title.en == definition.title.es] == []


@pytest.mark.parametrize("name", NAMES)
def test_a_point_that_no_declaration_closes_says_what_would(name):
    for rule in pack_named(name).rules:
        assert rule.info.fix, rule.info.id
        assert rule.info.note or not rule.other_reading, rule.info.id
