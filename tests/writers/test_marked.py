"""The copy of a project that shows what is wanted, and answers put into the user's own workbook."""

import shutil
import zipfile

import openpyxl
import pytest

import firecheck
from builders import EXAMPLES, run
from firecheck.reports.chapters.outline import Outline
from firecheck.writers.marked.marks import WANTED
from own_workbook import PACK, USERS_BLUE, write_own_workbook

pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")
SIGNED = ("A. Ruiz", "2026-03-04", "PCI-02")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """With the user's workbook, and its marked copy."""
    folder = tmp_path_factory.mktemp("marked")
    (folder / "p.yaml").write_text(PACK)
    assert mark(write_own_workbook(folder / "torre.xlsm"), folder / "copia.xlsm").exit_code == 3
    return folder


def mark(source, target, *options):
    return run("check", source, "--pack", source.with_name("p.yaml"), "--marked", target, *options)


def check(path):
    return firecheck.check(path, packs=[path.with_name("p.yaml")])


def outcome(review):
    findings = [(finding.rule.id, finding.subject, finding.verdict) for finding in review.findings]
    return review.solution.name, findings, [warning.code for warning in review.solution.project.origin.warnings]


def marked_cells(path):
    cells = set()
    for sheet in openpyxl.load_workbook(path):
        for row in sheet.iter_rows():
            cells |= {f"{sheet.title}!{cell.coordinate}" for cell in row if cell.fill.fgColor.rgb == f"FF{WANTED}"}
    return cells


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def cell_beside(sheet, label):
    return next(row[2] for row in sheet.iter_rows() if str(row[1].value).startswith(label))


def test_the_unfilled_copy_checks_as_the_original_does(folder):
    assert outcome(check(folder / "copia.xlsm")) == outcome(check(folder / "torre.xlsm"))
    assert firecheck.load(folder / "copia.xlsm").connections is None
    assert outcome(check(folder / "torre.xlsm"))[2] == ["not-a-checklist"]  # its own sheet of signatures


def test_all_that_is_the_users_is_kept(folder):
    original, copy = parts(folder / "torre.xlsm"), parts(folder / "copia.xlsm")
    assert original.keys() <= copy.keys()
    untouched = [name for name in original if any(word in name for word in ("chart", "media", "vba", "/drawing1"))]
    assert len(untouched) == 5
    for name in (*untouched, "xl/worksheets/sheet3.xml", "xl/worksheets/sheet5.xml", "xl/sharedStrings.xml"):
        assert copy[name] == original[name]
    assert b"x14:sparkline" in copy["xl/worksheets/sheet1.xml"]
    assert b"x14:dataBar" in copy["xl/worksheets/sheet4.xml"]
    assert b"Ordenar" in copy["xl/drawings/vmlDrawing2.vml"]
    book = openpyxl.load_workbook(folder / "copia.xlsm")
    assert (book["Edificio"]["C5"].value, list(book.defined_names)) == ("=Niveles", ["Niveles"])
    assert (book["_Oculta"].sheet_state, book["Edificio"]["C6"].border.left.style) == ("hidden", "thin")
    assert book["Gabinetes"].tables["Table1"].ref == "A3:C5"
    assert [sheet.title for sheet in book if sheet.sheet_view.tabSelected] == [book.active.title] == ["_Wanted"]


def test_the_wanted_cells_are_marked_and_listed(folder):
    book = openpyxl.load_workbook(folder / "copia.xlsm")
    height = book["Edificio"]["C6"].comment.text
    assert height.startswith("Preguntar al arquitecto\n[firecheck]")
    assert all(words in height for words in ("in ft", "Building height", "(architect)"))
    hoses = book["Gabinetes"]
    drop_downs = {str(rule.sqref).partition(":")[0]: rule.formula1 for rule in hoses.data_validations.dataValidation}
    assert (hoses["C3"].value, drop_downs) == ("Tamaño", {"B4": '"50,75,100"', "C4": '"chico,medio,grande"'})
    marks = marked_cells(folder / "copia.xlsm")
    assert {mark for mark in marks if "Gabinetes" in mark} == {"Gabinetes!B5", "Gabinetes!C4", "Gabinetes!C5"}
    links = [cell.hyperlink.location.replace("'", "") for cell in book["_Wanted"]["B"] if cell.hyperlink]
    assert len(links) == 7 + 2 * 2
    assert set(links) <= marks
    assert [[cell.value for cell in row] for row in book["Lista de verificación"].iter_rows(min_row=2)] == [
        ["proyectista", "Paint. Paint it red", None, None, "p.paint"],
        ["propietario", "Hold drills", None, None, "p.drills"],
    ]


