"""Works out what to ask of a project: each key once, those that decide most first, under the paper that answers it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from firecheck.models.project.keys import answers_to, keys_of_a_row
from firecheck.models.project.papers import SourcePaper, paper_for
from firecheck.models.results.foreseen import Answer, Foreseen, key_of
from firecheck.models.results.review import Finding, RuleInfo
from firecheck.models.results.solution import Need
from firecheck.reports.wording.wording import Wording

_MOST_FORESEEN = 12
"""Of one rule's findings. Past this many, one stands for all that lack the same keys."""


@dataclass(frozen=True)
class Wanted:
    """One key to add, wherever it is lacking."""

    need: Need
    elements: list[str]
    rules: list[RuleInfo]
    after: tuple[Need, ...] = ()
    """The key, if any, whose answer tells whether this one is needed at all. It is asked earlier."""
    only_for: tuple[Answer, ...] = ()
    """The answers to that key after which this one is needed."""
    columns: tuple[str, ...] = ()
    """For a whole list, the keys that its rows need."""


@dataclass(frozen=True)
class Request:
    """The keys that one paper answers, those that decide most first."""

    paper: SourcePaper
    wanted: list[Wanted]


@dataclass
class _Asked:
    """What the rules that wait for one key say of it together."""

    only_if: dict[Need, frozenset[Answer]]
    elements: dict[str, None] = field(default_factory=dict)
    rules: dict[tuple[str, str], RuleInfo] = field(default_factory=dict)
    is_ahead: bool = True

    def add(self, rule: RuleInfo, foreseen: Foreseen) -> None:
        """An answer spares the key only if it does so for every rule."""
        self.rules[rule.pack, rule.id] = rule
        self.is_ahead &= foreseen.is_ahead
        if foreseen.need.element is not None:
            self.elements[foreseen.need.element] = None
        shared = self.only_if.keys() & foreseen.only_if.keys()
        self.only_if = {gate: self.only_if[gate] | foreseen.only_if[gate] for gate in shared}


def wanted_for(undecided: Iterable[Sequence[Finding]]) -> list[Wanted]:
    """From each rule's findings that lack data. Advice cannot change the result, so it asks for nothing."""
    asked: dict[Need, _Asked] = {}
    for findings in undecided:
        rule = findings[0].rule
        if rule.level != "requirement":
            continue
        for foreseen in _foreseen_in(findings):
            asked.setdefault(key_of(foreseen.need), _Asked(dict(foreseen.only_if))).add(rule, foreseen)
    columns = _take_out_columns(asked)
    wanted: list[Wanted] = []
    for key in sorted(asked, key=lambda key: _most_decisive_first(asked[key])):
        after, only_for = _narrowest_condition(asked[key], [earlier.need for earlier in wanted])
        if asked[key].is_ahead and after and _is_unlikely(after[0], only_for):
            continue
        rules = list(asked[key].rules.values())
        wanted.append(Wanted(key, list(asked[key].elements), rules, after, only_for, columns.get(key, ())))
    return sorted(wanted, key=lambda key: bool(key.after))


def _foreseen_in(findings: Sequence[Finding]) -> Iterator[Foreseen]:
    if len(findings) <= _MOST_FORESEEN:
        for finding in findings:
            yield from finding.foreseen
        return
    alike: dict[frozenset[Need], list[Finding]] = defaultdict(list)
    for finding in findings:
        shared_needs = (key_of(need) if need.element == finding.subject else need for need in finding.needs)
        alike[frozenset(shared_needs)].append(finding)
    for first, *others in alike.values():
        for foreseen in first.foreseen:
            if not others or foreseen.need.element != first.subject:
                yield foreseen
            elif not foreseen.is_ahead:
                for finding in (first, *others):
                    yield foreseen._replace(need=foreseen.need._replace(element=finding.subject))
            else:  # which of the others lack it is not known yet
                yield foreseen._replace(need=key_of(foreseen.need))


def _take_out_columns(asked: dict[Need, _Asked]) -> dict[Need, tuple[str, ...]]:
    """The keys of a list that is itself wanted are asked with it."""
    columns = {}
    for whole_list in [key for key in asked if key.key is None and key.reason == "absent"]:
        within = [key for key in asked if key.section == whole_list.section and key.key and key.reason == "absent"]
        within.sort(key=lambda key: _most_decisive_first(asked[key]))
        names = (*keys_of_a_row(whole_list.section), *(str(key.key) for key in within))
        columns[whole_list] = tuple(dict.fromkeys(names))
        for key in within:
            del asked[key]
    return columns


def _most_decisive_first(asked: _Asked) -> tuple[int, int, int]:
    critical = sum(rule.critical for rule in asked.rules.values())
    return -len(asked.rules), len(asked.only_if), -critical


def _narrowest_condition(asked: _Asked, earlier: Sequence[Need]) -> tuple[tuple[Need, ...], tuple[Answer, ...]]:
    """Only an earlier key can spare a later one, so that no two wait for each other."""
    narrowest: tuple[tuple[Need, ...], tuple[Answer, ...]] = ((), ())
    least_share = 1.0
    for gate in earlier:
        if gate in asked.only_if:
            answers = answers_to(gate.section, gate.key or "")
            share = len(asked.only_if[gate]) / len(answers)
            if share < least_share:
                least_share = share
                narrowest = (gate,), tuple(answer for answer in answers if answer in asked.only_if[gate])
    return narrowest


def _is_unlikely(gate: Need, answers: Sequence[Answer]) -> bool:
    """What few answers lead to, such as the keys of a dry system, waits until one of them is given."""
    return 2 * len(answers) < len(answers_to(gate.section, gate.key or ""))


def by_paper(keys: Iterable[Wanted]) -> list[Request]:
    """In the order of each paper's first key."""
    keys_by_paper: dict[SourcePaper, list[Wanted]] = defaultdict(list)
    for wanted in keys:
        keys_by_paper[paper_for(wanted.need.section, wanted.need.key)].append(wanted)
    return [Request(paper, wanted) for paper, wanted in keys_by_paper.items()]


def when_needed(wanted: Wanted, say: Wording) -> str:
    """Such as "only if building.seismic is yes", or nothing for a key that is needed in any case."""
    if not wanted.after:
        return ""
    gate = wanted.after[0]
    others = [answer for answer in answers_to(gate.section, gate.key or "") if answer not in wanted.only_for]
    name, answers = ("unless", others) if len(others) < len(wanted.only_for) else ("only-if", list(wanted.only_for))
    words = say("asking.or").join(say.choice(answer) for answer in answers)
    return say(f"asking.{name}", key=say.key(gate), answers=words)
