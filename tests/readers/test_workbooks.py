"""Workbooks of each format: what they hide, what their number formats show, and damage."""

import io
import random
import re
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font
from workbook_sample import FORMATS, write_sample

import firecheck
from builders import close
from firecheck.readers.tables.workbooks import workbook_grids

SAMPLES = Path(__file__).parent / "samples"
GALLON = 0.003785411784


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def sample(request, tmp_path_factory):
    if request.param == "xlsx":
        return write_sample(tmp_path_factory.mktemp("sample") / "sample.xlsx")
    return SAMPLES / f"sample.{request.param}"


def grids(raw):
    return {grid.name: grid for grid in workbook_grids(raw, "file", wanted=bool)}


def test_each_format_gives_the_project_whatever_the_file_is_called(sample, tmp_path):
    misnamed = tmp_path / "p.xlsm"
    misnamed.write_bytes(sample.read_bytes())
    for path in (sample, misnamed):
        loaded = firecheck.load(path)
        assert (loaded.name, loaded.building.built_area) == ("Bodega Peñón", 8772.5)
        assert (loaded.pipes[0].length, loaded.pipes[0].fittings) == (12.125, {"elbow-90": 2})
        assert loaded.supplies[0].volume == close(900 * GALLON)
        assert str(loaded.supplies[0].place("volume")).endswith("Suministros!D2")
        assert loaded.origin.warnings == ()


def test_a_number_comes_with_the_unit_that_its_format_shows(sample):
    assert grids(sample.read_bytes())["_formats"].rows == [[text] for _, _, text in FORMATS]


def test_a_grid_tells_what_its_sheet_hides(sample):
    by_name = grids(sample.read_bytes())
    layout = by_name["_layout"]
    assert (layout.hidden_rows, layout.hidden_columns) == ({1, 2, 3}, {1, 3})
    assert layout.doubtful_cells == {(0, 0): "hidden", (0, 2): "hidden", (5, 0): "struck", (6, 0): "struck"}
    assert layout.rows[7:] == [["merged", "", "", "", ""], ["merged", "", "two  spaces", "", ""]]
    assert layout.spans == {(7, 1): "merged"}
    assert [name for name, grid in by_name.items() if grid.hidden] == ["_hidden"]


def test_the_formulas_of_a_workbook_that_is_calculated_by_hand_are_doubted(sample):
    # LibreOffice leaves the CALCMODE record out of an .xls. Here one takes the place of CALCCOUNT.
    raw = sample.read_bytes()
    if sample.suffix == ".xls":
        assert grids(raw)["_hidden"].doubtful_cells == {}
        raw = raw.replace(struct.pack("<3H", 0x0C, 2, 100), struct.pack("<3H", 0x0D, 2, 0))
    assert grids(raw)["_hidden"].doubtful_cells == {(0, 0): "stale"}


TABLES = {
    "Project": [["name", "x"], ["units", "metric"], ["height", 6, "m"], ["floors", 2]],
    "Supplies": [["id", "node", "kind", "volume (m3)", "fire_reserve", "notes"], ["t", "a", "tank", 45, 3, "new"]],
    "Nodes": [["id", "elevation"], [None, "m"], ["a", 0], [7, 2.5]],
    "Pumps": [["id", "from", "to", "efficiency (%)"], ["p", "a", 7, 0.65]],
    "Hoses": [["none"]],
}
PACK = {"pack": "p", "rules": [{"id": "r", "for": "supplies", "check": "volume", "at_least": "1 m3"}]}


@pytest.fixture
def checked(tmp_path, write):
    """The review of a workbook that complies, after a change to one thing in one of its sheets."""

    def checked(sheet, target, **changes):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in TABLES.items():
            book.create_sheet(name)
            for row in rows:
                book[name].append(row)
        if target is None:
            changed = book[sheet]
        elif isinstance(target, int):
            changed = book[sheet].row_dimensions[target]
        elif target.isalpha():
            changed = book[sheet].column_dimensions[target]
        else:
            changed = book[sheet][target]
        for name, value in changes.items():
            setattr(changed, name, value)
        book.save(tmp_path / "p.xlsx")
        return firecheck.check(tmp_path / "p.xlsx", packs=[write(PACK, "pack.json")])

    return checked


