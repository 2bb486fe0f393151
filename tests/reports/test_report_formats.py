"""The report in each format: what page one holds, the record, an office's own look, and users' text."""

import base64
import datetime
import hashlib
import io
import json
import os
import re
import shutil
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pypdf
import pytest
from markdown_it import MarkdownIt

import firecheck
from builders import EXAMPLES, as_json, example, hose, network, pipe, project, tank
from buildings import gridded

DAY = datetime.date(2026, 3, 4)
AQUINATE = EXAMPLES / "aquinate.yaml"
HOSTILE = '=1+1 <script>x</script>{{ 7*7 }}#panic("p") *b* [l](http://a.b) ![i](x) `c` | \\ $m$\x1b[2J\u202e\n# h'
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags = set()
        self.attributes = []
        self.text = ""
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes += attrs

    def handle_data(self, data):
        self.text += data

    def values(self, name):
        return [value for key, value in self.attributes if key == name]


def pages(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf)).pages


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


@pytest.fixture(scope="module")
def aquinate():
    return firecheck.check(AQUINATE, date=DAY)


@pytest.fixture
def hostile(write):
    data = network(pipes=[pipe("t", HOSTILE)], supplies=[tank("t")], hoses=[hose(HOSTILE)], scenario={"id": HOSTILE})
    rules = [
        {
            "id": "r",
            "for": "hoses",
            "check": "flow",
            "at_most": "1 gpm",
            **dict.fromkeys(("title", "clause", "fix"), HOSTILE),
        }
    ]
    pack = write({"pack": "own", "title": HOSTILE, "rules": rules}, "pack.yaml")
    return firecheck.check(project(data | {"name": HOSTILE, "owner": HOSTILE}), packs=[pack])


def test_users_text_stays_text_in_html_and_svg(hostile):
    html = firecheck.render(hostile, "html")
    page = Page(html)
    assert page.tags.isdisjoint({"script", "link", "img", "iframe"})
    assert all(link.startswith("#") for link in page.values("href"))
    assert "<script>x</script>{{ 7*7 }}" in page.text
    drawings = [ElementTree.fromstring(svg) for svg in re.findall(r"(?s)<svg.*?</svg>", html)]
    assert "<script>x</script>" in "".join(drawings[-1].itertext())


def test_users_text_stays_text_in_markdown(hostile):
    page = Page(MarkdownIt("commonmark").enable("table").render(firecheck.render(hostile, "md").split("\n[figure-")[0]))
    assert page.tags.isdisjoint({"script", "a", "img", "em"})
    assert HOSTILE.split("\x1b")[0] in page.text
    assert "table" in page.tags


def test_users_text_stays_text_in_pdf(hostile):
    first = pages(firecheck.render(hostile, "pdf"))[0].extract_text()
    assert squeezed('{{ 7*7 }}#panic("p") *b*') in squeezed(first)


