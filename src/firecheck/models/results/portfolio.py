"""What a batch found: one short row for each project."""

from dataclasses import dataclass

from pydantic import BaseModel, ConfigDict

from firecheck.models.problems import Problem


class PortfolioRow(BaseModel):
    """It is also what a batch stores, so that a stopped one can resume."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    file: str
    """From the batch's folder, with forward slashes."""
    result: str
    name: str = ""
    error: str = ""
    counts: dict[str, int] = {}
    critical: int = 0
    warnings: int = 0
    failures: tuple[str, ...] = ()
    installed: tuple[float, float] | None = None
    working: tuple[float, float] | None = None
    band: str | None = None
    insured_value: float | None = None
    currency: str | None = None
    report: str | None = None
    stamp: str = ""
    """The SHA-256 of the version, the options, the packs and the inputs."""
    inputs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Portfolio:
    """The results of all the projects in a folder."""

    folder: str
    rows: tuple[PortfolioRow, ...]
    """The riskiest first, and those that could not be read last."""
    titles: dict[str, str]
    """Of the rules that fail."""
    formula: str
    reused: int = 0
    unwritten: tuple[Problem, ...] = ()
    """The files of the output folder that could not be replaced, such as a table that is open in Excel."""
