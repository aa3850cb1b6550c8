"""A saved design gives the same results, with nothing left to size."""

import random
import tomllib

import pytest

from benchmarks.unchanged import differences
from drivewright.design.commented import commented_toml
from drivewright.design.reading import bundled_designs, design_from, load_design
from drivewright.errors import DesignError
from drivewright.fixed_design import fixed_tables
from drivewright.results import results_of
from drivewright.sizing.drive import size_drive
from tests import random_designs


def without_sized(results, found):
    """The results less their lists of what was sized, whose entries go into `found`."""
    if isinstance(results, list):
        return [without_sized(entry, found) for entry in results]
    if not isinstance(results, dict):
        return results
    found += results.get("sized", [])
    return {key: without_sized(value, found) for key, value in results.items() if key != "sized"}


def faults_of_saving(design):
    """A rated pair's checks move behind its motor's, and no search is left to warn that no size passes."""
    first = results_of(size_drive(design))
    again = size_drive(design_from(tomllib.loads(commented_toml(fixed_tables(design, first))), design.name))
    left, pair = [], [first, results_of(again)]
    for results in pair:
        results["checks"].sort(key=lambda check: check["id"])
        results["warnings"].sort(key=lambda warning: warning["id"])
        results["warnings"] = [
            each for each in results["warnings"] if not each["id"].endswith("no_standard_size")
        ]
    return [*differences(without_sized(pair[0], []), without_sized(pair[1], left)), *left]


@pytest.mark.parametrize("name", bundled_designs())
def test_a_bundled_design(name):
    assert faults_of_saving(load_design(name)) == []


def test_a_hoist_stays_sized_from_its_load():
    hoist = {"drum_diameter_mm": 250, "load_n": 5000, "speed_m_s": 0.3}
    assert faults_of_saving(design_from({"worm_pair": {}, "worm_shaft": {}, "hoist": hoist})) == []


@pytest.mark.parametrize(
    "kind",
    dict.fromkeys(
        (*random_designs.FIRST_KINDS, random_designs.loaded_gear_motor, random_designs.loaded_train)
    ),
    ids=lambda kind: kind.__name__,
)
def test_seeded_designs(kind):
    saved = 0
    for seed in range(5):
        design = design_from(kind(random.Random(seed)))
        try:
            size_drive(design)
        except DesignError:
            continue
        assert faults_of_saving(design) == [], seed
        saved += 1
    assert saved >= 3


def test_a_figure_beyond_its_keys_range_is_left_to_follow():
    """The rope would run at 39 m/s, and the key ends at 30."""
    tables = {"motor": {"power_kw": 1, "speed_rpm": 3000}, "spur_stage": [{"ratio": 2}]}
    assert faults_of_saving(design_from(tables | {"hoist": {"drum_diameter_mm": 500}})) == ["speed_m_s"]
