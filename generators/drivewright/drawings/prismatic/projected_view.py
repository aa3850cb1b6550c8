"""One view of a prismatic part, and where in it the part's faces, bores and holes show."""

import cmath
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any

import numpy as np
import shapely

from drivewright.drawings.primitives.geometry import Box, Point, Polygon, along, closed, joined
from drivewright.drawings.primitives.marks import Hatch, Layer, Shape, Stroke
from drivewright.drawings.primitives.regions import chained, loops_of, merged, polylines, region, within
from drivewright.drawings.turned.contours import hatch_pitch
from drivewright.parts.bodies import Vector
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import Arc, Project, Projection, Sight, in_own_frame

_NEAR_MM = 0.06
"""A little more than the tolerance to which curved outlines are projected."""
_LEAST_BLEND_MM = 0.8
"""A fillet's edge is left out where it would be nearer than this to an outline, on paper."""

Run = tuple[Point, Point]
"""A straight piece of an outline. Where a curve only touches a level, both ends are that point."""


@dataclass(frozen=True, eq=False)
class ProjectedView:
    """Its points are in the part's millimetres, with the part's origin at 0. A section has a `letter`."""

    sight: Sight
    seen: Projection
    letter: str | None = None

    @cached_property
    def box(self) -> Box:
        return Box.around(point for edge in self.seen.edges for point in edge)

    @cached_property
    def metal(self) -> Any:
        """The area that a section cuts."""
        return region(self.seen.cut) if self.seen.cut else shapely.Polygon()

    @cached_property
    def _points(self) -> tuple[Any, Any]:
        """Every point of the outlines, and the index of the edge that each is on."""
        edges = self.seen.edges
        owners = np.repeat(np.arange(len(edges)), [len(edge) for edge in edges])
        return np.array([point for edge in edges for point in edge]), owners

    def direction(self, vector: Vector) -> complex | None:
        """Return how a direction lies on paper, or None if it points at the reader."""
        way = self.sight.point(vector)
        return way if abs(way) > 0.5 else None

    def cuts_through(self, point: Vector) -> bool:
        return (
            self.sight.cut_mm is not None and abs(self.sight.depth_mm(point) - self.sight.cut_mm) < _NEAR_MM
        )

    def runs_at(self, point: Point, way: complex) -> list[Run]:
        """Return the outlines that lie as far along `way` as `point` does, the nearest to it first."""
        level, runs = along(point, way), []
        points, owners = self._points
        is_near = np.abs(points.real * way.real + points.imag * way.imag - level) < _NEAR_MM
        for edge in (self.seen.edges[i] for i in np.unique(owners[is_near])):
            for is_level, found in groupby(edge, lambda p: abs(along(p, way) - level) < _NEAR_MM):
                if is_level:
                    across = sorted(along(p, way * 1j) for p in found)
                    runs.append((across[0], across[-1]))
        ends = [
            (way * complex(level, low), way * complex(level, high)) for low, high in joined(runs, _NEAR_MM)
        ]
        return sorted(ends, key=lambda run: distance_to(run, point))

    def arcs_about(self, centre: Point) -> list[Arc]:
        return [each for each in self.seen.arcs if abs(each.centre - centre) < _NEAR_MM]


def seen_of(part: PrismaticPart, sight: Sight, project: Project) -> Projection:
    """Project a part in its own frame. A rib that lies in the plane of a section is not cut (ISO 128)."""
    (seen,) = project((in_own_frame(part),), sight)
    ribs = [
        [*map(sight.point, rib)]
        for rib in (part.ribs if seen.cut else ())
        if all(abs(sight.depth_mm(corner) - (sight.cut_mm or 0)) < _NEAR_MM for corner in rib)
    ]
    if not ribs:
        return seen
    roots = [run for rib in ribs for run in within(closed(rib), region(seen.cut))]
    return seen._replace(edges=[*seen.edges, *roots], cut=loops_of(region(seen.cut) - merged(ribs)))


def share_of_circle(arcs: Iterable[Arc]) -> float:
    """Return how much of a whole turn the arcs about one centre cover between them."""
    middles = ((a + b) / 2 - each.centre for each in arcs for a, b in pairwise(each.points))
    return len({round(math.degrees(cmath.phase(middle)) / 15) % 24 for middle in middles}) / 24


def distance_to(run: Run, point: Point) -> float:
    return abs(nearest_on(run, point) - point)


def nearest_on(run: Run, point: Point) -> Point:
    start, end = run
    if start == end:
        return start
    return start + (end - start) * min(1.0, max(0.0, ((point - start) / (end - start)).real))


def line_work(seen: Projection, scale: float, angle_deg: float = 45) -> list[Shape]:
    """Return a projection's outlines, its hatching and, as thin lines, the edges of its fillets."""
    shapes: list[Shape] = [Stroke(run, Layer.OUTLINE) for run in chained(seen.edges)]
    if seen.cut:
        metal = region(seen.cut)
        shapes.append(Hatch(seen.cut, angle_deg, hatch_pitch(2 * metal.area / metal.length * scale)))
    if seen.blends:
        probes = shapely.line_interpolate_point(
            polylines(seen.blends)[:, None], (0.2, 0.5, 0.8), normalized=True
        )
        near, _ = shapely.STRtree(polylines(seen.edges)).query(
            probes.ravel(), "dwithin", _LEAST_BLEND_MM / scale
        )
        crowded = Counter(probe // 3 for probe in set(near.tolist()))
        clear = [blend for i, blend in enumerate(seen.blends) if crowded[i] < 3]
        shapes += [Stroke(run, Layer.THIN) for run in chained(clear)]
    return shapes


def silhouette(seen: Projection) -> list[Polygon]:
    """Return the outer edge of all that is seen. A window that can be seen through counts as metal."""
    lines = shapely.union_all(shapely.buffer(polylines(seen.edges), 2 * _NEAR_MM, quad_segs=1))
    filled = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(lines))))
    return [*loops_of(filled.buffer(-3 * _NEAR_MM, join_style="mitre").simplify(_NEAR_MM / 2))]
