"""The power that bearings, seals and oil take, as the motor and the heat balance see it."""

import math

from pytest import approx

from drivewright.results import results_of
from tests.drives import bundled, drive_of, failed

PAIR = {"axial_module_mm": 5, "starts": 1, "teeth": 40, "diameter_factor": 10, "friction_angle_deg": 2}
LOAD = {"torque_nm": 300, "speed_rpm": 36}
OUTPUT_KW = 300 * 36 * math.pi / 30000
MESH = 0.1 / math.tan(math.atan(0.1) + math.radians(2))
BEARINGS_KW = 0.03 * OUTPUT_KW * 125**0.44 * 40 / 200
OIL_AND_SEAL_KW = (0.89e-4 * 125 * 1440 ** (4 / 3) + 11.78e-6 * 50**2 * 1440) / 1000


def loaded(**keys):
    return results_of(drive_of(load=LOAD, motor={"speed_rpm": 1440}, worm_pair=PAIR | keys))


def test_a_worm_pair_under_a_load_draws_every_loss_and_is_heated_by_them():
    results, needed = loaded(), OUTPUT_KW / MESH + BEARINGS_KW + OIL_AND_SEAL_KW
    assert results["motor"]["required_power_kw"] == approx(needed)
    assert results["load"]["efficiency"] == approx(OUTPUT_KW / needed)
    assert results["worm_pair"]["efficiency"] == approx(MESH)
    assert results["worm_pair"]["power_loss_kw"] == approx(needed - OUTPUT_KW)


def test_a_motor_that_is_enough_for_the_mesh_alone_fails():
    motor = {"speed_rpm": 1440, "power_kw": 1.05 * OUTPUT_KW / MESH}
    assert "motor.power" in failed(drive_of(load=LOAD, motor=motor, worm_pair=PAIR))


def test_an_efficiency_that_is_given_stands_for_the_losses():
    results = loaded(other_efficiency=0.9)
    assert results["motor"]["required_power_kw"] == approx(OUTPUT_KW / MESH / 0.9)
    assert results["worm_pair"]["power_loss_kw"] == approx(OUTPUT_KW / MESH / 0.9 - OUTPUT_KW)


def test_a_plastic_wheel_has_no_bath_to_churn():
    needed = loaded(wheel_material="POM")["motor"]["required_power_kw"]
    assert needed == approx(OUTPUT_KW / MESH + BEARINGS_KW)


def test_a_housing_takes_the_losses_from_a_motor_that_is_given_and_an_open_pair_does_not():
    tables = {"motor": {"speed_rpm": 1440, "power_kw": OUTPUT_KW / MESH + BEARINGS_KW + OIL_AND_SEAL_KW}}
    housed, bare = (drive_of(**tables, **more, worm_pair=PAIR).worm_pair for more in ({"housing": {}}, {}))
    assert housed.loads.wheel_torque_nm == approx(300)
    assert bare.loads.wheel_power_kw == approx(MESH * tables["motor"]["power_kw"])


def test_a_housed_reducer_draws_its_idling_loss_and_is_heated_by_it():
    """The input's seal alone, on 30 mm at 1462 rpm, takes 10 W."""
    results = results_of(bundled("reducer"))
    housing, output = results["housing"], results["load"]["power_kw"]
    needed = output / 0.98**2 + housing["idle_loss_kw"]
    assert 0.01 < housing["idle_loss_kw"] < 0.01 * output
    assert results["motor"]["required_power_kw"] == approx(needed)
    assert results["load"]["torque_nm"] == approx(600)
    assert housing["oil_temperature_c"] == approx(20 + 1000 * (needed - output) / (17 * housing["area_m2"]))


def test_a_housed_input_is_in_proportion_to_its_motor():
    for name, motor_mm, input_mm in (("gearbox", 28, 19), ("reducer", 38, 25)):
        coupling = results_of(bundled(name))["coupling"]
        assert (coupling["bore_mm"], coupling["driven_bore_mm"]) == (motor_mm, input_mm)