def test_users_text_is_never_a_formula(hostile):
    book = openpyxl.load_workbook(io.BytesIO(firecheck.render(hostile, "xlsx")))
    cells = []
    for sheet in book:
        for row in sheet.iter_rows():
            cells += [cell for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert any(str(cell.value).startswith("=1+1") for cell in cells)


def test_users_text_cannot_command_a_terminal(hostile):
    for text in (firecheck.render(hostile), firecheck.render(firecheck.Letter(hostile, HOSTILE))):
        assert r"\x1b[2J\u202e" in text
        assert all(line.isprintable() for line in text.splitlines())
    assert as_json(hostile)["name"] == HOSTILE


@pytest.mark.parametrize(("paper", "width"), [("letter", 612), ("a4", 595)])
def test_page_one_of_the_pdf_holds_the_whole_verdict(aquinate, paper, width):
    pdf_pages = pages(firecheck.render(aquinate, "pdf", paper=paper))
    first = squeezed(pdf_pages[0].extract_text())
    wanted = ["Aquinate", "NFPA 13 (2010)", "FAILS", "Area covered by one sprinkler", "What was not checked"]
    wanted += ["unverified sources", "does not replace it", f"Page 1 of {len(pdf_pages)}"]
    assert [text for text in wanted if squeezed(text) not in first] == []
    assert round(pdf_pages[0].mediabox.width) == width
    assert any("Signature and date" in page.extract_text() for page in pdf_pages)


def test_the_workbook_has_each_finding_and_numbers_as_numbers(aquinate):
    book = openpyxl.load_workbook(io.BytesIO(firecheck.render(aquinate, "xlsx", lang="es")))
    rows = [
        row for row in book["Hallazgos"].iter_rows(values_only=True) if row[:2] == ("No cumple", "nfpa13.max-coverage")
    ]
    assert (rows[0][6], rows[0][10]) == ("Rociador 1-11", pytest.approx(-79.1))
    assert len(rows) == 3


def test_every_link_leads_somewhere_and_a_failing_sprinkler_to_its_drawing(aquinate):
    html = firecheck.render(aquinate, "html")
    page = Page(html)
    assert len(page.values("id")) == len(set(page.values("id")))
    assert {link[1:] for link in page.values("href")} <= set(page.values("id"))
    anchor = re.search(r'href="#([\w-]+)">Sprinkler 1-11<', html)[1]
    assert re.search(f'<circle id="{anchor}"[^>]*><title>Sprinkler 1-11<', html)


def test_a_plan_marks_both_design_areas_and_uncovered_floor():
    data = example("grid") | {"rooms": [{"id": "store", "outline": [[6, 7], [14, 7], [14, 17], [6, 17]]}]}
    html = firecheck.render(firecheck.check(project(data)), "html")
    plan = re.search(r'(?s)<figure id="plan-0">.*?</figure>', html)[0]
    assert all(text in plan for text in ("Submitted area: far-corner", "Worst area: shop", 'fill="url(#plan-0-hatch)"'))


def test_the_record_has_the_hash_of_each_input_and_pack(aquinate):
    record = as_json(aquinate)["record"]
    assert record["inputs"] == [{"file": str(AQUINATE), "sha256": hashlib.sha256(AQUINATE.read_bytes()).hexdigest()}]
    assert (record["date"], record["version"]) == ("2026-03-04", firecheck.__version__)
    assert "nfpa13-2010.yaml" in [pack["file"] for pack in record["packs"]]


@pytest.mark.parametrize(("name", "format"), [("grid", "html"), ("lerma", "html"), ("tower", "json")])
def test_the_same_inputs_and_date_give_the_same_bytes(name, format):
    command = [
        sys.executable,
        "-m",
        "firecheck",
        "check",
        EXAMPLES / f"{name}.yaml",
        "--date",
        "2026-03-04",
        "--format",
        format,
    ]
    first, second = (
        subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed}).stdout for seed in "12"
    )
    assert first == second
    assert b"2026-03-04" in first


def test_a_report_does_not_grow_with_the_failures_of_one_rule():
    data = gridded(20, 20)
    sizes = [len(firecheck.render(firecheck.check(project(data)), "html"))]
    for sprinkler in data["sprinklers"]:
        sprinkler["coverage"] = 131
    sizes.append(len(firecheck.render(firecheck.check(project(data)), "html")))
    assert sizes[1] < 1.5 * sizes[0]


@pytest.fixture
def office(write):
    folder = write(
        "name: Bomberos <del> Norte\nlogo: logo.png\nposition: Jefa de área\npaper: a4", "office/office.yaml"
    ).parent
    (folder / "logo.png").write_bytes(PIXEL)
    return folder


def test_an_office_puts_in_its_letterhead(aquinate, office):
    letter = firecheck.Letter(aquinate)
    page = Page(firecheck.render(letter, "html", office=office))
    first = pages(firecheck.render(letter, "pdf", office=office))[0]
    assert "Bomberos <del> Norte" in page.text
    assert page.values("src")[0].startswith("data:image/png")
    assert "Bomberos <del> Norte" in first.extract_text()
    assert len(first.images) == 1
    assert round(first.mediabox.width) == 595


