"""Everything that must hold of a machine's solids and sheets, before any file is written."""

from dataclasses import replace
from itertools import combinations

import trimesh

from drivewright.drawings.layout.legibility import legibility_faults
from drivewright.parts.features import SpurTeeth, WheelTeeth, WormThread
from drivewright.parts.mass import volume_mm3
from drivewright.parts.part import TurnedPart
from drivewright.solids.building import solid_of
from drivewright.solids.machine import build_solids, location_of
from drivewright.solids.projection import Projector

TOUCHING_MM3 = 1e-3


def faults_of(machine):
    """Building a solid verifies it, and raises if it is wrong."""
    solids = build_solids(machine)
    faults = [*legibility_faults(machine, Projector(solids)), *overlaps(solids)]
    for part in machine.parts:
        mesh = trimesh.Trimesh(*solids.mesh(part.name))
        if not mesh.is_watertight:
            faults.append(f"{part.name}: the mesh is not watertight")
        if abs(volume_mm3(part) / solids.solid(part.name).Volume() - 1) > 0.01:
            faults.append(f"{part.name}: the listed mass is not the solid's")
    return faults


def overlaps(solids):
    """Gears stand in as their uncut blanks, which may meet only where their teeth mesh."""
    machine = solids.machine
    shapes = {item.part.name: _blank(solids, item.part) for item in machine.items}
    # Round a bolt circle, the first two stand for all.
    some = [
        p
        for p in machine.placements
        if p.part.kind not in ("bolt", "nut", "washer")
        or p.name.endswith(("_1", "_2"))
        or p.name == p.part.name
    ]
    placed = [(p, shapes[p.part.name].moved(location_of(p))) for p in some]
    boxed = [(p.name, shape, shape.BoundingBox()) for p, shape in placed]
    found = []
    for (a, first, box_a), (b, second, box_b) in combinations(boxed, 2):
        if not _boxes_meet(box_a, box_b) or _are_mates(a, b):
            continue
        common = first.intersect(second)
        if {a, b} == {"worm", "wheel"}:
            box, half = common.BoundingBox(), machine.drive.worm_pair.geometry.worm_length_mm / 2
            if max(-box.xmin, box.xmax) > half + 0.01:
                found.append("the wheel meets the worm beyond its thread")
        elif common.Volume() > TOUCHING_MM3:
            found.append(f"{a} and {b} share {common.Volume():.3g} mm³")
    return found


def _blank(solids, part):
    uncut = tuple(f for f in part.features if not isinstance(f, SpurTeeth | WheelTeeth | WormThread))
    if isinstance(part, TurnedPart) and uncut != part.features:
        return solid_of(replace(part, features=uncut))
    return solids.solid(part.name)


def _boxes_meet(a, b):
    return all(
        min(getattr(a, f"{axis}max"), getattr(b, f"{axis}max"))
        - max(getattr(a, f"{axis}min"), getattr(b, f"{axis}min"))
        > 1e-4
        for axis in "xyz"
    )


def _are_mates(a, b):
    return {a.partition("_")[0], b.partition("_")[0]} == {"pinion", "gear"} and a[-1] == b[-1]
