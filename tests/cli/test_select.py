"""`drivewright select`, as a user runs it."""

import json
import math
import random
import tomllib

import pytest
from pytest import approx

from drivewright.design.commented import commented_toml
from drivewright.design.reading import load_design
from drivewright.parts.assemble import assemble
from drivewright.parts.mass import mass_kg
from drivewright.sizing.drive import size_drive
from tests.commands import invoke


def select(*more, torque=600, speed=1450, ratio=30):
    return invoke("select", "--torque-nm", torque, "--speed-rpm", speed, "--ratio", ratio, *more)


def pairs(*more, **duty):
    result = select("--json", *more, **duty)
    assert result.exit_code == 0, result.stderr
    return [offer["results"]["worm_pair"] for offer in json.loads(result.stdout)]


def test_the_table_shows_ten_pairs_from_the_smallest_up():
    result, found = select(), pairs()
    rows = [line.split() for line in result.stdout.splitlines()[2:12]]
    assert result.exit_code == 0
    assert all(word in result.stdout for word in ("efficiency", "utilisation", "oil", "mass"))
    distances = [pair["centre_distance_mm"] for pair in found]
    assert [float(row[1]) for row in rows] == distances == sorted(distances)
    assert len(distances) == 10
    assert {row[12] for row in rows} == {"48.33"} and "The worm turns at 1450 rpm" in result.stdout
    # A bronze disc of the pitch diameter and a steel bar of the worm's, give or take hub, web and bore.
    best = found[0]
    disc = 8.7e-6 * math.pi / 4 * best["wheel_diameter_mm"] ** 2 * best["face_width_mm"]
    bar = 7.85e-6 * math.pi / 4 * best["worm_diameter_mm"] ** 2 * best["worm_length_mm"]
    assert float(rows[0][11]) == approx(disc + bar, rel=0.4)


def test_every_offer_passes_when_sized_again_from_its_file(tmp_path):
    draw, answered = random.Random(7), 0
    for _ in range(6):
        torque, speed, ratio = 10 ** draw.uniform(1, 4), draw.uniform(500, 3000), 5 * 20 ** draw.random()
        result = select("--json", torque=torque, speed=speed, ratio=ratio)
        offers = json.loads(result.stdout)
        assert result.exit_code == (0 if offers else 1)
        assert offers or "30 m/s" in result.stderr
        answered += bool(offers)
        for offer in offers:
            (tmp_path / "pair.toml").write_text(commented_toml(offer["design"]), encoding="utf-8")
            drive = size_drive(load_design(tmp_path / "pair.toml"))
            assert drive.ok
            assert torque <= drive.worm_pair.loads.wheel_torque_nm <= 1.001 * torque
            assert drive.worm_pair.geometry.ratio == approx(ratio, rel=0.05)
            assert {"worm", "wheel"} <= {part.name for part in assemble(drive).parts}
    assert answered >= 5


@pytest.mark.parametrize("rank", ["custom", "size", "efficiency"])
def test_exact_ratios_come_first(rank):
    ratios = [pair["ratio"] for pair in pairs("--rank", rank, ratio=63)]
    assert ratios[0] == 63 != ratios[-1] and ratios == sorted(ratios, key=lambda ratio: ratio != 63)
    assert ratios == approx([63] * 10, rel=0.05)


def test_a_tolerance_of_nought_leaves_only_exact_ratios():
    assert {pair["ratio"] for pair in pairs("--set", "worm_pair.ratio_tolerance=0", ratio=63)} == {63}


def test_the_first_row_is_within_a_tenth_of_the_smallest():
    first, smallest = (
        pairs("--rank", rank, torque=480)[0]["centre_distance_mm"] for rank in ("custom", "size")
    )
    assert smallest < first <= 1.1 * smallest and first % 5 == 0


def test_the_output_speed_stands_in_for_the_ratio():
    """1450 / 35 is exactly 290:7, which is no pair that anyone would choose."""
    result = invoke("select", "--json", "--torque-nm", 400, "--speed-rpm", 1450, "--output-speed-rpm", 35)
    found = [offer["results"]["worm_pair"] for offer in json.loads(result.stdout)]
    assert [pair["wheel_speed_rpm"] for pair in found] == approx([35] * 10, rel=0.03)
    assert all(pair["teeth"] <= 100 for pair in found)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ((), "either --ratio or --output-speed-rpm"),
        (("--ratio", 30, "--output-speed-rpm", 48), "either --ratio or --output-speed-rpm"),
        *[(("--output-speed-rpm", speed), "a ratio of 1 to 600") for speed in (0, 2, 1500, "nan")],
    ],
)
def test_one_ratio_or_one_output_speed_is_needed(more, words):
    result = invoke("select", "--torque-nm", 400, "--speed-rpm", 1450, *more)
    assert result.exit_code == 2 and words in result.stderr


