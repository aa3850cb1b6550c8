"""The simple bodies that a prismatic part is put together from, with their draft and fillets already on.

Each body can say whether it holds a point, so a part's mass and the verification of its solid need no kernel.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Literal, NamedTuple

Vector = tuple[float, float, float]
Point = tuple[float, float]
Axis = Literal["x", "y", "z"]
Bounds = tuple[Vector, Vector]
"""The least and the greatest coordinates."""

ACROSS: dict[Axis, tuple[int, int, int]] = {"x": (1, 2, 0), "y": (0, 2, 1), "z": (0, 1, 2)}
"""For each axis, the indices of an outline's two coordinates, and then the axis's own."""

COVE_BED_MM = 1.0
"""A cove stands on a bed, which is sunk this far into the wall and is this much wider than the cove."""


class Corner(NamedTuple):
    """A sharp corner of an outline, and the radius that rounds it."""

    u: float
    v: float
    radius_mm: float = 0


class Bend(NamedTuple):
    """A corner as it is rounded. A sharp corner has all four points alike."""

    start: Point
    middle: Point
    end: Point
    centre: Point


@dataclass(frozen=True)
class Outline:
    """A closed polygon with rounded corners."""

    corners: tuple[Corner, ...]

    @cached_property
    def bends(self) -> tuple[Bend, ...]:
        corners = self.corners
        return tuple(map(_bend, corners[-1:] + corners[:-1], corners, corners[1:] + corners[:1]))

    @cached_property
    def points(self) -> list[Point]:
        """The outline with its bends as chords."""
        return [point for bend in self.bends for point in _chords(bend)]

    @cached_property
    def _sides(self) -> list[tuple[float, float, float, float]]:
        """The outline as short straight lines, each with its start and its run."""
        points = self.points
        pairs = zip(points, points[1:] + points[:1], strict=True)
        return [(*a, b[0] - a[0], b[1] - a[1]) for a, b in pairs if math.dist(a, b) > 1e-9]

    def holds(self, u: float, v: float, inset_mm: float = 0) -> bool:
        """Whether a point lies within the outline, once that is moved inward by `inset_mm`."""
        if box := self._rectangle:
            # Most outlines are rectangles, whose distance from a point has a closed form.
            middle_u, middle_v, half_u, half_v, radii = box
            radius = radii[v > middle_v]
            du, dv = abs(u - middle_u) - half_u + radius, abs(v - middle_v) - half_v + radius
            return (math.hypot(du, dv) if du > 0 and dv > 0 else max(du, dv)) < radius - inset_mm
        inside = False
        for a, b, du, dv in self._sides:
            if (b > v) != (b + dv > v) and u < a + du * (v - b) / dv:
                inside = not inside
        if inset_mm == 0 or inside != (inset_mm > 0):
            return inside
        for a, b, du, dv in self._sides:
            share = min(1.0, max(0.0, ((u - a) * du + (v - b) * dv) / (du * du + dv * dv)))
            if math.hypot(u - a - share * du, v - b - share * dv) < abs(inset_mm):
                return not inside
        return inside

    @cached_property
    def _rectangle(self) -> tuple[float, float, float, float, Point] | None:
        """Its middle, half sizes, and lower and upper radii, if it is a rectangle alike left and right."""
        us, levels = sorted({c.u for c in self.corners}), sorted({(c.v, c.radius_mm) for c in self.corners})
        if (len(self.corners), len(us), len(levels)) != (4, 2, 2):
            return None
        (left, right), ((low, below), (high, above)) = us, levels
        return (left + right) / 2, (low + high) / 2, (right - left) / 2, (high - low) / 2, (below, above)


def polygon(*corners: Point | Vector) -> Outline:
    """An outline through these corners; a third figure is the corner's radius."""
    return Outline(tuple(Corner(*corner) for corner in corners))


def rectangle(us: Point, vs: Point, radius_mm: float = 0) -> Outline:
    (left, right), (low, high) = sorted(us), sorted(vs)
    return polygon(*((u, v, radius_mm) for u, v in ((left, low), (right, low), (right, high), (left, high))))


@dataclass(frozen=True)
class Prism:
    """An outline drawn out along an axis. Its u and v are the other two coordinates, in the order x, y, z.

    The outline is at `start_mm`, and draft makes it smaller toward `end_mm`. `edge_mm` rounds the edge of
    that end, and `cove_mm` blends the start into the wall that it stands on. A `mirrored` prism also runs as
    far the other way from its start. One that `cuts` is taken away from the bodies before it.
    """

    name: str
    axis: Axis
    outline: Outline
    start_mm: float
    end_mm: float
    draft_deg: float = 0
    edge_mm: float = 0
    cove_mm: float = 0
    mirrored: bool = False
    cuts: bool = False

    @property
    def length_mm(self) -> float:
        return abs(self.end_mm - self.start_mm)

    @property
    def sense(self) -> int:
        return 1 if self.end_mm > self.start_mm else -1

    @cached_property
    def bounds(self) -> Bounds:
        back = self.length_mm if self.mirrored else COVE_BED_MM if self.cove_mm else 0.0
        spread = self.cove_mm and self.cove_mm + COVE_BED_MM
        us, vs, _ = zip(*self.outline.corners, strict=True)
        levels = (self.start_mm - self.sense * back, self.end_mm)
        spans = (min(us) - spread, max(us) + spread), (min(vs) - spread, max(vs) + spread), sorted(levels)
        x, y, z = (spans[ACROSS[self.axis].index(i)] for i in range(3))
        return (x[0], y[0], z[0]), (x[1], y[1], z[1])

    def holds(self, point: Vector) -> bool:
        """For a point within its bounds."""
        u, v, along = ACROSS[self.axis]
        height = abs(point[along] - self.start_mm)
        inset = height * math.tan(math.radians(self.draft_deg)) - _sag(self.cove_mm, height)
        return self.outline.holds(point[u], point[v], inset + _sag(self.edge_mm, self.length_mm - height))


