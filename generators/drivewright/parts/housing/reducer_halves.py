"""The two halves of a housing round spur stages. Each shaft's two seats are a pair of datums, from B on."""

from collections.abc import Iterator
from itertools import pairwise

from drivewright.language import Text
from drivewright.parts.bodies import Body
from drivewright.parts.housing import shells
from drivewright.parts.housing.halves import Machining, half_part, machine_ports, machine_seats
from drivewright.parts.machining import Distance, SectionPlane, Tolerance
from drivewright.parts.part import PrismaticPart
from drivewright.sizing.housing.box import Box
from drivewright.sizing.housing.reducer_box import ReducerBox
from drivewright.sizing.housing.shims import HOUSING_WITHIN_MM
from drivewright.sizing.spur.stage import SpurStage
from drivewright.standards.fits import tolerance_um
from drivewright.standards.flank_tolerances import flank_tolerances
from drivewright.standards.series import floor_to

_DATUMS = ("BC", "DE", "FG", "HJ")


def reducer_half(housing: ReducerBox, side: int) -> PrismaticPart:
    """`side` is 1 for the lid and −1 for the base."""
    box, cut = housing.box, Machining([], [], [], [], [])
    for k, (boss, (low, high)) in enumerate(zip(box.bosses, housing.covers, strict=True)):
        machine_seats(cut, box, side, boss, _DATUMS[k], {-1: housing.fixing(low), 1: housing.fixing(high)})
        if k:
            level = Tolerance(
                "parallelism", _parallel_mm(housing.train.stages[k - 1], box), "-".join(_DATUMS[k - 1])
            )
            cut.bores[-2:] = [bore._replace(tolerances=(*bore.tolerances, level)) for bore in cut.bores[-2:]]
    for first, second in pairwise(boss.x_mm for boss in box.bosses):
        within = floor_to(tolerance_um(min(second - first, 500), 7) / 2000, 0.001)
        cut.distances.append(
            Distance(Text("Centre distance", "Interasse"), "x", (first, 0, 0), (second, 0, 0), within)
        )
    x, label = box.bosses[0].x_mm, Text("Over the bosses", "Sulle borchie")
    cut.distances.append(Distance(label, "z", (x, 0, -box.face_mm), (x, 0, box.face_mm), HOUSING_WITHIN_MM))
    label = Text("Origin to the first axis", "Dall'origine al primo asse")
    cut.distances.append(Distance(label, "x", (x, 0, 0), (0, 0, 0), HOUSING_WITHIN_MM))
    pads: list[Body] = []
    if side < 0:
        machine_ports(cut, box, housing.ports)
        pads += shells.plug_pads(box, housing.ports) if box.rules.is_cast else ()
    shape = shells.symmetric(box, [*_hollowed(box, side), *shells.trimming(box, side)])
    sections = [SectionPlane("z", 0), SectionPlane("x", box.bosses[-1].x_mm)]
    return half_part(box, side, [shape, *pads], cut, sections)


def _hollowed(box: Box, side: int) -> Iterator[Body]:
    yield from shells.outside(box, side)
    if box.rules.is_cast:
        yield shells.cast_inside(box, side)
    else:
        yield shells.milled_pocket(
            box, box.inner_half_length_mm, box.height_mm if side > 0 else -box.depth_mm
        )
    if side > 0:
        yield shells.inspection_opening(box, box.height_mm - box.rules.fillet_mm - 2)


def _parallel_mm(stage: SpurStage, box: Box) -> float:
    """Over the face, the axes may part by half the gear's helix tolerance. A shop can hold 0.015 at best."""
    gear = stage.gear
    helix = flank_tolerances(
        stage.finish.accuracy_class, gear.module_mm, gear.pitch_diameter_mm, gear.face_width_mm
    )
    return max(0.015, floor_to(helix.helix_total / 1000 * box.face_mm / gear.face_width_mm, 0.005))
