"""Small projects, and the formulas of the method written out again in US units for hand calculations."""

import json
import os
from importlib.util import find_spec
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

import firecheck
from firecheck.cli.app import app
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised
from firecheck.readers.yaml import parse_yaml

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
PROJECTS = sorted(path.name for path in EXAMPLES.glob("*.yaml") if "\nformat: 1\nname:" in path.read_text("utf-8"))
WORST_FIRST = ("fail", "missing", "review", "pass", "not_applicable")


def run(*args):
    return CliRunner().invoke(app, [str(arg) for arg in args], catch_exceptions=False)


def friction(gpm, feet, inches, c=120):
    return 4.52 * gpm**1.85 / (c**1.85 * inches**4.87) * feet


def close(value, rel=1e-6):
    return pytest.approx(value, rel=rel, abs=1e-6)


def pipe(start, end, length=100, bore=2, **more):
    return {"id": f"{start}-{end}", "from": start, "to": end, "length": length, "inside_diameter": bore, **more}


def link(name, start, end, **more):
    return {"id": name, "from": start, "to": end, **more}


def tank(node, **more):
    return {"id": node, "node": node, "kind": "tank", **more}


def main(node, static, residual, flow):
    return {"id": node, "node": node, "kind": "main", "static": static, "residual": residual, "flow": flow}


def hose(node, flow=100, min_pressure=50, **more):
    return {"node": node, "flow": flow, "min_pressure": min_pressure, **more}


def network(elevations=None, **parts):
    """A project in US units. Its nodes are those that its links name, and by default every outlet flows."""
    links = [each for name in ("pipes", "valves", "pumps") for each in parts.get(name, ())]
    names = dict.fromkeys(each[end] for each in links for end in ("from", "to"))
    flowing = {name: [outlet["node"] for outlet in parts.get(name, ())] for name in ("sprinklers", "hoses")}
    return {
        "format": 1,
        "name": "test",
        "units": "us",
        "nodes": [{"id": name, "elevation": (elevations or {}).get(name, 0)} for name in names],
        "scenarios": [{"id": "s", "density": 0, **flowing, **parts.pop("scenario", {})}],
        **parts,
    }


def project(data):
    return project_from(normalised(parse_yaml(data if isinstance(data, str) else json.dumps(data), "project.yaml")))


def as_json(result, **options):
    return json.loads(firecheck.render(result, "json", **options))


def solve(data):
    """The first scenario, as `solve` prints it."""
    return as_json(firecheck.solve(project(data)))["scenarios"][0]


def static(data):
    found = as_json(firecheck.solve(project(data)))["static"]
    return {node: state["pressure"] for node, state in found["nodes"].items()}, found["lower_bound"]


def check(data, *codes):
    return as_json(firecheck.check(project(data), codes=codes))


def check_with(data, pack_file):
    return as_json(firecheck.check(project(data), codes=(), packs=[pack_file]))


def findings(review, rule, subject=None):
    return [each for each in review["findings"] if each["rule"] == rule and subject in (None, each["subject"])]


def verdict(review, rule, subject=None):
    return min((each["verdict"] for each in findings(review, rule, subject)), key=WORST_FIRST.index)


def example(name):
    """As plain data, to be changed."""
    return json.loads(json.dumps(yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8")), default=str))


def needs_epanet():
    if find_spec("epanet") is None and not os.environ.get("CI"):
        pytest.skip("owa-epanet is not installed: the test extra takes it only where it needs no compiler")
