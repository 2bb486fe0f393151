"""What each route of the API takes. The OpenAPI description is made from these.

It shows each class's name, and would show its docstring.
"""

import datetime
from typing import Annotated, Any, Literal

from fastapi import UploadFile
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, TypeAdapter, model_validator

from firecheck.models.stages import Stage

Uploads = list[UploadFile]
Answers = Annotated[str, AfterValidator(TypeAdapter(dict[str, str]).validate_json)]
Declarations = Annotated[str, AfterValidator(TypeAdapter(list[dict[str, str]]).validate_json)]


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: Literal["json", "html", "pdf", "md", "xlsx", "text", "dxf", "bcf"] = Field(
        "json", description="Of the answer. Only a check has dxf and bcf."
    )
    lang: Literal["en", "es"] = Field("en", description="Of its words.")
    units: Literal["us", "metric"] | None = Field(None, description="By default the project's own.")
    paper: Literal["letter", "a4"] | None = Field(None, description="Of a PDF.")

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, data: Any) -> Any:
        """A browser sends the fields that were left empty too."""
        filled = {}
        for key, value in data.items():
            if isinstance(value, list):
                value = [repeated for repeated in value if repeated != ""]
            if value not in ("", []):
                filled[key] = value
        return filled


class OneProject(Options):
    files: Uploads = Field([], description="The project, with any tables, network or drawings that it points at.")
    example: Literal["clinic", "offices", "plant", "tower", "grid", "aquinate", "lerma"] | None = Field(
        None, description="In place of files."
    )
    answers: Answers | None = Field(
        None, description='Values to put in first, by their `needs`: {"building.height": "19 m"}.'
    )
    declarations: Declarations | None = Field(None, description="Declarations to add first, as a JSON list.")


class Judged(OneProject):
    codes: list[str] = Field([], description="They replace the file's own.")
    packs: Uploads = Field([], description="Pack files to add.")


class Check(Judged):
    variances: Uploads = Field([], description="The reviewer's file.", max_length=1)
    date: datetime.date | None = Field(None, description="Of the review. By default today.")
    stage: Stage | None = Field(None, description="The last that is judged. By default the project's own, or all.")
    detail: Literal["brief", "full"] | None = Field(None, description="Of a check. By default only text is brief.")


class Letter(Check):
    to: str | None = Field(None, description="By default the project's designer.")
    reference: str | None = Field(None, description="The letter's number.")


class Diff(Check):
    earlier: Uploads = Field([], description="The earlier project, or the JSON of its check.")


class Score(Judged):
    formula: Literal["129/30", "129/26"] = Field("129/30", description="Of MESERI.")
    discounts: Uploads = Field([], description="The insurer's own table.", max_length=1)


class Takeoff(OneProject):
    prices: Uploads = Field([], description="A price list.", max_length=1)


class Fix(Takeoff, Judged):
    keep: list[Literal["pipes", "pumps"]] = Field([], description="What must stay as it is.")


Value = Annotated[str | None, Field(description="A number with its unit, or a bare one in `units`.")]
Values = Annotated[list[str], Field(description="One for each outlet.")]


class FlowTest(OneProject):
    static: Value = None
    residual: Value = None
    flow: Value = None
    pitot: Values = []
    diameter: Values = []
    coefficient: Values = []
    gauge_elevation: Value = None
    elevation: Value = None
    date: str | None = Field(None, description="Of the test.")
    demand_flow: Value = None
    demand_pressure: Value = None


class Page(Fix, Score, Letter, Diff):
    """The page has one form for all that it does with a project."""


ACTIONS: dict[str, tuple[type[OneProject], str]] = {
    "check": (Check, "Judge a project against its codes"),
    "letter": (Letter, "Write the letter of deficiencies"),
    "diff": (Diff, "Compare a resubmittal with an earlier one"),
    "solve": (OneProject, "Solve the hydraulics alone"),
    "search": (Judged, "Find the most demanding areas and hoses"),
    "compare": (Judged, "Set codes side by side"),
    "demands": (Judged, "Tell which systems each code demands. It needs no file: give `codes` and `answers`"),
    "score": (Score, "Score the risk"),
    "fix": (Fix, "Suggest changes"),
    "takeoff": (Takeoff, "Count quantities"),
    "flow-test": (FlowTest, "Rate a main, from a project or from loose values"),
    "completed": (OneProject, "Give the project back with its answers and declarations"),
    "mended": (Fix, "Give the project back with the suggested changes"),
}
"""The form and the summary of each route under /api."""


class Refusal(BaseModel):
    error: str
    message: str
    problems: list[dict[str, str | None]]
