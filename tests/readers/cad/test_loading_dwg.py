"""DWGs that ezdwg writes, which are of R2000, and records of other kinds that are put together here bit by bit."""

import math
import os
import random
import struct

import ezdwg
import ezdxf
import pytest

from firecheck.models import limits
from firecheck.models.problems import InputError
from firecheck.readers.cad.loading.dwg import read_file
from firecheck.readers.cad.loading.dwg_file import DwgFile
from firecheck.readers.cad.loading.dwg_records import DwgRecord, checksum
from firecheck.readers.cad.loading.expansion import expanded
from firecheck.readers.cad.loading.opening import open_sheet
from firecheck.readers.drawn.apart import read_apart

BEHIND = (0, 0, -1)
STACKED = r'%%c1{\H0.7x;\S1#2;}"\Pañil'


@pytest.fixture(scope="module")
def dwg(tmp_path_factory):
    drawing = ezdwg.new()
    drawing.header["insunits"] = 4
    drawing.layers["Tubería"] = {}
    drawing.text_styles["Fractions"] = {"font": "SimpFrac.shx"}
    head = drawing.blocks.new("Head", base_point=(1, 0, 0))
    head.add_circle((3, 0), 1)
    head.add_line((0, 0), (50, 0), invisible=True)
    drawing.blocks.new("Dot").add_hatch([[(0, 0), (1, 0), (1, 1)]])
    drawing.blocks.new("Plan").add_blockref("Head", (10, 0), scale=(-2, 2, 1))
    model = drawing.modelspace()
    model.add_line((1, 2, 3), (4, 5, 6), layer="Tubería")
    model.add_arc((5, 1), 2, 0, 90, extrusion=BEHIND)
    model.add_lwpolyline([(0, 0), (2, 0), (4, 0)], bulges=[0, 1, 0], elevation=2, extrusion=BEHIND)
    model.add_polyline2d([(0, 0), (2, 0), (2, 2)], bulges=[0, 0.5, 0], closed=True)
    model.add_polyline3d([(0, 0, 0), (0, 1, 3), (5, 0, 3)])
    model.add_ellipse((0, 0, 0), (0, 4, 0), 0.5, 0, math.pi / 2)
    model.add_spline_fit([(0, 0, 0), (4, 1, 0), (8, -3, 0), (18, 0, 0)])
    model.add_solid([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)])
    model.add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)])
    model.add_text("2i", (3, 3), 2, rotation=30, style="Fractions", halign=2, align_point=(7, 7, 0))
    model.add_mtext(STACKED, (9, 9), 3, attachment_point=9)
    plan = model.add_blockref("Plan", (100, 0), rotation=90, layer="Tubería", extrusion=BEHIND)
    model.add_attrib(plan, "K", "5.6", (1, 1), 1)
    model.add_blockref("Dot", (7, 0))
    drawing.paperspace().add_text("LEYENDA")
    path = tmp_path_factory.mktemp("dwg") / "año.dxf"  # its suffix is wrong
    drawing.save(path)
    return path