def test_filled_in_it_decides_and_marking_it_again_clears_the_marks(folder):
    """openpyxl stands for the user, and so the formula, whose value it drops, is typed over."""
    book = openpyxl.load_workbook(folder / "copia.xlsm")
    for label, value in (("Pisos", 3), ("Altura", 90), ("Uso", "oficinas"), ("Ocupantes", 80)):
        cell_beside(book["Edificio"], label).value = value
    hoses = book["Gabinetes"]
    hoses["B5"], hoses["C4"], hoses["C5"] = 75, "chico", "chico"
    book["Alarma"]["B2"] = "sí"
    book["Siamesas"]["A2"], book["Siamesas"]["B2"] = "T1", 2
    book["Lista de verificación"]["C2"] = "sí"
    for column, value in zip("BCD", SIGNED, strict=True):
        book["2 Firmas"][f"{column}2"] = value
    book.save(folder / "llena.xlsx")
    assert mark(folder / "llena.xlsx", folder / "otra.xlsx", "--stage", "design").exit_code == 0
    assert marked_cells(folder / "otra.xlsx") == set()
    (folder / "otra.xlsx").unlink()
    assert mark(folder / "llena.xlsx", folder / "otra.xlsx").exit_code == 3
    owners = {"Lista de verificación!C3", "2 Firmas!B3", "2 Firmas!C3", "2 Firmas!D3"}
    assert marked_cells(folder / "otra.xlsx") == owners
    again = openpyxl.load_workbook(folder / "otra.xlsx")
    height = again["Edificio"]["C6"]
    assert (height.comment.text, height.fill.fgColor.rgb) == ("Preguntar al arquitecto", f"FF{USERS_BLUE}")
    assert (again.sheetnames, again["Gabinetes"]["B5"].comment) == (book.sheetnames, None)
    assert [finding.declared.by for finding in check(folder / "otra.xlsx").findings if finding.declared] == ["A. Ruiz"]


def test_answers_go_into_the_users_own_workbook_in_the_projects_units(folder):
    answers = {"building.height": "27", "hoses[G2].hose_length": "30", "hoses.cabinet": "small", "connections": "0"}
    declaration = dict(zip(("by", "date", "reference"), SIGNED, strict=True), rule="p.paint")
    firecheck.complete(folder / "torre.xlsm", folder / "completa.xlsm", answers=answers, declarations=[declaration])
    project = firecheck.load(folder / "completa.xlsm")
    assert (project.building.height, project.building.floors, project.connections) == (27, 3, ())
    assert [(hose.hose_length, hose.cabinet) for hose in project.hoses] == [(15.24, "small"), (30, "small")]
    assert (project.name, project.declarations[0].by) == ("torre", "A. Ruiz")
    original, copy = parts(folder / "torre.xlsm"), parts(folder / "completa.xlsm")
    assert all(copy[name] == original[name] for name in ("xl/worksheets/sheet1.xml", "xl/vbaProject.bin"))


@pytest.mark.parametrize(
    ("target", "words"),
    [("torre.xlsm", "exists"), ("a.xlsx", "End it in .xlsm"), ("a.pdf", ".xlsx or .yaml"), ("p.yaml", "exists")],
)
def test_a_copy_that_cannot_be_made_is_refused(folder, target, words):
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    result = mark(folder / "torre.xlsm", folder / target)
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


YAML = """format: 1
name: Torre  # as on the permit
units: metric
building:
  floors: 9
nodes: [{id: G1, elevation: 1}, {id: G2, elevation: 4}]
hoses:
  - {node: G1, hose_length: 15}
  - node: G2  # on the roof
    cabinet: small
"""


