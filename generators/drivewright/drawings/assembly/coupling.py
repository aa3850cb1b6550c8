"""The dimensions of an assembled coupling, and its end view."""

import math
from collections.abc import Iterator, Sequence

from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.dimensions import Span, Stack
from drivewright.drawings.annotation.size_text import DIAMETER, fitted
from drivewright.drawings.assembly.in_plane import Shown
from drivewright.drawings.assembly.section import Section
from drivewright.drawings.primitives.geometry import DOWN, LEFT, RIGHT, UP, Box, Point, closed, heading
from drivewright.drawings.primitives.marks import Circle, Group, Layer, Shape, Size, Stroke
from drivewright.drawings.primitives.scales import Viewport
from drivewright.drawings.turned.end_views import end_shapes, hole_directions
from drivewright.parts.bodies import moved
from drivewright.parts.features import HoleCircle, HubKeyway
from drivewright.parts.part import Placement, TurnedPart
from drivewright.parts.profile import Edge
from drivewright.parts.views import cross, dot
from drivewright.sizing.coupling.coupling import Coupling

_FASTENERS = ("bolt", "nut", "washer", "coupling_pin", "bush", "set_screw")


def coupling_placements(placements: Sequence[Placement]) -> list[Placement]:
    """Return the halves, and the fasteners that stand in them off their axis."""
    halves = [p for p in placements if p.part.kind == "coupling_half"]
    return halves + [
        p for p in placements if p.part.kind in _FASTENERS and any(_stands_in(p, half) for half in halves)
    ]


def _stands_in(fastener: Placement, half: Placement) -> bool:
    assert isinstance(half.part, TurnedPart)
    offset, profile = moved(fastener.origin, half.origin, -1), half.part.profile
    radius = math.hypot(*cross(offset, half.axis))
    return (
        1e-6 < radius < profile.diameter_mm / 2 and -1e-6 < dot(offset, half.axis) < profile.length_mm + 1e-6
    )


def dimension_coupling(canvas: Canvas, cut: Section, viewport: Viewport, view: Box) -> None:
    """Put each half's diameters on its own side, giving shared ones once, and the lengths below."""
    halves = [shown for shown in cut.parts if shown.placement.part.kind == "coupling_half"]
    left, right = sorted(halves, key=lambda half: half.box.left)
    beside: dict[complex, list[Span]] = {LEFT: [], RIGHT: []}
    sides = {LEFT: list(_diameters(left, LEFT, viewport)), RIGHT: list(_diameters(right, RIGHT, viewport))}
    for i, pair in enumerate(zip(sides[LEFT], sides[RIGHT], strict=True)):
        for side, span in zip((LEFT, RIGHT), pair, strict=True):
            if i == 0 or pair[0].size != pair[1].size or (i % 2 == 0) == (side == LEFT):
                beside[side].append(span)
    beside[RIGHT] += _spigot(left, right, viewport)
    stacks = {side: Stack(canvas, spans, side) for side, spans in beside.items()}
    stacks[DOWN] = Stack(canvas, _lengths(left, right, viewport), DOWN)
    for side, tiers in stacks.items():
        tiers.draw(view.reach(side) + 11)


def _part(half: Shown) -> TurnedPart:
    assert isinstance(half.placement.part, TurnedPart)
    return half.placement.part


def _sense(half: Shown) -> float:
    """Return 1 if the half's z runs to the right on paper, and −1 if it runs to the left."""
    return (half.way or RIGHT).real


def _on_paper(half: Shown, viewport: Viewport, z_mm: float, y_mm: float) -> Point:
    return viewport.at(half.origin.real + _sense(half) * z_mm, half.origin.imag + y_mm)


def _diameter(half: Shown, viewport: Viewport, z_mm: float, size: Size) -> Span:
    top, bottom = (_on_paper(half, viewport, z_mm, way * size.value / 2) for way in (1, -1))
    return Span(top, bottom, size)


def _cylinders(half: Shown) -> list[Edge]:
    return sorted(
        (e for e in _part(half).profile.edges() if e.kind == "cylinder"), key=lambda e: e.start.r_mm
    )


