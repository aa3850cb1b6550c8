"""Views and sections of solids.

The edges are the solid's own, so lines and circles are exact. What is hidden, the outlines of curved faces
and the cut faces come from its mesh, and are true to that mesh's tolerance.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from drivewright.parts.part import Placement
from drivewright.parts.views import Arc, Projection, Sight, cross
from drivewright.solids.kernel import kernel_work, loading_kernel
from drivewright.solids.machine import Solids
from drivewright.teeth.splines import Array

with loading_kernel():
    from drivewright.solids.drawn_edges import CHORD_MM, DrawnEdge, drawn_edges
    from drivewright.solids.hidden_lines import Facets, Screen, contours, cut_face, facets_of, visible_runs

_SHORTEST_MM, _ARC_STEP_MM = 0.15, 2.0


class Projector:
    """Projects the placed parts of one machine. It is what `parts.views` calls a `Project`."""

    def __init__(self, solids: Solids) -> None:
        self._solids = solids
        self._shapes: dict[str, tuple[Facets, list[DrawnEdge]]] = {}

    def __call__(self, placements: Sequence[Placement], sight: Sight) -> list[Projection]:
        meshes, edges = zip(*(self._before_reader(each, sight) for each in placements), strict=True)
        faces = [cut_face(mesh, sight.cut_mm) for mesh in meshes]
        screen = Screen(meshes, sight.cut_mm, shapely.union_all(faces))
        return [_seen(*each, screen) for each in zip(meshes, edges, faces, strict=True)]

    def _before_reader(self, placement: Placement, sight: Sight) -> tuple[Facets, list[DrawnEdge]]:
        """Return a part's mesh and edges in the reader's coordinates."""
        name, x, z = placement.part.name, placement.x_direction, placement.z_direction
        if name not in self._shapes:
            solid = self._solids.solid(name)
            with kernel_work(name):
                self._shapes[name] = facets_of(self._solids.mesh(name)), list(drawn_edges(solid))
        reader = np.array([sight.right, sight.up, sight.toward]).T
        turn, shift = np.array([x, cross(z, x), z]) @ reader, np.array(placement.origin) @ reader
        facets, own = self._shapes[name]
        edges = [
            DrawnEdge(points @ turn + shift, is_blend, None if centre is None else centre @ turn + shift)
            for points, is_blend, centre in own
        ]
        return facets._replace(vertices=facets.vertices @ turn + shift, normals=facets.normals @ turn), edges


def _seen(mesh: Facets, edges: Sequence[DrawnEdge], face: Any, screen: Screen) -> Projection:
    sharp, blends, turning, arcs = list[list[complex]](), list[list[complex]](), [], []
    for index, run in visible_runs([*(edge.points for edge in edges), *contours(mesh)], screen):
        if index >= len(edges):
            turning.append(run)
        elif np.ptp(run, axis=0).max() > _SHORTEST_MM:
            points, is_blend, centre = edges[index]
            if centre is not None and np.ptp(points[:, 2]) < 1e-6:
                line = _as_complex(run)
                if not is_blend:
                    arcs.append(Arc(complex(*centre[:2]), float(np.linalg.norm(points[0] - centre)), line))
            else:
                line = _simplified(shapely.linestrings(run)) if len(run) > 2 else _as_complex(run)
            (blends if is_blend else sharp).append(line)
    joined = shapely.line_merge(shapely.set_precision(_lines(turning), 1e-3))
    outlines = shapely.get_parts(joined)
    sharp += map(_simplified, outlines[shapely.length(outlines) > _SHORTEST_MM])
    cut = [_as_complex(shapely.get_coordinates(ring)) for ring in shapely.get_rings(shapely.get_parts(face))]
    arcs += _arcs_round(face, edges)
    return Projection(_distinct([*sharp, *cut]), arcs, _distinct(blends), [loop[:-1] for loop in cut])


def _arcs_round(face: Any, edges: Sequence[DrawnEdge]) -> Iterator[Arc]:
    """Yield the stretches of a cut face's outline that follow one of the solid's circles, seen face on."""
    circles = {
        (round(centre[0], 4), round(centre[1], 4), round(float(np.linalg.norm(points[0] - centre)), 4))
        for points, _, centre in (() if face.is_empty else edges)
        if centre is not None and np.ptp(points[:, 2]) < 1e-6
    }
    for ring in shapely.get_rings(shapely.get_parts(face)):
        points = shapely.get_coordinates(ring.segmentize(_ARC_STEP_MM))
        for x, y, radius in sorted(circles):
            is_on = np.abs(np.hypot(*(points - (x, y)).T) - radius) < 2 * CHORD_MM
            for start, end in np.flatnonzero(np.diff(is_on, prepend=False, append=False)).reshape(-1, 2):
                if (end - start - 1) * _ARC_STEP_MM > max(radius, 10):
                    yield Arc(complex(x, y), float(radius), _as_complex(points[start:end]))


def _lines(runs: Sequence[Array]) -> Any:
    if not runs:
        return shapely.MultiLineString()
    numbers = np.repeat(np.arange(len(runs)), list(map(len, runs)))
    return shapely.multilinestrings(shapely.linestrings(np.concatenate(runs), indices=numbers))


def _distinct(lines: Sequence[list[complex]]) -> list[list[complex]]:
    """Keep one of each set of lines that lie on one another."""
    return list(
        {frozenset((round(p.real, 2), round(p.imag, 2)) for p in line): line for line in lines}.values()
    )


def _simplified(line: Any) -> list[complex]:
    return _as_complex(shapely.get_coordinates(shapely.simplify(line, CHORD_MM / 3, preserve_topology=False)))


def _as_complex(points: Array) -> list[complex]:
    return [complex(x, y) for x, y in points.tolist()]
