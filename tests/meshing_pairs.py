"""What must hold of a worm pair's exported STEP file, for the tests and for the wide sweep."""

import math

from drivewright.parts.assemble import assemble
from drivewright.solids.export import write_step
from drivewright.solids.machine import build_solids
from drivewright.teeth.flanks import flank_curve
from drivewright.teeth.thread import hob_for, root_fillet
from tests.drives import drive_of
from tests.mesh_check import measure_file

LEAST_SHARE = 0.8


def pair_solids(**table):
    return build_solids(assemble(drive_of(worm_pair=table)))


def measured(solids, folder):
    write_step(solids, folder)
    g = solids.machine.drive.worm_pair.geometry
    return g, measure_file(str(folder / "assembly.step"), g.centre_distance_mm, g.starts, g.teeth)


def allowance_mm(g):
    return 0.001 * g.module_mm + 0.002


def mesh_faults(g, found, mark=None):
    """The names of the figures that are wrong. A crowned wheel must touch on just the share `mark`."""
    share = found["contact_share"]
    allowed, tip_excess = allowance_mm(g), found["tip_clearance"] - (g.dedendum_mm - g.addendum_mm)
    holds = {
        "hand": found["hand"] == g.hand,
        "lead": abs(found["lead"] - g.lead_mm) <= allowed,
        "helix_error": found["helix_error"] <= allowed / 2,
        "play": abs(found["play"] - g.backlash_mm) <= allowed,
        "gap_plus": abs(found["gap_plus"] - g.backlash_mm / 2) <= allowed / 2,
        "gap_minus": abs(found["gap_minus"] - g.backlash_mm / 2) <= allowed / 2,
        "contact_share": abs(share - mark) <= 0.05 if mark else share >= LEAST_SHARE or is_undercut(g),
        "root_clearance": abs(found["root_clearance"] - hob_for(g).clearance_mm) <= 0.01 * g.module_mm,
        "tip_clearance": -_root_unseen_mm(g) <= tip_excess <= 0.01 * g.module_mm,
    }
    return [name for name, ok in holds.items() if not ok]


def _root_unseen_mm(g):
    """The check finds the worm's root with rays that can all miss a narrow land and hit its fillets."""
    fillet, spacing = root_fillet(g), g.worm_tip_diameter_mm / 120
    unseen = fillet.flank_r_mm - fillet.land_r_mm + spacing if 2 * fillet.half_land_mm < spacing else 0
    return unseen + 0.01 * g.module_mm


def is_undercut(g):
    """Whether, in some plane across the face, the hob's flank ends beyond the rack's limit r2 sin² α."""
    r, rolling = hob_for(g).rounding.flank_r_mm, g.wheel_diameter_mm / 2
    for z in (min(g.face_width_mm / 2, 0.99 * r) * step / 20 for step in range(21)):
        down = math.sqrt(r * r - z * z)
        angle = math.atan(flank_curve(g).slope(r) * down / r - g.lead_mm / math.tau * z / r**2)
        if angle <= 0 or down - (g.centre_distance_mm - rolling) > rolling * math.sin(angle) ** 2:
            return True
    return False
