"""Which lengths a prismatic part is given, and which view shows each of them best."""

import math
from collections.abc import Iterator, Sequence
from itertools import compress
from operator import itemgetter
from typing import NamedTuple

from drivewright.drawings.annotation.size_text import DIAMETER
from drivewright.drawings.primitives.geometry import RIGHT, UP, along
from drivewright.drawings.primitives.marks import Size
from drivewright.drawings.prismatic.projected_view import ProjectedView, Run, distance_to
from drivewright.parts.bodies import Round, Vector, moved
from drivewright.parts.metal import in_metal
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import X, Y, Z, cross, dot

AXES = {"x": X, "y": Y, "z": Z}
_UNSEEN_COST, _LOAD_COST, _TOUCH_COST, _SECTION_BONUS = 1000.0, 5.0, 12.0, 25.0
"""Costs are in mm: how far from its given point an end may be taken to avoid each of these."""


class Length(NamedTuple):
    """A size along `axis` between two points of the part."""

    axis: Vector
    start: Vector
    end: Vector
    size: Size


class Shown(NamedTuple):
    """A length in a view: the way that it runs, the outline at each end, and whether it is an inside size."""

    size: Size
    way: complex
    runs: tuple[Run, Run]
    is_hollow: bool


def lengths_of(part: PrismaticPart, views: Sequence[ProjectedView]) -> Iterator[Length]:
    """Yield the description's distances, then what else places each face and bore, then the overall sizes."""
    turned = _axis_of_revolution(part)
    for name, axis in AXES.items():
        chain = _Chain(axis)
        for each in (distance for distance in part.distances if distance.axis == name):
            deviations = (each.within_mm, -each.within_mm) if each.within_mm else None
            prefix = DIAMETER if _is_diameter(part, each.start, each.end) else ""
            yield from chain.given(
                each.start, each.end, Size(each.length_mm, prefix, deviations=deviations), always=True
            )
        yield from chain.placing(list(_machined_points(part, axis)))
        for each in (distance for distance in part.distances if distance.axis == name):
            yield from chain.placing([each.start])
        if turned is None or dot(turned, axis):
            yield from chain.overall(*_extremes(views, axis))
        elif axis == next(across for across in (Y, Z) if not dot(turned, across)):
            yield from chain.overall(*_extremes(views, axis), DIAMETER)


def _axis_of_revolution(part: PrismaticPart) -> Vector | None:
    """Return the direction of the line through the origin about which the whole outside is turned, if any."""
    added = [body for body in part.bodies if not body.cuts]
    ways = {body.direction if isinstance(body, Round) and not any(body.origin) else None for body in added}
    return ways.pop() if len(ways) == 1 else None


def _is_diameter(part: PrismaticPart, start: Vector, end: Vector) -> bool:
    turned, middle = _axis_of_revolution(part), moved(start, end, 1)
    return turned is not None and not any(cross(middle, turned)) and any(cross(start, turned))


def _machined_points(part: PrismaticPart, axis: Vector) -> Iterator[Vector]:
    """Yield a point on each face and shoulder that looks along `axis`, and on each bore's axis across it."""
    yield from (face.point for face in part.faces if dot(face.normal, axis))
    for bore in part.bores:
        if not dot(bore.direction, axis):
            yield bore.mouth
        elif bore.fit:
            radii = [
                moved(bore.mouth, way, sense * (bore.diameter_mm / 2 - 0.2))
                for way in (X, Y, Z)
                if way != axis
                for sense in (1, -1)
            ]
            beyond = [moved(p, bore.direction, bore.depth_mm + 0.2) for p in radii]
            if floors := list(compress(radii, in_metal(part.finished, beyond))):
                yield from (floors[0], moved(floors[0], bore.direction, bore.depth_mm))


def _extremes(views: Sequence[ProjectedView], axis: Vector) -> tuple[Vector, Vector]:
    """Return the part's two outermost points along an axis, each put into the plane of its view."""
    view, way = next((view, way) for view in views if (way := view.direction(axis)))
    points = [point for edge in view.seen.edges for point in edge]
    ends = (extreme(points, key=lambda point: along(point, way)) for extreme in (min, max))
    low, high = (moved(moved((0, 0, 0), view.sight.right, end.real), view.sight.up, end.imag) for end in ends)
    return low, high


