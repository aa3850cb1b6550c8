"""Triangles for a face that goes whole round Z, as a stack of rings.

Most faces of a turned part are such, and the kernel's general mesher is many times slower on them.
"""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepGProp import BRepGProp_Face
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Cone, GeomAbs_Cylinder, GeomAbs_Plane, GeomAbs_Torus
from OCP.gp import gp, gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_EDGE, TopAbs_VERTEX
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face

from drivewright.solids.repeats import members
from drivewright.teeth.splines import Array

Indices = NDArray[np.int64]

ANGLE_RAD = 0.5
"""The most that a mesh may turn from one point of a curve to the next."""
_TURNED = (GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone, GeomAbs_Torus)


def circles_of(face: TopoDS_Face) -> list[TopoDS_Edge]:
    """The whole circles about Z that bound a face; none if it has any other border, or is of free form."""
    if BRepAdaptor_Surface(face).GetType() not in _TURNED:
        return []
    circles = []
    for edge in map(TopoDS.Edge, members(face, TopAbs_EDGE)):
        if BRep_Tool.Degenerated_s(edge) or BRep_Tool.IsClosed_s(edge, face):
            continue
        if not is_whole_circle(edge):
            return []
        circles.append(edge)
    return circles


def is_whole_circle(edge: TopoDS_Edge) -> bool:
    """Whether an edge is a whole circle about Z."""
    curve = BRepAdaptor_Curve(edge)
    if curve.GetType() != GeomAbs_Circle or not curve.IsClosed():
        return False
    axis = curve.Circle().Axis()
    return math.hypot(*axis.Location().Coord()[:2]) <= 1e-7 and bool(axis.IsParallel(gp.OZ_s(), 1e-7))


def circle_points(circle: TopoDS_Edge, tolerance_mm: float) -> Array:
    """The points that a ring has on a whole circle, in the circle's own sense and back to the first."""
    points = _border(circle, tolerance_mm, None)
    sense = round(BRepAdaptor_Curve(circle).Circle().Axis().Direction().Z())
    return np.concatenate([points, points[:1]])[::sense]


def ring_mesh(
    face: TopoDS_Face, tolerance_mm: float, divided: Callable[[TopoDS_Edge], Array | None]
) -> tuple[Array, Indices]:
    """Points, and triangles that face outward. `divided` gives any points that a neighbour fixes."""
    surface = BRepAdaptor_Surface(face)
    rings = [_border(circle, tolerance_mm, divided(circle)) for circle in circles_of(face)]
    if len(rings) == 1:
        rings.append(_centre(face, rings[0]))
    if surface.GetType() == GeomAbs_Torus:
        first, last = surface.FirstVParameter(), surface.LastVParameter()
        count = math.ceil((last - first) / _step(surface.Torus().MinorRadius(), 0.8 * tolerance_mm))
        start, *between, _ = (
            _ring(surface.Value(0, v), tolerance_mm) for v in np.linspace(first, last, count + 1)
        )
        rings.sort(key=lambda ring: abs(_section(ring[0]) - _section(start[0])))
        rings[1:1] = between
    starts = np.cumsum([0, *map(len, rings)])
    points = np.concatenate(rings)
    triangles = np.concatenate(
        [_band(*pair) + start for pair, start in zip(pairwise(rings), starts, strict=False)]
    )
    return points, triangles if _faces_outward(face, surface, rings) else triangles[:, ::-1]


def _step(radius: float, tolerance_mm: float) -> float:
    """The angle of a chord that stands half the tolerance from its arc."""
    return min(ANGLE_RAD, math.sqrt(4 * tolerance_mm / radius))


def _ring(through: gp_Pnt, tolerance_mm: float) -> Array:
    radius = math.hypot(through.X(), through.Y())
    angles = np.linspace(0, math.tau, math.ceil(math.tau / _step(radius, tolerance_mm)), endpoint=False)
    return np.column_stack(
        [radius * np.cos(angles), radius * np.sin(angles), np.full_like(angles, through.Z())]
    )


def _border(circle: TopoDS_Edge, tolerance_mm: float, points: Array | None) -> Array:
    if points is None:
        return _ring(BRepAdaptor_Curve(circle).Value(0), tolerance_mm)
    return points.take(np.argsort(_angles(points)), axis=0)


def _centre(face: TopoDS_Face, ring: Array) -> Array:
    """A cone's apex, or a disc's middle."""
    corners = (BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)) for vertex in members(face, TopAbs_VERTEX))
    return np.array([[0, 0, max((corner.Z() for corner in corners), key=lambda z: abs(z - ring[0, 2]))]])


def _angles(ring: Array) -> Array:
    return (np.arctan2(ring[:, 1], ring[:, 0]) + 1e-9) % math.tau


def _section(point: Array) -> complex:
    """The point in the axial section, as z + i r."""
    return complex(point[2], math.hypot(point[0], point[1]))


def _band(first: Array, second: Array) -> Indices:
    """The triangles between two rings. Each takes the next chord of whichever ring lags behind."""
    middles = [
        (angles + np.append(angles[1:], angles[0] + math.tau)) / 2 for angles in map(_angles, (first, second))
    ]
    on_first = np.argsort(np.concatenate(middles), kind="stable") < len(first)
    i, j = np.cumsum(on_first), np.cumsum(~on_first)
    here, there = i % len(first), len(first) + j % len(second)
    behind = np.where(on_first, (i - 1) % len(first), len(first) + (j - 1) % len(second))
    triangles = np.column_stack([behind, here, there])
    return triangles.compress(behind != there, axis=0)


def _faces_outward(face: TopoDS_Face, surface: BRepAdaptor_Surface, rings: list[Array]) -> bool:
    """Whether the rings are in the order that turns their triangles away from the metal."""
    point, normal = gp_Pnt(), gp_Vec()
    middle = (surface.FirstVParameter() + surface.LastVParameter()) / 2
    BRepGProp_Face(face).Normal(surface.LastUParameter(), middle, point, normal)
    x, y, _ = point.Coord()
    outward = complex(normal.Z(), (normal.X() * x + normal.Y() * y) / math.hypot(x, y))
    return (outward / (_section(rings[-1][0]) - _section(rings[0][0]))).imag > 0
