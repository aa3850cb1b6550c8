"""Milling a part's shape out of its block: the outside, and the hollows in it.

The length of the cutter's path follows from the volume to be taken away.
"""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from drivewright.language import Text
from drivewright.parts.bodies import Block, Body, Prism, Round, Symmetric, Vector
from drivewright.parts.machining import SectionPlane
from drivewright.parts.metal import Flags, folded, in_body, in_metal, spread
from drivewright.production.equipment import CALIPER, DEPTH_GAUGE, MILL, carbide
from drivewright.production.job import FACE_STOCK_MM
from drivewright.production.operation import Cut, Holding, Operation, Setup, say
from drivewright.production.prismatic.blanks import FRONT_AND_SIDE
from drivewright.production.prismatic.cuts import named
from drivewright.production.prismatic.work import Work, index_of, reverse
from drivewright.standards.series import round_down
from drivewright.teeth.splines import Array

_POINTS = 2000
_END_MILLS_MM = (6, 8, 10, 12, 16, 20, 25, 32, 40)
_END_MILL_TEETH = 4
_STEP_OVER = 0.6  # of the cutter's diameter
_LONGEST_REACH = 5.0  # diameters; a cutter that stands out further must be slowed
_SCALLOP_MM = 0.02

_HOLLOWS = {
    "wheel's well": Text("Wheel's well", "Vano della ruota"),
    "opening": Text("Inspection opening", "Apertura d'ispezione"),
    "passage": Text("Passage between the feet", "Scarico tra i piedi"),
    "windows": Text("Windows", "Finestre"),
}
_POCKET, _OUTSIDE = Text("Pocket", "Tasca"), Text("Outside", "Esterno")
_FROM_STEP = say(
    "Program it from the STEP file, and leave {s} mm on the faces that are finished later.",
    "Programmare dal file STEP, lasciando {s} mm sulle facce da finire in seguito.",
    s=FACE_STOCK_MM,
)
_CENTRE = Text("Machining centre", "Centro di lavoro")


def shaping(work: Work, front: Vector) -> Iterator[Operation]:
    """The inside first, while the block is stiff and easy to hold. The joint looks toward `front`."""
    (outside, volumes), index = _volumes_mm3(work), index_of(front)
    far = work.bounds[front[index] < 0][index]
    behind = [body for body in volumes if body.bounds[0][index] <= far <= body.bounds[1][index]]
    shape = work.shape()
    if inside := [body for body in volumes if body not in behind]:
        yield Operation(
            "milling",
            Text("Milling the inside", "Fresatura dell'interno"),
            _CENTRE,
            Holding(
                Text("Clamped against two stops, the joint up", "Staffato a due riscontri, piano in alto")
            ),
            (CALIPER, DEPTH_GAUGE),
            Setup((shape,), FRONT_AND_SIDE, front, "table", tuple(inside)),
            tuple(cut for body in inside for cut in _hollow(work, body, volumes[body], index)),
            _FROM_STEP,
        )
    if work.mate:
        cuts = [*_clearing(work, _OUTSIDE, outside, work.size_mm[2] / 2)]
        cuts += (cut for body in behind for cut in _hollow(work, body, volumes[body], index))
        held = Text(
            "On each side in turn against an angle plate, and then on the joint",
            "Su un fianco alla volta contro una squadra, poi sul piano di unione",
        )
        yield Operation(
            "milling",
            Text("Milling the outside", "Fresatura dell'esterno"),
            _CENTRE,
            Holding(held),
            (CALIPER, DEPTH_GAUGE),
            Setup((shape,), FRONT_AND_SIDE, reverse(front), "table", (shape, *behind)),
            tuple(cuts),
            _FROM_STEP,
        )
    else:
        yield _outline(work, front)


def through_wall(work: Work, window: Prism, wall_mm: float, count: int) -> Cut:
    """Cut round `count` windows, so that their middles drop out."""
    us, vs, radii = zip(*window.outline.corners, strict=True)
    length, width = float(max(us) - min(us)), float(max(vs) - min(vs))
    what = named(
        _HOLLOWS.get(window.name, _POCKET), "mill {n} × {l} × {b}, corners R{r}",
        "fresare {n} × {l} × {b}, raccordi R{r}", n=count, l=length, b=width, r=float(min(radii)),
    )  # fmt: skip
    cutter = _end_mill_mm(min(radii))
    regime = work.regimes.milling(
        "rough_milling", cutter, _END_MILL_TEETH, 2 * (length + width), wall_mm, count
    )
    return Cut(what, _end_mill(work, cutter), regime)


