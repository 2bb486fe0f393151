"""The fields that ask for what a result lacks, made from the project's schema."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from firecheck.models.phrase import Language
from firecheck.models.project.keys import in_spanish
from firecheck.models.project.project import SINGLE_SECTIONS
from firecheck.models.results.solution import Need
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.answers import is_countable
from firecheck.writers.schema import Json, schema_of

ONE_BY_ONE = 12
"""With more elements than this, one field answers for all that lack the key."""
_MOST_FLOORS = 5 * ONE_BY_ONE
_NETWORK = ("nodes", "pipes", "supplies", "scenarios", "zones", "doors")


class Question(NamedTuple):
    """One field of the form that asks for missing data."""

    name: str
    label: str
    unit: str = ""
    options: tuple[tuple[str, str], ...] = ()
    type: str = "text"
    hint: str = ""


@cache
def _schema(lang: Language) -> Json:
    return dict(schema_of("project", Wording(lang))["properties"])


def _schema_for(need: Need, say: Wording) -> Json | None:
    """That of the key, or with no key that of the whole section."""
    section = _schema(say.lang).get(need.section)
    if section is None or need.key is None:
        return section
    record_or_list = section["anyOf"][0]
    record = record_or_list.get("items", record_or_list)
    return dict(record["properties"]).get(need.key)


def question(need: Need, say: Wording) -> Question | None:
    """None for what a form cannot ask, such as a network."""
    schema = _schema_for(need, say)
    name = str(need)
    if schema is None or need.reason not in ("absent", "short-curve"):
        return None
    if need.key is None and need.section in _NETWORK:
        return None
    label = _label(need, schema["description"], say)
    if "anyOf" in schema:
        if is_countable(need.section):
            return Question(name, label, type="number", hint=say("web.how-many"))
        return Question(name, label, options=(("0", say("web.none")),))
    if schema.get("type") == "boolean":
        return Question(name, label, options=(("true", say("yes")), ("false", say("no"))))
    options = tuple((word, in_spanish(word) if say.lang == "es" else word) for word in schema.get("enum", ()))
    kind = schema.get("x-kind", "number")
    return Question(
        name=name,
        label=label,
        unit="" if kind == "size" else say.unit(kind),
        options=options,
        type="date" if schema.get("format") == "date" else "text",
        hint=_hint(need, schema, say),
    )


def _label(need: Need, description: str, say: Wording) -> str:
    if not need.key or need.section in SINGLE_SECTIONS:
        return description
    if need.element:
        return f"{say(f'one.{need.section}')} {need.element}: {description}"
    return f"{description} ({say('web.all-lacking')})"


def _hint(need: Need, schema: Json, say: Wording) -> str:
    if schema.get("type") == "array":
        if need.key == "curve":
            return f"{say('form.pairs')}: {say.unit('flow')}; {say.unit('pressure')}"
        return say("form.pairs")
    if schema.get("x-kind") == "size":
        return say("web.size")
    return ""


def questions(needs: Iterable[Need], say: Wording) -> Iterator[Question]:
    # The inner dict is a set that keeps its order.
    needs_by_key: dict[Need, dict[Need, None]] = {}
    for need in needs:
        for_all_elements = need._replace(element=None, place=None)
        for_one_element = need._replace(place=None)
        needs_by_key.setdefault(for_all_elements, {})[for_one_element] = None
    for for_all_elements, element_needs in needs_by_key.items():
        for need in _needs_to_ask(for_all_elements, list(element_needs)):
            if asked := question(need, say):
                yield asked


def _needs_to_ask(for_all_elements: Need, element_needs: list[Need]) -> list[Need]:
    """One value for all would be wrong for floors and nodes, which differ from each to the next."""
    if for_all_elements.section == "floors":
        return element_needs[:_MOST_FLOORS]
    if len(element_needs) <= ONE_BY_ONE:
        return element_needs
    if for_all_elements.section == "nodes":
        return []
    return [for_all_elements]
