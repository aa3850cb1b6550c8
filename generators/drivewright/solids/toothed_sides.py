"""A plane face with many edges, such as a gear's side, checked and meshed as a polygon.

The kernel projects every edge onto the plane again for each test, and that took a third of a gear's time.
Here an edge that repeats is divided once, and its copies are moved as arrays.
"""

from collections.abc import Callable
from itertools import islice

import numpy as np
import shapely
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.Geom import Geom_Plane
from OCP.TopAbs import TopAbs_EDGE, TopAbs_REVERSED, TopAbs_WIRE
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from drivewright.solids.repeats import members, placed_members
from drivewright.solids.ring_meshing import Indices
from drivewright.teeth.splines import Array

Divide = Callable[[TopoDS_Edge], Array]
"""Gives the points of an unmoved edge, from its first parameter to its last."""

_MANY_EDGES = 64
_CHORD_MM = 0.001
_JOINED_MM = 1e-3


def is_toothed_side(face: TopoDS_Face) -> bool:
    is_plane = isinstance(BRep_Tool.Surface_s(face), Geom_Plane)
    return is_plane and next(islice(members(face, TopAbs_EDGE), _MANY_EDGES, None), None) is not None


def chords(edge: TopoDS_Edge, within_mm: float = _CHORD_MM) -> Array:
    """Divide an edge into chords that stay this close to it."""
    found = GCPnts_QuasiUniformDeflection(BRepAdaptor_Curve(edge), within_mm)
    return np.array([found.Value(i + 1).Coord() for i in range(found.NbPoints())])


def is_sound_side(face: TopoDS_Face) -> bool:
    """Tell whether its loops close, cross nothing, and run so that the holes lie within one outline."""
    return _polygon(face, chords) is not None


def side_mesh(face: TopoDS_Face, divide: Divide) -> tuple[Array, Indices] | None:
    """Give points, and triangles that face outward; or None, if the chords make no sound polygon."""
    if (found := _polygon(face, divide)) is None:
        return None
    polygon, points, flat = found
    facets = shapely.orient_polygons(shapely.get_parts(shapely.constrained_delaunay_triangles(polygon)))
    corners = shapely.get_coordinates(facets).reshape(-1, 4, 2)[:, :3] @ (1, 1j)
    keys = flat @ (1, 1j)
    order = np.argsort(keys)
    return points, order[np.searchsorted(keys[order], corners)]


def _polygon(face: TopoDS_Face, divide: Divide) -> tuple[shapely.Polygon, Array, Array] | None:
    """The face as it is seen from outside, and its corners: in space, and on its plane."""
    frame = BRepAdaptor_Surface(face, False).Plane().Position()
    axes = np.array([frame.XDirection().Coord(), frame.YDirection().Coord()]).T
    axes = axes[:, ::-1] if face.Orientation() == TopAbs_REVERSED else axes
    loops = [_loop(wire, divide, axes) for wire in members(face, TopAbs_WIRE)]
    closed = [loop for loop in loops if loop is not None and len(loop) > 2]
    flat = [loop @ axes for loop in closed]
    rings = [shapely.LinearRing(loop) for loop in flat]
    outlines = [ring for ring in rings if ring.is_ccw]
    if len(closed) < len(loops) or len(outlines) != 1:
        return None
    polygon = shapely.Polygon(outlines[0], [ring for ring in rings if not ring.is_ccw])
    return (polygon, np.concatenate(closed), np.concatenate(flat)) if polygon.is_valid else None


def _loop(wire: TopoDS_Shape, divide: Divide, axes: Array) -> Array | None:
    """The points once round a wire; or None, unless each of its edges begins where one other ends."""
    distinct, unmoved, divided, runs = TopTools_IndexedMapOfShape(), TopLoc_Location(), list[Array](), []
    for edge, matrix in placed_members(wire, TopAbs_EDGE):
        original = edge.Located(unmoved)
        if (index := distinct.Add(original)) > len(divided):
            points = divide(TopoDS.Edge(original))
            divided.append(np.column_stack([points, np.ones(len(points))]))
        run = divided[index - 1] @ matrix.T
        runs.append(run[::-1] if edge.Orientation() == TopAbs_REVERSED else run)
    starts, ends = (shapely.points(np.array([run[end] for run in runs]) @ axes) for end in (0, -1))
    before, after = shapely.STRtree(starts).query(ends, "dwithin", _JOINED_MM).tolist()
    if before != list(range(len(runs))):
        return None
    order = [0]
    while len(order) < len(runs):
        order.append(after[order[-1]])
    is_one_loop = len(set(order)) == len(runs) and after[order[-1]] == 0
    return np.concatenate([runs[index][:-1] for index in order]) if is_one_loop else None
