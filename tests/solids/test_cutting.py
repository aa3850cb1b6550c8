"""Made parts take a user's own cuts, in memory and read back from STEP."""

import math

import numpy as np
import pytest
from OCP.BRepTools import BRepTools

from drivewright.parts.assemble import assemble
from drivewright.solids.building import solid_of
from drivewright.solids.export import write_step
from drivewright.solids.machine import build_solids
from tests.cutting import cutting_faults
from tests.drives import bundled
from tests.meshing_pairs import pair_solids
from tests.step_files import solid_in
from tests.turned_parts import bare_worm
from tests.worm_pairs import worm_geometry


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    solids = pair_solids(axial_module_mm=2, starts=1, teeth=17, worm_diameter_mm=20, worm_length_mm=16)
    write_step(solids, folder := tmp_path_factory.mktemp("pair"))
    return solids, folder / "step"


def faults_of(solids, name, folder, *how):
    copies = {"in memory": solids.solid(name), "from STEP": solid_in(folder / f"{name}.step")}
    return cutting_faults(copies, solids.mesh(name, 0.02), *how)


@pytest.mark.parametrize(("name", "angles"), [("worm", (0, 135)), ("wheel", (37,))])
def test_a_worm_and_a_wheel_can_be_halved_and_drilled(pair, name, angles):
    solids, folder = pair
    assert faults_of(solids, name, folder, angles, 0.3) == []


def test_a_drill_that_grazes_a_helix_still_cuts():
    """This drill crosses the edge of a root land twice, 7 mm apart, where that edge is 340 mm long."""
    sizes = {"normal_module_mm": 10, "starts": 10, "teeth": 23, "diameter_factor": 18.5, "flank": "ZA"}
    solids = pair_solids(**sizes, pressure_angle_deg=14.5, worm_length_mm=600)
    solid, mesh = solids.solid("worm"), solids.mesh("worm")
    (low, high), lead = np.sort(mesh[0][:, 2])[[0, -1]], solids.machine.drive.worm_pair.geometry.lead_mm
    assert (
        cutting_faults({"in memory": solid}, mesh, [272.9], (2 * lead - 602.884 - low) / (high - low)) == []
    )


def test_a_drill_that_crosses_a_land_at_a_shallow_angle_leaves_it_valid(tmp_path):
    sizes = {"axial_module_mm": 25, "starts": 4, "teeth": 49, "diameter_factor": 13.9, "flank": "ZA"}
    solids = pair_solids(**sizes, pressure_angle_deg=17.5, profile_shift=-0.03)
    write_step(solids, tmp_path)
    copies = {"from STEP": solid_in(tmp_path / "step/worm.step")}
    assert cutting_faults(copies, solids.mesh("worm"), [137.5], 0.2666) == []


def test_a_keyed_flange_can_be_halved_and_drilled(tmp_path):
    solids = build_solids(assemble(bundled("coupling")))
    write_step(solids, tmp_path)
    assert faults_of(solids, "coupling_driver", tmp_path / "step", (90, 200)) == []


@pytest.mark.parametrize(
    ("starts", "hand", "angle", "length"),
    [(1, "left", 10, 10.4), (2, "right", 14.5, 30), (5, "left", 25, 21)],
)
def test_the_end_cones_go_round_exactly_once(starts, hand, angle, length):
    worm = solid_of(bare_worm(worm_geometry(starts=starts, hand=hand, angle=angle, worm_length_mm=length)))
    bounds = [BRepTools.UVBounds_s(face.wrapped) for face in worm.Faces() if face.geomType() == "CONE"]
    assert [high - low for low, high, *_ in bounds] == pytest.approx([math.tau] * 2, abs=1e-5)
