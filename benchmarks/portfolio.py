"""`batch` on 2,000 varied projects: two cores against one, against starting `check` for each, and its memory.

It needs Linux or macOS.
"""

import json
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

from buildings import gridded
from firecheck.reports.wording.wording import Wording
from firecheck.writers.starters import starter
from timing import machine, measured, verdict

COUNT, SAMPLE = 2000, 40
EXAMPLES = Path(__file__).parent.parent / "examples"
CODES = [["nsr10"], ["rcdf-1993", "ntc-pci"], ["nom002-2010"], ["ntc-pa-2024"]]


def varied(rng):
    """A fifth each: buildings alone, the three starters, and the published designs or a small grid."""
    kind = rng.randrange(5)
    if kind == 0:
        building = {
            "built_area": rng.randint(200, 20000),
            "floors": rng.randint(1, 12),
            "occupants": rng.randint(5, 900),
        }
        return {"format": 1, "name": "x", "units": "metric", "codes": rng.choice(CODES), "building": building}
    if kind < 4:
        data = starter(("sprinklers", "hose-cabinets", "standpipes")[kind - 1], Wording("en"))
    elif name := rng.choice(["aquinate", "lerma", None]):
        data = yaml.load((EXAMPLES / f"{name}.yaml").read_bytes(), yaml.CSafeLoader)
    else:
        data = gridded(rng.randint(3, 6), rng.randint(5, 8))
    for pipe in data["pipes"]:
        pipe["length"] = round(pipe["length"] * rng.uniform(1, 3), 2)
    return data


def write_projects(whole, tenth):
    """All of them in one new folder, and the first tenth in another too."""
    rng = random.Random(1)
    whole.mkdir()
    tenth.mkdir()
    for i in range(COUNT):
        data = varied(rng)
        if i % 2:
            path = whole / f"{i:04}.yaml"
            path.write_text(yaml.dump(data, Dumper=yaml.CSafeDumper))
        else:
            path = whole / f"{i:04}.json"
            path.write_text(json.dumps(data))
        if i < COUNT // 10:
            shutil.copy(path, tenth)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        whole = Path(scratch, "whole")
        tenth = Path(scratch, "tenth")
        write_projects(whole, tenth)
        start = time.perf_counter()
        for path in sorted(whole.iterdir())[:SAMPLE]:
            subprocess.run([sys.executable, "-m", "firecheck", "check", path], stdout=subprocess.DEVNULL)
        per_check = (time.perf_counter() - start) / SAMPLE
        one, _ = measured("batch", whole, "--jobs", "1", "--format", "json")
        two, memory = measured("batch", whole, "--jobs", "2", "--format", "json")
        _, small = measured("batch", tenth, "--jobs", "2", "--format", "json")
        reported, _ = measured("batch", tenth, "--jobs", "2", "-o", Path(scratch, "out"))
    print(machine(), f"one core {one:.0f} s, two {two:.0f} s; check {per_check * 1e3:.0f} ms each")
    print(f"With a report for each: {reported / (COUNT // 10) * 1e3:.0f} ms a project, against {two / COUNT * 1e3:.0f}")
    return verdict(
        {
            f"{one / two:.2f} x on two cores (1.6 x)": one / two >= 1.6,
            f"{per_check * COUNT / two:.1f} x as fast as starting check (20 x)": per_check * COUNT / two >= 20,
            f"{memory:.0f} MB, against {small:.0f} MB for a tenth of them (1.25 x)": memory <= 1.25 * small,
        }
    )


if __name__ == "__main__":
    raise SystemExit(main())
