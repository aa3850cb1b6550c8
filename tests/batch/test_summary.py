import random

import pytest

from drivewright.design.commented import commented_toml
from tests import random_designs
from tests.commands import invoke
from tests.folders import csv_rows


def test_a_varied_key_stays_as_given_and_its_result_has_a_column_of_its_own(tmp_path):
    design = tmp_path / "pair.toml"
    design.write_text("[worm_pair]\naxial_module_mm = 2\nstarts = 1\nworm_diameter_mm = 22")
    invoke("batch", design, "--sweep", "worm_pair.ratio=30.2,40", "--only", "results", "-o", tmp_path)
    rows = csv_rows(tmp_path / "pair/summary.csv")
    assert [(row["worm_pair.ratio"], row["result.worm_pair.ratio"]) for row in rows] == [
        ("30.2", "30"),
        ("40", "40"),
    ]


def test_a_sweep_of_the_load_gives_a_family_of_gear_motors(tmp_path):
    """At 35 rpm, 100 N·m is 0.37 kW and 400 N·m is 1.47 kW, before the worm's losses."""
    invoke("batch", "gearbox", "--sweep=load.torque_nm=100,400", "--only=results", "--jobs=1", "-o", tmp_path)
    small, large = csv_rows(tmp_path / "gearbox/summary.csv")
    assert (small["motor.frame"], large["motor.frame"]) == ("80", "100L")
    for key in ("worm_pair.centre_distance_mm", "length_mm", "width_mm", "height_mm", "mass_kg"):
        assert 0 < float(small[key]) < float(large[key])
    assert small["governing_check"] and large["governing_check"]


@pytest.mark.parametrize(
    ("kind", "column"),
    [
        ("lone_gear", "gear."),
        ("lone_sprocket", "sprocket."),
        ("loose_pair", "spur_stage.0."),
        ("helical_train", "spur_stage.0."),
        ("replacement_wheel", "worm_pair."),
        ("course_shaft", "shaft."),
        ("wrapped_drive", "chain_stage."),
        ("housed_reducer", "housing."),
    ],
)
def test_every_kind_of_element_has_figures_in_the_summary(kind, column, tmp_path):
    design = tmp_path / "kind.toml"
    design.write_text(commented_toml(getattr(random_designs, kind)(random.Random(0))), "utf-8")
    invoke("batch", design, "--sweep=language=it", "--only=results", "--jobs=1", "-o", tmp_path)
    (row,) = csv_rows(tmp_path / "kind/summary.csv")
    assert row["status"] == "ok"
    assert any(value for key, value in row.items() if key.startswith(column))
