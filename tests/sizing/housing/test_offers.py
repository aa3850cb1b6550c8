"""Every refusal of a housing offers a change, and the design passes with it."""

import re

import pytest

from drivewright.design.reading import Draft
from drivewright.errors import DesignError
from drivewright.sizing.drive import size_drive

PAIR = {"axial_module_mm": 4, "starts": 1, "teeth": 40, "worm_diameter_mm": 40}
WORM = {"motor": {"power_kw": 0.55, "speed_rpm": 1400}, "coupling": {}, "worm_pair": PAIR, "housing": {}}
STAGE = {"module_mm": 2, "pinion_teeth": 20, "gear_teeth": 70, "helix_angle_deg": 12, "material": "18NiCrMo5"}
SPUR = {"motor": {"power_kw": 0.55, "speed_rpm": 1400}, "spur_stage": [STAGE], "housing": {}}
SMALL = {"motor.power_kw": 0.12, "worm_pair.axial_module_mm": 1.5, "worm_pair.worm_diameter_mm": 14}

CASES = [
    (WORM, SMALL | {"worm_pair.teeth": 30}, "leaves no room for its cover"),
    (WORM, SMALL | {"worm_pair.teeth": 45}, "the covers and the level plug"),
    (WORM, {"motor.power_kw": 0.06}, "with no load"),
    (WORM, {"coupling.outer_diameter_mm": 170}, "passes the register"),
    (WORM, {"worm_shaft.bearing": "6320"}, "leaves no room for its cover"),
    (WORM, {"worm_shaft.bearing": "7205", "worm_shaft.floating_bearing": "6205"}, "one way only"),
    (WORM, {"worm_shaft.bearing": "3205", "worm_shaft.floating_bearing": "6208"}, "needs no thrust"),
    (WORM, {"worm_shaft.shank_diameter_mm": 8}, "no shoulder"),
    (WORM, {"worm_shaft.span_mm": 60}, "would touch the wheel"),
    (WORM, {"wheel_shaft.bearing": "6204", "wheel_shaft.output_end_diameter_mm": 30}, "do not suit"),
    (WORM, {"wheel_shaft.bearing": "6024"}, "too small for the"),
    (WORM, {"wheel_shaft.span_mm": 40}, "walls do not fit"),
    (WORM, {"worm_pair.wheel_bore_mm": 15}, "cannot pass over the seat"),
    (WORM, {"worm_pair.wheel_construction": "rim", "worm_pair.wheel_bore_mm": 90}, "no room for bolts"),
    (SPUR, {"spur_stage.0.gear_teeth": 40}, "room for the covers"),
    (SPUR, {"spur_shaft.bearing": "6214"}, "spur_shaft.0"),
    (SPUR, {"hoist.drum_diameter_mm": 50}, "hub does not fit"),
]


def offer_in(message):
    """The changes that a refusal offers: those that it lists at its end, or else its own key's value."""
    _, found, listed = message.partition("Every check holds with ")
    if not found:
        return dict([re.match(r"([\w.]+) = .*; use (?:at least |about )?([\d.]+)", message).groups()])
    changes = (change.replace(" left out", " = unset").split(" = ") for change in listed.split(" and "))
    return dict(changes)


@pytest.mark.parametrize(("tables", "changes", "words"), CASES, ids=[f"{c[1]}" for c in CASES])
def test_taking_the_offer_works(tables, changes, words):
    draft = Draft("case", {}).changed(tables).changed(changes)
    with pytest.raises(DesignError, match=words) as refusal:
        size_drive(draft.design())
    assert size_drive(draft.changed(offer_in(str(refusal.value))).design()).ok


def test_a_larger_pair_keeps_its_proportions():
    with pytest.raises(DesignError) as refusal:
        size_drive(Draft("case", {}).changed(WORM).changed(CASES[0][1]).design())
    module, diameter = map(float, offer_in(str(refusal.value)).values())
    assert module > 1.5 and diameter / module == pytest.approx(14 / 1.5, abs=1e-3)
