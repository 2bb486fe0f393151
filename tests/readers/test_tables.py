"""Ordinary files give the same result as clean ones, and doubtful ones stop."""

import datetime
import io
import json
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter

import firecheck
from builders import as_json, project

CLEAN = """
format: 1
name: Bodega Peñón
date: 2026-03-04
units: metric
codes: [nfpa13-2019]
building: {built_area: 8772.5, floors: 1, basements: 0, alarm_supervised: true}
zones: [{id: z, hazard: light, system: wet}]
supplies: [{id: red, node: a, kind: main, static: 4.5 kg/cm2, residual: 35.5 mca, flow: 1250.5}]
nodes: [{id: a, elevation: 0}, {id: b, elevation: 3.5}, {id: 1-11, elevation: 3.5}]
pipes:
  - {id: a-b, from: a, to: b, size: 2 1/2 in, length: 1250.5, fittings: {elbow-90: 2, tee: 1}}
  - {id: b-1-11, from: b, to: 1-11, size: 2 1/2 in, length: 3.125}
sprinklers: [{node: 1-11, k: 80.7, coverage: 12, zone: z}]
scenarios: [{id: s, density: 4.1, sprinklers: [1-11]}]
hoses: []
"""
TABLES = {
    "building": "name,Bodega Peñón\ndate,2026-03-04\nunits,metric\ncodes,nfpa13-2019\n"
    "built_area,8772.5\nfloors,1\nbasements,0\nalarm_supervised,true",
    "zones": "id,hazard,system\nz,light,wet",
    "supplies": "id,node,kind,static,residual,flow\nred,a,main,4.5 kg/cm2,35.5 mca,1250.5",
    "nodes": "id,elevation\na,0\nb,3.5\n1-11,3.5",
    "pipes": "id,from,to,size,length,fittings\na-b,a,b,2 1/2 in,1250.5,2E 1T\nb-1-11,b,1-11,2 1/2 in,3.125,",
    "sprinklers": "node,k,coverage,zone\n1-11,80.7,12,z",
    "scenarios": "id,density,sprinklers\ns,4.1,1-11",
    "hoses": "none",
}
HEAD = "id;from;to;size;length;fittings\n"
ROWS = "a-b;a;b;{size};{first};{fittings}\nb-1-11;b;1-11;{size};{second};\n"


def pipes(head=HEAD, tail="", **cells):
    return (
        head
        + ROWS.format_map({"size": "2 1/2 in", "first": "1250.5", "second": "3.125", "fittings": "2E 1T"} | cells)
        + tail
    )


def whole(source):
    """The whole result, but for where each value was read."""
    review = as_json(firecheck.check(source, date=datetime.date(2026, 3, 4))) | {"record": None, "warnings": None}
    return json.loads(
        re.sub(r'(?<="source": ")[^"]*', "", json.dumps(review)), parse_float=lambda text: round(float(text), 5)
    )


@pytest.fixture(scope="module")
def clean():
    return whole(project(CLEAN))


@pytest.fixture
def folder(tmp_path):
    def folder(encoding="utf-8", newline="\n", **changes):
        for name, text in (TABLES | changes).items():
            if text is not None:
                (tmp_path / f"{name}.csv").write_text(text, encoding, newline=newline)
        return tmp_path

    return folder


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [
        ("utf-8", "\n"),
        ("utf-8-sig", "\r\n"),
        ("utf-16", "\r\n"),
        ("utf-16-le", "\n"),
        ("cp1252", "\r\n"),
        ("utf-8", "\r"),
    ],
)
def test_any_encoding_and_line_end(folder, clean, encoding, newline):
    assert whole(folder(encoding, newline)) == clean


