"""Reads the network of an EPANET input file. What it cannot take is an error, or else a warning that names it."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from firecheck.models import limits
from firecheck.models.place import Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.unit_definitions import (
    ACRE,
    DAY,
    FOOT,
    GALLON,
    GPM,
    HOUR,
    IMPERIAL_GALLON,
    LITRE,
    MINUTE,
    WATER_WEIGHT,
)
from firecheck.models.units import UnitSystem, parse_unit
from firecheck.models.version import FORMAT
from firecheck.readers.files import decoded, read_bytes

US_FLOWS = {
    "CFS": FOOT**3,
    "GPM": GPM,
    "MGD": 1e6 * GALLON / DAY,
    "IMGD": 1e6 * IMPERIAL_GALLON / DAY,
    "AFD": ACRE * FOOT / DAY,
}
SI_FLOWS = {"LPS": LITRE, "LPM": LITRE / MINUTE, "MLD": 1e6 * LITRE / DAY, "CMH": 1 / HOUR, "CMD": 1 / DAY, "CMS": 1.0}
_PRESSURES = {"PSI": "psi", "KPA": "kPa", "METERS": "mca", "BAR": "bar", "FEET": "ftH2O"}
_READ = (
    "TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES EMITTERS OPTIONS COORDINATES"
)
_NO_EFFECT = "TAGS QUALITY SOURCES REACTIONS MIXING ENERGY TIMES REPORT VERTICES LABELS BACKDROP"
_FIXED = {"HEADLOSS": "H-W", "SPECIFIC GRAVITY": 1.0, "EMITTER EXPONENT": 0.5, "DEMAND MODEL": "DDA"}
_SAMPLES = 24

Curve = list[tuple[float, float]]


class InpRow(NamedTuple):
    place: Place
    words: Sequence[str]

    def text(self, i: int, otherwise: str | None = None) -> str:
        if i >= len(self.words) and otherwise is None:
            raise InputError([Invalid("inp-short", count=i + 1).at(self.place)])
        return self.words[i] if i < len(self.words) else otherwise or ""

    def number(self, i: int, otherwise: str | None = None) -> float:
        text = self.text(i, otherwise)
        if not re.fullmatch(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d\d?)?", text, re.ASCII) or len(text) > 40:
            raise InputError([Invalid("comma-in-number" if "," in text else "not-a-number", value=text).at(self.place)])
        return float(text)


def _sections(text: str, file: str) -> dict[str, list[InpRow]]:
    limits.refuse_above(text.count("\n"), 4 * limits.ROWS, "too-many-rows", Place(file))
    found: dict[str, list[InpRow]] = defaultdict(list)
    section = None
    for number, line in enumerate(text.split("\n"), 1):
        content = line.partition(";")[0].strip()
        if content.startswith("["):
            if (section := content.split()[0].strip("[]").upper()) == "END":
                break
        elif content and section:
            words = (
                [content] if section == "TITLE" else [each.strip('"') for each in re.findall(r'"[^"]*"|\S+', content)]
            )
            found[section].append(InpRow(Place(file, number), words))
    if not (found["JUNCTIONS"] or found["PIPES"]):
        raise InputError([Invalid("not-an-inp").at(Place(file))])
    return found


def read_project(path: Path) -> InputTree:
    file, raw = str(path), read_bytes(path)
    warnings: list[Problem] = []
    network = network_from(decoded(raw, Place(file), warnings), file)
    return replace(network, files=(digest_of(file, raw),), warnings=(*warnings, *network.warnings))


def network_from(text: str, file: str, *, with_units: bool = False) -> InputTree:
    """`with_units` writes each number's unit, for a project that has `units` of its own."""
    return _Importer(_sections(text, file), file, with_units).document()


