"""What is proposed for a sheet with no hints."""

import pytest

from firecheck import InputError
from firecheck.models import limits
from firecheck.readers.drawn.importing import look_into
from sheets import Draughting


def counts(imported):
    return [(plan.sprinklers, plan.hoses, plan.connected) for plan in imported.plans]


def codes(problems):
    return [problem.code for problem in problems]


@pytest.mark.parametrize("names", ["es", "en", "none"])
def test_the_pipes_are_found_among_other_trades(tmp_path, names):
    sheet = Draughting(names=names)
    sheet.comb()
    sheet.other_trades(-1, -1, 12, 12)
    imported = look_into(sheet.save(tmp_path))
    assert set(imported.choices["layers"]["pipes"]) == {sheet.names["main"], sheet.names["branch"]}
    assert imported.choices["sprinklers"] == [{"block": sheet.names["block"]}]
    assert (counts(imported), imported.plans[0].length) == ([(9, 0, 9)], 36)


def test_nameless_wiring_and_a_nameless_grid_lose_to_labelled_pipes(tmp_path):
    sheet = Draughting(names="none")
    sheet.comb()
    lamp = sheet.block("B-9", circles=[(0, 0, 0.15)])
    for y in (1.2, 4.2, 7.2):
        sheet.line((1, y), (13, y), "L40")
        for x in (1, 4, 7, 10, 13):
            sheet.insert(lamp, (x, y), "L41")
    for step in range(-3, 22):
        sheet.line((0.6 * step, -2), (0.6 * step, 12), "L50")
        sheet.line((-2, 0.6 * step), (14, 0.6 * step), "L50")
    imported = look_into(sheet.save(tmp_path))
    assert (imported.choices["layers"]["pipes"], counts(imported)) == (["L12", "L7"], [(9, 0, 9)])


