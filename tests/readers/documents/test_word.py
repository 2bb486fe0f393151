"""A Word document is read as it would print."""

import io

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from documents import CLOSING, HEADER, PRINTED, TITLES, pipe_rows
from firecheck.models import limits
from firecheck.models.problems import InputError
from firecheck.readers.calculations.documents.word import word_grids


def run(text, settings=""):
    return f"<w:r><w:rPr>{settings}</w:rPr><w:t>{text}</w:t></w:r>"


def cell(*texts, settings=""):
    return f"<w:tc><w:tcPr>{settings}</w:tcPr>{''.join(f'<w:p>{run(text)}</w:p>' for text in texts)}</w:tc>"


def table(*rows):
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in rows)}</w:tbl>"


def read(body):
    document = docx.Document()
    document.element.body.extend(parse_xml(f"<w:body {nsdecls('w')}>{body}</w:body>"))
    raw = io.BytesIO()
    document.save(raw)
    warnings = []
    return word_grids(raw.getvalue(), "a.docx", warnings), [warning.code for warning in warnings]


def test_what_libreoffice_saved():
    titles, pipes, closing = word_grids((PRINTED / "memoria.docx").read_bytes(), "memoria.docx", [])
    assert titles.rows + closing.rows == [[text] for text in (*TITLES, CLOSING)]
    assert pipes.rows == [HEADER, *pipe_rows(40)]
    assert str(pipes.at(4, 2)) == "memoria.docx:tabla 1!C5"


def test_merged_cells():
    header = cell("Tramo", settings='<w:vMerge w:val="restart"/>') + cell("Largo", settings='<w:gridSpan w:val="2"/>')
    late_start = '<w:trPr><w:gridBefore w:val="2"/></w:trPr>' + cell("7")
    (grid,), _ = read(table(header, cell("", settings="<w:vMerge/>") + cell("real") + cell("total"), late_start))
    assert grid.rows == [["Tramo", "Largo", ""], ["Tramo", "real", "total"], ["", "", "7"]]
    assert grid.spans == {(0, 2): "Largo"}


def test_stacked_numbers_are_rows_and_wrapped_words_are_not():
    (grid,), _ = read(
        table(cell("1") + cell("L 3.5", "F 2.0") + cell("7.0", "0.5"), cell("2 codos,", "1 te") + cell("4"))
    )
    assert grid.rows == [["1", "L 3.5", "7.0"], ["", "F 2.0", "0.5"], ["2 codos, 1 te", "4", ""]]
    assert grid.lines == [1, 1, 2]


def test_a_table_inside_a_cell():
    (outer, inner), _ = read(table(cell("Anexo") + f"<w:tc>{table(cell('A') + cell('1'))}<w:p/></w:tc>"))
    assert (outer.rows, inner.rows, inner.name) == ([["Anexo", ""]], [["A", "1"]], "tabla 2")


def test_changes_controls_and_hidden_text():
    changed = f"<w:del>{run('3')}</w:del><w:ins>{run('4')}</w:ins>{run('9', '<w:vanish/>')}{run('.5')}"
    raised = run("2", '<w:vertAlign w:val="superscript"/>')
    control = f"<w:sdt><w:sdtContent>{cell('−1')}</w:sdtContent></w:sdt>"
    deleted = "<w:trPr><w:del/></w:trPr>" + cell("8")
    (grid,), warnings = read(table(f"<w:tc><w:p>{changed}{raised}</w:p></w:tc>{control}", deleted))
    assert (grid.rows, warnings) == ([["4.5²", "-1"]], ["document-hidden-text", "document-tracked-changes"])


def test_a_table_made_with_tabs():
    lines = ["Nudos", "Nudo\tK\tCota", "A\t\t1.5", "B\t5.6\t2.5"]
    body = "".join(f"<w:p>{'<w:r><w:tab/></w:r>'.join(map(run, line.split(chr(9))))}</w:p>" for line in lines)
    (title, nodes), _ = read(body)
    assert (title.rows, nodes.rows) == ([["Nudos"]], [["Nudo", "K", "Cota"], ["A", "", "1.5"], ["B", "5.6", "2.5"]])


@pytest.mark.parametrize(
    ("limit", "code"), [("DOCUMENT_PART_BYTES", "unpacks-too-large"), ("DOCUMENT_CELLS", "document-too-many-cells")]
)
def test_limits(monkeypatch, limit, code):
    monkeypatch.setattr(limits, limit, 100)
    with pytest.raises(InputError) as error:
        word_grids((PRINTED / "memoria.docx").read_bytes(), "a.docx", [])
    assert error.value.problems[0].code == code
