"""What an office's engineers found when they set the rules beside the codes."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.place import Digest, Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.provision import Fingerprint, Provision

FigureState = Literal["confirmed", "differs"]
ClauseState = Literal["confirmed", "corrected", "wrong"]
"""A clause is wrong if it was rejected, and no other was given."""
LapseReason = Literal["citation", "logic", "supports", "amended", "removed"]


class Mark(NamedTuple):
    """What one engineer said of one provision, as it then stood."""

    key: tuple[str, str]
    fingerprint: Fingerprint
    title: str
    figure: FigureState | None
    clause: ClauseState | None
    corrected_clause: str
    by: str
    date: datetime.date
    note: str
    place: Place


@dataclass(frozen=True)
class WorkedRow:
    """A row in which somebody has written, whether or not it can be used."""

    cells: Mapping[str, str]
    """By the key of each of our columns."""
    added_cells: Mapping[str, str]
    """By the heading of each column that the office added."""
    struck: frozenset[str]
    """The keys of the cells that are struck out."""
    fingerprint: Fingerprint | None
    """None unless the row shows the rule that it was exported with."""
    mark: Mark | None
    problems: tuple[Problem, ...]

    @property
    def key(self) -> tuple[str, str]:
        return self.cells["pack"], self.cells["id"]


class Lapse(NamedTuple):
    """A mark on a provision that has since changed."""

    mark: Mark
    reason: LapseReason


class Standing(NamedTuple):
    """What holds for a provision as it is now."""

    figure: Mark | None = None
    clause: Mark | None = None
    differences: tuple[Mark, ...] = ()
    """The marks that say that its figure differs, or that of something that it rests on."""
    lapses: tuple[Lapse, ...] = ()

    @property
    def is_figure_confirmed(self) -> bool:
        return self.figure is not None and not self.differences


NO_MARKS = Standing()


def lapse_reason(marked: Fingerprint, now: Fingerprint) -> LapseReason:
    if marked.logic != now.logic:
        return "logic"
    return "citation" if marked.citation != now.citation else "supports"


class Confirmations:
    """The rows of an office's workbook, and what they say of each provision."""

    def __init__(self, rows: Iterable[WorkedRow], files: Iterable[Digest], problems: Iterable[Problem]) -> None:
        """`problems` are those of whole files and sheets."""
        self.rows = tuple(rows)
        self.files = tuple(files)
        self.file_problems = tuple(problems)
        self.problems = list(self.file_problems)
        self.marks: dict[tuple[str, str], list[Mark]] = defaultdict(list)
        for row in self.rows:
            self.problems += row.problems
            if row.mark:
                self.problems += _contradictions(row.mark, self.marks[row.key])
                self.marks[row.key].append(row.mark)
        self._standings: dict[int, tuple[Provision, Standing]] = {}
        """By identity, since an amendment can give one key two contents. Holding a provision keeps its id taken."""

    def standing(self, provision: Provision | None) -> Standing:
        if provision is None or not self.marks:
            return NO_MARKS
        if id(provision) not in self._standings:
            self._standings[id(provision)] = provision, self._standing(provision)
        return self._standings[id(provision)][1]

    def _holding(self, provision: Provision) -> list[Mark]:
        """The latest first."""
        marks = [mark for mark in self.marks.get(provision.key, ()) if mark.fingerprint == provision.fingerprint]
        return sorted(marks, key=lambda mark: mark.date, reverse=True)

    def _standing(self, provision: Provision) -> Standing:
        holding = self._holding(provision)
        differences: list[Mark] = []
        for source in (provision, *provision.rests_on):
            differences += [mark for mark in self._holding(source) if mark.figure == "differs"][:1]
        of_figure = [mark for mark in holding if mark.figure == "differs"] or [mark for mark in holding if mark.figure]
        of_clause = [mark for mark in holding if mark.clause]
        if len({(mark.clause, mark.corrected_clause) for mark in of_clause}) > 1:
            of_clause = []
        lapses = []
        for mark in self.marks.get(provision.key, ()):
            is_renewed = (of_figure or not mark.figure) and (of_clause or not mark.clause)
            if mark not in holding and not is_renewed:
                lapses.append(Lapse(mark, lapse_reason(mark.fingerprint, provision.fingerprint)))
        return Standing(next(iter(of_figure), None), next(iter(of_clause), None), tuple(differences), tuple(lapses))

    def lapses(self, packs: Iterable[str], provisions: Sequence[Provision]) -> list[Lapse]:
        """Of the marks on those packs, given all the provisions that they and their amendments now have."""
        lapses: list[Lapse] = []
        for provision in provisions:
            if provision.key in self.marks:
                lapses += self.standing(provision).lapses
        keys = {provision.key for provision in provisions}
        by_id = {provision.id: provision for provision in provisions}
        for pack in set(packs):
            for key, marks in self.marks.items():
                if key[0] != pack or key in keys:
                    continue
                amended = by_id.get(key[1])
                if amended is None:
                    lapses += [Lapse(mark, "removed") for mark in marks]
                elif not self._holding(amended):
                    lapses += [Lapse(mark, "amended") for mark in marks]
        return sorted(set(lapses), key=lambda lapse: (lapse.mark.place.reading_order, lapse.reason))


def _contradictions(mark: Mark, earlier_marks: Iterable[Mark]) -> list[Problem]:
    problems = []
    for earlier in earlier_marks:
        if earlier.fingerprint != mark.fingerprint:
            continue
        if mark.figure and earlier.figure and mark.figure != earlier.figure:
            problems.append(Invalid("confirmation-figures-disagree", other=earlier.place).at(mark.place))
        is_same_clause = (mark.clause, mark.corrected_clause) == (earlier.clause, earlier.corrected_clause)
        if mark.clause and earlier.clause and not is_same_clause:
            problems.append(Invalid("confirmation-clauses-disagree", other=earlier.place).at(mark.place))
    return problems
