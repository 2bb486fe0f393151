"""The keys that a project must add before its undecided rules can be judged."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from firecheck.models.project.project import Project
from firecheck.models.results.solution import Need
from firecheck.reports.chapters.asking import Request, Wanted, by_paper, when_needed
from firecheck.reports.chapters.awaited import paper_title
from firecheck.reports.document import (
    Block,
    Bullets,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    code,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording

LEADING_KEYS = 10
"""A terminal only names the keys past this many."""
_PIPES_UNFOLDED = 10
_PIPES_IN_A_TERMINAL = 20


def wanted_blocks(keys: Sequence[Wanted], say: Wording, medium: Medium) -> list[Block]:
    """By the document that answers them."""
    requests = by_paper(keys)
    if medium == "sheet":
        return [_sheet_table(requests, say)]
    blocks: list[Block] = []
    for request in requests:
        title = paper_title(request, say)
        if medium == "terminal":
            blocks += [Paragraph(f"{title}:"), Bullets(_entries(request.wanted, keys[:LEADING_KEYS], say))]
        else:
            table = Table(_columns(say), [_cells(wanted, say) for wanted in request.wanted], small=True)
            blocks.append(Section(title, [table], "part", folded=medium == "screen"))
    return blocks


def unsized_blocks(project: Project, say: Wording, medium: Medium) -> list[Block]:
    """Each drawn pipe that has no size, with where it is drawn. The longest come first."""
    pipes = sorted((pipe for pipe in project.pipes or () if pipe.is_unsized), key=lambda pipe: -pipe.length)
    if not pipes:
        return []
    title = say("unsized", n=len(pipes), length=say.quantity(sum(pipe.length for pipe in pipes), "length"))
    if medium == "terminal":
        entries = [f"{pipe.id} ({pipe.place()})" for pipe in pipes]
        return [Paragraph(f"{title}: {say.some(entries, _PIPES_IN_A_TERMINAL)}")]
    columns = [TableColumn(say("one.pipes"), share=2), TableColumn(say("unsized.place"), share=5)]
    columns.append(TableColumn(say("unsized.length"), share=2))
    rows: list[list[Text]] = [[pipe.id, str(pipe.place()), say.quantity(pipe.length, "length")] for pipe in pipes]
    return [Section(title, [Table(columns, rows, small=True)], "part", folded=len(pipes) > _PIPES_UNFOLDED)]


def _hint(wanted: Wanted, say: Wording) -> list[Span]:
    """What it holds, what its rows need, and what decides whether it is needed."""
    hint = say.hint(wanted.need)
    options = say.options(wanted.need)
    spans = [soft(f"{hint}: ", below=True), code(options)] if options else [soft(hint, below=True)]
    if wanted.columns:
        columns = ", ".join(say.key(Need(wanted.need.section, key)) for key in wanted.columns)
        spans.append(soft(say("body.columns", keys=columns), below=True))
    return [*spans, soft(when_needed(wanted, say), below=True)]


def _entries(keys: Sequence[Wanted], leading: Sequence[Wanted], say: Wording) -> Iterator[Text]:
    """The leading keys and the whole lists in full, and then the names of the rest."""
    names_by_proviso: dict[str, list[str]] = defaultdict(list)
    for wanted in keys:
        if wanted in leading or wanted.columns:
            elements = f" ({say.some(wanted.elements, 5)})" if wanted.elements else ""
            yield f"{say.need(wanted.need)}{elements}: {say('unlocks', n=len(wanted.rules))}", *_hint(wanted, say)
        else:
            names_by_proviso[when_needed(wanted, say)].append(say.need(wanted.need))
    for proviso, names in names_by_proviso.items():
        listed = "; ".join(names)
        yield f"{listed} ({proviso})" if proviso else listed


def _columns(say: Wording) -> list[TableColumn]:
    return [
        TableColumn(say("needs"), share=5),
        TableColumn(say("subject"), share=2),
        TableColumn(say("section.undecided"), share=5),
    ]


def _cells(wanted: Wanted, say: Wording) -> list[Text]:
    key = (strong(say.need(wanted.need)), *_hint(wanted, say))
    titles = say.some([say.phrase(rule.title) for rule in wanted.rules], 3, "; ")
    return [key, say.some(wanted.elements, 8), (strong(f"{len(wanted.rules)}: "), titles)]


def _sheet_table(requests: Sequence[Request], say: Wording) -> Table:
    """One table, so that it can be filtered by document or by party."""
    rows: list[list[Text]] = []
    for request in requests:
        paper = [say.phrase(request.paper.title), say.choice(request.paper.party)]
        rows += [[*paper, *_cells(wanted, say)] for wanted in request.wanted]
    return Table([say("body.document"), say("body.party"), *_columns(say)], rows)
