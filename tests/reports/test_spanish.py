"""Spanish output names things as the Spanish workbook does, and the readers take every name that it prints."""

import html
import json
import re
from functools import cache

import pytest

import firecheck
from builders import EXAMPLES, run
from firecheck.models.names import WITHIN, known_names, spanish_answer, spanish_column
from firecheck.models.problems import InputError
from firecheck.models.project import drawing_choices
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.keys import in_spanish
from firecheck.models.project.project import ID_KEYS, SECTIONS, Project
from firecheck.models.records.fields import TextOrChoice
from firecheck.models.results.review import Amount, Figures
from firecheck.models.results.solution import Need
from firecheck.models.shipped import PACKAGE, shipped_text
from firecheck.readers.calculations.words import IGNORED, column_kinds
from firecheck.readers.spelling.names import answer_named, choice_named, key_named, section_named
from firecheck.readers.spelling.normalise import fields_of
from firecheck.readers.tables.layouts import layout_of
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_ids, shipped_pack

SAY = Wording("es")
CHOSEN = [
    ("drawings", drawing_choices.DrawingChoices),
    ("plans", drawing_choices.PlanChoices),
    ("layers", drawing_choices.Layers),
    ("areas", drawing_choices.ZoneArea),
    ("sprinklers", drawing_choices.SprinklerSymbol),
    ("hoses", drawing_choices.HoseSymbol),
    ("valves", drawing_choices.ValveSymbol),
    ("risers", drawing_choices.Symbol),
    ("ignored", drawing_choices.Symbol),
    ("calculations", CalculationChoices),
]
MODELS = [("project", Project), *SECTIONS.items(), *CHOSEN]
ALSO_SPANISH = {"material", "id", "x", "y", "c", "k", "dx", "dy", "decimal", "manual", "visual", "panel", "audible"}
ALSO_SPANISH |= {"metal", "red", "pitot", "use", "colombia", "cdmx", "co2", "cpvc", "residual"}


def options_in(field):
    return field.reader.options if isinstance(field.reader, TextOrChoice) else ()


@cache
def english_words():
    words = {"true", "false", "handle", "max", "where", "for", "any", "all", "count", "known", "ceil", "sqrt"}
    for _, model in MODELS:
        for key, field in fields_of(model).items():
            words |= {key, *(option for option in options_in(field) if in_spanish(option) != option)}
    return words - ALSO_SPANISH


def english_in(text, own_words=frozenset()):
    """Rule ids, commands, options and file names are typed the same in both languages."""
    text = re.sub(r"[\w-]+\.[a-z][\w.-]*-[\w.-]*|\S+\.(yaml|xlsx|dxf|csv|json)\b\S*", " ", text)
    text = re.sub(r"\b(nfpa|amis|rcdf|nsr|nom|ntc|good|physics|consistency|audit)[\w-]*\.[\w.-]+", " ", text)
    text = re.sub(r"--[\w-]+( (full|design))?|firecheck \w+( [a-z]+)?|FIRECHECK_\w+|\(`\w+`\)", " ", text)
    words = set(re.findall(r"[^\W\d][\w-]*", text))
    return {word for word in words if word in english_words() or "_" in word.strip("_")} - own_words


@pytest.mark.parametrize(("section", "model"), MODELS)
def test_every_key_and_choice_has_a_spanish_name_that_yaml_takes(section, model):
    fields = fields_of(model)
    for key, field in fields.items():
        name = spanish_column(section, key)
        assert name != key
        assert not re.search(r"[,:{}\[\]#]", name), "it could not be typed between braces"
        assert key_named(section, tuple(fields), name) == (key, "")
        for option in options_in(field):
            assert choice_named(field.reader.options, SAY.choice(option)) == option


@pytest.mark.parametrize("section", SECTIONS)
def test_every_key_is_named_by_a_sheet_and_a_column_that_a_workbook_takes(section):
    keys = layout_of(section).keys
    for key in keys:
        sheet, column = SAY.name(section, key).split(WITHIN)
        assert section_named(sheet) == section
        assert key_named(section, keys, column) == (key, "")


def test_what_a_column_of_a_calculation_holds_may_be_said_in_spanish():
    assert known_names()["answers"].keys() == {*column_kinds(), IGNORED}
    for key in known_names()["answers"]:
        assert answer_named(spanish_answer(f"{key} m")) == answer_named(f"{key} m") == (key, "m")


