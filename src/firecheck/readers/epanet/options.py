"""The [OPTIONS] of an EPANET file. Each is known by as many letters as EPANET looks at, and the last one prevails."""

from firecheck.readers.epanet.sections import InpRow
from firecheck.readers.epanet.units import FLOW_UNITS, PRESSURE_UNITS

_NO_EFFECT = (
    "QUAL DIFF TOLER SEGM MAP VERI UNBA TRIAL ACCU HEADERROR FLOWCHANGE HTOL QTOL RQTOL CHECKFREQ MAXCHECK DAMPLIMIT "
    "MINI REQ"
)
"""Those of water quality, of EPANET's own iteration, and of pressure-driven demands, which are refused."""
_READ = "UNIT PRESSURE HEADL HYDR PATT DEMAND BACK VISC SPEC EMIT"
_OF_TWO_WORDS = ("DEMAND", "BACK", "SPEC", "EMIT", "HYDR")


class InpOptions:
    """Raises InputError at an option that EPANET does not have."""

    def __init__(self, rows: list[InpRow]) -> None:
        self.flow_unit = "GPM"
        self.pressure_unit: str | None = None
        self.formula = "H-W"
        self.default_pattern = "1"
        self.demand_multiplier = 1.0
        self.is_pressure_driven = False
        self.emitter_exponent = 0.5
        self.allows_backflow = True
        self.specific_gravity = 1.0
        self.viscosity = 1.0
        self.uses_saved_hydraulics = False
        self.rows: dict[str, InpRow] = {}
        """Where each was stated, by its keyword."""
        for row in rows:
            self._read(row)

    def _read(self, row: InpRow) -> None:
        if row.keyword(0, _NO_EFFECT.split()):
            return
        keyword = row.keyword(0, _READ.split())
        if keyword is None:
            raise row.unknown()
        if len(row.words) == 1:
            return  # EPANET allows an option with no value
        if keyword in _OF_TWO_WORDS:
            self._read_two_words(keyword, row)
        else:
            self._read_one_word(keyword, row)

    def _read_one_word(self, keyword: str, row: InpRow) -> None:
        self.rows[keyword] = row
        if keyword == "UNIT":
            self.flow_unit = row.choice(1, FLOW_UNITS)
        elif keyword == "PRESSURE" and not row.keyword(1, ["EXP"]):
            self.pressure_unit = row.choice(1, PRESSURE_UNITS)
        elif keyword == "HEADL":
            self.formula = row.choice(1, ["H-W", "D-W", "C-M"])
        elif keyword == "PATT":
            self.default_pattern = row.text(1)
        elif keyword == "VISC":
            self.viscosity = row.positive(1)

    def _read_two_words(self, keyword: str, row: InpRow) -> None:
        """EPANET passes over the second word of most, and over a line such as `DEMAND 2`, which is refused here."""
        if len(row.words) == 2:
            if row.text(1).isalpha():
                return
            raise row.unknown()
        if keyword == "DEMAND" and row.keyword(1, ["MODEL"]):
            keyword = "MODEL"
        self.rows[keyword] = row
        if keyword == "MODEL":
            self.is_pressure_driven = row.choice(2, ["DDA", "PDA"]) == "PDA"
        elif keyword == "DEMAND":
            self.demand_multiplier = row.positive(2)
        elif keyword == "BACK":
            self.allows_backflow = row.choice(2, ["YES", "NO"]) == "YES"
        elif keyword == "SPEC":
            self.specific_gravity = row.positive(2)
        elif keyword == "EMIT":
            self.emitter_exponent = row.positive(2)
        else:
            self.uses_saved_hydraulics = row.choice(1, ["USE", "SAVE"]) == "USE"
