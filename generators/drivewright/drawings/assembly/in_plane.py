"""Each placed part as one plane shows it.

Keys, and the screws of a turned flange, are turned into the plane, as is usual. Turned parts are drawn from
their profiles, so that shafts stay uncut and teeth are drawn by convention; the others are cut from their
solids.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from drivewright.drawings.assembly.bearings import bearing_section
from drivewright.drawings.assembly.sectioned_parts import across, lengthwise
from drivewright.drawings.primitives.geometry import (
    RIGHT,
    UP,
    Box,
    Point,
    along,
    arc,
    closed,
    spans,
)
from drivewright.drawings.primitives.marks import Hatch, Layer, Shape, Stroke
from drivewright.drawings.primitives.regions import (
    clipped,
    hidden_by,
)
from drivewright.drawings.primitives.scales import break_line
from drivewright.drawings.prismatic.projected_view import line_work, seen_of, silhouette
from drivewright.drawings.turned.contours import Body
from drivewright.parts.bodies import Vector, moved
from drivewright.parts.features import HoleCircle, SpurTeeth
from drivewright.parts.part import Placement, PrismaticPart
from drivewright.parts.views import Project, Projection, Sight, cross, dot, in_own_frame
from drivewright.standards.bearings import Bearing

_NEAR = 1e-6
_MOTOR_SHOWN = 0.45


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


def broken_off(motor: Shown, scale: float) -> Shown:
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


def _y_direction(placement: Placement) -> Vector:
    return cross(placement.z_direction, placement.x_direction)


def _behind_mm(point: Vector, sight: Sight) -> float:
    return (sight.cut_mm or 0.0) - sight.depth_mm(point)


def projected(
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


def turned(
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


class UncutGear(NamedTuple):
    """Teeth that face the reader and miss the plane. `disc` is the area within their tips."""

    behind_mm: float
    pitch_circle: Stroke
    disc: Shown


def uncut_gear(placement: Placement, sight: Sight) -> UncutGear | None:
    teeth = next((feature for feature in placement.features if isinstance(feature, SpurTeeth)), None)
    if teeth is None or abs(sight.depth_mm(placement.axis)) < 0.5:
        return None
    gear, origin = teeth.geometry, sight.point(placement.origin)
    behind = _behind_mm(moved(placement.origin, placement.z_direction, teeth.centre_z_mm), sight)
    if abs(behind) <= gear.face_width_mm / 2:
        return None
    tip, pitch = (arc(origin, d / 2, 0, 360) for d in (gear.tip_diameter_mm, gear.pitch_diameter_mm))
    disc = Shown(placement, Body([Stroke(tip, Layer.OUTLINE)], [tip[:-1]]), origin, None)
    return UncutGear(behind, Stroke(pitch, Layer.CENTRE), disc)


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
