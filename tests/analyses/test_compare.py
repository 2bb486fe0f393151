"""Codes side by side."""

import pytest

import firecheck
from builders import EXAMPLES, as_json, project

KG_CM2 = 14.2233433  # psi
PLANT = EXAMPLES / "plant.yaml"


def topic(comparison, name):
    return next(row for row in comparison["topics"] if row["topic"] == name)


def test_a_ceiling_below_another_codes_floor_is_a_contradiction():
    comparison = as_json(firecheck.compare(PLANT, codes=["rcdf-1993", "nfpa14-2019"]), units="us")
    (clash,) = [clash for clash in comparison["contradictions"] if clash["topic"] == "hose-pressure"]
    assert (clash["floor"]["pack"], clash["floor"]["required"]) == ("nfpa14-2019", pytest.approx(65))
    assert (clash["ceiling"]["pack"], clash["ceiling"]["required"]) == ("rcdf-1993", pytest.approx(4.2 * KG_CM2))
    assert clash["certain"]


def test_codes_that_agree_have_no_contradiction():
    assert as_json(firecheck.compare(PLANT, codes=["rcdf-1993", "amis"]))["contradictions"] == []


def test_the_strictest_floor_governs():
    comparison = as_json(firecheck.compare(PLANT, codes=["rcdf-1993", "nfpa14-2019"]))
    floors = [limit for limit in topic(comparison, "hose-pressure")["limits"] if limit["comparison"] == "at_least"]
    assert {floor["pack"]: floor["governs"] for floor in floors} == {"rcdf-1993": False, "nfpa14-2019": True}


def test_a_building_alone_learns_its_reserve():
    building = project({"format": 1, "name": "x", "units": "metric", "building": {"built_area": 8772}})
    (limit,) = topic(as_json(firecheck.compare(building, codes=["rcdf-1993"])), "reserve")["limits"]
    assert limit["required"] == pytest.approx(43.86)  # 5 L/m2


@pytest.mark.parametrize("format", ["text", "html"])
def test_the_report_names_the_contradiction_in_both_languages(format):
    comparison = firecheck.compare(PLANT, codes=["rcdf-1993", "nfpa14-2019"])
    english, spanish = (" ".join(firecheck.render(comparison, format, lang=lang).split()) for lang in ("en", "es"))
    assert "No design meets both" in english
    assert "Contradicciones" in spanish


def test_with_no_codes_there_is_nothing_to_compare():
    with pytest.raises(firecheck.InputError, match="--code"):
        firecheck.compare(project({"format": 1, "name": "x"}))
