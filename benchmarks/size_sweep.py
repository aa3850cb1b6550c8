"""A seeded sweep of every kind of design through all that needs no CAD kernel.

    python -m benchmarks.size_sweep [--count 1012] [--seed 1] [--first 0] [--kind NAME] [--layouts 5]

Each design is sized, written as results.json, saved with its sizes fixed and sized again, and assembled. One
housed machine in `--layouts` also has its clearances checked. `--kind` names one maker of designs in
`tests/random_designs.py`.

A design is `sound`; or it is `refused` with a reason; or it `fails` a check, which its results say. It is
`FAULTY` if it raises, gives other results once saved, clashes, or misses its load. Read the reasons of those
that are refused or fail: the sweep cannot tell whether they are true.
"""

import json
import random
import sys
import traceback
from collections import Counter, defaultdict
from functools import partial

from benchmarks.sweeping import numbers_of, outcomes, parser_for
from drivewright.design.reading import design_from
from drivewright.errors import DesignError
from drivewright.fixed_design import fixed_tables
from drivewright.parts.assemble import assemble
from drivewright.results import results_of
from drivewright.sizing.drive import size_drive
from tests import random_designs
from tests.gear_motors import layout_faults
from tests.test_fixed_design import faults_of_saving
from tests.touching_holes import touching_holes


def outcome(tables, with_layout):
    """The verdict on a design, and its reasons."""
    try:
        design = design_from(tables)
        drive = size_drive(design)
    except DesignError as error:
        return "refused", [str(error)]
    results, machine = results_of(drive), assemble(drive)
    json.dumps(results, allow_nan=False)
    # A line that swings between two sets of teeth is sized for a little more than its load.
    spare = any(check.id == "load.torque" and check.utilisation < 1 - 1e-6 for check in drive.checks)
    if spare:
        saved = size_drive(design_from(fixed_tables(design, results)))
        faults = [] if saved.ok == drive.ok else ["the saved design has another verdict"]
    else:
        faults = faults_of_saving(design)[:3]
    faults += touching_holes(machine)
    faults += layout_faults(machine) if with_layout and design.housing else []
    failed = [check for check in drive.checks if not check.ok]
    reasons = [f"{check.id} {check.utilisation:.0%}" for check in failed]
    if faults or any(check.id in ("load.torque", "motor.power") for check in failed):
        return "FAULTY", faults + reasons
    limits = [each.message.render("en") for each in drive.warnings if each.id.endswith("no_standard_size")]
    return (
        ("fails", reasons + limits) if failed else ("sound, with torque to spare" if spare else "sound", [])
    )


def job_of(layouts, seed, number):
    tables = random_designs.design_tables(random.Random(f"{seed}/{number}"), number)
    return tables, bool(layouts) and number % layouts == 0


def judged(job):
    try:
        return outcome(*job)
    except Exception:  # noqa: BLE001 - whatever it is, it is this design's result
        return "FAULTY", [traceback.format_exc(limit=-2)]


def kind_of(number):
    return random_designs.KINDS[number % len(random_designs.KINDS)].__name__


def main():
    parser = parser_for(__doc__, 44 * len(random_designs.KINDS))
    parser.add_argument("--layouts", type=int, default=5)
    parser.add_argument("--kind", choices=sorted({kind.__name__ for kind in random_designs.KINDS}))
    options, tallies = parser.parse_args(), defaultdict(Counter)
    options.only = [number for number in numbers_of(options) if options.kind in (None, kind_of(number))]
    for number, _, (verdict, reasons) in outcomes(options, partial(job_of, options.layouts), judged):
        tallies[kind_of(number)][verdict] += 1
        if reasons:
            print(number, kind_of(number), verdict, "|", "; ".join(reasons), flush=True)
    for kind, tally in tallies.items():
        print(f"{kind:24}", dict(tally))
    total = sum(tallies.values(), Counter())
    print(f"{total.total()} designs:", dict(total))
    return 1 if total["FAULTY"] else 0


if __name__ == "__main__":
    sys.exit(main())
