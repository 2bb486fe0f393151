"""Repeated lines and floors, against the same building typed out in full."""

import pytest

import firecheck
from firecheck.models import limits
from repeated import by_id, in_full, pipe, saved, short

SECTIONS = ("nodes", "pipes", "sprinklers", "zones", "rooms", "extinguishers", "floors")


@pytest.fixture
def load(tmp_path):
    return lambda data, name="project.yaml": firecheck.load(saved(data, tmp_path / name))


def rows_of(project):
    return {section: by_id(getattr(project, section)) for section in SECTIONS}


def test_it_is_the_building_typed_in_full(load):
    repeated, typed = load(short()), load(in_full(), "full.yaml")
    assert rows_of(repeated) == rows_of(typed)
    reviews = [firecheck.check(project) for project in (repeated, typed)]
    verdicts = [sorted((f.rule.id, str(f.subject), str(f.verdict)) for f in review.findings) for review in reviews]
    assert len(verdicts[0]) > 100
    assert verdicts[0] == verdicts[1]
    demands = [review.solution.scenarios[0].demand for review in reviews]
    assert (demands[0].flow, demands[0].pressure) == pytest.approx((demands[1].flow, demands[1].pressure))


def test_a_copy_cites_the_typed_row(load):
    pipes = by_id(load(short()).pipes)
    assert pipes["pb#3@2"].place("length") == pipes["pb"].place("length") != pipes["pa"].place("length")


@pytest.mark.parametrize("name", ["short.xlsx", "tables", "short.json"])
def test_it_stays_short_in_each_format(tmp_path, load, name):
    assert not firecheck.convert(saved(short(), tmp_path / "short.yaml"), tmp_path / name, lang="es")
    converted = firecheck.load(tmp_path / name)
    assert rows_of(converted) == rows_of(load(in_full()))
    nodes = by_id(converted.nodes)
    assert nodes["b#3@3"].place("x") == nodes["b"].place("x")


def test_a_row_with_the_id_of_a_copy_changes_that_copy(load):
    data = short()
    data["pipes"] += [{"id": "m#2", "size": "2 in"}, {"id": "m#2@3", "size": "1 1/2 in"}]
    data["zones"].append({"id": "Z@2", "hazard": "ordinary-1"})
    project = load(data)
    inches = {name: round(row.size / 0.0254, 2) for name, row in by_id(project.pipes).items() if name[0] == "m"}
    assert inches == {"m": 2.5, "m@2": 2.5, "m@3": 2.5, "m#2": 2, "m#2@2": 2, "m#2@3": 1.5}
    assert {zone.id: zone.hazard for zone in project.zones} == {"Z": "light", "Z@2": "ordinary-1", "Z@3": "light"}


def test_a_typed_piece_is_not_doubled_by_a_copy(load):
    data = short()
    data["pipes"].append(pipe("thin", "R@3", "R@2", 3.5, "2 in"))
    assert [row.id for row in load(data).pipes if {row.from_node, row.to_node} == {"R@2", "R@3"}] == ["thin"]


def test_lines_between_two_mains_make_a_grid(load):
    data = short()
    data["pipes"].append(pipe("far", "b#2", "b", 3, "2 in"))
    far = by_id(load(data).pipes)["far#2@3"]
    assert (far.from_node, far.to_node) == ("b#3@3", "b#2@3")


def test_floors_go_down_too_and_in_any_unit(load):
    data = short() | {"units": "us", "scenarios": None, "building": None}
    data["repeats"][0] = {"floor": 1, "last_floor": 0, "storey_height": "3 m"}
    data["pipes"][-1]["to"] = "R@0"
    node = by_id(load(data).nodes)["b#3@0"]
    assert (node.floor, node.elevation, node.y) == pytest.approx((0, 3 * 0.3048 - 3, 7.5 * 0.3048))


def without_pipe(name):
    return lambda data: data.update(pipes=[row for row in data["pipes"] if row["id"] != name])


def adding(**rows):
    return lambda data: data.update({section: [*data.get(section, ()), *rows[section]] for section in rows})