FORMS = {
    "semicolons": {"pipes": pipes()},
    "tabs": {"pipes": pipes().replace(";", "\t")},
    "a separator hint": {"pipes": "sep=;\n" + pipes()},
    "spanish headers": {"pipes": pipes("Tramo;Desde;Hasta;Diámetro;Longitud (m);Accesorios\n")},
    "capitals, no accents": {"pipes": pipes("TRAMO;NODO INICIAL;NODO FINAL;DIAMETRO NOMINAL;LONGITUD;ACCESORIOS\n")},
    "a spanish file name": {"pipes": None, "Tuberías": pipes()},
    "a unit in the header": {"pipes": pipes("id;from;to;size;Length [cm];fittings\n", first="125050", second="312.5")},
    "a row of units": {"pipes": pipes(HEAD + ";;;;(cm);\n", first="125050", second="312.5")},
    "titles and blank rows": {
        "pipes": pipes("Memoria de cálculo;;;;;\nProyecto: Bodega, fase 2\n\n" + HEAD + ";;;;;\n")
    },
    "totals and a note": {"pipes": pipes(tail="\nTOTAL;;;;1253.625;\nElaboró: la firma\n")},
    "a total with no label": {"pipes": pipes(tail=";;;;1253.625;\n")},
    "a heading among the rows": {"pipes": pipes(HEAD + "PLANTA BAJA;;;;;\n")},
    "stray spaces": {"pipes": pipes().replace(";", "\u00a0; ")},
    "an extra column": {"pipes": pipes(HEAD.replace("\n", ";Notas\n"), fittings="2E 1T;revisar")},
    "decimal commas": {"pipes": pipes(first="1250,5", second="3,125")},
    "points for thousands": {"pipes": pipes(first="1.250,5", second="3,125")},
    "commas for thousands": {"pipes": pipes(first="1,250.5")},
    "spaces for thousands": {"pipes": pipes(first="1 250,5 mts", second="3,125 m")},
    "a stated decimal mark": {
        "pipes": pipes(first="125050 cm", second="3,125"),
        "building": TABLES["building"] + "\ndecimal,coma",
    },
    **{f"size {size}": {"pipes": pipes(size=size)} for size in ('2½"', "2-1/2", "Ø64", "DN65", "2 1/2 pulg.", "2.5''")},
    **{
        f"fittings {text}": {"pipes": pipes(fittings=text)}
        for text in ("2 codos, 1 te", "2E1T", "E, E, T", "2 codos de 90° + 1 tee")
    },
    "a column for each fitting": {"pipes": pipes("id;from;to;size;length;Codos;Tees\n", fittings="2;1")},
    "ends only in the name": {"pipes": "Tramo;Diámetro;Longitud;Accesorios\na-b;64;1250.5;2E 1T\nb-1-11;64;3.125;-"},
    "no names": {"pipes": "from;to;size;length;fittings\na;b;64;1250.5;2E 1T\nb;1-11;64;3.125;"},
    "spanish values": {"zones": "Zona;Riesgo;Sistema\nz;Riesgo Leve;HÚMEDO", "hoses": "Nodo;Gasto\nninguno;"},
    "trade units": {
        "supplies": "Fuente;Nodo;Tipo;Presión estática (kg/cm²);Residual;Gasto (lts/min)\n"
        "red;a;Red pública;4,5;35,5 m.c.a.;1.250,5"
    },
    "pounds": {"supplies": TABLES["supplies"].replace("4.5 kg/cm2", f"{4.5 * 2.54**2 / 0.45359237} lb/pulg²")},
    "k with a root": {"sprinklers": "Rociador;K (L/min/√bar);Cobertura (m²);Zona\n1-11;80,7;12;z"},
    "a spanish form": {
        "building": "DATOS DEL PROYECTO\n\nDato;Valor;Unidad\nNombre:;Bodega Peñón\n"
        "Fecha;4 de marzo de 2026\nUnidades;Métrico\n"
        "Normas;NFPA13-2019\nÁrea construida;8.772,5;m²\nNiveles;1\nSótanos;0\nAlarma supervisada;Sí"
    },
    "a form with its columns swapped": {
        "building": "value,key,notes\n" + re.sub(r"(?m)^(.*),(.*)$", r"\2,\1,checked", TABLES["building"])
    },
    "a form laid across": {
        "building": "name,date,units,codes,built_area,floors,basements,alarm_supervised\n"
        "Bodega Peñón,2026/03/04,metric,nfpa13-2019,8772.5,1,0,yes"
    },
    **{
        f"date {day}": {"building": TABLES["building"].replace("2026-03-04", f'"{day}"')}
        for day in ("4-mar-26", "March 4, 2026")
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_table_gives_the_same_result(folder, clean, form):
    assert whole(folder(**FORMS[form])) == clean


def test_yaml_takes_the_same_spellings_and_may_point_at_tables(folder, clean):
    text = re.sub(r"(?s)pipes:.*?sprinklers: \[\{", "Tramos: pipes.csv\nrociadores: [{", CLEAN)
    text = text.replace("hazard: light", "Riesgo: riesgo leve").replace("coverage: 12", "Cobertura (cm2): 120000")
    (folder(pipes=pipes(first="1250,5", second="3,125")) / "p.yaml").write_text(
        text.replace("k: 80.7", 'k: "80,7"'), "cp1252"
    )
    assert whole(folder(pipes=pipes()) / "p.yaml") == clean


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pipes": pipes(first="1.250", second="3")}, 'pipes.csv:2: length: "1.250" is ambiguous'),
        ({"pipes": pipes(first="1.250", second="3").replace(";", ",")}, '"1.250" is ambiguous'),
        ({"pipes": pipes(first="1,250", second="3")}, "could be 1.250 or 1250"),
        ({"pipes": pipes(first="1.25.0")}, "not a number"),
        ({"pipes": pipes(size="01-feb")}, "Excel turns"),
        ({"nodes": "id,elevation\na,0\nb,3.5\n01-nov,3.5"}, "nodes.csv:4: id: This holds the date"),
        ({"nodes": "id,elevation\na,0\nb,3,5\n1-11,3"}, "nodes.csv:3: This row has more cells"),
        ({"nodes": 'id,elevation\na,0\n"b,3.5\n1-11,3.5'}, "nodes.csv:3: A quotation mark"),
        ({"nodes": "id,height above sea\na,0"}, "needs a column for: elevation"),
        ({"pipes": pipes(HEAD.replace("fittings", "acesorios"))}, 'Did you mean "Accesorios"'),
        ({"pipes": pipes(HEAD.replace("fittings", "Longitud"))}, "same key as an earlier one"),
        ({"pipes": pipes(HEAD.replace("length", "length (varas)"))}, "varas"),
        ({"pipes": pipes(fittings="2C 1T")}, "not a list of fittings"),
        ({"tramos": pipes()}, "same section"),
        ({"building": TABLES["building"].replace("2026-03-04", "04/03/2026")}, "2026-03-04 or 2026-04-03"),
        ({"building": TABLES["building"].replace("8772.5", "8772,5")}, "comma split a number"),
    ],
)
def test_what_could_be_read_two_ways_stops_and_names_the_cause(folder, changes, words):
    with pytest.raises(firecheck.InputError, match=re.escape(words)):
        firecheck.load(folder(**changes))


