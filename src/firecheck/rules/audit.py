"""The audit's rules and tolerances, from audit.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from firecheck.models.friction import Numbers
from firecheck.models.phrase import Phrase
from firecheck.models.place import digest_of
from firecheck.models.results.review import AUDIT, Citation, PackInfo, RuleInfo
from firecheck.models.shipped import PACKAGE, shipped_text
from firecheck.models.units import parse_quantity

_FILES = ("audit.yaml", "audit_of_rows.yaml")


class Slack(NamedTuple):
    """How far a figure may be from another: a fixed amount, plus a share of that other."""

    least: float
    share: float

    def of(self, value: Numbers) -> Numbers:
        return self.least + self.share * value


@dataclass(frozen=True)
class AuditRules:
    """The rules on the designer's own figures, and how far a figure may depart from the recomputed one."""

    info: PackInfo
    rules: Mapping[str, RuleInfo]
    share: float
    bore_share: float
    least: Mapping[str, float]
    plan_slack: Mapping[str, Slack]

    def tolerance(self, value: float, kind: str) -> float:
        share = self.bore_share if kind == "bore" else self.share
        return max(share * abs(value), self.least[kind])


def _phrase(words: Any, **values: str) -> Phrase:
    return Phrase(words["en"].format_map(values), words["es"].format_map(values))


def _rule_info(name: str, rule: Any, citation: Citation) -> RuleInfo:
    return RuleInfo(
        id=f"{AUDIT}.{name}",
        pack=AUDIT,
        title=_phrase(rule["title"]),
        citation=citation,
        level=rule["level"],
        subjects=rule["for"],
        comparison=None,
        note=_phrase(rule["note"]) if "note" in rule else None,
        fix=_phrase(rule["fix"]),
        critical=rule["level"] == "requirement",
    )


def _slack(entry: Any) -> Slack:
    return Slack(parse_quantity(entry["least"], entry["kind"]), parse_quantity(entry["share"], "number"))


@cache
def audit_rules() -> AuditRules:
    data = shipped_text("rules/audit.yaml")
    title = _phrase(data["title"])
    note = _phrase(data["note"], share=data["share"], **data["least"])
    citation = Citation(pack=AUDIT, document=title, clause=None, basis="unverified", clause_basis="unverified")
    digests = tuple(digest_of(name, (PACKAGE / "rules" / name).read_bytes()) for name in _FILES)
    rules = shipped_text("rules/audit_of_rows.yaml")["rules"] | data["rules"]
    return AuditRules(
        info=PackInfo(AUDIT, title, note, digests=digests),
        rules={name: _rule_info(name, rule, citation) for name, rule in rules.items()},
        share=parse_quantity(data["share"], "number"),
        bore_share=parse_quantity(data["bore_share"], "number"),
        least={kind: parse_quantity(text, kind) for kind, text in data["least"].items()},
        plan_slack={name: _slack(entry) for name, entry in data["against_plan"].items()},
    )
