"""Helical and shifted pairs against published figures, and their contact against the teeth's outlines."""

import cmath
import math
import random
import re

import pytest
import shapely
from pytest import approx

from drivewright.errors import DesignError
from drivewright.results import results_of
from drivewright.teeth.spur_profile import span_over_teeth, spur_flank, tip_thickness_mm, tooth_chord
from tests.drives import case, drive_of, failed, warned
from tests.sizing.spur.pairs import check_of, failing, pair_of, warning_of

EXAMPLE_1 = {
    "module_mm": 8,
    "pinion_teeth": 17,
    "gear_teeth": 103,
    "helix_angle_deg": 15.8,
    "face_width_mm": 100,
}


def test_the_geometry_of_example_1_of_iso_tr_6336_30():
    """Each gear is thinned by 0.16 mm in the normal section."""
    backlash = 0.32 / math.cos(math.radians(15.8))
    pair = pair_of(**EXAMPLE_1, centre_distance_mm=500, gear_shift=0, backlash_mm=backlash)
    assert pair.pinion_shift == approx(0.14522, abs=1e-5)
    assert pair.working_pressure_angle_deg == approx(21.066, abs=1e-3)
    assert (pair.contact_ratio, pair.overlap_ratio) == approx((1.54909, 1.08337), rel=5e-4)
    assert (pair.pinion.tip_diameter_mm, pair.gear.tip_diameter_mm) == approx((159.66, 872.35), abs=0.01)
    assert span_over_teeth(pair.gear) == (13, approx(307.943, abs=0.002))
    teeth, span = span_over_teeth(pair.pinion)
    base_pitch = 8 * math.pi * math.cos(math.radians(20))
    assert span - (teeth - 2) * base_pitch == approx(38.196, abs=0.002)
    assert (pair.pinion.hand, pair.gear.hand) == ("right", "left")
    assert (pair.pinion.face_width_mm, pair.gear.face_width_mm) == (108, 100)


def test_two_shifts_set_the_centre_distance_and_shorten_the_tips():
    """The STplus pair. The tips lose what keeps the clearance at a quarter of a module."""
    pair = pair_of(module_mm=2, pinion_teeth=36, gear_teeth=54, pinion_shift=0.2407, gear_shift=0.554)
    assert pair.centre_distance_mm == approx(91.5, abs=2e-4)
    for own, mate in ((pair.pinion, pair.gear), (pair.gear, pair.pinion)):
        assert 91.5 - (own.tip_diameter_mm + mate.root_diameter_mm) / 2 == approx(0.5, abs=2e-4)


def test_a_diametral_pitch_stands_for_the_module():
    pair = pair_of(diametral_pitch=12, pinion_teeth=24, gear_teeth=48)
    assert (pair.pinion.pitch_diameter_mm, pair.centre_distance_mm) == approx((50.8, 76.2))


def test_a_tip_that_would_be_pointed_is_shortened():
    pair = pair_of(module_mm=2, pinion_teeth=7, gear_teeth=40, pinion_shift=0.6, gear_shift=-0.6)
    assert pair.pinion.tip_diameter_mm < 14 + 4 * 1.6 - 0.3
    assert tip_thickness_mm(pair.pinion) == approx(0.4, abs=0.02)
    assert pair.gear.tip_diameter_mm == approx(80 + 4 * 0.4)


def test_the_chord_of_a_standard_tooth():
    """The workshop's table for 20 teeth of module 1 has 1.5692 at 1.0308."""
    gear = pair_of(module_mm=1, pinion_teeth=20, gear_teeth=40, backlash_mm=0).pinion
    assert tooth_chord(gear) == approx((1.5692, 1.0308), abs=1e-4)


def test_a_narrow_helical_gear_has_no_span():
    gear = pair_of(module_mm=2, pinion_teeth=30, gear_teeth=90, helix_angle_deg=35, face_width_mm=6).gear
    assert span_over_teeth(gear) is None


def test_an_undercut_pinion_loses_contact_but_does_not_interfere():
    """With whole involutes its contact ratio would be 1.94."""
    drive = case("undercut_pinion")
    assert drive.spur_stages[0].contact_ratio == approx(1.33, abs=0.02)
    assert failed(drive) == []
    assert warned(drive) == ["spur_stage.0.undercut"]


def outline(gear, turn, centre=0j):
    """Five teeth about the one that points along `turn`."""
    flank, pitch = spur_flank(gear), math.tau / gear.teeth
    side = [curve(i / 60) for curve in (flank.fillet, flank.involute) for i in range(61)]
    tooth = [*((r, a - pitch / 2) for r, a in side), *((r, pitch / 2 - a) for r, a in reversed(side))]
    points = [centre, *(centre + cmath.rect(r, turn + a + i * pitch) for i in range(-2, 3) for r, a in tooth)]
    return shapely.make_valid(shapely.Polygon([(p.real, p.imag) for p in points]))


