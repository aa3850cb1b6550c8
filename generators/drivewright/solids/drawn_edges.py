"""The edges of a solid that a drawing shows, as points along them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_C0, GeomAbs_Circle, GeomAbs_Line
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Edge
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape

from drivewright.teeth.splines import Array

CHORD_MM, _CHORD_RAD = 0.03, math.radians(7.5)
"""How far a curve's chords may stray from it, and how far a circle's may turn."""
_TANGENT_RAD = 0.01


class DrawnEdge(NamedTuple):
    """A blend is where a fillet runs into a face. A circle has its `centre`."""

    points: Array
    is_blend: bool
    centre: Array | None


def drawn_edges(solid: cq.Solid) -> Iterator[DrawnEdge]:
    """Yield every edge but the seams, and the joins within one smooth surface."""
    shape = solid.copy().wrapped  # the kernel marks smooth edges in place
    BRepLib.EncodeRegularity_s(shape, _TANGENT_RAD)
    faces_at = TopTools_IndexedDataMapOfShapeListOfShape()
    TopExp.MapShapesAndUniqueAncestors_s(shape, TopAbs_EDGE, TopAbs_FACE, faces_at)
    for index in range(1, faces_at.Extent() + 1):
        edge, faces = TopoDS.Edge(faces_at.FindKey(index)), faces_at.FindFromIndex(index)
        if faces.Extent() < 2 or BRep_Tool.Degenerated_s(edge):
            continue
        one, other = TopoDS.Face(faces.First()), TopoDS.Face(faces.Last())
        is_blend = BRep_Tool.Continuity_s(edge, one, other) != GeomAbs_C0
        if not is_blend or len({BRepAdaptor_Surface(face, False).GetType() for face in (one, other)}) > 1:
            yield _sampled(edge, is_blend)


def _sampled(edge: TopoDS_Edge, is_blend: bool) -> DrawnEdge:
    curve = BRepAdaptor_Curve(edge)
    kind = curve.GetType()
    first, last = curve.FirstParameter(), curve.LastParameter()
    if kind == GeomAbs_Circle:
        frame = curve.Circle().Position()
        centre, u, v = (
            np.array(each.Coord()) for each in (frame.Location(), frame.XDirection(), frame.YDirection())
        )
        # The points fall on the part's axes, so that a circle keeps its whole size when it is seen edge on.
        axis = np.argmax(u**2 + v**2)
        start, step = (
            math.atan2(v[axis], u[axis]),
            _CHORD_RAD / math.ceil(math.sqrt(curve.Circle().Radius()) / 4),
        )
        between = (
            np.arange(math.ceil((first - start) / step + 0.01), (last - start) / step - 0.01) * step + start
        )
        angles = np.array([first, *between, last])[:, None]
        return DrawnEdge(
            centre + curve.Circle().Radius() * (np.cos(angles) * u + np.sin(angles) * v), is_blend, centre
        )
    chords = None if kind == GeomAbs_Line else GCPnts_QuasiUniformDeflection(curve, CHORD_MM)
    if chords is None or not chords.IsDone():
        return DrawnEdge(
            np.array([curve.Value(t).Coord() for t in np.linspace(first, last, 2 if chords is None else 9)]),
            is_blend,
            None,
        )
    return DrawnEdge(
        np.array([chords.Value(i).Coord() for i in range(1, chords.NbPoints() + 1)]), is_blend, None
    )
