import math
import re
from dataclasses import replace

import pytest

from drivewright.design.production import ProductionTable
from drivewright.parts.profile import Profile, Vertex
from drivewright.production.route import plan_route
from tests import sample_parts as parts

ALL = [
    parts.shaft(), parts.worm(), parts.wheel(), parts.gear(), parts.gear("16MnCr5"), parts.flange(),
]  # fmt: skip
R10 = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8)


def titles(part, table=None):
    return [operation.title.render("en") for operation in plan_route(part, table).operations]


def cuts(part, table=None, kind=None):
    operations = plan_route(part, table).operations
    return {cut.what.render("en"): cut for op in operations if kind in (None, op.kind) for cut in op.cuts}


def test_a_case_hardened_worm_is_cut_soft_and_ground_hard():
    assert titles(parts.worm()) == [
        "Sawing", "Facing and centring", "Rough turning, first end", "Rough turning, second end",
        "Finish turning, second end", "Finish turning, first end", "Thread milling", "Keyway milling",
        "Case hardening", "Grinding", "Thread grinding", "Inspection",
    ]  # fmt: skip
    assert "Mask the screw threads" in cuts(parts.worm())


def test_quenching_and_tempering_comes_between_roughing_and_finishing():
    order = titles(parts.shaft("C45"))
    at = order.index("Quenching and tempering")
    assert (order[at - 1], order[at + 1]) == ("Rough turning, second end", "Finish turning, second end")
    assert all(op.kind != "heat_treatment" for op in plan_route(parts.shaft("X5CrNi18-10")).operations)


def test_a_bronze_wheel_starts_as_a_cored_casting_and_is_hobbed():
    route = plan_route(parts.wheel())
    assert route.blank.render("en").startswith("Casting")
    assert "Hobbing" in titles(parts.wheel())
    side = cuts(parts.wheel())["Face the sides"].regime
    assert side.passes * side.depth_mm == pytest.approx(4 - 0.5)  # the casting's allowance, less finishing's
    assert not {"sawing", "drilling"} & {
        cut.regime.process for cut in cuts(parts.wheel()).values() if cut.regime
    }


def test_a_hardened_gear_has_its_bore_ground_before_its_teeth():
    assert titles(parts.gear("16MnCr5"))[-4:] == [
        "Case hardening",
        "Bore grinding",
        "Tooth grinding",
        "Inspection",
    ]
    assert not any("rinding" in title for title in titles(parts.gear("C45")))


def test_no_keyway_no_keyway_operation():
    assert "Keyway 8 N9 × 50, 4 deep from the finished Ø30" in cuts(parts.shaft(), kind="keyway")
    assert not cuts(replace(parts.shaft(), features=()), kind="keyway")


def test_only_fitted_bolts_have_reamed_holes():
    assert list(cuts(parts.flange(), kind="holes")) == ["Drill 4 holes Ø9 on Ø90"]
    drilled, reamed = cuts(parts.flange(reamed=True), kind="holes")
    assert drilled == "Drill 4 holes Ø8.8 on Ø90"
    assert reamed.startswith("Ream Ø9 H7")


def test_a_ground_surface_is_turned_with_its_allowance():
    table = ProductionTable(grinding_allowance_mm=0.4)
    assert "Turn Ø35.4, leaving 0.4 to grind to Ø35 k6" in cuts(parts.shaft(), table)
    assert "Turn Ø30.4, leaving 0.4 to grind to Ø30 k6" in cuts(parts.shaft(), table)  # too close to turn
    assert "Bore Ø30 H7, Ra 1.6" in cuts(parts.gear("C45"), table)
    assert "Bore Ø29.6, leaving 0.4 to grind to Ø30 H7" in cuts(parts.gear("16MnCr5"), table)
    regime = cuts(parts.shaft(), table)["Grind Ø35 k6, Ra 0.8"].regime
    assert regime.passes * regime.depth_mm == pytest.approx(0.2)


def test_roughing_steps_down_from_the_bar_and_finds_the_neck():
    """From a Ø48 bar, with 2 mm left on every diameter; the circlip groove waits for finishing."""
    rough = cuts(parts.shaft(), kind="roughing")
    layers = {what: round(cut.regime.passes * cut.regime.depth_mm, 6) for what, cut in rough.items()}
    assert layers == {
        "Turn Ø42 × 86": 3,
        "Plunge, and turn the neck Ø38 × 40": 2,
        "Turn Ø37 × 26": 2.5,
        "Turn Ø44 × 180": 2,
        "Turn Ø37 × 80": 3.5,
        "Turn Ø32 × 60": 2.5,
    }


def test_a_cut_worked_by_hand():
    """150 m/min on Ø48 is 995 rpm, so 800; 182 mm at 0.3 mm a turn takes 182 / 240 min."""
    regime = cuts(parts.shaft())["Turn Ø44 × 180"].regime
    assert (regime.spindle_rpm, regime.feed_mm, regime.depth_mm, regime.passes) == (800, 0.3, 2, 1)
    assert regime.speed_m_min == pytest.approx(120.64, abs=0.01)
    assert regime.time_min == pytest.approx(182 / 240)


def test_a_spur_gear_is_hobbed_in_the_time_that_the_handbook_formula_gives():
    """t = z · travel / (f · n), with the hob's approach √(h (D − h)) and 2 mm more."""
    (cut,) = cuts(parts.gear(), kind="teeth").values()
    travel = cut.regime.travel_mm
    assert travel - math.sqrt(6.75 * (80 - 6.75)) - 2 == pytest.approx(
        parts.gear().features[0].geometry.face_width_mm
    )
    assert cut.regime.time_min == pytest.approx(30 * travel / (1.5 * 125))


