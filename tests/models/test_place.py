"""How a place is cited."""

import json

import pytest

import firecheck
from builders import EXAMPLES
from firecheck.models.place import Place, column_letters
from firecheck.models.problems import InputError, Invalid

CITED = [
    (Place("a.yaml", 7), "a.yaml:7"),
    (Place("a.xlsx", 7, "Tramos", 28), "a.xlsx:Tramos!AB7"),
    (Place("memoria.pdf", page=3), "memoria.pdf:p.3"),
    (Place("memoria.pdf", 12, page=3), "memoria.pdf:p.3:12"),
    (Place("planta.dwg", entity="2F1A"), "planta.dwg:handle=2F1A"),
    (Place("modelo.ifc", global_id="2O2Fr$t4X7Zf8NOew3FL_H"), "modelo.ifc:GlobalId=2O2Fr$t4X7Zf8NOew3FL_H"),
]


@pytest.mark.parametrize(("place", "text"), CITED)
def test_a_problem_starts_with_its_place(place, text):
    assert Invalid("required").at(place, "length").describe().startswith(f"{text}: length: ")


def test_columns_are_named_as_in_a_spreadsheet():
    assert [column_letters(column) for column in (1, 26, 27, 702, 703, 16384)] == ["A", "Z", "AA", "ZZ", "AAA", "XFD"]


def test_another_row_stays_on_its_page():
    assert str(Place("memoria.pdf", 1, page=3).at(9)) == "memoria.pdf:p.3:9"


def test_problems_come_page_by_page():
    places = [Place("a.pdf", 1, page=10), Place("a.pdf", 30, page=2), Place("a.pdf", 4, page=2)]
    error = InputError(Invalid("required").at(place) for place in places)
    assert [problem.place for problem in error.problems] == places[::-1]


def test_a_saved_result_keeps_the_inputs_from_any_kind_of_place(write):
    saved = json.loads(firecheck.render(firecheck.check(EXAMPLES / "lerma.yaml"), "json"))
    sources = [text for _, text in CITED]
    value = {"name": "building.height", "value": 9, "range": None, "unit": None}
    saved["findings"][0]["inputs"] = [value | {"source": source} for source in (*sources, "default", "computed")]
    path = write(saved, "result.json")
    assert [str(used.source) for used in firecheck.diff(path, path).old.findings[0].inputs] == sources
