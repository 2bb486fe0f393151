"""Sizes, materials, K-factors and kinds, as exporters write them. A number marked `mm` is written as a length."""

import pytest

from firecheck.models.units import parse_quantity
from ifc_models import STEEL, Model, opened, read

INCH = 0.0254


class mm(float):
    pass


@pytest.fixture
def run_of(tmp_path):
    def run_of(properties, outside=60.3, name=STEEL, **style):
        model = Model(**style)
        written = {key: model.length(value) if isinstance(value, mm) else value for key, value in properties.items()}
        if "NominalDiameter" in written:
            written["NominalDiameter"] = [written["NominalDiameter"]]
        model.pipe((0, 0, 0), (3, 0, 0), name=name, outside=outside, properties=written)
        return read(opened(model.save(tmp_path / "model.ifc"))).plans[0].runs[0]

    return run_of


@pytest.mark.parametrize(
    ("properties", "outside", "inches"),
    [
        ({"NominalDiameter": mm(50)}, 60.3, 2),
        ({"Diameter": mm(50.8), "Size": '2"ø'}, 60.3, 2),
        ({"Diámetro": mm(65), "Tamaño": "65 mmø"}, 73, 2.5),
        ({"Size": "DN50 mm"}, 60.3, 2),
        ({"Size": '1 1/4"'}, 42.2, 1.25),
        ({"Diameter": 50}, 60.3, 2),
        ({"Diameter": mm(60.3)}, 60.3, 2),
        ({"Diameter": mm(88.9)}, 88.9, 3),  # the outside of 3 in, though 3 1/2 in is that long
        ({"Diameter": mm(88.9)}, 101.6, 3.5),
        ({"Diameter": mm(101.6)}, 101.6, 4),  # drawn as wide as its name
        ({}, 60.3, 2),
        ({}, 33.7, 1),
        ({}, 88.9, 3),
        ({}, 101.6, None),  # 3 1/2 in, or 4 in drawn as wide as its name
        ({}, 25, None),
        ({}, 16, None),
        ({"Diameter": mm(10)}, 21.3, None),
        ({"Diameter": mm(50), "NominalDiameter": mm(40)}, 60.3, None),
        ({"NominalDiameter": mm(100)}, 33.4, None),
    ],
)
def test_a_size_is_read_only_where_there_is_no_doubt(run_of, properties, outside, inches):
    run = run_of(properties, outside)
    assert (run.size, run.size_source) == ((pytest.approx(inches * INCH), "model") if inches else (None, None))


@pytest.mark.parametrize("unit", ["m", "ft"])
def test_lengths_in_properties_are_in_the_models_unit(run_of, unit):
    run = run_of({"Diameter": mm(50.8), "Inside Diameter": mm(52.5)}, unit=unit, profile="polygon", schema="IFC2X3")
    assert (run.size, run.values["inside_diameter"]) == (pytest.approx(2 * INCH), "52.5 mm")


def test_a_profile_of_straight_sides_is_measured(run_of):
    assert run_of({}, 114.3, profile="polygon").size == pytest.approx(4 * INCH)


def test_metric_plastic_is_not_taken_for_inch_pipe(run_of):
    assert run_of({"Diameter": mm(75)}, 75, "Tubos:PVC").size is None
    assert run_of({"Diameter": mm(75)}, 88.9, "Tubos:PVC").size == pytest.approx(3 * INCH)


@pytest.mark.parametrize(
    ("name", "properties", "material"),
    [
        ("Tubería:Acero al carbón Céd.10", {}, "steel-sch10"),
        ("Pipe Types:Wet", {"Material": "Steel, Carbon", "Schedule/Type": "Pipe Schedule Types: 40"}, "steel-sch40"),
        ("Pipe Types:Galvanized Steel Sch40", {}, "galvanized-sch40"),
        ("Tubería:Cobre tipo L", {}, "copper-l"),
        ("Pipe Types:CPVC", {}, "cpvc"),
        ("Pipe Types:PVC RDE 21", {}, "pvc-sdr21"),
        ("Pipe Types:CPVC Sch 80", {}, None),
        ("Pipe Types:Steel", {}, None),
        ("Pipe Types:Schedule 40", {}, None),
        ("Pipe Types:Stainless Steel Sch 10", {}, None),
        ("Pipe Types:Steel Sch 10", {"Pipe Segment": "Carbon Steel - Schedule 40"}, None),
        ("Pipe Types:Steel Sch 40", {"Material": "Copper"}, None),
    ],
)
def test_a_material_is_read_only_where_one_is_named(run_of, name, properties, material):
    assert run_of({"Diameter": mm(50), **properties}, name=name).values.get("material") == material


@pytest.fixture
def source_with(tmp_path):
    def source_with(system="Fire Protection Wet", schema="IFC4", **terminal):
        model = Model(schema)
        model.system = system
        model.pipe((0, 0, 3), (0, 0, 2))
        model.terminal((0, 0, 2), **terminal)
        return opened(model.save(tmp_path / "model.ifc"))

    return source_with


