"""A hole that only just touches an edge of its part leaves a face with a pinch, which STEP readers refuse."""

from drivewright.parts.features import HoleCircle
from drivewright.parts.outline import outline

CLEAR_MM = 0.05


def touching_holes(machine):
    for part in machine.turned_parts:
        for holes in part.features_of(HoleCircle):
            (low, high), reach = holes.z_range_mm, holes.diameter_mm / 2
            radii = (r for (z, r), *_ in outline(part.profile) if low - 1e-6 <= z <= high + 1e-6)
            if any(abs(abs(r - holes.circle_mm / 2) - reach) < CLEAR_MM for r in radii):
                yield f"{part.name}: a hole touches an edge"
