"""From a model to a demand and a verdict."""

import json

import pytest
import yaml

import firecheck
from builders import as_json, close, findings, main, project, run
from ifc_models import Model, opened, rectangle, tree

HEAD = {"format": 1, "name": "Model", "units": "metric"}


def typed_tree():
    """The same network, with its fittings counted by hand."""
    pipes = [
        ("feed", "valve", 1, 50, {"gate-valve": 1}),
        ("valve", "top", 2, 50, {}),
        ("top", "a0", 1, 50, {"elbow-90": 1}),
        ("a0", "b0", 3, 40, {}),
    ]
    for line, turn in (("a", "tee"), ("b", "elbow-90")):
        pipes += [
            (f"{line}0", f"{line}1", 1, 32, {turn: 1}),
            (f"{line}1", f"{line}2", 3, 25, {}),
            (f"{line}2", f"{line}3", 3, 25, {}),
            (f"{line}3", f"{line}4", 0.5, 25, {"elbow-90": 1}),
        ]
    elevations = {"feed": 0} | {end: 3 for _, end, *_ in pipes} | {"valve": 1, "a4": 2.5, "b4": 2.5}
    keys = ("from", "to", "length", "size", "fittings")
    return {
        **HEAD,
        "nodes": [{"id": name, "elevation": elevation} for name, elevation in elevations.items()],
        "pipes": [{"id": pipe[1], **dict(zip(keys, pipe, strict=True))} for pipe in pipes],
        "sprinklers": [{"node": line + number, "k": "5.6 gpm/psi^0.5"} for line in "ab" for number in "124"],
    }


def flowing(sprinklers):
    return {"scenarios": [{"id": "all", "sprinklers": sprinklers, "density": 0, "at": "feed"}]}


def answered(path, **answers):
    choices = opened(path).propose().choices
    choices["plans"][0]["feed"] = [1000, 1000, 0]
    return {"drawings": [{"file": path.name, **choices, "confirmed": True, **answers}]}


@pytest.mark.parametrize(("schema", "ports"), [("IFC4", "nested"), ("IFC2X3", "none")])
def test_a_model_has_the_demand_of_the_same_network_typed(tmp_path, write, schema, ports):
    model = Model(schema, ports)
    model.storeys(Ground=0)
    tree(model, flanges=True)
    path = model.save(tmp_path / "model.ifc")
    heads = [element.Tag for element in model.file.by_type("IfcFlowTerminal")]
    drawn = as_json(firecheck.solve(write({**HEAD, **answered(path), **flowing(heads)})))
    typed = typed_tree()
    typed = as_json(firecheck.solve(project(typed | flowing([head["node"] for head in typed["sprinklers"]]))))
    demands = [solution["scenarios"][0]["demand"] for solution in (drawn, typed)]
    assert [demands[0][key] for key in ("flow", "pressure")] == close([demands[1][key] for key in ("flow", "pressure")])


def test_an_import_asks_only_what_the_model_does_not_say(tmp_path):
    model = Model()
    tree(model, k=None)
    model.terminal((20, 20, 3))
    imported = firecheck.import_drawing(model.save(tmp_path / "model.ifc"))
    (plan,) = imported.plans
    assert (plan.sprinklers, plan.connected, plan.loops) == (7, 6, 0)
    assert (plan.length, plan.sized_length) == close((22, 22))
    topics = [question.topic for question in imported.questions]
    assert topics == ["feed", "unconnected-in-model", "k", "response", "unconfirmed"]
    assert imported.questions[0].points[0] == (1000, 1000)


def test_a_sprinkler_is_measured_to_the_face_of_a_wall_and_cited_by_its_global_id(tmp_path, write):
    model = Model()
    model.storeys(Ground=0)
    tree(model)
    model.prism("IfcSlab", rectangle(0, 0, 12, 7), -0.2, 0)
    model.cut(model.prism("IfcWall", rectangle(10.6, 0, 10.8, 7), 0, 3.3), rectangle(10, 3, 11, 4), 0, 2.1, "IfcDoor")
    model.prism("IfcSpace", rectangle(10.8, 0, 12, 7), 0, 3)
    path = model.save(tmp_path / "model.ifc")
    rules = [
        {"id": "wall", "for": "sprinklers", "check": "wall_distance", "at_most": "2.3 m"},
        {"id": "k", "for": "sprinklers", "check": "k", "at_least": "8 gpm/psi^0.5"},
    ]
    pack = write({"pack": "own", "rules": rules}, "pack.json")
    data = {**HEAD, "building": {"floors": 1, "basements": 0}, **answered(path)}
    review = as_json(firecheck.check(write(data), codes=(), packs=[pack]))
    failures = [finding for finding in findings(review, "own.wall") if finding["verdict"] == "fail"]
    assert [finding["actual"] for finding in failures] == close([2.6, 2.6])
    global_ids = {element.Tag: element.GlobalId for element in model.file.by_type("IfcFlowTerminal")}
    sources = {finding["subject"]: finding["inputs"][0]["source"] for finding in findings(review, "own.k")}
    assert {tag: source.partition(":GlobalId=")[2] for tag, source in sources.items()} == global_ids


def test_the_project_that_import_writes_is_checked_once_it_is_answered(tmp_path):
    model = Model()
    model.storeys(Ground=0)
    tree(model)
    path = tmp_path / "project.yaml"
    assert run("import", model.save(tmp_path / "model.ifc"), "-o", path).exit_code == 0
    data = yaml.safe_load(path.read_text("utf-8"))
    (drawing,) = data["drawings"]
    drawing["confirmed"] = True
    drawing["plans"][0]["feed"] = [1000, 1000]
    drawing["sprinklers"][0]["response"] = "standard"
    data["zones"][0] |= {"hazard": "light", "system": "wet"}
    data["supplies"] = [main("feed", static=0.3, residual=0.2, flow=500)]  # less than the 0.5 bar of one sprinkler
    path.write_text(yaml.safe_dump(data), "utf-8")
    checked = run("check", path, "--code", "nfpa13-2019", "--format", "json")
    assert checked.exit_code == 1
    failures = [finding["rule"] for finding in json.loads(checked.stdout)["findings"] if finding["verdict"] == "fail"]
    assert [rule for rule in failures if "supply" in rule]
    assert firecheck.import_drawing(path).questions == ()
