"""The simple bodies that a prismatic part is put together from, with their draft and fillets already on."""

import math
from dataclasses import dataclass
from functools import cached_property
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


def moved(point: Vector, direction: Vector, distance_mm: float) -> Vector:
    x, y, z = (at + way * distance_mm for at, way in zip(point, direction, strict=True))
    return x, y, z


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
