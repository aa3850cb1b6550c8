"""What is remembered from one design must never show in the next."""

import functools
import gc

import pytest

from drivewright.design.reading import load_design, read_draft
from drivewright.design.shapes import design_shape
from drivewright.errors import DesignError
from drivewright.production.stock import plan_stock
from drivewright.results import result_tables, results_json
from drivewright.sizing.drive import size_drive


@pytest.fixture(scope="module")
def forget():
    """Empties every bounded cache; the unbounded ones hold the standards' tables."""
    found = (each for each in gc.get_objects() if isinstance(each, functools._lru_cache_wrapper))
    caches = [
        cache for cache in found if cache.__module__.startswith("drivewright") and cache.cache_info().maxsize
    ]
    assert len(caches) > 15
    return lambda: [cache.cache_clear() for cache in caches]


def everything(name, overrides):
    """The bytes of the results, and all that the report would print."""
    try:
        drive = size_drive(load_design(name, overrides))
        stock = plan_stock(drive)
    except DesignError as error:
        return str(error)
    workings = [*drive.workings, *([stock.working] if stock else [])]
    return results_json(result_tables(drive)), [(each.entries, each.checks) for each in workings]


def changes_to(tables, shape, prefix=""):
    """Each number, choice, flag and material in turn, whether the design gives it or takes the default."""
    for key, inner in enumerate([shape.item] * len(tables)) if shape.item else shape.keys.items():
        value = tables[key] if shape.item else tables.get(key, inner.default)
        if isinstance(value, dict | list):
            yield from changes_to(value, inner, f"{prefix}{key}.")
        else:
            yield from ({f"{prefix}{key}": other} for other in values_to_try(value, inner))


def values_to_try(value, shape):
    if shape.choices or shape.kind == "flag":
        return shape.choices or (True, False)
    if shape.kind == "number" and value is not None:
        return value, value + 1 if shape.whole else value * 0.97 or 0.1
    return ("42CrMo4", "CuSn12") if "tensile_mpa" in shape.keys else ()


@pytest.mark.parametrize("name", ["shredder", "agitator"])
def test_a_change_of_any_one_key_gives_what_a_fresh_process_would(name, forget):
    """Spelling a default out is a change too: the report then calls it given."""
    changes = list(changes_to(read_draft(name).tables, design_shape()))
    remembering = []
    for change in changes:
        everything(name, {})
        remembering.append(everything(name, change))
    assert sum(not isinstance(found, str) for found in remembering) > 60
    for change, found in zip(changes, remembering, strict=True):
        forget()
        assert found == everything(name, change), change


def test_a_spur_train_is_the_same_after_its_neighbours(forget):
    changes = [
        {},
        {"hoist.drum_diameter_mm": 290},
        {"spur_stage.1.life_h": 9000},
        {"spur_shaft.safety_factor": 2},
    ]
    remembering = [everything("winch", change) for change in changes]
    for change, found in zip(changes, remembering, strict=True):
        forget()
        assert found == everything("winch", change), change


def test_variants_share_the_elements_that_they_do_not_change():
    one, other = (size_drive(load_design("shredder", {"wheel_shaft.span_mm": s})) for s in (160, 180))
    assert one.coupling is other.coupling and one.worm_shaft is other.worm_shaft
    assert other.wheel_shaft.length_mm - one.wheel_shaft.length_mm == 20