class _Importer:
    def __init__(self, sections: dict[str, list[InpRow]], file: str, with_units: bool) -> None:
        self.rows, self.with_units = sections, with_units
        self.root, self.problems, self.warnings = Entries(Place(file)), list[Problem](), list[Problem]()
        self.options = {" ".join(row.words[:-1]).upper(): row for row in sections["OPTIONS"]}
        name = self._option("UNITS", "GPM").upper()
        if name not in US_FLOWS | SI_FLOWS:
            self._refuse(self.options["UNITS"], f"UNITS {name}")
        us = name not in SI_FLOWS
        self.units, self.flow = UnitSystem("us" if us else "metric"), (US_FLOWS | SI_FLOWS).get(name, 1.0)
        self.length, self.bore = self.units.factor("length"), self.units.factor("bore")
        self.emitter_pressure = parse_unit("psi" if us else "mca").factor
        stated = _PRESSURES.get(self._option("PRESSURE", "").upper())
        self.pressure = parse_unit(stated).factor if stated else self.emitter_pressure
        self.status = {row.words[0]: row for row in sections["STATUS"]}
        self.curves: dict[str, Curve] = defaultdict(list)
        for row in sections["CURVES"]:
            self.curves[row.words[0]].append((row.number(1), row.number(2)))
        self.nodes: dict[str, Entries] = {}

    def _option(self, name: str, otherwise: str) -> str:
        return self.options[name].words[-1] if name in self.options else otherwise

    def _refuse(self, row: InpRow, what: str) -> None:
        self.problems.append(Invalid("inp-unsupported", what=what).at(row.place))

    def _warn(self, row: InpRow, code: str, **details: object) -> None:
        self.warnings.append(Invalid(code, **details).at(row.place))

    def _shown(self, value: float, kind: str) -> str:
        return f"{self.units.express(value, kind):.10g}" + f" {self.units.label(kind)}" * self.with_units

    def _add(self, section: str, row: InpRow, **values: Any) -> Entries:
        entries = Entries(row.place)
        entries.update({key.rstrip("_"): value for key, value in values.items() if value is not None})
        self.root.lines.setdefault(section, row.place)
        rows = self.root.setdefault(section, Items(self.root.place))
        rows.append(entries)
        rows.lines.append(row.place)
        return entries

    def _node(self, row: InpRow, name: str, elevation: float) -> None:
        self.nodes[name] = self._add("nodes", row, id=name, elevation=self._shown(elevation * self.length, "length"))

    def _node_within(self, row: InpRow, link: dict[str, str], part: str) -> str:
        """For one of EPANET's links that is two of ours."""
        name = f"{link['id']}:{part}"
        self.nodes[name] = self._add("nodes", row, id=name, elevation=self.nodes[link["from_"]]["elevation"])
        return name

    def document(self) -> InputTree:
        title = self.rows["TITLE"][0].words[0] if self.rows["TITLE"] else PurePath(self.root.place.file).stem
        self.root.update(format=str(FORMAT), name=title, units=self.units.base)
        self._name_the_rest()
        for row in self.rows["JUNCTIONS"]:
            self._node(row, row.words[0], row.number(1, "0"))
        self._supplies()
        for section, read in (("PIPES", self._pipe), ("VALVES", self._valve), ("PUMPS", self._pump)):
            for row in self.rows[section]:
                read(row, {"id": row.words[0], "from_": row.text(1), "to": row.text(2)})
        self._outlets()
        self._coordinates()
        self.root.lines.update(dict.fromkeys(("format", "name", "units"), self.root.place))
        if self.problems:
            raise InputError(self.problems)
        return InputTree(self.root, warnings=tuple(self.warnings))

    def _name_the_rest(self) -> None:
        for name, wanted in _FIXED.items():
            row = self.options.get(name)
            if row and (row.words[-1].upper() if isinstance(wanted, str) else row.number(len(row.words) - 1)) != wanted:
                formula = {"D-W": " (Darcy-Weisbach)", "C-M": " (Chezy-Manning)"}.get(row.words[-1].upper(), "")
                self._refuse(row, " ".join(row.words) + formula)
        for section, rows in self.rows.items():
            if rows and section not in f"{_READ} {_NO_EFFECT}".split():
                self._refuse(rows[0], f"[{section}]")
        if idle := [section for section in _NO_EFFECT.split() if self.rows[section]]:
            self._warn(self.rows[idle[0]][0], "inp-no-effect", what=", ".join(f"[{each}]" for each in idle))
        links = {row.words[0] for section in ("PIPES", "VALVES", "PUMPS") for row in self.rows[section]}
        for name in self.status.keys() - links:
            self.problems.append(Invalid("no-such-id", id=name, list="[PIPES]").at(self.status[name].place))

    def _first_factor(self, row: InpRow, pattern: str) -> float:
        """The solve is that of the first instant."""
        found = next((each for each in self.rows["PATTERNS"] if each.words[0] == pattern), None)
        if found and not any(each.details.get("name") == pattern for each in self.warnings):
            self._warn(found, "inp-pattern", name=pattern)
        return found.number(1, "1") if found else 1.0

    def _supplies(self) -> None:
        for row in self.rows["RESERVOIRS"]:
            self._node(row, row.words[0], row.number(1) * self._first_factor(row, row.text(2, "")))
            self._add("supplies", row, id=row.words[0], node=row.words[0], kind="tank")
        for row in self.rows["TANKS"]:
            level, lowest, highest = (row.number(i, "0") for i in (2, 3, 4))
            self._node(row, row.words[0], row.number(1) + level)
            depth = self._shown((highest - level) * self.length, "length") if highest > level else None
            held = math.pi / 4 * row.number(5, "0") ** 2 * (highest - lowest) * self.length**3
            volume = self._shown(held, "volume") if held > 0 and row.text(7, "*") == "*" else None
            self._add(
                "supplies", row, id=row.words[0], node=row.words[0], kind="tank", water_depth=depth, volume=volume
            )
            if level > lowest or row.text(7, "*") != "*":
                self._warn(row, "inp-tank", name=row.words[0])

    def _state(self, name: str, otherwise: str = "") -> str:
        return (self.status[name].text(1) if name in self.status else otherwise).upper()

    def _pipe(self, row: InpRow, link: dict[str, str]) -> None:
        short = row.text(6, "").upper() in ("CV", "OPEN", "CLOSED")
        own, loss = row.text(6 if short else 7, "OPEN").upper(), 0 if short else row.number(6, "0")
        state = self._state(link["id"], own)
        if {own, state} - {"CV", "OPEN", "CLOSED"}:
            self._refuse(row, f"{link['id']} {state}")
        if own == "CV" and link["from_"] in self.nodes:
            between = self._node_within(row, link, "cv")
            self._add("valves", row, id=between, from_=link["from_"], to=between, kind="check")
            link["from_"] = between
        length, bore = (
            self._shown(row.number(3) * self.length, "length"),
            self._shown(row.number(4) * self.bore, "bore"),
        )
        more = {"minor_loss": f"{loss:.10g}" if loss else None, "closed": "true" if state == "CLOSED" else None}
        self._add("pipes", row, **link, length=length, inside_diameter=bore, c=f"{row.number(5):.10g}", **more)

    def _valve(self, row: InpRow, link: dict[str, str]) -> None:
        kind, state, loss = row.text(4).upper(), self._state(link["id"], "ACTIVE"), row.number(6, "0")
        if state in ("OPEN", "CLOSED"):
            self._warn(row, "inp-fixed-valve", name=link["id"], kind=kind)
            self._pipe(InpRow(row.place, [*row.words[:3], "0", row.text(3), "120", str(loss), state]), link)
        elif kind == "PRV":
            setting = row.number(5) if state == "ACTIVE" else self.status[link["id"]].number(1)
            if loss and link["from_"] in self.nodes:
                between = self._node_within(row, link, "body")
                self._pipe(
                    InpRow(row.place, ["", "", "", "0", row.text(3), "120", str(loss)]),
                    {"id": between, "from_": link["from_"], "to": between},
                )
                link["from_"] = between
            self._add("valves", row, **link, kind="prv", setting=self._shown(setting * self.pressure, "pressure"))
        elif kind == "GPV" and row.text(5) in self.curves:
            self._warn(row, "inp-loss-valve", name=link["id"])
            self._add("valves", row, **link, kind="loss", curve=self._points(self.curves[row.text(5)]))
        else:
            self._refuse(row, f"{kind} {link['id']}")

    def _points(self, curve: Curve) -> list[list[str]]:
        head = self.length * WATER_WEIGHT
        return [[self._shown(flow * self.flow, "flow"), self._shown(each * head, "pressure")] for flow, each in curve]

    def _pump(self, row: InpRow, link: dict[str, str]) -> None:
        given = {row.words[i].upper(): i + 1 for i in range(3, len(row.words), 2)}
        state, curve = (
            self._state(link["id"], "OPEN"),
            self.curves.get(row.text(given["HEAD"])) if "HEAD" in given else None,
        )
        speed = row.number(given["SPEED"]) if "SPEED" in given else 1.0
        speed = speed if state in ("OPEN", "CLOSED") else self.status[link["id"]].number(1)
        points = _pump_curve(curve) if curve else None
        if not points or given.keys() - {"HEAD", "SPEED"}:
            self._refuse(row, " ".join(["PUMP", row.words[0], *row.words[3:]]))
            return
        role, speed = "standby" if state == "CLOSED" or speed == 0 else "duty", speed or 1.0
        self._add("pumps", row, **link, role=role, curve=self._points([(q * speed, h * speed**2) for q, h in points]))

    def _demands(self) -> Iterator[tuple[InpRow, float]]:
        listed, usual = {row.words[0] for row in self.rows["DEMANDS"]}, self._option("PATTERN", "1")
        factor = self.options["DEMAND MULTIPLIER"].number(2) if "DEMAND MULTIPLIER" in self.options else 1.0
        rows = [(row, 2) for row in self.rows["JUNCTIONS"] if row.words[0] not in listed]
        for row, at in (*rows, *((row, 1) for row in self.rows["DEMANDS"])):
            if demand := row.number(at, "0"):
                yield row, demand * factor * self._first_factor(row, row.text(at + 1, usual)) * self.flow

    def _outlets(self) -> None:
        flows, draws = defaultdict[str, float](float), Entries(self.root.place)
        for row, flow in self._demands():
            flows[row.words[0]] += flow
            draws[row.words[0]], draws.lines[row.words[0]] = self._shown(flows[row.words[0]], "flow"), row.place
            if flow < 0:
                self._refuse(row, f"{row.words[0]} DEMAND < 0")
        emitters = [row for row in self.rows["EMITTERS"] if row.number(1)]
        for row in emitters:
            k = row.number(1) * self.flow / math.sqrt(self.emitter_pressure)
            self._add("sprinklers", row, node=row.words[0], k=self._shown(k, "k"))
        if emitters or any(flows.values()):
            names = [row.words[0] for row in emitters] or None
            self._add("scenarios", InpRow(self.root.place, ()), id="epanet", sprinklers=names, draws=draws or None)

    def _coordinates(self) -> None:
        """A map whose points are farther apart than its pipes are long is no plan, and nothing is measured on it."""
        rows = {row.words[0]: row for row in self.rows["COORDINATES"] if row.words[0] in self.nodes}
        heights = {row.words[0]: row.number(1, "0") for row in self.rows["JUNCTIONS"]}
        spots = {name: (row.number(1), row.number(2), heights[name]) for name, row in rows.items() if name in heights}
        pipes = (row for row in self.rows["PIPES"] if row.words[1] in spots and row.words[2] in spots)
        stretched = next(
            (
                row
                for row in pipes
                if math.dist(spots[row.words[1]], spots[row.words[2]]) > row.number(3) * 1.005 + 0.02
            ),
            None,
        )
        if stretched:
            self._warn(stretched, "inp-map", name=stretched.words[0])
        for name, row in rows.items():
            for i, key in enumerate("xy", 1):
                true = name in spots and not stretched
                shown = self._shown(row.number(i) * self.length, "length") if true else f"{row.number(i):.12g}"
                self.nodes[name][key if true else f"map_{key}"] = shown


