"""The JSON of the audit of one scenario."""

from firecheck.models.project.printed import RowCheck
from firecheck.models.results.audit import Audit, AuditRow, Printout
from firecheck.models.results.comparison import CitedElement, Departure, PlanComparison, PlanNeed
from firecheck.models.results.review import AUDIT
from firecheck.reports.json.writer import Json, JsonWriter


def audit_json(audit: Audit, writer: JsonWriter) -> Json:
    return {
        "scenario": audit.scenario,
        "read": audit.printout and _printout(audit.printout),
        "first_wrong": _first_wrong(audit),
        "against": audit.basis,
        "hose_allowance": audit.hose_allowance,
        "rows": [_row(row, writer) for row in (*audit.totals, *audit.rows)],
        "first_departure": audit.first_departure and _row(audit.first_departure, writer),
        "plan": audit.plan and _plan(audit.plan, writer),
    }


def _printout(printout: Printout) -> Json:
    return {
        "source": str(printout.place),
        "pipes": printout.pipes,
        "outlets": printout.outlets,
        "checks": len(printout.checks),
        "checks_held": len(printout.checks) - len(printout.failed_checks),
    }


def _first_wrong(audit: Audit) -> Json | None:
    """`rule` is that of the check which it fails, or else None."""
    first = audit.first_wrong
    if first is None:
        return None
    if isinstance(first, RowCheck):
        printed = first.printed
        return {"id": first.element, "key": printed.key, "source": str(printed.place), "rule": f"{AUDIT}.{first.name}"}
    if isinstance(first, Departure):
        return {"id": first.row.id, "key": None, "source": str(first.row.place), "rule": f"{AUDIT}.{first.rule}"}
    return {"id": first.element, "key": first.key, "source": str(first.place), "rule": None}


def _row(row: AuditRow, writer: JsonWriter) -> Json:
    return {
        "list": row.section,
        "id": row.element,
        "key": row.key,
        "submitted": writer.number(row.submitted, row.kind),
        "recomputed": writer.number(row.recomputed, row.kind),
        "unit": writer.say.units.label(row.kind) or None,
        "departs": row.departs,
        "source": str(row.place),
    }


def _plan(comparison: PlanComparison, writer: JsonWriter) -> Json:
    """What departs is among the findings."""
    return {
        "matched_by": comparison.matched_by if comparison.outlets else None,
        "outlets": dict(comparison.outlets),
        "pairs": [{"rows": rows, "pipes": pipes} for rows, pipes in comparison.pairs],
        "other_places": [place.outlets for place in comparison.other_places],
        "unmatched": list(map(_cited, comparison.unmatched)),
        "not_compared": list(map(_cited, comparison.beyond)),
        "need": comparison.need and _need(comparison.need, writer),
    }


def _cited(cited: CitedElement) -> Json:
    return {"list": cited.section, "id": cited.id, "source": str(cited.place)}


def _need(need: PlanNeed, writer: JsonWriter) -> Json:
    return {
        "at": need.plan_node,
        "flow": writer.number(need.flow, "flow"),
        "pressure": writer.number(need.pressure, "pressure"),
        "calculated_pressure": writer.number(need.calculated_pressure, "pressure"),
    }
