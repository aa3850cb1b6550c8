"""Outlines and volumes against closed forms."""

import math

import pytest
from pytest import approx

from drivewright.errors import BuildError
from drivewright.parts.outline import outline, polygon, turned_volume_mm3
from drivewright.parts.profile import Chamfer, Fillet, Profile, Surface, Vertex
from drivewright.standards.shaft_details import centre_hole_for, relief_for


def bar(corner=None, centre=None):
    return Profile((Vertex(0, 0, centre), Vertex(0, 10, corner), Vertex(50, 10), Vertex(50, 0)))


def stepped(foot):
    return Profile(
        (Vertex(0, 0), Vertex(0, 20), Vertex(30, 20, foot), Vertex(30, 25), Vertex(50, 25), Vertex(50, 0))
    )


def test_a_chamfer_takes_a_ring_of_triangles():
    taken = turned_volume_mm3(bar()) - turned_volume_mm3(bar(Chamfer(2)))
    assert taken == approx(2 * math.pi * (10 - 2 / 3) * 2)


def test_a_fillet_adds_a_ring_of_spandrels():
    area, centroid = (1 - math.pi / 4) * 4, 2 * (10 - 3 * math.pi) / (12 - 3 * math.pi)
    added = turned_volume_mm3(stepped(Fillet(2))) - turned_volume_mm3(stepped(None))
    assert added == approx(2 * math.pi * (20 + centroid) * area, rel=1e-9)


def test_a_relief_groove_has_its_depth_and_width():
    sunk = [(z, r) for z, r in polygon(stepped(relief_for(40, 1))) if 0 < z <= 30 + 1e-9 and r <= 20]
    assert min(r for _, r in sunk) == approx(19.7)
    assert sunk[0] == approx((27.5, 20))


def test_a_centre_hole_is_a_sixty_degree_cone():
    cone = [segment for segment in outline(bar(centre=centre_hole_for(20))) if segment.is_corner][-1]
    rise, run = cone.end[1] - cone.start[1], cone.start[0] - cone.end[0]
    assert math.degrees(math.atan2(rise, run)) == approx(30, abs=0.1)
    assert cone.end == approx((0, 4.25 / 2))


def test_a_throat_is_a_hollow_arc():
    throat = Surface("throat", concave_radius_mm=13)
    profile = Profile((Vertex(-5, 0), Vertex(-5, 50, surface=throat), Vertex(5, 50), Vertex(5, 0)))
    arc = next(segment for segment in outline(profile) if segment.middle)
    assert [math.hypot(z, r - 62) for z, r in arc.points()] == approx([13] * 13)


def test_corners_that_run_into_each_other_are_an_error_and_no_shape():
    with pytest.raises(BuildError, match="run into each other"):
        outline(stepped(Fillet(6)))
