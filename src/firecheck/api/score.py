"""`score`: the insurer's risk score."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from firecheck.analyses.score import meseri
from firecheck.analyses.score.insurer import insurer_view
from firecheck.api.inputs import FilePath, inputs_of, with_warnings_of
from firecheck.engine.check import check_project
from firecheck.models.problems import refuse_unknown
from firecheck.models.project.project import Project
from firecheck.models.results.score import Score
from firecheck.readers.supporting.discounts import load_discounts
from firecheck.rules.loader import shipped_pack
from firecheck.rules.score_method import scoring_method
from firecheck.rules.selection import select_packs


def score(
    project: Project | FilePath,
    *,
    codes: Iterable[str] | None = None,
    packs: Iterable[FilePath] = (),
    formula: str = "129/30",
    discounts: FilePath | None = None,
) -> Score:
    """The MESERI score and the AMIS view. `discounts` is the insurer's own table. Raises InputError."""
    method = scoring_method()
    refuse_unknown(formula, method.formulas)
    discount_table = load_discounts(Path(discounts)) if discounts else None
    loaded, chosen_packs = inputs_of(project, codes, packs, select_packs)
    review = check_project(with_warnings_of(discount_table, loaded), chosen_packs)
    risk_score = meseri.score(review, method, formula)
    risk_score = meseri.with_improvements(risk_score, method)
    insurer_pack = shipped_pack(method.insurer_pack, False)
    insurer = insurer_view(loaded, risk_score, review, method, insurer_pack, discount_table)
    return replace(risk_score, insurer=insurer)
