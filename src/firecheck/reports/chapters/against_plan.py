"""A printed calculation beside the project's own pipes: where it lies, what departs, and what has no match."""

from collections.abc import Iterator, Sequence

from firecheck.models.results.comparison import CitedElement, Departure, OtherPlace, PlanComparison
from firecheck.reports.document import Block, Bullets, Medium, Paragraph, Table, TableColumn, Text, soft, strong
from firecheck.reports.wording.wording import Wording

_NAMED = 6


def against_plan(comparison: PlanComparison, say: Wording, medium: Medium, most_rows: int | None) -> Iterator[Block]:
    heading = strong(say("plan-audit.heading"))
    if not comparison.outlets:
        yield Paragraph(heading, " ", say("plan-audit.nowhere"), " ", say("plan-audit.ask"))
        return
    matched = say(
        f"plan-audit.by-{comparison.matched_by}",
        rows=sum(len(rows) for rows, _ in comparison.pairs),
        pipes=sum(len(pipes) for _, pipes in comparison.pairs),
        outlets=say.some(sorted(comparison.outlets.values()), _NAMED),
    )
    departures = comparison.departures
    outcome = say("plan-audit.departures", n=len(departures)) if departures else say("plan-audit.agrees")
    yield Paragraph(heading, " ", matched, " ", outcome)
    shown = departures[:most_rows]
    yield Bullets(_sentence(departure, say) for departure in shown) if medium == "terminal" else _table(shown, say)
    if len(departures) > len(shown):
        yield Paragraph(soft(say("body.more-rows", n=len(departures) - len(shown))))
    yield Bullets(_remarks(comparison, say))


def first_against_plan(departure: Departure, say: Wording) -> Paragraph:
    where = say("audit.first-check", element=_name(departure.row, say), place=departure.row.place)
    return Paragraph(strong(where), " ", say("plan-audit.first", what=_what(departure, say)))


def _name(cited: CitedElement, say: Wording) -> str:
    return f"{say(f'one.{cited.section}')} {cited.id}"


def _with_place(cited: CitedElement, say: Wording) -> str:
    return f"{_name(cited, say)} ({cited.place})"


def _what(departure: Departure, say: Wording) -> str:
    words = say(f"plan-audit.{departure.rule}")
    if not departure.kind:
        return words
    theirs, ours = (say.quantity(value, departure.kind) for value in (departure.calculated, departure.drawn))
    return say("plan-audit.figures", what=words, theirs=theirs, ours=ours)


def _sentence(departure: Departure, say: Wording) -> str:
    text = f"{say(f'verdict.{departure.verdict}')}. {_with_place(departure.row, say)}: {_what(departure, say)}."
    return f"{text} {say('plan-audit.on-plan')}: {_with_place(departure.on_plan, say)}." if departure.on_plan else text


def _table(departures: Sequence[Departure], say: Wording) -> Table:
    headings = ("plan-audit.in-calculation", "plan-audit.on-plan", "plan-audit.what")
    rows: list[list[Text]] = []
    for departure in departures:
        row, on_plan = departure.row, departure.on_plan
        rows.append(
            [
                (_name(row, say), soft(str(row.place), below=True)),
                (_name(on_plan, say), soft(str(on_plan.place), below=True)) if on_plan else "",
                (_what(departure, say), soft(say(f"verdict.{departure.verdict}"), below=True)),
            ]
        )
    return Table([TableColumn(say(heading), share=1) for heading in headings], rows)


def _other_place(place: OtherPlace, say: Wording) -> str:
    outlets, departure = say.some(place.outlets, 3), place.departure
    if departure is None:
        return say("plan-audit.fits-too", outlets=outlets)
    return say("plan-audit.would-fit", outlets=outlets, row=_with_place(departure.row, say), what=_what(departure, say))


def _remarks(comparison: PlanComparison, say: Wording) -> Iterator[Text]:
    if comparison.other_places:
        places = " ".join(_other_place(place, say) for place in comparison.other_places)
        yield strong(say("plan-audit.several")), f" {places} {say('plan-audit.ask')}"
    lists = {
        "unmatched": comparison.unmatched,
        "unsized": comparison.unsized,
        "beyond": comparison.beyond,
    }
    for name, elements in lists.items():
        if elements:
            yield say(f"plan-audit.{name}", elements=say.some([_with_place(cited, say) for cited in elements], 3))
    if need := comparison.need:
        yield say(
            "plan-audit.need",
            flow=say.quantity(need.flow, "flow"),
            pressure=say.quantity(need.pressure, "pressure"),
            plan_node=need.plan_node,
            node=need.node,
            theirs=say.quantity(need.calculated_pressure, "pressure"),
        )
