"""Removes the hidden parts of curves, by testing points along them against the triangles of a mesh.

All coordinates are the reader's: x to the right, y up and z toward the reader. OpenCascade's own removal
(`HLRBRep_Algo`) took 2 to 5 CPU seconds for one view of a cast housing's base, and 65 for the whole machine.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from drivewright.solids.meshing import STL_TOLERANCE_MM, Mesh
from drivewright.solids.ring_meshing import Indices
from drivewright.teeth.splines import Array

_STEP_MM, _HALVINGS = 2.0, 7
"""A curve is tested at least this often, and where it goes out of sight is then found by halving."""
_BEHIND_MM = 2 * STL_TOLERANCE_MM
"""A point must lie this far behind a triangle's plane to be hidden, as the mesh strays from the faces."""
_EDGE_ON = 1e-4
_SMOOTH = np.cos(np.radians(40))
_SLICE_MM = 1e-4
"""A mesh is sliced this far behind the cutting plane, in which some of its corners may lie."""


class Facets(NamedTuple):
    """A watertight mesh with its triangles' normals.

    Each row of `joins` is a side within a curved face: its two vertices, and then its two triangles.
    """

    vertices: Array
    triangles: Indices
    normals: Array
    joins: Indices


def facets_of(mesh: Mesh) -> Facets:
    a, b, c = (mesh.vertices[corner] for corner in mesh.triangles.T)
    normals = np.cross(b - a, c - a)
    normals /= np.maximum(np.linalg.norm(normals, axis=1), 1e-30)[:, None]
    sides = _sides(mesh.triangles)
    one, other = np.argsort(sides[:, 0] * len(mesh.vertices) + sides[:, 1]).reshape(-1, 2).T
    is_smooth = np.einsum("ij,ij->i", normals[one // 3], normals[other // 3]) > _SMOOTH
    return Facets(*mesh, normals, np.column_stack([sides[one], one // 3, other // 3])[is_smooth])


class Screen:
    """All that can hide a point: the triangles that face the reader, and the metal that a section cuts."""

    def __init__(self, meshes: Sequence[Facets], cut_mm: float | None, cut_faces: Any) -> None:
        facing = [(mesh, mesh.normals[:, 2] > _EDGE_ON) for mesh in meshes]
        corners = np.concatenate([mesh.vertices[mesh.triangles[faces]] for mesh, faces in facing])
        normals = np.concatenate([mesh.normals[faces] for mesh, faces in facing])
        self._cut_mm = np.inf if cut_mm is None else cut_mm + _SLICE_MM
        a, b, c = corners.transpose(1, 0, 2)
        low, high = np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)
        kept = low[:, 2] < self._cut_mm
        self._corners, self._normals, self._nearest_mm = corners[kept], normals[kept], high[kept, 2]
        self._sides = np.roll(self._corners[:, :, :2], -1, axis=1) - self._corners[:, :, :2]
        self._tree = shapely.STRtree(shapely.box(*low[kept, :2].T, *high[kept, :2].T))
        self._cut_faces = cut_faces.buffer(-_BEHIND_MM)
        shapely.prepare(self._cut_faces)

    def shows(self, points: Array) -> Any:
        """Return, for each point, whether the reader can see it."""
        x, y, z = points.T.copy()
        shown = (z < self._cut_mm) & ~shapely.contains_xy(self._cut_faces, x, y)
        left = np.flatnonzero(shown)
        found, triangle = self._tree.query(shapely.points(points[left, :2]))
        point = left[found]
        is_before = self._nearest_mm.take(triangle) > z.take(point) + _BEHIND_MM
        point, triangle = point[is_before], triangle[is_before]
        for corner in range(3):
            (u, v), (du, dv) = (each[:, corner, :2][triangle].T for each in (self._corners, self._sides))
            within = du * (y.take(point) - v) - dv * (x.take(point) - u) >= -1e-9
            point, triangle = point[within], triangle[within]
        normal = self._normals[triangle]
        behind = np.einsum("ij,ij->i", self._corners[triangle, 0] - points[point], normal)
        shown[point[(behind > _BEHIND_MM) & (z[point] + behind / normal[:, 2] < self._cut_mm)]] = False
        return shown


def visible_runs(curves: Sequence[Array], screen: Screen) -> Iterator[tuple[int, Array]]:
    """Yield each piece of a curve that can be seen, as the curve's index and the piece's x and y."""
    points = np.concatenate(curves)
    lasts = np.cumsum([len(curve) for curve in curves]) - 1

    def at(places: Array) -> Array:
        """A place is the index of a point, and the share of the way from it to the next."""
        index = np.minimum(places.astype(int), len(points) - 2)
        return np.asarray(points[index] + (points[index + 1] - points[index]) * (places - index)[:, None])

    counts = np.ceil(np.hypot(*np.diff(points[:, :2], axis=0).T) / _STEP_MM - 1e-6).astype(int)
    counts[lasts[:-1]] = 0
    chord = np.repeat(np.arange(len(counts)), counts)
    places = chord + (np.arange(len(chord)) - (np.cumsum(counts) - counts)[chord] + 0.5) / counts[chord]
    curve = np.searchsorted(lasts, chord)
    # Each curve is also tested just inside both its ends.
    drawn = np.unique(curve)
    firsts = np.concatenate([[0], lasts[:-1] + 1])
    places = np.sort(np.concatenate([places, firsts[drawn] + 1e-3, lasts[drawn] - 1e-3]))
    curve, shown = np.searchsorted(lasts, places), screen.shows(at(places))
    same = curve[1:] == curve[:-1]
    changes = np.flatnonzero(same & (shown[1:] != shown[:-1]))
    low, high = places[changes], places[changes + 1]
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        as_before = screen.shows(at(middle)) == shown[changes]
        low, high = np.where(as_before, middle, low), np.where(as_before, high, middle)
    starts, ends = firsts[curve].astype(float), lasts[curve].astype(float)
    starts[changes + 1], ends[changes] = high, low
    goes_on = same & shown[1:] & shown[:-1]
    opening, closing = shown & ~np.append(False, goes_on), shown & ~np.append(goes_on, False)
    tips = zip(at(starts[opening]), at(ends[closing]), strict=True)
    for index, start, end, (first, last) in zip(
        curve[opening], starts[opening], ends[closing], tips, strict=True
    ):
        yield int(index), np.vstack([first, points[int(start) + 1 : int(np.ceil(end))], last])[:, :2]


def contours(mesh: Facets) -> list[Array]:
    """Return the edges of the mesh at which a curved face turns away from the reader."""
    faces = mesh.normals[:, 2] > _EDGE_ON
    return list(mesh.vertices[mesh.joins[faces[mesh.joins[:, 2]] != faces[mesh.joins[:, 3]], :2]])


def cut_face(mesh: Facets, cut_mm: float | None) -> Any:
    """Return the area in which the plane z = `cut_mm` passes through a watertight mesh."""
    if cut_mm is None:
        return shapely.Polygon()
    heights = mesh.vertices[:, 2] - (cut_mm - _SLICE_MM)
    if heights.max() < 2 * _SLICE_MM:  # a face in the plane is seen, and not cut
        return shapely.Polygon()
    a, b, c = (heights > 0)[mesh.triangles.T]
    edges = _sides(mesh.triangles[(a != b) | (b != c)])
    start, end = edges[(heights[edges[:, 0]] > 0) != (heights[edges[:, 1]] > 0)].T
    share = (heights[start] / (heights[start] - heights[end]))[:, None]
    crossings = mesh.vertices[start, :2] * (1 - share) + mesh.vertices[end, :2] * share
    sides = shapely.multilinestrings(shapely.linestrings(crossings.reshape(-1, 2, 2)))
    return (
        shapely.build_area(shapely.node(shapely.set_precision(sides, 1e-3))).simplify(0.005)
        if len(start)
        else shapely.Polygon()
    )


def _sides(triangles: Indices) -> Indices:
    """Return each triangle's three sides, with the lower vertex first."""
    starts, ends = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    return np.column_stack([np.minimum(starts, ends), np.maximum(starts, ends)])