@pytest.mark.parametrize(
    ("sheet", "target", "changes", "words"),
    [
        ("Supplies", 2, {"hidden": True}, "Supplies!2: Hidden or filtered rows count like any other: 2."),
        ("Supplies", 2, {"height": 0.75}, "Hidden or filtered rows"),
        ("Nodes", 2, {"hidden": True}, "Hidden or filtered rows"),
        ("Hoses", 1, {"hidden": True}, "Hidden or filtered rows"),
        ("Project", 4, {"hidden": True}, "Hidden or filtered rows"),
        ("Supplies", "D", {"hidden": True}, "Hidden columns count like any other: D."),
        ("Project", "C", {"hidden": True}, "Hidden columns count like any other: C."),
        ("Supplies", None, {"sheet_state": "hidden"}, "This sheet is hidden"),
        ("Hoses", None, {"sheet_state": "veryHidden"}, "This sheet is hidden"),
        ("Supplies", "D2", {"number_format": ";;;"}, "hidden by their number format"),
        ("Supplies", "A2", {"font": Font(strike=True)}, "struck through count like any other: A2."),
        ("Supplies", "D2", {"number_format": '0" tambos"'}, 'shows "45 tambos", and it was read as 45.'),
        ("Supplies", "D2", {"number_format": '0" psi"'}, 'shows "45 psi", and it was read as 45.'),
        ("Supplies", "D2", {"number_format": "0.000,"}, 'shows "0.045", and it was read as 45.'),
        ("Supplies", "D2", {"number_format": '"full"'}, 'shows "full", and it was read as 45.'),
    ],
)
def test_what_a_sheet_does_not_show_is_read_and_bars_complying(checked, sheet, target, changes, words):
    review = checked(sheet, target, **changes)
    [doubt] = review.doubts
    assert words in doubt.describe()
    assert doubt.describe("es") != doubt.describe("en")
    assert (review.result, review.solution.project.supplies[0].volume) == ("incomplete", 45)


@pytest.mark.parametrize(
    ("sheet", "target", "changes"),
    [
        ("Supplies", "F", {"hidden": True}),
        ("Supplies", 3, {"hidden": True}),
        ("Supplies", "D2", {"number_format": '#,##0.0 "m³"'}),
        ("Project", "B4", {"number_format": '0" pisos"'}),
        ("Nodes", "A4", {"number_format": '0" m"'}),
        ("Nodes", "B3", {"number_format": "0;-0;;@"}),
        ("Nodes", "B4", {"number_format": '"NPT +"0.00" msnm"'}),
        ("Pumps", "D2", {"number_format": "0%"}),
        ("Nodes", "XFD1048576", {"value": "\u00a0 "}),
    ],
)
def test_what_misleads_nobody_changes_nothing(checked, sheet, target, changes):
    review = checked(sheet, target, **changes)
    loaded = review.solution.project
    assert review.result == "complies"
    assert (loaded.supplies[0].volume, loaded.building.floors, loaded.pumps[0].efficiency) == (45, 2, close(0.65))
    assert [(node.id, node.elevation) for node in loaded.nodes] == [("a", 0), ("7", 2.5)]


def test_a_unit_that_is_shown_prevails_and_is_doubted_against_its_heading(checked):
    review = checked("Supplies", "D2", value=900, number_format='0" gal"')
    assert review.solution.project.supplies[0].volume == close(900 * GALLON)
    assert [doubt.code for doubt in review.doubts] == ["sheet-doubt-two-units"]