class _Chain:
    """Keeps track of which levels along one axis follow from the origin, by the lengths given so far."""

    def __init__(self, axis: Vector) -> None:
        self.axis, self._pairs = axis, list[tuple[float, float]]()

    def given(self, start: Vector, end: Vector, size: Size, always: bool = False) -> Iterator[Length]:
        """Yield a length, unless one runs between the same levels. Another feature's is given `always`."""
        low, high = sorted((self._level(start), self._level(end)))
        if always or (low, high) not in self._pairs:
            self._pairs.append((low, high))
            yield Length(self.axis, start, end, size)

    def placing(self, points: Sequence[Vector]) -> Iterator[Length]:
        """Yield a length to each point not yet placed: from its mirror image, or else from the origin."""
        for point in points:
            if (level := self._level(point)) not in self._placed():
                twin = next((other for other in points if self._level(other) == -level), None)
                start = twin or moved(point, self.axis, -dot(point, self.axis))
                yield from self.given(start, point, Size(abs(dot(point, self.axis) - dot(start, self.axis))))

    def overall(self, low: Vector, high: Vector, prefix: str = "") -> Iterator[Length]:
        """Yield the overall size, which is in brackets if both its ends are placed already."""
        ends, placed = {self._level(low), self._level(high)}, self._placed()
        size = Size(dot(high, self.axis) - dot(low, self.axis), prefix, decimals=1)
        yield from self.given(
            low, high, size._replace(style="auxiliary", decimals=None) if ends <= placed else size
        )

    def _level(self, point: Vector) -> float:
        return round(dot(point, self.axis), 3)

    def _placed(self) -> set[float]:
        """A length that the origin halves places both its ends, as the sheet's notes say."""
        placed = {0.0} | {level for pair in self._pairs if sum(pair) == 0 for level in pair}
        for _ in self._pairs:
            placed |= {level for pair in self._pairs if placed & set(pair) for level in pair}
        return placed


def shared_among(
    views: Sequence[ProjectedView], part: PrismaticPart, busy: Sequence[ProjectedView]
) -> dict[ProjectedView, list[Shown]]:
    """Give each length to the view whose outlines come nearest to its ends, or else to the least crowded.

    A view counts as more crowded for each time that it stands in `busy`.
    """
    shared: dict[ProjectedView, list[Shown]] = {view: [] for view in views}
    for length in lengths_of(part, views):
        offers = [
            (*_shown_in(view, way, length, part), view)
            for view in views
            if (way := view.direction(length.axis))
        ]
        _, shown, view = min(
            offers,
            key=lambda offer: offer[0] + _LOAD_COST * (len(shared[offer[2]]) + 4 * busy.count(offer[2])),
        )
        shared[view].append(shown)
    return shared


def _shown_in(view: ProjectedView, way: complex, length: Length, part: PrismaticPart) -> tuple[float, Shown]:
    cost, runs = 0.0, []
    for end in (length.start, length.end):
        point = view.sight.point(end)
        found = [
            (distance_to(run, point) + max(0.0, _TOUCH_COST - abs(run[1] - run[0]) / 3), run)
            for run in view.runs_at(point, way)
        ]
        found += [
            (distance_to(run, point), run)
            for run in axes_in(view, part)
            if abs(along(run[0] - point, way)) + abs(along(run[1] - point, way)) < 1e-3
        ]
        extra, run = min(found, key=itemgetter(0), default=(_UNSEEN_COST, (point, point)))
        is_hidden = not view.cuts_through(end) and not _is_open_toward(part, end, view.sight.toward)
        cost += extra + _SECTION_BONUS * (is_hidden - view.cuts_through(end) / 5)
        runs.append(run)
    sense = math.copysign(2, dot(length.end, length.axis) - dot(length.start, length.axis))
    walls = moved(length.start, length.axis, -sense), moved(length.end, length.axis, sense)
    is_hollow = all(in_metal(part.finished, [moved(wall, view.sight.toward, -1) for wall in walls]))
    return cost, Shown(length.size, UP if abs(way.imag) > 0.5 else RIGHT, (runs[0], runs[1]), is_hollow)


def _is_open_toward(part: PrismaticPart, point: Vector, toward: Vector) -> bool:
    """Return whether no metal lies between a point and the reader, as far as samples 3 mm apart can tell."""
    reach = max(dot(corner, toward) for corner in part.finished.bounds) - dot(point, toward)
    return not any(in_metal(part.finished, [moved(point, toward, step) for step in range(2, int(reach), 3)]))


def axes_in(view: ProjectedView, part: PrismaticPart) -> list[Run]:
    """Return the centre lines of the bores, and those through the origin, right across the view."""
    box, centres = view.box, [0j, *(view.sight.point(bore.mouth) for bore in part.bores)]
    ways = [None, *(view.direction(bore.direction) for bore in part.bores)]
    xs = {round(at.real, 6) for at, way in zip(centres, ways, strict=True) if not (way and way.real)}
    ys = {round(at.imag, 6) for at, way in zip(centres, ways, strict=True) if not (way and way.imag)}
    upright = [
        (complex(x, box.bottom), complex(x, box.top)) for x in sorted(xs) if box.left + 1 < x < box.right - 1
    ]
    return upright + [
        (complex(box.left, y), complex(box.right, y)) for y in sorted(ys) if box.bottom + 1 < y < box.top - 1
    ]
