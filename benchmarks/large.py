"""A whole `check`, search included, of 20 drawn floors of 500 sprinklers, against reading the file and 2 floors.

Each is a process of its own, for its peak memory. It needs Linux or macOS.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

from buildings import gridded
from timing import machine, measured, verdict

ROUNDS = 3
FORMATS = ("text", "html", "json")
READ = "import sys, time, yaml; t = time.perf_counter(); yaml.load(open(sys.argv[1], 'rb'), yaml.CSafeLoader); "
READ += "print(time.perf_counter() - t)"


def main():
    with tempfile.TemporaryDirectory() as folder:
        paths = {floors: Path(folder, f"{floors}.yaml") for floors in (2, 20)}
        for floors, path in paths.items():
            data = gridded(25, 20, floors, drawn=True)
            path.write_text(yaml.dump(data, Dumper=yaml.CSafeDumper, default_flow_style=None, width=200))
        runs = {}
        for format in FORMATS:
            for floors in paths:
                runs[floors, format] = []
        reads = []
        for _ in range(ROUNDS):
            reads.append(float(subprocess.check_output([sys.executable, "-c", READ, paths[20]])))
            for (floors, format), measurements in runs.items():
                measurements.append(measured("check", paths[floors], "--format", format))
    read = min(reads)
    best = {key: min(measurements) for key, measurements in runs.items()}
    print(machine(), f"best of {ROUNDS}; PyYAML's C loader reads the 20 floors in {read:.2f} s")
    targets = {}
    for format in FORMATS:
        seconds, memory = best[20, format]
        small_seconds, small_memory = best[2, format]
        print(f"{format:5} 20 floors {seconds:5.1f} s {memory:4.0f} MB", end="")
        print(f"   2 floors {small_seconds:4.1f} s {small_memory:4.0f} MB")
        growth = seconds / small_seconds, memory / small_memory
        targets[f"{format}: {seconds / read:.1f} x the reading (10 x), {memory:.0f} MB (1000)"] = (
            seconds <= 10 * read and memory < 1000
        )
        targets[f"{format}: {growth[0]:.1f} x the time and {growth[1]:.1f} x the memory of 2 floors (12 x)"] = (
            max(growth) <= 12
        )
    return verdict(targets)


if __name__ == "__main__":
    raise SystemExit(main())
