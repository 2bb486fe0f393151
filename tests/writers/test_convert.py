"""Conversion, starters and schemas."""

import json

import jsonschema
import openpyxl
import pytest
import yaml

import firecheck
from builders import EXAMPLES, PROJECTS, ROOT, example, run
from firecheck.models.names import known_names
from firecheck.readers.spelling.names import key_named, key_title
from firecheck.readers.tables.layouts import layout_of


def dumped(path):
    return json.loads(
        json.dumps(firecheck.load(path).model_dump(), default=str), parse_float=lambda text: f"{float(text):.12g}"
    )


@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.parametrize(("target", "lang"), [("a.xlsx", "es"), ("a.xlsx", "en"), ("tables", "es"), ("a.json", "en")])
def test_every_example_round_trips(tmp_path, name, target, lang):
    firecheck.convert(EXAMPLES / name, tmp_path / target, lang=lang)
    assert firecheck.convert(tmp_path / target, tmp_path / "back.yaml") == ()
    assert dumped(tmp_path / "back.yaml") == dumped(EXAMPLES / name)


@pytest.mark.parametrize("target", ["a.xlsx", "tables"])
def test_awkward_names_and_numbers_survive(tmp_path, write, target):
    names = ["=1+1", "a, b", "010", "1.10", "1/2", "NO", "@x", "'q"]
    data = {
        "format": 1,
        "name": "=cmd()",
        "units": {"base": "metric", "pressure": "kg/cm2"},
        "nodes": [{"id": name, "elevation": -1.125} for name in names],
        "sprinklers": [{"node": name} for name in names],
        "scenarios": [
            {
                "id": 1,
                "sprinklers": names,
                "draws": {"a, b": "1.250 L/s"},
                "submitted": {"nodes": {"010": {"pressure": 2.125}}},
            }
        ],
    }
    firecheck.convert(source := write(data), tmp_path / target)
    assert dumped(tmp_path / target) == dumped(source)
    for table in tmp_path.glob("tables/*"):
        assert "\n=" not in table.read_text()
        assert ",=" not in table.read_text()


def test_what_a_table_cannot_hold_is_refused_not_lost(tmp_path, write):
    source = write(
        {"format": 1, "name": "x", "units": "us", "nodes": [{"id": name, "elevation": 0} for name in ("a", "Total")]}
    )
    with pytest.raises(firecheck.InputError, match=r"nodes\[Total\]"):
        firecheck.convert(source, tmp_path / "a.xlsx")
    assert not (tmp_path / "a.xlsx").exists()


def test_a_conversion_never_replaces_its_source_or_mixes_with_old_tables(tmp_path, write):
    source = write(example("lerma"))
    assert run("convert", source, source).exit_code == 2
    assert run("convert", source, write("id", "tables/walls.csv").parent).exit_code == 2


@pytest.mark.parametrize("section", known_names()["sections"])
def test_every_heading_reads_back_as_its_key(section):
    keys = layout_of(section).keys
    assert [key_named(section, keys, key_title(section, key, "es", keys)).key for key in keys] == list(keys)


@pytest.mark.parametrize("system", ["sprinklers", "hose-cabinets", "standpipes"])
@pytest.mark.parametrize(("lang", "units"), [("es", "metric"), ("en", "us")])
def test_a_starter_is_the_same_in_both_formats_and_fails_nothing(tmp_path, system, lang, units):
    paths = [tmp_path / name for name in ("a.yaml", "a.xlsx")]
    for path in paths:
        assert run("init", path, "--system", system, "--lang", lang, "--units", units).exit_code == 0
    assert dumped(paths[0]) == dumped(paths[1])
    review = firecheck.check(paths[1])
    assert (review.result, review.solution.project.origin.warnings) == ("incomplete", ())
    assert run("init", paths[0]).exit_code == 2


def test_the_starter_workbook_has_drop_downs_help_and_text_ids(tmp_path):
    run("init", tmp_path / "a.xlsx", "--lang", "es")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    drop_downs = book["Zonas"].data_validations.dataValidation
    hazard = next(drop_down for drop_down in drop_downs if drop_down.promptTitle == "hazard")
    assert hazard.prompt == "Clase de riesgo"
    choices = book["_lists"][hazard.formula1.split("!")[1].replace("$", "")]
    assert [row[0].value for row in choices][:2] == ["leve", "ordinario 1"]
    assert book["Nodos"]["A2"].number_format == "@"


def test_the_schemas_take_the_examples_and_refuse_a_misspelling():
    projects, packs = (
        jsonschema.Draft202012Validator(json.loads(run("schema", kind).stdout)) for kind in ("project", "pack")
    )
    projects.check_schema(projects.schema)
    for name in PROJECTS:
        projects.validate(example(name.removesuffix(".yaml")))
    for path in (EXAMPLES / "owner-standard.yaml", *(ROOT / "src/firecheck/rules/packs").glob("n*0*.yaml")):
        packs.validate(json.loads(json.dumps(yaml.load(path.read_bytes(), yaml.CSafeLoader), default=str)))
    assert not projects.is_valid({"format": 1, "name": "x", "zones": [{"id": "z", "hazard": "slight"}]})
    assert not packs.is_valid({"pack": "p", "rules": [{"id": "r", "chek": "x"}]})
