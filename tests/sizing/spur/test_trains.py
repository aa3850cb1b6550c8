"""Stages with their shafts: sizing from a ratio, thrusts, and pinions that are cut on their shafts."""

import math
import random

import pytest
from pytest import approx

from drivewright.errors import DesignError
from drivewright.parts.assemble import assemble
from drivewright.parts.features import SpurTeeth
from drivewright.production.route import plan_route
from drivewright.results import results_of
from drivewright.sizing.spur.ratios import share_ratio
from drivewright.sizing.spur.sizes import CENTRE_DISTANCES_MM
from tests.drives import MOTOR, case, drive_of, failed
from tests.sizing.spur.pairs import failing, stage_of

HELIX = {"helix_angle_deg": 15, "material": "18NiCrMo5"}


def test_a_stage_for_a_ratio_is_the_first_on_a_round_centre_distance_that_passes():
    for seed in range(12):
        chance = random.Random(seed)
        duty, ratio = (10 ** chance.uniform(1.3, 3.5), chance.uniform(100, 1500)), chance.uniform(1.2, 7)
        keys = {"ratio": chance.choice((ratio, ratio, 1 / ratio)), "helix_angle_deg": chance.uniform(0, 30)}
        stage = stage_of(*duty, **keys)
        assert failing(stage) == []
        assert stage.ratio == approx(keys["ratio"], rel=0.01)
        smaller = CENTRE_DISTANCES_MM[CENTRE_DISTANCES_MM.index(stage.centre_distance_mm) - 2]
        assert failing(stage_of(*duty, **keys, centre_distance_mm=smaller)), seed


def test_a_ratio_is_met_at_a_given_centre_distance():
    stage = stage_of(35, 1000, ratio=3.15, centre_distance_mm=133)
    assert (stage.centre_distance_mm, stage.rating, failing(stage)) == (133, "iso6336", [])
    assert stage.ratio == approx(3.15, rel=0.01)


@pytest.mark.parametrize("total", [8, 14, 25, 40])
def test_two_stages_share_a_ratio_for_nearly_the_least_metal(total):
    """At one flank pressure a pinion's volume goes as T (u + 1) / u, and its gear's is u² times that."""

    def metal(first):
        return sum(t * (u + 1) / u * (1 + u * u) for t, u in ((1, first), (first, total / first)))

    shares = share_ratio(total, 2)
    assert math.prod(shares) == approx(total)
    assert metal(shares[0]) < 1.12 * min(metal(1 + step / 20) for step in range(140))


@pytest.fixture(scope="module")
def two_stages():
    return drive_of(
        motor={"power_kw": 4, "speed_rpm": 1450}, spur_stage=[HELIX | {"ratio": 4}, HELIX | {"ratio": 3}]
    )


def test_the_thrusts_on_a_shaft_oppose_unless_the_hands_say_otherwise(two_stages):
    first, second = two_stages.spur_stages
    assert (first.hand, first.gear.hand, second.hand) == ("right", "left", "left")
    thrusts = [abs(sum(load.axial_n for load in shaft.loads)) for shaft in two_stages.spur_shafts]
    assert thrusts == approx(
        [first.axial_force_n, second.axial_force_n - first.axial_force_n, second.axial_force_n]
    )
    given = [HELIX | {"ratio": ratio, "hand": "left"} for ratio in (2, 2)]
    added = drive_of(motor={"power_kw": 1, "speed_rpm": 1450}, spur_stage=given)
    thrust = abs(sum(load.axial_n for load in added.spur_shafts[1].loads))
    assert thrust == approx(sum(stage.axial_force_n for stage in added.spur_stages))


def test_opposed_thrusts_on_opposite_sides_of_a_shaft_tilt_it_the_same_way(two_stages):
    gear, pinion = two_stages.spur_shafts[1].loads[:2]
    assert gear.axial_n * pinion.axial_n < 0 < gear.couple_nmm * pinion.couple_nmm


def test_a_thrusts_couple_reaches_the_bearings():
    """The pinion is halfway, so a bearing has Ft / 2 one way, and Fr / 2 + Fa r / L the other."""
    keys = {"module_mm": 3, "pinion_teeth": 30, "gear_teeth": 60, "helix_angle_deg": 25}
    drive = drive_of(motor=MOTOR, spur_stage=[keys | {"material": "18NiCrMo5"}])
    (stage,), shaft = drive.spur_stages, drive.spur_shafts[0]
    tilt = stage.axial_force_n * stage.pinion.pitch_diameter_mm / 2 / shaft.sizes["span_mm"]
    expected = [
        math.hypot(stage.tangential_force_n / 2, stage.radial_force_n / 2 + way * tilt) for way in (-1, 1)
    ]
    assert sorted(shaft.bearing_loads_n) == approx(expected, rel=0.01)
    assert max(bearing.axial_load_n for bearing in shaft.bearings) >= 0.999 * stage.axial_force_n


@pytest.mark.parametrize("hand", ["right", "left"])
def test_a_pinion_opposes_the_thrust_of_a_worm_wheel(hand):
    drive = drive_of(
        motor={"power_kw": 0.75, "speed_rpm": 1400},
        worm_pair={"axial_module_mm": 4, "starts": 2, "teeth": 40, "diameter_factor": 10, "hand": hand},
        spur_stage=[HELIX | {"ratio": 2}],
    )
    wheel, pinion = drive.wheel_shaft.loads[:2]
    assert drive.spur_stages[0].hand == hand
    assert wheel.axial_n * pinion.axial_n < 0


