import math
import random

import pytest
from pytest import approx

from drivewright.parts.assemble import assemble
from drivewright.parts.features import HubKeyway, Keyway, TabSlot
from drivewright.parts.mass import volume_mm3
from drivewright.solids.building import solid_of
from drivewright.solids.expected_volume import expected_volume
from drivewright.standards.shaft_details import CentreHole, Relief
from tests import random_designs
from tests.drives import DATA, MOTOR, bundled, drive_of
from tests.soundness import faults_of


def by_name(machine):
    return {placement.name: placement for placement in machine.placements}


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("shredder", "worm wheel wheel_shaft coupling_driver coupling_driven"),
        ("agitator", "shaft sleeve"),
        ("worm_pair", "worm wheel"),
    ],
)
def test_made_parts_have_their_documented_names(name, parts):
    assert {part.name for part in assemble(bundled(name)).parts} == set(parts.split())


def test_the_worm_lies_on_the_centre_distance_with_its_thread_over_the_wheel():
    placed = by_name(assemble(bundled("shredder")))
    worm = placed["worm"]
    thread = worm.part.features[-1]
    assert worm.z_direction == (1, 0, 0)
    assert (worm.origin[0] + thread.centre_z_mm, *worm.origin[1:]) == approx((0, 181.293, 0), abs=0.001)
    assert placed["wheel"].origin == approx((0, 0, 0))


def test_the_worm_has_every_feature_of_its_shaft():
    worm = by_name(assemble(bundled("shredder")))["worm"].part
    corners = [type(vertex.corner) for vertex in worm.profile.vertices]
    assert (corners.count(Relief), corners.count(CentreHole)) == (2, 2)
    assert [(slot.width_mm, slot.depth_mm) for slot in worm.features_of(TabSlot)] == [
        (7, 3)
    ]  # an MB8's tab is 6 × 2.5
    assert [keyway.key.width_mm for keyway in worm.features_of(Keyway)] == [10]
    assert [edge.surface.datum for edge in worm.profile.edges() if edge.surface.datum] == ["A", "B"]


@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_the_wheel_turns_by_the_ratio_and_the_hand(hand, sense):
    placed = by_name(assemble(bundled("shredder", worm_pair__hand=hand)))
    assert placed["wheel"].turns == approx(sense / 42)
    assert placed["bearing_3208_1"].turns == 0


def test_each_spur_stage_reverses_and_slows():
    placed = by_name(assemble(bundled("winch")))
    assert [placed[name].turns for name in ("pinion_1", "gear_1", "pinion_2", "drum")] == approx(
        [1, -0.4, -0.4, 0.4 / 3.5]
    )
    assert math.dist(placed["pinion_1"].origin, placed["gear_1"].origin) == approx(280)


def test_every_hub_has_its_shafts_diameter_and_key():
    machine = assemble(bundled("winch"))
    seats = {(k.diameter_mm, k.key) for part in machine.parts for k in part.features_of(Keyway)}
    bores = {(k.diameter_mm, k.key) for part in machine.parts for k in part.features_of(HubKeyway)}
    assert bores == seats


def test_the_parts_list_counts_the_bolts():
    counts = {item.part.name: item.quantity for item in assemble(bundled("winch")).items}
    assert (counts["bolt_M8x1x35"], counts["nut_M8x1"], counts["washer_8"]) == (4, 4, 4)


def test_a_motor_alone_has_no_parts():
    assert assemble(drive_of(motor=MOTOR)).placements == ()


@pytest.mark.parametrize("thread_mm", [17, 20, 25])
def test_a_washers_slot_leaves_no_knife_edge_beside_any_seat(thread_mm):
    seat = {"length_mm": 14, "diameter_mm": 20, "use": "bearing"}
    sections = [{"length_mm": 14, "diameter_mm": thread_mm, "use": "thread"}, seat, {"length_mm": 60}, seat]
    machine = assemble(drive_of(shaft={"section": sections}))
    assert machine.parts[0].features_of(TabSlot)
    assert faults_of(machine) == []


def test_a_partitioned_train_is_sound():
    assert faults_of(assemble(bundled(DATA / "winch_exam.toml", spur_stage__1__module_mm=3))) == []


@pytest.mark.parametrize("index", range(0, len(random_designs.FIRST_KINDS), 2))
def test_a_slice_of_the_design_space_is_sound(index):
    """Every second one of the first designs of benchmarks/design_space.py."""
    tables = random_designs.design_tables(random.Random(f"1/{index}"), index)
    assert faults_of(assemble(drive_of(**tables))) == []


def test_the_mass_of_an_undercut_wheel_is_its_solids():
    pair = {
        "normal_module_mm": 8,
        "starts": 2,
        "teeth": 18,
        "diameter_factor": 14.9,
        "pressure_angle_deg": 17.5,
    }
    wheel = assemble(drive_of(worm_pair=pair)).parts[1]
    assert volume_mm3(wheel) == approx(solid_of(wheel).Volume(), rel=0.005)


def test_a_long_thread_is_verified_to_within_half_of_its_shafts_smallest_slot():
    pair = {"axial_module_mm": 25, "starts": 1, "teeth": 40, "diameter_factor": 10, "worm_length_mm": 2500}
    worm = assemble(drive_of(worm_pair=pair, worm_shaft={"bearing": "6210"})).parts[0]
    assert solid_of(worm).Volume(1e-8) == approx(
        expected_volume(worm.profile, worm.features).volume_mm3, rel=1e-6
    )