def test_a_saved_design_gives_the_results_that_were_offered(tmp_path):
    file = tmp_path / "drive.toml"
    offer = json.loads(select("--json", "--save", file, "--pick", 3).stdout)[2]
    assert tomllib.loads(file.read_text(encoding="utf-8")) == offer["design"]
    assert json.loads(invoke("size", file, "--json").stdout) == offer["results"]


def test_a_saved_design_builds_as_it_stands(tmp_path):
    assert select("--save", tmp_path / "drive.toml", "--shafts").exit_code == 0
    assert invoke("build", tmp_path / "drive.toml", "-o", tmp_path, "--only", "step").exit_code == 0
    assert {file.stem for file in (tmp_path / "drive/step").iterdir()} == {"worm", "wheel", "wheel_shaft"}


def test_save_never_overwrites_unasked(tmp_path):
    file = tmp_path / "drive.toml"
    file.write_text("mine")
    refused = select("--save", file)
    assert (refused.exit_code, refused.stdout, file.read_text()) == (2, "", "mine")
    assert "--force" in refused.stderr
    assert select("--save", file, "--force").exit_code == 0
    assert load_design(file).motor.speed_rpm == 1450


def test_a_centre_distance_is_met_exactly():
    found = pairs("--centre-distance-mm", 160.5)
    assert {pair["centre_distance_mm"] for pair in found} == {160.5}
    assert all(abs(pair["profile_shift"]) <= 0.5 for pair in found)


def test_self_locking_pairs_come_with_the_caution():
    for pair in pairs("--self-locking", ratio=20):
        assert math.cos(math.radians(20)) * math.tan(math.radians(pair["lead_angle_deg"])) <= 0.125
    assert "no brake" in select("--self-locking", ratio=20).stdout


def test_ranking_by_efficiency():
    efficiencies = [pair["efficiency"] for pair in pairs("--rank", "efficiency")]
    assert efficiencies == sorted(efficiencies, reverse=True)
    assert efficiencies[0] > pairs()[0]["efficiency"]


def test_settings_apply_to_every_offer():
    harder = pairs("--set", "worm_pair.agma.application_factor=2", "--set", "worm_pair.starts=1")
    assert {pair["starts"] for pair in harder} == {1}
    assert all(pair["ratings_nm"]["agma"] >= 1200 for pair in harder)


@pytest.mark.parametrize(
    ("more", "duty", "limit"),
    [
        (("--centre-distance-mm", 63), {}, "worm_pair.agma"),
        (("--set", "worm_pair.agma.case_area_m2=0.01"), {}, "worm_pair.heat"),
        (("--self-locking",), {"ratio": 5}, "worm_pair.self_locking"),
        ((), {"speed": 5000}, "3600 rpm"),
    ],
)
def test_when_nothing_fits_it_names_the_limit_and_the_nearest_pair(tmp_path, more, duty, limit):
    result = select("--save", tmp_path / "drive.toml", *more, **duty)
    assert (result.exit_code, result.stdout) == (1, "")
    assert limit in result.stderr and "nearest pair has module" in result.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("more", "duty", "words"),
    [
        ((), {"torque": "nan"}, "--torque-nm nan"),
        ((), {"torque": -5}, "--torque-nm -5"),
        ((), {"speed": 0}, "speed_rpm = 0"),
        ((), {"ratio": "inf"}, "ratio"),
        (("--centre-distance-mm", 2), {}, "centre_distance_mm = 2"),
        (("--set", "motor.power_kw=3"), {}, "follows from the torque"),
        (("--pick", 11), {}, "the last row is 10"),
    ],
)
def test_a_bad_duty_is_refused(tmp_path, more, duty, words):
    result = select("--save", tmp_path / "drive.toml", *more, **duty)
    assert result.exit_code == 2
    assert words in result.stderr
    assert not list(tmp_path.iterdir())


def test_the_mass_of_a_rimmed_wheel_counts_its_hub(tmp_path):
    result = select("--set", "housing={}", "--save", saved := tmp_path / "drive.toml")
    listed = {part.name: mass_kg(part) for part in assemble(size_drive(load_design(saved))).parts}
    shown = float(result.stdout.splitlines()[2].split()[11])
    assert shown == approx(listed["worm"] + listed["wheel"] + listed["wheel_hub"], rel=0.01)
