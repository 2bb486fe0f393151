"""The size, bore and material of a pipe, where the model leaves no doubt of them."""

import re
from contextlib import suppress
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.unit_definitions import FOOT, INCH, MILLIMETRE
from firecheck.readers.ifc.contents import ModelPart, Stated
from firecheck.readers.ifc.kinds import is_flexible
from firecheck.readers.ifc.words import mentions, plain_words, vocabulary

OUTSIDE_TOLERANCE = 0.35 * MILLIMETRE
"""It spans the metric and the inch figure of one pipe, as 33.7 and 33.4 mm."""
_SUBSTANCES = ("steel", "galvanized", "copper", "cpvc", "pvc", "hdpe", "ductile", "other_plastic", "other_metal")
_NAMED_BY_OUTSIDE = {"pvc", "hdpe", "other_plastic"}
"""In their metric series, whose 75 mm is not 3 in."""
_SERIES = {"copper": "copper-l", "ductile": "ductile-iron"}
_GRADES = {
    "sch": r"\b(?:sch|sched|schedule|ced|cedula) (\d+)",
    "dr": r"\b(?:s?dr|rde?) (\d+)",
    "c": r"\bc (900)\b",
    "": r"\b(?:type|tipo|copper|cobre) ([klm])\b",
}


class PipeValues(NamedTuple):
    """What the model says of a pipe."""

    size: float | None
    values: dict[str, str]


def pipe_values(pipe: ModelPart) -> PipeValues:
    """A flexible pipe has none: it loses far more than a smooth one of its size."""
    if is_flexible(pipe):
        return PipeValues(None, {})
    names = [pipe.type_name, *pipe.texts("material"), *_schedules(pipe)]
    substances = {substance for substance in _SUBSTANCES if mentions(substance, *names)}
    if "galvanized" in substances:
        substances.discard("steel")
    if "hdpe" in substances:
        substances.discard("other_plastic")
    outside = _only_length(pipe, "outside_diameter") or pipe.outside_diameter
    size = _size(pipe, substances, outside)

    values = {}
    material = _material(substances, names)
    if material and (size is None or catalogue.bore_if_made(material, size)):
        values["material"] = material
    inside = _only_length(pipe, "inside_diameter")
    if inside and MILLIMETRE < inside < (outside or 1.0):
        values["inside_diameter"] = f"{inside / MILLIMETRE:.6g} mm"
    return PipeValues(size, values)


def stated_length(pipe: ModelPart) -> float | None:
    return _only_length(pipe, "length")


def fitting_size(fitting: ModelPart) -> float | None:
    """Where all its ends are of one stated size. Revit writes those of a tee as `50 mm-50 mm-25 mm`."""
    sizes = set()
    for stated in (*fitting.properties.get("nominal_size", ()), *fitting.properties.get("size", ())):
        if isinstance(stated.value, str):
            sizes |= {_size_written(end) for end in re.split(r"(?<!\d)-| ?[x×] ?", stated.value)}
        else:
            sizes.add(_nominal(stated))
    return sizes.pop() if len(sizes) == 1 else None


def _only_length(pipe: ModelPart, meaning: str) -> float | None:
    lengths = [float(stated.value) for stated in pipe.properties.get(meaning, ()) if stated.is_length]
    return lengths[0] if lengths and max(lengths) - min(lengths) < 0.1 * MILLIMETRE else None


def _size(pipe: ModelPart, substances: set[str], outside: float | None) -> float | None:
    """A stated size that the catalogue lacks, such as DN10, is not replaced by what the body suggests."""
    statements = [*pipe.properties.get("nominal_size", ()), *pipe.properties.get("size", ())]
    if not statements:
        return _size_by_outside(outside, substances) if outside else None
    sizes = set()
    for stated in statements:
        size = _nominal(stated)
        if stated.is_length and _is_the_outside(float(stated.value), size, outside):
            size = _size_by_outside(float(stated.value), substances)
        if size or isinstance(stated.value, float) or re.search(r"\d", stated.value):
            sizes.add(size)
    if len(statements) > 1 and len(sizes - {None}) == 1 and not _states_a_foreign_length(statements):
        sizes.discard(None)  # a label that cannot be read, beside a diameter that can
    size = sizes.pop() if len(sizes) == 1 else None
    if size is None or outside is None:
        return None if size and substances & _NAMED_BY_OUTSIDE else size
    if substances & _NAMED_BY_OUTSIDE and _size_by_outside(outside, substances) != size:
        return None
    return size if 0.9 * size < outside < 1.2 * size + 12 * MILLIMETRE else None


def _states_a_foreign_length(statements: list[Stated]) -> bool:
    return any(stated.is_length and _nominal(stated) is None for stated in statements)


def _is_the_outside(diameter: float, size: float | None, outside: float | None) -> bool:
    """Some programs state the outside diameter. That of 3 in pipe is also the name of a size, 3 1/2 in."""
    is_as_wide = outside is None or abs(diameter - outside) <= OUTSIDE_TOLERANCE
    if size is None:
        return is_as_wide
    return outside is not None and is_as_wide and size not in catalogue.STOCKED


def _nominal(stated: Stated) -> float | None:
    if isinstance(stated.value, str):
        return _size_written(stated.value)
    if stated.is_length:
        return catalogue.nominal(stated.value)
    sizes = {catalogue.nominal(stated.value * unit) for unit in (MILLIMETRE, INCH, FOOT, 1.0)} - {None}
    return sizes.pop() if len(sizes) == 1 else None


def _size_written(text: str) -> float | None:
    """As `DN50 mm`, `50 mmø` or `2"ø`."""
    written = re.sub(r"^(DN ?\d+) ?mm$", r"\1", text.strip(catalogue.DIAMETER_SIGNS))
    with suppress(Invalid):
        return catalogue.parse_size(written if written.upper().startswith("DN") else f"Ø{written}", None)
    return None


def _size_by_outside(outside: float, substances: set[str]) -> float | None:
    """Among iron pipe sizes, unless the pipe is said to be of copper or ductile iron."""
    if len(substances) > 1 or "other_plastic" in substances:
        return None
    series = _SERIES.get(next(iter(substances), ""), catalogue.DEFAULT_MATERIAL)
    # Some programs draw a pipe as wide as its nominal size, and 4 in is the outside of 3 1/2 in pipe.
    as_nominal = catalogue.nominal(round(outside, 4))
    for inches in catalogue.SIZES:
        listed = catalogue.outside_diameter(series, inches * INCH)
        if listed and abs(listed - outside) <= OUTSIDE_TOLERANCE:
            size = float(inches * INCH)
            return None if as_nominal in catalogue.STOCKED and as_nominal != size else size
    return None


def _schedules(pipe: ModelPart) -> list[str]:
    """As words, where the property holds a bare `40` or `L`."""
    texts = []
    for stated in pipe.properties.get("schedule", ()):
        text = stated.value if isinstance(stated.value, str) else f"{stated.value:g}"
        last_words = text.rpartition(":")[2]
        texts += [text, f"schedule {last_words}", f"type {last_words}"]
    return texts


def _material(substances: set[str], names: list[str]) -> str | None:
    if len(substances) != 1:
        return None
    grades = set()
    for name in names:
        for prefix, pattern in _GRADES.items():
            grades |= {prefix + grade for grade in re.findall(pattern, plain_words(name))}
    by_grades = vocabulary()["materials"].get(next(iter(substances)), {})
    material: str | None = by_grades.get(" ".join(sorted(grades)))
    return material
