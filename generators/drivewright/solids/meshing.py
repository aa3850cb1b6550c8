"""Watertight triangle meshes. A face that repeats is meshed once, and its copies are moved as arrays.

CadQuery's own STL export left two of five parts open when it was tried. A build checks its meshes here, and
not with trimesh, whose import and check would add a fifth to the time of a worm pair's STEP and STL files.
"""

from bisect import bisect
from collections.abc import Callable
from functools import partial
from itertools import chain, compress, groupby, pairwise
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.Poly import Poly_Triangle
from OCP.TopAbs import TopAbs_EDGE, TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face
from OCP.TopTools import TopTools_IndexedMapOfShape

from drivewright.errors import BuildError
from drivewright.solids.repeats import Repeated, members, repeated_faces
from drivewright.solids.ring_meshing import (
    ANGLE_RAD,
    Indices,
    circle_points,
    circles_of,
    is_whole_circle,
    ring_mesh,
)
from drivewright.solids.toothed_sides import chords, is_toothed_side, side_mesh
from drivewright.teeth.splines import Array

STL_TOLERANCE_MM = 0.05
_MARGIN = 0.95  # the kernel tests only a few points of each triangle
_WELD_MM = 1e-5
_PARAMETER_PLACES = 8
_SURE = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Watson
_QUICK = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella

_Stops = Callable[[TopoDS_Edge], list[float]]
"""Gives the parameters at which an unmoved edge is divided, if it is."""


class Mesh(NamedTuple):
    """Points in mm, and triangles that run anticlockwise as seen from outside."""

    vertices: Array
    triangles: Indices


def mesh_of(solid: cq.Solid, tolerance_mm: float) -> Mesh:
    """Mesh a solid to within the tolerance, by the quickest way that closes. The solid is left as it was."""
    faces = repeated_faces(solid)
    for by_rings, quickly in ((True, True), (True, False), (False, False)):
        sides, rings, others = list[Repeated](), list[Repeated](), list[Repeated]()
        for repeated in faces:
            is_side = quickly and is_toothed_side(repeated.face)
            (sides if is_side else rings if by_rings and circles_of(repeated.face) else others).append(
                repeated
            )
        suits = np.array([_suits_quick_method(repeated.face) for repeated in others], dtype=bool)
        copied = np.array([len(repeated.places) > 1 for repeated in others], dtype=bool)
        quick, unsure = suits & quickly, suits | copied | (not by_rings or bool(sides))
        BRepTools.Clean_s(solid.wrapped)
        _triangulate(list(compress(others, quick)), tolerance_mm, _QUICK)
        _triangulate(list(compress(others, ~quick)), tolerance_mm, _SURE)
        patches = [_Patch(repeated.face) for repeated in others]
        stops_on = _match_borders(list(compress(patches, unsure)), list(compress(patches, ~unsure)))
        meshes = [patch.mesh() for patch in patches] + _ring_meshes(rings, patches, tolerance_mm)
        found = (side_mesh(side.face, partial(_points_on, stops_on, tolerance_mm)) for side in sides)
        meshes += [Mesh(*mesh) for mesh in found if mesh]
        BRepTools.Clean_s(solid.wrapped)
        if len(meshes) == len(faces) and (mesh := _joined(others + rings + sides, meshes)) is not None:
            return mesh
    raise BuildError("its mesh is not watertight")


def _suits_quick_method(face: TopoDS_Face) -> bool:
    """Whether the kernel's second mesher is the faster, as it is on splines."""
    return isinstance(BRep_Tool.Surface_s(face), Geom_BSplineSurface)


def _triangulate(faces: list[Repeated], tolerance_mm: float, method: IMeshTools_MeshAlgoType) -> None:
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle, settings.MeshAlgo = _MARGIN * tolerance_mm, ANGLE_RAD, method
    settings.EnableControlSurfaceDeflectionAllSurfaces = True  # or cones and toroids miss the tolerance
    if faces:
        BRepMesh_IncrementalMesh(cq.Compound.makeCompound(cq.Face(r.face) for r in faces).wrapped, settings)


