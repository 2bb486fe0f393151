"""The fields that ask for what a result lacks, made from the project's schema."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from firecheck.models.phrase import Language
from firecheck.models.project.keys import in_spanish
from firecheck.models.project.project import SINGLE
from firecheck.models.results.solution import Need
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.answers import is_countable
from firecheck.writers.schema import Json, schema_of

ONE_BY_ONE = 12
"""With more elements than this, one field answers for all that lack the key."""
_NETWORK = ("nodes", "pipes", "supplies", "scenarios", "zones", "doors")


class Question(NamedTuple):
    name: str
    label: str
    unit: str = ""
    options: tuple[tuple[str, str], ...] = ()
    type: str = "text"
    hint: str = ""


@cache
def _schema(lang: Language) -> Json:
    return dict(schema_of("project", Wording(lang))["properties"])


def _entry(section: str, key: str | None, say: Wording) -> Json | None:
    found = _schema(say.lang).get(section)
    if found is None or key is None:
        return found
    own = found["anyOf"][0]
    return dict(own.get("items", own)["properties"]).get(key)


def question(need: Need, say: Wording) -> Question | None:
    """None for what a form cannot ask, such as a network."""
    entry, name = _entry(need.section, need.key, say), str(need)
    if entry is None or need.reason not in ("absent", "short-curve") or (need.key is None and need.section in _NETWORK):
        return None
    label = entry["description"]
    if need.key and need.section not in SINGLE:
        label = (
            f"{say(f'one.{need.section}')} {need.element}: {label}"
            if need.element
            else f"{label} ({say('web.all-lacking')})"
        )
    if "anyOf" in entry:
        counted = is_countable(need.section)
        return (
            Question(name, label, type="number", hint=say("web.how-many"))
            if counted
            else Question(name, label, options=(("0", say("web.none")),))
        )
    if entry.get("type") == "boolean":
        return Question(name, label, options=(("true", say("yes")), ("false", say("no"))))
    options = tuple((each, in_spanish(each) if say.lang == "es" else each) for each in entry.get("enum", ()))
    kind = entry.get("x-kind", "number")
    pairs = (
        f"{say('form.pairs')}: {say.unit('flow')}; {say.unit('pressure')}" if need.key == "curve" else say("form.pairs")
    )
    hint = pairs if entry.get("type") == "array" else say("web.size") if kind == "size" else ""
    return Question(
        name,
        label,
        "" if kind == "size" else say.unit(kind),
        options,
        "date" if entry.get("format") == "date" else "text",
        hint,
    )


def questions(needs: Iterable[Need], say: Wording) -> Iterator[Question]:
    grouped: dict[Need, dict[Need, None]] = {}
    for need in needs:
        grouped.setdefault(need._replace(element=None, place=None), {})[need._replace(place=None)] = None
    for whole, each in grouped.items():
        # One value for all would be wrong for what differs from each element to the next.
        asked = (
            list(each)[: 5 * ONE_BY_ONE]
            if whole.section == "floors"
            else list(each)
            if len(each) <= ONE_BY_ONE
            else [whole] * (whole.section != "nodes")
        )
        yield from filter(None, (question(need, say) for need in asked))
