"""A seeded sweep of whole gear motors, each exported and then judged from its STEP file and its results.

    python -m benchmarks.gearbox_sweep [--kind worm] [--count 40] [--depth step]

Constructions, worm positions and outputs come in turn; or, with `--kind spur`, numbers of stages.
`--depth layout` stops at the clearances of the description, which need no kernel.
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.sweeping import numbers_of, outcomes, parser_for
from drivewright.errors import BuildError, DesignError
from drivewright.parts.assemble import assemble
from drivewright.sizing.housing.sized import Housing
from tests.drives import drive_of, failed
from tests.gear_motors import gear_motor_tables, layout_faults
from tests.reducers import reducer_tables

KINDS = {"worm": gear_motor_tables, "spur": reducer_tables}


def outcome(depth, tables):
    """A line that describes the gear motor, and its faults."""
    try:
        drive = drive_of(**tables)
    except DesignError as error:
        return "refused", [str(error)]
    machine, housing = assemble(drive), drive.first(Housing)
    faults = failed(drive) + layout_faults(machine)
    try:
        faults += _step_faults(drive) if depth == "step" else []
    except BuildError as error:
        faults.append(str(error))
    bearings = [bearing.designation for shaft in drive.shafts for bearing in shaft.bearings]
    pairs = drive.spur_stages or [drive.worm_pair.geometry]
    meshes = (f"ratio {pair.ratio:.3g}, centres {pair.centre_distance_mm:.4g}" for pair in pairs)
    sizes = f"{drive.motor.power_kw:g} kW, {', '.join(meshes)}"
    return f"{sizes}, {' '.join(bearings[:3])}, {housing.oil_litres:g} l", faults


def _step_faults(drive):
    from drivewright.outputs.build import build_drive
    from tests.built_files import assembly_faults

    with tempfile.TemporaryDirectory() as name:
        build_drive(drive, Path(name), ("step",), force=False)
        return assembly_faults(drive, Path(name))


def main():
    parser = parser_for(__doc__, 40)
    parser.add_argument("--depth", choices=("layout", "step"), default="step")
    parser.add_argument("--kind", choices=KINDS, default="worm")
    options, faulty = parser.parse_args(), 0
    for index, tables, (line, faults) in outcomes(
        options, KINDS[options.kind], partial(outcome, options.depth)
    ):
        given = (value for table in tables.values() if isinstance(table, dict) for value in table.values())
        print(index, *given, "|", line, *(["WRONG", *faults] if faults else ()), flush=True)
        faulty += bool(faults)
    print(f"{len(numbers_of(options))} gear motors, {faulty} faulty or refused")
    return bool(faulty)


if __name__ == "__main__":
    sys.exit(main())
