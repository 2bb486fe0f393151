"""Turns the ticked items of each party's checklist into declarations, under that party's signature."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.problems import Invalid, Problem, closest
from firecheck.models.project.project import ChecklistItem, PartySignature, Project
from firecheck.models.results.review import Declared, Finding, RuleInfo
from firecheck.models.stages import SIGNING_PARTIES, Party


class _Signed(NamedTuple):
    """A signature that lacks nothing."""

    by: str
    date: datetime.date
    reference: str


@dataclass
class Checklists:
    """What a project's `checklist` and `signatures` come to."""

    declared: list[Declared] = field(default_factory=list)
    denied: set[tuple[str, str]] = field(default_factory=set)
    """Each rule and subject answered "no". That needs no signature, and stands over any tick or declaration."""
    notes: list[Problem] = field(default_factory=list)


def read_checklists(project: Project, findings: Sequence[Finding]) -> Checklists:
    """A row with no answer, and a signature with nothing filled in, are ready to sign and say nothing."""
    checklists = Checklists()
    signatures = _signatures_by_party(project.signatures, checklists.notes)
    answered = [point for point in project.checklist if point.confirmed is not None]
    rules = {finding.rule.id: finding.rule for finding in findings} if answered else {}
    unsigned: dict[Party, list[ChecklistItem]] = defaultdict(list)
    for point in answered:
        if point.rule not in rules:
            fault = Invalid("checklist-no-rule", suggestion=closest(point.rule, rules))
            checklists.notes.append(_note_on(point, "rule", fault))
        elif not point.confirmed:
            _deny(point, findings, checklists)
        elif party_fault := _party_fault(point, rules[point.rule]):
            checklists.notes.append(_note_on(point, "party", party_fault))
        elif point.party in signatures:
            checklists.declared.append(_declared(point, signatures[point.party]))
        else:
            unsigned[point.party].append(point)
    for party, points in unsigned.items():
        fault = Invalid("checklist-unsigned", count=len(points))
        checklists.notes.append(fault.at(points[0].place("confirmed"), f"checklist[{party}]"))
    return checklists


def _deny(point: ChecklistItem, findings: Sequence[Finding], checklists: Checklists) -> None:
    """A "no" on an element that is not there may be misspelt, so it holds for them all."""
    of_its_rule = [finding for finding in findings if finding.rule.id == point.rule]
    of_its_subject = [finding for finding in of_its_rule if finding.subject == point.subject] or of_its_rule
    open_subjects = [finding.subject for finding in of_its_subject if finding.verdict == "review"]
    checklists.denied.update((point.rule, subject) for subject in open_subjects)
    fault = Invalid("checklist-denied" if open_subjects else "checklist-denied-not-open")
    checklists.notes.append(_note_on(point, "confirmed", fault))


def _note_on(point: ChecklistItem, key: str, fault: Invalid) -> Problem:
    return fault.at(point.place(key), f"checklist[{point.rule}]")


def _party_fault(point: ChecklistItem, rule: RuleInfo) -> Invalid | None:
    """The pack says who answers for a rule. The project is the submitter's file, and cannot speak for the authority."""
    if point.party != rule.party or rule.party not in SIGNING_PARTIES:
        return Invalid(f"checklist-for-{rule.party}")
    return None


def _signatures_by_party(signatures: Sequence[PartySignature], notes: list[Problem]) -> dict[Party, _Signed]:
    """The complete ones. Of two for one party, the later date counts, and then the lower row."""
    by_party: dict[Party, _Signed] = {}
    for signature in signatures:
        lacking = [key for key in _Signed._fields if getattr(signature, key) is None]
        if len(lacking) == len(_Signed._fields):
            continue
        name = f"signatures[{signature.party}]"
        if signature.party not in SIGNING_PARTIES:
            notes.append(Invalid("signature-of-authority").at(signature.place(), name))
        elif signature.by and signature.date and signature.reference:
            signed = _Signed(signature.by, signature.date, signature.reference)
            if signed.date > datetime.date.today() + datetime.timedelta(days=1):  # it may be tomorrow elsewhere
                notes.append(Invalid("signature-in-future", date=signed.date).at(signature.place("date"), name))
            if other := by_party.get(signature.party):
                signed = signed if signed.date >= other.date else other
                notes.append(Invalid("signature-twice", by=signed.by, date=signed.date).at(signature.place(), name))
            by_party[signature.party] = signed
        else:
            notes.append(Invalid(f"signature-lacks-{lacking[0]}").at(signature.place(), name))
    return by_party


def _declared(point: ChecklistItem, signature: _Signed) -> Declared:
    return Declared(
        rule=point.rule,
        subject=point.subject,
        by=signature.by,
        date=signature.date,
        reference=signature.reference,
        note=point.note,
        place=point.place(),
    )