class _Patch:
    """One face's triangles, running as its surface's parameters do."""

    def __init__(self, face: TopoDS_Face) -> None:
        found = BRep_Tool.Triangulation_s(face, TopLoc_Location())
        if found is None:
            raise BuildError("one of its faces cannot be meshed")
        self.face, self.found = face, found
        self.nodes = list(map(gp_Pnt.Coord, map(found.Node, range(1, found.NbNodes() + 1))))
        corners = map(Poly_Triangle.Get, map(found.Triangle, range(1, found.NbTriangles() + 1)))
        self.triangles = np.fromiter(chain.from_iterable(corners), np.int64).reshape(-1, 3) - 1
        self.splits: list[list[int]] = []

    def nodes_on(self, edge: TopoDS_Edge) -> dict[float, int]:
        """By the parameters at which the edge is divided."""
        line = BRep_Tool.PolygonOnTriangulation_s(edge, self.found, TopLoc_Location())
        stops = range(1, line.NbNodes() + 1)
        return {round(line.Parameter(i), _PARAMETER_PLACES): line.Node(i) - 1 for i in stops}

    def divide(self, edge: TopoDS_Edge, nodes: dict[float, int], wanted: set[float]) -> None:
        """Move an edge's nodes onto its curve, and add those of `wanted` that it lacks."""
        curve, parameters = BRepAdaptor_Curve(edge), sorted(nodes)
        for parameter in parameters[1:-1]:
            self.nodes[nodes[parameter]] = curve.Value(parameter).Coord()
        lacking = sorted(wanted.difference(nodes))
        for after, run in groupby(lacking, lambda parameter: bisect(parameters, parameter)):
            first = len(self.nodes)
            self.nodes += [curve.Value(parameter).Coord() for parameter in run]
            added = range(first, len(self.nodes))
            self.splits.append([nodes[parameters[after - 1]], *added, nodes[parameters[after]]])

    def mesh(self) -> Mesh:
        """The triangles, with a fan in place of each one that has gained nodes along a side."""
        triangles = self.triangles
        for run in self.splits:
            holds = np.isin(triangles, (run[0], run[-1]))
            row = holds.sum(axis=1).argmax()
            apex, first, _ = np.roll(triangles[row], -holds[row].argmin())
            fan = [(apex, *pair) for pair in pairwise(run if first == run[0] else run[::-1])]
            triangles = np.concatenate([np.delete(triangles, row, axis=0), fan])
        reverse = self.face.Orientation() == TopAbs_REVERSED
        return Mesh(np.array(self.nodes), triangles[:, ::-1] if reverse else triangles)


def _match_borders(unsure: list[_Patch], others: list[_Patch]) -> _Stops:
    """Give each edge the same points in every face that meets it, so that the mesh has no cracks.

    The kernel adds points to suit the face in hand. Only the edges of the `unsure` faces can differ: those
    that were meshed apart from their neighbours, or once for many copies. Return where those are divided.
    """
    distinct, unmoved = TopTools_IndexedMapOfShape(), TopLoc_Location()
    uses: dict[int, list[tuple[_Patch, TopoDS_Edge, dict[float, int]]]] = {}
    for patches, index_of in ((unsure, distinct.Add), (others, distinct.FindIndex)):
        for patch in patches:
            for edge in map(TopoDS.Edge, members(patch.face, TopAbs_EDGE)):
                if index := index_of(edge.Located(unmoved)):
                    uses.setdefault(index, []).append((patch, edge, patch.nodes_on(edge)))
    wanted = {index: {stop for _, _, nodes in copies for stop in nodes} for index, copies in uses.items()}
    for index, copies in uses.items():
        for patch, edge, nodes in copies:
            patch.divide(edge, nodes, wanted[index])
    return lambda edge: sorted(wanted.get(distinct.FindIndex(edge), ()))


