"""Parallel keys, form A, to DIN 6885-1 (UNI 6604)."""

from functools import cache
from typing import NamedTuple

from drivewright.standards.tables import row_for, rows

SHAFT_RANGE_MM = (6.0, 230.0)


class KeySize(NamedTuple):
    width_mm: float
    height_mm: float
    shaft_depth_mm: float
    hub_depth_mm: float
    depth_tolerance_mm: float  # plus, on both depths
    corner_radius_mm: float  # the largest allowed at the keyway's floor; solids leave it sharp
    min_length_mm: float
    max_length_mm: float


@cache
def key_for(shaft_diameter_mm: float) -> KeySize:
    """The standard key for a shaft; outside `SHAFT_RANGE_MM`, the nearest."""
    row = row_for(rows("keys"), shaft_diameter_mm)
    columns = "b_mm h_mm t1_shaft_mm t2_hub_mm depth_tol_plus_mm slot_r_max_mm l_min_mm l_max_mm"
    return KeySize(*(float(row[column]) for column in columns.split()))
