"""`score`: the insurer's risk score."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import CodeOption, FormulaChoice, FormulaOption, PackOption, ProjectArgument
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def score(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    formula: FormulaOption = FormulaChoice.current,
    discounts: Annotated[Path | None, typer.Option(metavar="FILE", help="The insurer's own table.")] = None,
) -> None:
    """Score the fire risk by MESERI, and show the AMIS conditions for a discount."""
    risk_score = firecheck.score(
        project, codes=code or None, packs=pack or (), formula=formula.value, discounts=discounts
    )
    report.deliver(risk_score, files_read(risk_score.solution))