def _ring_meshes(rings: list[Repeated], patches: list[_Patch], tolerance_mm: float) -> list[Mesh]:
    """A circle that the kernel has divided for a neighbouring face keeps those points."""
    circles, points = TopTools_IndexedMapOfShape(), {}
    for repeated in rings:
        for circle in circles_of(repeated.face):
            circles.Add(circle)
    for patch in patches:
        for edge in members(patch.face, TopAbs_EDGE):
            if index := circles.FindIndex(edge):
                points[index] = np.array(
                    [patch.nodes[i] for i in patch.nodes_on(TopoDS.Edge(edge)).values()][1:]
                )
    return [
        Mesh(*ring_mesh(r.face, tolerance_mm, lambda circle: points.get(circles.FindIndex(circle))))
        for r in rings
    ]


def _points_on(stops_on: _Stops, tolerance_mm: float, edge: TopoDS_Edge) -> Array:
    """The points of a toothed side's edge, which are those of the face beside it."""
    if stops := stops_on(edge):
        curve = BRepAdaptor_Curve(edge)
        stops[0], stops[-1] = curve.FirstParameter(), curve.LastParameter()
        return np.array([curve.Value(parameter).Coord() for parameter in stops])
    return circle_points(edge, tolerance_mm) if is_whole_circle(edge) else chords(edge, tolerance_mm)


def _joined(faces: list[Repeated], meshes: list[Mesh]) -> Mesh | None:
    """Every copy of every face, welded along the borders; None unless two triangles meet at each side."""
    points, corners, borders, count = [], [], [], 0
    for repeated, (nodes, triangles) in zip(faces, meshes, strict=True):
        starts = count + len(nodes) * np.arange(len(repeated.places))[:, None, None]
        points.append(repeated.placed(nodes).reshape(-1, 3))
        corners.append((triangles + starts).reshape(-1, 3))
        borders.append((_unpaired(_sides(triangles))[:, :1] + starts).ravel())
        count += len(points[-1])
    vertices, loose = np.concatenate(points), np.concatenate(borders)
    target = _welds(vertices, loose)
    triangles = target.take(np.concatenate(corners))
    a, b, c = triangles.T
    triangles = triangles.compress((a != b) & (b != c) & (c != a), axis=0)
    welded, sides = np.bincount(loose, minlength=count) > 0, _sides(triangles)
    if len(_unpaired(sides.compress(welded[sides[:, 0]] & welded[sides[:, 1]], axis=0))):
        return None
    kept = target == np.arange(count)
    return Mesh(vertices[kept], (np.cumsum(kept) - 1).take(triangles))


def _sides(triangles: Indices) -> Indices:
    return triangles.take([0, 1, 1, 2, 2, 0], axis=1).reshape(-1, 2)


def _welds(vertices: Array, loose: Indices) -> Indices:
    """Join the loose vertices that share a cell of either of two grids; return what each becomes."""
    target = np.arange(len(vertices))
    for shift in (0.23, 0.71):
        cells = np.floor(vertices[loose] / _WELD_MM + shift).astype(np.int64)
        order = np.lexsort(cells.T)
        is_first = np.concatenate([[True], np.diff(cells[order], axis=0).any(axis=1)])
        target[loose[order]] = loose[order[is_first]][np.cumsum(is_first) - 1]
        loose = loose[order[is_first]]
    return target[target]


def _unpaired(sides: Indices) -> Indices:
    """Those rows of (from, to) that are not run through exactly once in each direction."""
    sides = sides[sides[:, 0] != sides[:, 1]]
    forth, back = sides @ [1 << 32, 1], sides @ [1, 1 << 32]
    ordered, keys = np.sort(forth), np.stack([forth, back])
    uses = np.searchsorted(ordered, keys, "right") - np.searchsorted(ordered, keys)
    unpaired: Indices = sides.compress((uses != 1).any(axis=0), axis=0)
    return unpaired