def largest_overlap_mm2(pair):
    """Of the outlines of a pair with no backlash, as it turns through a pitch."""
    found = []
    for step in range(24):
        turn = math.tau / pair.pinion_teeth * (step / 24 - 0.5)
        back = math.pi - turn / pair.ratio + math.pi / pair.gear_teeth
        found.append((outline(pair.pinion, turn) & outline(pair.gear, back, pair.centre_distance_mm)).area)
    return max(found)


@pytest.mark.parametrize(
    ("teeth", "shifts", "angle", "helix", "interferes"),
    [
        ((16, 60), (0, 0), 14.5, 0, False),
        ((8, 200), (0, 0), 20, 0, False),
        ((9, 50), (0.1, 0), 20, 25, False),
        ((14, 40), (0.8, 0.6), 20, 0, False),
        ((20, 40), (-0.1, -0.9), 20, 0, True),
        ((12, 60), (-0.3, -1), 20, 0, True),
    ],
)
def test_interference_is_judged_as_the_outlines_show_it(teeth, shifts, angle, helix, interferes):
    keys = dict(
        zip(("pinion_teeth", "gear_teeth", "pinion_shift", "gear_shift"), teeth + shifts, strict=True)
    )
    pair = pair_of(**keys, module_mm=10, pressure_angle_deg=angle, helix_angle_deg=helix, backlash_mm=0)
    assert (largest_overlap_mm2(pair) > 2e-3) == interferes
    assert check_of(pair, "interference").ok != interferes


def test_change_gears_need_no_motor():
    results = results_of(case("change_gears"))
    assert results["ok"]
    assert results["spur_stage"][0]["centre_distance_mm"] == 35.5
    assert "spur_shaft" not in results


def test_with_no_load_the_teeth_need_a_size():
    with pytest.raises(DesignError, match="give module_mm"):
        pair_of(ratio=3)


def test_the_exams_rating_is_refused_a_helix():
    with pytest.raises(DesignError, match="neither a helix nor a shift"):
        pair_of(module_mm=2, ratio=3, helix_angle_deg=10, rating="exam")


def odd_keys(chance):
    module = chance.choice((0.5, 1, 2.5, 6))
    keys = {"module_mm": module, "pinion_teeth": chance.randint(7, 30), "gear_teeth": chance.randint(7, 90)}
    plain = module * (keys["pinion_teeth"] + keys["gear_teeth"]) / 2
    others = {
        "pressure_angle_deg": chance.choice((14.5, 25, 30)),
        "helix_angle_deg": chance.uniform(5, 45),
        "pinion_shift": chance.uniform(-1, 1.5),
        "gear_shift": chance.uniform(-1, 1.5),
        "centre_distance_mm": plain * chance.uniform(0.8, 1.4),
        "backlash_mm": min(5, module * chance.uniform(0, 2)),
        "face_width_mm": module * chance.uniform(3, 90),
    }
    return keys | {key: value for key, value in others.items() if chance.random() < 0.3}


def test_every_value_that_a_message_offers_passes():
    offers = dict.fromkeys(("refusal", "warning"), 0)
    for seed in range(150):
        keys = odd_keys(random.Random(seed))
        try:
            kind, message = "warning", warning_of(pair_of(**keys), "undercut") or ""
            offer = re.search(r"(\w+) = (\S+) avoids it", message)
        except DesignError as error:
            kind, message = "refusal", str(error)
            offer = re.search(r"use (\w+) = (\S+)$", message) or re.match(
                r"spur_stage.0.(\w+) = .*; use (\S+)$", message
            )
        if offer:
            mended = pair_of(**keys | {offer[1]: float(offer[2])})
            assert failing(mended) == [], message
            assert kind == "refusal" or not warning_of(mended, "undercut"), message
            offers[kind] += 1
    assert min(offers.values()) >= 10


def test_a_lone_gear_is_offered_the_shift_that_frees_it_of_undercut():
    """Eight teeth at 20° need 1 − 8 / 17.1, or 0.53."""
    gear = {"module_mm": 4, "teeth": 8, "bore_mm": 10}
    (warning,) = drive_of(gear=gear).warnings
    assert "profile_shift = 0.55 avoids it" in warning.message.render("en")
    assert drive_of(gear=gear | {"profile_shift": 0.55}).warnings == ()


def test_a_rack_of_another_depth_moves_the_root_and_the_onset_of_undercut():
    """At 1.4 the hob's straight flank is 1.15 modules deep, so it undercuts under 2.3 / sin² 20° = 19.7."""
    keys = {"module_mm": 2, "pinion_teeth": 18, "gear_teeth": 40}
    for dedendum, root_mm, undercut in ((1.157, 31.372, False), (1.25, 31, False), (1.4, 30.4, True)):
        pair = pair_of(**keys, dedendum_factor=dedendum)
        assert pair.pinion.root_diameter_mm == approx(root_mm)
        assert bool(warning_of(pair, "undercut")) == spur_flank(pair.pinion).undercut == undercut
