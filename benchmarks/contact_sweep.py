"""A seeded sweep of wheels cut by oversize hobs: the predicted contact against that measured from the STEP.

    python -m benchmarks.contact_sweep [--count 32] [--seed 1] [--first 0] [--jobs 2]

Any 32 pairs in a row hold every flank form, both hands and 1 to 4 starts. Each is measured as designed, and
with seeded errors of mounting.
"""

import random
import sys
import tempfile
from itertools import product
from pathlib import Path

from benchmarks.sweeping import numbers_of, outcomes, parser_for
from drivewright.errors import DesignError
from tests.crowned_pairs import misses

COMBINATIONS = list(product(("ZA", "ZN", "ZI", "ZK"), ("right", "left"), range(1, 5)))


def table_of(seed, index):
    rng = random.Random(f"{seed}/{index}")
    module, (flank, hand, starts) = (
        rng.choice((1, 2, 3.15, 5, 8)),
        COMBINATIONS[11 * index % len(COMBINATIONS)],
    )
    errors = {"centre_distance_mm": 0.01 * module, "mid_plane_mm": 0.03 * module, "shaft_angle_deg": 0.05}
    given = ["mid_plane_mm", *rng.choice(([], ["centre_distance_mm"], ["shaft_angle_deg"]))]
    return {
        rng.choice(("axial_module_mm", "normal_module_mm")): module,
        "flank": flank,
        "hand": hand,
        "starts": starts,
        "teeth": rng.randint(20, 70),
        "diameter_factor": round(rng.uniform(8, 16), 1),
        "profile_shift": rng.choice((0, round(rng.uniform(-0.5, 0.5), 2))),
        "backlash_mm": round(module * rng.choice((0, 0.02, 0.05)), 3),
        "hob_oversize": round(rng.uniform(0.02, 0.15), 3),
        "mounting": {key: round(errors[key] * rng.uniform(-1, 1), 3) for key in given},
    }


def outcome(table):
    try:
        with tempfile.TemporaryDirectory() as folder:
            return misses(table, Path(folder))
    except DesignError as error:
        return str(error)


def main():
    options, pairs = parser_for(__doc__, 32).parse_args(), []
    for index, table, result in outcomes(options, table_of, outcome):
        if not isinstance(result, str):
            pairs.append(result)
            result = _described(result)
        print(index, *table.values(), "|", result, flush=True)
    faulty = sum(max(found.values()) > 1 for found in pairs)
    print(f"{len(pairs)} measured, {faulty} faulty, {len(numbers_of(options)) - len(pairs)} refused")
    if pairs:
        print("the worst:", _described({name: max(found[name] for found in pairs) for name in pairs[0]}))
    return bool(faulty)


def _described(found):
    """Each error as a share of its allowance."""
    return ", ".join(f"{name} {share:.0%}" + " WRONG" * (share > 1) for name, share in found.items())


if __name__ == "__main__":
    sys.exit(main())
