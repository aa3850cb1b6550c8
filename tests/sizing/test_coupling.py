"""The coupling fits what it joins, and all of it can be ordered or made."""

import csv
import io
import math
import random

import pytest
from pytest import approx

from drivewright.outputs.bom import bom_csv
from drivewright.parts.assemble import assemble
from drivewright.results import results_of
from tests import random_designs
from tests.drives import MOTOR, bundled, case, drive_of, failed, warned


def check(drive, name):
    return next(found for found in drive.checks if found.id == f"coupling.{name}")


def parts_list(drive):
    return [" | ".join(row) for row in csv.reader(io.StringIO(bom_csv(assemble(drive)).decode("utf-8-sig")))]


def test_it_fits_the_standard_motor_where_it_drives_a_shaft():
    """A four-pole motor of 3 kW is a 100L, whose shaft is Ø28 × 60."""
    drive = case("gear_motor")
    assert (drive.motor.frame, drive.coupling.hubs.bore_mm) == ("100L", 28)
    assert drive.coupling.seat_length_mm >= 60
    assert "coupling.motor_shaft" not in warned(drive)
    assert drive_of(motor=MOTOR, coupling={}, spur_stage=[{"ratio": 3}]).coupling.hubs.bore_mm == 42


@pytest.mark.parametrize(
    "drive", [lambda: bundled("coupling"), lambda: case("gear_motor", coupling__bore_mm=24)]
)
def test_on_its_own_or_with_a_given_bore_it_warns_of_another_shaft(drive):
    assert "coupling.motor_shaft" in warned(drive())


def test_a_motors_shaft_that_is_named_is_fitted_even_with_no_other():
    assert bundled("coupling", motor__shaft_diameter_mm=35).coupling.hubs.bore_mm == 35
    assert bundled("coupling", motor__frame="225M").coupling.hubs.bore_mm == 60


def test_an_iron_coupling_sits_on_a_steel_shaft():
    """214.9 N·m at 430 / (3 √3) = 82.75 MPa need Ø23.65, which a keyway 4 deep leaves of Ø28."""
    drive = case("iron_coupling")
    found = results_of(drive)["coupling"]
    assert (found["shaft_material"], found["bore_mm"]) == ("C45", 28)
    assert found["min_shaft_diameter_mm"] == approx(23.65, abs=0.01)
    assert check(drive, "hub").provided == check(drive, "flange").provided == approx(165 / 3 / math.sqrt(3))
    assert case("iron_coupling", coupling__shaft_material="S235").coupling.hubs.bore_mm > 28


def test_allowable_stresses_may_be_given_as_a_course_gives_them():
    """Khurmi and Gupta's example: 382 N·m at 40 MPa need Ø36.5."""
    table = {
        "service_factor": 1.2,
        "allowable_shear_mpa": 40,
        "hub_allowable_shear_mpa": 15,
        "transmission": "fitted",
    }
    drive = drive_of(motor={"power_kw": 32, "speed_rpm": 960}, coupling=table | {"bolt_allowable_mpa": 30})
    assert drive.coupling.hubs.min_shaft_diameter_mm == approx(36.5, abs=0.05)
    assert (check(drive, "hub").provided, check(drive, "bolt_shear").provided) == (15, 30)
    by_stress = bundled("coupling", coupling__allowable_stress_mpa=100)
    assert by_stress.coupling.hubs.allowable_shear_mpa == approx(57.735)


@pytest.mark.parametrize(
    "given", [{}, {"allowable_shear_mpa": 200}, {"transmission": "fitted", "bolt_safety_factor": 1}]
)
def test_nothing_of_it_yields_at_the_motors_peak(given):
    drive = drive_of(motor=MOTOR | {"peak_factor": 5}, coupling=given)
    limits = {"coupling.hub": drive.coupling.hubs.material.yield_mpa, "coupling.bolt_shear": 640}
    for found in drive.checks:
        assert found.id not in limits or 5 * found.provided * math.sqrt(3) <= limits[found.id] * (1 + 1e-9)


def test_fitted_bolts_start_at_m8_and_bear_only_where_their_shank_reaches():
    """DIN 609 M8 × 35 has 14.5 mm of thread, so 20.5 mm of its Ø9 shank stand in two flanges of 12."""
    drive = case("gear_motor", coupling__transmission="fitted")
    flanges = drive.coupling.flanges
    assert (flanges.bolt, flanges.bolt_length_mm, flanges.ring.flange_thickness_mm) == ("M8", 35, 12)
    assert check(drive, "bolt_bearing").required == approx(flanges.joint.bolt_force_n / (9 * 8.5))