def test_the_sized_values_give_the_same_train_back(two_stages):
    sized = results_of(two_stages)["spur_stage"]
    fixed = [HELIX | {key: stage[key] for key in stage["sized"]} for stage in sized]
    again = results_of(drive_of(motor={"power_kw": 4, "speed_rpm": 1450}, spur_stage=fixed))["spur_stage"]
    assert failed(two_stages) == []
    assert [stage["sized"] for stage in again] == [[], []]
    assert [stage["iso6336"] for stage in again] == [stage["iso6336"] for stage in sized]


def test_a_pinion_too_small_for_a_key_is_one_part_with_its_shaft():
    drive = case("small_pinion")
    assert (failed(drive), drive.spur_stages[0].pinion_construction) == ([], "integral")
    parts = {part.name: part for part in assemble(drive).parts}
    assert sorted(parts) == ["gear_1", "pinion_1", "spur_shaft_2"]
    assert parts["pinion_1"].material == parts["gear_1"].material
    titles = [operation.title.en for operation in plan_route(parts["pinion_1"]).operations]
    assert titles.count("Hobbing") == titles.count("Keyway milling") == 1


def test_the_hob_runs_out_before_it_meets_a_shoulder(two_stages):
    """A hob of at least Ø60, at the teeth's end, must miss every corner of the shaft beyond them."""
    cut = [
        part for part in assemble(two_stages).parts if part.kind == "shaft" and part.features_of(SpurTeeth)
    ]
    assert cut
    for part in cut:
        (teeth,) = part.features_of(SpurTeeth)
        gear = teeth.geometry
        for vertex in part.profile.vertices:
            beyond = abs(vertex.z_mm - teeth.centre_z_mm) - gear.face_width_mm / 2
            if beyond > 1e-6:
                assert math.hypot(beyond, gear.root_diameter_mm / 2 + 30 - vertex.r_mm) > 30


def test_a_pinion_with_room_for_a_key_is_keyed_unless_the_design_cuts_it():
    keys = {"module_mm": 4, "pinion_teeth": 30, "gear_teeth": 60}
    assert drive_of(motor=MOTOR, spur_stage=[keys]).spur_stages[0].pinion_construction == "keyed"
    cut = drive_of(motor=MOTOR, spur_stage=[keys | {"pinion_construction": "integral"}])
    assert (failed(cut), "pinion_1" in cut.hubs) == ([], False)
    with pytest.raises(DesignError, match="pinion_1 is too small"):
        case("small_pinion", spur_stage__0__pinion_construction="keyed")


def test_seventeen_teeth_of_module_5_carry_100_kw():
    keys = {
        "module_mm": 5,
        "pinion_teeth": 17,
        "gear_teeth": 51,
        "material": "18NiCrMo5",
        "rating": "iso6336",
    }
    drive = drive_of(motor={"power_kw": 100, "speed_rpm": 1500}, spur_stage=[keys | {"life_h": 5000}])
    assert (failed(drive), drive.spur_stages[0].pinion_construction) == ([], "integral")


@pytest.mark.parametrize(
    ("treatment", "after_hobbing"),
    [
        ("through_hardened", []),
        ("case_hardened", ["Case hardening", "Bore grinding", "Tooth grinding"]),
        ("induction_hardened", ["Induction hardening", "Tooth grinding"]),
        ("nitrided", ["Nitriding"]),
    ],
)
def test_the_route_gives_the_teeth_what_the_rating_counts_on(treatment, after_hobbing):
    keys = {"module_mm": 2, "ratio": 2, "helix_angle_deg": 10, "iso6336": {"heat_treatment": treatment}}
    titles = [each.title.en for each in plan_route(assemble(drive_of(spur_stage=[keys])).parts[1]).operations]
    assert titles[titles.index("Hobbing") :] == ["Hobbing", "Keyway slotting", *after_hobbing, "Inspection"]


def test_the_small_gear_of_a_pair_that_speeds_up_is_cut_on_its_shaft():
    """Its roots, on 23 mm, leave no rim round the keyway of the thinnest shaft."""
    stage = {"module_mm": 2, "pinion_teeth": 26, "gear_teeth": 14, "gear_shift": 0.3, "material": "18NiCrMo5"}
    drive = drive_of(motor={"power_kw": 1, "speed_rpm": 700}, spur_stage=[stage])
    results, parts = results_of(drive)["spur_stage"][0], {part.name: part for part in assemble(drive).parts}
    assert drive.ok and (results["pinion_construction"], results["gear_construction"]) == (
        "keyed",
        "integral",
    )
    assert set(parts) == {"spur_shaft_1", "pinion_1", "gear_1"}
    (teeth,) = parts["gear_1"].features_of(SpurTeeth)
    assert teeth.geometry.teeth == 14
    assert drive.shafts[1].part_name == "gear_1"


def test_a_shaft_has_one_set_of_teeth_and_a_pair_one_integral_gear():
    motor, up = {"power_kw": 1, "speed_rpm": 700}, {"ratio": 0.3, "gear_construction": "integral"}
    with pytest.raises(DesignError, match="cut on the same shaft"):
        drive_of(motor=motor, spur_stage=[up, {"ratio": 3, "pinion_construction": "integral"}])
    with pytest.raises(DesignError, match="only one gear of a pair"):
        drive_of(motor=motor, spur_stage=[up | {"pinion_construction": "integral"}])
