"""`search`: the most demanding design areas and hoses."""

import firecheck
from firecheck.cli.options import CodeOption, PackOption, ProjectArgument
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def search(report: Report, project: ProjectArgument, code: CodeOption = None, pack: PackOption = None) -> None:
    """Find the most demanding design area of each zone, and set of hoses, by solving them all."""
    with progress_bar(report.lang) as bar:
        worst_cases = firecheck.search(project, codes=code or None, packs=pack or (), progress=bar)
    report.deliver(worst_cases, files_read(worst_cases.solution, worst_cases.packs))
