"""A line that is sized backwards from its load, and the motor that it comes to."""

import math
import random

import pytest
from pytest import approx

from drivewright.errors import DesignError
from drivewright.results import results_of
from drivewright.sizing.line.sharing import share
from drivewright.sizing.line.stage import Reduction
from tests import random_designs
from tests.drives import bundled, drive_of, failed, warned

LOAD = {"torque_nm": 400, "speed_rpm": 35}
GEAR_MOTOR = {"coupling": {}, "worm_pair": {}, "worm_shaft": {}, "wheel_shaft": {}}
FOUR_POLE_KW = (
    0.06,
    0.09,
    0.12,
    0.18,
    0.25,
    0.37,
    0.55,
    0.75,
    1.1,
    1.5,
    2.2,
    3,
    4,
    5.5,
    7.5,
    11,
    15,
    18.5,
    22,
    30,
)


def results(**tables):
    return results_of(drive_of(**tables))


def test_two_stages_need_the_loads_power_over_their_efficiencies():
    """400 N·m at 1413 / 40 rpm are 1479.7 W, and 1540.7 W before two stages of 98 %: too much for 1.5 kW."""
    stages = [{"pinion_teeth": 20, "gear_teeth": 160}, {"pinion_teeth": 20, "gear_teeth": 100}]
    found = results(load=LOAD, spur_stage=stages)
    motor = found["motor"]
    assert (motor["power_kw"], motor["frame"], motor["shaft_diameter_mm"], motor["speed_rpm"]) == (
        2.2,
        "100L",
        28,
        1431,
    )
    assert motor["required_power_kw"] == approx(400 * 1431 / 40 * math.pi / 30 / 0.98**2 / 1000)
    assert (found["load"]["torque_nm"], found["load"]["speed_rpm"]) == (400, approx(1431 / 40))
    assert found["spur_stage"][0]["pinion_torque_nm"] == approx(400 / 40 / 0.98**2)


def test_a_gear_motor_delivers_its_load_and_its_coupling_fits_its_motor():
    found = results(load=LOAD, **GEAR_MOTOR)
    assert found["ok"]
    assert found["worm_pair"]["wheel_torque_nm"] == approx(400)
    assert found["worm_pair"]["wheel_speed_rpm"] == found["load"]["speed_rpm"] == approx(35, rel=0.03)
    assert found["coupling"]["bore_mm"] == found["motor"]["shaft_diameter_mm"]
    assert found["coupling"]["torque_nm"] == approx(found["motor"]["torque_nm"])


def test_a_power_may_stand_for_the_loads_torque():
    found = results(load={"power_kw": 1, "speed_rpm": 50}, worm_pair={})
    assert found["load"]["torque_nm"] == approx(190.99, abs=0.01)


def test_the_service_factor_enlarges_the_gears_but_not_the_load():
    plain, heavy = (results(load=LOAD | {"service_factor": factor}, worm_pair={}) for factor in (1, 2))
    assert heavy["worm_pair"]["centre_distance_mm"] > plain["worm_pair"]["centre_distance_mm"]
    assert heavy["worm_pair"]["wheel_torque_nm"] == approx(400)
    plain, heavy = (results(load=LOAD | {"service_factor": factor}, spur_stage=[{}, {}]) for factor in (1, 3))
    assert heavy["spur_stage"][1]["centre_distance_mm"] > plain["spur_stage"][1]["centre_distance_mm"]


def test_nothing_may_yield_at_the_peak_of_the_motor_that_is_fitted():
    """A motor of 7.5 kW stalls at 98 N·m, however little the load needs."""
    drive = drive_of(load=LOAD, motor={"power_kw": 7.5}, **GEAR_MOTOR)
    assert drive.motor.peak_ratio * drive.motor.drawn_torque_nm == approx(2 * 7500 / (1462 * math.pi / 30))
    assert drive.wheel_shaft.length_mm > drive_of(load=LOAD, **GEAR_MOTOR).wheel_shaft.length_mm


def test_a_motor_that_is_given_is_checked():
    assert failed(drive_of(load=LOAD, motor={"power_kw": 1.1}, worm_pair={})) == ["motor.power"]
    assert failed(drive_of(load=LOAD, motor={"frame": "80"}, worm_pair={})) == ["motor.power"]


def test_the_motor_has_other_poles_only_where_four_cannot_give_the_speed():
    slow = {"torque_nm": 500, "speed_rpm": 11}
    assert results(load=slow, worm_pair={})["motor"]["poles"] == 6
    assert results(load=slow, worm_pair={}, spur_stage=[{}])["motor"]["poles"] == 4
    assert results(load={"power_kw": 5, "speed_rpm": 2900}, coupling={})["motor"]["poles"] == 2
    with pytest.raises(DesignError, match="4 to 100; use more stages or a slower motor"):
        drive_of(load=slow, motor={"poles": 4}, worm_pair={})


def test_a_force_on_the_output_end_reaches_the_bearings():
    free, pulled = (
        drive_of(load=LOAD | {"radial_n": force}, **GEAR_MOTOR).wheel_shaft for force in (0, 8000)
    )
    assert max(pulled.bearing_loads_n) > 8000 > max(free.bearing_loads_n)


