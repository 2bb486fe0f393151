"""The audit's rules and tolerances, from audit.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.place import digest_of
from firecheck.models.results.review import AUDIT, Citation, PackInfo, RuleInfo
from firecheck.models.shipped import PACKAGE, shipped_text
from firecheck.models.units import parse_quantity


@dataclass(frozen=True)
class AuditRules:
    info: PackInfo
    rules: Mapping[str, RuleInfo]
    share: float
    bore_share: float
    least: Mapping[str, float]

    def tolerance(self, value: float, kind: str) -> float:
        return max((self.bore_share if kind == "bore" else self.share) * abs(value), self.least[kind])


def _phrase(words: Any, **values: str) -> Phrase:
    return Phrase(words["en"].format_map(values), words["es"].format_map(values))


@cache
def audit_rules() -> AuditRules:
    data = shipped_text("rules/audit.yaml")
    title, note = _phrase(data["title"]), _phrase(data["note"], share=data["share"], **data["least"])
    citation = Citation(AUDIT, title, None, "unverified", "unverified")
    rules = {
        name: RuleInfo(
            f"{AUDIT}.{name}",
            AUDIT,
            _phrase(rule["title"]),
            citation,
            rule["level"],
            rule["for"],
            None,
            _phrase(rule["note"]) if "note" in rule else None,
            _phrase(rule["fix"]),
            critical=rule["level"] == "requirement",
        )
        for name, rule in data["rules"].items()
    }
    digest = digest_of("audit.yaml", (PACKAGE / "rules/audit.yaml").read_bytes())
    return AuditRules(
        PackInfo(AUDIT, title, note, digests=(digest,)),
        rules,
        parse_quantity(data["share"], "number"),
        parse_quantity(data["bore_share"], "number"),
        least={kind: parse_quantity(text, kind) for kind, text in data["least"].items()},
    )
