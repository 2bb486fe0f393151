"""Reading a PDF of 100 pages, as far as a project with its rows checked, against pypdfium2's extraction.

The baseline opens each page and asks pypdfium2 for its text and for the box of each character, which is the least that
finds a table's columns. Its plain text, with no positions, is timed too. All three run in this process, after imports.
"""

import tempfile
import time
from pathlib import Path

import pypdfium2
import typst

import firecheck
from firecheck.models.project.printed import calculations_of
from timing import machine, verdict

ROUNDS = 3
PIPES = 4_900
SPRINKLERS = 30
HEADER = ["Tramo", "K", "q (gpm)", "Q (gpm)", "DI (in)", "L (ft)", "Accesorios", "Le (ft)", "hf (psi)", "P (psi)"]


def pipe_rows():
    """One long run of pipe, from its last sprinkler to the water."""
    flow, pressure = 0.0, 12.0
    for number in range(1, PIPES + 1):
        discharge = 5.6 * pressure**0.5 if number <= SPRINKLERS else 0.0
        flow += discharge
        bore, length = (3.068 if discharge else 7.981), number % 9 + 0.5
        fittings, fittings_length = ("2 codos, 1 te", 12) if number % 4 == 0 else ("", 0)
        friction = 4.52 * flow**1.85 / (120**1.85 * bore**4.87) * (length + fittings_length)
        outlet = ["5.6", f"{discharge:.2f}"] if discharge else ["", ""]
        inputs = [f"{bore:.3f}", f"{length:.2f}", fittings, f"{fittings_length:.2f}"]
        yield [f"{number}-{number + 1}", *outlet, f"{flow:.2f}", *inputs, f"{friction:.3f}", f"{pressure:.2f}"]
        pressure += friction


def printed(stroke):
    header = ",".join(f'"{cell}"' for cell in HEADER)
    cells = ",".join(f'"{cell}"' for row in pipe_rows() for cell in row)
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


def project(raw):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "memoria.pdf")
        path.write_bytes(raw)
        return firecheck.load(path)


def seconds(work, raw):
    start = time.perf_counter()
    work(raw)
    return time.perf_counter() - start


def main():
    print(machine(), f"best of {ROUNDS}")
    targets = {}
    for name, stroke in (("ruled", "0.5pt"), ("unruled", "none")):
        raw = printed(stroke)
        read = project(raw)
        assert len(read.pipes) == PIPES
        assert all(check.holds for check in calculations_of(read)[0].checks)
        rounds = [[seconds(work, raw) for work in (plain_text, text_and_boxes, project)] for _ in range(ROUNDS)]
        plain, boxes, ours = map(min, zip(*rounds, strict=True))
        pages = len(pypdfium2.PdfDocument(raw))
        print(f"{name}, {pages} pages: plain text {plain:.2f} s, with boxes {boxes:.2f} s, a project {ours:.2f} s")
        targets[f"{name}: {ours / boxes:.1f} x the boxes (5 x); {ours / plain:.1f} x the plain text"] = (
            ours <= 5 * boxes
        )
    return verdict(targets)


if __name__ == "__main__":
    raise SystemExit(main())
