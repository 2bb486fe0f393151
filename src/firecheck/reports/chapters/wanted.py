"""The keys that a project must add before its undecided rules can be judged."""

from collections import defaultdict
from collections.abc import Sequence

from firecheck.models.project.project import Project
from firecheck.reports.chapters.asking import Wanted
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
"""A terminal only names the keys past this many, and a screen folds them away."""
_PIPES_IN_A_TERMINAL = 20


def wanted_blocks(keys: Sequence[Wanted], say: Wording, medium: Medium) -> list[Block]:
    shown = LEADING_KEYS if medium in ("terminal", "screen") else len(keys)
    leading = keys[:shown]
    rest = keys[shown:]
    rest_title = say("wanted-rest", n=len(rest))
    blocks: list[Block]
    if medium == "terminal":
        blocks = [Bullets(_entry(wanted, say) for wanted in leading)]
        if rest:
            blocks += [Paragraph(rest_title), Bullets(_names_by_section(rest, say))]
    else:
        blocks = [Paragraph(soft(say("wanted-first"))), _table(leading, say)]
        if rest:
            blocks.append(Section(rest_title, [_table(rest, say)], "part", folded=True))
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
    return [Section(title, [Table(columns, rows, small=True)], "part", folded=len(pipes) > LEADING_KEYS)]


def _hint(wanted: Wanted, say: Wording) -> list[Span]:
    hint = say.hint(wanted.need)
    options = say.options(wanted.need)
    if options:
        return [soft(f"{hint}: ", below=True), code(options)]
    return [soft(hint, below=True)]


def _entry(wanted: Wanted, say: Wording) -> Text:
    elements = f" ({say.some(wanted.elements, 5)})" if wanted.elements else ""
    return f"{say.need(wanted.need)}{elements}: {say('unlocks', n=len(wanted.rules))}", *_hint(wanted, say)


def _names_by_section(keys: Sequence[Wanted], say: Wording) -> list[str]:
    """A line for each section, and one for all that is not simply an absent key."""
    names_by_section: dict[str, list[str]] = defaultdict(list)
    for wanted in keys:
        need = wanted.need
        if need.key and need.reason == "absent":
            names_by_section[need.section].append(need.key)
        else:
            names_by_section[""].append(say.need(need))
    lines: list[str] = []
    for section, names in names_by_section.items():
        lines.append(f"{section}: {', '.join(names)}" if section else "; ".join(names))
    return lines


def _table(keys: Sequence[Wanted], say: Wording) -> Table:
    columns = [
        TableColumn(say("needs"), share=5),
        TableColumn(say("subject"), share=2),
        TableColumn(say("section.undecided"), share=5),
    ]
    rows: list[list[Text]] = []
    for wanted in keys:
        key = (strong(say.need(wanted.need)), *_hint(wanted, say))
        titles = "; ".join(say.phrase(rule.title) for rule in wanted.rules[:3])
        rules = (strong(f"{len(wanted.rules)}: "), titles, "…" if len(wanted.rules) > 3 else "")
        rows.append([key, say.some(wanted.elements, 8), rules])
    return Table(columns, rows, small=True)
