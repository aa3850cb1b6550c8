"""The main results of a variant, for its row of the summary."""

import sys
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from drivewright.sizing.working import Check

_MAIN_RESULTS = {
    "motor": ("power_kw", "torque_nm"),
    "coupling": ("torque_nm", "bore_mm", "outer_diameter_mm", "bolt", "bolt_count"),
    "worm_pair": (
        "ratio",
        "axial_module_mm",
        "centre_distance_mm",
        "lead_angle_deg",
        "efficiency",
        "wheel_speed_rpm",
        "wheel_torque_nm",
    ),
    "worm_shaft": ("core_stress_mpa", "max_deflection_mm"),
    "wheel_shaft": ("max_deflection_mm",),
    "spur_stage": ("ratio", "module_mm", "centre_distance_mm"),
    "shaft": ("max_bending_moment_nm", "max_deflection_mm", "critical_speed_rpm"),
    "cutters": ("force_each_n",),
    "hoist": ("load_n", "drum_speed_rpm"),
}


def main_figures(results: Mapping[str, Any], checks: Sequence["Check"]) -> dict[str, Any]:
    """By dotted key. The keys are interned, so that a job sends each only once."""
    figures: dict[str, Any] = {}
    for table, keys in _MAIN_RESULTS.items():
        for path, entry in _entries(table, results.get(table, [])):
            for key in keys:
                if key in entry:
                    figures[sys.intern(f"{path}.{key}")] = entry[key]
    # Sizing leaves many a geometric check at exactly 1, which would hide the margin under load.
    if telling := [check for check in checks if not (check.geometric and check.ok)] or checks:
        worst = max(telling, key=attrgetter("utilisation"))
        figures |= {"max_utilisation": worst.utilisation, "governing_check": worst.id}
    return figures | {"warnings": " ".join(warning["id"] for warning in results["warnings"])}


def _entries(table: str, found: Any) -> list[tuple[str, Mapping[str, Any]]]:
    if isinstance(found, list):
        return [(f"{table}.{i}", entry) for i, entry in enumerate(found)]
    return [(table, found if isinstance(found, dict) else found.values)]
