"""Invented tables, and small PDFs written by hand. The figures are for their looks, and are no calculation."""

import zlib
from pathlib import Path

PRINTED = Path(__file__).parents[1] / "readers" / "documents" / "printed"
TITLES = ["MEMORIA DE CÁLCULO DE LA RED CONTRA INCENDIO", "Tubería de acero cédula 40, C = 120"]
CLOSING = "Pérdidas secundarias: 20 %"
HEADER = ["Tramo", "K", "Caudal (gpm)", "Diámetro", "Longitud (m)", "Accesorios", "Pérdida por fricción (psi)", "Cota"]


def pipe_rows(count):
    """With empty cells, fractions, and a list of fittings that wraps in a narrow column."""
    sizes = ["1", "1 1/4", "1 1/2", "2", "2 1/2"]
    fittings = ["", "1 te", "", "2 codos, 1 te", "", "", "3 codos, 1 te, 1 válvula check"]
    return [
        [
            f"{number}-{number + 1}",
            "5.6" if number % 3 else "",
            f"{19.48 * number:.2f}",
            sizes[number % 5],
            f"{3.5 + number * 7 % 11:.1f}",
            fittings[number % 7],
            f"{0.137 * (number * 5 % 13 + 1):.3f}",
            f"{2.95 - number * 0.1:.2f}",
        ]
        for number in range(1, count + 1)
    ]


def step_rows(count):
    """Three lines to a pipe, with labels in cells of their own."""
    rows = []
    for step in range(1, count + 1):
        fitting = ["T", "5"] if step % 3 == 0 else ["", ""]
        added, total, pressure = f"{14 + step * 0.7:.3f}", f"{15.1 * step:.3f}", f"{7 + step:.3f}"
        rows += [
            [str(step), "q", added, "D Nominal", "1", *fitting, "L", f"{step + 0.25:.3f}", "Pt", pressure],
            ["", "", "", "D Interno", "1.049", "", "", "F", "5.000" if fitting[0] else "0.000", "Pe", "0.000"],
            ["", "Q", total, "SCH", "40", "", "", "T", f"{step + 5.25:.3f}", "Pf", f"{step * 0.69:.3f}"],
        ]
    return rows


def text(x, y, words, size=9, font="Sans", align="left", before="", matrix=(1, 0, 0, 1)):
    """Drawn `y` points down from the top of a letter page. Only digits and monospaced text can be aligned right."""
    if align == "right":
        widths = {".": 0.278, "-": 0.333} if font == "Sans" else {}
        x -= size * sum(widths.get(character, 0.556 if font == "Sans" else 0.6) for character in words)
    position = " ".join(f"{number:.3f}" for number in (*matrix, x, 792 - y))
    return f"q {before} BT /{font} {size} Tf {position} Tm <{words.encode('cp1252').hex()}> Tj ET Q\n"


def box(left, top, width, height, colour="1 1 1"):
    return f"q {colour} rg {left} {792 - top - height} {width} {height} re f Q\n"


def rule(left, top, right, bottom):
    return f"0.5 w {left} {792 - top} m {right} {792 - bottom} l S\n"


def picture(left=0, top=0, width=612, height=792):
    return f"q {width} 0 0 {height} {left} {792 - top - height} cm /Picture Do Q\n"


def table(rows, lefts, top=100, pitch=14, **style):
    return "".join(
        text(left, top + pitch * number, cell, **style)
        for number, row in enumerate(rows)
        for left, cell in zip(lefts, row, strict=True)
        if cell
    )


def pdf(*pages, page_keys="", form=""):
    """Each page is what it draws. `/Form Do` draws the form."""

    def stream(content, keys=""):
        packed = zlib.compress(content if isinstance(content, bytes) else content.encode())
        return f"<< {keys} /Filter /FlateDecode /Length {len(packed)} >>\nstream\n".encode() + packed + b"\nendstream"

    font = "<< /Type /Font /Subtype /Type1 /BaseFont /{} /Encoding /WinAnsiEncoding >>"
    fonts = f"/Font << /Sans {font.format('Helvetica')} /Mono {font.format('Courier')} >>"
    kids = " ".join(f"{5 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} /MediaBox [0 0 612 792] >>".encode(),
        stream(b"\xee\xdd\xcc\xee", "/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8"),
        stream(form, f"/Subtype /Form /BBox [0 0 612 792] /Resources << {fonts} >>"),
    ]
    resources = f"/Resources << {fonts} /XObject << /Picture 3 0 R /Form 4 0 R >> >>"
    for content in pages:
        keys = f"/Type /Page /Parent 2 0 R {resources} /Contents {len(objects) + 2} 0 R {page_keys}"
        objects += [f"<< {keys} >>".encode(), stream(content)]
    raw = bytearray(b"%PDF-1.7\n")
    index = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        index += f"{len(raw):010} 00000 n \n"
        raw += f"{number} 0 obj\n".encode() + body + b"\nendobj\n"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(raw)}\n%%EOF\n"
    return bytes(raw) + (index + trailer).encode()