def spanish_texts():
    files = [*PACKAGE.glob("models/problems*.yaml"), *PACKAGE.glob("reports/wording/*.yaml")]
    for path in sorted((*files, PACKAGE / "rules/in_words.yaml")):
        for name, entry in shipped_text(path.relative_to(PACKAGE).as_posix()).items():
            texts = entry.get("es", [])
            for text in [texts] if isinstance(texts, str) else texts:
                yield name, re.sub(r"\{[\w:]+\}", "…", text)


def test_a_sentence_names_only_sheets_and_columns_that_exist():
    chosen = {(spanish_column(section, key), key) for section, model in MODELS for key in fields_of(model)}
    for name, text in spanish_texts():
        for sheet, column in re.findall(rf"«([^»]+){WITHIN}([^»…]+)»", text):
            section = section_named(sheet)
            assert key_named(section, layout_of(section).keys, column), name
        for title_and_key in re.findall(r"«([^»]+)» \(`(\w+)`\)", text):
            assert title_and_key in chosen, name


def test_only_the_sentences_on_writing_a_pack_have_english_keys():
    on_packs = {"check-or-review", "one-comparison", "other-reading-alone", "tolerance-alone", "one-bound"}
    on_packs |= {"out-of-scope", "risers-alone"}
    with_english = {name: english_in(text) for name, text in spanish_texts() if name not in on_packs}
    assert {name: words for name, words in with_english.items() if words} == {}


def test_every_rule_of_the_shipped_packs_reads_as_spanish():
    lines = set()
    for pack_id in shipped_ids():
        for rule in shipped_pack(pack_id, False).rules:
            lines |= {text for _, text in SAY.rule_in_spanish(rule)}
    assert english_in("\n".join(lines)) == set()
    assert "Bombas principales: número de bombas (solo donde «función» ≠ jockey)" in lines
    assert not [line for line in lines if "NO algún" in line]


def test_rules_show_reads_a_rule_out():
    shown = run("rules", "show", "amis.hose-pressure", "--lang", "es").stdout
    assert "Se revisa en: Gabinetes" in shown
    assert "chico: 1.75 kg/cm²" in shown
    assert english_in(shown) == set()


@cache
def review_of(example):
    return firecheck.check(EXAMPLES / example)


def names_in(project):
    """The words of the ids that its author chose."""
    ids = [str(getattr(row, key)) for section, key in ID_KEYS.items() for row in getattr(project, section) or ()]
    return frozenset(re.findall(r"[\w-]+", " ".join(ids)))


def as_read(result, format, **options):
    text = firecheck.render(result, format, lang="es", **options)
    if format == "html":
        return html.unescape(re.sub(r"(?s)<(style|script).*?</\1>|<[^>]+>", " ", text))
    return text


@pytest.mark.parametrize("example", ["lerma.yaml", "calculation/memoria.xlsx", "drawn/edificio.yaml"])
def test_a_spanish_check_has_no_english_key_or_choice(example):
    review = review_of(example)
    text = as_read(review, "text") + as_read(review, "text", detail="full") + as_read(review, "html")
    assert english_in(text, names_in(review.solution.project)) == set()
    assert not re.search(r"quizá|otra lectura\b(?! \w)|[(;] ?\?", text)


def test_nor_have_the_other_reports():
    lerma = review_of("lerma.yaml").solution.project
    results = [command(lerma) for command in (firecheck.compare, firecheck.score, firecheck.takeoff, firecheck.solve)]
    assert english_in("".join(as_read(result, "md") for result in results), names_in(lerma)) == set()


def test_json_has_the_same_keys_and_machine_values_in_both_languages():
    def machine_values(lang):
        review = json.loads(firecheck.render(review_of("lerma.yaml"), "json", lang=lang))
        traced = [(finding["needs"], [given["name"] for given in finding["inputs"]]) for finding in review["findings"]]
        return [wanted["need"] for wanted in review["wanted"]], traced, review["defaults"]

    in_spanish_json = machine_values("es")
    assert in_spanish_json == machine_values("en")
    assert "pumps.curve" in in_spanish_json[0]


@pytest.fixture
def tables(tmp_path):
    (tmp_path / "datos.csv").write_text("Nombre,x\nUnidades,métrico\nNormas,amis\n", "utf-8")
    (tmp_path / "nudos.csv").write_text("Nudo,Elevación (m)\nA,0\nB,1\n", "utf-8")
    return tmp_path