def test_the_users_cutting_data_replace_only_what_they_name():
    table = ProductionTable(cutting={"carbon_steel": {"rough_turning": {"speed_m_min": 61, "depth_mm": 1}}})
    regime = cuts(parts.shaft(), table)["Turn Ø44 × 180"].regime
    assert (regime.spindle_rpm, regime.feed_mm, regime.passes) == (400, 0.3, 2)
    assert "design" in plan_route(parts.shaft(), table).sources
    assert plan_route(parts.worm(), table) == plan_route(parts.worm())


@pytest.mark.parametrize("part", ALL, ids=lambda part: part.name)
def test_spindle_speeds_are_ones_that_the_machine_has(part):
    for cut in cuts(part, ProductionTable(max_spindle_rpm=900)).values():
        if cut.regime and (rpm := cut.regime.spindle_rpm):
            assert rpm <= 800
            assert round(rpm / 10 ** math.floor(math.log10(rpm)), 3) in R10


@pytest.mark.parametrize("part", ALL, ids=lambda part: part.name)
def test_every_diameter_of_the_part_is_finished(part):
    named = {float(size) for what in cuts(part, kind="finishing") for size in re.findall(r"Ø([\d.]+)", what)}
    assert {round(2 * e.start.r_mm, 2) for e in part.profile.edges() if e.kind == "cylinder"} <= named


@pytest.mark.parametrize("part", ALL, ids=lambda part: part.name)
def test_no_turned_surface_lies_under_the_jaws(part):
    for operation in plan_route(part).operations:
        for jaws in (s for s in operation.holding.supports if s.kind == "jaws"):
            for (z1, r1), (z2, r2) in (t for cut in operation.cuts for t in cut.marks if len(t) == 2):
                assert not (r1 == r2 == jaws.r_mm and min(z1, z2) < jaws.z_mm < max(z1, z2))


def test_a_flange_has_its_bore_spigot_and_joint_face_cut_in_one_set_up():
    first = next(op for op in plan_route(parts.flange()).operations if op.kind == "finishing")
    assert first.holding.text.render("en") == "Three-jaw chuck on the roughed Ø57"
    assert {"Bore Ø28 H7, Ra 1.6", "Bore Ø50 H7, Ra 1.6"} <= {cut.what.render("en") for cut in first.cuts}
    assert all(z > 0 for cut in first.cuts[:2] for trace in cut.marks for z, _ in trace)
    assert not any("Chamfers" in cut.what.render("en") for cut in first.cuts)  # they are all at the hub's end


@pytest.mark.parametrize(("length", "steadied"), [(400, False), (1200, True)])
def test_a_slender_shaft_has_a_steady(length, steadied):
    roughing = next(op for op in plan_route(parts.rod(40, length)).operations if op.kind == "roughing")
    assert any(support.kind == "steady" for support in roughing.holding.supports) == steadied


def test_a_turret_line_parts_off_in_place_of_sawing():
    table = ProductionTable(part="worm", line=[{"machine": "turret_lathe", "quantity": 5}])
    route = plan_route(parts.worm(), table)
    assert route.bar_fed[0].cuts[-1].what.render("en") == "Part off 206 long"
    assert route.operations[route.replaced].title.render("en") == "Finish turning, second end"
    assert not plan_route(parts.shaft(), table).bar_fed


def test_inspection_gives_the_limits_of_each_fit():
    """ISO 286: 35 k6 is +18/+2 µm."""
    assert "Ø35 k6: from 35.002 to 35.018" in cuts(parts.shaft(), kind="inspection")


def test_a_turret_lathe_leaves_the_parted_ends_counterbore_to_the_next_set_up():
    part = parts.flange()
    mirrored = [v._replace(z_mm=55 - v.z_mm, corner=None) for v in reversed(part.profile.vertices)]
    table = ProductionTable(part="flange", line=[{"machine": "turret_lathe", "quantity": 5}])
    route = plan_route(replace(part, profile=Profile(tuple(mirrored)), features=()), table)
    on_bar, parted = ([cut.what.render("en") for cut in operation.cuts] for operation in route.bar_fed)
    assert "Bore Ø26 × 51" in on_bar
    assert parted == ["Face", "Bore Ø48 × 4"]


def test_a_part_with_no_centre_holes_is_held_by_temporary_ones():
    assert any("temporary centre hole" in what for what in cuts(parts.rod(4, 12), kind="centring"))
    assert titles(parts.rod(4, 12))[-2] == "Removing the temporary centres"
    assert "Removing the temporary centres" not in titles(parts.shaft())


def test_a_tiny_hardened_bore_is_drilled_reamed_and_ground_in_rising_sizes():
    ring = (Vertex(0, 0.75), Vertex(0, 4), Vertex(20, 4), Vertex(20, 0.75, None, parts.BORE))
    found = cuts(replace(parts.gear("16MnCr5"), profile=Profile(ring), features=()))
    assert found["Spot and drill Ø1.25 through"].tool.render("en") == "deep-hole drill Ø1.25"
    assert found["Ream Ø1.42, leaving 0.08 to grind to Ø1.5 H7"].regime.depth_mm == pytest.approx(0.085)
