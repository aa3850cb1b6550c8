"""A profile's finished outline: lines and arcs, with chamfers, fillets, grooves and centre holes resolved."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from drivewright.errors import BuildError
from drivewright.memory import remembered
from drivewright.parts.profile import Chamfer, Corner, Fillet, Profile
from drivewright.standards.shaft_details import CentreHole, Relief

Point = tuple[float, float]
"""(z, r) in mm."""

_TINY_MM = 1e-7
_DRILL_HALF_ANGLE = math.radians(60)


class Segment(NamedTuple):
    """A line, or an arc through `middle`. It is the surface after `vertex`, or that vertex's corner."""

    start: Point
    end: Point
    middle: Point | None
    vertex: int
    is_corner: bool

    def points(self, steps: int = 12) -> list[Point]:
        """Its ends, and for an arc `steps` chords between them."""
        if self.middle is None:
            return [self.start, self.end]
        a = complex(*self.start)
        centre, sweep = _centre_and_sweep(a, complex(*self.middle), complex(*self.end))
        angles = (sweep * i / steps for i in range(1, steps))
        between = (centre + (a - centre) * complex(math.cos(t), math.sin(t)) for t in angles)
        return [self.start, *map(_point, between), self.end]


_Piece = tuple[complex, complex, complex | None]
"""A segment's start, end and middle, as z + ir."""


def outline(profile: Profile) -> list[Segment]:
    """The closed outline in the profile's order. An arc's `middle` lies halfway along it."""
    return [
        Segment(_point(start), _point(end), None if middle is None else _point(middle), vertex, is_corner)
        for (start, end, middle), vertex, is_corner in _pieces(profile)
    ]


def polygon(profile: Profile, steps: int = 12) -> list[Point]:
    """The outline as points, the first not repeated."""
    return [point for segment in outline(profile) for point in segment.points(steps)[:-1]]


@remembered
def turned_volume_mm3(profile: Profile) -> float:
    """The blank's exact volume: a cone frustum for each chord, and by Pappus a ring for each arc's bulge."""
    frusta = rings = 0.0
    for (start, end, middle), _, _ in _pieces(profile):
        r1, r2 = start.imag, end.imag
        frusta += (end.real - start.real) * (r1 * r1 + r1 * r2 + r2 * r2)
        if middle is not None:
            rings += _bulge_moment_mm3(start, middle, end)
    return math.pi / 3 * frusta + math.tau * rings


def _bulge_moment_mm3(start: complex, middle: complex, end: complex) -> float:
    """The first moment about the axis of the area between an arc and its chord; negative if it is hollow."""
    chord, centre, sweep = end - start, *_centre_and_sweep(start, middle, end)
    area = abs(start - centre) ** 2 * (math.sin(sweep) - sweep) / 2
    return area * centre.imag + abs(chord) ** 2 * chord.real / 12


def _centre_and_sweep(start: complex, middle: complex, end: complex) -> tuple[complex, float]:
    sweep = 2 * cmath.phase((end - middle) / (middle - start))
    return (start + end) / 2 + 1j * (end - start) / 2 / math.tan(sweep / 2), sweep


def _pieces(profile: Profile) -> Iterator[tuple[_Piece, int, bool]]:
    """Each with its vertex's index, and whether it is that vertex's corner."""
    vertices = profile.vertices
    sharp = [complex(v.z_mm, v.r_mm) for v in vertices]
    ways = [_unit(b - a) for a, b in pairwise([*sharp, sharp[0]])]
    corners = [
        _corner(v.corner, sharp[i], -ways[i - 1], ways[i]) if v.corner else [] for i, v in enumerate(vertices)
    ]
    for i, vertex in enumerate(vertices):
        j = (i + 1) % len(vertices)
        for piece in corners[i]:
            yield piece, i, True
        start = corners[i][-1][1] if corners[i] else sharp[i]
        end = corners[j][0][0] if corners[j] else sharp[j]
        left = ((end - start) / ways[i]).real
        if left < -_TINY_MM:
            raise BuildError(f"the corners at z = {vertex.z_mm:g}, r = {vertex.r_mm:g} run into each other")
        if left > _TINY_MM:
            radius = vertex.surface.concave_radius_mm
            yield (start, end, _hollow(start, end, radius) if radius else None), i, False


def _hollow(start: complex, end: complex, radius: float) -> complex:
    sag = radius - math.sqrt(radius**2 - abs(end - start) ** 2 / 4)
    return (start + end) / 2 - 1j * _unit(end - start) * sag


def _corner(corner: Corner, at: complex, back: complex, ahead: complex) -> list[_Piece]:
    if isinstance(corner, Chamfer):
        return [(at + corner.size_mm * back, at + corner.size_mm * ahead, None)]
    if isinstance(corner, Fillet):
        return [_fillet(at, back, ahead, corner.radius_mm)]
    # The other two are drawn from the axial leg of the corner to the radial one.
    axial_first = abs(back.real) > abs(back.imag)
    axial, radial = (back, ahead) if axial_first else (ahead, back)
    pieces = _relief(at, axial, radial, corner) if isinstance(corner, Relief) else _centre(at, axial, corner)
    return pieces if axial_first else [(end, start, middle) for start, end, middle in reversed(pieces)]


def _fillet(at: complex, back: complex, ahead: complex, radius: float) -> _Piece:
    half = math.acos((back / ahead).real) / 2
    reach = radius / math.tan(half)
    middle = at + _unit(back + ahead) * radius * (1 / math.sin(half) - 1)
    return at + reach * back, at + reach * ahead, middle


def _relief(at: complex, along: complex, up: complex, relief: Relief) -> list[_Piece]:
    floor = at - relief.depth_mm * up
    ramp = relief.depth_mm / math.tan(math.radians(relief.ramp_deg))
    foot = floor + (relief.width_mm - ramp) * along
    arc = _fillet(floor, along, up, relief.radius_mm)
    return [(at + relief.width_mm * along, foot, None), (foot, arc[0], None), arc]


def _centre(at: complex, inward: complex, hole: CentreHole) -> list[_Piece]:
    pilot = hole.pilot_diameter_mm / 2
    points = [
        at + (hole.depth_mm + pilot / math.tan(_DRILL_HALF_ANGLE)) * inward,
        at + hole.depth_mm * inward + 1j * pilot,
        at + hole.cone_depth_mm * inward + 1j * pilot,
        at + 1j * hole.mouth_diameter_mm / 2,
    ]
    return [(a, b, None) for a, b in pairwise(points)]


def _point(value: complex) -> Point:
    return value.real, value.imag


def _unit(vector: complex) -> complex:
    return vector / abs(vector)
