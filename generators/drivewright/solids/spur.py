"""Straight or helical teeth, put on their turned blank without a boolean.

One flank is made; the other is the same flank turned over about Y, and every tooth is a moved copy of the
first. The teeth take the place of the blank's rim, and their borders become the outlines of its side faces.
"""

import math
from collections.abc import Iterator

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt
from OCP.TopAbs import TopAbs_VERTEX
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Shape

from drivewright.errors import BuildError
from drivewright.parts.features import SpurTeeth
from drivewright.parts.outline import polygon
from drivewright.parts.part import TurnedPart
from drivewright.solids import patches
from drivewright.solids.patches import Edge
from drivewright.solids.repeats import members
from drivewright.solids.spur_flank import ENDS, SAME_MM, Rim, tooth_flank
from drivewright.solids.tooth_surfaces import Cone
from drivewright.teeth.spur_gear import SpurGeometry
from drivewright.teeth.spur_profile import spur_flank, tip_thickness_mm


def with_spur_teeth(blank: cq.Solid, part: TurnedPart) -> cq.Solid:
    """Put the teeth on `blank`, which is the part's revolved profile with its other features."""
    feature = part.features_of(SpurTeeth)[0]
    geometry, centre = feature.geometry, feature.centre_z_mm
    teeth = _Teeth(geometry, _rim_of(part, geometry, centre), centre)
    faces = list(teeth.faces())
    for face in blank.Faces():
        corners = [patches.position(TopoDS.Vertex(each)) for each in members(face.wrapped, TopAbs_VERTEX)]
        in_rim = [_in_rim(geometry, z - centre, math.hypot(x, y)) for x, y, z in corners]
        if not any(in_rim):
            faces.append(face.wrapped)
        elif not all(in_rim):
            faces.append(_side_face(face, teeth, corners[0][2], high=bool(corners[0][2] > centre)))
    return patches.solid(faces)


def _in_rim(geometry: SpurGeometry, z_mm: float, r_mm: float) -> bool:
    return abs(z_mm) < geometry.face_width_mm / 2 + SAME_MM and r_mm > geometry.root_diameter_mm / 2 - SAME_MM


def _rim_of(part: TurnedPart, geometry: SpurGeometry, centre_mm: float) -> Rim:
    """The rim of the profile, which above the root circle may hold only the tip and two like chamfers."""
    corners = [(z - centre_mm, r) for z, r in polygon(part.profile) if _in_rim(geometry, z - centre_mm, r)]
    side_z, tip_radius = geometry.face_width_mm / 2, geometry.tip_diameter_mm / 2
    side_radius = min((r for _, r in corners), default=0)
    tip_z = max((z for z, r in corners if r > tip_radius - SAME_MM), default=0)
    wanted = [(end * z, r) for end in ENDS for z, r in ((side_z, side_radius), (tip_z, tip_radius))]
    same = np.array([[math.dist(corner, point) < SAME_MM for corner in corners] for point in wanted], bool)
    if not (same.any(axis=0).all() and same.any(axis=1).all()):
        raise BuildError("the rim does not have the teeth's width and tip diameter")
    if side_radius <= spur_flank(geometry).form_diameter_mm / 2:
        raise BuildError("the rim's chamfer reaches below the involute")
    if tip_thickness_mm(geometry) <= 0:
        raise BuildError("the teeth come to a point below the tip diameter")
    return Rim(side_radius, side_z, tip_radius, tip_z)


class _Teeth:
    """`near` is the first tooth's flank on the +X side; `far`, on the −X side, is anticlockwise from it."""

    def __init__(self, geometry: SpurGeometry, rim: Rim, centre_mm: float) -> None:
        self.place = cq.Location((0, 0, centre_mm)).wrapped if centre_mm else TopLoc_Location()
        self.geometry, self.step = geometry, _turn((0, 0, 1), 360 / geometry.teeth)
        over = _turn((0, 1, 0), 180)
        self.near, flank_faces = tooth_flank(geometry, rim)
        self.far = self.near.turned_over(over)
        behind, ahead = self.near.tops, self.far.tops
        corners = [
            (behind[0].start, ahead[0].end),
            *((b.end, a.start) for b, a in zip(behind, ahead, strict=True)),
        ]
        self.arcs = [patches.arc_edge(*pair) for pair in corners]
        lands = [
            patches.revolved_face(surface, [behind[i], self.arcs[i], ahead[i], self.arcs[i + 1]])
            for i, surface in enumerate(rim.surfaces())
        ]
        self.tooth = [*flank_faces, *lands, *(face.Moved(over) for face in flank_faces)]
        # A whole turn of steps is not the same place to the kernel, so the last root is made on its own.
        self.roots = [self._root(1)] * (geometry.teeth - 1) + [self._root(1 - geometry.teeth)]

    def faces(self) -> Iterator[TopoDS_Shape]:
        for i, (root, _) in enumerate(self.roots):
            yield from (face.Moved(self._turned(i)) for face in [*self.tooth, root])

    def border(self, high: bool) -> Iterator[Edge]:
        """The toothed outline of a side face, anticlockwise."""
        tooth = [*self.near.sides[high], self.arcs[-high], *reversed(self.far.sides[high])]
        for i, (_, arcs) in enumerate(self.roots):
            yield from (edge.moved(self._turned(i)) for edge in [*tooth, arcs[high]])

    def _turned(self, steps: int) -> TopLoc_Location:
        return self.place.Multiplied(self.step.Powered(steps))

    def _root(self, steps: int) -> tuple[TopoDS_Shape, list[Edge]]:
        """The land between the first tooth and the one so many steps on, and its low and high arcs."""
        behind, ahead = self.far.root, self.near.root.moved(self.step.Powered(steps))
        arcs = [patches.arc_edge(behind.end, ahead.start), patches.arc_edge(behind.start, ahead.end)]
        floor = Cone(0, self.geometry.root_diameter_mm / 2)
        return patches.revolved_face(floor, [behind, arcs[0], ahead, arcs[1]]), arcs


def _turn(axis: tuple[int, int, int], angle_deg: float) -> TopLoc_Location:
    return cq.Location((0, 0, 0), axis, angle_deg).wrapped


def _side_face(turned: cq.Face, teeth: _Teeth, z_mm: float, *, high: bool) -> TopoDS_Shape:
    """The blank's side face, with the teeth in place of its outer circle."""
    border = patches.wire(list(teeth.border(high)))
    plane = gp_Pln(gp_Pnt(0, 0, z_mm), gp_Dir(0, 0, ENDS[high]))
    maker = BRepBuilderAPI_MakeFace(plane, border if high else TopoDS.Wire(border.Reversed()), False)
    for wire in turned.innerWires():
        maker.Add(wire.wrapped)
    return maker.Face()
