"""The worm gear motor as it is sized and placed, with no kernel."""

import math
import re
from dataclasses import replace

import pytest

from drivewright.design.reading import design_from
from drivewright.errors import DesignError
from drivewright.parts.assemble import assemble
from drivewright.parts.bodies import moved
from drivewright.parts.mass import mass_kg
from drivewright.parts.metal import in_metal, spread
from drivewright.results import results_of
from drivewright.sizing.housing.sized import Housing
from drivewright.standards.bearings import bearing_named
from tests.drives import bundled, drive_of, failed, warned
from tests.gear_motors import KINDS, gear_motor_tables, layout_faults
from tests.test_fixed_design import faults_of_saving

PAIR = {"axial_module_mm": 5, "starts": 1, "teeth": 40, "worm_diameter_mm": 50}
MOTOR = {"power_kw": 1.5, "speed_rpm": 1430}


def housed(**tables):
    """A pair that is given, so that no search is made."""
    given = {"motor": MOTOR, "coupling": {}, "worm_pair": PAIR, "housing": {}} | tables
    return drive_of(**{name: table for name, table in given.items() if table is not None})


def placed(machine, name):
    return [each for each in machine.placements if each.name.startswith(name)]


def span_along(placement, axis):
    """The two ends of a turned part, along an axis of the assembly."""
    shape = getattr(placement.part, "profile", None) or placement.part.shape
    return sorted(moved(placement.origin, placement.z_direction, z)[axis] for z in shape.z_range_mm)


@pytest.fixture(scope="module")
def gearbox():
    return assemble(bundled("gearbox"))


@pytest.fixture(scope="module")
def shredder():
    return assemble(bundled("shredder_gearbox"))


@pytest.mark.parametrize("index", range(len(KINDS)))
def test_every_kind_of_gear_motor_passes_and_has_room(index):
    drive = drive_of(**gear_motor_tables(2, index))
    assert failed(drive) + layout_faults(assemble(drive)) == []


def test_on_a_tiny_milled_one_the_drain_plug_clears_the_floor_and_the_set_screws_bear_on_keys():
    assert layout_faults(assemble(drive_of(**gear_motor_tables(1, 5)))) == []


def test_a_spacer_clears_the_fillet_of_a_large_seat():
    parts = {
        part.name: part
        for part in assemble(
            housed(worm_pair=PAIR | {"wheel_bore_mm": 70}, wheel_shaft={"bearing": "30210"})
        ).parts
    }
    foot = next(
        vertex.corner
        for vertex in parts["wheel_shaft"].profile.vertices
        if vertex.r_mm == 25 and hasattr(vertex.corner, "radius_mm")
    )
    overhang = 2
    assert parts["spacer_wheel"].profile.vertices[-1].corner.size_mm > foot.radius_mm - overhang > 0


def test_the_bundled_gear_motors_have_room(gearbox, shredder):
    assert layout_faults(gearbox) + layout_faults(shredder) == []


@pytest.mark.parametrize(
    ("name", "shift", "fault"),
    [("wheel", (12, 0, 0), "wheel meets housing_"), ("cover_wheel", (0, 0, 2), "cover_wheel meets housing_")],
)
def test_a_part_out_of_place_is_found(gearbox, name, shift, fault):
    shifted = (
        replace(p, origin=moved(p.origin, shift, 1)) if p.name == name else p for p in gearbox.placements
    )
    assert any(fault in found for found in layout_faults(replace(gearbox, placements=tuple(shifted))))


def test_the_shredder_keeps_the_exams_sizes(shredder):
    exam, results = results_of(bundled("shredder")), results_of(shredder.drive)
    for key in (
        "centre_distance_mm",
        "wheel_torque_nm",
        "efficiency",
        "worm_tip_diameter_mm",
        "face_width_mm",
    ):
        assert results["worm_pair"][key] == exam["worm_pair"][key]
    shaft = results["worm_shaft"]
    assert (shaft["span_mm"], shaft["shank_diameter_mm"], shaft["drive_end_diameter_mm"]) == (200, 48, 36)
    assert [bearing["designation"] for bearing in shaft["bearings"]] == ["3208", "3208"]
    assert results["motor"]["frame"] == "100L"


