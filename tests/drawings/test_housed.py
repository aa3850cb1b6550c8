"""The sheets of a gear motor: its parts' against their solids, the assembly's against the design."""

import re
from dataclasses import replace
from functools import cache

import pytest

from drivewright.drawings.drawing_set import sheets_of
from drivewright.drawings.formats.dxf import dxf_bytes
from drivewright.drawings.layout.legibility import faults_on
from drivewright.drawings.primitives.geometry import spans
from drivewright.drawings.primitives.marks import Dimension, Label, group, ungrouped
from drivewright.drawings.prismatic.projected_view import seen_of
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import LEFT_SIDE
from drivewright.sizing.housing.sized import Housing
from drivewright.solids.machine import build_solids
from drivewright.solids.projection import Projector
from tests.built import solids_of
from tests.completeness import completeness_faults
from tests.drawn import machine_of, sheets_with_solids, texts_of
from tests.prismatic_completeness import prismatic_faults

PRISMATIC = ("housing_base", "housing_lid", "bell_housing", "cover_inspection")
TURNED = (
    "cover_worm",
    "cover_input",
    "cover_output",
    "shim_worm",
    "spacer_wheel",
    "wheel_hub",
    "coupling_driven",
)


@cache
def gearbox():
    solids = solids_of("gearbox")
    machine = solids.machine
    return machine, solids, {sheet.name: sheet for sheet in sheets_with_solids(machine, solids)}


def step_of(name, folder):
    gearbox()[1].solid(name).exportStep(str(folder / "part.step"))
    return folder / "part.step"


def sizes_on(sheet):
    return ["".join(texts_of(mark)) for mark in ungrouped(sheet.marks) if isinstance(mark, Dimension)]


def test_every_made_part_has_a_sheet_that_can_be_read():
    machine, _, sheets = gearbox()
    assert set(sheets) == {"assembly", *(part.name for part in machine.parts)}
    assert {part.name for part in machine.parts if isinstance(part, PrismaticPart)} == set(PRISMATIC)
    assert [fault for sheet in sheets.values() for fault in faults_on(sheet)] == []


@pytest.mark.parametrize("name", [*PRISMATIC, *TURNED])
def test_the_sheet_gives_the_solid_and_agrees_with_it(name, tmp_path):
    check = prismatic_faults if name in PRISMATIC else completeness_faults
    assert check(dxf_bytes(gearbox()[2][name]), step_of(name, tmp_path)) == []


def test_the_check_misses_no_bore_no_misplaced_hole_and_no_other_part(tmp_path):
    sheets, step = gearbox()[2], step_of("bell_housing", tmp_path)
    marks = list(ungrouped(sheets["bell_housing"].figures.values()))

    def faults(changed):
        return prismatic_faults(
            dxf_bytes(replace(sheets["bell_housing"], figures={"main": group(changed)})), step
        )

    register = next(mark for mark in marks if isinstance(mark, Dimension) and mark.size.fit == "G7")
    centres = next(mark for mark in marks if isinstance(mark, Label) and mark.text.startswith("Y ±"))
    assert faults(mark for mark in marks if mark is not register)
    assert faults(m._replace(text=m.text.replace("Y ±", "Y ±1")) if m is centres else m for m in marks)
    assert prismatic_faults(dxf_bytes(sheets["cover_inspection"]), step)


def test_a_milled_base_has_every_face_and_radius_on_its_sheet(tmp_path):
    """The passage between its feet is as wide as its inside, and each needs its own dimension."""
    machine = machine_of("gearbox", housing__construction="milled", load__torque_nm=24, load__speed_rpm=90)
    solids, step = build_solids(machine), tmp_path / "base.step"
    (sheet,) = sheets_of(machine, Projector(solids), ["housing_base"])
    assert sheet.paper.name == "A2"  # at full size, this base of 144 mm would need A1
    solids.solid("housing_base").exportStep(str(step))
    assert prismatic_faults(dxf_bytes(sheet), step) == []
    inside = next(each for each in machine.parts[0].distances if each.label.en == "Width inside")
    assert sizes_on(sheet).count(f"{inside.length_mm:g}") == 2
    marks = ungrouped(sheet.figures.values())
    marks = (m for m in marks if not (isinstance(m, Label) and re.search(r"R4\b", m.text)))
    assert prismatic_faults(dxf_bytes(replace(sheet, figures={"main": group(marks)})), step) == [
        "nothing gives R4.00"
    ]


