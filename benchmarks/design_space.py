"""A seeded sweep of every kind of design through all of `build`: each is sound, or is refused beforehand.

    python -m benchmarks.design_space [--count 161] [--keep FOLDER]

A design is sound when all its files are written, and:

- no label on a sheet touches anything, and every DXF passes its audit and is complete against its STEP;
- every STL is watertight, and every listed mass is its solid's;
- every made part, read back from its STEP file, can be halved and drilled;
- no two parts overlap; and a housed machine passes all of `machine_check`, and its worm pair `mesh_check`.
"""

import random
import shutil
import signal
import sys
import time
from collections import Counter
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import mock

from benchmarks.sweeping import outcomes, parser_for
from drivewright.design.reading import design_from
from drivewright.drawings import write
from drivewright.drawings.layout.legibility import faults_on
from drivewright.errors import DesignError
from drivewright.outputs.build import build_design
from drivewright.parts.assemble import assemble
from drivewright.sizing.drive import size_drive
from drivewright.solids import export
from tests.built_files import assembly_faults, clashes, part_faults, pdf_faults
from tests.random_designs import KINDS, design_tables

HANG_CPU_S = 900


def tables_of(seed, number):
    return number, design_tables(random.Random(f"{seed}/{number}"), number)


def outcome(keep, job):
    """The verdict, its reasons, the number of made parts, and the CPU time."""
    signal.setitimer(signal.ITIMER_PROF, HANG_CPU_S)  # its signal ends the process, and with it the sweep
    (number, tables), started = job, time.process_time()
    try:
        machine = assemble(size_drive(design := design_from(tables)))
    except DesignError as error:
        return "refused", [str(error)], 0, 0
    with TemporaryDirectory() as name:
        try:
            faults = _faults(design, machine, Path(name), random.Random(number))
        except Exception as error:  # noqa: BLE001 - whatever it is, it is this design's result
            faults = [repr(error)]
        if faults and keep:
            shutil.copytree(name, keep / str(number), dirs_exist_ok=True)
    return "FAULTY" if faults else "sound", faults, len(machine.parts), time.process_time() - started


def _faults(design, machine, folder, rng):
    """The build's own sheets and solids are watched as they pass, to spare making them twice."""
    with (
        mock.patch.object(write, "files_of", wraps=write.files_of) as drawn,
        mock.patch.object(export, "write_stl", wraps=export.write_stl) as meshed,
    ):
        build_design(design, folder)
    solids = meshed.call_args.args[0]
    faults = [fault for call in drawn.call_args_list for fault in faults_on(*call.args)]
    faults += [fault for part in machine.parts for fault in part_faults(solids, part, folder, rng)]
    faults += assembly_faults(machine.drive, folder) if design.housing else clashes(solids)
    return faults + pdf_faults(folder)


def main():
    parser = parser_for(__doc__, 7 * len(KINDS))
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="where to keep a faulty design's files")
    options, tally, made = parser.parse_args(), Counter(), 0
    for number, _, found in outcomes(options, tables_of, partial(outcome, options.keep)):
        verdict, reasons, parts, seconds = found
        tally[verdict] += 1
        made += parts
        kind = KINDS[number % len(KINDS)].__name__
        print(number, kind, verdict, f"{parts} parts, {seconds:.0f} s |", "; ".join(reasons), flush=True)
    print(f"{tally.total()} designs with {made} made parts:", dict(tally))
    return 1 if tally["FAULTY"] else 0


if __name__ == "__main__":
    sys.exit(main())
