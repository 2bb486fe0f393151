"""What the searches found, and what the drawings corrected, in words."""

from firecheck.models.results.solution import Correction, Position, SearchResult, Solution
from firecheck.reports.chapters.figure_tables import table_of
from firecheck.reports.document import Bullets, Medium, Paragraph, Section, code, soft
from firecheck.reports.wording.wording import Wording


def chapter(solution: Solution, say: Wording) -> Section:
    """Those that could not be made for the same reason are one entry."""
    stopped: dict[str, list[str]] = {}
    for search in solution.searches:
        if not search.worst:
            keys = dict.fromkeys(say.need(need) for need in search.needs)
            stopped.setdefault("; ".join(keys), []).append(search.zone or say.phrase(search.title) or search.id)
    made = [_text(search, say) for search in solution.searches if search.worst]
    not_made = Bullets(
        f"{say.some(names, between='; ')}: {say('search.not-made', needs=why)}" for why, names in stopped.items()
    )
    return Section(say("section.searches"), [*made, Paragraph(soft(say("search.key") * bool(made))), not_made])


def _text(search: SearchResult, say: Wording) -> Section:
    measures: dict[Position, list[str]] = {}
    for measure, position in search.worst.items():
        measures.setdefault(position, []).append(say(f"search.{measure}"))
    named = {say("search.worst", by=", ".join(names)): position for position, names in measures.items()}
    outlets = [f"{name}: {say.some(position.outlets, 40)}" for name, position in named.items()]
    if search.submitted:
        named[say("search.submitted", case=search.submitted.case)] = search.submitted
    columns = [
        ("", ""),
        (say("search.outlets"), "number"),
        (say("flow"), "flow"),
        (say("pressure"), "pressure"),
        (say("spare"), "pressure"),
    ]
    rows: list[list[str | float | None]] = [
        [name, str(len(each.outlets)), each.flow, each.pressure, each.spare_pressure] for name, each in named.items()
    ]
    title = say(
        "search.zone" if search.zone else "search.hoses",
        n=search.positions,
        name=search.zone or say.phrase(search.title) or search.id,
    )
    basis = [say.quantity(value, kind) for value, kind in ((search.density, "density"), (search.area, "area")) if value]
    notes = [say("search.pruned")] * search.pruned
    notes += [say("search.lower-bound", needs=say.needs(search.needs))] if search.needs else []
    return Section(
        title + (f" ({', '.join(basis)})" if basis else ""),
        [table_of(say, columns, rows), Bullets([*map(soft, outlets), *notes])],
        "part",
    )


def corrections(solution: Solution, say: Wording, medium: Medium) -> Section:
    """For each key, its elements with the greatest difference first."""
    found: dict[tuple[str, str], list[Correction]] = {}
    for each in sorted(solution.corrections, key=lambda each: -abs(each.measured - each.stated)):
        found.setdefault((each.section, each.key), []).append(each)

    def line(each: Correction) -> str:
        stated, measured = (say.quantity(value, each.kind) for value in (each.stated, each.measured))
        element = say(f"one.{each.section}") + ("" if each.section == "building" else f" {each.element}")
        text = say("corrected", element=element, stated=stated, measured=measured)
        return f"{text} ({each.place})" if each.place else text

    most = {"terminal": 6, "sheet": len(solution.corrections)}.get(medium, 25)
    parts = (
        Section(
            code(".".join(key)),
            [Bullets([*map(line, rows[:most]), *[say("more", n=len(rows) - most)] * bool(rows[most:])])],
            "part",
        )
        for key, rows in sorted(found.items())
    )
    return Section(say("section.corrections"), parts)
