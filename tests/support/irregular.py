"""Seeded sprinkler plans with no grid: uneven lines, armovers, drops, gaps, and a wing at another angle."""

import math
import random

ZONE = {"id": "z", "floor": 1, "hazard": "light", "system": "wet", "ceiling": "unobstructed", "ceiling_height": 3}
ZONE |= {"ceiling_slope": 0, "ceiling_pockets": False, "concealed_combustible_space": False}
SPACING = 3.2


def turned(x, y, angle):
    return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)


class Plan:
    """A tree in metres, fed at the origin. Its first wing has its lines along x."""

    def __init__(self, seed, jitter=0.6, armover=0.9, gaps=0.12):
        self.rng = random.Random(seed)
        self.jitter, self.armover, self.gaps = jitter, armover, gaps
        self.nodes = {"feed": (0.0, 0.0, 3.3)}
        self.pipes = []
        self.sprinklers = []

    def lay(self, start, end, point, bore):
        self.nodes[end] = point
        length = math.dist(self.nodes[start], point)
        pipe = {"id": end, "from": start, "to": end, "length": length, "inside_diameter": bore}
        self.pipes.append(pipe | {"equivalent_length": 0.3})
        return end

    def wing(self, name, lines, heads, angle=0.0):
        rng = self.rng
        main = "feed"
        for line in range(lines):
            across = SPACING * (line + 1) + rng.uniform(-self.jitter, self.jitter)
            main = tap = self.lay(main, f"{name}{line}", (*turned(0, across, angle), 3.3), rng.uniform(65, 100))
            for head in range(heads):
                along = SPACING * (head + 0.5) + rng.uniform(-self.jitter, self.jitter)
                bore = 27 + 5 * (heads - head) * rng.uniform(0.7, 1.3)
                tap = self.lay(tap, f"{name}{line}-{head}", (*turned(along, across, angle), 3.3), bore)
                if rng.random() >= self.gaps:
                    self._hang(tap, turned(along, across + rng.uniform(-self.armover, self.armover), angle))
        return self

    def _hang(self, tap, point):
        arm = self.lay(tap, f"{tap}a", (*point, 3.3), 27)
        drop = self.lay(arm, f"{tap}s", (*point, 3.0), 27)
        coverage = SPACING**2 * (1 + self.rng.uniform(-self.jitter, self.jitter) / 2)
        self.sprinklers.append({"node": drop, "k": 80, "coverage": coverage, "zone": "z", "response": "standard"})

    def data(self):
        return {
            "format": 1,
            "name": "irregular",
            "units": "metric",
            "codes": ["nfpa13-2019"],
            "building": {"floors": 1, "basements": 0},
            "zones": [dict(ZONE)],
            "nodes": [{"id": name, "x": x, "y": y, "elevation": z} for name, (x, y, z) in self.nodes.items()],
            "pipes": self.pipes,
            "sprinklers": self.sprinklers,
            "supplies": [{"id": "city", "node": "feed", "kind": "main", "static": 6, "residual": 4, "flow": 3000}],
            "hoses": [],
            "pumps": [],
        }
