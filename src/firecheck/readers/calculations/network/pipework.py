"""Settles each pipe's material, C, bore and fittings: from its row, the user's answers, the prose, or its friction."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.allowances import allowance, is_most
from firecheck.readers.calculations.network.fittings import read_fittings, read_fixed_losses
from firecheck.readers.calculations.proof.friction import SheetLaw
from firecheck.readers.calculations.proof.intervals import Interval
from firecheck.readers.calculations.prose import Prose, StatedPipe
from firecheck.readers.calculations.words import known_words
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

_ROWS_TRIED = 24
_OTHER = "other"
"""A material whose bores the catalogue does not have."""


class _Basis(NamedTuple):
    """What is taken for the rows that do not say."""

    material: str | None
    c: PrintedFigure | None
    fittings_allowance: PrintedFigure | None


def settle_pipework(sheet: Worksheet, prose: Prose, choices: CalculationChoices, warnings: list[Problem]) -> None:
    """Raises InputError."""
    _refuse_unfit_rows(sheet)
    speaks_of_darcy = "darcy" in prose.topics and "hazen" not in prose.topics and not any(p.c for p in prose.pipes)
    has_darcy_columns = sheet.prints("friction_factor") or sheet.prints("absolute_roughness")
    sheet.is_darcy = not (sheet.prints("c") or choices.c) and (has_darcy_columns or speaks_of_darcy)
    sheet.roughness = next(iter(prose.roughnesses), None)
    materials, cs = _stated_materials(sheet, prose, choices), _stated_cs(sheet, prose, choices)
    _take(sheet, sheet.pipes, _Basis(next(iter(materials), None), next(iter(cs), None), None))
    stated_allowances = _stated_allowances(prose, choices)
    allowances = read_fittings(sheet, stated_allowances, warnings)
    bases = list(map(_Basis._make, product(*_to_try(sheet, materials, cs), allowances)))
    basis, is_proven = _best_basis(sheet, bases)
    has_bores = all("inside_diameter" in pipe.row.figures for pipe in sheet.pipes if pipe.kind == "pipe")
    if has_bores and len(materials) != 1:
        basis = basis._replace(material=None)
    _take(sheet, sheet.pipes, basis)
    _take_other_statements(sheet, prose, choices, basis)
    read_fixed_losses(sheet)
    _refuse_unknown_bores(sheet)
    warnings += _guesses(sheet, basis, is_proven, _Stated(materials, cs, stated_allowances))


def _refuse_unfit_rows(sheet: Worksheet) -> None:
    problems = []
    for pipe in sheet.pipes:
        for key in ("length", "total_length", "fittings_length", "equipment_length", "size", "inside_diameter", "c"):
            figure = pipe.row.figures.get(key)
            if figure and figure.value < 0:
                problems.append(Invalid("calculation-negative").at(figure.place, key))
            elif figure and not figure.value and key in ("size", "inside_diameter", "c"):
                del pipe.row.figures[key]
    if problems:
        raise InputError(problems)


def _stated_materials(sheet: Worksheet, prose: Prose, choices: CalculationChoices) -> list[str]:
    """The one that is stated last before the table comes first."""
    if choices.material:
        return [choices.material]
    return list(dict.fromkeys(stated.material for stated in _nearest_first(sheet, prose) if stated.material))


def _stated_cs(sheet: Worksheet, prose: Prose, choices: CalculationChoices) -> list[PrintedFigure]:
    if choices.c:
        return [PrintedFigure("c", choices.c, "number", choices.place("c"))]
    by_value: dict[float, PrintedFigure] = {}
    for stated in _nearest_first(sheet, prose):
        if stated.c:
            by_value.setdefault(stated.c.value, stated.c)
    return list(by_value.values())


def _nearest_first(sheet: Worksheet, prose: Prose) -> list[StatedPipe]:
    here = sheet.place
    beside = [stated for stated in prose.pipes if (stated.place.file, stated.place.sheet) == (here.file, here.sheet)]
    above = [stated for stated in beside if stated.place.reading_order < here.reading_order]
    return [*reversed(above), *(beside or prose.pipes)]


def _stated_allowances(prose: Prose, choices: CalculationChoices) -> list[PrintedFigure]:
    if choices.fittings_allowance is None:
        return prose.fittings_allowances
    place = choices.place("fittings_allowance")
    return [PrintedFigure("fittings_allowance", choices.fittings_allowance, "share", place)]


def _to_try(
    sheet: Worksheet, materials: Sequence[str], cs: Sequence[PrintedFigure]
) -> tuple[Sequence[str | None], Sequence[PrintedFigure | None]]:
    """What is stated, or else what is usual. None stands for the default of the catalogue."""
    pipes = [pipe for pipe in sheet.pipes if pipe.kind == "pipe"]
    other_materials, other_cs = [], []
    if any("inside_diameter" not in pipe.row.figures for pipe in pipes):
        other_materials = known_words()["usual_materials"]
    if not sheet.is_darcy and any("c" not in pipe.row.figures for pipe in pipes):
        other_cs = [PrintedFigure("c", float(c), "number", sheet.place) for c in known_words()["usual_c"]]
    return materials[:4] or [None, *other_materials], cs[:6] or [None, *other_cs]


def _take(sheet: Worksheet, pipes: Sequence[SheetPipe], basis: _Basis) -> None:
    sheet.fittings_allowance = basis.fittings_allowance
    for pipe in pipes:
        figures = pipe.row.figures
        pipe.material = pipe.own_material or basis.material
        in_catalogue = pipe.catalogue_material
        usual_c = PrintedFigure("c", catalogue.default_c(in_catalogue), "number", pipe.row.place)
        pipe.c = figures.get("c") or basis.c or usual_c
        pipe.bore = figures.get("inside_diameter")
        size = catalogue.nominal(pipe.row.value("size"))
        if (
            pipe.bore is None
            and size
            and pipe.material != _OTHER
            and (bore := catalogue.bore_if_made(in_catalogue, size))
        ):
            pipe.bore = PrintedFigure(
                "inside_diameter", bore, "bore", figures["size"].place, allowance("catalogue_bore")
            )


def _fits(pipe: SheetPipe, sheet: Worksheet, share: float) -> bool | None:
    """Whether its printed friction is within a share of the usual formula's. None if it prints none."""
    needed = SheetLaw().factor_needed(pipe, sheet)
    return needed.meets(Interval(1 - share, 1 + share)) if needed else None


