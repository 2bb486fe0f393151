"""What is not read as if it were seen, and what is refused."""

import io
import random
from concurrent.futures import ThreadPoolExecutor

import pypdf
import pytest

from documents import PRINTED, box, pdf, picture, table, text
from firecheck.models import limits
from firecheck.models.problems import InputError
from firecheck.readers.calculations.documents.pdf import pdf_grids
from firecheck.readers.calculations.documents.word import word_grids

ROWS = [["Nudo", "Cota", "Caudal"], ["A", "1.5", "20.5"], ["B", "2.5", ""]]
PAGE = table(ROWS, [60, 140, 220])


def read(raw, pages=None):
    warnings = []
    rows = [row for grid in pdf_grids(raw, "a.pdf", warnings, pages) for row in grid.rows]
    assert all(warning.describe("es") != warning.describe("en") for warning in warnings)
    return rows, [(warning.code, warning.place.page) for warning in warnings]


def refusal(raw, pages=None):
    with pytest.raises(InputError) as error:
        read(raw, pages)
    assert error.value.describe("es").startswith("a.pdf")
    return error.value.problems[0].code


@pytest.mark.parametrize(
    "unseen",
    [
        text(220, 128, "99.9", before="1 1 1 rg"),
        text(220, 128, "99.9", before="3 Tr"),
        text(220, 128, "99.9", size=0.2),
        text(220, 128, "99.9") + box(215, 118, 40, 14),
        box(215, 118, 40, 14, "0 0 0") + text(220, 128, "99.9"),
    ],
    ids=["white", "invisible", "tiny", "covered", "black on black"],
)
def test_text_that_does_not_show_is_not_read(unseen):
    assert read(pdf(PAGE + unseen)) == (ROWS, [("document-hidden-text", 1)])


def test_text_that_is_clipped_away_is_not_read():
    assert read(pdf(PAGE + text(220, 128, "99.9", before="0 0 10 10 re W n")))[0] == ROWS


def test_a_figure_that_was_painted_over_is_read_as_it_shows():
    rows, _ = read(pdf(PAGE + box(215, 104, 40, 14) + text(220, 114, "31.5")))
    assert rows[1] == ["A", "1.5", "31.5"]


@pytest.mark.parametrize("page", [picture() + table(ROWS, [60, 140, 220], before="3 Tr"), PAGE + picture()])
def test_recognised_text_is_read_and_doubted(page):
    rows, warnings = read(pdf(page))
    assert rows == ROWS
    assert ("document-doubt-ocr", 1) in warnings


def test_a_note_over_a_figure_is_doubted():
    note = "/Annots [<< /Subtype /FreeText /Rect [215 674 255 688] /Contents (31.5) >>]"
    assert read(pdf(PAGE, page_keys=note))[1] == [("document-doubt-annotated", 1)]


def test_numbers_on_top_of_each_other_are_doubted():
    assert read(pdf(PAGE + text(221, 114, "31.7")))[1] == [("document-doubt-overprinted", 1)]


def test_a_scanned_page_is_named_and_a_blank_one_is_not():
    raw = pdf(PAGE, "", picture(), picture() + text(60, 40, "Recibido"))
    assert read(raw)[1] == [("document-doubt-no-text", 3), ("document-doubt-no-text", 4)]
    assert read(raw, pages=[1, 2]) == (ROWS, [])
    assert refusal(raw, pages=[3]) == "document-no-text"
    assert refusal(raw, pages=[5]) == "document-no-such-page"


def test_a_password_or_another_kind_of_file_is_refused():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf(PAGE)))
    writer.encrypt("secreto")
    locked = io.BytesIO()
    writer.write(locked)
    assert refusal(locked.getvalue()) == "document-locked"
    assert refusal(b"Tramo;K") == refusal(b"") == "document-not-pdf"


@pytest.mark.parametrize(
    ("limit", "value", "code"),
    [
        ("PAGES", 1, "document-too-many-pages"),
        ("CHARACTERS", 40, "document-too-long"),
        ("PAGE_CHARACTERS", 10, "document-page-too-full"),
        ("PAGE_OBJECTS", 5, "document-page-too-full"),
        ("DOCUMENT_CELLS", 10, "document-too-many-cells"),
        ("DOCUMENT_PART_BYTES", 100, "unpacks-too-large"),
    ],
)
def test_limits(monkeypatch, limit, value, code):
    monkeypatch.setattr(limits, limit, value)
    assert refusal(pdf(PAGE, PAGE)) == code


def test_threads_take_turns():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read, [pdf(PAGE)] * 20)) == [(ROWS, [])] * 20


def damaged(raw, generator, alphabet=range(256)):
    changed = bytearray(raw)
    for _ in range(generator.choice([1, 3, 20])):
        changed[generator.randrange(len(changed))] = generator.choice(alphabet)
    return bytes(changed)


def test_damage_is_read_or_refused():
    generator = random.Random(1)
    drawing = (box(50, 90, 300, 14, "0.8 0.8 0.8") + PAGE + picture(0, 0, 40, 40)).encode()
    samples = [(pdf_grids, pdf(damaged(drawing, generator, b"0123456789-. "))) for _ in range(100)]
    for reader, name in ((pdf_grids, "steps.pdf"), (word_grids, "memoria.docx")):
        samples += [(reader, damaged((PRINTED / name).read_bytes(), generator)) for _ in range(25)]
    refused = 0
    for reader, raw in samples:
        try:
            assert all(len(grid.lines) == len(grid.rows) for grid in reader(raw, "a", []))
        except InputError:
            refused += 1
    assert 0 < refused < len(samples)
