"""Variances, prices, discounts and offices, in the spellings and formats of a project."""

import datetime
import json

import openpyxl
import pytest

import firecheck
from builders import EXAMPLES
from firecheck.models.units import UnitSystem
from firecheck.readers.supporting.discounts import load_discounts
from firecheck.readers.supporting.office import load_office
from firecheck.readers.supporting.prices import load_prices
from firecheck.readers.supporting.variances import load_variances

HEADER = ["Regla", "Elemento", "Valor", "Motivo", "Otorgada por", "Vence"]
ROW = ["nfpa13.max-coverage", "2-4", "22,95 m2", "Existente", "La oficina", "25/03/2030"]
NAME = "Edificio Aquinate, Bogotá"


@pytest.fixture
def saved(tmp_path):
    """Rows in a file of any format. `change` is given the workbook."""

    def saved(rows, name, key="", change=lambda book: None):
        path = tmp_path / name
        if path.suffix == ".xlsx":
            book = openpyxl.Workbook()
            for row in rows:
                book.active.append(row)
            change(book)
            book.save(path)
        elif path.suffix in (".csv", ".txt"):
            path.write_text("\r\n".join(";".join(row) for row in rows), "utf-8-sig")
        else:
            path.write_text(json.dumps({key: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]}), "utf-16")
        return path

    return saved


@pytest.mark.parametrize("name", ["v.xlsx", "v.csv", "v.txt", "v.json", "v.yaml", "v"])
def test_variances_in_any_format(saved, name):
    [variance] = load_variances(saved([HEADER, ROW], name, "Dispensas")).variances
    assert (variance.subject, variance.value, variance.expires) == ("2-4", "22.95 m2", datetime.date(2030, 3, 25))


def test_a_variance_from_a_workbook_holds_and_is_cited_by_its_row(saved):
    def as_excel_holds_them(book):
        book.active["C3"].number_format = '0" ft2"'
        book.create_sheet("Portada", 0)["A1"] = "Dirección de Protección Civil"

    row = [*ROW[:2], 247, *ROW[3:5], datetime.date(2030, 3, 4)]
    path = saved([["Proyecto:", NAME.replace(" ", "\u00a0")], HEADER, row], "v.xlsx", change=as_excel_holds_them)
    [use] = firecheck.check(EXAMPLES / "aquinate.yaml", variances=path, date=datetime.date(2026, 6, 1)).variances
    assert (use.state, use.variance.value, str(use.variance.place())) == ("applied", "247 ft2", f"{path}:Sheet!3")


@pytest.mark.parametrize("typed", ["Bodega\u00a0 Peñón", "Bodega Pen\u0303o\u0301n", "\u200bBodega\u202fPeñón"])
def test_names_that_look_alike_are_one_project(write, typed):
    variances = write({"proyecto": typed, "dispensas": []}, "v.json")
    as_yaml = write({"format": 1, "name": typed})
    as_table = write(f"Nombre;{typed}", "tables/project.csv").parent
    names = {load_variances(variances).project, firecheck.load(as_yaml).name, firecheck.load(as_table).name}
    assert names == {"Bodega Peñón"}


def hide_the_second_row(book):
    book.active.row_dimensions[2].hidden = True


def name_another_project(book):
    book.create_sheet("Proyecto").append(["Nombre", "Otro"])


@pytest.mark.parametrize(
    ("rows", "change", "words"),
    [
        ([HEADER, ROW], hide_the_second_row, "Hidden or filtered rows"),
        ([HEADER, ROW], name_another_project, "Otro"),
        ([["Proyecto: Otro"], HEADER, ROW], bool, "Otro"),
        ([[*HEADER, "Proyecto"], [*ROW, NAME], [*ROW, "Otro"]], bool, 'names the project "Otro"'),
        ([[*HEADER, "Estado"], [*ROW, "Revocada"]], bool, "every variance here would hold"),
        ([[HEADER[0], "Ubicación", *HEADER[2:]], ROW], bool, "covers every element"),
        ([HEADER, [*ROW[:5], "04/03/2030"]], bool, "2030-03-04 or 2030-04-03"),
        ([HEADER, [*ROW[:2], "1.250 ft2", *ROW[3:]]], bool, "Write 1.2500 or 1250.$"),
        ([HEADER, [ROW[0], datetime.date(2026, 4, 2), *ROW[2:]]], bool, "Excel turns"),
        ([HEADER[:5], ROW[:5]], bool, r"column for: expires \(Vence\)"),
    ],
)
def test_variances_that_could_grant_too_much_are_refused(saved, rows, change, words):
    with pytest.raises(firecheck.InputError, match=words):
        firecheck.check(EXAMPLES / "aquinate.yaml", variances=saved(rows, "v.xlsx", change=change))


def pipe_price(saved, name, price, per="m", other="160", currency="MXN", decimal=None):
    rows = [["Concepto", "Precio", "Por", "Moneda"], ["tubo", price, per, currency], ["codo", other, "pza", currency]]
    return load_prices(saved(rows, name, "Precios"), UnitSystem("metric"), decimal).prices[0].price