def test_the_housing_is_drawn_on_a2():
    assert {gearbox()[2][name].paper.name for name in ("housing_base", "housing_lid", "assembly")} <= {
        "A3",
        "A2",
    }


def test_the_half_with_the_worm_has_its_fits_datums_and_centre_distance():
    machine, _, sheets = gearbox()
    half = sheets["housing_base" if machine.drive.first(Housing).worm_position == "below" else "housing_lid"]
    sizes, texts = sizes_on(half), texts_of(*half.figures.values())
    assert sum(bool(re.match(r"⌀\d+ H7\(\+0", size)) for size in sizes) == 4
    assert any(
        size.startswith(f"{machine.drive.worm_pair.geometry.centre_distance_mm:g} ±0.0") for size in sizes
    )
    assert {"A", "B", "C", "D", "E", "B-C", "D-E", "F-F", "G-G", "Ra 1.6"} <= set(texts)
    assert "The rest is as cast" in " ".join(texts)


def test_the_assembly_has_each_item_once_and_the_sizes_for_mounting_it():
    machine, _, sheets = gearbox()
    sheet, housing = sheets["assembly"], machine.drive.first(Housing)
    views = [
        figure for name, figure in sheet.figures.items() if name.startswith(("main", "section", "outside"))
    ]
    loose = [mark for mark in ungrouped(views) if not isinstance(mark, Dimension)]
    assert sorted(int(text) for text in texts_of(*loose) if text.isdigit()) == [
        i.number for i in machine.items
    ]
    wanted = (housing.output_height_mm, *housing.foot_bolt_spacing_mm)
    assert {f"{size:g}" for size in wanted} <= set(sizes_on(sheet))
    assert f"⌀{machine.drive.wheel_shaft.plan.sections[-1].diameter_mm:g} k6" in sizes_on(sheet)
    assert "oil level" in texts_of(*views)


def test_the_assembly_says_what_the_unit_does_and_which_oil_it_was_rated_with():
    """The design asks for 400 N·m at 35 rpm, within 3 %."""
    notes = " ".join(texts_of(gearbox()[2]["assembly"].figures["notes"]))
    speed_in, ratio, speed_out = map(
        float, re.search(r"Input (\S+) rpm, ratio (\S+):1; output 400 N·m at (\S+) rpm", notes).groups()
    )
    assert speed_out == pytest.approx(35, rel=0.03)
    assert speed_in / ratio == pytest.approx(speed_out, rel=1e-3)
    assert re.search(r"ISO VG \d+ polyglycol oil", notes)


def test_a_gusset_in_the_plane_of_a_section_is_not_hatched():
    """At half the lid's height the hatching is as thick as the walls, though the gussets stand there."""
    machine, solids, _ = gearbox()
    lid = next(part for part in machine.parts if part.name == "housing_lid")
    seen = seen_of(lid, LEFT_SIDE._replace(cut_mm=0.0), Projector(solids))
    across = spans([[point * 1j for point in loop] for loop in seen.cut], -0.5 * lid.finished.bounds[1][1])
    wall = machine.drive.first(Housing).wall_mm
    assert [high - low for low, high in across] == pytest.approx([wall, wall], abs=0.1)


def test_no_holes_tag_can_be_read_as_a_fit():
    """ISO 286 leaves out the letters I, L, O, Q and W."""
    tags = [re.fullmatch(r"\d+× ([A-Z])\d+", text) for text in texts_of(*gearbox()[2]["housing_base"].marks)]
    assert {*"ILOQW"} >= {tag[1] for tag in tags if tag} != set()