X = {"id": "X", "elevation": 3}
X_ON_THE_FLOOR = X | {"floor": 1}
AMBIGUITIES = [
    ("repeat-not-joined", without_pipe("m")),
    ("repeat-not-joined", without_pipe("r")),
    ("repeat-line-loose-end", lambda data: data["repeats"][1].update(nodes=["M", "a"])),
    ("repeat-floor-loose-end", lambda data: data["nodes"][2].pop("floor")),
    ("repeat-floor-loose-end", adding(nodes=[X_ON_THE_FLOOR], pipes=[pipe("second-feed", "S", "X", 3, "2 in")])),
    ("repeat-holds-supply", lambda data: data["nodes"][0].update(floor=1)),
    ("repeat-holds-supply", adding(nodes=[X_ON_THE_FLOOR], pumps=[{"id": "P", "from": "X", "to": "R"}])),
    ("repeat-outlet-on-no-floor", adding(nodes=[X], pipes=[pipe("x", "R", "X", 1, "2 in")], hoses=[{"node": "X"}])),
    (
        "repeat-joined-twice",
        adding(nodes=[X], pipes=[pipe("x", "R@2", "X", 1, "3 in"), pipe("y", "X", "R@3", 3, "3 in")]),
    ),
    ("repeat-id-taken", adding(nodes=[{"id": "a#2", "elevation": 9}])),
    ("repeat-id-taken", adding(pipes=[pipe("pa@2", "S", "R", 3, "2 in")])),
    ("repeat-copied-twice", adding(repeats=[{"nodes": ["M", "a", "b"], "count": 2, "dy": 3}])),
    ("repeat-same-floor", adding(repeats=[{"floor": 3, "last_floor": 4, "storey_height": 3}])),
    ("repeat-empty-floor", adding(repeats=[{"floor": 7, "last_floor": 8, "storey_height": 3}])),
    ("repeat-last-floor", lambda data: data["repeats"][0].update(last_floor=-1)),
    ("repeat-line-or-floor", lambda data: data["repeats"][0].update(count=3)),
    ("repeat-no-spacing", lambda data: data["repeats"][1].pop("dy")),
    ("no-such-id", lambda data: data["repeats"][1]["nodes"].append("c")),
    ("negative", lambda data: data["pipes"][2].update(length=-1)),  # once, and not for each of its 8 copies
]


@pytest.mark.parametrize(("code", "change"), AMBIGUITIES)
def test_what_is_ambiguous_is_refused_once(load, code, change):
    data = short()
    change(data)
    with pytest.raises(firecheck.InputError) as refusal:
        load(data)
    assert [problem.code for problem in refusal.value.problems] == [code]
    assert refusal.value.describe("es") != refusal.value.describe("en")


def test_too_many_rows_are_refused_before_they_are_made(load, monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 25)
    with pytest.raises(firecheck.InputError, match=r"repeats\[#1\]: It is over the limit of 25 rows"):
        load(short())


def extinguisher(name, floor):
    return {"id": name, "floor": floor, "x": 2, "y": 2}


@pytest.mark.parametrize(
    ("typed", "ids", "codes"),
    [
        ([extinguisher("F", 2), extinguisher("G", 3)], {"E", "F", "G"}, []),
        ([extinguisher("F", 2)], {"E", "F", "E@3"}, ["repeat-doubt-some-floors"]),
        ([extinguisher("F", 2), {"id": "E@3"}], {"E", "F", "E@3"}, []),
        ([extinguisher("F", 2), {"id": "E@2"}, extinguisher("G", 3)], {"E", "F", "E@2", "G"}, []),
        ([{"id": "F", "quantity": 2}], {"E", "F", "E@2", "E@3"}, ["repeat-doubt-no-floor"]),
    ],
)
def test_typed_extinguishers_take_the_place_of_a_floors_copies(load, typed, ids, codes):
    data = short()
    data["extinguishers"] += typed
    project = load(data)
    assert set(by_id(project.extinguishers)) == ids
    assert [warning.code for warning in project.origin.warnings] == codes


@pytest.mark.parametrize(("name", "codes"), [("store", ["repeat-doubt-doubled"] * 3), ("store@3", [])])
def test_other_rows_on_a_copied_floor_are_doubted_unless_their_ids_add_them(load, name, codes):
    data = short()
    adding(
        zones=[data["zones"][0] | {"id": name, "floor": 3}],
        rooms=[{"id": name, "floor": 3, "area": 9}],
        nodes=[{"id": name, "elevation": 10}],
        pipes=[pipe("x", "R@3", name, 1, "2 in")],
        sprinklers=[{"node": name, "k": 80, "zone": name}],
    )(data)
    assert [warning.code for warning in load(data).origin.warnings] == codes