def test_a_number_shown_much_rounded_is_read_as_held_and_named(checked):
    review = checked("Nodes", "B4", number_format="0")
    assert (review.result, review.solution.project.nodes[1].elevation) == ("complies", 2.5)
    assert "shown rounded to 3, and was read as the 2.5" in " ".join(firecheck.render(review).split())


def test_a_stray_word_past_the_limits_is_named(checked):
    with pytest.raises(firecheck.InputError, match="Nodes!A1048576: It is over the limit"):
        checked("Nodes", "A1048576", value="x")


def repacked(raw, name, change):
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(raw)) as source, zipfile.ZipFile(copy, "w") as target:
        for part in source.namelist():
            target.writestr(part, change(source.read(part)) if part == name else source.read(part))
    return copy.getvalue()


def test_a_percentage_of_an_ods_needs_no_style():
    raw = (SAMPLES / "sample.ods").read_bytes()
    unstyled = repacked(raw, "content.xml", lambda xml: re.sub(rb' style:data-style-name="\w+"', b"", xml))
    assert grids(unstyled)["_formats"].rows[:2] == [["900"], ["30 %"]]


def test_a_cell_that_an_ods_repeats_past_the_limits_is_refused():
    def repeat(xml):
        xml = xml.replace(b"<table:table-row ", b'<table:table-row table:number-rows-repeated="900000" ', 1)
        return xml.replace(b"<table:table-cell ", b'<table:table-cell table:number-columns-repeated="16000" ', 1)

    with pytest.raises(firecheck.InputError, match="over the limit"):
        grids(repacked((SAMPLES / "sample.ods").read_bytes(), "content.xml", repeat))


@pytest.mark.parametrize("count", [b"4294967295", b"99999999999999"])
def test_counts_that_an_xlsx_overstates_ask_for_no_memory(tmp_path, count):
    raw = write_sample(tmp_path / "p.xlsx").read_bytes()
    for name in ("xl/sharedStrings.xml", "xl/styles.xml", "xl/worksheets/sheet6.xml"):
        raw = repacked(raw, name, lambda xml: re.sub(rb'(?<=ount=")\d+', count, xml))
    assert grids(raw)["Nodos"].rows[2] == ["b", "3.5"]


def test_a_circle_among_the_short_sectors_of_an_xls_is_refused():
    raw = bytearray((SAMPLES / "sample.xls").read_bytes())
    [first_of_their_table] = struct.unpack_from("<i", raw, 60)
    struct.pack_into("<i", raw, 512 * (first_of_their_table + 1), 0)
    with pytest.raises(firecheck.InputError, match="damaged"):
        grids(bytes(raw))


def damaged(raw, rng):
    numbers = list(re.finditer(rb'(?<=["A-Z>])\d+', raw))
    start = rng.randrange(len(raw))
    if numbers and rng.random() < 0.7:
        number = rng.choice(numbers)
        return raw[: number.start()] + rng.choice([b"", b"0", b"-1", b"nan", b"4294967295"]) + raw[number.end() :]
    return raw[:start] + rng.choice([b"", b"\0\0\0\0", b"\xff\xff\xff\x7f", rng.randbytes(4)]) + raw[start + 4 :]


def test_seeded_damage_ends_in_a_project_or_a_clear_error(sample, tmp_path):
    raw = sample.read_bytes()
    parts = {
        ".xlsx": ["xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet3.xml"],
        ".ods": ["content.xml", "styles.xml"],
    }
    path = tmp_path / sample.name
    refusals = []
    for seed in range(60):
        rng = random.Random(seed)
        name = rng.choice([None, *parts.get(sample.suffix, ())])
        path.write_bytes(repacked(raw, name, lambda xml, rng=rng: damaged(xml, rng)) if name else damaged(raw, rng))
        try:
            firecheck.load(path)
        except firecheck.InputError as error:
            refusals.append(error.describe("es"))
    assert refusals
    assert all(refusal.startswith(str(path)) for refusal in refusals)
