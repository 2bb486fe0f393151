"""Included files of standard details, and models."""

from pathlib import Path

import pytest

import firecheck
from repeated import by_id, pipe, saved, short

EXAMPLE = Path(__file__).parents[2] / "examples" / "office"
KINDS = ("lateral", "longitudinal", "four-way")


def details():
    """In US units, for a metric project."""
    return {
        "units": "us",
        "sprinkler_models": [
            {"id": "QR", "k": 5.6, "response": "quick", "temperature_rating": 155},
            {"id": "EC", "k": 11.2, "style": "extended", "listed_coverage": 400},
        ],
        "installation": {"test_pressure": 200, "test_duration": 120},
        "hangers": [{"id": f"H{size}", "size": size, "spacing": 10, "capacity": 2000} for size in (1, 2, 2.5, 3, 8)],
        "braces": [
            {"id": f"{kind}-{size}", "kind": kind, "size": size, "spacing": 20, "capacity": 900}
            for kind in KINDS
            for size in (2, 2.5, 3, 8)
        ],
    }


@pytest.fixture
def load(tmp_path):
    def load(standard=None, data=None, **keys):
        saved(standard or details(), tmp_path / "office" / "details.yaml")
        project = saved((data or short()) | {"include": "details.yaml"} | keys, tmp_path / "site" / "project.yaml")
        return firecheck.load(project, office=tmp_path / "office")

    return load


def codes_of(load, *standard, **keys):
    with pytest.raises(firecheck.InputError) as refusal:
        load(*standard, **keys)
    assert refusal.value.describe("es") != refusal.value.describe("en")
    return [problem.code for problem in refusal.value.problems]


def test_values_keep_their_own_units_and_cite_their_file(load):
    project = load()
    assert project.installation.test_pressure == pytest.approx(1_378_951)
    assert by_id(project.hangers)["H2"].spacing == pytest.approx(3.048)
    for place in (project.installation.place("test_pressure"), project.hangers[0].place("spacing")):
        assert Path(place.file).name == "details.yaml"
    assert Path(project.installation.place("dedicated").file).name == "project.yaml"
    assert [Path(digest.file).name for digest in project.origin.files] == ["project.yaml", "details.yaml"]
    assert not project.origin.warnings


def test_only_the_rows_for_its_pipe_are_taken_and_no_load_is_assumed(load):
    project = load()
    assert list(by_id(project.hangers)) == ["H1", "H2", "H2.5", "H3"]
    # The schedule's braces begin at 2 in, and only the 3 in pipe is a riser.
    level = {f"{kind}-{size}" for kind in ("lateral", "longitudinal") for size in (2, 2.5, 3)}
    assert set(by_id(project.braces)) == level | {"four-way-3"}
    verdicts = {}
    for finding in firecheck.check(project).findings:
        verdicts.setdefault(finding.rule.id.partition(".")[2], set()).add(str(finding.verdict))
    for rule in ("hangers-scheduled", "braces-scheduled", "hanger-spacing"):
        assert verdicts[rule] - {"not_applicable"} == {"pass"}
    assert verdicts["brace-load"] == verdicts["structure-load"] == {"missing"}


def test_pipe_that_nothing_holds_takes_no_row(load):
    assert load(building={"seismic": False}).braces is None
    data = short()
    data["nodes"] += [{"id": name, "elevation": 0} for name in ("T", "in", "out")]
    data["pipes"] += [pipe("suction", "T", "in", 2, "8 in"), pipe("yard", "out", "S", 9, "8 in") | {"buried": True}]
    assert "H8" not in by_id(load(data=data, pumps=[{"id": "P", "from": "in", "to": "out"}]).hangers)
    assert load({"hangers": [{"id": "H", "size": "8 in"}]}).hangers is None  # unknown, which is not to say none


def test_the_project_wins_key_by_key_and_that_is_told(load):
    hangers = [{"id": "H1", "structure_capacity": 500}, {"id": "mine", "size": 50, "spacing": 2}]
    project = load(hangers=hangers, braces=[], installation={"test_pressure": 15, "test_duration": "2 h"})
    rows = by_id(project.hangers)
    assert list(rows) == ["H1", "mine", "H2.5", "H3"]
    assert (rows["H1"].spacing, rows["mine"].spacing) == pytest.approx((3.048, 2))
    assert rows["mine"].capacity == rows["H3"].capacity
    assert (project.installation.test_pressure, project.braces) == (1.5e6, ())
    told = {warning.key for warning in project.origin.warnings if warning.code == "include-overridden"}
    assert told == {"installation.test_pressure", "hangers[mine].spacing", "braces"}