def _pump_curve(curve: Curve) -> Curve | None:
    """Points along the curve that EPANET draws: a power law through one or three points, or else straight lines."""
    if len(curve) == 1:
        curve = [(0.0, curve[0][1] * 4 / 3), curve[0], (2 * curve[0][0], 0.0)]
    if any(a[0] >= b[0] or a[1] <= b[1] for a, b in pairwise(curve)) or curve[0][0] < 0 or curve[-1][1] < 0:
        return None
    if len(curve) == 3 and curve[0][0] == 0:
        (_, top), (q1, h1), (q2, h2) = curve
        try:
            power = math.log((top - h2) / (top - h1)) / math.log(q2 / q1)
            end = q1 * (top / (top - h1)) ** (1 / power)
            flows = sorted({q1, q2, *(end * i / _SAMPLES for i in range(_SAMPLES + 1))})
            flows = [flows[0], *(b for a, b in pairwise(flows) if b - a > 1e-4 * end)]
            return [(q, max(round(top - (top - h1) * (q / q1) ** power, 9), 0.0)) for q in flows]
        except (ArithmeticError, ValueError):
            return None
    steps = max(_SAMPLES // (len(curve) - 1), 1)
    between = [
        (a[0] + (b[0] - a[0]) * i / steps, a[1] + (b[1] - a[1]) * i / steps)
        for a, b in pairwise(curve)
        for i in range(steps)
    ]
    return [*between, curve[-1]]
