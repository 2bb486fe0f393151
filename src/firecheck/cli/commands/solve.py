"""`solve`: the hydraulics alone."""

import firecheck
from firecheck.cli.options import ProjectArgument
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def solve(report: Report, project: ProjectArgument) -> None:
    """Solve the hydraulics of the project's own scenarios."""
    solution = firecheck.solve(project)
    report.deliver(solution, files_read(solution))
