"""A seeded sweep of every kind of design through all that needs no CAD kernel.

    python -m benchmarks.size_sweep [--count 1012] [--seed 1] [--first 0] [--kind NAME] [--layouts 5]

Each design is sized, written as results.json, saved with its sizes fixed and sized again, and assembled. One
housed machine in `--layouts` also has its clearances checked. `--kind` names one maker of designs in
`tests/random_designs.py`.

A design is `sound`; or it is `refused` with a reason; or it `fails` a check, which its results say. It is
`FAULTY` if it raises, gives other results once saved, clashes, or misses its load. Read the reasons of those
that are refused or fail: the sweep cannot tell whether they are true.
"""

import argparse
import json
import random
import sys
import time
import traceback
from collections import Counter, defaultdict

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


def outcome(tables, *, with_layout):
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
        faults = [*faults_of_saving(design)[:3], *touching_holes(machine)]
    faults += layout_faults(machine) if with_layout and design.housing else []
    failed = [check for check in drive.checks if not check.ok]
    reasons = [f"{check.id} {check.utilisation:.0%}" for check in failed]
    if faults or any(check.id in ("load.torque", "motor.power") for check in failed):
        return "FAULTY", faults + reasons
    limits = [each.message.render("en") for each in drive.warnings if each.id.endswith("no_standard_size")]
    return (
        ("fails", reasons + limits) if failed else ("sound, with torque to spare" if spare else "sound", [])
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for name, default in (
        ("count", 44 * len(random_designs.KINDS)),
        ("seed", 1),
        ("first", 0),
        ("layouts", 5),
    ):
        parser.add_argument(f"--{name}", type=int, default=default)
    parser.add_argument("--kind")
    options, tallies, started = parser.parse_args(), defaultdict(Counter), time.process_time()
    for index in range(options.first, options.first + options.count):
        kind = random_designs.KINDS[index % len(random_designs.KINDS)].__name__
        if options.kind not in (None, kind):
            continue
        tables = random_designs.design_tables(random.Random(f"{options.seed}/{index}"), index)
        try:
            verdict, reasons = outcome(tables, with_layout=options.layouts and index % options.layouts == 0)
        except Exception:  # noqa: BLE001 - whatever it is, it is this design's result
            verdict, reasons = "FAULTY", [traceback.format_exc(limit=-2)]
        tallies[kind][verdict] += 1
        if reasons:
            print(index, kind, verdict, "|", "; ".join(reasons), flush=True)
    for kind, tally in tallies.items():
        print(f"{kind:24}", dict(tally))
    total = sum(tallies.values(), Counter())
    print(f"{total.total()} designs in {time.process_time() - started:.0f} CPU s:", dict(total))
    return 1 if total["FAULTY"] else 0


if __name__ == "__main__":
    sys.exit(main())
