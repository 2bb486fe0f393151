"""`fix`: small changes that make failed requirements pass."""

import tempfile
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from firecheck.api.compare import compare
from firecheck.api.inputs import FilePath, inputs_of, prices_of
from firecheck.engine.check import Check, check_project
from firecheck.engine.prepared import Progress
from firecheck.models.phrase import Language
from firecheck.models.project.project import Project
from firecheck.models.results.fix import Fix
from firecheck.readers.project import load, read_project
from firecheck.reports.rendering import refuse_unknown
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import select_packs, shipped_pack
from firecheck.writers.files import refuse_overwriting

PUMPS = "nfpa20-2019"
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
    """Write a mended project to `output`. `keep` may name `pipes` or `pumps`. Raises InputError."""
    from firecheck.analyses.fix.fixer import Fixer, alterations
    from firecheck.writers.editing.alterations import altered, mended_content
    from firecheck.writers.project import write_project

    source, keep, codes, packs = Path(project), set(keep), codes and list(codes), list(packs)
    for each in keep:
        refuse_unknown(each, ("pipes", "pumps"))
    loaded, chosen = inputs_of(source, codes, packs, select_packs)
    before = check_project(loaded, chosen)
    target = Path(output or "mended.yaml")
    refuse_overwriting(
        target if output else None, [source, *(each.file for each in (*before.input_files, *before.pack_files))]
    )
    mender = Fixer(loaded, chosen, _ratings(), prices_of(prices, loaded), keep, progress)
    mended = mender.run()
    data = altered(read_project(source), loaded, list(alterations(loaded, mended)))
    content, kept_comments = mended_content(source, data, mended, target, Wording(lang))
    with tempfile.TemporaryDirectory(prefix="firecheck-") as folder:  # the proof is on the file as it is written
        write_project(content, trial := Path(folder, target.name))
        written = load(trial)
    unread = (each for each in before.doubts if each.code == "another-table")  # it is gone, but no less in doubt
    origin = replace(written.origin, warnings=(*written.origin.warnings, *unread))
    after = check_project(written.model_copy(update={"origin": origin}), chosen)
    found = mender.account(before, after)
    if output:
        write_project(content, target)
    comparison = (
        compare(mended, codes=[pack.info.id for pack in chosen if not packs], packs=packs)
        if found.unmended and chosen[1:]
        else None
    )
    return replace(
        found, comparison=comparison, file=str(target) if output else None, kept_comments=kept_comments or not output
    )


def _ratings() -> list[float]:
    rule = next(each for each in shipped_pack(PUMPS, False).rules if each.info.id.endswith(".rated-capacity"))
    explainer = Check(Project.model_construct(name=""), []).explainer()
    return [explainer.bounds(limit, None, 0)[0] for limit in rule.limits]
