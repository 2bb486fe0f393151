"""Where a sheet gives its sizes: in which labels, in the names of its layers, or in a table by count of sprinklers."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from itertools import pairwise

from firecheck.models import catalogue
from firecheck.readers.cad.hints import hints_in, own_name
from firecheck.readers.cad.label_text import read_label
from firecheck.readers.cad.proposal.evidence import Evidence
from firecheck.readers.cad.sheet import CadSheet, Label

_FONT_FRACTIONS = {"i": " 1/2", "r": " 1/4"}
"""What fonts with `frac` in their names draw for these letters."""
_NAME_FRACTIONS = {"h": " 1/2", "q": " 1/4"}
_COUNTS = re.compile(r"(?:(\d{1,3})\s*(?:-|–|a|to)\s*)?(\d{1,3})(?:\s+[^\d\"]+)?", re.IGNORECASE)
_MOST_TEXTS = 2000


def label_layers(evidence: Evidence, pipe_layers: Collection[str]) -> list[str]:
    """Those whose sizes stand by these pipes more than by any other lines, and that are not another service's."""
    ours: Counter[str] = Counter()
    theirs: Counter[str] = Counter()
    for label, layer in zip(evidence.size_labels, evidence.labelled_layers, strict=True):
        if layer in pipe_layers or "fire" in hints_in(label.label.layer):
            ours[label.label.layer] += 1
        elif layer is not None:
            theirs[label.label.layer] += 1
    layers = []
    for layer, count in ours.items():
        hints = hints_in(layer)
        is_likely = "fire" in hints or count >= 0.3 * (count + theirs[layer])
        if is_likely and hints.isdisjoint(("service", "fitting")):
            layers.append(layer)
    return sorted(layers)


def font_sizes(sheet: CadSheet) -> dict[str, float]:
    """For labels such as `2i"`, which their font shows as 2 1/2"."""
    sizes = {}
    for label in sheet.labels:
        unread = read_label(label.text).unread if "frac" in label.font else ""
        match = re.fullmatch(r'(\d+)([a-z])"', unread)
        if (
            match
            and match[2] in _FONT_FRACTIONS
            and (size := read_label(f'{match[1]}{_FONT_FRACTIONS[match[2]]}"').size)
        ):
            sizes[unread] = size
    return dict(sorted(sizes.items()))


def layer_sizes(evidence: Evidence, pipe_layers: Collection[str]) -> dict[str, float]:
    """Unless a layer's own labels say otherwise. A bare number counts where two names differ in nothing else."""
    labelled: dict[str | None, list[float | None]] = defaultdict(list)
    for label, layer in zip(evidence.size_labels, evidence.labelled_layers, strict=True):
        labelled[layer].append(label.written.size)
    marked = {layer: _size_in_name(layer) for layer in pipe_layers}
    stems = Counter(re.sub(r"\d+[hq]?", "", layer, flags=re.IGNORECASE) for layer in pipe_layers)
    sizes = {}
    for layer, size in marked.items():
        numbers = re.findall(r"(?<![A-Za-z\d$])\d+(?![A-Za-z\d$])", layer)
        has_kin = stems[re.sub(r"\d+", "", layer)] > 1
        if size is None and has_kin and len(numbers) == 1 and not numbers[0].startswith("0"):
            size = read_label(f"Ø{numbers[0]}").size
        if size and labelled[layer].count(size) >= 0.5 * len(labelled[layer]):
            sizes[layer] = size
    return sizes