@pytest.fixture
def dxf(tmp_path):
    """The same drawing."""
    document = ezdxf.new(units=4)
    document.styles.add("Fractions", font="SimpFrac.shx")
    document.blocks.new("Head", base_point=(1, 0, 0)).add_circle((3, 0), 1)
    document.blocks.new("Dot").add_hatch().paths.add_polyline_path([(0, 0), (1, 0), (1, 1)])
    document.blocks.new("Plan").add_blockref("Head", (10, 0), {"xscale": -2, "yscale": 2})
    model = document.modelspace()
    model.add_line((1, 2, 3), (4, 5, 6), {"layer": "Tubería"})
    model.add_arc((5, 1), 2, 0, 90, dxfattribs={"extrusion": BEHIND})
    model.add_lwpolyline([(0, 0, 0), (2, 0, 1), (4, 0, 0)], "xyb", dxfattribs={"elevation": 2, "extrusion": BEHIND})
    model.add_polyline2d([(0, 0, 0), (2, 0, 0.5), (2, 2, 0)], "xyb", close=True)
    model.add_polyline3d([(0, 0, 0), (0, 1, 3), (5, 0, 3)])
    model.add_ellipse((0, 0, 0), (0, 4, 0), 0.5, 0, math.pi / 2)
    model.add_spline([(0, 0), (4, 1), (8, -3), (18, 0)])
    model.add_solid([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)])
    model.add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)])
    model.add_text("2i", height=2, rotation=30, dxfattribs={"style": "Fractions", "halign": 2, "align_point": (7, 7)})
    model.add_mtext(STACKED, {"insert": (9, 9), "char_height": 3, "attachment_point": 9})
    plan = model.add_blockref("Plan", (100, 0), {"rotation": 90, "layer": "Tubería", "extrusion": BEHIND})
    plan.add_attrib("K", "5.6", (1, 1), {"height": 1, "layer": "0"})
    model.add_blockref("Dot", (7, 0))
    document.layout("Layout1").add_text("LEYENDA", height=1)
    document.saveas(tmp_path / "plan.dxf")
    return tmp_path / "plan.dxf"


def rounded(value):
    if isinstance(value, tuple | list):
        return [rounded(part) for part in value]
    return round(value, 6) if isinstance(value, float) else value


def content(sheet):
    """But for its handles."""
    lists = (sheet.strokes, sheet.inserts, sheet.labels, sheet.paper_labels)
    return [[rounded(entity[1:]) for entity in entities] for entities in lists], sheet.unread


def test_a_dwg_gives_what_its_dxf_does(dwg, dxf):
    sheet, digest = open_sheet(dwg)
    assert content(sheet) == content(open_sheet(dxf)[0])
    assert (len(sheet.strokes), len(sheet.inserts), sheet.unread) == (11, 3, {("3DFACE", "0"): 1})
    assert (sheet.labels[1].text, sheet.unit, sheet.notes, digest.file) == ('Ø1 1/2"\nañil', "mm", [], str(dwg))


def test_damage_never_changes_what_is_read_in_silence(dwg, tmp_path):
    whole = dwg.read_bytes()
    sound = content(expanded(read_file(dwg), ""))
    chance = random.Random(3)
    outcomes = set()
    for case in range(150):
        damaged = bytearray(whole if case % 5 else whole[: chance.randrange(500, len(whole))])
        damaged[chance.randrange(len(damaged))] ^= 1 << chance.randrange(8)
        path = tmp_path / f"{case}.dwg"
        path.write_bytes(damaged)
        try:
            drawing = read_file(path)
        except Exception:  # which the reader's own process reports
            outcomes.add("refused")
            continue
        sheet = expanded(drawing, "")
        assert sheet.notes or content(sheet) == sound
        assert sheet.unit in ("mm", None)
        outcomes.update(note.code for note in sheet.notes)
    assert {"refused", "drawing-doubt-records-damaged"} <= outcomes


def test_a_dwg_cut_short_is_refused(dwg, tmp_path):
    path = tmp_path / "plan.dwg"
    path.write_bytes(dwg.read_bytes()[:2000])
    with pytest.raises(InputError, match=r"plan\.dwg: The file is damaged"):
        open_sheet(path)


def test_too_many_entities_are_refused(dwg, monkeypatch):
    monkeypatch.setattr(limits, "ENTITIES", 10)
    with pytest.raises(InputError, match="more than 10 entities"):
        read_file(dwg)


@pytest.mark.parametrize(("body", "message"), [("os._exit(101)", "damaged"), ("time.sleep(60)", "in 1.5 seconds")])
def test_a_reader_that_dies_or_hangs_is_an_input_error(tmp_path, monkeypatch, body, message):
    (tmp_path / "failing.py").write_text(f"import os, time\ndef read_file(path): {body}")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    if "sleep" in body:
        monkeypatch.setattr(limits, "READER_SECONDS", 1.5)
    with pytest.raises(InputError, match=message):
        read_apart("failing", tmp_path)


