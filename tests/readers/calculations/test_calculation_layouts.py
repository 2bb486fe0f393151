"""Honest calculations, in each layout and format, read back with the demand that their author worked out."""

import math
from pathlib import Path

import pytest

import firecheck
from firecheck.models.project.printed import calculations_of
from firecheck.models.unit_definitions import FOOT, GPM, PSI
from memorias import (
    LAYOUTS,
    WITH_LOOPS,
    design,
    failed_checks,
    fixed,
    in_routes,
    labelled_steps,
    lines_and_nodes,
    one_table,
    write_csv,
    write_word,
    write_workbook,
)

PRINTED = Path(__file__).parent / "printed"
NAMES = [str, "R{}".format, "N-{}".format]


def assert_agrees(path, *plans):
    project = firecheck.load(path)
    assert failed_checks(project) == []
    assert len(project.sprinklers) == sum(len(plan.sprinklers) for plan in plans)
    for plan, solved, calculation in zip(
        plans, firecheck.solve(project).scenarios, calculations_of(project), strict=True
    ):
        assert solved.demand.flow == pytest.approx(plan.flow * GPM, rel=0.005)
        assert solved.demand.pressure == pytest.approx(plan.pressure[plan.feed] * PSI, rel=0.005)
        assert len(calculation.checks) > len(plan.pipes)
    review = firecheck.check(project)
    assert ([finding.rule.id for finding in review.findings if finding.is_open], review.doubts) == ([], ())
    assert review.result == "incomplete"
    return project


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("seed", range(3))
def test_each_layout_agrees_with_its_author(layout, seed, tmp_path):
    plan = design(seed, looped=layout in WITH_LOOPS and seed > 0, name=NAMES[seed])
    rows = layout(plan)
    path = write_workbook({"Hoja1": rows}, tmp_path / "m.xlsx") if seed == 1 else write_csv(rows, tmp_path / "m.csv")
    assert len(assert_agrees(path, plan).pipes) == len(plan.pipes)


@pytest.mark.parametrize("layout", [one_table, lines_and_nodes, in_routes])
def test_word_documents(layout, tmp_path):
    plan = design(4, lines=2)
    assert_agrees(write_word(layout(plan), tmp_path / "m.docx"), plan)


@pytest.mark.parametrize(
    ("name", "seed", "lines", "looped"),
    [
        ("one-table.pdf", 1, 12, False),
        ("one-table.xls", 1, 12, False),
        ("one-table.ods", 1, 12, False),
        ("nfpa-form.pdf", 2, 5, False),
        ("two-tables.pdf", 3, 8, True),
    ],
)
def test_what_libreoffice_printed_or_saved(name, seed, lines, looped):
    project = assert_agrees(PRINTED / name, design(seed, lines=lines, looped=looped))
    if name.endswith(".pdf"):
        assert len({pipe.place().page for pipe in project.pipes} | {node.place().page for node in project.nodes}) > 1


def test_tables_named_as_a_projects_are_still_a_calculation(tmp_path):
    plan = design(5)
    rows = lines_and_nodes(plan)
    cut = rows.index([])
    assert_agrees(write_workbook({"Nodos": rows[cut:], "Tramos": rows[:cut]}, tmp_path / "m.xlsx"), plan)
    (tmp_path / "tables").mkdir()
    write_csv(rows[:cut], tmp_path / "tables" / "pipes.csv")
    write_csv(rows[cut:], tmp_path / "tables" / "nodes.csv")
    assert_agrees(tmp_path / "tables", plan)


@pytest.mark.parametrize("layout", [one_table, lines_and_nodes, labelled_steps])
def test_each_design_area_is_a_scenario(layout, tmp_path):
    first, second = design(6, lines=2), design(7, lines=3)
    assert_agrees(write_csv([*layout(first), ["ÁREA 2"], *layout(second)], tmp_path / "m.csv"), first, second)
    sheets = {"Piso 1": layout(first), "Piso 2": layout(second)}
    assert_agrees(write_workbook(sheets, tmp_path / "m.xlsx"), first, second)


def test_a_percentage_for_fittings_is_found_whether_or_not_it_is_stated(tmp_path):
    plan = design(8, allowance=0.2)
    rows = [row[:4] + row[5:] for row in lines_and_nodes(plan)[: len(plan.pipes) + 2]]
    rows += lines_and_nodes(plan)[len(plan.pipes) + 2 :]
    for prose, is_told in (([], True), ([["Pérdidas secundarias: 20 %"]], False)):
        project = assert_agrees(write_csv([*prose, *rows], tmp_path / "m.csv"), plan)
        assert {pipe.fittings_allowance for pipe in project.pipes} == {0.2}
        assert any(warning.code == "calculation-allowance-worked-out" for warning in project.origin.warnings) == is_told


