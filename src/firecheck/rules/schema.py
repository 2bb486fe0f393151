"""The layout of a pack file."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from firecheck.models.friction import HAZEN_WILLIAMS_METHOD
from firecheck.models.phrase import Phrase
from firecheck.models.problems import Invalid
from firecheck.models.project.project import FormatReader
from firecheck.models.records.fields import Flag, Measure, Reader, Text, one_of, text_of
from firecheck.models.records.record import Record
from firecheck.models.records.tree import Entries, Items
from firecheck.models.results.demands import SYSTEMS
from firecheck.models.results.review import VERDICTS, WATER_SYSTEMS
from firecheck.models.stages import PARTIES, STAGES, Party, Stage
from firecheck.models.units import UnitSystem
from firecheck.rules.syntax import KEYWORDS
from firecheck.rules.vocabulary import SCOPES, topics

BASES = ("primary", "secondary", "unverified")
"""From strongest to weakest."""
COMPARISONS = ("at_most", "at_least", "between", "equals", "one_of")
_ID = re.compile(r"\w[\w.-]*")
_NAME = re.compile(r"[A-Za-z_]\w*", re.ASCII)


class PhraseReader(Reader):
    """Text, or a mapping of `en` and `es`. A language that is left out takes the words of the other."""

    def read(self, value: Any, units: UnitSystem | None) -> Phrase:
        if not isinstance(value, dict):
            value = {"en": value}
        if not value or set(value) - {"en", "es"}:
            raise Invalid("not-a-phrase")
        words = {lang: " ".join(text_of(text).split()) for lang, text in value.items()}
        return Phrase(words.get("en") or words["es"], words.get("es") or words["en"])


@dataclass(frozen=True)
class Identifier(Reader):
    """An id; with `_` for a joint, one that expressions can name."""

    joint: str

    def read(self, value: Any, units: UnitSystem | None) -> str:
        text = text_of(value)
        pattern = _NAME if self.joint == "_" else _ID
        if not pattern.fullmatch(text) or text in KEYWORDS:
            raise Invalid("bad-id", value=text, joint=self.joint)
        return text


class ClauseReader(PhraseReader):
    """A clause number is the same in both languages, but for the word before that of a table."""

    def read(self, value: Any, units: UnitSystem | None) -> Phrase:
        words = super().read(value, units)
        if isinstance(value, dict):
            return words
        return Phrase(words.en, re.sub(r"\bTable\b", "Tabla", words.es))


class RawList(Reader):
    """A list that is read later, and so keeps its lines."""

    def read(self, value: Any, units: UnitSystem | None) -> Items:
        if not isinstance(value, Items):
            raise Invalid("expected-list")
        return value


class RawMapping(Reader):
    """A mapping that is read later, and so keeps its lines."""

    def read(self, value: Any, units: UnitSystem | None) -> Entries:
        if not isinstance(value, Entries):
            raise Invalid("expected-mapping")
        return value


Id = Annotated[str, Identifier("-")]
Name = Annotated[str, Identifier("_")]
Bilingual = Annotated[Phrase, PhraseReader()]
Basis = Annotated[str, one_of(*BASES)]
Scope = Annotated[str, one_of(*SCOPES)]
Share = Annotated[float, Measure("number", most=0.1)]
Raw = Annotated[Any, RawMapping()]


class Cited(Record):
    """Anything that gives its clause, and how well that is sourced."""

    clause: Annotated[Phrase, ClauseReader()] | None = None
    basis: Basis | None = None
    clause_basis: Basis | None = None


class ExampleSpec(Record):
    """An example as written, which may be a table of several."""

    verdict: Annotated[str, one_of(*VERDICTS)] | None = None
    limit: Text | None = None
    value: Text | None = None
    sample: Text | None = None
    given: Raw = None
    subject: Text | None = None
    vary: tuple[Text, ...] = ()
    rows: Annotated[Any, RawList()] = None


class TableSpec(Cited):
    """A lookup table as written."""

    id: Name
    match: Annotated[str, one_of("exact", "up_to", "from", "interpolate")] = "exact"
    tolerance: Share = 0.0
    rows: Raw


class ValueSpec(Cited):
    """A named expression as written."""

    id: Name
    title: Bilingual | None = None
    scope: Scope = Field("building", alias="for")
    value: Text


class BranchSpec(Cited):
    """One case of a classification: a condition, and the class that it gives."""

    when: Text
    value: Text


class ClassificationSpec(Cited):
    """A classification as written. The first case that holds decides it."""

    id: Name
    title: Bilingual | None = None
    scope: Scope = Field("building", alias="for")
    cases: tuple[BranchSpec, ...]
    otherwise: Text
    labels: dict[Text, Bilingual] = Field(default_factory=dict)
    examples: tuple[ExampleSpec, ...] = ()


class HosesSpec(Record):
    """Which hoses flow in a load case, and what each must get."""

    pick: Annotated[str, one_of("highest", "farthest", "most-demanding", "risers")]
    count: Text
    flow: Text
    min_pressure: Text
    where: Text | None = None
    second: Text | None = None
    most: Text | None = None


class AreasSpec(Record):
    """The design areas to be searched in each zone."""

    density: Text
    area: Text | None = None
    side: Text | None = None
    least: Text | None = None
    whole: Text | None = None
    by_room: Text | None = None
    corridor: Text | None = None
    beyond_opening: Text | None = None


class LoadCaseSpec(Record):
    """A load case as written."""

    id: Id
    title: Bilingual | None = None
    when: Text | None = None
    hoses: HosesSpec | None = None
    areas: AreasSpec | None = None
    coverage: Text | None = None
    density: Text | None = None
    hose_allowance: Text | None = None
    inside_hose: Text | None = None
    hose_pressure: Text | None = None


class CriterionSpec(Record):
    """Ties a rule to a topic on which codes are compared."""

    topic: Annotated[str, one_of(*topics())]
    rule: Id
    scope: Scope | None = Field(None, alias="for")
    when: Text | None = None
    at_least: Text | None = None
    at_most: Text | None = None


class RuleSpec(Cited):
    """Only `id` is required here, since in a pack that extends another a rule may be a patch."""

    id: Id
    remove: Flag = False
    like: Text | None = None
    clause_from: Name | None = None
    level: Annotated[str, one_of("requirement", "advice")] = "requirement"
    stage: Annotated[Stage, one_of(*STAGES)] = "design"
    party: Annotated[Party, one_of(*PARTIES)] | None = None
    critical: Flag = False
    demands: tuple[Annotated[str, one_of(*SYSTEMS)], ...] = ()
    title: Bilingual | None = None
    note: Bilingual | None = None
    fix: Bilingual | None = None
    scope: Scope = Field("building", alias="for")
    cases: tuple[Text, ...] = ()
    when: Text | None = None
    check: Text | None = None
    review: Bilingual | None = None
    declarable: Flag = True
    at_most: Text | None = None
    at_least: Text | None = None
    between: tuple[Text, ...] | None = None
    equals: Text | None = None
    one_of: tuple[Text, ...] | None = None
    tolerance: Share = 0.0
    other_reading: Text | None = None
    examples: tuple[ExampleSpec, ...] = ()


def _cited(value: Any) -> Any:
    return value if isinstance(value, dict) else {"clause": value}


class PackSpec(Record):
    """One pack file as written."""

    format: Annotated[int, FormatReader()] = 1
    pack: Id
    family: Id | None = None
    title: Bilingual | None = None
    note: Bilingual | None = None
    edition: Text | None = None
    superseded: Bilingual | None = None
    omits: Bilingual | None = None
    friction: Annotated[str, one_of(HAZEN_WILLIAMS_METHOD)] | None = None
    extends: Text | None = None
    clauses: dict[Text, Annotated[Cited, BeforeValidator(_cited)]] | None = None
    uses: tuple[Text, ...] = ()
    references: tuple[Text, ...] = ()
    brings: dict[Annotated[str, one_of(*WATER_SYSTEMS)], Text] = Field(default_factory=dict)
    tables: tuple[TableSpec, ...] = ()
    values: tuple[ValueSpec, ...] = ()
    classifications: tuple[ClassificationSpec, ...] = ()
    load_cases: tuple[LoadCaseSpec, ...] = ()
    rules: tuple[RuleSpec, ...] = ()
    criteria: tuple[CriterionSpec, ...] = ()
    samples: dict[Text, Raw] = Field(default_factory=dict)