def test_tables_are_named_as_their_author_spelled_them(tables):
    project = firecheck.load(tables)
    for lang, absent in (("es", ["nudos › Piso", "Bombas › Curva"]), ("en", ["nudos › floor", "Pumps › curve"])):
        say = Wording(lang, project=project)
        assert say.key(Need("nodes", "elevation")) == "nudos › Elevación"
        assert [say.key(Need("nodes", "floor")), say.key(Need("pumps", "curve"))] == absent


def test_a_yaml_project_has_its_keys_named_in_english_alone():
    project = review_of("lerma.yaml").solution.project
    assert Wording("en", project=project).need(Need("pumps", "curve", "P1")) == "pumps.curve"
    assert Wording("es", project=project).need(Need("pumps", "curve", "P1")) == "Bombas › Curva"
    assert Wording("es", project=project).need(Need("date")) == "Proyecto › Fecha"


def test_a_missing_sheet_is_answered_as_the_report_says(tables):
    asked = Wording("es", project=firecheck.load(tables)).need(Need("extinguishers"))
    assert asked == "Extintores (escriba «ninguno» en su primera fila si no hay)"
    (tables / "Extintores.csv").write_text("ninguno\n", "utf-8")
    assert firecheck.load(tables).extinguishers == ()


def errors_of(path):
    with pytest.raises(InputError) as refusal:
        firecheck.load(path)
    return refusal.value.describe("es")


def test_an_error_quotes_the_key_that_a_yaml_file_has_and_offers_what_it_takes(write):
    errors = errors_of(write("format: 1\nname: x\nzones: [{id: Z, system: humedoo, Riesgos: leve}]"))
    assert 'Zonas › Sistema (zones[Z].system): "humedoo" no es una de las opciones: húmedo, seco, preacción' in errors
    assert 'Zonas › Riesgos (Z): Clave desconocida. ¿Quiso decir "Riesgo"?' in errors
    [zone] = firecheck.load(write("format: 1\nname: x\nzones: [{id: Z, system: húmedo, Riesgo: leve}]")).zones
    assert (zone.system, zone.hazard) == ("wet", "light")


def test_an_error_in_a_table_has_no_english(tables):
    (tables / "tramos.csv").write_text("De,A,Longitud,Material\nA,B,3,hule\nA,C,-1,\n", "utf-8")
    errors = errors_of(tables).replace(str(tables), "")
    assert "Tramos › Material (A-B)" in errors
    assert 'No hay ningún "C" en Nodos' in errors
    assert english_in(errors) == set()


def test_an_error_in_a_pack_keeps_its_keys_and_choices(write):
    pack = write("format: 1\npack: mine\nrules: [{id: r, title: t, stage: dsign, review: Look.}]", "mine.yaml")
    with pytest.raises(InputError) as refusal:
        firecheck.check(review_of("lerma.yaml").solution.project, packs=[pack])
    assert 'rules[r].stage: "dsign" no es una de las opciones: design, installation' in refusal.value.describe("es")


def count(low, high=None):
    return Amount(low, low if high is None else high, "number")


INFINITE = float("inf")


@pytest.mark.parametrize(
    ("comparison", "limit", "other", "sentence"),
    [
        ("at_least", count(1, 2), count(1), "mínimo 1 (puede subir a 2 al completar los datos)"),
        ("at_least", count(4, INFINITE), None, "mínimo 4 (puede subir al completar los datos)"),
        ("at_most", count(3, 5), None, "máximo 5 (puede bajar a 3 al completar los datos)"),
        ("at_least", count(4), count(4), "mínimo 4"),
        ("at_least", count(4), count(2), "mínimo 4, o 2 en la interpretación menos estricta"),
        ("at_most", count(4), count(2), "máximo 4, o 2 en la interpretación más estricta"),
        ("at_least", count(4), count(0), "mínimo 4, que la interpretación menos estricta no exige"),
    ],
)
def test_the_sentence_of_a_limit(comparison, limit, other, sentence):
    assert SAY.required(Figures(comparison, count(3), (limit,), other, None)) == sentence


def test_a_value_within_bounds_says_its_unit_once():
    assert SAY.value(Amount(2, 2.5, "length")) == "entre 2 y 2.5 m"
