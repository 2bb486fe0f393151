"""`import` of a DXF of 10,000 sprinklers, each with its own line and label, against ezdxf loading it and 2,500.

Each side is a process of its own, timed whole, with its imports. It needs Linux or macOS.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ezdxf

import firecheck
from timing import machine, measured, verdict

ROUNDS = 3
LOAD = "import sys, time, ezdxf; t = time.perf_counter(); ezdxf.readfile(sys.argv[1]); print(time.perf_counter() - t)"
HEADS_ON_A_LINE = 10
SPACING = 3.0


def draw(path, sprinklers):
    """One plan: a feed main, cross mains of 25 stations, and a branch line each way at each."""
    document = ezdxf.new("R2010")
    space = document.modelspace()
    document.blocks.new("ROCIADOR").add_circle((0, 0), 0.1)

    def pipe(start, end, size):
        space.add_line(start, end, dxfattribs={"layer": "PCI-TUBERIA"})
        is_upright = start[0] == end[0]
        at = (start[0] - 0.1, min(start[1], end[1]) + 1) if is_upright else (start[0] + 1, start[1] + 0.1)
        attributes = {"layer": "PCI-TEXTO", "insert": at, "rotation": 90 if is_upright else 0}
        space.add_text(f'%%c{size}"', height=0.15, dxfattribs=attributes)

    width = (2 * HEADS_ON_A_LINE + 1) * SPACING
    for main in range(sprinklers // (25 * 2 * HEADS_ON_A_LINE)):
        y = main * width
        pipe((0, y - width), (0, y), 6)
        for station in range(1, 26):
            x = station * SPACING
            pipe((x - SPACING, y), (x, y), 4)
            for step in (*range(-HEADS_ON_A_LINE, 0), *range(1, HEADS_ON_A_LINE + 1)):
                before = step - 1 if step > 0 else step + 1
                pipe((x, y + before * SPACING), (x, y + step * SPACING), "1 1/2" if abs(step) > 5 else 2)
                space.add_blockref("ROCIADOR", (x, y + step * SPACING), dxfattribs={"layer": "PCI-ROCIADORES"})
    document.saveas(path)


def load(path):
    """The seconds of the process, and those of the loading alone."""
    start = time.perf_counter()
    alone = float(subprocess.check_output([sys.executable, "-c", LOAD, path]))
    return time.perf_counter() - start, alone


def main():
    with tempfile.TemporaryDirectory() as folder:
        paths = {count: Path(folder, f"{count}.dxf") for count in (2_500, 10_000)}
        for count, path in paths.items():
            draw(path, count)
        loads = []
        runs = {count: [] for count in paths}
        for _ in range(ROUNDS):
            loads.append(load(paths[10_000]))
            for count, path in paths.items():
                runs[count].append(measured("import", path, "--format", "json"))
        (plan,) = firecheck.import_drawing(paths[10_000]).plans
    assert plan.connected == 10_000
    assert plan.sized_length == plan.length
    loading, alone = min(loads)
    seconds, memory = min(runs[10_000])
    small_seconds, small_memory = min(runs[2_500])
    print(machine(), f"best of {ROUNDS}; ezdxf loads it in {loading:.2f} s, or {alone:.2f} s without its start-up")
    print(f"10,000 sprinklers {seconds:.1f} s {memory:.0f} MB   2,500 {small_seconds:.1f} s {small_memory:.0f} MB")
    growth = seconds / small_seconds, memory / small_memory
    return verdict(
        {
            f"{seconds / loading:.1f} x the loading (3 x); {seconds / alone:.1f} x without its start-up": (
                seconds <= 3 * loading
            ),
            f"{memory:.0f} MB (1500)": memory <= 1500,
            f"{growth[0]:.1f} x the time and {growth[1]:.1f} x the memory of 2,500 (4.8 x)": max(growth) <= 4.8,
        }
    )


if __name__ == "__main__":
    raise SystemExit(main())
