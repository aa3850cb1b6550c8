"""Cutting a mesh open on a plane, and closing the cut with a flat face."""

from collections.abc import Iterator

import numpy as np
import shapely

from drivewright.viewing.picture import Body
from drivewright.viewing.raster import Floats, Ints

CUT_COLOUR = (0.80, 0.36, 0.28)
"""Of a cut face, as on a sectioned model."""

_ASIDE_MM = 0.013  # the plane is moved by this much, so that it passes through no vertex


def cut_away(body: Body, toward: Floats, floor: tuple[Floats, float] | None = None) -> Iterator[Body]:
    """Give what is left of a body, and its cut faces, once the half on the side `toward` is taken away.

    The two directions lie along axes. With a `floor`, which is the way up and a level, all below that stays.
    """
    left, face = _behind(body, toward, _ASIDE_MM)
    if floor:
        up, level = floor
        near, near_face = _behind(body, -toward, -_ASIDE_MM)
        low, ledge = _behind(_merged(near, near_face), up, level + _ASIDE_MM)
        left = _merged(left, low)
        yield ledge
    yield from (left, face)


def _behind(body: Body, normal: Floats, level: float) -> tuple[Body, Body]:
    """The part of a closed mesh that lies behind a plane, and the face that closes it."""
    height = body.vertices @ normal - level
    is_out = (height > 0)[body.triangles]
    count = is_out.sum(axis=1)
    is_cut = (count == 1) | (count == 2)
    # Each cut triangle is turned so that its first corner is the one that is alone on its side.
    tip_is_out = count[is_cut] == 1
    first = np.argmax(is_out[is_cut] == tip_is_out[:, None], axis=1)
    a, b, c = np.take_along_axis(body.triangles[is_cut], (first[:, None] + np.arange(3)) % 3, axis=1).T
    sides = np.column_stack((np.tile(a, 2), np.concatenate((b, c))))
    # An earlier cut's face has its own copy of each side. Both copies must give the very same point, or the
    # loop stays open. So every side is followed outward, and its point is rounded once, for mesh and face.
    sides = np.take_along_axis(sides, np.argsort(height[sides], axis=1), axis=1)
    edges, number = np.unique(sides, axis=0, return_inverse=True)
    (start, end), (low, high) = body.vertices[edges.T], height[edges.T]
    points = (start + (end - start) * (low / (low - high))[:, None]).round(6)
    ab, ac = number.reshape(2, -1)
    p, q = ab + len(body.vertices), ac + len(body.vertices)
    triangles = (
        body.triangles[count == 0],
        np.column_stack((a, p, q))[~tip_is_out],
        np.column_stack((p, b, c))[tip_is_out],
        np.column_stack((p, c, q))[tip_is_out],
    )
    left = _compact(
        body._replace(vertices=np.concatenate((body.vertices, points))), np.concatenate(triangles)
    )
    return left, _face(np.stack((points[ab], points[ac]), axis=1), normal, level)


def _face(segments: Floats, normal: Floats, level: float) -> Body:
    """Fill the loops that these segments make on a plane. The face looks along `normal`."""
    across = np.roll(normal, 1)
    frame = np.array([across, np.cross(normal, across)])
    lines = shapely.multilinestrings(shapely.linestrings(segments @ frame.T))
    area = shapely.build_area(shapely.node(lines)) if len(segments) else shapely.Polygon()
    facets = shapely.orient_polygons(shapely.get_parts(shapely.constrained_delaunay_triangles(area)))
    corners = shapely.get_coordinates(facets).reshape(-1, 4, 2)[:, :3].reshape(-1, 2)
    return Body(
        corners @ frame + round(level, 6) * normal, np.arange(len(corners)).reshape(-1, 3), CUT_COLOUR
    )


def _compact(body: Body, triangles: Ints) -> Body:
    """The body with these triangles, and only the vertices that they use."""
    used, numbers = np.unique(triangles, return_inverse=True)
    return Body(body.vertices[used], numbers.reshape(-1, 3), body.colour)


def _merged(first: Body, second: Body) -> Body:
    triangles = np.concatenate((first.triangles, second.triangles + len(first.vertices)))
    return Body(np.concatenate((first.vertices, second.vertices)), triangles, first.colour)
