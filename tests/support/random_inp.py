"""Seeded EPANET files that use most of what the reader takes, spelt in the ways that EPANET allows.

Each junction draws water, since still water shut in between valves has no one pressure.
"""

PER_GPM = {"GPM": 1, "CFS": 1 / 448.831, "MGD": 0.00144, "IMGD": 0.00119905, "AFD": 0.00441919}
PER_GPM |= {"LPS": 0.0630902, "LPM": 3.78541, "MLD": 0.00545099, "CMH": 0.227125, "CMD": 5.45099, "CMS": 6.30902e-5}
PER_PSI = {"PSI": 1, "KPA": 6.895, "BAR": 0.06895, "METERS": 0.7034, "FEET": 2.308}


class RandomInp:
    """A tree from a reservoir, with loops, tanks and a pump added. Its figures are drawn in US units."""

    def __init__(self, rng):
        self.rng = rng
        self.units = rng.choice(list(PER_GPM))
        self.is_us = list(PER_GPM).index(self.units) < 5
        self.gpm = PER_GPM[self.units]
        self.foot, self.inch = (1, 1) if self.is_us else (0.3048, 25.4)
        self.pressure_unit = rng.choice(["", *PER_PSI])
        self.psi = PER_PSI[self.pressure_unit or ("PSI" if self.is_us else "METERS")]
        self.by_darcy = rng.random() < 0.4
        self.gravity = rng.choice([1, 1, 1, 0.998, 1.08])
        sections = "JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS EMITTERS PATTERNS CURVES STATUS CONTROLS"
        self.lines = {section: [] for section in [*sections.split(), "TIMES", "OPTIONS"]}
        self.junctions = [f"j{number}" for number in range(rng.randint(3, 8))]
        self.levels = {}
        self.add_junctions()
        self.add("RESERVOIRS", "R", rng.uniform(170, 240) * self.foot, rng.choice(["", "", "head"]))
        self.add_pipe("feed", "R", "j0")
        for number, junction in enumerate(self.junctions[1:], 1):
            self.add_branch(f"b{number}", rng.choice(self.junctions[:number]), junction)
        for number in range(rng.randint(0, 3)):
            self.add_pipe(f"{number + 1}", *rng.sample(self.junctions, 2), may_close=True)
        for number in range(rng.randint(0, 2)):
            self.add_tank(f"T{number}")
        if rng.random() < 0.6:
            self.add_pump()
        self.add_times_and_options()

    def text(self):
        return "\n".join(f"[{section}]\n" + "\n".join(lines) for section, lines in self.lines.items()) + "\n[END]\n"

    def add(self, section, *words):
        self.lines[section].append(self.rng.choice([" ", "\t"]).join(map(str, words)))

    def add_junctions(self):
        rng = self.rng
        for junction in self.junctions:
            demand = rng.choice([10, 30, 80, -15] if junction == "j0" else [10, 30, 80])
            self.add("JUNCTIONS", junction, rng.uniform(0, 30) * self.foot, demand * self.gpm, rng.choice(["", "day"]))
            for _ in range(rng.choice([0, 0, 1, 2])):
                self.add("DEMANDS", junction, rng.uniform(5, 40) * self.gpm, rng.choice(["", "day"]))
            if rng.random() < 0.3:
                self.add("EMITTERS", junction, 5.6 * self.gpm * (1 if self.is_us else 1.19))

    def add_pipe(self, name, start, end, may_close=False):
        rng = self.rng
        roughness = rng.uniform(0.05, 1) * self.foot if self.by_darcy else rng.choice([100, 120, 150])
        status = rng.choice(["", "Open", "closed", "CV"]) if may_close else ""
        figures = rng.uniform(50, 400) * self.foot, rng.choice([4, 6]) * self.inch, roughness, rng.choice([0, 3])
        self.add("PIPES", name, start, end, *figures, status)
        if may_close and status != "CV":
            self.add_changes(name, ["OPEN", "Closed", 0, 1])

    def add_branch(self, name, start, end):
        """A valve has junctions of its own, as EPANET asks of some."""
        rng = self.rng
        kind = rng.choice(["", "", "", "TCV", "PRV", "GPV"])
        if not kind:
            self.add_pipe(name, start, end)
            return
        for side in ("in", "out"):
            self.add("JUNCTIONS", f"{name}{side}", 10 * self.foot)
        self.add_pipe(f"{name}a", start, f"{name}in")
        self.add_pipe(f"{name}b", f"{name}out", end)
        settings = {"TCV": [4, 40], "PRV": [45 * self.psi, 60 * self.psi]}
        setting = rng.choice(settings[kind]) if kind in settings else "loss"
        self.add("VALVES", name, f"{name}in", f"{name}out", 3 * self.inch, kind, setting, rng.choice([0, 6]))
        self.add_changes(name, ["open", *settings.get(kind, ())])

    def add_tank(self, name):
        rng = self.rng
        level = rng.choice([2, 6, 12])
        self.levels[name] = level
        levels = [feet * self.foot for feet in (level, 2, 12)]
        overflow = rng.choice(["", "* YES", "* NO"])
        self.add("TANKS", name, rng.uniform(150, 230) * self.foot, *levels, 20 * self.foot, 0, overflow)
        for side in "ab"[: rng.randint(1, 2)]:
            self.add_pipe(f"{name}{side}", *rng.sample([name, rng.choice(self.junctions)], 2), may_close=True)

    def add_pump(self):
        """From a sump, so that its suction never runs dry."""
        rng = self.rng
        self.add("RESERVOIRS", "sump", 0)
        curves = [[(300, 220)], [(0, 300), (300, 240), (500, 150)], [(0, 290), (200, 270), (400, 200), (900, 0)]]
        for flow, head in rng.choice(curves):
            self.add("CURVES", "pump", flow * self.gpm, head * self.foot)
        drive = "POWER 12" if self.is_us and rng.random() < 0.3 else "Head pump"
        more = rng.choice(["", "SPEED 1.1", "speed 0", "PATTERN speed"])
        self.add("PUMPS", "P", "sump", rng.choice(self.junctions), drive, more)
        self.add_changes("P", ["OPEN", "CLOSED", 0, 0.95])

    def add_changes(self, link, states):
        rng = self.rng
        if rng.random() < 0.3:
            self.add("STATUS", link, rng.choice(states))
        conditions = ["AT TIME 0", "at time 0:30", "AT CLOCKTIME 12 AM", "AT CLOCKTIME 6:30 pm", "AT CLOCKTIME 18.5"]
        for tank in self.levels:
            conditions += [f"IF NODE {tank} {side} {rng.choice([4, 6, 9]) * self.foot}" for side in ("ABOVE", "below")]
        for _ in range(rng.choice([0, 0, 1, 2])):
            self.add(
                "CONTROLS", "LINK", link, rng.choice(states), rng.choice(conditions), rng.choice(["", "", "DISABLED"])
            )

    def add_times_and_options(self):
        rng = self.rng
        self.lines["PATTERNS"] += ["1 0.5 1.2", "day 1 0.3", "head 1 0.9 1.05", "speed 1 0 1.1 0.9", "day 1.5"]
        self.lines["CURVES"] += [f"loss {q * self.gpm} {h * self.foot}" for q, h in ((50, 2), (200, 5), (3000, 90))]
        self.add("TIMES", rng.choice(["Pattern Timestep", "PATT TIME"]), rng.choice(["1:00", "30 min", "2", "0"]))
        self.add("TIMES", rng.choice(["Pattern Start", "patt star"]), rng.choice(["0", "1:30", "5 HOURS", "1 day"]))
        self.add("TIMES", "Start ClockTime", rng.choice(["12 am", "6:30 PM", "18:30", "12 pm"]))
        self.add("OPTIONS", rng.choice(["Units", "UNIT"]), self.units)
        self.add("OPTIONS", "Pressure", self.pressure_unit)
        self.add("OPTIONS", rng.choice(["Headloss", "HEADL"]), "d-w" if self.by_darcy else "H-W")
        self.add("OPTIONS", rng.choice(["Specific Gravity", "SPEC GRAV"]), self.gravity)
        self.add("OPTIONS", "Viscosity", rng.choice([1, 8, 3e-5 * self.foot**2]))
        self.add("OPTIONS", rng.choice(["Demand Multiplier", "DEMAND MULT"]), rng.choice([1, 0.7, 1.3]))
        self.add("OPTIONS", "Pattern", rng.choice(["", "1", "day", "none"]))
        self.add("OPTIONS", "Accuracy 0.00001")
