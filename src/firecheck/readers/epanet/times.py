"""Where the clock and the patterns of an EPANET file stand at time zero."""

from firecheck.models.problems import InputError, Invalid
from firecheck.models.unit_definitions import DAY, HOUR, MINUTE
from firecheck.readers.epanet.sections import InpRow, Sections

_NO_EFFECT = ("DURA", "HYDR", "QUAL", "RULE", "MINI", "REPO", "STAT")
_TIME_UNITS = {"SEC": 1.0, "MIN": MINUTE, "HOU": HOUR, "DAY": DAY}


class InpPattern:
    """Its factors, of which one holds at time zero."""

    def __init__(self, rows: list[InpRow], period: int) -> None:
        self.row = rows[0]
        self.factors: list[float] = []
        for row in rows:
            self.factors += [row.number(column) for column in range(1, max(len(row.words), 2))]
        self.factor = self.factors[period % len(self.factors)]
        self.varies = len(set(self.factors)) > 1
        self.rises_higher = self.factor < max(self.factors)


class InpTimes:
    """Raises InputError at a line of [TIMES] that EPANET does not have."""

    def __init__(self, sections: Sections) -> None:
        self.clock = 0
        """The time of day, in seconds."""
        step = start = 0
        for row in sections["TIMES"]:
            if row.keyword(0, _NO_EFFECT):
                continue
            if row.keyword(0, ["STAR"]):
                self.clock = _last_time_in(row) % round(DAY)
            elif row.keyword(0, ["PATT"]) and row.keyword(1, ["TIME"]):
                step = _last_time_in(row)
            elif row.keyword(0, ["PATT"]) and row.keyword(1, ["STAR"]):
                start = _last_time_in(row)
            else:
                raise row.unknown()
        period = start // (step or round(HOUR))
        rows_by_id: dict[str, list[InpRow]] = {}
        for row in sections["PATTERNS"]:
            rows_by_id.setdefault(row.name, []).append(row)
        self.patterns = {name: InpPattern(rows, period) for name, rows in rows_by_id.items()}

    def pattern_in(self, row: InpRow, column: int) -> InpPattern | None:
        """None where the row stops short of that column."""
        return row.named(column, self.patterns, "[PATTERNS]") if row.text(column, "") else None


def _last_time_in(row: InpRow) -> int:
    has_unit = row.words[-1].isalpha()
    return seconds_in(row, len(row.words) - (2 if has_unit else 1))


def seconds_in(row: InpRow, column: int) -> int:
    """Of a time such as `1.5`, `1:30`, `90 MIN` or `1:30 PM`."""
    parts = InpRow(row.place, row.text(column).split(":"))
    seconds = sum(parts.not_negative(position, "0") * size for position, size in enumerate((HOUR, MINUTE, 1.0)))
    unit = row.keyword(column + 1, [*_TIME_UNITS, "AM", "PM"])
    if unit in _TIME_UNITS and len(parts.words) == 1:
        seconds = parts.number(0) * _TIME_UNITS[unit]
    elif unit in ("AM", "PM") and seconds < 13 * HOUR:
        seconds = seconds % (12 * HOUR) + (12 * HOUR if unit == "PM" else 0)
    elif row.text(column + 1, ""):
        raise InputError([Invalid("inp-not-a-time", value=" ".join(row.words[column:])).at(row.place)])
    return int(seconds + 0.5)