@pytest.mark.parametrize("name", ["p.csv", "p.xlsx", "p.yaml"])
@pytest.mark.parametrize(
    ("price", "clues", "amount"),
    [
        ("28.500", {"currency": "COP", "per": "6.4 m"}, 28500),
        ("$\u00a028,500", {"currency": "COP"}, 28500),
        ("28.500", {"decimal": "comma"}, 28500),
        ("28.500", {"other": "9,5"}, 28500),
        ("6.400", {"per": "6,4 m"}, 6400),
        ("6,400", {"per": "6.4 m"}, 6400),
        ("$ 1.234.567,50 MXN", {}, 1234567.5),
        ("12.345", {"other": "9.5"}, 12.345),
        ("6.400", {"other": "0.125"}, 6.4),
        ("6.4000", {}, 6.4),
        ("6400", {}, 6400),
        ("6.400E+03", {"other": "9.5"}, 6400),
    ],
)
def test_a_price_is_settled_by_its_list_its_currency_or_the_project(saved, name, price, clues, amount):
    assert pipe_price(saved, name, price, **clues) == amount


@pytest.mark.parametrize("name", ["p.csv", "p.xlsx", "p.yaml"])
@pytest.mark.parametrize("clues", [{}, {"per": "6.4 m"}, {"other": "9.5"}, {"decimal": "point"}])
def test_a_price_is_not_given_three_decimals_on_a_hint(saved, name, clues):
    with pytest.raises(firecheck.InputError, match=r'^[^\n]*price: "6.400" is ambiguous.* Write 6.4000 or 6400.$'):
        pipe_price(saved, name, "6.400", **clues)


def test_a_price_that_a_sheet_holds_as_a_number_is_exact(saved):
    assert pipe_price(saved, "p.xlsx", 6.125, currency="COP") == 6.125


@pytest.mark.parametrize("name", ["d.xlsx", "d.csv", "d.json"])
def test_discounts_in_any_format(saved, name):
    header = ["Descuento (%)", "Tiempo de reserva (h)", "Calificación", "Reglas", "Todas las condiciones"]
    [row] = load_discounts(saved([header, ["7,5", "2", "8,25", "a.b, a.c", "Sí"]], name, "Descuentos")).discounts
    assert (row.percent, row.reserve_time, row.score) == (7.5, 7200, 8.25)
    assert (row.rules, row.all_conditions) == (("a.b", "a.c"), True)


def test_discounts_under_a_row_of_units(saved):
    [row] = load_discounts(saved([["Descuento", "Reserva"], ["%", "min"], ["3", "30"]], "d.csv")).discounts
    assert (row.percent, row.reserve_time) == (3, 1800)


def test_a_discount_typed_as_a_percentage_in_excel(saved):
    def as_percentage(book):
        book.active["A2"].number_format = "0%"

    assert load_discounts(saved([["Descuento"], [0.07]], "d.xlsx", change=as_percentage)).discounts[0].percent == 7
    with pytest.raises(firecheck.InputError, match="Hidden"):
        load_discounts(saved([["Descuento"], [7]], "d.xlsx", change=hide_the_second_row))


@pytest.mark.parametrize("name", ["oficina.xlsx", "Office.csv", "office.yaml", "membrete.json"])
def test_an_office_in_any_format(saved, write, tmp_path, name):
    values = {"Nombre": "Protección Civil", "Líneas": "Calle 5, Centro", "Cédula": "0123", "Papel": "Carta"}
    if name.endswith(("yaml", "json")):
        write(values, name)
    else:
        saved(values.items(), name)
    head = load_office(tmp_path).head
    assert (head.name, head.lines, head.licence) == ("Protección Civil", ("Calle 5, Centro",), "0123")
    assert head.paper == "letter"


def warned(result):
    return [warning.code for warning in result.solution.project.origin.warnings]


def test_takeoff_settles_a_price_by_the_project_and_reports_the_lists_warnings(saved, write):
    nodes = [{"id": name, "elevation": 0} for name in "ab"]
    pipes = [{"id": "t", "from": "a", "to": "b", "size": "1 in", "length": 10}]
    path = write({"format": 1, "name": "x", "units": "metric", "decimal": "coma", "nodes": nodes, "pipes": pipes})
    prices = saved([["Concepto", "Precio", "Por"], ["tubo", "28.500", "m"]], "p.xlsx", change=hide_the_second_row)
    quantities = firecheck.takeoff(path, prices=prices)
    assert (quantities.cost, warned(quantities)) == (285000, ["sheet-doubt-hidden-rows"])


def test_score_and_check_report_the_columns_that_they_did_not_read(saved):
    score = firecheck.score(EXAMPLES / "clinic.yaml", discounts=saved([["Descuento", "Color"], ["7,5", "x"]], "d.csv"))
    assert ([row.percent for row, _ in score.insurer.discounts], warned(score)) == ([7.5], ["unknown-column"])
    variances = saved([[*HEADER, "Color"], [*ROW, "x"]], "v.csv")
    assert warned(firecheck.check(EXAMPLES / "clinic.yaml", variances=variances)) == ["unknown-column"]
