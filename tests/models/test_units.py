import pint
import pytest

import firecheck
from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.unit_definitions import UNITS, unit_named
from firecheck.models.units import UnitSystem, parse_quantity


@pytest.mark.parametrize(
    ("kind", "si", "spellings"),
    [
        ("pressure", 6894.757, ["1 psi", "1psi", "1 PSI", "1 lb/pulg²", "1 lb/in2", "0.06894757 bar", "6.894757 kPa"]),
        (
            "pressure",
            98066.5,
            ["1 kg/cm2", "1 kgf/cm²", "1 Kg/cm^2", "10 mca", "10 m.c.a.", "10 mH2O", "0.0980665 MPa"],
        ),
        ("flow", 6.309020e-5, ["1 gpm", "1 GPM", "1 gal/min", "3.785412 L/min", "3.785412 lpm", "3.785412 lts/min"]),
        ("flow", 0.001, ["1 lps", "1 L/s", "1 l/seg", "3.6 m3/h", "3.6 m³/h", "1e-3 m3/s"]),
        (
            "length",
            3.2004,
            ["10.5 ft", "10 ft 6 in", "10'-6\"", "10' 6\"", "126 in", "10 1/2 ft", "320.04 cm", "3.2004 mts"],
        ),
        ("length", -0.3175, ["-1 ft 1/2 in", "-12 1/2 in", "−12.5 in"]),
        ("bore", 0.0635, ["2 1/2 in", "2-1/2 in", '2½"', "2.5 pulg", "63.5 mm"]),
        ("area", 0.09290304, ["1 ft2", "1 ft²", "0.09290304 m2"]),
        ("volume", 3.785412, ["1000 gal", "3785.412 L", "3.785412 m3"]),
        ("density", 6.790972e-5, ["0.1 gpm/ft2", "4.074583 mm/min", "4.074583 L/min/m2", "4.074583 lpm/m2"]),
        ("k", 4.254907e-6, ["5.6 gpm/psi^0.5", "80.7312 L/min/bar^0.5"]),
        ("power", 745.6999, ["1 hp", "0.7456999 kW"]),
        ("viscosity", 0.0015, ["1.5 cP", "0.0015 Pa·s", "0.0015 Pa.s", "0.0015 Pa s", "1.5 mPa*s", "0.0015 N*s/m2"]),
        ("fluid_density", 9806.65, ["1000 kg/m3", "1 g/cm³", "1 kg/L", "62.42796 lb/ft3"]),
        ("number", 0.65, ["0.65", "65 %", "65%", ".65"]),
    ],
)
def test_spellings_against_published_factors(kind, si, spellings):
    assert [parse_quantity(text, kind) for text in spellings] == pytest.approx([si] * len(spellings), rel=1e-5)


def test_a_bare_number_takes_the_files_unit_and_its_own_unit_wins():
    units = UnitSystem("metric", (("pressure", "kg/cm2"),))
    assert parse_quantity("2", "pressure", units) == pytest.approx(196133)
    assert parse_quantity("2 bar", "pressure", units) == pytest.approx(200000)
    assert parse_quantity("60", "flow", units) == pytest.approx(0.001)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("3", "no-unit"),
        ("3 gpm", "wrong-unit"),
        ("3 kg", "wrong-unit"),
        ("30 m", "head-as-length"),
        ("3 barn", "unknown-unit"),
        ("3 bar/", "unknown-unit"),
        ("3 __class__", "unknown-unit"),
        ("3,5 bar", "comma-in-number"),
        ("1 000 kPa", "not-a-number"),
        ("11/2 psi", "odd-fraction"),
        ("1/0 psi", "odd-fraction"),
        ("1e999 psi", "too-large"),
        *[(text, "not-a-number") for text in ("nan", ".nan", "inf", "-.inf", "true", "psi")],
    ],
)
def test_refusals(text, code):
    with pytest.raises(Invalid, match=code):
        parse_quantity(text, "pressure")


def test_one_size_has_many_names():
    names = ("2 1/2 in", "2.5 in", '2½"', "64 mm", "65 mm", "63.5 mm", "DN65", "dn 65")
    assert {catalogue.parse_size(name, None) for name in names} == {0.0635}


