"""Project files, good and bad."""

import json

import pydantic
import pytest
from hypothesis import given

import firecheck
from builders import EXAMPLES, project
from generated import CODES, complete, randoms

HEAD = "format: 1\nname: test\nunits: us\n"
NODES = "nodes: [{id: a, elevation: 0}, {id: b, elevation: 0}]\n"


def problems(text):
    with pytest.raises(firecheck.InputError) as caught:
        project(text)
    assert caught.value.describe("es") != caught.value.describe("en")
    return str(caught.value).splitlines()


def one_pipe(keys):
    return f"{HEAD}{NODES}pipes: [{{id: p, from: a, to: b, {keys}}}]"


def test_ids_stay_as_typed():
    ids = ["NO", "1.10", "1.1", "010", "10", "1e3", "1-11", "12:30", "yes", "2020-01-01", "0x1F"]
    loaded = project(HEAD + "nodes:\n" + "".join(f"  - {{id: {name}, elevation: 0}}\n" for name in ids))
    assert [node.id for node in loaded.nodes] == ids


def test_numbers_are_decimal_whatever_yaml_would_make_of_them():
    building = project(HEAD + "building: {floors: 010, height: 1e2}").building
    assert (building.floors, building.height) == (10, pytest.approx(30.48))


def test_each_value_remembers_its_line():
    pump = project(HEAD + "pumps:\n  - id: p\n    from: a\n    to: b\n\n    rated_flow: 500\n").pumps[0]
    assert [str(pump.place(key)) for key in ("from", "rated_flow", "curve")] == [f"project.yaml:{n}" for n in (6, 9, 5)]


def test_a_project_is_frozen():
    with pytest.raises(pydantic.ValidationError):
        project(HEAD).building.height = 3


def test_an_absent_or_blank_list_is_unknown_and_an_empty_one_is_none():
    loaded = project(HEAD + "hoses: []\npumps:\n")
    assert (loaded.hoses, loaded.pumps, loaded.sprinklers) == ((), None, None)


def test_anchors_and_merges():
    loaded = project(HEAD + "sprinklers: [&s {node: a, k: 5.6}, {<<: *s, node: b}]")
    k_factors = [(sprinkler.node, sprinkler.k) for sprinkler in loaded.sprinklers]
    assert k_factors == [(name, loaded.sprinklers[0].k) for name in "ab"]


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_files_as_windows_saves_them(tmp_path, encoding, newline):
    path = tmp_path / "año 2.yaml"
    path.write_text((EXAMPLES / "aquinate.yaml").read_text("utf-8"), encoding, newline=newline)
    assert firecheck.load(path) == firecheck.load(EXAMPLES / "aquinate.yaml")


@pytest.mark.parametrize("indent", [None, "\t"])
def test_json(write, indent):
    data = {
        "format": 1,
        "name": "Ñu \U0001f525",
        "units": "us",
        "nodes": [{"id": 7, "elevation": 1e-05}],
        "hoses": None,
    }
    loaded = firecheck.load(write(json.dumps(data, indent=indent), "project.json"))
    assert (loaded.name, loaded.nodes[0].id, loaded.hoses) == (data["name"], "7", None)


