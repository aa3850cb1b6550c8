"""A solid's distinct faces and where each repeats, so that checking and meshing do each only once."""

from collections.abc import Iterator
from itertools import product, starmap
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.TopAbs import TopAbs_FACE, TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_IndexedMapOfLocation, TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from drivewright.teeth.splines import Array

_CELLS = tuple(product((1, 2, 3), (1, 2, 3, 4)))


class Repeated(NamedTuple):
    """`face` is unmoved; `places` holds a 3 × 4 matrix for each of its copies."""

    face: TopoDS_Face
    places: Array

    def placed(self, points: Array) -> Array:
        """The points of the unmoved face on every copy: copies × points × 3."""
        return points @ self.places[:, :, :3].transpose(0, 2, 1) + self.places[:, None, :, 3]


def repeated_faces(solid: cq.Shape) -> list[Repeated]:
    distinct, unmoved = TopTools_IndexedMapOfShape(), TopLoc_Location()
    found: dict[tuple[int, TopAbs_Orientation], tuple[TopoDS_Face, list[Array]]] = {}
    for face, matrix in placed_members(solid.wrapped, TopAbs_FACE):
        original = TopoDS.Face(face.Located(unmoved))
        _, places = found.setdefault((distinct.Add(original), face.Orientation()), (original, []))
        places.append(matrix)
    return [Repeated(face, np.array(places)) for face, places in found.values()]


def members(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> Iterator[TopoDS_Shape]:
    """In the shape's own order, with repeats."""
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def placed_members(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> Iterator[tuple[TopoDS_Shape, Array]]:
    """Each member with the matrix of its place. Those of one tooth share a place, which is read once."""
    places, matrices = TopLoc_IndexedMapOfLocation(), list[Array]()
    for member in members(shape, kind):
        if (index := places.Add(place := member.Location())) > len(matrices):
            matrices.append(matrix_of(place))
        yield member, matrices[index - 1]


def matrix_of(location: TopLoc_Location) -> Array:
    value = location.Transformation().Value
    return np.fromiter(starmap(value, _CELLS), float, 12).reshape(3, 4)