def test_a_fixed_loss_inside_the_friction_becomes_a_valve(tmp_path):
    plan = design(9)
    rows = in_routes(plan)
    rows[-3][7] = f"Pf {plan.pipes[-1].friction + 5:.3f}"
    plan.pressure[plan.feed] += 5
    rows[-1][4:6] = fixed(plan.pressure[plan.feed], 3), "E(10'-0), BFP(-5.000)"
    [valve] = assert_agrees(write_csv(rows, tmp_path / "m.csv"), plan).valves
    assert (valve.device, valve.loss) == ("backflow-preventer", pytest.approx(5 * PSI))


def test_branches_that_are_balanced_by_hand_raise_no_alarm(tmp_path):
    # By hand: 1 in pipe loses 4.52 × 20^1.85 / (120^1.85 × 1.049^4.87) = 0.1301 psi/ft at 20 gpm. The short branch
    # needs 12.76 + 1.30 = 14.06 psi and gets 19.26, so it gives 20 × √(19.26 / 14.06) = 23.41 gpm.
    rows = [
        ["Rociadores; acero cédula 40, C = 120"],
        ["Tramo", "K", "q (gpm)", "Q (gpm)", "Diámetro (in)", "L (ft)", "hf (psi)", "Cota (ft)", "P (psi)"],
        ["A-C", "5.6", "20.00", "20.00", "1", "50", "6.50", "10", "12.76"],
        ["B-C", "5.6", "20.00", "20.00", "1", "10", "1.30", "10", "12.76"],
        ["C-D", "", "", "43.41", "2", "100", "2.01", "10", "19.26"],
        ["D", "", "", "", "", "", "", "0", "25.60"],
    ]
    project = firecheck.load(write_csv(rows, tmp_path / "m.csv"))
    assert failed_checks(project) == []
    assert firecheck.solve(project).scenarios[0].demand.flow == pytest.approx(43.41 * GPM, rel=0.005)
    rows[4][3] = "40.00"
    assert "row-pressure" in {
        check.name for check in failed_checks(firecheck.load(write_csv(rows, tmp_path / "m.csv")))
    }


def hose_sheet():
    """Two cabinets of 3.15 L/s, with a pump. 10.67 L Q^1.852 / (C^1.852 D^4.87) gives the losses."""

    def loss(flow, bore, length):
        return 10.67 * length * (flow / 1000) ** 1.852 / (120**1.852 * (bore / 1000) ** 4.87)

    upper, lower, suction = loss(3.15, 52.5, 20), loss(6.3, 62.7, 45), loss(6.3, 77.9, 8)
    at_g1 = 45 + upper + 3
    at_pump = at_g1 + lower + 9
    return at_pump, [
        ["Red de gabinetes contra incendio"],
        ["De", "A", "Material", "C", "Gasto (lps)", "D int (mm)", "Long. (m)", "hf (m)"],
        ["T", "S", "Acero", "120", "6.30", "77.9", "8.00", f"{suction:.3f}"],
        ["S", "D", "Bomba", "", "6.30", "", "", f"{-at_pump - suction:.3f}"],
        ["D", "G1", "Acero", "120", "6.30", "62.7", "45.00", f"{lower:.3f}"],
        ["G1", "G2", "Acero", "120", "3.15", "52.5", "20.00", f"{upper:.3f}"],
        ["Nodo", "Cota (m)", "Presión (m.c.a.)"],
        *(["T", "0", "0.00"], ["S", "0", f"{-suction:.2f}"], ["D", "0", f"{at_pump:.2f}"]),
        *(["G1", "9", f"{at_g1:.2f}"], ["G2", "12", "45.00"]),
    ]


def test_cabinets_behind_a_pump(tmp_path):
    at_pump, rows = hose_sheet()
    project = firecheck.load(write_csv(rows, tmp_path / "m.csv"))
    assert (failed_checks(project), project.sprinklers) == ([], None)
    assert {hose.node: round(1000 * hose.flow, 2) for hose in project.hoses} == {"G1": 3.15, "G2": 3.15}
    demand = firecheck.solve(project).scenarios[0].demand
    assert (demand.at, demand.pressure) == ("D", pytest.approx(at_pump * 9806.65, rel=0.005))


