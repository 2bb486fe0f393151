"""The body that a reviewer signs, its annexes, and the letter that follows from it."""

import io
import re

import openpyxl
import pypdfium2
import pytest

import firecheck
from builders import EXAMPLES, covering, project
from firecheck.reports.wording.repeats import said_once

OFFICE = EXAMPLES / "office"
PACK = {
    "pack": "city",
    "title": "City code",
    "rules": [
        {"id": "height", "title": "Low building", "check": "height", "at_most": "30 m"},
        {
            "id": "test",
            "title": "Hydrostatic test",
            "clause": "7.1",
            "stage": "installation",
            "check": "installation.test_pressure",
            "at_least": "200 psi",
        },
        {"id": "drills", "title": "Drill log", "stage": "operation", "review": "Confirm that it is kept 3 years."},
        {"id": "signs", "title": "Signs", "level": "advice", "stage": "operation", "review": "Confirm the signs."},
    ],
}
LOW = {"format": 1, "name": "x", "units": "us", "building": {"height": 40}}


@pytest.fixture(scope="module")
def lerma():
    return firecheck.check(EXAMPLES / "lerma.yaml")


@pytest.fixture(scope="module")
def lerma_design():
    return firecheck.check(EXAMPLES / "lerma.yaml", stage="design")


@pytest.fixture(scope="module")
def aquinate():
    return firecheck.check(EXAMPLES / "aquinate.yaml")


def page_texts(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


def words_of(result, format="md", **options):
    """Without Markdown's marks, and on one line."""
    text = firecheck.render(result, format, **options).split("\n[figure-")[0]
    return " ".join(re.sub(r"[\\*]", "", text).split())


def sheets_of(review, **options):
    book = openpyxl.load_workbook(io.BytesIO(firecheck.render(review, "xlsx", **options)), read_only=True)
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}


def test_lermas_body_is_signed_within_six_pages_and_its_annexes_open_the_next(lerma_design):
    """Spanish on letter paper, under a letterhead and with conditions, is the longest."""
    pages = page_texts(firecheck.render(lerma_design, "pdf", lang="es", office=OFFICE))
    signed = next(number for number, text in enumerate(pages, 1) if "Firma y fecha" in text)
    assert signed <= 6
    assert "Anexo A. " not in pages[signed - 1]
    assert pages[signed].startswith("Anexo A. ")
    assert all("SHA-256" in text for text in pages[:signed])


@pytest.mark.parametrize(("review", "lang"), [("lerma", "en"), ("lerma", "es"), ("lerma_design", "es")])
def test_lermas_letter_fits_three_pages(request, review, lang):
    letter = firecheck.Letter(request.getfixturevalue(review), reference="PC-12")
    assert len(page_texts(firecheck.render(letter, "pdf", lang=lang, office=OFFICE))) <= 3


@pytest.mark.parametrize("name", ["lerma", "aquinate"])
def test_every_failing_rule_is_cited_and_every_failing_element_named(request, name):
    review = request.getfixturevalue(name)
    failures = [row for row in review.findings if row.verdict == "fail" and row.rule.level == "requirement"]
    assert failures
    body = words_of(review, detail="brief").split("## Failures")[1].split(" ## ")[0]
    letter = words_of(firecheck.Letter(review)).split("## Requirements not met")[1].split(" ## ")[0]
    for text in (body, letter):
        for failure in failures:
            citation = failure.rule.citation
            assert f"{citation.document.en}, {citation.clause.en if citation.clause else 'no clause'}" in text
            assert failure.subject == "building" or failure.subject in text


def test_the_pump_head_is_one_item_whose_annex_cards_carry_its_number(lerma):
    report = words_of(lerma)
    for text in (report, words_of(firecheck.Letter(lerma))):
        number, item = re.search(r"### (\d+)\. Head of each pump (.*?) ###", text).groups()
        assert item.count("Pump electric and Pump diesel in two-highest: found") == item.count("; required ") == 1
        assert re.search(r"Basis: AMIS, .*; NFPA 20", item)
    assert re.findall(rf"### ({number}[a-z])\. ", report) == [f"{number}a", f"{number}b"]


def test_every_point_to_declare_has_an_empty_box_in_body_and_letter(lerma):
    open_points = [row.rule for row in lerma.findings if row.verdict == "review" and row.rule.declarable]
    titles = {rule.id: rule.title.es for rule in open_points if rule.level == "requirement"}.values()
    for text in (words_of(lerma, lang="es", detail="brief"), words_of(firecheck.Letter(lerma), lang="es")):
        assert text.count("- [ ] ") == len(titles) > 30
        assert [title for title in titles if f"- [ ] {title}" not in text] == []


def test_the_letter_asks_for_each_document_once_with_its_data(lerma):
    letter = words_of(firecheck.Letter(lerma), lang="es")
    (data_sheet,) = re.findall(r"### \d+\. Ficha técnica de la bomba \(proyectista\) (.*?) ###", letter)
    assert "presión neta a cada caudal" in data_sheet
    assert "si arranca automáticamente" in data_sheet


def test_the_spanish_body_has_no_rule_id_and_no_key(lerma_design):
    body = words_of(lerma_design, lang="es", detail="brief").replace(lerma_design.solution.file, "")
    assert re.findall(r"\b[a-z][\w-]*\.[a-z][\w-]+|\w+_\w+", re.sub(r"(\\?_){3,}", "", body)) == []


