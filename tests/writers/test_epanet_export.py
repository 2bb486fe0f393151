"""Projects written as EPANET files, and then solved by EPANET."""

import random

import pytest
from inp_files import assert_alike, epanet
from random_station import random_station

import firecheck
from builders import EXAMPLES, as_json, hose, link, main, network, pipe, project, tank


@pytest.mark.parametrize("name", ["aquinate", "lerma", "clinic", "plant", "tower", "grid"])
def test_an_exported_example_is_solved_alike_by_epanet_and_when_read_back(tmp_path, name):
    inp = tmp_path / "a.inp"
    assert "no place for" in firecheck.convert(EXAMPLES / f"{name}.yaml", inp)[-1].describe()
    assert_alike(EXAMPLES / f"{name}.yaml", inp)
    assert_alike(inp, inp)


def test_devices_and_awkward_ids_are_exported(tmp_path, write):
    valves = [link("m-a", "a", "b", kind="loss", loss=5), link("c v", "b", "c", kind="check")]
    valves += [link("x" * 40, "c", "d", kind="loss", curve=[[50, 2], [80, 6]])]
    source = write(
        network(
            pipes=[pipe("m", "a", minor_loss=9), pipe("d", "h")],
            valves=valves,
            hoses=[hose("h")],
            supplies=[main("m", 90, 60, 400)],
        )
    )
    assert sum(warning.code == "inp-renamed" for warning in firecheck.convert(source, tmp_path / "a.inp")) == 3
    assert max(len(word) for word in (tmp_path / "a.inp").read_text().split()) == 30
    assert_alike(source, tmp_path / "a.inp")


def test_reducing_valves_in_series_and_side_by_side(tmp_path, write):
    settings = {("a", "m"): 150, ("a", "c"): 60, ("m", "b"): 100, ("a", "b"): 90}
    valves = [link(start + end, start, end, kind="prv", setting=psi) for (start, end), psi in settings.items()]
    pipes = [pipe("t", "a", bore=4), pipe("b", "h", bore=4)]
    hoses = [hose("h", 250), hose("c", 50)]
    source = write(network(pipes=pipes, valves=valves, hoses=hoses, supplies=[main("t", 200, 180, 1000)]))
    firecheck.convert(source, tmp_path / "a.inp")
    pressures = epanet(tmp_path / "a.inp")
    assert [pressures[node] for node in "mbc"] == pytest.approx([150, 100, 60], abs=0.15)


@pytest.mark.parametrize("units", ["us", "metric"])
@pytest.mark.parametrize("friction", ["hazen-williams", "darcy-weisbach"])
def test_friction_fluid_allowances_hoses_by_k_and_inflows_are_carried(tmp_path, write, friction, units):
    sized = {"length": "200 ft", "bore": "3 in"}
    data = network(
        {"h": "30 ft"},
        pipes=[
            pipe("m", "a", **sized, absolute_roughness="0.5 mm", fittings_allowance=40),
            pipe("b", "g", **sized, absolute_roughness=0),
            pipe("g", "h", **sized),
        ],
        valves=[link("v", "a", "b", kind="prv", setting="70 psi")],
        sprinklers=[{"node": "h", "k": "8 gpm/psi^0.5"}],
        hoses=[{"node": "h", "k": "12 gpm/psi^0.5", "min_pressure": "30 psi"}, hose("g", "80 gpm", "30 psi")],
        supplies=[main("m", "130 psi", "100 psi", "400 gpm")],
        scenario={"draws": {"a": "-40 gpm"}},
    )
    data |= {"units": units, "friction": friction, "fluid": {"density": "1100 kg/m3", "viscosity": "8 cP"}}
    source, inp = write(data), tmp_path / "a.inp"
    firecheck.convert(source, inp)
    gravity = project(data).fluid.specific_gravity
    assert_alike(source, inp, 0.2, gravity)
    assert_alike(inp, inp, 0.2, gravity)


@pytest.mark.parametrize("seed", range(60))
def test_every_export_opens_in_epanet(tmp_path, write, seed):
    """EPANET raises an error at a file that it cannot open or solve."""
    firecheck.convert(write(random_station(random.Random(seed))), tmp_path / "a.inp")
    assert "end" in epanet(tmp_path / "a.inp")


def test_what_no_supply_is_joined_to_is_left_out(tmp_path, write):
    source = write(network({"t": 200}, pipes=[pipe("t", "h"), pipe("x", "y")], hoses=[hose("h")], supplies=[tank("t")]))
    warnings = {warning.code: warning for warning in firecheck.convert(source, tmp_path / "a.inp")}
    assert warnings["inp-unconnected"].details["names"] == "x, y"
    ours = as_json(firecheck.solve(source))["scenarios"][0]["operating"]["nodes"]["h"]["pressure"]
    assert epanet(tmp_path / "a.inp") == pytest.approx({"h": ours}, abs=0.1)


@pytest.mark.parametrize("supplies", [{}, {"supplies": []}])
def test_a_project_with_no_supply_is_refused(tmp_path, write, supplies):
    source = write(network(pipes=[pipe("t", "h")], hoses=[hose("h")], scenario={"at": "t"}, **supplies))
    with pytest.raises(firecheck.InputError, match="needs a supply"):
        firecheck.convert(source, tmp_path / "a.inp")
    assert not (tmp_path / "a.inp").exists()