def test_darcy_weisbach(tmp_path):
    rows = [["Gabinetes. Darcy-Weisbach, rugosidad absoluta 0.045 mm"]]
    rows.append(
        ["Tramo", "Q (L/s)", "Di (mm)", "L (m)", "ΣK", "V (m/s)", "Re", "f", "hf (m)", "hm (m)", "Z (m)", "P (m)"]
    )
    pressure = 45.0
    for name, flow, bore, length, minor in (("1-2", 3.2, 0.0525, 25, 2.5), ("2-3", 6.4, 0.0627, 60, 4.1)):
        velocity = flow / 1000 / (math.pi / 4 * bore**2)
        reynolds = velocity * bore / 1.004e-6
        factor = (-1.8 * math.log10((0.000045 / bore / 3.7) ** 1.11 + 6.9 / reynolds)) ** -2  # Haaland
        losses = [coefficient * velocity**2 / 19.62 for coefficient in (factor * length / bore, minor)]
        figures = [flow, 1000 * bore, length, minor, velocity, reynolds]
        rows.append(
            [
                name,
                *(fixed(n, 2) for n in figures),
                f"{factor:.4f}",
                *(fixed(n, 3) for n in losses),
                "5",
                f"{pressure:.2f}",
            ]
        )
        pressure += sum(losses)
    rows.append(["3", *[""] * 9, "0", f"{pressure + 5:.2f}"])
    project = firecheck.load(write_csv(rows, tmp_path / "m.csv"))
    assert (project.friction, failed_checks(project)) == ("darcy-weisbach", [])
    assert firecheck.solve(project).scenarios[0].demand.pressure == pytest.approx((pressure + 5) * 9806.65, rel=0.005)
    rows[3][3] = "54.00"
    [check] = failed_checks(firecheck.load(write_csv(rows, tmp_path / "m.csv")))
    assert (check.name, check.element) == ("row-friction", "2-3")


def test_a_table_of_inputs_and_one_of_outlets_need_no_flows(tmp_path):
    plan = design(10)
    rows = [["label", "input", "output", "length_ft", "rise_ft", "c", "fittings_ft", "bore_in"]]
    for number, pipe in enumerate(plan.pipes):
        inputs = [pipe.length, plan.climb(pipe) / 0.433, pipe.c, pipe.fittings, pipe.bore]
        rows.append([str(number), pipe.up, pipe.down, *(f"{figure:g}" for figure in inputs)])
    rows.append(["nozzle", "k", "required_gpm", "pressure_psi", "flow_gpm"])
    rows += [
        [node, "5.6", "15", fixed(plan.pressure[node], 3), fixed(plan.discharge(node), 3)] for node in plan.sprinklers
    ]
    project = firecheck.load(write_csv(rows, tmp_path / "m.csv"))
    demand = firecheck.solve(project).scenarios[0].demand
    assert (demand.at, demand.pressure) == (plan.feed, pytest.approx(plan.pressure[plan.feed] * PSI, rel=0.005))
    heights = {node.id: node.z / FOOT + plan.elevation[plan.feed] for node in project.nodes}
    assert heights == pytest.approx(plan.elevation)
    rows[-1][2] = "60"
    assert [check.name for check in failed_checks(firecheck.load(write_csv(rows, tmp_path / "m.csv")))] == [
        "row-minimum"
    ]


CABINETS = {
    "Tramo": ["D-A", "A-G2", "G2-G1"],
    "Q (gpm)": ["200", "200", "100"],
    "D int (pulg)": ["4.026", "4.026", "2.067"],
    "L (ft)": ["100", "50", "30"],
    "Le (ft)": ["20", "30", "10"],
    "hf (psi)": ["1.58", "1.05", "3.75"],
    "Desnivel (ft)": ["0", "40", "10"],
    "Presión inicial (psi)": ["93.03", "91.45", "73.08"],
    "Presión final (psi)": ["91.45", "73.08", "65.00"],
}
"""By hand: 0.01317 psi/ft at 200 gpm in 4 in pipe, and 0.0939 at 100 gpm in 2 in."""


def cabinets(tmp_path, changes, more_rows=()):
    """`changes` has the columns that take the place of each."""
    columns = {}
    for heading, cells in CABINETS.items():
        columns |= changes.get(heading, {heading: cells})
    rows = [["Gabinetes; acero cédula 40, C = 120"], list(columns), *zip(*columns.values(), strict=True), *more_rows]
    return firecheck.load(write_csv(rows, tmp_path / "m.csv"))