def test_a_brief_report_says_what_it_leaves_out_and_keeps_each_place(aquinate):
    html = firecheck.render(aquinate, "html", detail="brief")
    assert "Annex" not in html
    assert "--detail full" in html
    assert re.search(r'(?s)<div class="beside">.*?Sprinkler 1-11.*?<svg', html)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))


def test_a_body_says_how_many_elements_it_leaves_out_and_the_letter_names_them(pack):
    review = firecheck.check(covering(**{f"s{i}": 140 + i for i in range(30)}), packs=pack)
    assert "and 26 more, in Annex A" in words_of(review)
    assert "and 26 more, in the full report" in words_of(review, detail="brief")
    assert set(re.findall(r"\bs\d+\b", words_of(firecheck.Letter(review)))) == {f"s{i}" for i in range(30)}


def test_conditions_give_their_stage_party_and_figure(write):
    review = firecheck.check(project(LOW), packs=[write(PACK, "pack.yaml")], stage="design")
    for text in (words_of(review, detail="brief"), words_of(firecheck.Letter(review))):
        assert "put into service, the following shall be shown (responsible: installer): - C1. " in text
        assert "Hydrostatic test: at least 200 psi. City code, 7.1" in text
        assert "(responsible: owner): - C2. Drill log: that it is kept 3 years." in text
        assert "NOT be met" not in text
    assert "Signs" in words_of(review).split("Annex A.")[1]


def test_a_condition_whose_figure_differs_between_elements_gives_each_its_own(write):
    rule = {"id": "area", "stage": "installation", "for": "sprinklers", "check": "coverage"}
    limit = {"at_most": "100 ft2 if node == 'a' else 200 ft2"}
    pack = write({"pack": "city", "rules": [PACK["rules"][0], rule | limit]}, "pack.yaml")
    sprinklers = [{"node": "a", "coverage": 90}, {"node": "b"}]
    review = firecheck.check(project(LOW | {"sprinklers": sprinklers}), packs=[pack], stage="design")
    assert "at most 100 ft² (a); at most 200 ft² (b)" in words_of(firecheck.Letter(review))


def test_a_condition_that_would_fail_is_named_first_and_shown_with_its_figures(write):
    weakly_tested = project(LOW | {"installation": {"test_pressure": 150}})
    review = firecheck.check(weakly_tested, packs=[write(PACK, "pack.yaml")], stage="design")
    named = "Condition of approval that would NOT be met: Hydrostatic test."
    texts = (
        words_of(review, detail="brief"),
        words_of(review, "text", detail="full"),
        words_of(firecheck.Letter(review)),
    )
    for text in texts:
        opening, conditions = text.split("Conditions of approval")[:2]
        assert named in opening
        assert "would NOT be met. Building: found 150 psi; required at least 200 psi" in conditions
    assert "| 150 psi | at least 200 psi |" in words_of(review).split("## Annex A. Rules of later stages")[1]
    sheets = sheets_of(review, detail="brief")
    assert named in [row[0] for row in sheets["Summary"]]
    assert ("Fails", "city.test") in [row[:2] for row in sheets["Conditions of approval"]]


def test_a_brief_workbook_keeps_what_is_open_and_drops_passes_and_calculations(aquinate):
    sheets = sheets_of(aquinate, detail="brief")
    verdicts = {row[0] for row in sheets["Findings"]}
    assert {"Fails", "Missing data", "To review"} <= verdicts
    assert "Passes" not in verdicts
    assert "Hydraulics" not in sheets


def test_an_audit_names_the_wrong_row_on_its_first_page_and_in_its_letter():
    review = firecheck.check(EXAMPLES / "calculation/memoria.xlsx")
    first_page = " ".join(page_texts(firecheck.render(review, "pdf", detail="brief"))[0].split())
    for text in (first_page, words_of(firecheck.Letter(review))):
        assert "The first row that is wrong is Pipe 9-10" in text
        assert re.search("check the row and correct it|correcting the row or how it was read", text)
        assert "variance" not in text


@pytest.mark.parametrize(
    ("texts", "joined"),
    [
        (["Fit a reducer.", "Fit the reducer, or lower the churn."], "Fit the reducer, or lower the churn."),
        (["If a main feeds or fills it, wait. Ask.", "Add hoses. If a main feeds it, wait. Ask."],
         "If a main feeds or fills it, wait. Ask. Add hoses."),
        (["Test for longer.", "Test for more pressure."], None),
        (["Lower the pressure.", "Lower the pressure of the jockey."], None),
        (["Use class A foam.", "Use class foam."], None),
        (["Use 1.5 in.", "Use 1 in."], None),
        (["One inlet may do. That is reviewed.", "A hose may do. That is reviewed."], None),
    ],
)  # fmt: skip
def test_what_rules_share_is_said_once_and_what_differs_is_kept(texts, joined):
    assert said_once(texts) == (joined or " ".join(texts))


def test_a_failure_is_headed_by_its_subject_and_not_by_what_is_required(lerma):
    text = words_of(lerma, lang="es", detail="brief")
    assert "Succión negativa en la bomba principal" in text
    assert not re.search(r"sin succión negativa|da la carga requerida|\blecturas?\b", text)
