"""What the searches found, and what the drawings corrected, in words."""

from collections import defaultdict
from collections.abc import Sequence

from firecheck.models.project.project import SINGLE_SECTIONS
from firecheck.models.results.solution import ESTIMATED_COVERAGE, Correction, Position, SearchResult, Solution
from firecheck.reports.chapters.figure_tables import Cell, table_of
from firecheck.reports.document import Block, Bullets, Medium, Paragraph, Section, Table, Text, code, soft, strong
from firecheck.reports.wording.wording import Wording

CORRECTIONS_SHOWN = {"terminal": 6, "screen": 25, "paper": 25, "sheet": None}
_FIGURES_IN_BRIEF = 5
"""Of each key."""


def chapter(solution: Solution, say: Wording) -> Section:
    """Those that could not be made for the same reason are one entry."""
    blocks: list[Block] = []
    not_made: dict[str, list[str]] = defaultdict(list)
    for search in solution.searches:
        if search.worst:
            blocks.append(_search_part(search, say))
        else:
            keys = dict.fromkeys(say.need(need) for need in search.needs)
            not_made["; ".join(keys)].append(_search_name(search, say))
    if blocks:
        blocks.append(Paragraph(soft(say("search.key"))))
    is_estimated = any(warning.code == ESTIMATED_COVERAGE for warning in solution.project.origin.warnings)
    if is_estimated and any(search.zone and search.worst for search in solution.searches):
        blocks.append(Paragraph(say("search.estimated")))
    entries: list[str] = []
    for needs, names in not_made.items():
        entries.append(f"{say.some(names, between='; ')}: {say('search.not-made', needs=needs)}")
    return Section(say("section.searches"), [*blocks, Bullets(entries)])


def _search_name(search: SearchResult, say: Wording) -> str:
    return search.zone or say.phrase(search.title) or search.id


def _search_part(search: SearchResult, say: Wording) -> Section:
    positions = _worst_positions(search, say)
    notes: list[Text] = [soft(f"{name}: {say.some(position.outlets, 40)}") for name, position in positions.items()]
    if search.pruned:
        notes.append(say("search.pruned"))
    if search.needs:
        notes.append(say("search.lower-bound", needs=say.needs(search.needs)))
    if search.submitted:
        positions[say("search.submitted", case=say.case(search.submitted.case))] = search.submitted
    return Section(_search_title(search, say), [_position_table(positions, say), Bullets(notes)], "part")


def _search_title(search: SearchResult, say: Wording) -> str:
    title = say("search.zone" if search.zone else "search.hoses", n=search.positions, name=_search_name(search, say))
    design_basis: list[str] = []
    if search.density:
        design_basis.append(say.quantity(search.density, "density"))
    if search.area:
        design_basis.append(say.quantity(search.area, "area"))
    return f"{title} ({', '.join(design_basis)})" if design_basis else title


def _worst_positions(search: SearchResult, say: Wording) -> dict[str, Position]:
    """Each once, under a name that gives all the measures by which it is the worst."""
    measures: dict[Position, list[str]] = defaultdict(list)
    for measure, position in search.worst.items():
        measures[position].append(say(f"search.{measure}"))
    return {say("search.worst", by=", ".join(names)): position for position, names in measures.items()}


def _position_table(positions: dict[str, Position], say: Wording) -> Table:
    columns = [
        ("", ""),
        (say("search.outlets"), "number"),
        (say("flow"), "flow"),
        (say("pressure"), "pressure"),
        (say("spare"), "pressure"),
    ]
    rows: list[list[Cell]] = []
    for name, position in positions.items():
        rows.append([name, str(len(position.outlets)), position.flow, position.pressure, position.spare_pressure])
    return table_of(say, columns, rows)


def corrections(solution: Solution, say: Wording, medium: Medium) -> Section:
    """For each key, its elements with the greatest difference first."""
    by_key: dict[tuple[str, str], list[Correction]] = defaultdict(list)
    for correction in sorted(solution.corrections, key=_greatest_difference_first):
        by_key[correction.section, correction.key].append(correction)
    parts: list[Section] = []
    for (section, key), key_corrections in sorted(by_key.items()):
        shown = key_corrections[: CORRECTIONS_SHOWN[medium]]
        entries = [_correction_sentence(correction, say) for correction in shown]
        if len(key_corrections) > len(shown):
            entries.append(say("body.more-in-json", n=len(key_corrections) - len(shown)))
        parts.append(Section(code(say.name(section, key)), [Bullets(entries)], "part"))
    return Section(say("section.corrections"), parts)


def _greatest_difference_first(correction: Correction) -> float:
    return -abs(correction.measured - correction.stated)


def corrections_in_brief(solution: Solution, say: Wording) -> list[Text]:
    """An entry for each key, in which the elements with the same figures go together."""
    by_key: dict[str, dict[str, list[Correction]]] = defaultdict(lambda: defaultdict(list))
    for correction in sorted(solution.corrections, key=_greatest_difference_first):
        figures = _correction_figures(_without_its_id(correction), "", say)
        by_key[say.name(correction.section, correction.key)][figures].append(_without_its_id(correction))
    entries: list[Text] = []
    for key, by_figures in by_key.items():
        alike = list(by_figures.values())
        sentences = [
            _correction_figures(same[0], _corrected_elements(same, say), say) for same in alike[:_FIGURES_IN_BRIEF]
        ]
        if left_out := sum(map(len, alike[_FIGURES_IN_BRIEF:])):
            sentences.append(say("body.more", n=left_out, where=say("body.full-report")))
        entries.append((strong(f"{key}. "), f"{'; '.join(sentences)}."))
    return entries


def _without_its_id(correction: Correction) -> Correction:
    """One that another key of the same element refutes then reads like those of other elements."""
    if correction.against is None:
        return correction
    itself = f"{correction.section}[{correction.element}]"
    return correction._replace(against=correction.against.replace(itself, correction.section))


def _corrected_elements(alike: Sequence[Correction], say: Wording) -> str:
    section = alike[0].section
    noun = say(f"one.{section}")
    return noun if section in SINGLE_SECTIONS else f"{noun} {say.some([correction.element for correction in alike])}"


def _correction_sentence(correction: Correction, say: Wording) -> str:
    text = _correction_figures(correction, _corrected_elements([correction], say), say)
    return f"{text} ({correction.place})" if correction.place else text


def _correction_figures(correction: Correction, element: str, say: Wording) -> str:
    stated, measured = (
        say.value(bool(value)) if correction.kind == "flag" else say.quantity(value, correction.kind)
        for value in (correction.stated, correction.measured)
    )
    sentence = "corrected-by" if correction.against else "corrected"
    against = say.sources(correction.against or "", correction.section)
    return say(sentence, element=element, stated=stated, measured=measured, against=against)
