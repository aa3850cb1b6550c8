"""A seeded sweep of worm pairs, each exported and then measured from its STEP file alone.

    python -m benchmarks.mesh_sweep [--count 96] [--seed 1] [--first 0] [--jobs 2]

Flank forms, hands and numbers of starts come in turn, so that any 96 pairs in a row hold every combination.
"""

import math
import random
import sys
import tempfile
from itertools import product
from pathlib import Path

from benchmarks.sweeping import numbers_of, outcomes, parser_for
from drivewright.errors import DesignError
from tests.meshing_pairs import LEAST_SHARE, allowance_mm, is_undercut, measured, mesh_faults, pair_solids
from tests.random_designs import ANGLES_DEG, MODULES_MM, between

COMBINATIONS = list(product(("ZA", "ZN", "ZI", "ZK"), ("right", "left"), range(1, 13)))


def table_of(seed, index):
    rng = random.Random(f"{seed}/{index}")
    module, (flank, hand, starts) = rng.choice(MODULES_MM), COMBINATIONS[37 * index % len(COMBINATIONS)]
    table = {
        rng.choice(("axial_module_mm", "normal_module_mm")): module,
        "flank": flank,
        "hand": hand,
        "starts": starts,
        "teeth": rng.choice((17, round(between(rng, 17, 60)), round(between(rng, 17, 300)))),
        "diameter_factor": round(rng.uniform(7, 13) + starts * rng.random(), 1),
        "pressure_angle_deg": rng.choice(ANGLES_DEG),
        "profile_shift": rng.choice((-0.5, 0, 0.5, round(rng.uniform(-0.5, 0.5), 2))),
        "backlash_mm": round(module * rng.choice((0, 0.02, 0.05)), 3),
    }
    if rng.random() < 0.15:
        table["worm_length_mm"] = math.floor(module * rng.choice((250, between(rng, 12, 250))))
    return table


def outcome(table):
    try:
        solids = pair_solids(**table)
    except DesignError as error:
        return str(error)
    with tempfile.TemporaryDirectory() as folder:
        return measured(solids, Path(folder))


def main():
    options, pairs = parser_for(__doc__, 96).parse_args(), []
    for index, table, result in outcomes(options, table_of, outcome):
        if not isinstance(result, str):
            pairs.append(result)
            result = _described(*result)
        print(index, *table.values(), "|", result, flush=True)
    faulty = sum(bool(mesh_faults(*pair)) for pair in pairs)
    print(f"{len(pairs)} measured, {faulty} faulty, {len(numbers_of(options)) - len(pairs)} refused")
    _summarise(pairs)
    return bool(faulty)


def _described(g, found):
    faults = mesh_faults(g, found)
    figures = f"play {found['play'] - g.backlash_mm:+.4f} mm, share {found['contact_share']:.2f}"
    return figures + ", undercut" * is_undercut(g) + f", WRONG {faults} in {found}" * bool(faults)


def _summarise(pairs):
    errors = [abs(found["play"] - g.backlash_mm) / allowance_mm(g) for g, found in pairs]
    print(f"largest error in play: {max(errors, default=0):.0%} of its allowance")
    for label, undercut in (("not undercut", False), ("undercut", True)):
        if shares := [found["contact_share"] for g, found in pairs if is_undercut(g) == undercut]:
            low = sum(share < LEAST_SHARE for share in shares)
            print(f"{label}: {len(shares)}, contact share {min(shares):.2f} to {max(shares):.2f}, {low} low")


if __name__ == "__main__":
    sys.exit(main())