def test_the_checksum_is_the_arc_crc():
    """Two bytes undo its seed. The published check value of that CRC is BB3D."""
    to_zero = b"\xc1\xc0"
    assert checksum(to_zero + b"123456789") == 0xBB3D


def test_a_raw_insert_is_placed_as_it_was_written(dwg):
    file = DwgFile(dwg)
    inserts = [rounded(file.record(handle).insertion()) for handle, kind in file.kinds.items() if kind == "INSERT"]
    assert inserts[:2] == [[[10, 0, 0], [-2, 2, 1], 0, [0, 0, 1]], [[100, 0, 0], [1, 1, 1], 90, [0, 0, -1]]]


def raw(data):
    return "".join(f"{byte:08b}" for byte in data)


def whole(*values):
    """As bit shorts or bit longs, of up to 255."""
    return "".join("01" + raw([value]) for value in values)


def real(*values):
    return "".join("00" + raw(struct.pack("<d", value)) for value in values)


def record(data, version="AC1015", text="", extended=""):
    """An entity with no colour, linetype or references."""
    common = raw([1, 9]) + extended + whole(0) + "0" + "10" + whole(0)
    if version == "AC1015":
        body = common + "1" + whole(0) + real(1) + "0000" + whole(0) + raw([0]) + data
        bits = whole(0) + raw(struct.pack("<I", 42 + len(body))) + body
        sizes = b""
    else:
        strings = whole(len(text)) + raw(text.encode("utf-16-le"))
        bits = "01" + raw([9]) + common + "10" + whole(0) + real(1) + "0" * 17 + whole(0) + raw([0]) + data
        bits += strings + raw(struct.pack("<H", len(strings))) + "1"
        sizes = bytes([-len(bits) % 8])
    bits += "0" * (-len(bits) % 8)
    body = int(bits, 2).to_bytes(len(bits) // 8)
    return DwgRecord(struct.pack("<H", len(body)) + sizes + body, version, "cp1252")


def multileader(version, normal=(0, 0, 1)):
    is_new = version != "AC1015"
    colour = whole(0, 0) + raw([0]) if is_new else whole(0)
    line = whole(2) + real(-20, -5, 0, -9, 0, 0) + whole(0, 0)
    line += whole(1) + colour + whole(0) + real(0) + whole(0) if is_new else ""
    root = "11" + real(-2, 0, 0, 1, 0, 0) + whole(0, 0) + real(2) + whole(1) + line + (whole(0) if is_new else "")
    data = (whole(2) if is_new else "") + whole(1) + root + real(1, 0, 0, 0, 2.5, 4, 1) + whole(1, 1, 0, 0) + "1"
    data += "" if is_new else whole(3) + raw("Ø50".encode("cp1252"))
    data += real(*normal, 7, 8, 0, 0, 1, 0, 1.57, 30, 0, 1) + whole(1) + colour + whole(3)
    return record(data, version, "Ø50")


@pytest.mark.parametrize("version", ["AC1015", "AC1032"])
def test_a_raw_multileader(version):
    text = multileader(version).multileader()
    assert (*text[:6], text.tips) == ("Ø50", (7, 8, 0), 2.5, 90, 3, 30, ((-20, -5),))
    with pytest.raises(ValueError, match="unit vector"):
        multileader(version, normal=(0, 3, 1)).multileader()


def test_a_raw_multiline_that_is_drawn_by_its_top():
    offsets = whole(2) + real(0, 0) + whole(0) + whole(2) + real(-2, 0) + whole(0)
    vertices = "".join(real(x, 0, 0, 1, 0, 0, 0, 1, 0) + offsets for x in (0, 10))
    data = real(2) + raw([0]) + real(0, 0, 0, 0, 0, 1) + whole(1) + raw([2]) + whole(2) + vertices
    assert record(data).multiline_middles() == [(0, -1, 0), (10, -1, 0)]


def test_the_raw_tag_of_a_dynamic_block():
    tag = b"\x46\x01\x00\x05" + (0x2A7).to_bytes(8)
    assert 0x2A7 in record("", extended=whole(len(tag)) + raw([0x51, 3]) + raw(tag)).dynamic_originals()