@pytest.mark.parametrize(
    ("properties", "us_k", "unit"),
    [
        ({"K-Factor": 5.6}, 5.6, "gpm/psi^0.5"),
        ({"DischargeCoefficient": 80}, 80 / 14.416, "L/min/bar^0.5"),
        ({"Factor K": "K 11,2"}, 11.2, "gpm/psi^0.5"),
        ({"K-Factor": "28 gpm/psi^0.5"}, 28, "gpm/psi^0.5"),
        ({"DischargeCoefficient": 4.255e-6}, 5.6, "m3/s/Pa^0.5"),  # 3.533e-4 m3/s at 6,895 Pa
        ({"K-Factor": 2.722e-4}, 5.6, "ft3/s/(kg/ft/s2)^0.5"),  # 0.012477 ft3/s at 2,101.5 kg/ft/s2
        ({"K-Factor": 28}, None, None),  # K28, or K1.9 in metric units
        ({"DischargeCoefficient": 0.75}, None, None),
        ({"K-Factor": 5.6, "DischargeCoefficient": 115}, None, None),
    ],
)
def test_a_k_factor_is_believed_if_it_is_standard_in_just_one_unit(source_with, properties, us_k, unit):
    source = source_with(properties=properties)
    k = read(source).plans[0].devices[0].values.get("k")
    (note,) = [note for note in source.propose().notes if note.code.startswith("ifc-k-")]
    assert note.details.get("unit") == unit
    if us_k is None:
        assert k is None
    else:
        assert parse_quantity(k, "k") == pytest.approx(parse_quantity(f"{us_k} gpm/psi^0.5", "k"), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "properties", "values"),
    [
        (
            "A:B",
            {"Temperature Rating": 341.15, "Response": "Quick"},
            {"temperature_rating": "68 °C", "response": "quick"},
        ),
        ("A:B", {"ActivationTemperature": 93}, {"temperature_rating": "93 °C"}),
        ("A:B", {"Temperature Rating": "155 °F"}, {"temperature_rating": "155 °F"}),
        ("A:B", {"Temperature Rating": 255.37, "K-Factor": 0}, {}),  # 0 °F: neither was filled in
        ("Rociador de pared:Respuesta estándar", {}, {"style": "sidewall", "response": "standard"}),
        ("Sprinkler:Standard", {"Orientation": "Horizontal Sidewall"}, {"style": "sidewall"}),
    ],
)
def test_what_else_a_sprinkler_states(source_with, name, properties, values):
    assert read(source_with(name=name, properties=properties)).plans[0].devices[0].values == values


PROXY = "IfcBuildingElementProxy"


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("terminal", "listed"),
    [
        ({"name": "X:1", "predefined": "SPRINKLER", "system": None}, "sprinklers"),
        ({"name": "X:1", "predefined": "HOSEREEL"}, "hoses"),
        ({"name": "X:1", "predefined": "BREECHINGINLET"}, "ignored"),
        ({"name": "Gabinete:Clase II"}, "hoses"),
        ({"name": "Toma siamesa:4 in"}, "ignored"),
        ({"name": "Rociador:Colgante", "ifc_class": PROXY, "system": None}, "sprinklers"),
        ({"name": "X:1", "ifc_class": PROXY, "system": None, "properties": {"K-Factor": 8}}, "sprinklers"),
        ({"name": "X:1", "ifc_class": "IfcFlowTerminal", "system": "Red contra incendio"}, "sprinklers"),
        ({"name": "X:1", "ifc_class": "IfcFlowTerminal", "system": "Água fria"}, "ignored"),
        ({"name": "Sprinkler Pressure Gauge:1", "ifc_class": PROXY}, "ignored"),
        ({"name": "Hose Valve:65 mm", "ifc_class": "IfcValve"}, "hoses"),
        ({"name": "Sprinkler Alarm Valve:Swing", "ifc_class": PROXY}, "valves"),
        ({"name": "Fire Pump:500 gpm", "ifc_class": "IfcPump"}, "ignored"),
    ],
)
def test_each_type_is_proposed_for_one_list(source_with, schema, terminal, listed):
    choices = source_with(schema=schema, **terminal).propose().choices
    assert {key: choices[key] for key in choices.keys() - {"unit", "plans"}} == {listed: [{"block": terminal["name"]}]}


def test_anything_unknown_that_the_water_runs_through_is_listed_as_a_valve(tmp_path):
    model = Model()
    model.pipe((0, 0, 0), (1, 0, 0))
    model.fitting((1.2, 0, 0), [(1, 0, 0), (1.4, 0, 0)], "Wilkins:350A", PROXY)
    model.pipe((1.4, 0, 0), (3, 0, 0))
    assert opened(model.save(tmp_path / "model.ifc")).propose().choices["valves"] == [{"block": "Wilkins:350A"}]
