"""Names the values that a verdict rests on, and the places where they were read."""

import re

from firecheck.models.names import steps_of
from firecheck.models.phrase import capitalised
from firecheck.models.place import Place
from firecheck.models.project.keys import meaning, options_of
from firecheck.models.results.review import Citation, Input
from firecheck.reports.wording.keys import KeyWording
from firecheck.rules.in_words import ExpressionWording

_OWNER = re.compile(r"(?P<section>\w+)\[(?P<element>.*?)\]\.")
_SIDES = {"calculation": "plan-audit.in-calculation", "plan": "plan-audit.on-plan"}
"""The first step of an input that lays a calculation on the plan, and its words."""


class InputWording(KeyWording):
    """The part of a Wording that says inputs."""

    def input_name(self, given: Input) -> str:
        """In English, as a pack writes it, but for the columns of a workbook. In Spanish, in words."""
        if given.title is None and self.is_key(given.name):
            return self.path(given.name)
        if self.lang == "en":
            return given.name
        if given.title is None:
            return self._figure_name(given.name)
        title = given.title.es
        if owner := _OWNER.match(given.name):
            return f"{self.element(owner['section'], owner['element'])}: {title}"
        return capitalised(title)

    def element(self, section: str, id: str) -> str:
        """Such as `Pump P1`."""
        return self("one.building") if id == "building" else f"{self(f'one.{section}')} {id}"

    def _figure_name(self, name: str) -> str:
        """One that an audit compares: printed in a calculation, drawn on the plan, or recomputed."""
        steps = steps_of(name)
        if not steps:
            return name
        first, scenario = steps[0]
        key, element = steps[-1]
        if first in _SIDES:
            return self(_SIDES[first]) + (f": {self.element(key, element)}" if element is not None else "")
        if first == "fittings":
            return self.choice(key)
        title = self(f"column.{key}") if self.has(f"column.{key}") else self.column("submitted", key)
        if first != "scenarios":
            return title
        if len(steps) == 3:
            title = self.column("submitted", key) if steps[1][0] == "demand" else self(f"audit.operating.{key}")
        elements = [self.element(section, id) for section, id in steps if id is not None]
        return self("input.recomputed", figure=title, elements=", ".join(elements) or scenario)

    def input_title(self, given: Input) -> str:
        """What it means, where its name as a pack writes it does not say so."""
        title = self.phrase(given.title)
        if title and title != given.name:
            return title
        if given.name.startswith("count("):
            key_meaning = meaning(given.name[len("count(") : -1])
        else:
            section, _, key = re.sub(r"\[.*\]", "", given.name).rpartition(".")
            key_meaning = meaning(section.removeprefix("scenarios."), key) if section and not title else None
        if not key_meaning:
            return ""
        return self.phrase(key_meaning.words).partition(";")[0]

    def input_value(self, given: Input) -> str:
        label = self.phrase(given.label)
        if label:
            return label
        if given.value == "building":
            return self.element_name("building")
        section = re.split(r"[.\[]", given.name)[0]
        key = given.name.rpartition(".")[2]
        is_of_a_pack = given.title is not None and key == given.name
        if is_of_a_pack and isinstance(given.value, str) and self.lang == "es":
            return ExpressionWording(self.lang).choice(given.value)
        return self.choice(given.value) if options_of(section, key) else self.value(given.value)

    def source(self, given: Input) -> str:
        if isinstance(given.source, Citation):
            return self.citation(given.source)
        return str(given.source) if isinstance(given.source, Place) else self(f"source.{given.source}")
