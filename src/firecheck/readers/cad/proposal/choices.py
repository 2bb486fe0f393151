"""Puts together the choices that a sheet suggests."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.drawing_choices import VALVE_FITTINGS, Layers
from firecheck.readers.cad.architecture.proposal import building_outlines, proposed_layers
from firecheck.readers.cad.chosen import inside
from firecheck.readers.cad.proposal.evidence import FIRE, ClassEvidence, Evidence
from firecheck.readers.cad.proposal.pipe_layers import pipe_layers
from firecheck.readers.cad.proposal.plans import LikelyPlan, plan_choices, plans_on
from firecheck.readers.cad.proposal.roles import Roles
from firecheck.readers.cad.proposal.sizes import as_written, font_sizes, label_layers, layer_sizes, size_table
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.cad.symbols import SortedSheet
from firecheck.readers.drawn.coordinates import DrawingUnit
from firecheck.readers.drawn.piping import Proposal

_LISTS = {"sprinklers": "sprinkler", "hoses": "hose", "valves": "valve", "risers": "riser", "ignored": "ignored"}
_MOST_LAYERS = 20
_MOST_STRAYS = 8
"""More outlets than this that are on no plan are asked about."""


def proposal_for(sheet: SortedSheet, unit: DrawingUnit) -> Proposal:
    """Raises InputError if no outlet is on a pipe."""
    evidence = Evidence(sheet)
    pipes, pieces = pipe_layers(evidence)
    roles = Roles(evidence, pipes)
    outlets = [
        evidence.symbols[number].centre
        for symbol_class in roles.classes("sprinkler", "hose")
        for number in symbol_class.members
    ]
    if pieces is None or not outlets:
        raise InputError(_no_piping(sheet.sheet))
    as_drawn = [(x / unit.metres, y / unit.metres) for x, y in outlets]
    architecture = proposed_layers(sheet.sheet, unit.metres, as_drawn, pipes)
    outlines = building_outlines(sheet.sheet, Layers.model_construct(None, **architecture), unit.metres)
    outlines = [shapely.transform(outline, lambda points: points * unit.metres) for outline in outlines]
    plans, strays = plans_on(evidence, roles, pieces, outlines)
    if not plans:
        raise InputError(_no_piping(sheet.sheet))
    layers = {"pipes": pipes, "labels": label_layers(evidence, pipes), **architecture}
    choices: dict[str, Any] = {"unit": unit.name, "layers": {key: names for key, names in layers.items() if names}}
    for key, role in _LISTS.items():
        choices[key] = _symbols(roles.classes(role), role, evidence)
    choices["plans"] = plan_choices(plans, unit)
    choices |= _sizes(evidence, pipes)
    notes = []
    hints = [evidence.layer_hints[layer] for layer in pipes]
    hints += [symbol_class.own_hints | symbol_class.layer_hints for symbol_class in roles.classes("sprinkler", "hose")]
    if FIRE.isdisjoint(frozenset().union(*hints)):
        notes.append(Invalid("drawing-by-looks").at(Place(sheet.sheet.file)))
    if unused := _unused_layers(evidence, plans, [name for names in layers.values() for name in names]):
        names = ", ".join(unused[:_MOST_LAYERS]) + ("…" if unused[_MOST_LAYERS:] else "")
        notes.append(Invalid("drawing-unused-layers", names=names).at(Place(sheet.sheet.file)))
    if 0 < len(strays) <= _MOST_STRAYS:
        symbols = [evidence.symbols[number] for number in strays]
        choices["apart"] = [unit.written(*(symbol.head or symbol.centre)) for symbol in symbols]
        notes.append(Invalid("drawing-strays", count=len(strays)).at(Place(sheet.sheet.file)))
    return Proposal({key: value for key, value in choices.items() if value}, notes)


def _unused_layers(evidence: Evidence, plans: Sequence[LikelyPlan], used: Sequence[str]) -> list[str]:
    """Those whose names do not say what else they are, the one with the most line in the plans first."""
    on_plans = shapely.union_all([plan.shape for plan in plans if plan.floors])
    rows = inside(on_plans, evidence.segments.ends.mean(axis=1))
    lengths = np.bincount(evidence.layer_of[rows], evidence.segments.lengths[rows], len(evidence.layers))
    layers = [evidence.layers[number] for number in np.argsort(-lengths, kind="stable").tolist() if lengths[number]]
    return [
        layer for layer in layers if layer not in used and not evidence.layer_hints[layer] & {"service", "annotation"}
    ]


def _no_piping(sheet: CadSheet) -> list[Problem]:
    """With all that was not read, since the piping may be in that."""
    place = Place(sheet.file)
    problems = [Invalid("drawing-no-piping").at(place), *sheet.notes]
    if sheet.external:
        problems.append(Invalid("drawing-external", names=", ".join(sheet.external)).at(place))
    if sheet.unread:
        kinds = ", ".join(sorted({kind for kind, _ in sheet.unread}))
        problems.append(Invalid("drawing-unread", kinds=kinds).at(place))
    return problems


def _symbols(classes: Sequence[ClassEvidence], role: str, evidence: Evidence) -> list[dict[str, str]]:
    """A block's layer is named only if the block is also drawn, as something else, on another."""
    chosen = Counter(symbol_class.kind.block for symbol_class in classes)
    drawn = Counter(symbol_class.kind.block for symbol_class in evidence.classes)
    rows: list[dict[str, str]] = []
    for symbol_class in sorted(classes, key=lambda symbol_class: -len(symbol_class.members)):
        if role == "ignored" and not symbol_class.example.may_be_a_device:
            continue
        block, layer, radius = symbol_class.kind
        if block is None:
            row = {"layer": layer, "radius": f"{radius:.10g}"}
        else:
            row = {"block": block} if chosen[block] == drawn[block] else {"block": block, "layer": layer}
        hints = symbol_class.own_hints | symbol_class.layer_hints
        if role == "sprinkler" and "sidewall" in hints:
            row["style"] = "sidewall"
        fittings = hints.intersection(VALVE_FITTINGS)
        if role == "valve" and len(fittings) == 1:
            row["fitting"] = min(fittings)
        if not any(row.get("block", "") == other.get("block") and "layer" not in other for other in rows):
            rows.append(row)
    return rows


def _sizes(evidence: Evidence, pipes: Sequence[str]) -> dict[str, dict[str, str]]:
    sheet = evidence.sheet.sheet
    meanings = font_sizes(sheet)
    return {
        "label_sizes": as_written(meanings),
        "layer_sizes": as_written(layer_sizes(evidence, pipes)),
        "sizes_by_sprinklers": as_written(size_table(sheet, meanings)),
    }
