"""Draws sprinkler plans with ezdxf, in the many ways that offices draw them. Points are given in metres."""

import math
from dataclasses import dataclass
from fractions import Fraction

import ezdxf
import yaml
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2
from ezdxf.render import mleader

import firecheck
from firecheck.readers.drawn.importing import look_into

METRES = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254}
INSUNITS = {"mm": 4, "cm": 5, "m": 6, "in": 1, None: 0}
DN = {1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80, 4: 100, 6: 150}
NAMES = {
    "es": {
        "main": "PCI-CABEZAL",
        "branch": "PCI-RAMAL",
        "head": "PCI-ROCIADORES",
        "text": "PCI-TEXTO",
        "block": "ROC-K80",
    },
    "en": {"main": "F-SPRN-PIPE", "branch": "F-SPRN-PIPE", "head": "F-SPRN-HEAD", "text": "F-ANNO", "block": "PENDENT"},
    "none": {"main": "L7", "branch": "L12", "head": "L31", "text": "L2", "block": "B-017"},
}


def fraction_of(size):
    whole, part = divmod(Fraction(size), 1)
    return whole, (f"{part.numerator}/{part.denominator}" if part else "")


def label_text(size, form):
    whole, part = fraction_of(size)
    inches = f"{whole} {part}".strip()
    stacked = f"{whole}{{\\H0.7x;\\S{part.replace('/', '#')};}}" if part else f"{whole}"
    glyph = {"1/2": "½", "1/4": "¼", "": ""}[part]
    forms = {
        "sign": f'Ø{inches}"',
        "code": f'%%c{inches.replace(" ", "-")}"',
        "glyph": f'{whole}{glyph}"',
        "dn": f"DN{DN[size]}",
        "mm": f"%%C{DN[size]} mm",
        "stacked": f'\\A1;{stacked}"',
        "leader": f'Ø{inches}"',
    }
    return forms[form]


@dataclass
class Style:
    unit: str = "m"
    header: str | None = "m"
    turn: float = 0
    shift: tuple = (0, 0)
    names: str = "es"
    head: str = "block"
    """Or mirrored, scaled, nested or circle."""
    radius: float = 0.12
    label: str = "sign"
    in_block: bool = False


