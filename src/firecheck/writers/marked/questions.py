"""What a review wants, as the keys and rows of a project, and the words that go with each."""

from dataclasses import dataclass

from firecheck.models import catalogue
from firecheck.models.project.equipment import Brace, Support
from firecheck.models.project.keys import meaning
from firecheck.models.project.papers import SourcePaper
from firecheck.models.project.project import ID_KEYS, SECTIONS, Project
from firecheck.models.records.fields import Measure
from firecheck.models.results.review import RuleInfo
from firecheck.models.stages import SIGNING_PARTIES, Party
from firecheck.readers.formats import names_a_file
from firecheck.readers.tables.layouts import FORMS, layout_of
from firecheck.reports.chapters.asking import Wanted, when_needed
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording
from firecheck.writers.table_words import TableWords
from firecheck.writers.yaml import Data

MOST_ADDED_ROWS = 40
"""For drawn elements. More than these are answered all at once, among the drawing's choices."""
_MOST_RULES_NAMED = 4
_OF_ONE_OUTLET = ("floor", "room", "riser")
_SAMPLE_CURVE = [[0, 120], [500, 100], [750, 70]]
_SAMPLE_OUTLINE = [[0, 0], [20, 0], [20, 12], [0, 12]]
_FIRST_COLUMNS = ("id", "node", "from", "to")


@dataclass(frozen=True)
class WantedValue:
    """One key, or with no key one whole list. With no section, no one cell answers it."""

    wanted: Wanted
    paper: SourcePaper
    section: str | None
    key: str | None

    @property
    def columns(self) -> list[str]:
        """Of a whole list."""
        layout = layout_of(self.section or "")
        naming = [key for key in _FIRST_COLUMNS if key in layout.required]
        keys = dict.fromkeys((*naming, *layout.required, *self.wanted.columns))
        return [key for key in keys if key in layout.fields]


def questions_of(outline: Outline) -> list[WantedValue]:
    questions = []
    for request in outline.requests:
        for wanted in request.wanted:
            questions.append(WantedValue(wanted, request.paper, *_section_and_key(wanted)))
    return questions


def _section_and_key(wanted: Wanted) -> tuple[str | None, str | None]:
    need = wanted.need
    if need.section not in SECTIONS:
        is_of_the_project = need.reason == "absent" and need.section in layout_of("project").fields
        return ("project", need.section) if is_of_the_project else (None, None)
    if need.key in layout_of(need.section).fields and need.reason != "no-row":
        return need.section, need.key
    is_whole_list = need.key is None and need.reason == "absent" and need.section not in FORMS
    return (need.section, None) if is_whole_list else (None, None)


def rows_to_add(project: Project, section: str, elements: list[str]) -> list[str]:
    """Those of these elements with no typed row that may be given one with just their id.

    A floor needs none, and a row adds to a drawn one or a standard support. A copy is answered in the typed row.
    """
    id_key = ID_KEYS.get(section, "")
    records = {str(getattr(record, id_key, None)): record for record in getattr(project, section) or ()}
    addable = []
    for element in elements:
        record = records.get(element)
        if record is None:
            if section == "floors" and element.lstrip("-").isdigit():
                addable.append(element)
        elif record.is_drawn or isinstance(record, Support) or names_a_file(record.place().file, "network"):
            addable.append(element)
    return addable if section == "floors" or len(addable) <= MOST_ADDED_ROWS else []


def naming_of(project: Project, section: str, element: str) -> Data:
    """The cells of a row that is added for an element. A table of supports must have their sizes and kinds."""
    naming: Data = {ID_KEYS[section]: int(element) if section == "floors" else element}
    for record in getattr(project, section) or ():
        if isinstance(record, Support) and record.id == element:
            if isinstance(record, Brace):
                naming["kind"] = record.kind
            naming["size"] = catalogue.size_name(record.size)
    return naming


def is_drawn(project: Project, question: WantedValue) -> bool:
    """Whether it is about elements that a drawing gives."""
    if question.section not in ID_KEYS:
        return False
    elements = set(question.wanted.elements)
    for record in getattr(project, question.section) or ():
        if record.is_drawn and (not elements or str(getattr(record, ID_KEYS[question.section])) in elements):
            return True
    return False


def is_of_a_symbol(question: WantedValue) -> bool:
    """Whether the choices for a drawing can answer it once for each class of sprinklers or hoses."""
    return question.section in ("sprinklers", "hoses") and question.key not in _OF_ONE_OUTLET


def points_to_list(outline: Outline, project: Project) -> dict[Party, list[RuleInfo]]:
    """Those that a party may sign for, and that its checklist does not have yet."""
    listed = {(point.party, point.rule) for point in project.checklist if point.subject is None}
    points: dict[Party, list[RuleInfo]] = {}
    for party, groups in outline.checklists.items():
        rules = {group.rule.id: group.rule for group in groups if (party, group.rule.id) not in listed}
        if party in SIGNING_PARTIES and rules:
            points[party] = list(rules.values())
    return points


def parties_to_sign(outline: Outline, project: Project) -> list[Party]:
    """Those with open points and no row among the signatures."""
    with_a_row = {signature.party for signature in project.signatures}
    return [party for party in outline.checklists if party in SIGNING_PARTIES and party not in with_a_row]


def point_text(rule: RuleInfo, say: Wording) -> str:
    """All that its party confirms."""
    title, note = say.phrase(rule.title).rstrip("."), say.phrase(rule.note)
    return f"{title}. {note}" if note and note.rstrip(".") != title else note or title


def what(question: WantedValue, say: Wording) -> str:
    need = question.wanted.need
    key_meaning = meaning(need.section, need.key) if need.reason == "absent" else None
    text = say.phrase(key_meaning.words) if key_meaning else say.need(need)
    condition = when_needed(question.wanted, say)
    return f"{text} ({condition})" if condition else text


def how_to_write(section: str, key: str, heading_unit: str, words: TableWords | None, say: Wording) -> str:
    """Its choices, its unit or its form. `words` are those of its table, and None in YAML."""
    field = layout_of(section).fields[key]
    if choices := (words or TableWords(None, say)).choices(field):
        return say("asking.or").join(choices) if len(choices) == 2 else say("marked.one-of", choices=", ".join(choices))
    if field.shape == "pairs":
        kinds = ("flow", "pressure") if key == "curve" else ("length",)
        points = _SAMPLE_CURVE if key == "curve" else _SAMPLE_OUTLINE
        form = say("marked.as", sample=words.cell(field, key, points) if words else points)
        return f"{form}, {say('marked.unit', unit=heading_unit or '; '.join(map(say.unit, kinds)))}"
    if not isinstance(field.reader, Measure) or field.shape != "value":
        return TableWords(None, say).form(field)
    if field.reader.kind == "size":
        return say("marked.size")
    unit = heading_unit or say.unit(field.reader.kind)
    return f"{say('marked.number')} {say('marked.unit', unit=unit)}" if unit else say("marked.number")


def source_of(paper: SourcePaper, say: Wording) -> str:
    return f"{say.phrase(paper.title)} ({say.choice(paper.party)})"


def waiting_rules(question: WantedValue, say: Wording) -> str:
    titles = list(dict.fromkeys(say.phrase(rule.title) for rule in question.wanted.rules))
    return say.some(titles, _MOST_RULES_NAMED, "; ")
