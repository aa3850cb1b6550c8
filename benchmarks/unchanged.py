"""Record what the bundled designs and a seeded spread yield, and compare two such records.

    python -m benchmarks.unchanged record before.json [--count 21] [--volumes]
    python -m benchmarks.unchanged compare before.json after.json

A record holds each design's results, its parts list, the texts of its sheets and, with `--volumes`, the
volume of each solid. A change to the structure of the code must leave all of them as they were.
"""

import argparse
import json
import math
import random
import sys
from pathlib import Path

import drivewright
from drivewright.outputs.bom import bom_csv
from drivewright.parts.assemble import assemble
from drivewright.sizing.drive import size_drive
from tests.drawn import BUNDLED, sheets_with_solids, texts_of
from tests.random_designs import design_tables

TOLERANCE = 1e-6


def yield_of(source, volumes):
    try:
        design = drivewright.load(source)
        drive = drivewright.size(design)
    except drivewright.DesignError as error:
        return {"refused": str(error)}
    machine = assemble(size_drive(design))
    return {
        "results": drive.results,
        "parts_list": bom_csv(machine).decode().splitlines(),
        "sheets": {sheet.name: sorted(texts_of(*sheet.marks)) for sheet in sheets_with_solids(machine)},
        "volumes": {name: drive.solid(name).Volume() for name in drive.parts if volumes},
    }


def differences(before, after, path=""):
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from differences(before.get(key), after.get(key), f"{path}/{key}")
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for index, pair in enumerate(zip(before, after, strict=True)):
            yield from differences(*pair, f"{path}/{index}")
    elif isinstance(before, float) and isinstance(after, float):
        if not math.isclose(before, after, rel_tol=TOLERANCE, abs_tol=1e-9):
            yield f"{path}: {before} became {after}"
    elif before != after:
        yield f"{path}: {before!r:.200} became {after!r:.200}"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=("record", "compare"))
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--count", type=int, default=21)
    parser.add_argument("--volumes", action="store_true")
    options = parser.parse_args()
    if options.action == "compare":
        found = list(differences(*(json.loads(path.read_text("utf-8")) for path in options.files)))
        print(*found, f"{len(found)} differences", sep="\n")
        return 1 if found else 0
    sources = {name: name for name in BUNDLED}
    sources |= {f"seed {i}": design_tables(random.Random(f"1/{i}"), i) for i in range(options.count)}
    record = {name: yield_of(source, options.volumes) for name, source in sources.items()}
    options.files[0].write_text(json.dumps(record), "utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