def test_an_office_overrides_templates(aquinate, office):
    (office / "letter-opening.txt.j2").write_text("By-law 12 on {{ project }}.\n\n{{ standard }}")
    (office / "document.html.j2").write_text(
        '{% extends "firecheck/document.html.j2" %}{% block footer %}Own foot{% endblock %}'
    )
    html = firecheck.render(firecheck.Letter(aquinate), "html", office=office)
    assert all(
        text in html for text in ("<p>By-law 12 on Edificio Aquinate, Bogotá.</p>", "has been reviewed", "Own foot")
    )


@pytest.mark.parametrize(
    "template", ["{{ document.__class__.__mro__ }}", "{{ nothing }}", "{% if %}", '{% include "../office.yaml" %}']
)
def test_a_template_that_oversteps_or_is_wrong_is_refused_by_its_line(aquinate, office, template):
    (office / "letterhead.html.j2").write_text("\n" + template)
    with pytest.raises(firecheck.InputError, match=r"letterhead\.html\.j2:2: The template cannot be used"):
        firecheck.render(aquinate, "html", office=office)


@pytest.mark.parametrize(("logo", "cause"), [("../logo.png", "folder"), ("office.yaml", "PNG or JPEG")])
def test_a_logo_is_a_picture_in_the_offices_folder(aquinate, office, logo, cause):
    (office / "office.yaml").write_text(json.dumps({"logo": logo}))
    with pytest.raises(firecheck.InputError, match=cause):
        firecheck.render(aquinate, "html", office=office)


LERMA = EXAMPLES / "lerma.yaml"
RESULTS = {
    "solve": lambda folder: firecheck.solve(LERMA),
    "search": lambda folder: firecheck.search(LERMA),
    "compare": lambda folder: firecheck.compare(LERMA),
    "letter": lambda folder: firecheck.Letter(firecheck.check(LERMA)),
    "diff": lambda folder: firecheck.diff(LERMA, EXAMPLES / "plant.yaml"),
    "demands": lambda folder: firecheck.demands(LERMA),
    "flow-test": lambda folder: firecheck.flow_test(EXAMPLES / "grid.yaml"),
    "score": lambda folder: firecheck.score(LERMA, discounts=EXAMPLES / "discounts.yaml"),
    "fix": lambda folder: firecheck.fix(LERMA, keep=["pipes", "pumps"]),
    "takeoff": lambda folder: firecheck.takeoff(LERMA, prices=EXAMPLES / "prices.csv"),
    "batch": lambda folder: firecheck.batch(Path(shutil.copy(LERMA, folder)).parent, jobs=1),
}


@pytest.mark.parametrize("kind", RESULTS)
def test_every_kind_of_result_comes_in_every_format(kind, tmp_path):
    result = RESULTS[kind](tmp_path)
    for lang in ("en", "es"):
        starts = {"pdf": b"%PDF", "xlsx": b"PK", "json": "{", "html": "<!", "md": "#"}
        for format, start in starts.items():
            assert firecheck.render(result, format, lang=lang).startswith(start), (format, lang)
        assert firecheck.render(result, lang=lang).strip()


@pytest.mark.parametrize("kind", ["solve", "takeoff"])
def test_a_subclass_of_a_result_has_the_same_report(kind, tmp_path):
    result = RESULTS[kind](tmp_path)

    class Derived(type(result)):
        pass

    for format in ("text", "json"):
        assert firecheck.render(Derived(**vars(result)), format) == firecheck.render(result, format)


@pytest.mark.parametrize(("format", "unused"), [("json", "drawings content"), ("text", "drawings json")])
def test_a_format_loads_only_what_it_needs(format, unused):
    script = "import sys, firecheck; firecheck.render(firecheck.check(sys.argv[1]), sys.argv[2]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script, LERMA, format], text=True).split()
    assert "firecheck.reports.rendering" in loaded
    assert [folder for folder in unused.split() if f"firecheck.reports.{folder}" in loaded] == []
