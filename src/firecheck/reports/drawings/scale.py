"""The bar by which lengths are read off a plan."""

from firecheck.reports.drawings.canvas import Canvas, Pen
from firecheck.reports.drawings.graphs import round_step
from firecheck.reports.drawings.lettering import Rectangle, text_width
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording, figure


def draw_scale(canvas: Canvas, view: View, say: Wording, letter: float = 11) -> None:
    unit = say.units.factor("length")
    length = round_step(max(0.75 * view.width, 300) / view.x_scale / unit, 8)
    end = 16 + length * unit * view.x_scale
    y = view.height - 6
    text = f"{figure(length)} {say.unit('length')}"
    right = end + 8 + text_width(text, letter)
    canvas.areas([[(12, y - letter), (right, y - letter), (right, y + 4), (12, y + 4)]], Pen("none", fill="#fff"))
    canvas.lines([[(16, y - 4), (16, y), (end, y), (end, y - 4)]], Pen())
    canvas.keep_clear(Rectangle(16, y - 4, end, y))
    canvas.text((end + 6, y + 1), text, letter)
