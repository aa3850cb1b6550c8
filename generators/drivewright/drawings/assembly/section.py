"""A machine's section by one plane, built from its placements.

Keys, and the screws of a turned flange, are turned into the plane, as is usual. Turned parts are drawn from
their profiles, so that shafts stay uncut and teeth are drawn by convention; the others are cut from their
solids. Of what lies wholly behind the plane, only those others are shown.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import cycle, pairwise
from typing import NamedTuple

import shapely

from drivewright.drawings.assembly.bearings import bearing_section
from drivewright.drawings.assembly.sectioned_parts import across, lengthwise
from drivewright.drawings.primitives.geometry import (
    RIGHT,
    UP,
    Box,
    Point,
    Polygon,
    along,
    closed,
    encloses,
    joined,
    spans,
)
from drivewright.drawings.primitives.marks import Hatch, Layer, Shape, Stroke
from drivewright.drawings.primitives.regions import (
    clipped,
    hidden_by,
    interior,
    loops_of,
    merged,
    outside_of,
    region,
)
from drivewright.drawings.primitives.scales import break_line
from drivewright.drawings.prismatic.projected_view import line_work, seen_of, silhouette
from drivewright.drawings.turned.contours import Body
from drivewright.parts.bodies import Vector, moved
from drivewright.parts.features import HoleCircle
from drivewright.parts.part import Placement, PrismaticPart
from drivewright.parts.views import Project, Projection, Sight, cross, dot, in_own_frame, is_projected
from drivewright.standards.bearings import Bearing

_NEAR = 1e-6
_MOTOR_SHOWN = 0.45
_SPOT_SHARES = {
    "bearing": (0.22, 0.78),
    "nut": (0.5,),
    "washer": (0.5,),
    "lock_washer": (0.5,),
    "circlip": (0.5,),
}
_FASTENERS = ("nut", "washer", "bolt", "screw", "set_screw", "dowel", "eye_bolt", "plug", "coupling_pin")
_FRONT_TO_BACK = ("key", *_FASTENERS, "motor", "worm", "shaft")
"""What hides what: a key lies over its shaft, and a worm's or a pinion's teeth over their mate's."""


@dataclass(frozen=True, eq=False)
class Shown:
    """A placed part in the plane's millimetres.

    `origin` is on its axis, and its z runs along `way`, which is None if the axis points at the reader.
    """

    placement: Placement
    body: Body
    origin: Point
    way: complex | None

    @cached_property
    def box(self) -> Box:
        lines = (shape.points for shape in self.body.behind)
        return Box.around(point for points in (self.body.cover or lines) for point in points)

    @property
    def is_cut_from_solid(self) -> bool:
        return isinstance(self.placement.part, PrismaticPart)


class Section(NamedTuple):
    """`parts` run from front to back."""

    sight: Sight
    shapes: list[Shape]
    parts: list[Shown]

    @property
    def box(self) -> Box:
        return Box.union(shown.box for shown in self.parts)

    def spots(self, name: str) -> list[Point]:
        """Return points well inside a part, where nothing hides it."""
        found = []
        for i, shown in enumerate(self.parts):
            if shown.placement.part.name == name and shown.body.cover:
                hiding = [cover for front in self.parts[:i] for cover in front.body.cover]
                inside = region(shown.body.cover[:1]).representative_point()
                spots = list(_spots(shown)) or [complex(inside.x, inside.y)]
                found += [s for s in spots if not any(encloses([cover], s) for cover in hiding)] or spots[:1]
        return found