def _outline(work: Work, front: Vector) -> Operation:
    """A plate has only its corners left to round."""
    (length, thickness, width), shape, cutter = work.size_mm, work.shape(), 16.0
    plates = (body for body in work.part.bodies if isinstance(body, Prism))
    radius = float(max((corner.radius_mm for body in plates for corner in body.outline.corners), default=0))
    regime = work.regimes.milling(
        "rough_milling", cutter, _END_MILL_TEETH, math.pi * radius + cutter, thickness, 4
    )
    what = say(
        "Round the corners of the {l} × {b} to R{r}", "Raccordare a R{r} gli angoli del {l} × {b}",
        l=length, b=width, r=radius,
    )  # fmt: skip
    return Operation(
        "milling",
        Text("Milling the corners", "Fresatura degli angoli"),
        MILL,
        Holding(Text("Clamped on a packing plate", "Staffato su una piastra di sacrificio")),
        (Text("radius gauge", "calibro per raggi"),),
        Setup((shape,), (SectionPlane("y", thickness / 2),), front, "table", (shape,)),
        (Cut(what, _end_mill(work, cutter), regime),),
    )


def _hollow(work: Work, body: Body, volume_mm3: float, index: int) -> Iterator[Cut]:
    assert not isinstance(body, Symmetric)
    (low, high), (least, most) = body.bounds, work.bounds
    depth = float(min(high[index], most[index]) - max(low[index], least[index]))
    yield from _clearing(work, _HOLLOWS.get(body.name, _POCKET), volume_mm3, depth, isinstance(body, Round))


def _clearing(
    work: Work, label: Text, volume_mm3: float, depth_mm: float, curved: bool = False
) -> Iterator[Cut]:
    """Rough in layers with a large cutter, and finish the walls with one that fits the corners."""
    radius = work.part.mill_radius_mm or _END_MILLS_MM[0]
    small, large = _end_mill_mm(radius), float(_END_MILLS_MM[-1 if depth_mm > 100 else -3])
    area = volume_mm3 / depth_mm
    what = named(
        label, "rough {h} deep; about {V} cm³ to remove", "sgrossare per {h}; circa {V} cm³ da asportare",
        h=depth_mm, V=float(f"{volume_mm3 / 1000:.2g}"),
    )  # fmt: skip
    regime = work.regimes.milling(
        "rough_milling", large, _END_MILL_TEETH, area / (_STEP_OVER * large), depth_mm
    )
    yield Cut(what, _end_mill(work, large), regime)
    tool, step = _end_mill(work, small, finishing=True), small / 2
    if curved:
        tool = carbide(work, "ball-nosed mill Ø{d}", "fresa sferica Ø{d}", finishing=True, d=small)
        step = 2 * math.sqrt(small * _SCALLOP_MM)
    if depth_mm > _LONGEST_REACH * small:
        tool = say("{tool}, on a long holder", "{tool}, con prolunga", tool=tool)
    laps = math.ceil(depth_mm / step)
    regime = work.regimes.milling(
        "finish_milling", small, _END_MILL_TEETH, 4 * math.sqrt(area), FACE_STOCK_MM, laps
    )
    yield Cut(named(label, "finish; corners R{r}", "finire; raccordi R{r}", r=float(radius)), tool, regime)


def _end_mill_mm(corner_mm: float) -> float:
    return float(round_down(2 * corner_mm, _END_MILLS_MM) or 2 * corner_mm)


def _end_mill(work: Work, size_mm: float, *, finishing: bool = False) -> Text:
    en, it = "end mill Ø{d}, {z} teeth", "fresa a candela Ø{d}, {z} taglienti"
    return carbide(work, en, it, finishing=finishing, d=size_mm, z=_END_MILL_TEETH)


def _volumes_mm3(work: Work) -> tuple[float, dict[Body, float]]:
    """How much of the block lies outside the part, and how much in each hollow."""
    shape, each = Block(work.part.bodies), math.prod(work.size_mm) / _POINTS
    points = spread(work.bounds, _POINTS)
    air = points[~in_metal(shape, points)]
    counts = Counter[Body]()
    is_left = np.ones(len(air), bool)
    for body, holds in _hollows(shape, air):
        counts[body] += int((holds & is_left).sum())
        is_left &= ~holds
    volumes = {body: count * each for body, count in counts.most_common() if count}
    return (len(air) - counts.total()) * each, volumes


def _hollows(block: Block, points: Array) -> Iterator[tuple[Body, Flags]]:
    """Each hollow in turn, and which of the points it holds."""
    for body in block.bodies:
        if isinstance(body, Symmetric):
            yield from _hollows(body.block, folded(body, points))
        elif body.cuts:
            yield body, in_body(body, points)