def test_an_id_of_other_pipe_lends_nothing(load):
    assert codes_of(load, hangers=[{"id": "H3", "size": 25}]) == ["include-id-taken"]


@pytest.mark.parametrize(
    "key",
    ["codes", "jurisdiction", "stage", "supplies", "pipes", "building", "declarations", "checklist", "signatures"],
)
def test_an_included_file_holds_only_what_is_standard(load, key):
    assert codes_of(load, {key: [], "include": "more.yaml"}) == ["include-not-standard"] * 2


def test_it_holds_no_fact_of_a_site_and_borrows_no_units(load):
    standard = details()
    standard["braces"][0]["braced_weight"] = 100
    standard["hangers"][0]["structure_capacity"] = 9000
    standard["installation"]["lowest_temperature"] = 70
    assert codes_of(load, standard) == ["include-of-a-site"] * 3
    assert codes_of(load, {"installation": {"test_pressure": 200}}) == ["no-unit"]


def test_it_is_looked_for_beside_the_project_then_in_the_office_and_nowhere_else(load, tmp_path, monkeypatch):
    load()
    for name in ("../office/details.yaml", str(tmp_path / "office" / "details.yaml")):
        assert codes_of(load, include=name) == ["include-outside"]
    assert codes_of(load, include="other.yaml") == ["include-not-in-office"]
    load()
    project = tmp_path / "site" / "project.yaml"
    assert codes_of(firecheck.load, project) == ["include-not-found"]
    monkeypatch.setenv("FIRECHECK_OFFICE", str(tmp_path / "office"))
    assert firecheck.load(project).hangers
    saved({"installation": {"spare_sprinklers": 7}}, tmp_path / "site" / "details.yaml")
    assert (load().installation.spare_sprinklers, load().hangers) == (7, None)


def test_two_files_may_not_give_the_same_thing(load, tmp_path):
    saved({"hangers": [{"id": "other", "size": "DN50"}]}, tmp_path / "site" / "more.yaml")
    assert codes_of(load, include=["details.yaml", "more.yaml"]) == ["include-twice"]


@pytest.mark.parametrize("name", ["detalles.xlsx", "detalles", "detalles.json"])
def test_details_in_each_format(load, tmp_path, name):
    from_yaml = load()
    source = saved({"format": 1, "name": "Details", **details()}, tmp_path / "whole.yaml")
    firecheck.convert(source, tmp_path / "office" / name, lang="es")
    project = load(include=name)
    assert (project.hangers, project.braces) == (from_yaml.hangers, from_yaml.braces)
    assert name in project.installation.place("test_duration").file


def with_models(zone=None, **second_sprinkler):
    data = short()
    data["zones"][0] |= zone or {"model": "EC"}
    data["sprinklers"] = [{"node": "a", "zone": "Z"}, {"node": "b", "zone": "Z", **second_sprinkler}]
    return data


def test_a_sprinkler_takes_its_model_or_its_zones_and_nothing_of_the_other(load):
    project = load(data=with_models(model="QR", k=80, temperature_rating=68))
    a, b = (by_id(project.sprinklers)[name] for name in ("a#2@3", "b#2@3"))
    assert (a.style, a.listed_coverage, a.response) == ("extended", pytest.approx(37.16, abs=0.01), None)
    assert a.k / b.k == pytest.approx(161.5 / 80, rel=1e-3)
    assert Path(a.place("k").file).name == "details.yaml"
    assert (b.style, b.response, project.zones[0].style) == ("standard", "quick", "standard")


@pytest.mark.parametrize(
    ("code", "data"),
    [
        ("model-conflict", with_models(k=80)),
        ("model-conflict", with_models(model="QR", response="standard")),
        ("model-conflict", with_models({"model": "QR", "temperature_rating": 74}, model="EC")),
        ("no-such-id", with_models(model="QX")),
    ],
)
def test_a_model_is_never_contradicted_in_silence(load, code, data):
    assert codes_of(load, data=data) == [code]


def test_the_example_serves_a_project(tmp_path):
    data = with_models({"model": "RR-80"}) | {"include": "detalles.yaml", "hoses": [{"node": "R", "model": "V-65"}]}
    project = firecheck.load(saved(data, tmp_path / "project.yaml"), office=EXAMPLE)
    assert {sprinkler.response for sprinkler in project.sprinklers} == {"quick"}
    assert by_id(project.hoses)["R@3"].flow == pytest.approx(0.01577, rel=1e-3)
    assert list(by_id(project.braces)) == ["T-50", "T-65", "T-80", "L-50", "L-65", "L-80", "M-80"]
