"""The bodies of a split box's two halves, before they are bored and drilled.

A casting is drawn from its mould along Z, both ways from the mid plane, and its inside is a core. A milled
half is two outlines cut from the sides of its block, and a pocket cut from the joint. `side` is 1 for the lid
and −1 for the base.
"""

import math
from collections.abc import Iterable, Iterator

from drivewright.parts.bodies import (
    Block,
    Body,
    Outline,
    Prism,
    Round,
    Symmetric,
    Vector,
    moved,
    polygon,
    rectangle,
)
from drivewright.sizing.housing.box import PROUD_MM, Boss, Box
from drivewright.sizing.housing.proportions import DRAFT_DEG
from drivewright.sizing.housing.worm_box import Port

_SUNK_MM = 0.3
"""A fillet is sunk this far into its wall, since a boolean is unsure where two faces only just touch."""
INSPECTION_SPARE_MM = 7.0
"""The inspection cover's pad is this much longer at each end, so that it runs into the eye bolts' pads."""
MILLED_PAD_CORNER_MM, MILLED_TOP_CORNER_MM = 4.0, 8.0
_RAW_EDGE_MM = 2.0
_BOSS_DRAFT_DEG = 3.0


def plug_pads(box: Box, ports: Iterable[Port]) -> Iterator[Round]:
    for mouth, (x, y, z), _ in ports:
        height = PROUD_MM + abs(x) * box.draft_mm
        foot, radius = moved(mouth, (x, y, z), height), box.rules.plug.collar_mm / 2 + 1
        yield cast_boss("plug's pad", foot, (-x, -y, -z), radius, height, 2)


def cast_boss(
    name: str,
    foot: Vector,
    direction: Vector,
    radius_mm: float,
    height_mm: float,
    fillet_mm: float,
    root_mm: float = 2,
) -> Round:
    """A drafted boss with a fillet at its foot.

    `radius_mm` is that of its face, and `root_mm` of it lies in the wall.
    """
    base = radius_mm + height_mm * math.tan(math.radians(_BOSS_DRAFT_DEG))
    outer = base + fillet_mm + 0.5
    corners = (-root_mm, 0), (-root_mm, outer), (-_SUNK_MM, outer), (-_SUNK_MM, base, fillet_mm)
    return Round(name, foot, direction, polygon(*corners, (height_mm, radius_mm), (height_mm, 0)))


def symmetric(box: Box, bodies: Iterable[Body]) -> Symmetric:
    """Mirror the bodies about the mid plane; and also end for end, if the box has its one shaft in the
    middle.
    """
    return Symmetric(Block(tuple(bodies)), ("z",) if any(boss.x_mm for boss in box.bosses) else ("x", "z"))


def outside(box: Box, side: int) -> list[Body]:
    """All that is added to make a half, on the side of +Z."""
    if box.rules.is_cast:
        return [*_cast_walls(box, side), *(_cast_top(box) if side > 0 else _cast_feet(box))]
    return list(_milled_block(box, side))


def cast_inside(box: Box, side: int) -> Prism:
    rules, draft = box.rules, box.draft_mm
    corner = _least_corner_mm(box) - rules.wall_mm
    far = (box.height_mm + draft, max(box.dome_mm, corner)) if side > 0 else (-box.floor_mm, corner)
    outline = _arch(box.inner_half_length_mm + draft, (-side * (corner + 2), corner), far)
    return Prism("inside", "z", outline, 0, box.inner_half_width_mm, DRAFT_DEG, rules.fillet_mm, cuts=True)


def milled_pocket(box: Box, half_length_mm: float, floor_y_mm: float) -> Prism:
    """A flat-bottomed pocket, as wide as the inside."""
    plan = _plan(half_length_mm, box.inner_half_width_mm, box.rules.mill_radius_mm)
    return Prism("pocket", "y", plan, math.copysign(1, -floor_y_mm), floor_y_mm, cuts=True)


def wheel_well(x_mm: float, radius_mm: float, half_width_mm: float, corner_mm: float) -> Round:
    """The room that a wheel turns in."""
    corners = (-half_width_mm, radius_mm, corner_mm), (half_width_mm, radius_mm, corner_mm)
    return Round(
        "wheel's well",
        (x_mm, 0, 0),
        (0, 0, 1),
        polygon((-half_width_mm, 0), *corners, (half_width_mm, 0)),
        cuts=True,
    )


def inspection_opening(box: Box, start_y_mm: float) -> Prism:
    cover, radius = box.inspection, box.rules.mill_radius_mm or 6.0
    length, width = cover.half_length_mm - cover.rim_mm, cover.half_width_mm - cover.rim_mm
    return Prism("opening", "y", _plan(length, width, radius), start_y_mm, box.eye_y_mm + 1, cuts=True)


