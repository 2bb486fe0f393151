"""The two promises: what was written against a release still runs, and what was stored with it still opens whole.

Each zip here holds a release's samples, and never changes. `names.txt` lists its public names, and `figures.json` what
it read and solved in each stored project.
"""

import dataclasses
import inspect
import json
import re
import zipfile
from contextlib import chdir
from datetime import date
from pathlib import Path

import httpx
import pytest

import firecheck
from builders import run
from serving import server

RELEASES = sorted(Path(__file__).parent.glob("*.zip"))
JSON_RUNS = {
    "check": "aquinate.yaml --pack owner-standard.yaml --variances variances.yaml --date 2026-06-01 --office office",
    "diff": "lerma-result.json lerma.yaml --code rcdf-1993",
    "score": "plant.yaml --discounts discounts.yaml",
    "takeoff": "plant.yaml --prices prices.csv",
    "search": "grid.yaml",
    "compare": "plant.yaml --code rcdf-1993 --code amis",
    "flow-test": "grid.yaml",
    "solve": "grid.inp",
}
LISTS = ("nodes", "pipes", "sprinklers", "hoses", "pumps", "declarations")


@pytest.fixture(params=RELEASES, ids=lambda path: path.stem)
def release(request, tmp_path):
    """Its samples, unpacked into the working folder."""
    with zipfile.ZipFile(request.param) as archive:
        archive.extractall(tmp_path)
    with chdir(tmp_path):
        yield tmp_path


def promised(kind):
    lines = Path("names.txt").read_text("utf-8").splitlines()
    names = {line.removeprefix(f"{kind} ") for line in lines if line.startswith(f"{kind} ")}
    assert names
    return names


def json_of(line):
    return json.loads(run(*line.split(), "--format", "json").stdout)


def key_paths(value, path):
    """The path of every key, with `*` for those that are the ids of elements."""
    if isinstance(value, list):
        for element in value:
            yield from key_paths(element, path)
    elif isinstance(value, dict):
        for key, inner in value.items():
            inner_path = f"{path}.*" if path.endswith((".nodes", ".pipes", ".pumps")) else f"{path}.{key}"
            yield inner_path
            yield from key_paths(inner, inner_path)


def python_names(name):
    yield name
    exported = getattr(firecheck, name)
    if inspect.isfunction(exported):
        for position, parameter in enumerate(inspect.signature(exported).parameters.values()):
            by_keyword = parameter.kind == parameter.KEYWORD_ONLY
            yield f"{name}({parameter.name})" if by_keyword else f"{name}({parameter.name}) at {position}"
    elif dataclasses.is_dataclass(exported):
        for attribute in (*dir(exported), *(field.name for field in dataclasses.fields(exported))):
            yield f"{name}.{attribute}"


def test_python_names_and_arguments_remain(release):
    present = set()
    for name in firecheck.__all__:
        present.update(python_names(name))
    assert promised("python") - present == set()


def test_flags_remain(release):
    present = set()
    for command in {name.rpartition(" ")[0] for name in promised("flag")}:
        help_text = re.sub(r"\x1b\[[\d;]*m", "", run(*command.split(), "--help").stdout)
        present.update(f"{command} {flag}" for flag in re.findall(r"--[a-z][a-z-]+", help_text))
    assert promised("flag") - present == set()


def test_rule_ids_remain(release):
    assert promised("rule") - {f"{rule['pack']} {rule['rule']}" for rule in json_of("rules list")} == set()


def test_json_keys_remain(release):
    present = set()
    for command, arguments in JSON_RUNS.items():
        present.update(key_paths(json_of(f"{command} {arguments}"), command))
    assert promised("json") - present == set()


def test_routes_remain(release):
    with server(release) as address:
        paths = httpx.get(f"{address}/openapi.json", trust_env=False).json()["paths"]
    present = set()
    for path, methods in paths.items():
        present.update(f"{method} {path}" for method in methods)
    assert promised("route") - present == set()


def test_stored_projects_hold_as_much_and_solve_alike(release):
    stored = json.loads(Path("figures.json").read_text("utf-8"))
    figures = {}
    for name in {key.split()[0] for key in stored}:
        project = firecheck.load(name)
        for section in LISTS:
            figures[f"{name} {section}"] = len(getattr(project, section) or ())
        for scenario in json_of(f"solve {name} --units us")["scenarios"]:
            for key in ("flow", "pressure"):
                figures[f"{name} {scenario['id']} {key}"] = scenario["demand"][key]
    assert {key: figures.get(key) for key in stored} == pytest.approx(stored, rel=1e-3)


@pytest.mark.parametrize(
    ("original", "converted"),
    [
        ("plant.yaml", "plant-es.xlsx"),
        ("tower.yaml", "tower.json"),
        ("tower.yaml", "tower-en.xlsx"),
        ("aquinate.yaml", "aquinate-tables"),
    ],
)
def test_a_converted_project_still_says_all_that_its_original_does(release, original, converted):
    edits = firecheck.diff(original, converted, codes=[]).inputs
    assert [edit.name for edit in edits if edit.name != "decimal"] == []


def test_a_saved_result_opens_with_every_finding(release):
    saved = json.loads(Path("lerma-result.json").read_text("utf-8"))
    old = firecheck.diff("lerma-result.json", "lerma.yaml").old
    assert old.result == saved["result"]
    assert len(old.findings) == len(saved["findings"])
    for finding, stored in zip(old.findings, saved["findings"], strict=True):
        assert finding.rule.id == stored["rule"]
        assert (finding.subject, finding.verdict) == (stored["subject"], stored["verdict"])
        assert [str(need) for need in finding.needs] == stored["needs"]
        if isinstance(stored["actual"], float) and not stored["actual_range"]:
            assert old.units.express(finding.actual.low, finding.actual.kind) == pytest.approx(stored["actual"])


def test_a_stored_variance_and_a_stored_pack_still_apply(release):
    review = json_of(f"check {JSON_RUNS['check']}")
    assert [(use["rule"], use["state"], use["subjects"]) for use in review["variances"]] == [
        ("nfpa13.max-coverage", "applied", ["2-4"])
    ]
    assert "owner-standard.yaml" in [pack["file"] for pack in review["record"]["packs"]]
    assert run("rules", "test", "owner-standard.yaml").exit_code == 0


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_an_office_that_copied_every_template_still_gets_its_reports(release, format):
    review = firecheck.check("aquinate.yaml")
    for result in (review, firecheck.Letter(review)):
        report = firecheck.render(result, format, lang="es", office="office-copied")
        assert "Dirección de Protección Civil" in report
        assert "Edificio Aquinate" in report
        assert "Rociador 1-11" in report
        assert report.endswith("Copia de la oficina\n")


def test_an_office_that_extends_the_templates_is_still_given_every_value(release):
    letter = firecheck.Letter(firecheck.check("aquinate.yaml", date=date(2026, 6, 1)))
    html = firecheck.render(letter, "html", lang="es", office="office-extending")
    assert (
        "Membrete: Dirección de Protección Civil (ejemplo) | Departamento de Revisión de Proyectos | sin logo" in html
    )
    assert "| Edificio Aquinate, Bogotá | es</p>" in html
    assert re.search(
        r"Asunto: Edificio Aquinate, Bogotá \| [^|]*NSR-10[^|]* \| [^|]+ \| \d+ \| [^|]*2026[^|]* \| es", html
    )
    assert "Con copia al archivo." in html
    assert "Pie: " in html