def test_the_shredders_worm_goes_in_through_a_cartridge_wider_than_its_tip(shredder):
    (cartridge,) = placed(shredder, "cartridge")
    assert max(2 * v.r_mm for v in cartridge.part.profile.vertices if v.z_mm < 0) >= 80.97 + 1


def test_a_rim_saves_a_third_of_the_shredders_bronze(shredder):
    solid, rim = (
        next(p for p in each.parts if p.name == "wheel") for each in (assemble(bundled("shredder")), shredder)
    )
    assert mass_kg(rim) < 2 / 3 * mass_kg(solid)


def test_a_small_wheel_is_solid_and_is_refused_a_rim():
    small = {"axial_module_mm": 2, "starts": 1, "teeth": 40, "worm_diameter_mm": 28}
    motor = {"power_kw": 0.12, "speed_rpm": 1400}
    assert results_of(housed(motor=motor, worm_pair=small))["worm_pair"]["wheel_construction"] == "solid"
    with pytest.raises(DesignError, match=r'no room for bolts.*use "solid"'):
        housed(motor=motor, worm_pair=small | {"wheel_construction": "rim"})


@pytest.mark.parametrize(("table", "span"), [("worm_shaft", 110), ("wheel_shaft", 70)])
def test_a_span_with_no_room_is_refused_with_one_that_passes(table, span):
    with pytest.raises(DesignError, match=f"{table}.span_mm = {span}") as refusal:
        housed(**{table: {"span_mm": span}})
    offered = float(re.search(r"use at least ([\d.]+)", str(refusal.value))[1])
    drive = housed(**{table: {"span_mm": offered}})
    assert failed(drive) + layout_faults(assemble(drive)) == []


@pytest.mark.parametrize(
    "tables",
    [
        {"worm_shaft": {"span_mm": 330}, "wheel_shaft": {"span_mm": 230}},
        {"housing": {"wall_mm": 16}},
        {"housing": {"construction": "milled", "material": "AlSi1MgMn"}},
        {"coupling": None},
        {"coupling": {"transmission": "friction"}},
        {"worm_shaft": {"bearing": "30206/DF"}, "wheel_shaft": {"bearing": "6210", "output_side": "both"}},
        {"worm_pair": PAIR | {"wheel_bore_mm": 60, "wheel_hub": {"length_mm": 90, "diameter_mm": 96}}},
    ],
    ids=str,
)
def test_given_sizes_are_built_round(tables):
    drive = housed(**tables)
    assert failed(drive) + layout_faults(assemble(drive)) == []


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"spur_stage": [{"ratio": 3}]}, "followed by spur stages"),
        ({"worm_pair": PAIR | {"agma": {"fan": True}}}, "has no fan"),
        ({"housing": None, "wheel_shaft": {"output": "hollow"}}, "only a shaft in a housing"),
        ({"housing": {"material": "C45"}}, "not a casting alloy"),
        ({"wheel_shaft": {"bore_mm": 30}}, 'set output = "hollow"'),
        ({"coupling": {"outer_diameter_mm": 170}}, "passes the register"),
    ],
    ids=str,
)
def test_what_cannot_be_housed_is_refused(tables, words):
    with pytest.raises(DesignError, match=words):
        housed(**tables)


def test_a_thin_wall_fails_its_check():
    assert failed(housed(housing={"wall_mm": 5})) == ["housing.wall"]


def test_bearings_are_opposed_on_a_short_span_and_float_on_a_long_one():
    short, long = (housed(worm_shaft={"span_mm": span, "bearing": "30206"}) for span in (150, 420))
    assert short.first(Housing).worm_bearings == "opposed"
    assert long.first(Housing).worm_bearings == "fixed_and_floating"
    assert [bearing.designation for bearing in long.worm_shaft.bearings] == ["30206/DF", "6206"]
    assert long.worm_shaft.bearings[1].axial_load_n == 0


