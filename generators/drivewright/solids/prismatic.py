"""Prismatic parts in plain CadQuery: each body is an extrusion or a revolution, fused or cut in its turn."""

import math
from collections.abc import Callable, Iterable
from itertools import groupby, pairwise

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopAbs import TopAbs_EDGE

from drivewright.errors import BuildError
from drivewright.parts.bodies import ACROSS, COVE_BED_MM, Block, Body, Outline, Point, Prism, Round, Symmetric
from drivewright.parts.metal import in_outline
from drivewright.solids.repeats import members

_SEAM_MM = 1e-3
_AXES = (cq.Vector(1, 0, 0), cq.Vector(0, 1, 0), cq.Vector(0, 0, 1))


def block_solid(block: Block) -> cq.Solid:
    return _with_whole_planes(_combined(block.bodies, body_solid))


def body_solid(body: Body) -> cq.Solid:
    if isinstance(body, Symmetric):
        return _symmetric(body)
    return _prism(body) if isinstance(body, Prism) else _round(body)


def _combined(bodies: Iterable[Body], solid_of: Callable[[Body], cq.Shape]) -> cq.Solid:
    """Bodies that follow one another and do the same go into one boolean."""
    shape: cq.Shape | None = None
    for cuts, run in groupby(bodies, key=lambda body: body.cuts):
        solids = [solid_of(body) for body in run]
        if shape is None:
            shape, *solids = solids
        if solids:
            shape = shape.cut(*solids) if cuts else shape.fuse(*solids)
    pieces = shape.Solids() if shape else []
    if len(pieces) != 1:
        raise BuildError(f"its bodies make {len(pieces)} pieces, not one")
    return pieces[0]


def _symmetric(body: Symmetric) -> cq.Solid:
    """Build the part on the positive sides of its planes, and sew its outside to its mirror images."""
    indices = ["xyz".index(axis) for axis in body.axes]
    reach = 2 * max(abs(value) for corner in body.bounds for value in corner)
    x, y, z = (0 if index in indices else -reach for index in range(3))
    kept = cq.Solid.makeBox(reach - x, reach - y, reach - z, (x, y, z))

    def clipped(each: Body) -> cq.Shape:
        crosses = not each.cuts and any(each.bounds[0][index] < 0 for index in indices)
        return body_solid(each).intersect(kept) if crosses else body_solid(each)

    shape: cq.Shape = _combined(
        (each for each in body.block.bodies if all(each.bounds[1][i] > 0 for i in indices)), clipped
    )
    faces = [face for face in shape.Faces() if not any(_lies_across(face, _AXES[index]) for index in indices)]
    skin: cq.Shape = cq.Compound.makeCompound(faces)
    for index in indices:
        skin = cq.Compound.makeCompound([skin, skin.mirror(_AXES[index])])
    sewing = BRepBuilderAPI_Sewing(_SEAM_MM)
    sewing.Add(skin.wrapped)
    sewing.Perform()
    return cq.Solid.makeSolid(cq.Shape.cast(sewing.SewedShape()).Shells()[0])


def _lies_across(face: cq.Face, axis: cq.Vector) -> bool:
    """Whether a face of the positive side lies on the plane through the origin, square to an axis."""
    return face.geomType() == "PLANE" and abs(face.Center().dot(axis)) < _SEAM_MM


def _with_whole_planes(solid: cq.Solid) -> cq.Solid:
    """Join the faces that share a plane.

    `clean` joins curved ones too, and can spoil those of a mirrored cone.
    """
    joining = ShapeUpgrade_UnifySameDomain(solid.wrapped, True, True, False)
    for face in solid.Faces():
        for edge in members(face.wrapped, TopAbs_EDGE) if face.geomType() != "PLANE" else ():
            joining.KeepShape(edge)
    joining.Build()
    return cq.Shape.cast(joining.Shape()).Solids()[0]


def _round(body: Round) -> cq.Solid:
    origin, along = cq.Vector(body.origin), cq.Vector(body.direction)
    # The seam lies askew, clear of the planes on which parts are split and sections are drawn.
    first, second = (axis for axis in _AXES if not axis.dot(along))
    section = cq.Face.makeFromWires(_wire(body.outline, origin, along, first * -0.96 + second * -0.28))
    return cq.Solid.revolve(section, 360, origin, origin + along)


def _prism(body: Prism) -> cq.Solid:
    u, v, axis = (_AXES[index] for index in ACROSS[body.axis])
    start, way = axis * body.start_mm, axis * body.sense
    outline = _wire(body.outline, start, u, v)
    prism = cq.Solid.extrudeLinear(cq.Face.makeFromWires(outline), way * body.length_mm, body.draft_deg)
    if body.edge_mm:
        prism = prism.fillet(body.edge_mm, _edges_at(prism, axis, body.end_mm))
    if body.cove_mm:
        (wider,) = outline.offset2D(body.cove_mm + COVE_BED_MM)
        bed = cq.Solid.extrudeLinear(wider, [], way * -COVE_BED_MM)
        prism = prism.fuse(bed).Solids()[0]
        foot = [edge for edge in _edges_at(prism, axis, body.start_mm) if _is_near(edge, body, u, v)]
        prism = prism.fillet(body.cove_mm, foot)
    if body.mirrored:
        return prism.fuse(prism.mirror(axis, start), glue=True).clean().Solids()[0]
    return prism.Solids()[0]


def _edges_at(solid: cq.Solid, axis: cq.Vector, level_mm: float) -> list[cq.Edge]:
    """The edges that lie on a plane across an axis."""
    return [edge for edge in solid.Edges() if abs(edge.positionAt(0.5).dot(axis) - level_mm) < 1e-4]


def _is_near(edge: cq.Edge, body: Prism, u: cq.Vector, v: cq.Vector) -> bool:
    """Whether an edge follows the prism's own outline, and not that of its cove's bed."""
    middle = edge.positionAt(0.5)
    return in_outline(
        body.outline, np.array([middle.dot(u)]), np.array([middle.dot(v)]), -COVE_BED_MM / 2
    ).item()


def _wire(outline: Outline, origin: cq.Vector, u: cq.Vector, v: cq.Vector) -> cq.Wire:
    """The outline's lines and arcs, on the plane through `origin` along `u` and `v`."""

    def placed(point: Point) -> cq.Vector:
        return origin + u * point[0] + v * point[1]

    edges = []
    for before, (start, middle, end, _) in pairwise((outline.bends[-1], *outline.bends)):
        if math.dist(before.end, start) > 1e-6:
            edges.append(cq.Edge.makeLine(placed(before.end), placed(start)))
        if start != end:
            edges.append(cq.Edge.makeThreePointArc(placed(start), placed(middle), placed(end)))
    return cq.Wire.assembleEdges(edges)
