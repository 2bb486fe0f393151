"""`compare`: codes side by side."""

import firecheck
from firecheck.cli.options import CodeOption, PackOption, ProjectArgument
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def compare(report: Report, project: ProjectArgument, code: CodeOption = None, pack: PackOption = None) -> None:
    """Set codes side by side for a project: what each asks, which governs, and which contradict."""
    comparison = firecheck.compare(project, codes=code or None, packs=pack or ())
    compared_packs = [review.packs[0] for review in comparison.reviews]
    report.deliver(comparison, files_read(comparison.solution, compared_packs))