def _size_in_name(layer: str) -> float | None:
    """As in `MAIN-2h`, `TUB_1_1-2`, `PCI DN50` or `RAMAL 1.5in`. A name cannot hold a slash or an inch mark."""
    name = own_name(layer)
    name = re.sub(r"(?i)(?:sch|ced|cedula)[ _.-]*\d+", "", name)
    name = re.sub(r"(?<![\d.])(\d)[ _.-]([13])[ _-]([24])(?!\d)", r"\1 \2/\3", name)
    name = re.sub(
        r"(?i)(?<![\d.])(\d)([hq])(?![a-z])", lambda match: match[1] + _NAME_FRACTIONS[match[2].lower()], name
    )
    name = re.sub(r"(?<![\d.])(\d\.(?:25|5))(?![\da-zA-Z])", r"\1 in", name)
    marked = re.search(r"(?i)(?:Ø|DN)\s*\d.*|\d[\d ./]*(?:in|mm|pulg|plg)|\d \d/\d|\d[½¼]", name.replace("_", " "))
    return read_label(marked[0]).size if marked else None


def size_table(sheet: CadSheet, meanings: dict[str, float]) -> dict[int, float]:
    """The most sprinklers for each size: a column of counts that starts at 1, beside a column of sizes that grow."""
    for labels in (sheet.labels, sheet.paper_labels):
        counts = [
            label for label in labels if _COUNTS.fullmatch(label.text.strip()) and not read_label(label.text).length
        ]
        counts = [
            label for label in counts if "sprinkler" in hints_in(label.text) or not re.search(r"[^\W\d]{3}", label.text)
        ]
        headings = [label for label in labels if "sprinkler" in hints_in(label.text)]
        firsts = [label for label in counts[:_MOST_TEXTS] if _is_a_first_row(label, headings)]
        tables = [_table_from(first, counts, labels, meanings) for first in firsts]
        if any(tables):
            return max(tables, key=len)
    return {}


def _seen_from(origin: Label, label: Label) -> tuple[float, float]:
    """To the right and upward, in heights of the origin's letters."""
    dx, dy = label.centre[0] - origin.centre[0], label.centre[1] - origin.centre[1]
    cos, sin = math.cos(math.radians(origin.angle)), math.sin(math.radians(origin.angle))
    height = origin.height or math.inf
    return (dx * cos + dy * sin) / height, (dy * cos - dx * sin) / height


def _range_of(label: Label) -> tuple[int | None, int]:
    match = _COUNTS.fullmatch(label.text.strip())
    assert match
    return int(match[1]) if match[1] else None, int(match[2])


def _is_a_first_row(label: Label, headings: Sequence[Label]) -> bool:
    """It is for one or two sprinklers, and the word for them is in it or over it."""
    if _range_of(label)[1] > 2:
        return False
    offsets = (_seen_from(label, heading) for heading in headings)
    return any(abs(right) <= 20 and 0 <= up <= 12 for right, up in offsets)


def _table_from(
    first: Label, counts: Sequence[Label], labels: Sequence[Label], meanings: dict[str, float]
) -> dict[int, float]:
    column = [(-_seen_from(first, label)[1], label) for label in counts if abs(_seen_from(first, label)[0]) <= 4]
    rows = []
    last_down = 0.0
    for down, count in sorted((pair for pair in column if pair[0] >= 0), key=lambda pair: pair[0]):
        size = _size_beside(count, labels, meanings)
        if down - last_down > 6 or size is None:
            break
        last_down = down
        rows.append((_range_of(count)[1], size))
    grows = all(count < more and size <= larger for (count, size), (more, larger) in pairwise(rows))
    return dict(rows) if len(rows) >= 3 and grows and rows[0][1] < rows[-1][1] else {}


def _size_beside(count: Label, labels: Sequence[Label], meanings: dict[str, float]) -> float | None:
    beside = []
    for label in labels:
        written = read_label(label.text)
        size = written.size or meanings.get(written.unread)
        if size and not written.is_bare:
            right, up = _seen_from(count, label)
            if abs(up) <= 0.8 and abs(right) <= 40:
                beside.append((abs(right), size))
    return min(beside)[1] if beside else None


def as_written(sizes: dict[str, float] | dict[int, float]) -> dict[str, str]:
    return {str(key): catalogue.size_name(size) for key, size in sizes.items()}
