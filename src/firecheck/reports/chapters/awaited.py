"""What a review waits for, in the words of a body or a letter: data by document, and each party's checklist."""

from collections import defaultdict
from collections.abc import Sequence

from firecheck.models.phrase import capitalised
from firecheck.models.project.keys import answers_to, meaning
from firecheck.models.results.review import Finding
from firecheck.models.results.solution import Need
from firecheck.reports.chapters.asking import Request, Wanted
from firecheck.reports.chapters.outline import Group
from firecheck.reports.document import Bullets, Line, Text, line, soft, strong
from firecheck.reports.wording.wording import Wording

_ELEMENTS_NAMED = 6


def paper_title(request: Request, say: Wording) -> str:
    return f"{say.phrase(request.paper.title)} ({say.choice(request.paper.party)})"


def data_in_words(request: Request, say: Wording) -> list[Line]:
    """A sentence for each set of elements, with all that they lack. What is asked ahead comes last, and says so."""
    data_by_owner: dict[tuple[bool, str], list[str]] = defaultdict(list)
    for wanted in sorted(request.wanted, key=lambda wanted: bool(wanted.after)):
        data_by_owner[bool(wanted.after), _owner(wanted, say)].append(_datum(wanted, say))
    sentences = []
    for (is_ahead, owner), data in data_by_owner.items():
        opening = ", ".join(filter(None, (owner, say("body.asked-ahead") if is_ahead else "")))
        listed = f"{'; '.join(data)}. "
        sentences.append(line([soft(f"{_capital(opening)}: "), listed] if opening else _capital(listed)))
    return sentences


def _capital(words: str) -> str:
    return capitalised(words)


def _owner(wanted: Wanted, say: Wording) -> str:
    """Whose key it is. A whole list is nobody's."""
    need = wanted.need
    if not wanted.elements and (need.key is None or need.reason != "absent"):
        return ""
    one = f"one.{need.section}"
    kind = say(one) if say.has(one) else say.sheet(need.section)
    return f"{kind} {say.some(sorted(wanted.elements), _ELEMENTS_NAMED)}".strip()


def _datum(wanted: Wanted, say: Wording) -> str:
    words = _meaning(wanted.need, say)
    if not wanted.columns:
        return words
    columns = [_meaning(Need(wanted.need.section, key), say) for key in wanted.columns]
    return say("body.with-columns", list=words, columns=", ".join(columns))


def _meaning(need: Need, say: Wording) -> str:
    """What a key holds, without the advice on writing it that may follow. A yes or no opens with "whether"."""
    key_meaning = meaning(need.section, need.key) if need.reason == "absent" else None
    if key_meaning is None:
        return say.need(need)
    words = _in_lower_case(say.phrase(key_meaning.words).partition(";")[0])
    return say("body.question", words=words) if True in answers_to(need.section, need.key or "") else words


def _in_lower_case(words: str) -> str:
    """Its first letter, unless that is part of a symbol or an acronym."""
    is_word = words[1:2].islower() or words.startswith("A ")
    return words[0].lower() + words[1:] if is_word else words


def checklist(groups: Sequence[Group], say: Wording, *, with_notes: bool = True) -> Bullets:
    """Every point, beside a box that is not ticked."""
    entries: list[Text] = []
    for group in groups:
        rule = group.rule
        title = f"{say.phrase(rule.title)}{elements_of(group.findings, say)}. "
        clause = soft(say.brief(rule.citation))
        if with_notes and rule.note:
            entries.append((strong(title), f"{say.phrase(rule.note)} ", clause))
        else:
            entries.append((title, clause))
    return Bullets(entries, boxes=True, small=True)


def elements_of(findings: Sequence[Finding], say: Wording) -> str:
    """In brackets, to follow a title or a figure. Nothing for the whole building."""
    subjects = list(dict.fromkeys(finding.subject for finding in findings if finding.subject != "building"))
    return f" ({say.some(subjects, _ELEMENTS_NAMED)})" if subjects else ""