def test_nuts_and_washers_have_the_class_that_their_bolts_need():
    for grade, nut, washer in (("8.8", "class 8", "200 HV"), ("10.9", "class 10", "300 HV")):
        rows = parts_list(bundled("coupling", coupling__bolt_class=grade))
        assert any("ISO 4032" in row and nut in row for row in rows)
        assert any("ISO 7089" in row and washer in row for row in rows)


@pytest.mark.parametrize(
    "given",
    [
        {"bolt": "M6", "transmission": "fitted"},
        {"bolt": "M6x0.75"},
        {"bolt": "M5", "flange_thickness_mm": 30},
    ],
)
def test_a_bolt_that_no_standard_has_is_listed_as_one_to_make(given):
    drive = drive_of(motor={"power_kw": 1, "speed_rpm": 1000}, coupling=given)
    assert "coupling.special_bolts" in warned(drive)
    assert any("bolt" in row and "to be made" in row for row in parts_list(drive))


def test_sized_couplings_need_nothing_special():
    for seed in range(30):
        drive = drive_of(**random_designs.coupling(random.Random(seed)))
        assert not any("to be made" in row for row in parts_list(drive)), seed
        for key in (drive.coupling.driver_key, drive.coupling.driven_key):
            assert key.size.min_length_mm <= key.length_mm <= key.size.max_length_mm, seed


def test_a_bushed_coupling_is_checked_for_bush_pressure_and_pin_bending():
    """382 N·m on six pins at Ø132 are 964.6 N each. An M16 pin has a Ø17 shank and a Ø40 bush."""
    table = {"service_factor": 1.2, "transmission": "bushed", "bore_mm": 40, "hub_diameter_mm": 80}
    table |= {"bolt": "M16", "bolt_count": 6, "bolt_circle_mm": 132}
    motor = {"power_kw": 32, "speed_rpm": 960}
    drive = drive_of(motor=motor, coupling=table | {"flange_thickness_mm": 30.1})
    assert check(drive, "bush_pressure").required == approx(0.8, rel=0.002)  # the book's least length
    bending, shear = 964.6 * (30.1 / 2 + 4) / 482.3, 964.6 / 226.98
    assert check(drive, "pin_bending").required == approx(math.hypot(bending, math.sqrt(3) * shear), rel=1e-3)
    assert failed(drive_of(motor=motor, coupling=table | {"flange_thickness_mm": 29})) == [
        "coupling.bush_pressure"
    ]


@pytest.mark.parametrize(
    ("power_kw", "register_mm"),
    [(0.06, 80), (0.18, 95), (0.37, 110), (1.5, 130), (4, 180), (22, 250), (90, 450)],
)
def test_a_bushed_coupling_passes_through_its_motors_register(power_kw, register_mm):
    drive = drive_of(
        motor={"power_kw": power_kw}, coupling={"transmission": "bushed"}, spur_stage=[{"ratio": 2}]
    )
    assert drive.coupling.working.ok
    assert drive.coupling.flanges.ring.outer_diameter_mm <= register_mm - 8
    assert drive.coupling.seat_length_mm >= drive.motor.shaft_length_mm


def test_friction_is_held_to_the_peak_where_that_is_asked_and_else_warns():
    """955 N·m on a circle of 200 mm needs 63 667 N at a friction of 0.15, and twice that at the peak."""
    motor, ring = {"power_kw": 100, "speed_rpm": 1000}, {"bolt_circle_mm": 200, "bolt_count": 6}
    usual = drive_of(motor=motor, coupling=ring | {"bolt": "M10"})
    assert usual.ok and "coupling.slip_peak" in [warning.id for warning in usual.warnings]
    asked = drive_of(motor=motor, coupling=ring | {"bolt": "M10", "bolt_class": "8.8", "holds_peak": True})
    (check,) = (check for check in asked.checks if not check.ok)
    assert (check.id, check.required) == ("coupling.slip_peak", pytest.approx(2 * 63667 / 6, rel=1e-3))
    assert drive_of(motor=motor, coupling=ring | {"holds_peak": True}).ok
    loaded = drive_of(load={"power_kw": 10, "speed_rpm": 1460}, coupling={})
    assert loaded.ok and "coupling.slip_peak" in [check.id for check in loaded.checks]