def renamed(heading, name):
    return {heading: {name: CABINETS[heading]}}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"Q (gpm)": {"Caudal (gpm)": CABINETS["Q (gpm)"], "Caudal (L/s)": ["12.62", "12.62", "6.31"]}},
        renamed("Presión inicial (psi)", "Pi (psi)") | renamed("Presión final (psi)", "Pf (psi)"),
        {"Presión final (psi)": {}} | renamed("Presión inicial (psi)", "Presión disponible (psi)"),
        {"Desnivel (ft)": {"ΔP altura (psi)": ["0", "17.32", "4.33"]}},
        {"Le (ft)": {"Accesorios codo 90°": ["2", "1", "2"], "Accesorios tee": ["", "1", ""]}},
        {"Le (ft)": {"Accesorios": ["2 codos", "1 codo 90°, 1 tee", "1 te"]}},
        {
            "L (ft)": {"Long. horiz. (ft)": ["100", "10", "20"], "Long. vert. (ft)": ["0", "40", "10"]},
            "Desnivel (ft)": {},
        },
        {"hf (psi)": {"Pérdida por 100 ft (psi)": ["1.317", "1.317", "9.39"], "hf (psi)": CABINETS["hf (psi)"]}},
    ],
)
def test_the_same_cabinets_under_other_headings(changes, tmp_path):
    project = cabinets(tmp_path, changes)
    assert (failed_checks(project), len(project.hoses)) == ([], 2)
    assert [warning.code for warning in project.origin.warnings] == ["calculation-density-unchecked"]
    demand = firecheck.solve(project).scenarios[0].demand
    assert (demand.flow / GPM, demand.pressure / PSI) == pytest.approx((200, 93.03), rel=0.005)


def test_a_node_called_the_pump_parts_the_suction_from_the_discharge(tmp_path):
    suction = ["Cisterna-Bomba", "200", "4.026", "10", "10", "0.26", "0", "0.00", "-0.26"]
    project = cabinets(tmp_path, {"Tramo": {"Tramo": ["Bomba-A", "A-G2", "G2-G1"]}}, [suction])
    demand = firecheck.solve(project).scenarios[0].demand
    assert (failed_checks(project), demand.at, demand.pressure / PSI) == ([], "Bomba", pytest.approx(93.03, rel=0.005))


def test_a_loss_outside_the_network_and_a_lowered_total_are_told(tmp_path):
    valve = ["Válvula", "200", "", "", "", "5", "", "98.03", "93.03"]
    project = cabinets(tmp_path, {}, [valve, ["TOTAL", *[""] * 6, "80.00", ""]])
    assert "calculation-doubt-row" in [warning.code for warning in project.origin.warnings]
    assert [check.name for check in failed_checks(project)] == ["row-total"]


def test_a_table_of_nodes_beside_the_pipes_or_under_unknown_headings(tmp_path):
    plan = design(5)
    rows = lines_and_nodes(plan)
    pipes, nodes = rows[1 : rows.index([])], rows[rows.index([]) + 2 :]
    beside = [[*(pipe or [""] * 9), "", *node] for pipe, node in zip([*pipes, []], nodes, strict=True)]
    assert_agrees(write_csv(beside, tmp_path / "m.csv"), plan)
    project = firecheck.load(write_csv([["Xa", "Xb", "Xc", "Xd", "Xe"], *nodes[1:], *pipes], tmp_path / "m.csv"))
    assert "calculation-doubt-table" in [warning.code for warning in project.origin.warnings]


def test_a_hose_allowance_in_the_title_makes_no_sprinkler_a_hose(tmp_path):
    plan = design(1)
    assert_agrees(write_csv([["Demanda de mangueras: 100 gpm"], *one_table(plan)[1:]], tmp_path / "m.csv"), plan)


def test_a_labelled_form_with_c_over_the_loss_per_foot_and_nodes_named_as_labels(tmp_path):
    plan = design(2, lines=2, name=lambda number: "CFKLTABDEGHIJMN"[number - 1])
    rows = [["Paso", "Nodo", "Flujo (gpm)", "Diámetro (in)", "Longitud (ft)", "Pérdida (psi/ft)", "Presión (psi)"]]
    for number, pipe in enumerate(plan.pipes, 1):
        added, pressure = plan.discharge(pipe.down) or 0, plan.pressure[pipe.down]
        rows.append(
            [number, pipe.down, f"q {added:.2f}", pipe.size, f"L {pipe.length:.2f}", "120", f"Pt {pressure:.2f}"]
        )
        second = [pipe.bore, f"F {pipe.fittings:.2f}", f"{pipe.gradient:.4f}", f"Pe {plan.climb(pipe):.2f}"]
        rows.append(["", pipe.up, f"Q {pipe.flow:.2f}", *second])
        rows.append(["", "", "", "", f"T {pipe.total:.2f}", "", f"Pf {pipe.friction:.2f}"])
    assert_agrees(write_csv(rows, tmp_path / "m.csv"), plan)