def test_a_matched_pair_has_the_factors_of_two_rows():
    """For two rows, Y1 = 0.45 cot α and Y2 = 0.67 cot α, and e = 1.5 tan α = 0.37 makes cot α = 4.05."""
    single, pair = bearing_named("30208"), bearing_named("30208/DF")
    assert pair.dynamic_rating_n == pytest.approx(1.71 * single.dynamic_rating_n, rel=0.005)
    assert (pair.static_rating_n, pair.y1, pair.y) == pytest.approx((136_000, 1.8, 2.7), rel=0.02)


def test_a_fast_worm_lies_above_and_is_warned_of_below():
    fast = {"power_kw": 1.5, "speed_rpm": 2850}  # 7.5 m/s on Ø50
    assert housed(motor=fast).first(Housing).up == (0, 1, 0)
    assert "housing.churning" in warned(housed(motor=fast, housing={"worm_position": "below"}))
    assert housed().first(Housing).up == (0, -1, 0)


def test_a_rigid_coupling_and_a_bath_that_will_not_serve_are_warned_of():
    assert not [name for name in warned(housed()) if name.startswith("housing")]
    assert "housing.rigid_coupling" in warned(housed(coupling={"transmission": "friction"}))
    assert "housing.bath" in warned(housed(motor={"power_kw": 1.5, "speed_rpm": 4200}))
    assert "housing.splash" in warned(housed(motor={"power_kw": 0.55, "speed_rpm": 700}))


@pytest.mark.parametrize(
    ("hand", "side", "sense"), [("right", "+z", -1), ("left", "+z", 1), ("right", "-z", 1)]
)
def test_the_outputs_rotation_is_the_one_that_the_parts_turn_with(hand, side, sense):
    """Clockwise on the input's end is a turn about −X. `sense` is then the output's, about its own axis."""
    drive = housed(worm_pair=PAIR | {"hand": hand}, wheel_shaft={"output_side": side})
    (shaft,) = placed(assemble(drive), "wheel_shaft")
    assert shaft.z_direction[2] == (1 if side == "+z" else -1)
    assert math.copysign(1, -shaft.turns) == sense
    assert drive.first(Housing).output_rotation == ("anticlockwise" if sense > 0 else "clockwise")


def test_the_covers_close_the_wheels_stack_with_no_gap(gearbox):
    ends = [span_along(each, 2) for each in placed(gearbox, "bearing") if each.origin[1] == 0]
    (hub,), (spacer,) = placed(gearbox, "wheel_hub"), placed(gearbox, "spacer")
    (blind,), (output,) = placed(gearbox, "cover_wheel"), placed(gearbox, "cover_output")
    stack = [span_along(blind, 2), ends[0], span_along(spacer, 2), span_along(hub, 2)]
    assert [part[1] for part in stack[:-1]] == pytest.approx([part[0] for part in stack[1:]])
    assert ends[1][1] == pytest.approx(span_along(output, 2)[0])


def test_the_shims_take_up_the_tolerances_that_the_sheets_give(gearbox):
    """The chain on the spacer's side, added up from the parts themselves and the bearing's ±0.2."""
    parts = {item.part.name: item.part for item in gearbox.items}
    held = sum(parts[name].held_lengths[0].within_mm for name in ("wheel_hub", "spacer_wheel", "cover_wheel"))
    face = next(d.within_mm for d in parts["housing_base"].distances if d.axis == "z" and d.within_mm)
    pack = gearbox.drive.first(Housing).shims["wheel_spacer"]
    assert pack.nominal_mm == parts["shim_wheel"].profile.length_mm >= 0.5
    assert pack.least_mm == pytest.approx(pack.nominal_mm - held - face - 0.2)
    assert pack.least_mm >= 0.1


