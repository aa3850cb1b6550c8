"""Clipping lines and areas against other areas, with shapely."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any

import shapely
from shapely import MultiLineString
from shapely.geometry.base import BaseGeometry

from drivewright.drawings.primitives.geometry import Box, Point, Polygon, heading
from drivewright.drawings.primitives.marks import Hatch, Layer, Shape, Stroke

_EDGE_MM = 2e-6
"""A line this near to an area's edge lies on that edge, and so outside the area."""


def region(loops: Iterable[Polygon]) -> BaseGeometry:
    """Return the area that the loops enclose, by the even-odd rule."""
    return reduce(shapely.symmetric_difference, map(_area, loops))


def merged(polygons: Iterable[Polygon]) -> BaseGeometry:
    """Return the area that any of the polygons covers."""
    return shapely.union_all([*map(_area, polygons)])


def loops_of(area: BaseGeometry) -> list[list[Point]]:
    """Return the outlines of an area and of its holes, none with its first point repeated."""
    return [_points(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(area))]


def clipped(loops: Iterable[Polygon], window: Polygon) -> list[list[Point]]:
    """Return the loops round as much of an area as lies within a window."""
    return loops_of(region(loops) & region([window]))


def covered(points: Sequence[Point], covers: Iterable[Polygon]) -> list[list[Point]]:
    """Return the runs of a polyline that lie inside any of the polygons."""
    return within(points, interior(covers))


def within(points: Sequence[Point], area: BaseGeometry) -> list[list[Point]]:
    """As `covered`, for an area that `interior` has made ready."""
    return _runs(shapely.linestrings(_pairs(points)) & area)


def hidden_by(shapes: Iterable[Shape], covers: Iterable[Polygon]) -> list[Shape]:
    """Return the shapes without the parts of their lines that the polygons hide. Centre lines stay whole."""
    return outside_of(shapes, [interior(covers)])


def outside_of(shapes: Iterable[Shape], areas: Sequence[BaseGeometry]) -> list[Shape]:
    """As `hidden_by`, for areas that `interior` has made ready."""
    shapes = list(shapes)
    strokes = {i: s for i, s in enumerate(shapes) if isinstance(s, Stroke) and s.layer is not Layer.CENTRE}
    if not strokes or not areas:
        return shapes
    indices, lines, left = list(strokes), polylines([stroke.points for stroke in strokes.values()]), {}
    for area, line in shapely.STRtree(lines).query(areas, "intersects").T:
        left[indices[line]] = lines[line] = lines[line] - areas[area]
    return [
        piece
        for i, shape in enumerate(shapes)
        for piece in ([Stroke(run, strokes[i].layer) for run in _runs(left[i])] if i in left else [shape])
    ]


def polylines(runs: Sequence[Sequence[Point]]) -> Any:
    """Return an array of shapely's lines."""
    indices = [i for i, run in enumerate(runs) for _ in run]
    return shapely.linestrings(_pairs(point for run in runs for point in run), indices=indices)


def chained(runs: Sequence[Sequence[Point]]) -> list[list[Point]]:
    """Join polylines that meet end to end, which makes the files smaller and quicker to write."""
    snapped = [[_snapped(run[0]), *run[1:-1], _snapped(run[-1])] for run in runs]
    return _runs(shapely.line_merge(shapely.multilinestrings(polylines(snapped)))) if runs else []


def _snapped(point: Point) -> Point:
    return complex(round(point.real, 6), round(point.imag, 6))


def hatch_lines(hatch: Hatch) -> list[list[Point]]:
    """Return the parallel lines that fill a hatched area."""
    turn = heading(hatch.angle_deg)
    left, bottom, right, top = Box.around(point / turn for loop in hatch.loops for point in loop).grown(1)
    levels = (i * hatch.pitch for i in range(math.ceil(bottom / hatch.pitch), math.ceil(top / hatch.pitch)))
    lines = MultiLineString([_pairs(complex(x, y) * turn for x in (left, right)) for y in levels])
    return [run for run in _runs(lines & region(hatch.loops)) if abs(run[-1] - run[0]) > 0.05]


def interior(covers: Iterable[Polygon]) -> BaseGeometry:
    """Return the area that any of the polygons covers, without its edge."""
    return merged(covers).buffer(-_EDGE_MM, join_style="mitre")


def _area(loop: Polygon) -> BaseGeometry:
    area = shapely.polygons(_pairs(loop))
    return area if area.is_valid else shapely.make_valid(area, method="structure", keep_collapsed=False)


def _runs(lines: BaseGeometry) -> list[list[Point]]:
    parts = shapely.get_parts(lines)
    return [*map(_points, parts[shapely.length(parts) > 10 * _EDGE_MM])]


def _pairs(points: Iterable[Point]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def _points(line: BaseGeometry) -> list[Point]:
    return [complex(x, y) for x, y in shapely.get_coordinates(line).tolist()]