def test_yaml_gets_blank_keys_among_its_own_comments(write):
    write(PACK, "p.yaml")
    source = write(YAML)
    copy, again = source.with_name("copy.yaml"), source.with_name("again.yaml")
    mark(source, copy)
    text = copy.read_text()
    assert "  - {node: G1, hose_length: 15, cabinet: }\n  - node: G2  # on the roof\n" in text
    assert "    cabinet: small\n    hose_length:\n" in text
    assert "{party: owner, by: , date: , reference: }" in text
    assert "authority" not in text
    assert outcome(check(copy)) == outcome(check(source))
    mark(copy, again)
    assert again.read_text() == text
    copy.write_text(text.replace("floors: 9", "floors: 8"))
    assert "would be lost" in mark(source, copy).stderr


@pytest.mark.parametrize(
    "text",
    ["format: 1\nname: x\nbuilding: {}\nchecklist: []\n...\n", "  format: 1\n  name: x\n", "{format: 1, name: x}"],
)
def test_yaml_of_any_style_can_be_marked(write, text):
    write(PACK, "p.yaml")
    source = write(text)
    assert mark(source, source.with_name("copy.yaml")).exit_code == 3
    assert [point.rule for point in firecheck.load(source.with_name("copy.yaml")).checklist] == ["p.paint", "p.drills"]


def test_a_drawn_project_gives_a_workbook_that_still_reads_its_drawing(tmp_path):
    shutil.copytree(EXAMPLES / "drawn", tmp_path / "drawn")
    source = tmp_path / "drawn/edificio.yaml"
    text = source.read_text("utf-8").replace("valve_height: 1.3, ", "").replace("codes:", "# codes:")
    source.write_text(text, "utf-8")
    source.with_name("p.yaml").write_text("pack: p\nrules: [{id: h, for: hoses, check: valve_height, at_most: 2 m}]")
    assert "Write it in" in mark(source, tmp_path / "far.xlsx").stderr
    mark(source, source.with_suffix(".xlsx"))
    book = openpyxl.load_workbook(source.with_suffix(".xlsx"))
    assert ("Sprinklers" in book, book["Pipes"].max_row) == (False, 2)
    assert [cell.value for cell in book["Hoses"][1]] == ["node", "valve_height (m)"]
    book["Hoses"]["B2"] = 1.3
    book.save(source.with_suffix(".xlsx"))
    hoses = firecheck.load(source.with_suffix(".xlsx")).hoses
    assert sorted(hose.valve_height or 0 for hose in hoses) == [0, 0, 0, 1.3]


def columns_of(path):
    columns = {}
    for sheet in openpyxl.load_workbook(path):
        cells = sheet["A"] if sheet["A1"].value == "Key" else sheet[1]
        columns[sheet.title.lower().replace(" ", "_")] = {str(cell.value).partition(" (")[0] for cell in cells}
    return columns


@pytest.mark.parametrize(
    ("options", "law", "spared"),
    [
        (("--system", "standpipes"), (None, ("nfpa14-2019", "nfpa20-2019")), {"zones", "extinguishers"}),
        (("--jurisdiction", "mexico", "--code", "nfpa13-2019"), ("mexico", ("nfpa13-2019",)), {"pump_room"}),
    ],
)
def test_a_starter_has_a_column_for_all_that_its_check_asks(tmp_path, options, law, spared):
    assert run("init", tmp_path / "a.xlsx", *options).exit_code == 0
    columns = columns_of(tmp_path / "a.xlsx")
    assert (spared | {"insurance", "walls"}).isdisjoint(columns)
    assert "test_pressure" not in columns["installation"]
    review = firecheck.check(tmp_path / "a.xlsx")
    assert (review.solution.project.jurisdiction, review.solution.project.codes, review.stage) == (*law, "design")
    wanted = Outline(review).wanted
    assert len(wanted) > 10
    for asked in wanted:
        section, key = ("project", "date") if asked.need.section == "date" else asked.need[:2]
        assert set(asked.columns or [key]) <= columns[section]


def test_a_later_stage_has_more_columns_and_an_unknown_code_is_refused(tmp_path):
    run("init", tmp_path / "a.xlsx", "--stage", "installation")
    assert "test_pressure" in columns_of(tmp_path / "a.xlsx")["installation"]
    assert run("init", "--code", "nfpa31").exit_code == 2
