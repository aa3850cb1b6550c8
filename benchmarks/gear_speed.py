"""Time one gear against the same gear from bd-warehouse 0.4.0, after the imports.

    python -m benchmarks.gear_speed --rival-python /path/to/environment/bin/python

The gear has 80 teeth of module 5, a face of 60 mm and, if it is helical, a helix of 20°. Ours also has its
bore, keyway and chamfers, and is verified. Each round is a fresh process, which first makes a gear of
12 teeth, so that nothing is left to load. The median CPU time counts.
"""

import argparse
import statistics
import subprocess
import sys
from tempfile import TemporaryDirectory

TIMED = """
import time
{imports}
teeth = 12
gear = {gear}
{step}
{stl}
teeth = 80
start = time.process_time()
gear = {gear}
{step}
with_step = time.process_time()
{stl}
print(with_step - start, time.process_time() - start)
"""
OURS = {
    "imports": "import cadquery, trimesh, drivewright.builders\nfrom drivewright.solids import building, stl",
    "step": "gear.exportStep('gear.step')",
    "stl": "drivewright.export_stl(gear, 'gear.stl', tolerance_mm=0.05)",
}
THEIRS = {
    "imports": "import build123d\nfrom bd_warehouse.gear import HelicalGear, SpurGear",
    "step": "build123d.export_step(gear, 'gear.step')",
    "stl": "build123d.export_stl(gear, 'gear.stl', tolerance=0.05)",
}
GEARS = {
    "spur": (
        "drivewright.spur_gear(module_mm=5, teeth=teeth, face_width_mm=60, hub=False)",
        "SpurGear(module=5, tooth_count=teeth, pressure_angle=20, thickness=60)",
    ),
    "helical": (
        "drivewright.spur_gear(module_mm=5, teeth=teeth, face_width_mm=60, hub=False, helix_angle_deg=20)",
        "HelicalGear(module=5, tooth_count=teeth, pressure_angle=20, helix_angle=20, thickness=60)",
    ),
}


def cpu_s(python: str, script: str, rounds: int) -> list[float]:
    """To the STEP file, and to both files."""
    with TemporaryDirectory() as folder:
        runs = [subprocess.check_output([python, "-c", script], cwd=folder, text=True) for _ in range(rounds)]
    times = [map(float, run.splitlines()[-1].split()) for run in runs]
    return [statistics.median(each) for each in zip(*times, strict=True)]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--rival-python", required=True, help="a Python that has bd-warehouse 0.4.0")
    parser.add_argument("--rounds", type=int, default=3)
    options, slow = parser.parse_args(), False
    for name, (gear, rival) in GEARS.items():
        ours = cpu_s(sys.executable, TIMED.format(gear=gear, **OURS), options.rounds)
        theirs = cpu_s(options.rival_python, TIMED.format(gear=rival, **THEIRS), options.rounds)
        for files, our_s, their_s in zip(("STEP", "STEP and STL"), ours, theirs, strict=True):
            print(
                f"{name} gear as {files}: {our_s:.2f} s / {their_s:.2f} s = {our_s / their_s:.2f}", flush=True
            )
            slow |= our_s > their_s / 3
    return int(slow)


if __name__ == "__main__":
    sys.exit(main())
