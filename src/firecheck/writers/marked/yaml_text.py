"""Adds the wanted keys and the checklists, all blank, to the text of a YAML project, each with a comment."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from firecheck.models.project.project import ID_KEYS, SECTIONS, Project
from firecheck.models.project.repeats import COPY_SUFFIX
from firecheck.models.records.record import keys_of
from firecheck.readers.tables.layouts import FORMS
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.yaml_text import YamlNode, root_node
from firecheck.writers.marked import questions
from firecheck.writers.marked.questions import WantedValue
from firecheck.writers.yaml import one_line

COMMENT_OPENING = "#? "
"""How each of our comments starts, so that marking the copy again can take them out."""
_OUR_COMMENT = re.compile(r"^ *#\? .*\n", re.MULTILINE)
_DOCUMENT_END = re.compile(r"^\.\.\. *\n", re.MULTILINE)
_WIDTH = 116


def can_be_marked(text: str) -> bool:
    """Whether its sections each start a line, so that more can follow them."""
    root = root_node(text)
    first_key = root.children[0].start
    return not root.flow and (first_key == 0 or text[first_key - 1] == "\n")


def marked_yaml(text: str, project: Project, outline: Outline, say: Wording) -> str:
    text = _OUR_COMMENT.sub("", text.rstrip("\n") + "\n")
    marked = _MarkedText(_DOCUMENT_END.sub("", text), project, say)
    for question in questions.questions_of(outline):
        marked.ask(question)
    for party, rules in questions.points_to_list(outline, project).items():
        for rule in rules:
            point = f"rule: {one_line(rule.id)}, text: {one_line(questions.point_text(rule, say))}"
            marked.add_row("checklist", f"{{party: {party}, confirmed: , {point}}}")
    for party in questions.parties_to_sign(outline, project):
        marked.add_row("signatures", f"{{party: {party}, by: , date: , reference: }}")
    if outline.checklists.keys() - {"authority"}:
        marked.comment_on("checklist", say("marked.tick"))
        marked.comment_on("signatures", say("marked.sign"))
    return marked.finished()


class _MarkedText:
    """Changes are gathered by where they go in the user's text, and made together at the end."""

    def __init__(self, text: str, project: Project, say: Wording) -> None:
        self.text = text
        self.project = project
        self.say = say
        self.root = root_node(text)
        self.sections = self.root.entries("project", keys_of(Project))
        self._insertions: list[tuple[int, str]] = []
        self._new_comments: dict[str, str] = {}
        self._new_lines: dict[str, list[str]] = {}
        """Of the sections that the text lacks."""
        self._new_rows: dict[tuple[str, str], list[str]] = {}
        """The blank keys of each element that had no row, by its section and id."""
        self._rows_added: dict[str, list[str]] = {}

    def ask(self, question: WantedValue) -> None:
        say, section, key = self.say, question.section, question.key
        parts = [questions.what(question, say)]
        blank_row = ""
        if question.wanted.elements:
            parts[0] += f": {say.some(question.wanted.elements)}"
        if section is None:
            parts.append(say("marked.no-cell"))
        elif key is None:
            parts.append(say("marked.yaml-list"))
            blank_row = "- {" + ", ".join(f"{column}: " for column in question.columns) + "}"
        else:
            parts = [f"{key}: {parts[0]}", questions.how_to_write(section, key, "", None, say)]
            parts.append(self._add_blanks(question, section, key))
        parts.append(say("marked.from", paper=questions.source_of(question.paper, say)))
        about = key if section == "project" else section or question.wanted.need.section
        self.comment_on(about or "", ". ".join(filter(None, parts)), blank_row)

    def comment_on(self, name: str, text: str, blank_row: str = "") -> None:
        """Above a key of the project, which is added if it is not there."""
        lines = textwrap.wrap(text, _WIDTH, initial_indent=COMMENT_OPENING, subsequent_indent=f"{COMMENT_OPENING}    ")
        if blank_row:
            lines.append(f"{COMMENT_OPENING}  {blank_row}")
        comment = "".join(f"{line}\n" for line in lines)
        if name in self.sections:
            self._insertions.append((self._line_start(self.sections[name][0].start), comment))
        else:
            self._new_comments[name] = self._new_comments.get(name, "") + comment
            if name in keys_of(Project) and getattr(self.project, name) in (None, ()):
                self._new_lines.setdefault(name, [])

    def add_row(self, section: str, row: str) -> None:
        self._rows_added.setdefault(section, []).append(row)

    def _add_blanks(self, question: WantedValue, section: str, key: str) -> str:
        """Gives a remark, where that is not enough."""
        if section == "project":
            return ""
        node = self.sections[section][1] if section in self.sections else None
        if node and node.text:  # the name of a table, or an alias
            return self.say("marked.in-file", file=node.text)
        if section in FORMS:
            if node and (node.children or node.flow):
                self._add_key(node, section, key)
            else:
                self._add_line(section, f"  {key}:")
            return ""
        elements = question.wanted.elements
        untyped = dict.fromkeys(elements)
        for row in node.children if node else ():
            id_entry = row.entries(section, keys_of(SECTIONS[section])).get(ID_KEYS.get(section, ""))
            if not elements or (id_entry and id_entry[1].text in untyped):
                untyped.pop(id_entry[1].text if id_entry else "", None)
                self._add_key(row, section, key)
        typed = set(elements) - untyped.keys()
        untyped = {element: None for element in untyped if COPY_SUFFIX.sub("", element) not in typed}
        if questions.is_drawn(self.project, question) and (symbols := self._symbols(question, section)):
            for symbol in symbols:
                self._add_key(symbol, section, key)
            return self.say("marked.in-drawings", section=section)
        added = questions.rows_to_add(self.project, section, list(untyped))
        for element in added:
            self._new_rows.setdefault((section, element), []).append(key)
        if elements and len(added) == len(untyped):
            return ""
        if questions.is_drawn(self.project, question):
            return self.say("marked.drawn")
        return self.say("marked.elsewhere") if elements else ""

    def _symbols(self, question: WantedValue, section: str) -> list[YamlNode]:
        """The classes of drawn sprinklers or hoses, each of which takes any of their keys."""
        if not questions.is_of_a_symbol(question) or "drawings" not in self.sections:
            return []
        symbols = []
        for drawing in self.sections["drawings"][1].children:
            if listed := drawing.entries("drawings", {section: section}).get(section):
                symbols += listed[1].children
        return symbols

    def _add_key(self, mapping: YamlNode, section: str, key: str) -> None:
        if key in mapping.entries(section, keys_of(SECTIONS[section])):
            return
        if mapping.flow and mapping.children:
            last = mapping.children[-1]
            self._insertions.append((last.end, f"{' ' if last.start == last.end else ''}, {key}: "))
        elif mapping.flow:
            is_first = all(at != mapping.end - 1 for at, _ in self._insertions)
            self._insertions.append((mapping.end - 1, f"{key}: " if is_first else f", {key}: "))
        elif mapping.children:
            indent = mapping.children[0].start - self._line_start(mapping.children[0].start)
            self._insertions.append((self._line_end(mapping.end), f"\n{' ' * indent}{key}:"))

    def _add_line(self, section: str, line: str) -> None:
        """Under a section that is not there, or has nothing."""
        if section in self.sections:
            self._insertions.append((self._line_end(self.sections[section][0].end), f"\n{line}"))
        else:
            self._new_lines.setdefault(section, []).append(line)

    def _line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def _line_end(self, at: int) -> int:
        """A folded text ends past its last line end."""
        return at - 1 if self.text[at - 1] == "\n" else self.text.index("\n", at)

    def _append_rows(self, section: str, rows: Sequence[str]) -> None:
        node = self.sections[section][1] if section in self.sections else None
        if node and node.flow:
            at = node.children[-1].end if node.children else node.end - 1
            self._insertions.append((at, ("," if node.children else "") + ",".join(f"\n  {row}" for row in rows)))
        elif node and node.children:
            indent = self.text[self._line_start(node.start) : node.start]
            self._insertions.append((self._line_end(node.end), "".join(f"\n{indent}- {row}" for row in rows)))
        elif not (node and node.text):
            for row in rows:
                self._add_line(section, f"  - {row}")

    def finished(self) -> str:
        for (section, element), keys in self._new_rows.items():
            name = element if section == "floors" else one_line(element)
            self.add_row(section, f"{{{ID_KEYS[section]}: {name}{''.join(f', {key}: ' for key in keys)}}}")
        for section, rows in self._rows_added.items():
            self._append_rows(section, rows)
        pieces = []
        done = 0
        for at, addition in sorted(self._insertions, key=lambda insertion: insertion[0]):
            pieces += [self.text[done:at], addition]
            done = at
        return "".join([*pieces, self.text[done:], *self._new_sections()])

    def _new_sections(self) -> Iterator[str]:
        for name in {**self._new_comments, **self._new_lines}:
            yield "\n" + self._new_comments.get(name, "")
            if name in self._new_lines:
                yield "".join(f"{line}\n" for line in (f"{name}:", *self._new_lines[name]))
