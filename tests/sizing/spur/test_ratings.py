"""The two ratings as a design reaches them: their wiring, their limits and their scope."""

import math

import pytest
from pytest import approx

from drivewright.errors import DesignError
from drivewright.sizing.spur.iso6336.inputs import Seat
from drivewright.sizing.spur.stage import Room
from drivewright.sizing.working import Step
from drivewright.standards.gear_materials import endurance
from drivewright.standards.materials import material
from tests.sizing.spur.pairs import check_of, failing, stage_of, warning_of

PLAIN = {"module_mm": 5, "pinion_teeth": 20, "gear_teeth": 50, "width_factor": 10}
HELICAL = {"module_mm": 3, "pinion_teeth": 25, "gear_teeth": 75, "helix_angle_deg": 30}


def test_the_forces_on_straight_teeth():
    stage = stage_of(100, 600, **PLAIN)
    assert (stage.tangential_force_n, stage.radial_force_n, stage.axial_force_n) == approx(
        (2000, 727.94, 0), rel=1e-4
    )
    assert (stage.gear_torque_nm, stage.gear_speed_rpm, stage.pitch_speed_m_s) == approx((245, 240, math.pi))


def test_the_forces_on_helical_teeth():
    """The pitch diameter is 86.603; Fr = Ft tan 20° / cos 30°, and Fa = Ft tan 30°."""
    stage = stage_of(86.603, 600, **HELICAL)
    forces = stage.tangential_force_n, stage.radial_force_n, stage.axial_force_n
    assert forces == approx((2000, 840.55, 1154.7), rel=1e-4)


def test_shifted_teeth_press_along_their_own_line_of_action():
    """100 N·m on a base radius of 33.829 mm make 2956.05 N, at 22.439°."""
    stage = stage_of(100, 600, module_mm=2, pinion_teeth=36, gear_teeth=54, centre_distance_mm=91.5)
    assert (stage.rolling_force_n, stage.radial_force_n) == approx((2732.2, 1128.3), rel=1e-4)


def test_example_1_of_iso_tr_6336_30_as_a_design_gives_it():
    """Its rack is profile D of ISO 53. Ours has a root radius of 0.38 modules, for that one's 0.39."""
    iso = stage_of(
        9000,
        360,
        module_mm=8,
        pinion_teeth=17,
        gear_teeth=103,
        helix_angle_deg=15.8,
        centre_distance_mm=500,
        gear_shift=0,
        dedendum_factor=1.4,
        face_width_mm=100,
        life_h=50_000,
        material={"name": "18NiCrMo5", "young_mpa": 206_000},
        iso6336={"accuracy_class": 5, "viscosity_40_mm2_s": 320, "tip_relief_um": 70},
    ).iso6336
    assert iso.nominal_contact_stress_mpa == approx(1207, rel=0.001)
    assert iso.contact_limit_mpa == approx((1338, 1415), rel=0.001)
    assert iso.pitting_safety == approx((1.03, 1.09), rel=0.002)
    assert iso.root_limit_mpa == approx((824, 860), rel=0.005)
    assert iso.root_safety == approx((2.09, 2.25), rel=0.005)


def test_helical_flanks_with_no_relief_lose_the_root_of_1_2():
    keys = HELICAL | {"material": "18NiCrMo5"}
    plain = stage_of(600, 600, **keys).iso6336
    factors = plain.dynamic_factor * plain.face_load_factor * plain.transverse_load_factor
    assert plain.contact_stress_mpa[0] == approx(plain.nominal_contact_stress_mpa * math.sqrt(1.2 * factors))
    assert (
        stage_of(600, 600, **keys, iso6336={"tip_relief_um": 1}).iso6336.pitting_safety
        == plain.pitting_safety
    )


def test_a_pinion_off_the_middle_of_a_thin_shaft_bears_unevenly():
    """Its shaft multiplies fsh by 1 + 0.8 × 200 × 50 / 86.6² × (86.6 / 45)⁴, or 15.63."""
    aside = stage_of(300, 600, {"room": Room(seat=Seat(200, 50, 45, False))}, **HELICAL)
    steps = [entry for entry in aside.working.entries if isinstance(entry, Step)]
    centred, offset = (step.result for step in steps if step.formula.gives.symbol == "f_sh")
    assert offset / centred == approx(15.63, abs=0.01)
    assert aside.iso6336.face_load_factor > stage_of(300, 600, **HELICAL).iso6336.face_load_factor + 0.2


def test_the_application_and_service_factors_load_the_teeth_but_not_the_next_stage():
    heavier = stage_of(150, 600, **HELICAL)
    for stage in (
        stage_of(100, 600, **HELICAL, iso6336={"application_factor": 1.5}),
        stage_of(100, 600, {"service_factor": 1.5}, **HELICAL),
    ):
        assert stage.iso6336.root_safety == approx(heavier.iso6336.root_safety)
        assert stage.iso6336.pitting_safety == approx(heavier.iso6336.pitting_safety)
        assert stage.gear_torque_nm == approx(294)


