"""The beam against closed forms."""

import math

from pytest import approx, mark

from drivewright.sizing.shaft.beam import Beam, Load, reactions, solve
from drivewright.sizing.shaft.vibration import critical_speed_rpm

E, DENSITY, D, L = 210_000, 7850, 40, 1000
EI = E * math.pi * D**4 / 64
PLAIN = Beam((L,), (D,), (0, L), E, DENSITY)


def deflection(beam, load, at):
    found = solve(beam, [load])
    return found.deflection_mm[found.node(at)]


def test_a_load_off_centre_in_both_planes():
    force, a, b = complex(300, -400), 300, 700
    found = solve(PLAIN, [Load(a, force)])
    assert reactions((0, L), [Load(a, force)]) == approx((-force * b / L, -force * a / L))
    assert found.deflection_mm[found.node(a)] == approx(force * a**2 * b**2 / (3 * EI * L))
    assert found.slope_rad[0] == approx(force * a * b * (L + b) / (6 * EI * L))
    assert max(map(abs, found.moment_end_nmm)) == approx(500 * a * b / L)


@mark.parametrize("b", [10, 130, 300, 480, 500])
def test_the_largest_deflection_is_found_between_the_nodes(b):
    found = solve(PLAIN, [Load(L - b, complex(300, -400))])
    expected = 500 * b * (L**2 - b**2) ** 1.5 / (9 * math.sqrt(3) * L * EI)
    assert found.largest_deflection_mm() == approx(expected, rel=1e-4)


def test_the_largest_deflection_of_a_line_that_bends_both_ways():
    found = solve(PLAIN, [Load(L / 2, couple_nmm=1e5)])
    assert found.largest_deflection_mm() == approx(1e5 * L**2 / (72 * math.sqrt(3) * EI), rel=1e-4)


def test_an_overhang():
    beam = PLAIN._replace(supports_mm=(0, 600))
    assert deflection(beam, Load(L, 100), L) == approx(100 * 400**2 * L / (3 * EI))


def test_a_couple_at_mid_span_tilts_it_and_does_not_move_it():
    found = solve(PLAIN, [Load(L / 2, couple_nmm=1e5)])
    middle = found.node(L / 2)
    assert abs(found.deflection_mm[middle]) < 1e-12
    assert abs(found.slope_rad[middle]) == approx(1e5 * L / (12 * EI))
    assert found.moment_start_nmm[middle] - found.moment_end_nmm[middle - 1] == approx(1e5)


def test_a_thicker_middle_by_virtual_work():
    beam = Beam((250, 750, L), (D, 2 * D, D), (0, L), E, DENSITY)
    expected = 1000 / 6 * (250**3 / EI + (500**3 - 250**3) / (16 * EI))
    assert deflection(beam, Load(500, 1000), 500) == approx(expected)


def test_torque_runs_between_its_loads_and_thrust_to_the_first_support():
    beam = PLAIN._replace(supports_mm=(200, 600))
    found = solve(beam, [Load(100, torque_nm=50), Load(900, torque_nm=-50, axial_n=700)])
    at = [found.node(z) for z in (0, 100, 200, 600, 900)]
    assert [found.torque_nm[i] for i in at] == [0, 50, 50, 50, 0]
    assert [found.axial_n[i] for i in at] == [0, 0, 700, 700, 0]


def wave_rpm(beta_l, length_mm):
    """A uniform bar's frequency from its eigenvalue."""
    return (beta_l / (length_mm / 1000)) ** 2 * D / 4000 * math.sqrt(E * 1e6 / DENSITY) * 30 / math.pi


def test_critical_speed_of_a_uniform_shaft():
    assert critical_speed_rpm(PLAIN, ()) == approx(wave_rpm(math.pi, L), rel=1e-4)


def test_critical_speed_of_a_cantilever():
    clamped = PLAIN._replace(supports_mm=(0, 0.1))
    assert critical_speed_rpm(clamped, ()) == approx(wave_rpm(1.8751, L), rel=3e-4)


def test_critical_speed_with_bearings_at_the_nodes_of_a_free_bar():
    held = PLAIN._replace(supports_mm=(0.2242 * L, 0.7758 * L))
    assert critical_speed_rpm(held, ()) == approx(wave_rpm(4.7300, L), rel=2e-4)


def test_critical_speed_of_a_heavy_disc_on_a_light_shaft():
    stiffness = 48 * EI / L**3 * 1000
    light = PLAIN._replace(density_kg_m3=1e-3)
    assert critical_speed_rpm(light, ((500, 20),)) == approx(
        math.sqrt(stiffness / 20) * 30 / math.pi, rel=1e-4
    )