@dataclass(frozen=True)
class Round:
    """An outline revolved about a line: a boss, a pad or a bell.

    Its u runs along the line, and its v is the radius. `direction` is along one of the axes, either way.
    """

    name: str
    origin: Vector
    direction: Vector
    outline: Outline
    cuts: bool = False

    @cached_property
    def bounds(self) -> Bounds:
        along, radii, _ = zip(*self.outline.corners, strict=True)
        x, y, z = (
            sorted((at + way * min(along), at + way * max(along)))
            if way
            else (at - max(radii), at + max(radii))
            for at, way in zip(self.origin, self.direction, strict=True)
        )
        return (x[0], y[0], z[0]), (x[1], y[1], z[1])

    def holds(self, point: Vector) -> bool:
        (x, y, z), (a, b, c), (dx, dy, dz) = point, self.origin, self.direction
        along = (x - a) * dx + (y - b) * dy + (z - c) * dz
        return self.outline.holds(along, math.sqrt(max(math.dist(point, self.origin) ** 2 - along**2, 1e-12)))


@dataclass(frozen=True)
class Symmetric:
    """A shape that is alike on both sides of the origin along each of `axes`.

    Only what `block` has on the positive sides counts, and that is mirrored. It saves the kernel most of its
    work.
    """

    block: "Block"
    axes: tuple[Axis, ...]
    cuts: bool = False

    @cached_property
    def bounds(self) -> Bounds:
        low, high = self.block.bounds
        x, y, z = (
            -most if axis in self.axes else least for axis, least, most in zip("xyz", low, high, strict=True)
        )
        return (x, y, z), high

    def holds(self, point: Vector) -> bool:
        (x, y, z), axes = point, self.axes
        return self.block.holds(
            (abs(x) if "x" in axes else x, abs(y) if "y" in axes else y, abs(z) if "z" in axes else z)
        )


Body = Prism | Round | Symmetric


@dataclass(frozen=True)
class Block:
    """A shape that is not turned: its bodies, added or taken away in this order."""

    bodies: tuple[Body, ...]

    @cached_property
    def bounds(self) -> Bounds:
        """A box round all that is added, which the shape need not fill."""
        lows, highs = zip(*(body.bounds for body in self.bodies if not body.cuts), strict=True)
        (x, y, z), (u, v, w) = map(min, zip(*lows, strict=True)), map(max, zip(*highs, strict=True))
        return (x, y, z), (u, v, w)

    @cached_property
    def _last_first(self) -> list[tuple[float, float, float, float, float, float, Body]]:
        return [(*body.bounds[0], *body.bounds[1], body) for body in reversed(self.bodies)]

    def holds(self, point: Vector) -> bool:
        """Whether a point is in the metal. The last body that has it decides."""
        x, y, z = point
        for x0, y0, z0, x1, y1, z1, body in self._last_first:
            if y0 < y < y1 and x0 < x < x1 and z0 < z < z1 and body.holds(point):
                return not body.cuts
        return False


def moved(point: Vector, direction: Vector, distance_mm: float) -> Vector:
    x, y, z = (at + way * distance_mm for at, way in zip(point, direction, strict=True))
    return x, y, z


def spread(bounds: Bounds, count: int) -> Iterator[Vector]:
    """Points that fill a box evenly and fall on no grid, by Halton's sequence.

    An additive sequence would gather on planes, and miscount thin walls by up to 5 %.
    """
    (x, y, z), (u, v, w) = bounds
    for a, b, c in islice(zip(_mirrored(2), _mirrored(3), _mirrored(5), strict=True), count):
        yield x + (u - x) * a, y + (v - y) * b, z + (w - z) * c


def _mirrored(base: int) -> Iterator[float]:
    """Yield 1, 2, 3 and so on without end, each with its digits mirrored about the point."""
    shorter, place = [0.0], 1.0
    while True:
        place /= base
        longer = [share + digit * place for digit in range(1, base) for share in shorter]
        yield from longer
        shorter += longer


def _sag(radius_mm: float, distance_mm: float) -> float:
    """How far a fillet has left its wall, at a distance from the face that it runs into."""
    return (
        radius_mm - math.sqrt(distance_mm * (2 * radius_mm - distance_mm)) if distance_mm < radius_mm else 0.0
    )


def _bend(before: Corner, corner: Corner, after: Corner) -> Bend:
    at, radius = complex(corner.u, corner.v), corner.radius_mm
    points = [at] * 4
    if radius:
        back, on = (way / abs(way) for way in (complex(c.u, c.v) - at for c in (before, after)))
        sine, inward = abs(back - on) / 2, (back + on) / abs(back + on)
        reach, centre = radius * math.sqrt(1 - sine**2) / sine, at + inward * radius / sine
        points = [at + back * reach, centre - inward * radius, at + on * reach, centre]
    return Bend(*((point.real, point.imag) for point in points))


def _chords(bend: Bend) -> list[Point]:
    """Points along a bend, whose chords stay within a tenth of a millimetre of it."""
    start, _, end, centre = (complex(*point) for point in bend)
    if start == end:
        return [bend.start]
    count, turn = math.ceil(2 * math.sqrt(abs(start - centre))), (end - centre) / (start - centre)
    points = (centre + (start - centre) * turn ** (i / count) for i in range(count + 1))
    return [(point.real, point.imag) for point in points]