def trimming(box: Box, side: int) -> Iterator[Prism]:
    """The cuts that leave the joint's face, and under the base the feet and the passage between them."""
    reach = 2 * (box.flange_half_length_mm + box.foot_half_width_mm + box.ground_mm)
    plan = _plan(reach, reach, 0)
    yield Prism("joint", "y", plan, 0, -side * reach, cuts=True)
    if side < 0:
        yield Prism("ground", "y", plan, -box.ground_mm, -reach, cuts=True)
        half, roof = box.inner_half_width_mm - box.rules.fillet_mm, -box.floor_mm - box.rules.wall_mm
        passage = rectangle((-reach, roof), (-half, half), box.rules.fillet_mm)
        yield Prism("passage", "x", passage, -reach, reach, cuts=True)


def _cast_walls(box: Box, side: int) -> Iterator[Body]:
    rules, corner = box.rules, _least_corner_mm(box)
    far = (
        (box.top_mm, max(box.dome_mm + rules.wall_mm, corner))
        if side > 0
        else (-box.ground_mm - corner - 2, corner)
    )
    outline = _arch(box.half_length_mm, (-side * (corner + 2), corner), far)
    yield Prism("walls", "z", outline, 0, box.half_width_mm, DRAFT_DEG, rules.edge_mm)
    flange = _plan(box.flange_half_length_mm, box.flange_half_width_mm, box.edge_distance_mm - 2)
    yield Prism("flange", "y", flange, -side, side * box.flange_mm, edge_mm=_RAW_EDGE_MM)
    yield _skirt(box, side * box.flange_mm, side)
    reach = box.flange_half_width_mm + 1
    pad = rectangle(box.pad_x_mm, (-reach, reach), box.edge_distance_mm - 3)
    yield Prism("screws' pad", "y", pad, -side, side * box.pad_mm, DRAFT_DEG, _RAW_EDGE_MM)
    for x, cover in box.bosses:
        foot, height = (x, 0, box.half_width_mm), box.face_mm - box.half_width_mm
        yield cast_boss("boss", foot, (0, 0, 1), cover.outside_mm / 2 + 1, height, rules.fillet_mm)


def _cast_feet(box: Box) -> Iterator[Body]:
    rules, top = box.rules, box.foot_mm - box.ground_mm
    plan = _plan(box.flange_half_length_mm, box.foot_half_width_mm, box.edge_distance_mm - 2)
    yield Prism("feet", "y", plan, -box.ground_mm - 1, top, edge_mm=_RAW_EDGE_MM + 0.5)
    yield _skirt(box, top, 1)
    height = box.flange_half_width_mm - box.half_width_mm - 4
    half = rules.rib_mm / 2 + round(height * math.tan(math.radians(DRAFT_DEG)) / 2, 1)
    for x in box.ribs_x_mm:
        outline = rectangle((x - half, x + half), (-box.ground_mm - half, half + 4 - box.pad_mm), half)
        yield Prism(
            "rib",
            "z",
            outline,
            box.half_width_mm,
            box.half_width_mm + height,
            DRAFT_DEG,
            0.3 * rules.rib_mm,
            rules.fillet_mm - 1,
        )


def _cast_top(box: Box) -> Iterator[Body]:
    """The pads of the inspection cover and the eye bolts, and a gusset over each boss."""
    cover, slope = box.inspection, math.tan(math.radians(DRAFT_DEG))
    start = _under_top_mm(box, cover.half_length_mm + 12)
    spare = 1 + (box.inspection_y_mm - start) * slope
    plan = _plan(
        cover.half_length_mm + spare + INSPECTION_SPARE_MM - 1,
        cover.half_width_mm + spare,
        cover.rim_mm / 2 + spare,
    )
    yield Prism("inspection pad", "y", plan, start, box.inspection_y_mm, DRAFT_DEG)
    radius = box.eye_seat_mm / 2
    start = _under_top_mm(box, box.eye_x_mm + radius + 3)
    height = box.eye_y_mm - start
    for x in (-box.eye_x_mm, box.eye_x_mm):
        outline = polygon((0, 0), (0, radius + height * slope), (height, radius, 1.5), (height, 0))
        yield Round("eye bolt's pad", (x, start, 0), (0, 1, 0), outline)
    tip, half = _gusset_tip_mm(box), box.rules.rib_mm / 2
    for x, flange in _gusseted(box):
        boss, wall, edge = flange.outside_mm / 2, box.half_width_mm, box.flange_half_width_mm - 3
        corners = (
            (boss - 10, wall - 12),
            (boss - 10, edge),
            (boss + 3, edge),
            (tip, wall - 1),
            (tip, wall - 12),
        )
        gusset = polygon(*((y, z, 3) for y, z in corners))
        yield Prism("gusset", "x", gusset, x, x + half, edge_mm=min(2.5, 0.7 * half), mirrored=True)


