"""Every sheet against the STEP file of its part."""

from dataclasses import replace

import pytest

from drivewright.drawings.formats.dxf import dxf_bytes
from drivewright.drawings.primitives.marks import Dimension, group, ungrouped
from drivewright.solids.colours import colour_of
from drivewright.solids.machine import build_solids
from drivewright.solids.step import part_file, step_part
from tests.built import solids_of
from tests.completeness import completeness_faults
from tests.drawn import BUNDLED, drawn, seeded_machine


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


def test_the_check_misses_no_dimension_and_no_other_part(tmp_path):
    files, sheet = exported("coupling", tmp_path), drawn("coupling")["coupling_driven"]
    marks = list(ungrouped(sheet.figures.values()))
    dimensions = [mark for mark in marks if isinstance(mark, Dimension)]
    assert len(dimensions) >= 12
    for left_out in dimensions:
        lacking = replace(sheet, figures={"main": group(mark for mark in marks if mark is not left_out)})
        assert completeness_faults(dxf_bytes(lacking), files["coupling_driven"]), left_out.size
    assert completeness_faults(dxf_bytes(sheet), files["coupling_driver"])