@pytest.mark.parametrize("construction", ["cast", "milled"])
@pytest.mark.parametrize("position", ["below", "above"])
def test_the_oil_fills_the_base_to_its_level(construction, position):
    """By a count of the points under the level that lie in neither the base nor the bores, less the gears."""
    drive = housed(housing={"construction": construction, "worm_position": position})
    housing, base = drive.first(Housing), assemble(drive).parts[0]
    box, level = housing.layout.box, housing.oil_level_mm - housing.output_height_mm
    x, z = box.inner_half_length_mm + box.draft_mm, box.inner_half_width_mm
    unbored = replace(base, bores=(), holes=()).finished
    points = list(spread(((-x, -box.floor_mm, -z), (x, level, z)), 10_000))
    g = drive.worm_pair.geometry

    def in_gear(point):
        if position == "above":
            return math.hypot(*point[:2]) < 100 and abs(point[2]) < g.face_width_mm / 2
        return math.hypot(point[1] + 125, point[2]) < 25 and abs(point[0]) < g.worm_length_mm / 2

    free = sum(
        not (is_metal or in_gear(point))
        for point, is_metal in zip(points, in_metal(unbored, points), strict=True)
    ) / len(points)
    assert housing.oil_litres == pytest.approx(free * 4 * x * z * (level + box.floor_mm) / 1e6, rel=0.05)
    # The worm's tip is 155 under the joint, and its pitch line 150; the wheel's roots are 94 under it.
    assert -150 <= level < -125 if position == "below" else -94 < level < -66


def test_the_heat_balance_has_the_housings_own_area(gearbox):
    results = results_of(gearbox.drive)
    assert results["worm_pair"]["case_area_m2"] == results["housing"]["area_m2"]


def test_the_motor_hangs_no_lower_than_the_feet(gearbox):
    housing = gearbox.drive.first(Housing)
    assert housing.input_height_mm > 250 / 2  # the flange of a 100L motor


def test_the_steps_fit_every_part_and_the_keys_after_their_seals(gearbox):
    steps = results_of(gearbox.drive)["assembly_steps"]
    named = {name for step in steps for name in (*step["parts"], step["onto"])}
    assert named == {each.name for each in gearbox.placements}
    order = [step["parts"][0] for step in steps]
    (_, input_key), (_, _, output_key) = (
        [None, *(step["parts"][0] for step in steps if step["onto"] == shaft and "key" in step["parts"][0])]
        for shaft in ("worm", "wheel_shaft")
    )
    assert order.index("cover_input") < order.index(input_key)
    assert order.index("cover_output") < order.index(output_key)


def test_a_load_on_the_output_reaches_the_shaft_and_the_feet():
    load = {"torque_nm": 250, "speed_rpm": 36}
    free, pulled = (housed(motor=None, load=load | extra) for extra in ({}, {"radial_n": 12_000}))
    assert failed(pulled) == []
    assert pulled.wheel_shaft.section[-1].diameter_mm > free.wheel_shaft.section[-1].diameter_mm
    assert free.wheel_shaft.permissible_radial_n < 12_000
    feet = [
        next(c.required for c in drive.checks if c.id == "housing.foot_bolts") for drive in (free, pulled)
    ]
    assert feet[1] > feet[0] + 12_000 / (4 * 0.15)


def test_a_design_with_every_sized_value_given_is_the_same_machine():
    tables = {"motor": MOTOR, "coupling": {}, "worm_pair": dict(PAIR), "housing": {}}
    tables |= {"worm_shaft": {"span_mm": 330}, "wheel_shaft": {"output": "hollow"}}
    assert faults_of_saving(design_from(tables)) == []


def test_a_seal_as_large_as_its_bearing_leaves_a_web_that_carries_the_thrust():
    """The Ø52 spigot and the Ø52 seat of the seal were once joined by 2 mm of cast iron."""
    cover = next(part for part in assemble(housed()).parts if part.name == "cover_input")
    foot = max(vertex.r_mm for vertex in cover.profile.vertices if vertex.z_mm < 0)
    corner = next(edge.end for edge in cover.profile.edges() if edge.surface.use == "bore")
    assert corner.r_mm == foot == 26
    assert corner.z_mm == 5  # 0.6 of the 8 mm flange that M6 screws get, rounded up


@pytest.mark.parametrize(("power_kw", "is_warned"), [(15, False), (22, True)])
def test_a_heavy_motor_must_be_supported(power_kw, is_warned):
    drive = drive_of(motor={"power_kw": power_kw}, coupling={}, worm_pair={"ratio": 15}, housing={})
    assert ("housing.heavy_motor" in [warning.id for warning in drive.warnings]) == is_warned
