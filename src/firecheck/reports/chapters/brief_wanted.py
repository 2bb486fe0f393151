"""The missing data in a check's brief text, under the paper that answers them, in several lengths."""

from collections import defaultdict
from collections.abc import Sequence

from firecheck.reports.chapters.asking import Request, Wanted, when_needed
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import Bullets, Paragraph, Section
from firecheck.reports.wording.wording import Wording

_ELEMENTS_NAMED = 3


def wanted_part(outline: Outline, say: Wording) -> list[Section]:
    """From a line for each key, down to a count for each paper."""
    requests = outline.requests
    title = f"{say('section.missing')} ({len(outline.wanted)})"
    lengths = []
    for lines_of in (_a_line_for_each_key, _a_line_for_each_condition):
        papers = [Section(_heading(request, say), [Bullets(lines_of(request, say))], "card") for request in requests]
        lengths.append(Section(title, papers))
    for most in (8, 5, 3, 2, 1):
        lengths.append(Section(title, [Bullets(_first_keys(request, most, say) for request in requests)]))
    counts = [f"{say.phrase(request.paper.title)} ({len(request.wanted)})" for request in requests]
    return [*lengths, Section(title, [Paragraph("; ".join(counts))])]


def _heading(request: Request, say: Wording) -> str:
    return f"{say.phrase(request.paper.title)} ({say.choice(request.paper.party)}):"


def _a_line_for_each_key(request: Request, say: Wording) -> list[str]:
    lines = []
    for wanted in request.wanted:
        name = say.need(wanted.need)
        if wanted.elements:
            name += f" [{say.some(wanted.elements, _ELEMENTS_NAMED)}]"
        if when := when_needed(wanted, say):
            name += f", {when}"
        columns = ", ".join(say.column(wanted.need.section, key) for key in wanted.columns)
        lines.append(": ".join(filter(None, (name, say.hint(wanted.need), say.options(wanted.need) or columns))))
    return lines


def _a_line_for_each_condition(request: Request, say: Wording) -> list[str]:
    keys_by_condition: dict[str, list[Wanted]] = defaultdict(list)
    for wanted in request.wanted:
        keys_by_condition[when_needed(wanted, say)].append(wanted)
    return [": ".join(filter(None, (when, _by_sheet(keys, say)))) for when, keys in keys_by_condition.items()]


def _first_keys(request: Request, most: int, say: Wording) -> str:
    """What is needed only after some answer is counted, and not named."""
    named = [wanted for wanted in request.wanted[:most] if not wanted.after]
    paper = say.phrase(request.paper.title)
    rest = len(request.wanted) - len(named)
    if not named:
        return f"{paper} ({rest})"
    return f"{paper}: {_by_sheet(named, say)}" + (f" {say('more', n=rest)}" if rest else "")


def _by_sheet(keys: Sequence[Wanted], say: Wording) -> str:
    """Where keys go by sheet and column, each sheet is named once."""
    names_by_section: dict[str, list[str]] = defaultdict(list)
    for wanted in keys:
        need = wanted.need
        name = say.key(need) if need.reason == "absent" else say.need(need)
        earlier = names_by_section[need.section]
        earlier.append(name.removeprefix(f"{say.sheet(need.section)} › ") if earlier else name)
    return "; ".join("; ".join(names) for names in names_by_section.values())
