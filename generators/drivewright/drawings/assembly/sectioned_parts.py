"""How each part looks in an assembly's section, in its own frame: cut along its axis, or across it."""

from collections.abc import Iterable, Iterator

from drivewright.drawings.gears.pitch_lines import toothing_of
from drivewright.drawings.primitives.geometry import UP, Box, Point, arc, closed, spans
from drivewright.drawings.primitives.marks import Fill, Hatch, Layer, Shape, Stroke, rectangle
from drivewright.drawings.turned.axial_view import is_drawn_cut
from drivewright.drawings.turned.contours import (
    Body,
    broken_out,
    cut,
    hatch_pitch,
    notched_circle,
    outside,
    thickness_of,
)
from drivewright.errors import BuildError
from drivewright.parts.band import Band
from drivewright.parts.bodies import Block
from drivewright.parts.features import (
    BoreFlat,
    Hexagon,
    HoleCircle,
    HubKeyway,
    Keyway,
    SetScrewHole,
    SpannerSlots,
    Splines,
    SprocketTeeth,
    SpurTeeth,
    TabSlot,
    VeeGrooves,
    WheelTeeth,
    WormThread,
)
from drivewright.parts.outline import polygon
from drivewright.parts.part import BoughtPart, KeyBar, TurnedPart
from drivewright.parts.profile import Profile
from drivewright.parts.registry import Handlers

_UNCUT = ("bolt", "nut", "washer", "screw", "set_screw", "dowel")
_THINNEST_HATCHED_MM = 1.0


def _shape_of(part: TurnedPart | BoughtPart) -> Profile | KeyBar:
    shape = part.profile if isinstance(part, TurnedPart) else part.shape
    if isinstance(shape, Block | Band):
        raise BuildError(f"the section of {part.name} must be cut from its solid")
    return shape


def lengthwise(part: TurnedPart | BoughtPart, scale: float, angle_deg: float) -> Body:
    """Draw a part along its axis. Shafts, keys and fasteners stay uncut, and a key stands on y = 0."""
    shape = _shape_of(part)
    if isinstance(shape, KeyBar):
        box = Box(0, 0, shape.length_mm, shape.height_mm)
        return Body([rectangle(box, Layer.OUTLINE)], [box.corners])
    if part.kind == "bearing":
        return _bearing(shape)
    if part.kind in _UNCUT or (isinstance(part, TurnedPart) and not is_drawn_cut(part)):
        body = outside(shape, part.features, scale)
        extra = [s for feature in part.features for s in _on_outside(feature, shape, angle_deg)]
        return body._replace(
            shapes=[*body.shapes, *extra, *(_bolt_thread(shape) if part.kind in ("bolt", "screw") else ())]
        )
    body = cut(shape, part.features, scale, angle_deg)
    is_thin = thickness_of(body.cover[0]) * scale < _THINNEST_HATCHED_MM
    if part.kind == "seal" or (is_thin and (isinstance(part, BoughtPart) or part.kind == "shim")):
        lines = [shape for shape in body.shapes if not isinstance(shape, Hatch)]
        return body._replace(shapes=[*map(Fill, body.cover), *lines])
    return body


_on_outside = Handlers[[Profile, float], Iterable[Shape]]("show in an assembly")
_on_outside.constant((), BoreFlat, SetScrewHole)
_on_outside.constant((), HubKeyway, HoleCircle, TabSlot, SpannerSlots, WormThread, WheelTeeth, SpurTeeth)
_on_outside.constant((), SprocketTeeth, VeeGrooves)


@_on_outside.of(Splines)
def _splines(feature: Splines, profile: Profile, angle_deg: float) -> Iterator[Shape]:
    for r in (feature.size.minor_mm / 2, -feature.size.minor_mm / 2):
        yield Stroke([complex(z, r) for z in feature.z_range_mm], Layer.THIN)


@_on_outside.of(Hexagon)
def _hexagon(feature: Hexagon, profile: Profile, angle_deg: float) -> Iterator[Shape]:
    for r in (profile.diameter_mm / 4, -profile.diameter_mm / 4):
        yield Stroke([complex(z, r) for z in feature.z_range_mm], Layer.OUTLINE)