@pytest.mark.parametrize(
    ("material", "size", "outside", "wall"),
    [
        ("steel-sch40", 2, 2.375, 0.154),
        ("galvanized-sch40", 6, 6.625, 0.280),
        ("steel-sch10", 4, 4.5, 0.120),
        ("copper-l", 1, 1.125, 0.050),
        ("cpvc", 2, 2.375, 1.06 * 2.375 / 13.5),
        ("pvc-sdr21", 3, 3.5, 1.06 * 3.5 / 21),
        ("pvc-c900-dr18", 8, 9.05, 1.06 * 9.05 / 18),
        ("hdpe-dr11", 6, 6.625, 1.06 * 6.625 / 11),
        ("ductile-iron", 6, 6.9, 0.31 + 1 / 16),
    ],
)
def test_a_bore_is_the_outside_diameter_less_two_walls(material, size, outside, wall):
    assert catalogue.bore(material, size * 0.0254) / 0.0254 == pytest.approx(outside - 2 * wall, abs=0.002)


@pytest.mark.parametrize(("c", "factor"), [(100, 0.713), (120, 1), (130, 1.16), (140, 1.33), (150, 1.51)])
def test_fitting_lengths_follow_the_published_c_multipliers(c, factor):
    feet = catalogue.fittings_length({"elbow-90": 1}, 4 * 0.0254, 4.026 * 0.0254, c) / 0.3048
    assert feet == pytest.approx(10 * factor, rel=0.002)


IN_PINT = {
    "m": "meter", "mm": "millimeter", "cm": "centimeter", "km": "kilometer", "inch": "inch", "ft": "foot", "mi": "mile",
    "s": "second", "min": "minute", "h": "hour", "day": "day", "month": "month", "year": "julian_year",
    "l": "liter", "gal": "gallon", "gpm": "gallon / minute", "lpm": "liter / minute", "lps": "liter / second",
    "n": "newton", "kn": "kilonewton", "kg": "force_kilogram", "lb": "force_pound",
    "pa": "pascal", "kpa": "kilopascal", "mpa": "megapascal", "bar": "bar", "psi": "psi",
    "mca": "meter_H2O", "ftca": "foot_H2O", "j": "joule", "mj": "megajoule", "btu": "Btu", "mcal": "megacal_it",
    "w": "watt", "kw": "kilowatt", "hp": "horsepower", "cv": "metric_horsepower",
    "g": "force_gram", "cp": "centipoise", "cst": "centistokes",
}  # fmt: skip


def test_every_unit_is_what_pint_says_it_is():
    registry = pint.UnitRegistry()
    assert {UNITS[name] for name in IN_PINT} == set(UNITS.values())
    for name, theirs in IN_PINT.items():
        length, time, force, _ = UNITS[name].dimension
        si = registry.meter**length * registry.second**time * registry.newton**force
        assert UNITS[name].factor == pytest.approx(registry.Quantity(1, theirs).to(si).magnitude, rel=1e-12), name


@pytest.mark.parametrize(("word", "same_as"), [("pies", "ft"), ("litros", "l"), ("lbs", "lb"), ("horas", "h")])
def test_a_unit_may_be_in_the_plural(word, same_as):
    assert unit_named(word) == UNITS[same_as]


def test_a_single_letter_has_no_plural():
    assert unit_named("ms") is None


@pytest.mark.parametrize(("units", "metres"), [("metric", 6000), ("us", 6 * 5280 * 0.3048)])
def test_a_bare_road_distance_and_a_bare_share_are_in_the_units_that_people_use(write, units, metres):
    text = f"format: 1\nname: x\nunits: {units}\nbuilding: {{fire_service_distance: 6, perimeter_access: 7.5}}"
    building = firecheck.load(write(text)).building
    assert (building.fire_service_distance, building.perimeter_access) == pytest.approx((metres, 0.075))
    assert "found 7.5 %; required at least 8 %" in firecheck.render(firecheck.check(write(text), codes=["nsr10"]))
