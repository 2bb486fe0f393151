"""Names the keys and choices of a project as its reader knows them: by sheet and column, or by key in English YAML."""

from collections.abc import Iterable, Mapping

from firecheck.models.names import SpanishNames, is_section, spanish_answer, spanish_column, steps_of
from firecheck.models.project.keys import meaning, options_of
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Default, Need
from firecheck.readers.spelling.names import section_title
from firecheck.reports.wording.limits import LimitWording

_NEVER_EMPTY = ("date", "nodes", "pipes", "supplies", "scenarios")


class KeyWording(LimitWording, SpanishNames):
    """The part of a Wording that names what a project states or lacks."""

    _titles: Mapping[str, str] = {}
    _is_in_tables = False

    def spell_as(self, project: Project) -> None:
        """From now on, sheets and columns have the names that this project gives them."""
        self._titles = project.origin.titles
        self._is_in_tables = bool(self._titles) and not project.place().is_among_keys

    def forget_spelling(self) -> None:
        self._titles = {}
        self._is_in_tables = False

    def _is_sheet(self, section: str) -> bool:
        return self._is_in_tables or section in self._titles

    def names_keys(self, section: str) -> bool:
        """Whether a section goes by its keys as they are, and not by sheet and column."""
        return self.lang == "en" and not self._is_sheet(section)

    def sheet(self, section: str) -> str:
        if self.names_keys(section) or not is_section(section):
            return section
        return self._titles.get(section) or section_title(section, self.lang)

    def column(self, section: str, key: str) -> str:
        if typed := self._titles.get(f"{section}.{key}"):
            return typed
        return spanish_column(section, key) if self.lang == "es" else key

    def name(self, section: str, key: str | None = None, element: str | None = None) -> str:
        """A section, one of its keys, or a key of the project itself such as `date`."""
        return self.path(str(Need(section, key, element)))

    def path(self, path: str, within: str = "") -> str:
        """The name of something written as `pumps[P1].curve`. Other text stays as it is."""
        steps = steps_of(path)
        return path if not steps or self.names_keys(steps[0][0]) else super().path(path, within)

    def answer(self, answer: str) -> str:
        """What a calculation's column holds, as its `columns` may say it."""
        return spanish_answer(answer) if self.lang == "es" else answer

    def sources(self, against: str, section: str) -> str:
        """What refutes a key of that section: a path, or a difference of its own keys or of paths."""
        terms = against.split(" − ")
        return " − ".join(self.path(term, section if len(terms) > 1 else "") for term in terms)

    def is_key(self, path: str) -> bool:
        """Whether it is that of something that a project states."""
        names = [name for name, _ in steps_of(path)]
        return len(names) > 1 and is_section(names[0]) and (len(names) == 2 or names[1] == "submitted")

    def key(self, need: Need) -> str:
        if need.reason == "no-row":
            return str(need) if self.lang == "en" else self._table_keys(need)
        if need.key == "":  # from a saved result, which has it as one text
            return self.path(need.section)
        return self.name(need.section, need.key)

    def _table_keys(self, need: Need) -> str:
        """What a pack's table is entered with."""
        return self.phrase(need.words) or str(need.key)

    def hint(self, need: Need) -> str:
        """What a key holds, unless its name already says just that."""
        key_meaning = meaning(need.section, need.key) if need.reason == "absent" else None
        words = self.phrase(key_meaning.words) if key_meaning else ""
        if words and not self.key(need).endswith(words):
            return words
        return self("one-of") if self.options(need) else ""

    def options(self, need: Need) -> str:
        """The words that a key may be."""
        options = need.options
        if not options and need.reason == "absent":
            options = options_of(need.section, need.key or "")
        return ", ".join(map(self.choice, options))

    def need(self, need: Need) -> str:
        """What to add, without naming the element."""
        key = self.key(need)
        if need.reason == "absent":
            if need.key is not None or need.section in _NEVER_EMPTY:
                return key
            return self("need.sheet" if self._is_sheet(need.section) else "need.list", section=key)
        if need.reason == "no-row":
            return self("need.no-row", key=self._table_keys(need))
        name = f"need.not-drawn.{need.key}" if need.reason == "not-drawn" else f"need.{need.reason}"
        return self(name, key=key, section=self.sheet(need.section))

    def needs(self, needs: Iterable[Need]) -> str:
        grouped: dict[str, list[str]] = {}
        for need in needs:
            elements = grouped.setdefault(self.need(need), [])
            if need.element is not None:
                elements.append(self.element_name(need.element))
        return "; ".join(f"{what} ({self.some(names)})" if names else what for what, names in grouped.items())

    def default(self, default: Default) -> str:
        text = f"{self.name(default.section, default.key)} = {self._default_value(default)}"
        return f"{text}: {self.some(default.elements, 4)}" if default.elements else text

    def _default_value(self, default: Default) -> str:
        value = default.value
        if self.names_keys(default.section):
            return value
        if value in ("[]", "{}"):
            return self("default.none")
        if value in ("true", "false"):
            return self.value(value == "true")
        if value in options_of(default.section, default.key):
            return self.choice(value)
        return self.path(value) if self.is_key(value) else value