def test_all_problems_come_at_once_each_with_its_line():
    messages = problems(
        HEAD
        + """\
building: {hieght: 30, floors: 2, floors: 3}
nodes:
  - {id: t, elevation: 0}
  - {id: a, elevation: .nan}
  - {id: a, elevation: 0}
  - {id: island, elevation: 0}
pipes:
  - {id: p, from: t, to: a, size: 2, length: -4}
  - {id: q, from: a, to: islnd, size: 2, length: 3 psi}
supplies: [{id: t, node: t, kind: tank}]
hoses: [{node: island}]
"""
    )
    expected = [
        (4, "building.hieght", 'Did you mean "height"'),
        (4, "floors", "already on line 4"),
        (7, "nodes[a].elevation", "not a number"),
        (8, "nodes[a].id", "already used on line 7"),
        (11, "pipes[p].length", "negative"),
        (12, "pipes[q].length", "wrong unit for a length"),
        (12, "pipes[q].to", 'Did you mean "island"'),
        (14, "hoses[island].node", "No supply reaches"),
    ]
    assert len(messages) == len(expected)
    for message, (line, key, cause) in zip(messages, expected, strict=True):
        assert message.startswith(f"project.yaml:{line}: {key}: ")
        assert cause in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "must hold keys and values"),
        ("- a\n- b", "must hold keys and values"),
        ("format: 1\nname: [a\nunits: us", "not valid YAML"),
        ("format: 1\nname: a\x07b", "control character"),
        ("format: 1", "name: This key is required"),
        ("format: 2\nname: x", "reads format 1"),
        ("format: 1\nname: x\nbuilding: {height: 3}", "has no unit"),
        ("format: 1\nname: x\nunits: nautical\nbuilding: {height: 3}", "not one of: us, metric"),
        ("format: 1\nname: x\nunits: {base: us, pressure: gpm}", "units.pressure"),
        ("format: 1\nname: !!python/object/apply:os.getcwd []", "tags"),
        (HEAD + "---\n" + HEAD, "second YAML document"),
        (HEAD + "zones: &a [*a]", "no complete anchor"),
        (HEAD + "zones: " + "[" * 200 + "]" * 200, "nested"),
        (HEAD + "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(9)), "aliases"),
        (HEAD + "origin: x", "Unknown key"),
        (HEAD + "building: [a]", "Keys and values are expected"),
        (HEAD + "building: {floors: 2.5}", "whole number"),
        (HEAD + "building: {occupants: 1.000}", "whole number"),
        (HEAD + "building: {alarm_supervised: maybe}", "neither true nor false"),
        (HEAD + "zones: {id: a}", "A list is expected"),
        (HEAD + "zones: [{id: z, hazard: ordinari-1}]", 'Did you mean "ordinary-1"'),
        (HEAD + "zones: []\nsprinklers: [{node: a, zone: z}]", 'no "z" in zones'),
        (HEAD + "sprinklers: [{node: a, k: 0}]", "more than zero"),
        (HEAD + "sprinklers: [{node: a}]\nscenarios: [{id: s, sprinklers: [a, a]}]", "listed twice"),
        (HEAD + "scenarios: [{id: s, hoses: [a]}]", 'no "a" in hoses'),
        (HEAD + "scenarios: [{id: s}]", "Nothing flows"),
        (HEAD + "supplies: [{id: m, node: a, kind: main, static: 50, residual: 60}]", "more than static"),
        (HEAD + "supplies: [{id: t, node: a, kind: tank, volume: 5, fire_reserve: 6}]", "more than volume"),
        (HEAD + "supplies: [{id: t, node: a, kind: tank, static: 50}]", 'belongs to kind "main"'),
        (HEAD + "valves: [{id: v, from: a, to: b, kind: prv}]", "setting: This key is required"),
        (HEAD + "valves: [{id: v, from: a, to: b, kind: loss}]", "either a fixed loss"),
        (HEAD + "pumps: [{id: p, from: a, to: b, curve: [[0, 50], [100, 90]]}]", "ends higher"),
        (HEAD + "pumps: [{id: p, from: a, to: b, curve: [[0, 50,5]]}]", "pairs"),
        (HEAD + "pumps: [{id: p, from: a, to: b, efficiency: 65}]", "outside the range"),
        (HEAD + "pumps: [{id: p, from: a, to: b, role: duty}, {id: q, from: a, to: b}]", "each needs a role"),
        (HEAD + "pumps: [{id: p, from: a, to: a}]", "same node"),
        (one_pipe("size: 2, length: 3,7"), "comma split a number"),
        (one_pipe("length: 3"), "Give the pipe a size"),
        (one_pipe("size: 2.067, length: 3"), "not a nominal size"),
        (one_pipe("size: 6, material: cpvc, length: 3"), "no 6 in in cpvc"),
        (one_pipe("size: 75 mm, material: hdpe-dr11, length: 3"), "outside diameter of a metric pipe"),
        (one_pipe("size: 1, length: 3, fittings: {gate-valve: 1}"), "no length for gate-valve in 1 in"),
        (one_pipe("size: 1, length: 3, fittings: {elbaw-90: 1}"), 'Did you mean "elbow-90"'),
    ],
)
def test_one_fault_gives_one_problem_that_names_it(text, cause):
    (message,) = problems(text)
    assert cause in message
    assert message.startswith("project.yaml:")


@pytest.mark.parametrize(
    "way", ["valves: [{id: v, from: b, to: a, kind: check}]", "pumps: [{id: j, from: a, to: b, role: jockey}]"]
)
def test_an_outlet_behind_a_backward_valve_or_a_jockey_alone_is_cut_off(way):
    (message,) = problems(
        f"{HEAD}{NODES}pipes: []\n{way}\nsupplies: [{{id: t, node: a, kind: tank}}]\nhoses: [{{node: b}}]"
    )
    assert 'No supply reaches node "b"' in message


def test_a_file_of_mixed_encodings_is_refused_at_its_line(tmp_path):
    (tmp_path / "old.yaml").write_bytes("format: 1\nname: Bogotá\n".encode("cp1252") + "# Peñón".encode())
    with pytest.raises(firecheck.InputError, match=r"old\.yaml:2: This is not text"):
        firecheck.load(tmp_path / "old.yaml")


@given(randoms)
def test_a_damaged_project_ends_in_a_report_or_a_placed_error(rng):
    data = complete(rng)
    record = rng.choice(
        [data, data["building"], *data["pumps"], *data["supplies"], *data["scenarios"], data["pipes"][0]]
    )
    record[rng.choice(sorted(record))] = rng.choice(
        [None, [], {}, "", 0, -1, 1e9, "x", [[0, 0]], [None], {"a": 1}, True]
    )
    try:
        outcome = firecheck.render(firecheck.check(project(data), codes=CODES))
    except firecheck.InputError as error:
        outcome = str(error)
    assert outcome.startswith(("Fire protection review: ", "project.yaml:1: "))