def section(
    placements: Sequence[Placement],
    sight: Sight,
    scale: float,
    project: Project,
    bearings: Mapping[str, Bearing] | None = None,
    whole_motor: bool = True,
) -> Section:
    """Cut the placed parts. Neighbours along an axis are hatched in opposite directions.

    The `bearings`, by their parts' names, are drawn with their rolling elements, and any other as a symbol.
    """
    in_order = sorted(
        placements,
        key=lambda p: (
            isinstance(p.part, PrismaticPart),
            round(dot(p.pivot, sight.up), 3),
            dot(p.origin, p.axis),
        ),
    )
    hatched = [
        p.name for p in in_order if p.part.kind not in ("key", "bearing", "shim", "seal", "bush", *_FASTENERS)
    ]
    angles, parts = dict(zip(hatched, cycle((45.0, 135.0)))), []
    for placement in placements:
        angle, bearing = angles.get(placement.name, 135.0), (bearings or {}).get(placement.part.name)
        if is_projected(placement.part):
            parts.append(_projected(placement, sight, scale, angle, project))
        else:
            parts.append(_turned(placement, placements, sight, scale, angle, bearing))
    shown = sorted(filter(None, parts), key=_depth)
    if not whole_motor:
        shown = [_broken_off(each, scale) if each.placement.part.kind == "motor" else each for each in shown]
    return Section(sight, [*_visible(shown), *_axes(shown)], shown)


def _broken_off(motor: Shown, scale: float) -> Shown:
    """Leave out the far end of a motor, behind a break line."""
    origin, way, reach = motor.origin, motor.way or RIGHT, motor.box.width + motor.box.height
    body = motor.body.mapped(lambda point: (point - origin) / way)
    end = _MOTOR_SHOWN * max(point.real for loop in body.cover for point in loop)
    heights = [height for span in spans(body.cover, end) for height in span]
    line = break_line(min(heights) * scale, max(heights) * scale)
    shapes = hidden_by(body.shapes, [Box(end, -reach, reach, reach).corners])
    body = Body(
        [*shapes, Stroke([end + point / scale for point in line], Layer.THIN)],
        [*clipped(body.cover, Box(-reach, -reach, end, reach).corners)],
    )
    return Shown(motor.placement, body.mapped(lambda point: origin + point * way), origin, way)


def _visible(parts: Sequence[Shown]) -> Iterator[Shape]:
    """Yield each part's lines and hatching, without what the parts before it hide."""
    boxes, covers = (
        [shown.box.grown(1e-3) for shown in parts],
        [interior(shown.body.cover) for shown in parts],
    )
    has_solids = any(shown.is_cut_from_solid for shown in parts)
    bulk = [interior(_bulk(shown)) for shown in parts] if has_solids else covers
    for i, shown in enumerate(parts):
        near = [j for j, box in enumerate(boxes) if j != i and box.meets(boxes[i])]
        screws = [covers[j] for j in near if j < i and parts[j].placement.part.kind in _FASTENERS]
        for shape in outside_of(shown.body.shapes, [covers[j] for j in near if j < i]):
            if screws and isinstance(shape, Hatch):
                shape = shape._replace(
                    loops=loops_of(reduce(shapely.difference, screws, region(shape.loops)))
                )
            if not isinstance(shape, Hatch) or shape.loops:
                yield shape
        yield from outside_of(
            shown.body.behind,
            [*bulk[:i], *bulk[i + 1 :]] if shown.is_cut_from_solid else [covers[j] for j in near],
        )


def _bulk(shown: Shown) -> list[Polygon]:
    """Return the area that a part hides of the housing behind it: for a turned part, its far half's too."""
    if shown.way is None or is_projected(shown.placement.part) or len(shown.body.cover) != 2:
        return shown.body.cover
    origin, way = shown.origin, shown.way

    def opposite(point: Point) -> Point:
        return origin + ((point - origin) / way).conjugate() * way

    sides = pairwise(closed(shown.body.cover[1]))
    return [
        *loops_of(
            merged([a, b, opposite(b), opposite(a)] for a, b in sides if abs(along(b - a, way)) > _NEAR)
        )
    ]


def _depth(shown: Shown) -> tuple[int, float]:
    kind = shown.placement.part.kind
    rank = _FRONT_TO_BACK.index(kind) if kind in _FRONT_TO_BACK else len(_FRONT_TO_BACK)
    return rank + shown.is_cut_from_solid, shown.box.height