def _best_basis(sheet: Worksheet, bases: Sequence[_Basis]) -> tuple[_Basis, bool]:
    """The first under which most rows have their printed friction, and whether there is one."""
    pipes = sheet.sample(_ROWS_TRIED)
    shares = [allowance("friction_factor")] if sheet.is_darcy else [allowance("usual_constant"), allowance("constant")]
    for share in shares:
        for basis in bases:
            _take(sheet, pipes, basis)
            verdicts = [verdict for pipe in pipes if (verdict := _fits(pipe, sheet, share)) is not None]
            if is_most(sum(verdicts), len(verdicts)):
                return basis, True
    best, most = bases[0], 0
    for basis in bases:
        _take(sheet, pipes, basis)
        count = sum(bool(_fits(pipe, sheet, shares[-1])) for pipe in pipes)
        if count > most and 2 * count >= len(pipes):
            best, most = basis, count
    return best, False


def _take_other_statements(sheet: Worksheet, prose: Prose, choices: CalculationChoices, basis: _Basis) -> None:
    """Where the prose gives several pipes, as steel and buried PVC, a row that does not fit one may be of another."""
    others = []
    for stated in prose.pipes:
        if stated.c and not choices.c and stated.c.value != (basis.c and basis.c.value):
            others.append(_Basis(choices.material or stated.material, stated.c, basis.fittings_allowance))
    if not others:
        return
    for pipe in sheet.pipes:
        own_c = pipe.row.value("c")
        if not own_c and _fits(pipe, sheet, allowance("constant")) is not False:
            continue
        for other in others[:6]:
            _take(sheet, [pipe], other)
            if (other.c and other.c.value == own_c) or (not own_c and _fits(pipe, sheet, allowance("constant"))):
                break
        else:
            _take(sheet, [pipe], basis)


def _refuse_unknown_bores(sheet: Worksheet) -> None:
    problems = []
    for pipe in sheet.pipes:
        if pipe.kind != "pipe" or pipe.bore or not (pipe.row.value("length") or pipe.row.value("total_length")):
            continue
        if size := pipe.row.figures.get("size"):
            problems.append(Invalid("calculation-unknown-bore", name=pipe.id).at(size.place))
        else:
            problems.append(Invalid("calculation-no-diameter", name=pipe.id).at(pipe.row.place))
    if problems:
        raise InputError(problems[:20])


class _Stated(NamedTuple):
    """What the prose or the user's answers give."""

    materials: Sequence[str]
    cs: Sequence[PrintedFigure]
    fittings_allowances: Sequence[PrintedFigure]


def _guesses(sheet: Worksheet, basis: _Basis, is_proven: bool, stated: _Stated) -> list[Problem]:
    """A guess that the printed friction bears out is told. One that nothing proves bars `complies`."""
    pipes = [pipe for pipe in sheet.pipes if pipe.kind == "pipe"]
    faults = []
    without_c = [pipe for pipe in pipes if "c" not in pipe.row.figures and pipe.c]
    if without_c and without_c[0].c and not sheet.is_darcy and len(stated.cs) != 1:
        c = f"{without_c[0].c.value:g}"
        if is_proven:
            faults.append(Invalid("calculation-c-worked-out", c=c))
        elif stated.cs or not without_c[0].material:
            faults.append(Invalid("calculation-doubt-c", c=c))
    by_size = [pipe for pipe in pipes if "inside_diameter" not in pipe.row.figures and pipe.material == basis.material]
    if by_size and len(stated.materials) != 1 and not sheet.states_materials:
        code = "calculation-material-worked-out" if is_proven else "calculation-doubt-material"
        faults.append(Invalid(code, material=basis.material or catalogue.DEFAULT_MATERIAL))
    share = basis.fittings_allowance
    if share and share not in stated.fittings_allowances:
        faults.append(Invalid("calculation-allowance-worked-out", share=f"{100 * share.value:g} %"))
    return [fault.at(sheet.place) for fault in faults]
