"""`takeoff`: quantities and their cost."""

import firecheck
from firecheck.cli.options import PricesOption, ProjectArgument
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def takeoff(report: Report, project: ProjectArgument, prices: PricesOption = None) -> None:
    """Count pipe, fittings and equipment by floor, size and material."""
    quantities = firecheck.takeoff(project, prices=prices)
    report.deliver(quantities, files_read(quantities.solution))