@_on_outside.of(Keyway)
def _keyway(feature: Keyway, profile: Profile, angle_deg: float) -> Iterator[Shape]:
    """Draw the local section that shows a key in its keyway."""
    radius, depth = feature.diameter_mm / 2, feature.key.shaft_depth_mm
    slot = Box(feature.z_mm, radius - depth, feature.z_mm + feature.length_mm, radius)
    seat = next(edge for edge in profile.edges() if edge.start.z_mm <= slot.centre.real < edge.end.z_mm)
    spare = 0.6 * min(depth, slot.left - seat.start.z_mm, seat.end.z_mm - slot.right)
    edge = broken_out(Box(slot.left - spare, radius - 1.8 * depth, slot.right + spare, radius), 0.8 * depth)
    yield Hatch([edge, slot.corners], angle_deg, 1.2)
    yield Stroke(edge, Layer.THIN)
    yield Stroke([slot.corners[3], *slot.corners[:3]], Layer.OUTLINE)


def _bolt_thread(profile: Profile) -> list[Stroke]:
    """Draw the root of the thread on the shank's last length, at the customary 0.8 of its diameter."""
    shank = max((edge for edge in profile.edges() if edge.kind == "cylinder"), key=lambda edge: edge.end.z_mm)
    roots = (0.8 * shank.start.r_mm, -0.8 * shank.start.r_mm)
    return [Stroke([complex(end.z_mm, r) for end in (shank.start, shank.end)], Layer.THIN) for r in roots]


def _bearing(profile: Profile) -> Body:
    """Draw the general symbol of ISO 8826-1: the bearing's outline with an upright cross."""
    low, high = profile.z_range_mm
    bore, outer = min(vertex.r_mm for vertex in profile.vertices), profile.diameter_mm / 2
    rings = [Box(low, bore, high, outer), Box(low, -outer, high, -bore)]
    arm = 0.28 * min(high - low, outer - bore)
    shapes: list[Shape] = [rectangle(ring, Layer.OUTLINE) for ring in rings]
    shapes += [
        Stroke([r.centre - arm * way, r.centre + arm * way], Layer.OUTLINE) for r in rings for way in (1, UP)
    ]
    behind = [Stroke([complex(z, -bore), complex(z, bore)], Layer.OUTLINE) for z in (low, high)]
    return Body(shapes, [ring.corners for ring in rings], behind)


def across(part: TurnedPart | BoughtPart, z_mm: float, scale: float, angle_deg: float) -> Body | None:
    """Draw the section at `z_mm`, with the part's +Y up; None if the part does not reach it."""
    shape = _shape_of(part)
    if isinstance(shape, KeyBar):
        box = Box(-shape.width_mm / 2, 0, shape.width_mm / 2, shape.height_mm)
        shapes: list[Shape] = [Hatch([box.corners], angle_deg, 1.0), rectangle(box, Layer.OUTLINE)]
        return Body(shapes, [box.corners]) if 0 < z_mm < shape.length_mm else None
    rings = spans([[complex(*point) for point in polygon(shape)]], z_mm + 1e-6)
    if not rings:
        return None
    bore, outer = rings[0][0], rings[-1][1]
    rims = [_ring(part, z_mm, r) for ring in reversed(rings) for r in reversed(ring) if r > 1e-6]
    cover = arc(0j, shape.diameter_mm / 2, 0, 360)[:-1] if part.kind == "wheel" else rims[0]
    teeth, lines = toothing_of(part.features), []
    if teeth and teeth.pitch_line[0].real <= z_mm <= teeth.pitch_line[-1].real:
        pitch, root = (min(point.imag for point in line) for line in (teeth.pitch_line, teeth.root_line))
        tips = dict.fromkeys((round(outer, 6), round(shape.diameter_mm / 2, 6))) if bore else (outer,)
        lines = [
            Stroke(arc(0j, pitch, 0, 360), Layer.CENTRE),
            *(Stroke(arc(0j, r, 0, 360), Layer.OUTLINE) for r in tips),
        ]
        rims[0] = arc(0j, root, 0, 360)[:-1]
    lines += [Stroke(closed(rim), Layer.OUTLINE) for rim in rims]
    return Body([Hatch(rims, angle_deg, hatch_pitch((outer - bore) * scale)), *lines], [cover])


def _ring(part: TurnedPart | BoughtPart, z_mm: float, radius: float) -> list[Point]:
    """Return a circle, with the keyway that is cut in it there."""
    for feature in part.features:
        if isinstance(feature, HubKeyway) and abs(feature.diameter_mm / 2 - radius) < 1e-6:
            floor = radius + feature.key.hub_depth_mm
        elif (
            isinstance(feature, Keyway)
            and 0 < z_mm - feature.z_mm < feature.length_mm
            and abs(feature.diameter_mm / 2 - radius) < 1e-6
        ):
            floor = radius - feature.key.shaft_depth_mm
        else:
            continue
        way = -UP if isinstance(feature, HubKeyway) and feature.opposite else UP
        return [point * way for point in notched_circle(radius, feature.key.width_mm / 2, floor)]
    return arc(0j, radius, 0, 360)[:-1]
