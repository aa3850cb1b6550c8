"""Which points lie in a prismatic part's metal, from its description alone.

So its mass, its clearances and the verification of its solid need no kernel.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drivewright.parts.bodies import ACROSS, Block, Body, Bounds, Outline, Prism, Round, Symmetric
from drivewright.teeth.splines import Array

Flags = NDArray[np.bool_]


def in_metal(block: Block, points: ArrayLike) -> Flags:
    """Tell for each point whether it is in the metal. The last body that holds it decides."""
    places = np.asfortranarray(np.reshape(points, (-1, 3)), float)
    found = np.zeros(len(places), bool)
    least, most = (places.min(axis=0, initial=np.inf).tolist(), places.max(axis=0, initial=-np.inf).tolist())
    for body in block.bodies:
        if all(a < d and c < b for a, b, c, d in zip(*body.bounds, least, most, strict=True)):
            found[in_body(body, places)] = not body.cuts
    return found


def in_body(body: Body, points: Array) -> Flags:
    """Tell for each point whether a body holds it, whether that body is added or cut away."""
    found = np.ones(len(points), bool)
    for column, low, high in zip(points.T, *body.bounds, strict=True):
        found &= (low < column) & (column < high)
    if len(near := points[found]):
        if isinstance(body, Symmetric):
            found[found] = in_metal(body.block, folded(body, near))
        else:
            found[found] = _in_prism(body, near) if isinstance(body, Prism) else _in_round(body, near)
    return found


def folded(body: Symmetric, points: Array) -> Array:
    """Mirror the points onto the positive sides of the body's planes."""
    return np.where([axis in body.axes for axis in "xyz"], np.abs(points), points)


def in_outline(outline: Outline, u: Array, v: Array, inset_mm: Array | float = 0) -> Flags:
    """Tell for each point whether it lies within an outline that is moved inward by `inset_mm`."""
    us, levels = sorted({c.u for c in outline.corners}), sorted({(c.v, c.radius_mm) for c in outline.corners})
    if (len(outline.corners), len(us), len(levels)) == (4, 2, 2):
        # Most outlines are rectangles, whose distance from a point has a closed form.
        (left, right), ((low, below), (high, above)) = us, levels
        radius = np.where(v > (low + high) / 2, above, below)
        du, dv = np.maximum(left - u, u - right) + radius, np.maximum(low - v, v - high) + radius
        beyond = np.where((du > 0) & (dv > 0), np.hypot(du, dv), np.maximum(du, dv))
        return np.asarray(beyond < radius - inset_mm)
    starts = np.array(outline.points) @ (1, 1j)
    runs = np.roll(starts, -1) - starts
    starts, runs = starts[np.abs(runs) > 1e-9, None], runs[np.abs(runs) > 1e-9, None]
    offsets = u + 1j * v - starts
    along = offsets / runs
    crosses = ((offsets.imag < 0) != (offsets.imag < runs.imag)) & (along.imag * runs.imag > 0)
    inside: Flags = crosses.sum(axis=0) % 2 == 1
    if not np.any(inset_mm):
        return inside
    distance = np.abs(offsets - along.real.clip(0, 1) * runs).min(axis=0)
    return np.asarray(np.where(inside, distance, -distance) > inset_mm)


def spread(bounds: Bounds, count: int, first: int = 0) -> Array:
    """Give points that fill a box evenly and fall on no grid, by Halton's sequence.

    An additive sequence would gather on planes, and miscount thin walls by up to 5 %.
    """
    low, high = np.array(bounds)
    shares = np.column_stack([_mirrored(first + count + 1, base)[first + 1 :] for base in (2, 3, 5)])
    return np.asarray(low + (high - low) * shares)


def _mirrored(count: int, base: int) -> Array:
    """Give the first whole numbers, each with its digits mirrored about the point."""
    shares = np.zeros(1)
    while len(shares) < count:
        shares = ((shares[:, None] + np.arange(base)) / base).ravel()
    return shares[:count]


def _in_prism(body: Prism, points: Array) -> Flags:
    u, v, along = points.T[list(ACROSS[body.axis])]
    height = np.abs(along - body.start_mm)
    inset = height * math.tan(math.radians(body.draft_deg)) - _sag(body.cove_mm, height)
    return in_outline(body.outline, u, v, inset + _sag(body.edge_mm, body.length_mm - height))


def _in_round(body: Round, points: Array) -> Flags:
    offsets = points - body.origin
    along = offsets @ np.array(body.direction, float)
    return in_outline(body.outline, along, np.sqrt(np.maximum((offsets**2).sum(axis=1) - along**2, 1e-12)))


def _sag(radius_mm: float, distance_mm: Array) -> Array:
    """Give how far a fillet has left its wall, at a distance from the face that it runs into."""
    distance = distance_mm.clip(0, radius_mm)
    return np.asarray(radius_mm - np.sqrt(distance * (2 * radius_mm - distance)))
