"""Which rules find the same defect, from defects.yaml."""

from functools import cache

from firecheck.models.phrase import Phrase
from firecheck.models.shipped import shipped_text


@cache
def _titles_by_rule() -> dict[str, Phrase]:
    titles = {}
    for defect in shipped_text("rules/defects.yaml").values():
        for rule_id in defect["rules"]:
            titles[rule_id] = Phrase(**defect["title"])
    return titles


def shared_defect(rule_id: str) -> Phrase | None:
    """The title of the defect that this rule shares with others, if it does."""
    return _titles_by_rule().get(rule_id)
