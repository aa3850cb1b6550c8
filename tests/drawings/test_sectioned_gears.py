"""Gears in an assembly's section across their axes: only the metal that the plane meets is hatched."""

import math

import pytest

from drivewright.drawings.assembly.in_plane import uncut_gear
from drivewright.drawings.assembly.sectioned_parts import across
from drivewright.drawings.primitives.marks import Hatch
from drivewright.drawings.primitives.regions import region
from drivewright.parts.features import SpurTeeth
from drivewright.parts.views import Sight
from tests.drawn import machine_of


def gears():
    placements = machine_of("reducer").placements
    return [(p, f) for p in placements for f in p.features if isinstance(f, SpurTeeth)]


def radii_at(part, z):
    """Where the straight lines of the profile cross the plane, leaving out their corners."""
    edges = ((e.start, e.end) for e in part.profile.edges() if e.kind == "cylinder")
    return sorted(a.r_mm for a, b in edges if min(a.z_mm, b.z_mm) < z < max(a.z_mm, b.z_mm) and a.r_mm)


def hatched_mm2(part, z):
    return sum(region(s.loops).area for s in across(part, z, 1, 45).shapes if isinstance(s, Hatch))


def test_a_plane_beside_a_pinions_teeth_cuts_only_its_shaft():
    placement, teeth = gears()[0]
    seat = next(edge for edge in placement.part.profile.edges() if edge.surface.use == "bearing_seat")
    z, root = (seat.start.z_mm + seat.end.z_mm) / 2, teeth.geometry.root_diameter_mm / 2
    assert hatched_mm2(placement.part, z) == pytest.approx(math.pi * seat.start.r_mm**2, rel=0.01)
    assert hatched_mm2(placement.part, teeth.centre_z_mm) == pytest.approx(math.pi * root**2, rel=0.01)


def test_a_plane_beside_a_gears_web_cuts_its_hub_and_its_rim():
    placement, teeth = max(gears(), key=lambda gear: gear[1].geometry.pitch_diameter_mm)
    z = teeth.centre_z_mm + 0.45 * teeth.geometry.face_width_mm
    bore, hub, rim, _ = radii_at(placement.part, z)
    metal = math.pi * (hub**2 - bore**2 + teeth.geometry.root_diameter_mm**2 / 4 - rim**2)
    assert hatched_mm2(placement.part, z) == pytest.approx(metal, rel=0.02)  # less the keyway


@pytest.mark.parametrize("ahead", [-100, 100])
def test_a_gear_that_the_plane_misses_keeps_its_pitch_circle(ahead):
    for placement, teeth in gears():
        middle = placement.origin[2] + placement.z_direction[2] * teeth.centre_z_mm
        assert uncut_gear(placement, Sight((1, 0, 0), (0, 1, 0), middle)) is None
        gear = uncut_gear(placement, Sight((1, 0, 0), (0, 1, 0), middle + ahead))
        assert gear.behind_mm == pytest.approx(ahead)
        for point in gear.pitch_circle.points:
            assert 2 * abs(point - complex(*placement.origin[:2])) == pytest.approx(
                teeth.geometry.pitch_diameter_mm
            )