def _y_direction(placement: Placement) -> Vector:
    return cross(placement.z_direction, placement.x_direction)


def _behind_mm(point: Vector, sight: Sight) -> float:
    return (sight.cut_mm or 0.0) - sight.depth_mm(point)


def _projected(
    placement: Placement, sight: Sight, scale: float, angle_deg: float, project: Project
) -> Shown | None:
    """Cut a made part from its solid. A bought one is left whole, and is shown only if the plane meets it."""
    part, origin, behind = placement.part, sight.point(placement.origin), _behind_mm(placement.origin, sight)
    way = sight.point(placement.z_direction)
    is_made = isinstance(part, PrismaticPart)
    if not is_made and (abs(behind) > _NEAR or abs(way) < 0.5):
        return None
    axes = placement.x_direction, _y_direction(placement), placement.z_direction
    right, up = ((dot(v, axes[0]), dot(v, axes[1]), dot(v, axes[2])) for v in (sight.right, sight.up))
    if isinstance(part, PrismaticPart):
        seen = seen_of(part, Sight(right, up, behind), project)
    else:
        (seen,) = project((in_own_frame(part),), Sight(right, up))
    if not seen.edges or (is_made and not seen.cut and part.kind != "housing"):
        return None
    shapes = line_work(seen, scale, angle_deg)
    if is_made:
        faces: list[Shape] = [
            *(s for s in shapes if isinstance(s, Hatch)),
            *(Stroke(closed(loop), Layer.OUTLINE) for loop in seen.cut),
        ]
        body = Body(faces, [*seen.cut], [shape for shape in shapes if isinstance(shape, Stroke)])
    else:
        body = Body(_without_keyway(shapes, seen, way) if part.kind == "motor" else shapes, silhouette(seen))
    return Shown(placement, body.mapped(lambda point: origin + point), origin, None if is_made else way)


def _without_keyway(shapes: Sequence[Shape], motor: Projection, way: complex) -> list[Shape]:
    """Clear the motor's shaft of its keyway, as the key is turned into the plane. `way` is the motor's +Z."""
    points = [point / way for edge in motor.edges for point in edge]
    tip = min(point.real for point in points)
    radius = max(point.imag for point in points if point.real < tip + 0.1)
    shoulder = min(point.real for point in points if point.imag > radius + 0.5)
    return hidden_by(
        shapes, [[way * corner for corner in Box(tip, -radius, shoulder, radius).grown(-0.1).corners]]
    )


def _turned(
    placement: Placement,
    placements: Sequence[Placement],
    sight: Sight,
    scale: float,
    angle_deg: float,
    bearing: Bearing | None,
) -> Shown | None:
    part, origin, toward = placement.part, sight.point(placement.origin), sight.depth_mm(placement.axis)
    assert not isinstance(part, PrismaticPart)
    if abs(toward) > 0.5:
        if part.kind == "set_screw":
            return None
        end_on = across(part, _behind_mm(placement.origin, sight) * toward, scale, angle_deg)
        turn = sight.point(_y_direction(placement)) / UP
        return end_on and Shown(placement, end_on.mapped(lambda point: origin + point * turn), origin, None)
    centre = _turned_into_plane(placement, placements, sight)
    if centre is None:
        return None
    way, sideways = sight.point(placement.axis), _sideways(placement, sight)
    if part.kind == "set_screw":
        way, sideways = sideways, way
    body = (
        bearing_section(bearing, _twin_is_ahead(placement, placements))
        if bearing
        else lengthwise(part, scale, angle_deg)
    )
    return Shown(
        placement, body.mapped(lambda point: centre + way * point.real + sideways * point.imag), centre, way
    )


def _twin_is_ahead(bearing: Placement, placements: Sequence[Placement]) -> bool:
    """Return whether the other bearing of its shaft lies along its +Z."""
    offsets = (
        moved(p.origin, bearing.origin, -1)
        for p in placements
        if p.part.kind == "bearing" and p is not bearing
    )
    return any(dot(offset, bearing.z_direction) > math.hypot(*offset) - 1e-3 for offset in offsets)