def _diameters(half: Shown, side: complex, viewport: Viewport) -> Iterator[Span]:
    """Yield the diameters of a half's bore, hub, bolt circle, rim and outside."""
    outermost = max if _sense(half) * side.real > 0 else min
    found = [
        (outermost(edge.start.z_mm, edge.end.z_mm), fitted(2 * edge.start.r_mm, edge.surface.fit, DIAMETER))
        for edge in _cylinders(half)
        if edge.surface.use != "spigot"
    ]
    for circle in _part(half).features_of(HoleCircle):
        found.append((outermost(circle.z_range_mm), Size(circle.circle_mm, DIAMETER)))
    for z, size in sorted(found, key=lambda item: item[1].value):
        yield _diameter(half, viewport, z, size._replace(deviations=None))


def _spigot(left: Shown, right: Shown, viewport: Viewport) -> Iterator[Span]:
    """Yield the diameter that centres one half on the other, if the coupling is rigid."""
    if spigots := [e for half in (left, right) for e in _cylinders(half) if e.surface.use == "spigot"]:
        fits, start = "/".join(sorted(edge.surface.fit or "" for edge in spigots)), spigots[1].start
        yield _diameter(right, viewport, start.z_mm, Size(2 * start.r_mm, DIAMETER, fit=fits))


def _lengths(left: Shown, right: Shown, viewport: Viewport) -> Iterator[Span]:
    """Yield the lengths overall, over the rims, over the flanges, to the joint and across any gap."""

    def corner(half: Shown, z_mm: float) -> Point:
        r = max(vertex.r_mm for vertex in _part(half).profile.vertices if vertex.z_mm == z_mm)
        return _on_paper(half, viewport, z_mm, -r)

    def faces(half: Shown) -> list[Point]:
        part = _part(half)
        joint = part.features_of(HoleCircle)[0].z_range_mm[1]
        rim = _cylinders(half)[-1]
        pairs = (
            part.profile.z_range_mm,
            (rim.start.z_mm, rim.end.z_mm),
            part.features_of(HoleCircle)[0].z_range_mm,
        )
        return [
            corner(half, z) for z in (joint, *(max(pair, key=lambda z: abs(z - joint)) for pair in pairs))
        ]

    (joint, *starts), (other_joint, *ends) = faces(left), faces(right)
    pairs = [*zip(starts, ends, strict=True), (starts[0], joint)]
    pairs += [(joint, other_joint)] if abs((other_joint - joint).real) > 1e-6 else []
    for start, end in {round((b - a).real, 6): (a, b) for a, b in reversed(pairs)}.values():
        yield Span(start, end, Size((end - start).real / viewport.scale))


def coupling_end_view(cut: Section, coupling: Coupling, canvas: Canvas) -> Group:
    """Draw the coupling from the left, with the bolts' hexagons and the keyway's sizes."""
    halves = [shown for shown in cut.parts if shown.placement.part.kind == "coupling_half"]
    half = min(halves, key=lambda half: half.box.left)
    has_pins_heads = coupling.flanges.transmission == "bushed" and _part(half).name == "coupling_driven"
    part, scale = _part(half), canvas.scale
    circle, keyway = part.features_of(HoleCircle)[0], part.features_of(HubKeyway)[0]
    shapes: list[Shape] = [
        shape
        for shape in end_shapes(part, LEFT if _sense(half) > 0 else RIGHT, [circle], scale)
        if has_pins_heads or not (isinstance(shape, Circle) and shape.centre)
    ]
    corner = coupling.flanges.size.across_flats_mm / 3**0.5
    for way in () if has_pins_heads else hole_directions(circle):
        centre = way * circle.circle_mm / 2
        shapes.append(
            Stroke(closed([centre + corner * way * heading(60 * i) for i in range(6)]), Layer.OUTLINE)
        )
    canvas.draw(Viewport(scale).draw(shapes))
    outer, key = part.profile.diameter_mm / 2 * scale, keyway.key
    floor = complex(key.width_mm / 2, keyway.diameter_mm / 2 + key.hub_depth_mm) * scale
    deep = Span(DOWN * keyway.diameter_mm / 2 * scale, floor, Size(keyway.diameter_mm + key.hub_depth_mm))
    Stack(canvas, [deep], RIGHT).draw(outer + 11)
    Stack(canvas, [Span(-floor.conjugate(), floor, Size(key.width_mm, fit=keyway.fit))], UP).draw(outer + 9)
    return canvas.figure()
