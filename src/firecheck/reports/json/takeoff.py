"""The JSON of a project's quantities."""

from firecheck.models.catalogue import size_name
from firecheck.models.results.takeoff import Line, Takeoff
from firecheck.reports.content.takeoff import unit_price, unpriced_lines
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(takeoff: Takeoff, writer: JsonWriter) -> Json:
    say = writer.say
    return {
        **writer.head(takeoff.solution.name),
        "lines": [_line(line, writer) for line in takeoff.lines],
        "totals": [_line(line, writer) for line in takeoff.totals],
        "cost": takeoff.cost,
        "currency": takeoff.currency,
        "unpriced": [_line(line, writer) for line in unpriced_lines(takeoff)],
        "not_counted": [say(f"takeoff.gap.{code}", names=", ".join(names)) for code, names in takeoff.gaps],
    }


def _line(line: Line, writer: JsonWriter) -> Json:
    is_pipe = line.item == "pipe"
    return {
        "floor": line.floor,
        "item": line.item,
        "material": line.material,
        "type": line.type,
        "estimated": line.estimated,
        "size": size_name(line.size) if line.size else None,
        "quantity": writer.number(line.quantity, "length" if is_pipe else "number"),
        "unit": writer.say.units.label("length") if is_pipe else None,
        "price": unit_price(line, writer.say),
        "cost": line.cost,
    }