def _radial(placement: Placement) -> Vector:
    """Return the direction in which a part's keyway and its first hole face, or a set screw stands."""
    return placement.z_direction if placement.part.kind == "set_screw" else _y_direction(placement)


def _sideways(placement: Placement, sight: Sight) -> complex:
    """Return the direction on paper into which a part's `_radial` is turned."""
    square = UP if abs(sight.point(placement.axis).real) > 0.5 else RIGHT
    height = along(sight.point(_radial(placement)), square)
    return square if (height if abs(height) > _NEAR else sight.depth_mm(_radial(placement))) > 0 else -square


def _turned_into_plane(placement: Placement, placements: Sequence[Placement], sight: Sight) -> Point | None:
    """Return where a part's origin is drawn, or None if it is neither in the plane nor turned into it."""
    host = placement if placement.part.kind in ("key", "set_screw") else _flange_of(placement, placements)
    if host is None:
        return sight.point(placement.origin) if abs(_behind_mm(placement.origin, sight)) < _NEAR else None
    offset = moved(placement.origin, host.pivot, -1)
    if abs(_behind_mm(host.pivot, sight)) > _NEAR or abs(dot(offset, cross(host.axis, _radial(host)))) > 1e-3:
        return None
    on_axis = moved(host.pivot, host.axis, dot(offset, host.axis))
    return sight.point(on_axis) + _sideways(host, sight) * dot(offset, _radial(host))


def _flange_of(fastener: Placement, placements: Sequence[Placement]) -> Placement | None:
    """Return the nearest turned part on whose circle of holes a part stands."""

    def stands_on(flange: Placement) -> bool:
        radius = math.hypot(*cross(moved(fastener.origin, flange.origin, -1), flange.z_direction))
        circles = (feature for feature in flange.features if isinstance(feature, HoleCircle))
        return abs(dot(fastener.z_direction, flange.z_direction)) > 0.5 and any(
            abs(2 * radius - c.circle_mm) < 1e-3 for c in circles
        )

    return min(
        filter(stands_on, (p for p in placements if p.features)),
        key=lambda flange: math.dist(flange.origin, fastener.origin),
        default=None,
    )


def _axes(parts: Sequence[Shown]) -> Iterator[Stroke]:
    """Yield one centre line for each shaft and each screw, and a cross where an axis is end on."""
    lines: defaultdict[tuple[complex, float], list[tuple[float, float]]] = defaultdict(list)
    for shown in (s for s in parts if s.placement.part.kind != "key" and not s.is_cut_from_solid):
        for way in (RIGHT, UP):
            if shown.way is None or abs(along(shown.way, way)) > 0.5:
                lines[way, round(along(shown.origin, way * 1j), 4)].append(
                    (-shown.box.reach(-way), shown.box.reach(way))
                )
    for (way, level), ranges in lines.items():
        for ends in joined(ranges, 5.0):
            yield Stroke([way * complex(end, level) for end in ends], Layer.CENTRE)


def _spots(shown: Shown) -> Iterator[Point]:
    """Yield the middles of the thickest metal at a few places; on a shaft, points beside its axis."""
    hatches = [shape.loops for shape in shown.body.shapes if isinstance(shape, Hatch)]
    kind = shown.placement.part.kind
    is_solid = shown.way is not None and len(shown.body.cover) == 1 and kind != "key"
    loops = shown.body.cover if is_solid or not hatches else hatches[0]
    box = Box.around(point for loop in loops for point in loop)
    for share in _SPOT_SHARES.get(kind, (0.52, 0.1, 0.9, 0.3, 0.7)):
        x = box.left + share * box.width
        found = spans(loops, x)
        thickest = max((high - low for low, high in found), default=0.0)
        for low, high in (span for span in found if span[1] - span[0] > 0.6 * thickest):
            for height in (0.38, 0.62) if is_solid else (0.75,) if kind == "bearing" else (0.5,):
                yield complex(x, low + height * (high - low))