class Draughting:
    """One drawing. Each method gives the handle of what it drew."""

    def __init__(self, style=None, **changes):
        self.style = style = style or Style(**changes)
        self.names = NAMES[style.names]
        self.document = ezdxf.new("R2010")
        self.document.header["$INSUNITS"] = INSUNITS[style.header]
        self.space = self.document.modelspace()
        self.prefix = ""
        self.scale = 1 / METRES[style.unit]
        if style.in_block:
            self.prefix = self.space.add_blockref("A$C0FF3E", (0, 0)).dxf.handle + "/"
            self.space = self.document.blocks.new("A$C0FF3E")

    def at(self, point):
        """In the drawing's own coordinates."""
        turned = Vec2(point).rotate_deg(self.style.turn) + Vec2(self.style.shift)
        return [turned.x * self.scale, turned.y * self.scale]

    def _handle(self, entity):
        return self.prefix + entity.dxf.handle

    def _layer(self, name):
        return {"layer": self.names.get(name, name)}

    def line(self, start, end, layer="branch"):
        return self._handle(self.space.add_line(self.at(start), self.at(end), dxfattribs=self._layer(layer)))

    def polyline(self, points, layer="branch", *, closed=False):
        """A third number of a point is its bulge."""
        corners = [(*self.at(point[:2]), point[2] if len(point) > 2 else 0) for point in points]
        return self._handle(self.space.add_lwpolyline(corners, "xyb", close=closed, dxfattribs=self._layer(layer)))

    def arc(self, centre, radius, start, end, layer="branch"):
        angles = start + self.style.turn, end + self.style.turn
        return self._handle(
            self.space.add_arc(self.at(centre), radius * self.scale, *angles, dxfattribs=self._layer(layer))
        )

    def circle(self, centre, radius, layer):
        return self._handle(self.space.add_circle(self.at(centre), radius * self.scale, dxfattribs=self._layer(layer)))

    def block(self, name, *outlines, circles=()):
        """Defines it, once. Circles are (x, y, radius)."""
        if name not in self.document.blocks:
            block = self.document.blocks.new(name)
            for outline in outlines:
                block.add_lwpolyline([Vec2(point) * self.scale for point in outline], close=len(outline) > 2)
            for x, y, radius in circles:
                block.add_circle((x * self.scale, y * self.scale), radius * self.scale)
        return name

    def insert(self, name, point, layer, turn=0, **attributes):
        attributes |= self._layer(layer) | {"rotation": turn + self.style.turn}
        return self._handle(self.space.add_blockref(name, self.at(point), dxfattribs=attributes))

    def sprinkler(self, point):
        kind, radius, name = self.style.head, self.style.radius, self.names["block"]
        if kind == "circle":
            return self.circle(point, radius, "head")
        if kind == "scaled":
            return self.insert(self.block(name, circles=[(0, 0, 10 * radius)]), point, "head", xscale=0.1, yscale=0.1)
        if kind == "nested" and name not in self.document.blocks:
            self.document.blocks.new(name).add_blockref(self.block("DOT", circles=[(0, 0, radius)]), (0, 0))
        self.block(name, circles=[(0, 0, radius), (0, 0, radius / 3)])
        return self.insert(name, point, "head", xscale=-1 if kind == "mirrored" else 1)

    def cabinet(self, point, turn=0, name="GABINETE", layer="PCI-EQUIPO"):
        """The point is the middle of its back."""
        self.block(name, [(-0.4, 0), (0.4, 0), (0.4, 0.25), (-0.4, 0.25)], [(-0.4, 0), (0.4, 0.25)])
        return self.insert(name, point, layer, turn)

    def riser(self, point):
        return self.insert(self.block("COLUMNA", circles=[(0, 0, 0.15)]), point, "PCI-EQUIPO")

    def text(self, text, centre, angle=0, layer="text", height=0.15):
        attributes = self._layer(layer) | {"rotation": angle + self.style.turn}
        if "\\" in text:
            attributes |= {"char_height": height * self.scale, "attachment_point": 5, "insert": self.at(centre)}
            return self._handle(self.space.add_mtext(text, dxfattribs=attributes))
        entity = self.space.add_text(text, height=height * self.scale, dxfattribs=attributes)
        return self._handle(entity.set_placement(self.at(centre), align=TextEntityAlignment.MIDDLE_CENTER))

    def label(self, size, start, end, layer="text"):
        """Along the middle of a pipe, or off it with a leader."""
        start, end = Vec2(start), Vec2(end)
        middle, aside = start.lerp(end), (end - start).orthogonal().normalize()
        text = label_text(size, self.style.label)
        if self.style.label != "leader":
            return self.text(text, middle + aside * 0.17, (end - start).angle_deg % 180, layer)
        builder = self.space.add_multileader_mtext("Standard", dxfattribs=self._layer(layer))
        builder.set_content(text, char_height=0.15 * self.scale)
        builder.set_connection_properties(landing_gap=0.02 * self.scale, dogleg_length=0.1 * self.scale)
        builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(self.at(middle))])
        builder.build(insert=Vec2(self.at(middle + aside * 1.2 + (end - start).normalize() * 0.9)))
        return self._handle(builder.multileader)

    def pipe(self, start, end, size, layer="branch"):
        self.label(size, start, end)
        return self.line(start, end, layer)

    def branch(self, start, way=(0, 1), count=3, spacing=3, size=1):
        """A labelled line from head to head. Gives the heads."""
        points = [Vec2(start) + Vec2(way) * spacing * step for step in range(count + 1)]
        for before, after in zip(points, points[1:], strict=False):  # noqa: RUF007
            self.pipe(before, after, size)
        return [self.sprinkler(point) for point in points[1:]]

    def comb(self, origin=(0, 0), lines=3, count=3):
        """A 2 in main from the origin, with 1 1/2 in branches 3 m apart. Gives the heads, line by line."""
        x, y = origin
        heads = []
        for number in range(lines):
            self.pipe((x + 3 * number, y), (x + 3 * number + 3, y), 2, "main")
            heads += self.branch((x + 3 * number + 3, y), count=count, size=1.5)
        return heads

    def other_trades(self, left, bottom, right, top):
        """A ceiling grid, lamps on their wiring, detectors, and a water line with its own sizes."""
        for step in range(int((right - left) / 1.22)):
            self.line((left + 0.07 + 1.22 * step, bottom), (left + 0.07 + 1.22 * step, top), "A-CLNG-GRID")
        lamp = self.block("LUM-01", circles=[(0, 0, 0.15)])
        detector = self.block("DH", circles=[(0, 0, 0.12)])
        for row in range(int((top - bottom) / 2.4)):
            y = bottom + 0.83 + 2.4 * row
            xs = [left + 0.61 + 2.44 * step for step in range(max(int((right - left) / 2.44), 2))]
            self.line((xs[0], y), (xs[-1], y), "IE-ALUMBRADO")
            for x in xs:
                self.insert(lamp, (x, y), "IE-LUMINARIAS")
            self.insert(detector, (xs[0] + 1, y + 0.7), "DETECCION-INCENDIO")
        self.line((left, bottom - 1), (right, bottom - 1), "IH-AGUA-FRIA")
        self.text('Ø3/4"', ((left + right) / 2, bottom - 0.83), layer="IH-TEXTO")

    def save(self, folder, name="plano.dxf"):
        self.document.saveas(folder / name)
        return folder / name


def answered(path, *, plans=None, sprinklers=None, hoses=None, valves=None, **answers):
    """The row of `drawings` that a drawing suggests, with every usual question answered."""
    choices = {"file": path.name, "confirmed": True, "material": "steel-sch40", **look_into(path).choices, **answers}
    sprinklers = {"k": 80, "response": "quick", "drop": 0} | (sprinklers or {})
    usual = {"sprinklers": sprinklers, "hoses": hoses or {}, "valves": valves or {}}
    for key, values in usual.items():
        choices[key] = [symbol | values for symbol in choices.get(key, ())]
    plans = plans or [{}] * len(choices["plans"])
    choices["plans"] = [{"pipe_height": 3, **plan, **more} for plan, more in zip(choices["plans"], plans, strict=True)]
    return choices


def written(folder, *drawings, **sections):
    """The path of a metric project with these drawings."""
    project = {"format": 1, "name": "Dibujado", "units": "metric", "drawings": list(drawings), **sections}
    (folder / "proyecto.yaml").write_text(yaml.safe_dump(project, allow_unicode=True, sort_keys=False), "utf-8")
    return folder / "proyecto.yaml"


def read_back(draughting, folder, feed=(0, 0), sections=None, **answers):
    """The project of a drawing of one plan."""
    plan = {"feed": draughting.at(feed)} | answers.pop("plan", {})
    choices = answered(draughting.save(folder), plans=[plan], **answers)
    return firecheck.load(written(folder, choices, **(sections or {})))


def doubts(project):
    """The topics of its open questions."""
    codes = [warning.code for warning in project.origin.warnings]
    return [code.removeprefix("drawing-doubt-") for code in codes if code.startswith("drawing-doubt-")]


def inches(pipe):
    return None if pipe.size is None else round(pipe.size / 0.0254, 2)


def total_length(project):
    return math.fsum(pipe.length for pipe in project.pipes)
