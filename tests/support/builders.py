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
COVERAGE_PACK = {
    "pack": "own",
    "rules": [{"id": "cover", "for": "sprinklers", "check": "coverage", "at_most": "130 ft2"}],
}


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
    names = []
    for section in ("pipes", "valves", "pumps"):
        for row in parts.get(section, ()):
            names += [row["from"], row["to"]]
    flowing = {}
    for section in ("sprinklers", "hoses"):
        flowing[section] = [outlet["node"] for outlet in parts.get(section, ())]
    return {
        "format": 1,
        "name": "test",
        "units": "us",
        "nodes": [{"id": name, "elevation": (elevations or {}).get(name, 0)} for name in dict.fromkeys(names)],
        "scenarios": [{"id": "s", "density": 0, **flowing, **parts.pop("scenario", {})}],
        **parts,
    }


def project(data):
    return project_from(normalised(parse_yaml(data if isinstance(data, str) else json.dumps(data), "project.yaml")))


def covering(**areas):
    """A project of sprinklers alone, each with its coverage in ft2."""
    sprinklers = [{"node": name, "coverage": area} for name, area in areas.items()]
    return project({"format": 1, "name": "x", "units": "us", "sprinklers": sprinklers})


def as_json(result, **options):
    return json.loads(firecheck.render(result, "json", **options))


def solve(data):
    """The first scenario, as `solve` prints it."""
    return as_json(firecheck.solve(project(data)))["scenarios"][0]


def static(data):
    at_rest = as_json(firecheck.solve(project(data)))["static"]
    return {node: state["pressure"] for node, state in at_rest["nodes"].items()}, at_rest["lower_bound"]


def check(data, *codes):
    return as_json(firecheck.check(project(data), codes=codes))


def check_with(data, pack_file):
    return as_json(firecheck.check(project(data), codes=(), packs=[pack_file]))


def findings(review, rule, subject=None):
    of_rule = [finding for finding in review["findings"] if finding["rule"] == rule]
    return [finding for finding in of_rule if subject in (None, finding["subject"])]


def verdict(review, rule, subject=None):
    return min((finding["verdict"] for finding in findings(review, rule, subject)), key=WORST_FIRST.index)


def example(name):
    """As plain data, to be changed."""
    return json.loads(json.dumps(yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8")), default=str))


def needs_epanet():
    if find_spec("epanet") is None and not os.environ.get("CI"):
        pytest.skip("owa-epanet is not installed: the test extra takes it only where it needs no compiler")
