"""Which systems each code demands of a building."""

import pytest

import firecheck
from builders import as_json, project

SMALL = {"floors": 2, "basements": 0, "height": 6, "built_area": 500, "occupants": 20}
TOWER = {"floors": 12, "basements": 0, "height": 45, "built_area": 9000, "occupants": 900}
SMALL_BUT_MAJOR = SMALL | {"use": "housing", "ntc_trade": "madereras", "hazardous_stock": False}


def duties(code, building):
    data = {"format": 1, "name": "x", "units": "metric", "building": building, "occupancies": []}
    demands = as_json(firecheck.demands(project(data), codes=[code]))["demands"]
    of_code = [(demand["system"], demand["duty"]) for demand in demands if demand["pack"] == code]
    assert len(of_code) == len(dict(of_code))
    return dict(of_code)


@pytest.mark.parametrize(
    ("code", "building", "system", "duty"),
    [
        ("nsr10", TOWER | {"nsr10_group": "M"}, "alarm", "by-judgement"),
        ("nsr10", TOWER | {"nsr10_group": "R-2"}, "connections", "required"),  # J.2.4.7
        ("nsr10", SMALL | {"nsr10_group": "R-1"}, "detection", "required"),  # J.4.2.8
        ("nsr10", SMALL | {"nsr10_group": "C-1", "central_air": True}, "detection", "required"),  # J.4.2.9
        ("nsr10", SMALL | {"nsr10_group": "R-2", "parking_below": True}, "sprinklers", "by-judgement"),
        ("nsr10", SMALL | {"nsr10_group": "R-2", "parking_below": False}, "sprinklers", "not-required"),
        ("nsr10", SMALL | {"nsr10_group": "R-2"}, "sprinklers", "unknown"),
        ("ntc-pa-2024", TOWER | {"use": "housing"}, "alarm", "required"),
        ("ntc-pa-2024", SMALL | {"use": "industry"}, "alarm", "by-judgement"),
        ("ntc-pa-2024", SMALL | {"use": "retail", "lifts": True}, "detection", "required"),
        ("ntc-pa-2024", SMALL | {"use": "retail", "chutes": True}, "sprinklers", "required"),
        ("ntc-pa-2004", TOWER | {"use": "offices"}, "connections", "required"),
        ("ntc-pci", TOWER | {"use": "offices"}, "hoses", "required"),
        ("ntc-pci", SMALL_BUT_MAJOR, "connections", "required"),
        ("ntc-pci", SMALL_BUT_MAJOR, "extinguishers", "required"),
        ("ntc-pci", SMALL | {"ntc_trade": "embotelladoras", "ntc_risk_code": 1111}, "hoses", "unknown"),
    ],
)
def test_every_clause_that_asks_for_a_system_counts(code, building, system, duty):
    assert duties(code, building)[system] == duty


def test_the_report_says_that_it_may_leave_systems_out():
    data = {"format": 1, "name": "x", "units": "metric", "building": TOWER}
    text = " ".join(firecheck.render(firecheck.demands(project(data), codes=["rcdf-2004"])).split())
    assert "A system that is not listed under a code was not assessed" in text
