"""The rows of the workbook: one for each provision, the most used first, with the office's work on it."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain

from firecheck.models.phrase import capitalised
from firecheck.models.provision import Fingerprint, Provision, ProvisionUse
from firecheck.models.supporting.confirmations import Confirmations, WorkedRow
from firecheck.readers.supporting.confirmation_rows import TO_FILL, sealed
from firecheck.reports.wording.provisions import Described, PackWording
from firecheck.reports.wording.wording import Wording, with_edition
from firecheck.rules.pack import Pack

LONGEST_CELL = 32_000
"""Excel holds little more."""

_Version = tuple[tuple[str, str], Fingerprint | None]
"""A provision's key and its fingerprint."""


@dataclass
class ExportedRow:
    """The text of each of our columns, by its key, and of those that the office added, by its heading."""

    cells: Mapping[str, str]
    added_cells: Mapping[str, str] = field(default_factory=dict)
    struck: frozenset[str] = frozenset()


class ExportedRows:
    """Every row in which somebody has written comes out again: beside its rule, or else among the `kept`."""

    def __init__(self, packs: Sequence[Pack], use: ProvisionUse, earlier: Confirmations | None, say: Wording) -> None:
        self.say = say
        self.use = use
        self.rules: list[ExportedRow] = []
        self.supports: list[ExportedRow] = []
        self.kept: list[ExportedRow] = []
        self.carried = 0
        self.lapsed = 0
        work = _work_by_version(earlier.rows if earlier else ())
        for provision, cells in self._most_used_first(packs):
            rows = [_with_work(cells, worked) for worked in work.pop((provision.key, provision.fingerprint), [])]
            self.carried += len(rows)
            sheet = self.rules if provision.kind == "rule" else self.supports
            sheet += rows or [ExportedRow(cells)]
        if earlier:
            self._keep(list(chain.from_iterable(work.values())), earlier, packs)

    def _most_used_first(self, packs: Sequence[Pack]) -> list[tuple[Provision, dict[str, str]]]:
        """Among equals, first what is most used in other editions; then the packs' own order."""
        rows: dict[_Version, tuple[Provision, dict[str, str]]] = {}
        for pack in packs:
            wording = PackWording(pack, self.say)
            in_use: set[Provision] = set()
            for provision in wording.described:
                if provision.kind in ("rule", "classification"):
                    in_use.update([provision, *provision.rests_on])
            for provision, described in wording.described.items():
                if provision in in_use and (provision.key, provision.fingerprint) not in rows:
                    cells = self._cells(provision, described, wording.supports(provision))
                    rows[provision.key, provision.fingerprint] = provision, cells
        counts = self.use.counts
        in_any_edition: Counter[str] = Counter()
        for (_, provision_id), count in counts.items():
            in_any_edition[provision_id] += count
        return sorted(rows.values(), key=lambda row: (-counts.get(row[0].key, 0), -in_any_edition[row[0].id]))

    def _cells(self, provision: Provision, described: Described, supports: str) -> dict[str, str]:
        say, citation = self.say, described.citation
        cells = {
            "use": str(self.use.counts.get(provision.key, 0)),
            "document": with_edition(say.phrase(citation.document), provision.edition),
            "clause": say.phrase(citation.clause),
            "title": capitalised(described.title),
            "applies": described.applies,
            "asks": described.asks,
            "supports": supports,
            "basis": f"{capitalised(say.basis(citation))}. {described.note}".strip(),
            "pack": provision.pack,
            "id": provision.id,
        }
        cells = {key: text[:LONGEST_CELL] for key, text in cells.items()}
        return cells | {"fingerprint": sealed(provision.fingerprint, cells)}

    def _keep(self, rows: Sequence[WorkedRow], earlier: Confirmations, packs: Sequence[Pack]) -> None:
        """As they were, so that a mark that has lapsed is still told, and holds again if its rule returns."""
        provisions: list[Provision] = []
        for pack in packs:
            provisions += pack.info.provisions
        reasons = {}
        for lapse in earlier.lapses([pack.info.id for pack in packs], provisions):
            reasons[lapse.mark] = self.say(f"lapse.{lapse.reason}")
        exported = {provision.key for provision in provisions}
        for worked in rows:
            if worked.mark in reasons:
                why = reasons[worked.mark]
                self.lapsed += 1
            elif worked.problems:
                why = worked.problems[0].describe(self.say.lang).removeprefix(f"{worked.problems[0].place}: ")
            elif worked.fingerprint and worked.key not in exported:
                why = self.say("kept.not-exported")
            else:
                why = self.say("kept.changed")
            self.kept.append(ExportedRow({**worked.cells, "why": why}, worked.added_cells, worked.struck))


def _work_by_version(rows: Sequence[WorkedRow]) -> dict[_Version, list[WorkedRow]]:
    work: dict[_Version, list[WorkedRow]] = defaultdict(list)
    for worked in rows:
        on_this_version = work[worked.key, worked.fingerprint]
        if not any(_is_same_work(worked, other) for other in on_this_version):
            on_this_version.append(worked)
    return work


def _with_work(cells: Mapping[str, str], worked: WorkedRow) -> ExportedRow:
    return ExportedRow({**cells, **{key: worked.cells[key] for key in TO_FILL}}, worked.added_cells, worked.struck)


def _is_same_work(first: WorkedRow, second: WorkedRow) -> bool:
    """As when the folder has the workbook under both its names."""
    return (first.cells, first.added_cells, first.struck) == (second.cells, second.added_cells, second.struck)
