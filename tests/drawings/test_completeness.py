"""Every sheet against the STEP file of its part."""

import re
from dataclasses import replace

import pytest

from drivewright.drawings.drawing_set import sheets_of
from drivewright.drawings.formats.dxf import dxf_bytes
from drivewright.drawings.primitives.marks import Dimension, Label, group, ungrouped
from drivewright.parts.assemble import assemble
from drivewright.solids.colours import colour_of
from drivewright.solids.machine import build_solids
from drivewright.solids.step import part_file, step_part
from tests.built import solids_of
from tests.completeness import completeness_faults
from tests.drawn import BUNDLED, drawn, seeded_machine
from tests.drives import MOTOR, drive_of


def exported(name, folder):
    """The made parts' STEP files, as a build writes them. The assembly's is not needed."""
    solids = build_solids(seeded_machine(name)) if isinstance(name, int) else solids_of(name)
    files = {part: folder / f"{part.name}.step" for part in solids.machine.parts}
    for part, file in files.items():
        file.write_bytes(part_file(step_part(solids.solid(part.name), part.name, colour_of(part))))
    return {part.name: file for part, file in files.items()}


@pytest.mark.parametrize("name", [*BUNDLED, 2, 5])
def test_the_dimensions_give_the_whole_solid_and_agree_with_it(name, tmp_path):
    files = exported(name, tmp_path)
    assert {*files, "assembly"} == set(drawn(name))
    for part, step in files.items():
        assert completeness_faults(dxf_bytes(drawn(name)[part]), step) == [], part


SPLINED = [{"length_mm": 20, "use": "bearing"}, {"length_mm": 60}, {"length_mm": 20, "use": "bearing"}]
SPLINED += [{"length_mm": 20}, {"length_mm": 40, "use": "spline"}]


@pytest.mark.parametrize(
    ("tables", "name", "symbols"),
    [
        ({"sprocket": {"chain": "12B-2", "teeth": 9, "bore_mm": 15}}, "sprocket", ("z", "df", "dg")),
        ({"motor": MOTOR, "belt_stage": {"ratio": 2}}, "pulley_driver", ("z", "dd", "α")),
        ({"motor": MOTOR, "shaft": {"section": [s | {"bore_mm": 10} for s in SPLINED]}}, "shaft", ()),
    ],
    ids=["sprocket", "pulley", "hollow splined shaft"],
)
def test_teeth_grooves_and_splines_agree_with_the_solid_and_a_wrong_table_is_seen(
    tables, name, symbols, tmp_path
):
    machine, step = assemble(drive_of(**tables)), tmp_path / "part.step"
    build_solids(machine).solid(name).exportStep(str(step))
    (sheet,) = sheets_of(machine, names=[name])
    assert completeness_faults(dxf_bytes(sheet), step) == []
    marks = list(ungrouped(sheet.figures.values()))
    for symbol in symbols:
        at = 1 + next(i for i, mark in enumerate(marks) if isinstance(mark, Label) and mark.text == symbol)
        wrong = marks[at]._replace(text=re.sub(r"\d+", lambda n: str(int(n[0]) + 1), marks[at].text, count=1))
        changed = replace(sheet, figures={"main": group([*marks[:at], wrong, *marks[at + 1 :]])})
        assert completeness_faults(dxf_bytes(changed), step), symbol


def test_the_check_misses_no_dimension_and_no_other_part(tmp_path):
    files, sheet = exported("coupling", tmp_path), drawn("coupling")["coupling_driven"]
    marks = list(ungrouped(sheet.figures.values()))
    dimensions = [mark for mark in marks if isinstance(mark, Dimension)]
    assert len(dimensions) >= 12
    for left_out in dimensions:
        lacking = replace(sheet, figures={"main": group(mark for mark in marks if mark is not left_out)})
        assert completeness_faults(dxf_bytes(lacking), files["coupling_driven"]), left_out.size
    assert completeness_faults(dxf_bytes(sheet), files["coupling_driver"])