def test_the_range_of_a_key_or_another_date_can_settle_a_doubt(folder):
    dated = "id;flow (gpm);test_date\nx;900;04/03/2026\ny;900;25/03/2026"
    loaded = firecheck.load(
        folder(hydrants=dated, building=TABLES["building"].replace("8772.5", "8772") + "\noccupants,1.250")
    )
    assert (loaded.building.occupants, loaded.hydrants[0].test_date) == (1250, datetime.date(2026, 3, 4))


@pytest.mark.parametrize(("value", "words"), [("{length: 3,7}", "comma split"), ('{length: "1,250"}', "ambiguous")])
def test_doubts_in_yaml(value, words):
    with pytest.raises(firecheck.InputError, match=words):
        project(f"format: 1\nname: x\nunits: metric\nfacades: [{value.replace('{', '{id: f, ')}]")


def test_what_was_not_read_is_named(folder):
    path = folder(**FORMS["an extra column"], portada="hola", building=TABLES["building"] + "\nColor,rojo")
    warnings = " ".join(warning["message"] for warning in as_json(firecheck.solve(path))["warnings"])
    assert all(name in warnings for name in ('"Notas"', "portada.csv", '"Color"'))


def test_a_table_with_no_rows_is_unknown(folder):
    assert firecheck.load(folder(hoses="node,flow\n")).hoses is None


@pytest.mark.parametrize(
    ("old", "new", "flagged"),
    [
        ("k: 80.7", "k: 5.6", True),
        ("k: 80.7", "k: 5.6 L/min/bar^0.5", False),
        ("size: 2 1/2 in", "inside_diameter: 2", True),
    ],
)
def test_a_likely_slip_of_unit_is_flagged(old, new, flagged):
    assert bool(firecheck.check(project(CLEAN.replace(old, new, 1))).doubts) == flagged


def test_k_80_in_us_units_cannot_comply(write):
    pack = write(
        {"pack": "p", "rules": [{"id": "r", "for": "sprinklers", "check": "k", "at_least": "1 gpm/psi^0.5"}]},
        "pack.json",
    )
    review = firecheck.check(project("format: 1\nname: x\nunits: us\nsprinklers: [{node: a, k: 80}]"), packs=[pack])
    assert review.result == "incomplete"
    assert "80 gpm/psi^0.5 is far from the usual" in firecheck.render(review)


