"""The report of which systems each code demands."""

from firecheck.models.results.demands import Demands, SystemDemand
from firecheck.reports.chapters.common import footer
from firecheck.reports.document import (
    Block,
    Document,
    Medium,
    Paragraph,
    Section,
    Table,
    TableColumn,
    Text,
    soft,
    strong,
)
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording


def _row(demand: SystemDemand, say: Wording) -> list[Text]:
    finding, duty = demand.finding, say(f"duty.{demand.duty}")
    asked = "; ".join(dict.fromkeys(say.hint(need) or say.need(need) for need in demand.needs))
    detail = say.classes(finding) if demand.duty != "unknown" else f"{say('needs')}: {asked}"
    return [
        say(f"system.{demand.system}"),
        (strong(duty) if demand.duty == "required" else duty, soft(detail, below=True)),
        (say.phrase(finding.rule.title), soft(say.citation(finding.rule.citation), below=True)),
    ]


def document(found: Demands, say: Wording, medium: Medium) -> Document:
    columns = [TableColumn(say(name), share=share) for name, share in (("system", 2), ("duty", 4), ("clause", 4))]
    blocks: list[Block] = []
    for pack in found.packs:
        rows = [_row(each, say) for each in found.demands if each.pack == pack.id]
        silent = Paragraph(say("duty.silent") * (not rows))
        omits = Paragraph(soft(say("omits", what=say.phrase(pack.omits)) * bool(rows and pack.omits)))
        blocks += [Section(say.edition(pack), [Table(columns, rows), silent, omits])] * bool(
            rows or not pack.referenced_by
        )
    return Document(
        say("title.demands"),
        found.solution.name,
        [*blocks, Paragraph(say("duty.unlisted")), Paragraph(soft(say("disclaimer")))],
        footer(found.solution, say),
    )


def as_json(found: Demands, writer: JsonWriter) -> Json:
    demands = [
        {
            "system": each.system,
            "duty": each.duty,
            **writer.rule(each.finding.rule),
            "pack": each.pack,
            "needs": [*map(str, each.needs)],
        }
        for each in found.demands
    ]
    return writer.head(found.solution.name) | {"demands": demands}
