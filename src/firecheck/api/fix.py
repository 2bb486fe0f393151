"""`fix`: small changes that make failed requirements pass."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from firecheck.analyses.fix.fixer import Fixer, alterations
from firecheck.api.compare import compare
from firecheck.api.inputs import FilePath, inputs_of
from firecheck.api.prices import prices_of
from firecheck.engine.check import Check, check_project
from firecheck.engine.prepared import Progress
from firecheck.engine.verdicts.stages import at_stage
from firecheck.models.phrase import Language
from firecheck.models.problems import InputError, Invalid, refuse_unknown
from firecheck.models.project.printed import calculations_of
from firecheck.models.project.project import Project
from firecheck.models.results.fix import Fix
from firecheck.models.results.review import Review
from firecheck.readers.project import read_alone, read_project
from firecheck.readers.standards.section import with_whole_schedule
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_pack
from firecheck.rules.selection import select_packs
from firecheck.writers.editing.alterations import altered, edited_content
from firecheck.writers.editing.drawn import edited_drawn, folder_of, refuse_losing_drawings
from firecheck.writers.files import refuse_overwriting
from firecheck.writers.project import Content, names_design_files, write_project
from firecheck.writers.short_form import data_to_write, project_at, refuse_writing_out_doubts
from firecheck.writers.trial import read_back
from firecheck.writers.yaml import typed

PUMP_RATINGS_PACK = "nfpa20-2019"
"""The pack that lists the standard pump ratings."""


def fix(
    project: FilePath,
    output: FilePath | None = None,
    *,
    codes: Iterable[str] | None = None,
    packs: Iterable[FilePath] = (),
    prices: FilePath | None = None,
    keep: Iterable[str] = (),
    lang: Language = "en",
    progress: Progress | None = None,
) -> Fix:
    """Write a fixed project to `output`. `keep` may name `pipes` or `pumps`. Raises InputError."""
    source = Path(project)
    keep = set(keep)
    if codes:
        codes = list(codes)
    packs = list(packs)
    for section in keep:
        refuse_unknown(section, ("pipes", "pumps"))

    loaded, chosen_packs = inputs_of(source, codes, packs, select_packs)
    for calculation in calculations_of(loaded):
        if calculation.network is None:
            raise InputError([Invalid("calculation-cannot-be-fixed").at(calculation.place)])
    before = check_project(loaded, chosen_packs)
    target = Path(output or folder_of(source) / "mended.yaml")
    if output:
        files_read = [digest.file for digest in (*before.input_files, *before.pack_files)]
        refuse_overwriting(target, [source, *files_read])
        if names_design_files(loaded):
            refuse_losing_drawings(source, target)

    with_schedule = with_whole_schedule(loaded, read_alone(source), folder_of(source))
    fixer = Fixer(with_schedule, chosen_packs, _pump_ratings(), prices_of(prices, loaded), keep, progress)
    fixed = fixer.run().model_copy(update={"hangers": loaded.hangers, "braces": loaded.braces})
    tree = read_project(source)
    data = altered(tree, loaded, list(alterations(loaded, fixed)))
    as_read = typed(tree.root, loaded.units)
    content: Content
    if names_design_files(loaded):
        content, written, kept_comments, warnings = edited_drawn(source, as_read, data, target)
    else:
        data, warnings = data_to_write(source, as_read, data, target)
        content, kept_comments = edited_content(source, data, project_at(target, data), target, Wording(lang))
        written = read_back(content, target)
    if warnings and output:
        refuse_writing_out_doubts(loaded, target)
    after = check_project(_with_doubts_of(before, written), chosen_packs)
    outcome = fixer.summarise(before, after)
    if output:
        write_project(content, target)

    comparison = None
    if outcome.unmended and len(chosen_packs) > 1:
        compared_codes = [] if packs else [pack.info.id for pack in chosen_packs]
        comparison = compare(fixed, codes=compared_codes, packs=packs)
    return replace(
        outcome,
        before=at_stage(before, loaded.stage),
        after=at_stage(after, loaded.stage),
        comparison=comparison,
        file=str(target) if output else None,
        kept_comments=kept_comments or not output,
        file_warnings=warnings if output else (),
    )


def _with_doubts_of(before: Review, project: Project) -> Project:
    """A table that was not read is gone from the new file, and a hidden row is shown, but no less in doubt."""
    doubts = [doubt for doubt in before.doubts if doubt.code.startswith(("another-table", "sheet-doubt-"))]
    origin = replace(project.origin, warnings=(*project.origin.warnings, *doubts))
    return project.model_copy(update={"origin": origin})


def _pump_ratings() -> list[float]:
    rules = shipped_pack(PUMP_RATINGS_PACK, False).rules
    rated_capacity = next(rule for rule in rules if rule.info.id.endswith(".rated-capacity"))
    explainer = Check(Project.model_construct(name=""), []).explainer()
    return [explainer.bounds(limit, None, 0)[0] for limit in rated_capacity.limits]