@pytest.fixture
def book(tmp_path):
    def book(change=lambda sheets: None):
        made = openpyxl.Workbook()
        made.remove(made.active)
        for name, text in TABLES.items():
            sheet = made.create_sheet(name.capitalize())
            for row in text.splitlines():
                sheet.append(
                    [float(cell) if re.fullmatch(r"[\d.]+", cell) else cell or None for cell in row.split(",")]
                )
        change(made)
        made.save(tmp_path / "p.xlsx")
        return tmp_path / "p.xlsx"

    return book


def merged_and_titled(made):
    sheet = made["Pipes"]
    sheet.insert_rows(1, 3)
    sheet.insert_cols(1)
    sheet["B1"] = "Memoria de cálculo"
    sheet["C3"] = "Nodo"
    sheet["C4"] = "inicial"
    sheet["D4"] = "final"
    for column in "BEFG":
        sheet[f"{column}3"] = sheet[f"{column}4"].value
        sheet.merge_cells(f"{column}3:{column}4")
    for cells in ("B1:G1", "C3:D3", "E5:E6"):
        sheet.merge_cells(cells)
    made["Building"]["B2"] = datetime.date(2026, 3, 4)
    made["Building"]["B8"] = True


def test_a_workbook_with_merged_cells_gives_the_same_result(book, clean):
    assert whole(book()) == clean
    assert whole(book(merged_and_titled)) == clean


def test_findings_cite_sheet_and_cell(book):
    review = as_json(firecheck.check(book()))
    sources = {}
    for finding in review["findings"]:
        sources |= {stated["name"]: stated["source"] for stated in finding["inputs"]}
    assert sources["sprinklers[1-11].coverage"].endswith("p.xlsx:Sprinklers!C2")


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "words"),
    [
        ("Nodes", "A4", datetime.date(2026, 11, 1), "Nodes!A4: id: This holds the date"),
        ("Pipes", "D2", datetime.date(2026, 2, 1), "Pipes!D2: size: This holds the date"),
        ("Pipes", "E2", "=2+3", "Pipes!E2: length: This formula has no stored value"),
        ("Pipes", "F3", "#REF!", "Pipes!F3: fittings: This cell holds an error"),
        ("Pipes", "E2", "1.250", "Pipes!E2: length: .1.250. is ambiguous"),
        ("Pipes", "E2", -4, r"Pipes!E2: pipes\[a-b\].length"),
        ("Pipes", "XFD1000000", "x", "over the limit"),
    ],
)
def test_faults_in_a_workbook_cite_their_cell(book, sheet, cell, value, words):
    with pytest.raises(firecheck.InputError, match=words):
        firecheck.load(book(lambda made: made[sheet].__setitem__(cell, value)))


@pytest.mark.parametrize("stored", [120, 0])
def test_a_formula_is_read_by_its_stored_value_unless_that_is_a_placeholder(tmp_path, stored):
    with xlsxwriter.Workbook(path := tmp_path / "p.xlsx") as made:
        sheet = made.add_worksheet("Edificio")
        sheet.write("A1", "Ocupantes")
        sheet.write_formula("B1", "=100+20", None, stored)
    if stored:
        assert firecheck.load(path).building.occupants == 120
    else:
        with pytest.raises(firecheck.InputError, match="no stored value"):
            firecheck.load(path)


def test_a_damaged_workbook_is_a_clear_error(book):
    path = book()
    empty = io.BytesIO()
    zipfile.ZipFile(empty, "w").close()
    for raw in (path.read_bytes()[:2000], b"text", empty.getvalue()):
        path.write_bytes(raw)
        with pytest.raises(firecheck.InputError, match="damaged"):
            firecheck.load(path)


@pytest.mark.parametrize("name", ["../pipes.csv", "/etc/pipes.csv", "C:\\pipes.csv"])
def test_a_project_points_only_inside_its_folder(write, name):
    with pytest.raises(firecheck.InputError, match="folder"):
        firecheck.load(write({"format": 1, "name": "x", "pipes": name}))


def refusal_codes(write, **tables):
    for name, text in (TABLES | tables).items():
        folder = write(text, f"tables/{name}.csv").parent
    with pytest.raises(firecheck.InputError) as refusal:
        firecheck.load(folder)
    return {problem.code for problem in refusal.value.problems}


def test_a_blank_first_line_above_unknown_headings_is_refused_for_its_columns(write):
    assert refusal_codes(write, nodes="\nfoo,bar\n") == {"no-column"}


def test_an_unreadable_curve_beside_a_table_of_curves_is_refused_for_its_cell(write):
    pumps = "id,from,to,curve\np,a,b,steep"
    assert "not-pairs" in refusal_codes(write, pumps=pumps, curves="pump,flow,pressure\np,0,8\np,900,6")
