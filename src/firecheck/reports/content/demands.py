"""The report of which systems each code demands."""

from firecheck.models.results.demands import Demands, SystemDemand
from firecheck.models.results.review import PackInfo
from firecheck.models.supporting.office import Office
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
from firecheck.reports.wording.wording import Wording


def document(demands: Demands, say: Wording, medium: Medium, office: Office) -> Document:
    blocks: list[Block] = []
    for pack in demands.packs:
        pack_demands = [demand for demand in demands.demands if demand.pack == pack.id]
        if pack_demands:
            blocks.append(_pack_chapter(pack, pack_demands, say))
        elif not pack.referenced_by:
            blocks.append(Section(say.edition(pack), [Paragraph(say("duty.silent"))]))
    blocks.append(Paragraph(say("duty.unlisted")))
    blocks.append(Paragraph(soft(say("disclaimer"))))
    return Document(say("title.demands"), demands.solution.name, blocks, footer(demands.solution, say))


def _pack_chapter(pack: PackInfo, demands: list[SystemDemand], say: Wording) -> Section:
    columns = [
        TableColumn(say("system"), share=2),
        TableColumn(say("duty"), share=4),
        TableColumn(say("clause"), share=4),
    ]
    blocks: list[Block] = [Table(columns, [_row(demand, say) for demand in demands])]
    if pack.omits:
        blocks.append(Paragraph(soft(say("omits", what=say.phrase(pack.omits)))))
    return Section(say.edition(pack), blocks)


def _row(demand: SystemDemand, say: Wording) -> list[Text]:
    rule = demand.finding.rule
    duty = say(f"duty.{demand.duty}")
    if demand.duty == "unknown":
        needs = dict.fromkeys(say.hint(need) or say.need(need) for need in demand.needs)
        detail = f"{say('needs')}: {'; '.join(needs)}"
    else:
        detail = say.classes(demand.finding)
    return [
        say(f"system.{demand.system}"),
        (strong(duty) if demand.duty == "required" else duty, soft(detail, below=True)),
        (say.phrase(rule.title), soft(say.citation(rule.citation), below=True)),
    ]
