"""Reading a PDF of 100 pages of tables into grids, against pypdfium2's own extraction of it.

The baseline opens each page and asks pypdfium2 for its text and for the box of each character, which is the least that
finds a table's columns. Its plain text, with no positions, is timed too. All three run in this process, after imports.
"""

import time

import pypdfium2
import typst

from firecheck.readers.calculations.documents.pdf import pdf_grids
from timing import machine, verdict

ROUNDS = 3
PIPES = 4_900
HEADER = ["Tramo", "K", "q (gpm)", "Q (gpm)", "D (in)", "L (m)", "Accesorios", "Le (m)", "hf (psi)", "P (psi)"]


def pipe_row(number):
    flow, fittings = 20 + number * 0.37, "2 codos, 1 te" if number % 4 == 0 else ""
    figures = [f"{figure:.2f}" for figure in (number % 9 + 0.5, number % 7, flow / 90, flow / 3)]
    return [f"{number}-{number + 1}", "5.6", "19.48", f"{flow:.2f}", "1 1/4", figures[0], fittings, *figures[1:]]


def printed(stroke):
    header = ",".join(f'"{cell}"' for cell in HEADER)
    cells = ",".join(f'"{cell}"' for number in range(PIPES) for cell in pipe_row(number))
    source = f"""#set page(numbering: "1")\n#set text(size: 8pt)
        #table(columns: {len(HEADER)}, rows: 14pt, inset: 4pt, stroke: {stroke}, table.header({header}), {cells})"""
    return typst.compile(source.encode())


def plain_text(raw):
    for page in pypdfium2.PdfDocument(raw):
        page.get_textpage().get_text_range()


def text_and_boxes(raw):
    for page in pypdfium2.PdfDocument(raw):
        text_page = page.get_textpage()
        text_page.get_text_range()
        for index in range(text_page.count_chars()):
            text_page.get_charbox(index)


def grids(raw):
    return pdf_grids(raw, "memoria.pdf", [])


def seconds(work, raw):
    start = time.perf_counter()
    work(raw)
    return time.perf_counter() - start


def main():
    print(machine(), f"best of {ROUNDS}")
    targets = {}
    for name, stroke in (("ruled", "0.5pt"), ("unruled", "none")):
        raw = printed(stroke)
        assert [row for row in grids(raw)[0].rows if row != HEADER] == list(map(pipe_row, range(PIPES)))
        rounds = [[seconds(work, raw) for work in (plain_text, text_and_boxes, grids)] for _ in range(ROUNDS)]
        plain, boxes, ours = map(min, zip(*rounds, strict=True))
        pages = len(pypdfium2.PdfDocument(raw))
        print(f"{name}, {pages} pages: plain text {plain:.2f} s, with boxes {boxes:.2f} s, grids {ours:.2f} s")
        targets[f"{name}: {ours / boxes:.1f} x the boxes (5 x); {ours / plain:.1f} x the plain text"] = (
            ours <= 5 * boxes
        )
    return verdict(targets)


if __name__ == "__main__":
    raise SystemExit(main())