def test_a_nameless_duct_that_happens_to_join_a_loose_head_is_no_pipe(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.sprinkler((11, 4))
    sheet.polyline([(1, 4), (11, 4), (11, 4.8), (1, 4.8)], "L70")
    imported = look_into(sheet.save(tmp_path))
    assert (imported.choices["layers"]["pipes"], counts(imported)) == (["PCI-CABEZAL", "PCI-RAMAL"], [(10, 0, 9)])


def test_a_legend_names_a_nameless_block_and_is_not_counted(tmp_path):
    sheet = Draughting(names="none")
    sheet.comb()
    square = sheet.block("B-2", [(-0.25, -0.25), (0.25, -0.25), (0.25, 0.25), (-0.25, 0.25)])
    sheet.pipe((6, 0), (6, -3), 2.5, "main")
    sheet.insert(square, (6, -3.25), "L9")
    sheet.sprinkler((12, 8))
    sheet.text("ROCIADOR", (13.2, 8))
    sheet.insert(square, (12, 7), "L9")
    sheet.text("GABINETE", (13.2, 7))
    imported = look_into(sheet.save(tmp_path))
    assert imported.choices["hoses"] == [{"block": "B-2"}]
    assert counts(imported) == [(9, 1, 10)]
    assert "unconnected" not in [question.topic for question in imported.questions]


def test_a_sprinkler_s_block_that_is_reused_on_another_layer_is_not_one_there(tmp_path):
    sheet = Draughting()
    sheet.comb()
    for x in (4, 5):
        sheet.insert("ROC-K80", (x, 4), "ALARMA")
    imported = look_into(sheet.save(tmp_path))
    assert (imported.choices["sprinklers"], counts(imported)) == (
        [{"block": "ROC-K80", "layer": "PCI-ROCIADORES"}],
        [(9, 0, 9)],
    )


def test_couplings_hangers_and_tags_are_no_sprinklers(tmp_path):
    sheet = Draughting(names="none")
    sheet.comb()
    cross = sheet.block("B-3", [(-0.1, 0), (0.1, 0)], [(0, -0.1), (0, 0.1)])
    for x in (3, 6, 9):
        sheet.circle((x, 0), 0.2, "L60")
        for y in (1, 4, 7):
            sheet.insert(cross, (x, y), "L61")
    assert counts(look_into(sheet.save(tmp_path))) == [(9, 0, 9)]


def test_layers_that_are_off_count(tmp_path):
    sheet = Draughting()
    sheet.comb()
    for name in sheet.names.values():
        sheet.document.layers.add(name).off()
    assert counts(look_into(sheet.save(tmp_path))) == [(9, 0, 9)]


def test_a_network_of_cabinets_alone(tmp_path):
    sheet = Draughting()
    sheet.riser((0, 0))
    sheet.pipe((0, 0), (25, 0), 4, "main")
    for x in (5, 25):
        sheet.pipe((x, 0), (x, 6), 2.5, "main")
        sheet.cabinet((x, 6))
    imported = look_into(sheet.save(tmp_path))
    assert (imported.unit, counts(imported), imported.plans[0].sized_length) == ("m", [(0, 2, 2)], 37)


def test_of_two_copies_the_labelled_one_is_used_though_it_is_smaller(tmp_path):
    sheet = Draughting()
    sheet.line((0, 40), (15, 40), "main")
    for x in (3, 6, 9, 12, 15):
        sheet.line((x, 40), (x, 49))
        for y in (43, 46, 49):
            sheet.sprinkler((x, y))
    sheet.comb()
    imported = look_into(sheet.save(tmp_path))
    assert [(plan.sprinklers, plan.is_used) for plan in imported.plans] == [(15, False), (9, True)]
    assert imported.questions[0].key == "plans[plan-1].floors"


def test_titles_give_the_floors_and_an_isometric_is_left_out(tmp_path):
    sheet = Draughting()
    for x, title in ((0, "PLANTA BAJA"), (30, "PLANTA NIVELES 1 AL 3"), (60, "SÓTANO"), (90, "ISOMÉTRICO")):
        sheet.comb((x, 0))
        sheet.text(title, (x + 5, -2), height=0.5)
    plans = look_into(sheet.save(tmp_path)).choices["plans"]
    assert [plan["floors"] for plan in plans] == ["0", "1-3", "-1", "none"]


@pytest.mark.parametrize(
    ("unit", "header"), [("m", "mm"), ("mm", "m"), ("mm", "in"), ("in", None), ("cm", None), ("m", "in")]
)
def test_the_unit_is_judged_by_what_is_drawn(tmp_path, unit, header):
    sheet = Draughting(unit=unit, header=header)
    sheet.comb()
    imported = look_into(sheet.save(tmp_path))
    assert imported.unit == unit
    assert imported.notes[0].code == ("drawing-unit-not-header" if header else "drawing-unit-by-sizes")


def test_written_lengths_settle_the_unit(tmp_path):
    """Sprinklers 1.2 m apart in centimetres look like 10 ft in inches."""
    sheet = Draughting(unit="cm", header="in", radius=0.04)
    sheet.line((0, 0), (6, 0), "main")
    for x in (1.2, 2.4, 3.6, 4.8, 6):
        sheet.line((x, 0), (x, 1.2))
        sheet.sprinkler((x, 1.2))
        sheet.text("1.20 m", (x - 0.08, 0.6), angle=90, height=0.07)
    assert look_into(sheet.save(tmp_path)).unit == "cm"


def test_a_drawing_with_no_piping_is_refused_and_its_xref_is_named(tmp_path):
    sheet = Draughting()
    sheet.other_trades(0, 0, 12, 12)
    sheet.document.add_xref_def("rociadores.dwg", "ROCIADORES")
    sheet.space.add_blockref("ROCIADORES", (0, 0))
    with pytest.raises(InputError) as error:
        look_into(sheet.save(tmp_path))
    assert codes(error.value.problems) == ["drawing-no-piping", "drawing-external"]


def test_a_heap_of_lines_in_one_place_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MEETINGS", 5000)
    sheet = Draughting()
    sheet.comb()
    for _ in range(100):
        sheet.line((0, 0), (3, 0), "main")
    with pytest.raises(InputError, match="More than 5000 pairs"):
        look_into(sheet.save(tmp_path))


def test_an_empty_drawing_is_refused(tmp_path):
    with pytest.raises(InputError, match="No piping was found"):
        look_into(Draughting().save(tmp_path))


def test_pipes_at_several_heights_are_said_to_be_read_flat(tmp_path):
    sheet = Draughting()
    sheet.comb()
    for line in sheet.space.query('LINE[layer=="PCI-CABEZAL"]'):
        line.translate(0, 0, 2.5)
    imported = look_into(sheet.save(tmp_path))
    assert (counts(imported), codes(imported.notes)[-1]) == ([(9, 0, 9)], "drawing-has-heights")


def test_a_nameless_head_with_an_attribute_beside_it_is_a_head(tmp_path):
    sheet = Draughting()
    sheet.comb(lines=2)
    sheet.polyline([(6, 0), (9, 0), (9, 9)])
    for y in (3, 6, 9):
        head = sheet.space.add_blockref(sheet.block("TY3251", circles=[(0, 0, 0.1)]), (9, y))
        head.add_attrib("ID", f"{y}01", (9.2, y + 0.2), dxfattribs={"height": 0.15})
    assert counts(look_into(sheet.save(tmp_path))) == [(9, 0, 9)]


def test_symbols_that_are_exploded_on_the_pipe_layer_are_put_together(tmp_path):
    sheet = Draughting()
    sheet.line((0, 0), (15, 0))
    for x in (3, 6, 9, 12):
        sheet.line((x, 0), (x, 3))
        sheet.circle((x, 3), 0.12, "branch")
        sheet.line((x - 0.17, 2.83), (x + 0.17, 3.17))
        sheet.line((x - 0.17, 3.17), (x + 0.17, 2.83))
    corners = [(15, -0.4), (15.3, -0.4), (15.3, 0.4), (15, 0.4)]
    for side in range(4):
        sheet.line(corners[side - 1], corners[side])
    sheet.line(corners[0], corners[2])
    imported = look_into(sheet.save(tmp_path))
    assert (counts(imported), imported.plans[0].length) == ([(4, 1, 5)], 27)


def test_a_circle_with_a_riser_s_label_is_a_riser(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.circle((0, 0), 0.15, "main")
    sheet.text("C.P.C.I. Ø100", (0, 0.6))
    assert look_into(sheet.save(tmp_path)).choices["risers"] == [{"layer": "PCI-CABEZAL", "radius": "0.15"}]


def test_cabinets_tell_the_unit_where_there_are_no_sprinklers(tmp_path):
    sheet = Draughting(unit="cm", header="mm")
    sheet.pipe((0, 0), (12, 0), 2.5, "main")
    sheet.cabinet((12, 0), turn=-90)
    assert look_into(sheet.save(tmp_path)).unit == "cm"


def test_columns_of_the_structure_are_no_risers(tmp_path):
    sheet = Draughting()
    sheet.comb()
    for x in (1.5, 7.5):
        sheet.insert(sheet.block("COLUMNA", circles=[(0, 0, 0.25)]), (x, 0), "A-COLUMNAS")
    assert "risers" not in look_into(sheet.save(tmp_path)).choices


@pytest.mark.parametrize("name", ["BACKFLOW", "X-31"])
def test_a_device_on_the_feed_is_asked_about_though_a_riser_s_label_is_near(tmp_path, name):
    sheet = Draughting()
    sheet.comb()
    sheet.insert(sheet.block(name, [(-0.3, -0.2), (0.3, 0.2), (0.3, -0.2), (-0.3, 0.2)]), (1, 0), "main")
    sheet.text('SUBE Ø4"', (0.5, 0.6))
    assert look_into(sheet.save(tmp_path)).choices["valves"] == [{"block": name}]


def test_a_layer_that_is_not_used_is_named(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.line((4, 2), (5, 7), "XYZ")
    sheet.line((4, 2), (5, 8), "IE-ALUMBRADO")
    assert look_into(sheet.save(tmp_path)).notes[-1].details == {"names": "XYZ"}