def gusset_areas(box: Box) -> Iterator[tuple[Vector, ...]]:
    """In the plane of each gusset of the lid, the area outside the wall and over the boss."""
    wall, face, tip = box.half_width_mm, box.face_mm, _gusset_tip_mm(box)
    for x, flange in _gusseted(box):
        radius = flange.outside_mm / 2 + 1
        foot = radius + (face - wall) * math.tan(math.radians(_BOSS_DRAFT_DEG))
        corners = (foot, wall), (radius, face), (tip, face), (tip, wall)
        yield from (tuple((x, y, way * z) for y, z in corners) for way in (1, -1))


def _gusset_tip_mm(box: Box) -> float:
    return box.top_mm - box.rules.edge_mm - box.draft_mm


def _gusseted(box: Box) -> list[Boss]:
    """The bosses of a cast lid that have room for a gusset over them."""
    bosses = box.bosses if box.rules.is_cast else ()
    return [boss for boss in bosses if _gusset_tip_mm(box) - boss[1].outside_mm / 2 >= 20]


def _milled_block(box: Box, side: int) -> Iterator[Prism]:
    length, radius, flange, pad = (
        box.half_length_mm,
        box.rules.mill_radius_mm,
        side * box.flange_mm,
        side * box.pad_mm,
    )
    left, right = box.pad_x_mm
    outline = _milled_lid(box) if side > 0 else rectangle((-length, length), (-box.ground_mm, 0))
    yield Prism("walls", "z", outline, -box.half_width_mm, box.half_width_mm)
    outer = MILLED_PAD_CORNER_MM
    step = (right, flange, radius), (right, pad, outer), (left, pad, outer), (left, flange, radius)
    band = polygon((-length, 0), (length, 0), (length, flange), *step, (-length, flange))
    yield Prism("flange and bosses", "z", band, -box.face_mm, box.face_mm)
    if side < 0:
        yield Prism(
            "feet", "y", _plan(length, box.foot_half_width_mm, 0), -box.ground_mm, box.foot_mm - box.ground_mm
        )


def lid_chamfer_mm(box: Box) -> float:
    """A milled lid's corners are cut off this far at 45°, clear of its inside, bosses and eye bolts."""
    length, top = box.half_length_mm, box.top_mm
    slope = math.ceil(
        max(
            math.sqrt(2) * (box.height_mm + box.rules.wall_mm + 2) + box.inner_half_length_mm - box.height_mm,
            max(map(abs, box.pad_x_mm)) + box.pad_mm + 2,
            box.eye_x_mm + box.eye_seat_mm / 2 + top + 4,
            length + box.flange_mm + 6,
        )
    )
    return 0.0 if not box.dome_mm or length + top - slope < 12 else length + top - slope


def _milled_lid(box: Box) -> Outline:
    length, top, chamfer = box.half_length_mm, box.top_mm, lid_chamfer_mm(box)
    if not chamfer:
        return rectangle((-length, length), (0, top))
    corners = (length, top - chamfer, MILLED_TOP_CORNER_MM), (length - chamfer, top, MILLED_TOP_CORNER_MM)
    return polygon((-length, 0), (length, 0), *corners, *((-x, y, r) for x, y, r in reversed(corners)))


def _skirt(box: Box, y_mm: float, way: int) -> Prism:
    """The fillet between the walls and a flange or the feet."""
    rules = box.rules
    plan = _plan(box.half_length_mm - box.draft_mm - _SUNK_MM, box.half_width_mm - _SUNK_MM, rules.edge_mm)
    return Prism("fillet", "y", plan, y_mm, y_mm + way * (rules.fillet_mm + 1), cove_mm=rules.fillet_mm)


def _under_top_mm(box: Box, x_mm: float) -> float:
    """A level at which the lid is full out to that x, across its whole width."""
    radius = max(box.dome_mm + box.rules.wall_mm, _least_corner_mm(box))
    past = min(radius, max(0.0, x_mm + box.draft_mm - box.half_length_mm + radius))
    return math.floor(
        box.top_mm - radius + math.sqrt(radius**2 - past**2) - box.rules.edge_mm - box.draft_mm - 2
    )


def _least_corner_mm(box: Box) -> float:
    """The least radius of the walls' outline that the draft leaves room to round the edges of."""
    return box.rules.edge_mm + box.draft_mm + 2


def _arch(half_length_mm: float, near: tuple[float, float], far: tuple[float, float]) -> Outline:
    """A rectangle between two levels, each with the radius of its corners."""
    return polygon(
        (-half_length_mm, *near), (half_length_mm, *near), (half_length_mm, *far), (-half_length_mm, *far)
    )


def _plan(half_length_mm: float, half_width_mm: float, radius_mm: float) -> Outline:
    radius = min(radius_mm, half_length_mm, half_width_mm)
    return rectangle((-half_length_mm, half_length_mm), (-half_width_mm, half_width_mm), radius)
