"""Two whole gear motors, judged from their solids and their exported STEP files."""

from dataclasses import replace

import cadquery as cq
import numpy as np
import pytest
import trimesh
from OCP.BRepAdaptor import BRepAdaptor_Surface

from drivewright.parts.assemble import assemble
from drivewright.parts.mass import volume_mm3
from drivewright.sizing.housing.worm_housing import Housing
from drivewright.solids.export import write_step
from drivewright.solids.machine import build_solids
from tests.built import solids_of
from tests.built_files import assembly_faults
from tests.drives import drive_of
from tests.machine_check import Body, Machine, bodies_of

HALVES = ("housing_base", "housing_lid")
SMALL = {
    "load": {"torque_nm": 30, "speed_rpm": 70},
    "coupling": {},
    "worm_pair": {},
    "worm_shaft": {"bearing": "3202", "floating_bearing": "6202"},
    "wheel_shaft": {"output": "hollow"},
    "housing": {"construction": "milled", "worm_position": "above"},
}


@pytest.fixture(scope="module")
def cast():
    """The worm lies below on opposed bearings, and drives a solid shaft through a bolted rim."""
    return solids_of("gearbox")


@pytest.fixture(scope="module")
def milled():
    """The worm lies above on a fixed and a floating bearing, and drives a hollow shaft."""
    return build_solids(assemble(drive_of(**SMALL)))


@pytest.fixture(params=["cast", "milled"])
def solids(request):
    return request.getfixturevalue(request.param)


def test_it_can_be_put_together_holds_its_oil_and_runs(solids, tmp_path):
    write_step(solids, tmp_path)
    assert assembly_faults(solids.machine.drive, tmp_path) == []


def test_the_masses_of_the_halves_are_those_of_their_solids(solids):
    for part in (part for part in solids.machine.parts if part.name in HALVES):
        assert volume_mm3(part) == pytest.approx(solids.solid(part.name).Volume(), rel=0.02)


def test_the_area_that_sheds_the_heat_is_that_of_the_solids(solids):
    """Triangles count if they face the open air and not the ground. The bores are closed by covers."""
    housing = solids.machine.drive.first(Housing)
    box = housing.layout.box
    mesh = trimesh.util.concatenate([trimesh.Trimesh(*solids.mesh(name), process=False) for name in HALVES])
    (x, y, z), up = mesh.triangles_center.T, mesh.face_normals[:, 1]
    roof, slack = -box.floor_mm - box.rules.wall_mm, box.draft_mm + 0.1
    inside = (abs(x) < box.inner_half_length_mm + slack) & (abs(z) < box.inner_half_width_mm + 0.1)
    underside = (y < 0.1 - box.ground_mm) | ((y < roof + 0.1) & (abs(z) < box.inner_half_width_mm + 0.1))
    hidden = (inside & (y < box.height_mm + slack)) | underside | ((abs(y) < 1e-6) & (abs(up) > 0.99))
    bores = [bore for part in solids.machine.parts if part.name in HALVES for bore in part.bores]
    for bore in bores:
        hidden |= _from_axis(mesh.triangles_center, bore) < bore.diameter_mm / 2 + 0.1
    covered = sum(np.pi / 4 * bore.diameter_mm**2 / (2 if bore.together else 1) for bore in bores)
    measured = (mesh.area_faces[~hidden].sum() + covered) / 1e6
    assert 0.8 * measured < housing.area_m2 <= measured


def _from_axis(points, bore):
    return np.linalg.norm(np.cross(points - bore.mouth, bore.direction), axis=1)


@pytest.mark.parametrize("name", HALVES)
def test_a_milled_half_is_open_to_its_mill(milled, name):
    """Every point can be reached along an axis, and no hollow but a drilled hole is tighter than the mill."""
    part = next(part for part in milled.machine.parts if part.name == name)
    mesh = trimesh.Trimesh(*milled.mesh(name), process=False)
    points, faces = trimesh.sample.sample_surface(mesh, 3000, seed=1)
    points += 0.1 * mesh.face_normals[faces]
    ways = np.concatenate([np.eye(3), -np.eye(3)])
    assert np.any([~mesh.ray.intersects_any(points, np.tile(way, (3000, 1))) for way in ways], axis=0).all()
    drilled = {
        size for h in part.holes for size in (h.diameter_mm, h.counterbore and h.counterbore.diameter_mm)
    }
    for face in (face for face in milled.solid(name).Faces() if face.geomType() == "CYLINDER"):
        cylinder, at = BRepAdaptor_Surface(face.wrapped).Cylinder(), face.Vertices()[0].Center()
        is_hollow = face.normalAt(at).dot(at - type(at)(cylinder.Location())) < 0
        if is_hollow and round(2 * cylinder.Radius(), 3) not in drilled:
            assert cylinder.Radius() >= part.mill_radius_mm - 1e-6


def test_the_machine_check_finds_a_seal_pressed_in_from_the_wrong_side(milled, tmp_path):
    (step,) = (step for step in milled.machine.steps if step.onto.name == "cover_input")
    write_step(build_solids(replace(milled.machine, placements=(*step.parts, step.onto))), tmp_path)
    checked, seal = (
        Machine(bodies_of(cq.Assembly.importStep(str(tmp_path / "assembly.step")))),
        step.parts[0].name,
    )
    right, wrong = ({"parts": [seal], "onto": "cover_input", "direction": (x, 0, 0)} for x in (-1, 1))
    assert checked.blocked([right]) == []
    assert checked.blocked([wrong]) == [f"step 1: {seal} passes through cover_input"]


@pytest.mark.parametrize(("too_large_mm", "overlaps"), [(0, []), (0.24, [["shaft", "ring"]])])
def test_the_machine_check_tells_a_fit_from_a_clash(too_large_mm, overlaps):
    """A thin ring has many points beside the edges of its bore, whose facets are not the shaft's."""
    shaft = trimesh.creation.cylinder(20 + too_large_mm / 2, 10, 97)
    ring = trimesh.creation.annulus(20, 20.5, 0.5, 48)
    assert Machine([Body("shaft", shaft), Body("ring", ring)]).overlaps == overlaps
