"""Quantities, counted by hand."""

import pytest

import firecheck
from builders import EXAMPLES, as_json, close, network, project

FITTINGS = {"elbow-90": 2}
DATA = network(
    {"a": 10, "b": 10, "c": 22, "d": 22},
    pipes=[
        {"id": 1, "from": "a", "to": "b", "size": 1, "length": 25, "fittings": FITTINGS},
        {"id": 2, "from": "a", "to": "c", "size": 2, "length": 12, "equivalent_length": 4},
        {"id": 3, "from": "c", "to": "d", "size": 2, "length": 45, "fittings": FITTINGS},
    ],
    zones=[{"id": "low", "floor": 1}, {"id": "high", "floor": 2}],
    sprinklers=[{"node": "b", "zone": "low", "k": 5.6}, {"node": "d", "zone": "high", "k": 5.6}],
    braces=[{"id": 1, "kind": "lateral", "size": 2, "spacing": 40}],
)


def test_quantities_by_floor_and_size():
    report = as_json(firecheck.takeoff(project(DATA)))
    counted = {
        (line["floor"], line["item"], line["size"] or line["type"]): line["quantity"] for line in report["lines"]
    }
    assert counted == {
        (1, "pipe", "1 in"): 25,
        (1, "elbow-90", "1 in"): 2,
        (1, "sprinkler", "K5.6"): 1,
        (1, "hanger", "1 in"): 3,  # at 12 ft
        (2, "pipe", "2 in"): 45,
        (2, "elbow-90", "2 in"): 2,
        (2, "sprinkler", "K5.6"): 1,
        (2, "hanger", "2 in"): 3,  # at 15 ft
        (2, "brace", "2 in"): 2,
        ("between", "pipe", "2 in"): 12,
        (None, "sprinkler", "spare"): 6,
    }
    assert (report["cost"], report["not_counted"]) == (None, ["Fittings given only as a length or a coefficient: 2."])


def test_a_price_list_gives_a_cost_and_what_had_no_price(write):
    prices = write(
        'Concepto;Diámetro;Precio;Unidad\nTubería;2";$ 1.200,00;20 ft\ncodo;;5;pza\ncodo;2;9,5;pza\nrociador;;10;pza',
        "p.csv",
    )
    report = as_json(firecheck.takeoff(project(DATA), prices=prices))
    assert report["cost"] == close(57 * 60 + 2 * 5 + 2 * 9.5 + 8 * 10)
    assert [(line["item"], line["size"]) for line in report["unpriced"]] == [
        ("pipe", "1 in"),
        ("hanger", "1 in"),
        ("hanger", "2 in"),
        ("brace", "2 in"),
    ]


@pytest.mark.parametrize(
    ("rows", "words"),
    [("pipe,5,", "what length"), ("tee,5,\ntee,6,", "twice"), ("tee,5,MXN\nhanger,1,USD", "another currency")],
)
def test_faults_in_a_price_list(write, rows, words):
    with pytest.raises(firecheck.InputError, match=words):
        firecheck.takeoff(project(DATA), prices=write(f"item,price,currency\n{rows}", "p.csv"))


def test_a_price_for_a_size_prevails_and_one_for_a_box_is_refused(write):
    rows = "item,size,material,price,per\npipe,,steel-sch40,500,ml\npipe,2 in,,340,ml\n"
    totals = as_json(firecheck.takeoff(EXAMPLES / "clinic.yaml", prices=write(rows, "p.csv")))["totals"]
    prices = {line["size"]: line["price"] for line in totals if line["item"] == "pipe"}
    assert (prices["2 in"], prices["3 in"]) == (340, 500)
    with pytest.raises(firecheck.InputError, match="caja x 50"):
        firecheck.takeoff(EXAMPLES / "clinic.yaml", prices=write(rows + "hanger,,,250,caja x 50", "p.csv"))
