"""Cutting a housing open, drawing a machine apart, and keeping the solids that a save leaves alone."""

from types import SimpleNamespace

import cadquery as cq
import numpy as np
import pytest
import trimesh

from drivewright.solids.machine import build_solids
from drivewright.viewing.cutaway import CUT_COLOUR, cut_away
from drivewright.viewing.exploded import shifts_apart
from drivewright.viewing.picture import Body
from drivewright.viewing.preview import camera_for
from drivewright.viewing.scene import scene_of
from drivewright.viewing.watching import machine_from

X, Y, Z = np.eye(3)


def measured(bodies):
    """The volume that they enclose together, and the area of the cut faces."""
    meshes = [(trimesh.Trimesh(b.vertices, b.triangles, process=False), b.colour) for b in bodies]
    volume = sum(np.linalg.det(mesh.triangles).sum() / 6 for mesh, _ in meshes)
    return volume, sum(mesh.area for mesh, colour in meshes if colour == CUT_COLOUR)


def test_half_of_a_tube_is_closed_by_two_faces():
    tube = trimesh.creation.annulus(10, 20, 30, sections=64)
    volume, area = measured(cut_away(Body(tube.vertices, tube.faces, (0, 0, 1)), X))
    assert (volume, area) == pytest.approx((tube.volume / 2, 2 * 10 * 30), rel=0.002)


def test_all_below_the_floor_stays():
    box = trimesh.creation.box((10, 20, 40))
    ledge, left, face = cut_away(Body(box.vertices, box.faces, (0, 0, 1)), Z, (Y, -5))
    assert measured([ledge])[1] == pytest.approx(10 * 20, rel=0.002)
    assert measured([face])[1] == pytest.approx(10 * 20)
    assert left.vertices[left.vertices[:, 2] > 1, 1].max() == pytest.approx(-5, abs=0.02)


def test_what_is_left_is_closed_wherever_the_cuts_fall():
    """The triangles of a closed surface have areas that add up to nothing, as vectors."""
    rng = np.random.default_rng(1)
    for _ in range(40):
        tube = trimesh.creation.annulus(10, 20, 30, sections=8)
        tube.apply_transform(trimesh.transformations.random_rotation_matrix(rng.random(3)))
        left = cut_away(Body(tube.vertices, tube.faces, (0, 0, 1)), Z, (Y, rng.uniform(-9, 9)))
        corners = np.concatenate([body.vertices[body.triangles] for body in left])
        assert trimesh.triangles.cross(corners).sum(axis=0) == pytest.approx([0, 0, 0], abs=0.01)


@pytest.mark.parametrize("position", ["below", "above"])
def test_the_camera_has_the_feet_down(position):
    machine = machine_from("gearbox", {"housing.worm_position": position})
    camera = camera_for(machine)
    assert camera.up == (0, -1 if position == "below" else 1, 0)  # the worm lies at +Y
    assert np.dot(camera.eye, camera.up) > 0


def test_parts_are_drawn_back_until_they_clear_what_is_in_their_way():
    """A collar and then a nut go onto a shaft along +X, and then the shaft goes down into a trough."""
    boxes = {
        "shaft": [(0, -1, -1), (100, 1, 1)],
        "collar": [(40, -3, -3), (50, 3, 3)],
        "nut": [(30, -2, -2), (40, 2, 2)],
        "trough": [(0, -9, -9), (100, 0, 9)],
    }
    part = {name: SimpleNamespace(name=name, part=SimpleNamespace(kind="shaft")) for name in boxes}
    steps = [
        SimpleNamespace(parts=[part[name]], onto=part[onto], direction=way)
        for name, onto, way in (("collar", "shaft", X), ("nut", "shaft", X), ("shaft", "trough", -Y))
    ]
    shifts = shifts_apart(steps, {name: np.array(box, float) for name, box in boxes.items()}, (0, 1, 0))
    moved = {name: np.array(box) + shifts[name] for name, box in boxes.items()}
    assert moved["nut"][1, 0] < moved["collar"][0, 0] < moved["collar"][1, 0] < moved["shaft"][0, 0] == 0
    assert shifts["nut"][1] == shifts["collar"][1] == shifts["shaft"][1] > 1
    assert not shifts["trough"].any()


def test_the_viewer_stands_the_housing_on_its_feet_and_sees_through_it():

    machine, stand_in = machine_from("gearbox", None), cq.Solid.makeBox(1, 1, 1)
    solids = build_solids(machine)
    solids.solid = lambda name: stand_in
    assembly = scene_of(solids).assembly
    assert (assembly.loc * cq.Location(machine.up)).toTuple()[0] == pytest.approx((0, 0, 1))
    opacity = {c.name: c.color.toTuple()[3] for group in assembly.children for c in group.children}
    assert max(opacity[name] for name in ("housing_base", "housing_lid", "cover_wheel", "bell_housing")) < 0.5
    assert opacity["worm"] == opacity["wheel"] == 1


def test_only_the_parts_that_changed_are_built_again(solids_of):
    before = solids_of("agitator")
    before.assembly()
    after = build_solids(machine_from("agitator", {"sleeve.length_mm": 120}), before)
    assert after.solid("shaft") is before.solid("shaft")
    assert after.solid("sleeve").BoundingBox().zlen == pytest.approx(120)