def test_ratios_that_miss_the_speed_fail_and_say_so():
    drive = drive_of(load=LOAD, worm_pair={"ratio": 30})
    assert failed(drive) == ["load.speed"]
    assert "load.ratio" in warned(drive)


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"load": {"torque_nm": 9, "speed_rpm": 1}, "worm_pair": {}}, "load.speed_rpm = 1: .*more stages"),
        ({"load": {"torque_nm": 9, "speed_rpm": 900}, "worm_pair": {}}, "fewer stages or a faster motor"),
        ({"load": {"torque_nm": 9}, "worm_pair": {}}, "load.speed_rpm: it is missing"),
        ({"load": {"speed_rpm": 9}, "worm_pair": {}}, "load.torque_nm: it is missing"),
        ({"load": LOAD | {"radial_n": 900}, "worm_pair": {}}, "load.radial_n"),
        ({"motor": {"power_kw": 1, "torque_nm": 7}}, "only one"),
        ({"motor": {"speed_rpm": 2900, "poles": 4, "power_kw": 1}}, "use poles = 2"),
        ({"motor": {}, "worm_pair": {"ratio": 30}}, "motor.speed_rpm: it is missing"),
    ],
)
def test_refusals_name_their_cause(tables, words):
    with pytest.raises(DesignError, match=words):
        drive_of(**tables)


def test_a_hoist_with_its_load_and_speed_needs_no_motor():
    """5000 N at 0.5 m/s are 2.5 kW, and 2.74 kW before the drum and two stages."""
    hoist = {"drum_diameter_mm": 250, "load_n": 5000, "speed_m_s": 0.5}
    found = results(coupling={}, spur_stage=[{}, {}], hoist=hoist)
    assert found["ok"]
    assert found["motor"]["power_kw"] == 3
    assert found["motor"]["required_power_kw"] == approx(2.5 / 0.95 / 0.98**2, rel=0.02)
    assert found["hoist"]["rope_speed_m_s"] == approx(0.5, rel=0.02)
    assert results(spur_stage=[{}, {}], hoist=hoist | {"efficiency": 0.7})["motor"]["power_kw"] == 4


def test_a_hoist_with_a_power_given_still_carries_all_of_it():
    assert bundled("winch", hoist__load_n=5000).spur_stages[0].pinion_torque_nm == approx(254.65, abs=0.01)


def test_a_motor_may_be_given_by_its_torque_or_by_its_power_alone():
    assert results(motor={"torque_nm": 100, "speed_rpm": 955})["motor"]["power_kw"] == approx(10, rel=1e-4)
    motor = results(motor={"power_kw": 5.5, "poles": 6})["motor"]
    assert (motor["speed_rpm"], motor["frame"], motor["shaft_diameter_mm"]) == (972, "132M", 38)
    assert "frame" not in results(motor={"power_kw": 22, "speed_rpm": 300})["motor"]


def test_past_the_frames_the_motor_has_a_standard_power_and_no_frame():
    motor = results(load={"power_kw": 120, "speed_rpm": 500}, spur_stage=[{}])["motor"]
    assert motor["power_kw"] == 132
    assert "frame" not in motor


def test_free_reductions_stand_equally_far_from_their_usual_ratios():
    """Halfway on a logarithmic scale, 2 to 8 gives 4 and 25 to 100 gives 50."""
    reductions = [
        Reduction("", None, (1, 2, 8), abs),
        Reduction("", 3, (1, 1, 1), abs),
        Reduction("", None, (4, 25, 100), abs),
    ]
    assert share(600, reductions) == approx([4, 3, 50])
    assert share(3 * math.sqrt(2) * 10, reductions) == approx([math.sqrt(2), 3, 10])
    assert share(1e6, reductions) == approx([8, 3, 100])


def test_every_duty_is_delivered_or_the_limit_that_binds_is_named():
    usual = []
    for seed in range(24):
        tables = random_designs.loaded_gear_motor(random.Random(seed))
        drive, load = drive_of(**tables), tables["load"]
        found = results_of(drive)
        assert found["load"]["torque_nm"] == approx(load["torque_nm"]), seed
        assert found["load"]["speed_rpm"] == approx(load["speed_rpm"], rel=0.03), seed
        assert drive.ok or any(name.endswith("no_standard_size") for name in warned(drive)), seed
        needed, fitted = found["motor"]["required_power_kw"], found["motor"]["power_kw"]
        if found["motor"]["poles"] == 4 and fitted < 22 and 7 <= found["load"]["ratio"] <= 80:
            assert needed <= fitted and FOUR_POLE_KW[max(0, FOUR_POLE_KW.index(fitted) - 1)] < 1.1 * needed, (
                seed
            )
            usual.append(drive.ok)
    assert len(usual) >= 12
    assert sum(usual) >= 0.9 * len(usual)


def test_an_input_end_grows_where_its_steel_proves_weaker_than_was_assumed():
    """At 15.4 N·m the 6.8 mm core of an 8 mm end has 433 MPa, and C45 over 16 mm yields at 430."""
    drive = drive_of(load={"torque_nm": 77.6, "speed_rpm": 90.5}, coupling={}, spur_stage=[{}, {}])
    assert failed(drive) == []
    assert drive.coupling.hubs.driven_bore_mm > 8