@pytest.mark.parametrize("keys", [PLAIN, HELICAL], ids=["exam", "iso6336"])
def test_a_pair_that_speeds_up_is_rated_as_the_same_pair_driven_back(keys):
    down = stage_of(100, 600, **keys, efficiency=1)
    swapped = keys | {"pinion_teeth": keys["gear_teeth"], "gear_teeth": keys["pinion_teeth"]}
    up = stage_of(down.gear_torque_nm, down.gear_speed_rpm, **swapped, efficiency=1)
    assert (up.gear_torque_nm, up.gear_speed_rpm) == approx((100, 600))
    if down.iso6336:
        assert up.iso6336.root_safety == approx(down.iso6336.root_safety[::-1])
        assert up.iso6336.pitting_safety == approx(down.iso6336.pitting_safety[::-1])
    else:
        assert up.min_module_wear_mm == approx(down.min_module_wear_mm)
        assert up.min_module_strength_mm == approx(down.min_module_strength_mm)


def test_a_case_hardening_steel_at_its_cores_hardness_says_so():
    assert "core, 198 HB" in warning_of(stage_of(100, 600, **PLAIN, material="16MnCr5"), "core_hardness")
    for keys in (
        {"material": {"name": "16MnCr5", "hardness_hb": 600}},
        {"material": "16MnCr5", "rating": "iso6336"},
    ):
        assert warning_of(stage_of(100, 600, **PLAIN, **keys), "core_hardness") is None


def test_no_limit_of_the_exam_passes_the_yield_strength():
    """For an hour at 1 rpm the formulas allow 2597 MPa, and 360 in bending. S235 yields at 215."""
    stage = stage_of(100, 1, **PLAIN, material="S235", life_h=1, safety_factor=1, form_factor=0.32)
    assert stage.allowable_pressure_mpa == approx(1.79 * 215, rel=0.002)
    assert stage.min_module_strength_mm == approx((200_000 / (10 * 20 * 215 * 0.32)) ** (1 / 3), rel=0.001)


def test_the_peak_torque_is_checked_against_yielding():
    """Lewis: 2000 N on 50 × 5 × 0.32. Hertz: 0.418 √(F E (1/ρ1 + 1/ρ2) / b), with radii 17.10 and 42.75."""
    stage = stage_of(100, 600, {"peak_ratio": 4}, **PLAIN, form_factor=0.32)
    root, flank = check_of(stage, "peak_root"), check_of(stage, "peak_flank")
    assert (root.required, root.provided) == approx((100, 650))
    assert (flank.required, flank.provided) == approx((2 * 357.6, 2.8 * 650), rel=0.003)


@pytest.mark.parametrize("keys", [{}, {"helix_angle_deg": 15}], ids=["exam", "iso6336"])
def test_a_stage_grows_for_a_peak_that_would_make_it_yield(keys):
    keys = keys | {"ratio": 3, "material": {"name": "16MnCr5", "hardness_hb": 600}, "life_h": 10}
    calm, shocked = (stage_of(500, 10, {"peak_ratio": peak}, **keys) for peak in (1, 10))
    assert failing(calm) == failing(shocked) == []
    assert shocked.centre_distance_mm > 1.1 * calm.centre_distance_mm


def test_an_undercut_tooth_gets_no_iso_rating_and_does_not_pass():
    stage = stage_of(10, 600, **HELICAL | {"pinion_teeth": 9}, pinion_shift=0)
    assert (stage.iso6336, stage.rating, failing(stage)) == (None, None, ["undercut"])
    assert "pinion_shift = 0.25 avoids it" in warning_of(stage, "undercut")


def test_a_shift_that_is_left_out_is_sized_against_undercut():
    """At 30° the transverse pressure angle is 22.8°, so 11.5 teeth are whole, and 9 need a shift of 0.22."""
    stage = stage_of(10, 600, **HELICAL | {"pinion_teeth": 9})
    assert (stage.pinion_shift, failing(stage)) == (0.25, [])


def test_teeth_near_their_resonance_do_not_pass():
    assert "resonance" in failing(stage_of(10, 30_000, **HELICAL))


@pytest.mark.parametrize(("keys", "name"), [(PLAIN, "POM"), (PLAIN, "CuZn39Pb3"), (HELICAL, "CuSn12")])
def test_a_material_that_no_rating_covers_says_so_and_is_still_kept_from_breaking(keys, name):
    stage = stage_of(5, 600, **keys, material=name)
    assert (stage.rating, stage.iso6336, stage.min_module_wear_mm) == (None, None, None)
    assert name in warning_of(stage, "unrated")
    assert "strength" in failing(stage_of(5000, 600, **keys, material=name))


@pytest.mark.parametrize(
    ("name", "treatment", "limits"),
    [
        ("42CrMo4", "through_hardened", (759.0, 312.0)),  # 294 HB
        ("C45", "through_hardened", (536.7, 208.8)),  # 191 HB
        ("S355", "normalised", (328, 131.8)),  # 138 HB
        ("EN-GJL-250", None, (317.9, 54.1)),  # 180 HB
        ("18NiCrMo5", "case_hardened", (1500, 500)),
        ("16MnCr5", "case_hardened", (1500, 425)),
        ("C15", "case_hardened", (1300, 312)),
        ("C45", "induction_hardened", (1152.5, 359)),
        ("42CrMo4", "nitrided", (998, 363)),
    ],
)
def test_endurance_limits(name, treatment, limits):
    assert endurance(material(name, 30), treatment)[1:] == approx(limits, abs=0.1)


def test_a_treatment_brings_a_steel_that_takes_it_and_refuses_one_that_does_not():
    hardened = {"iso6336": {"heat_treatment": "case_hardened"}}
    assert stage_of(100, 600, **HELICAL, **hardened).material.name == "18NiCrMo5"
    with pytest.raises(DesignError, match=r'C45 cannot be treated so; use "through_hardened"'):
        stage_of(100, 600, **HELICAL, **hardened, material="C45")
