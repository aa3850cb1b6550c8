"""Cutting a solid as a user's own CAD program would: in half along its axis, and with a drill across it.

The right volumes come from the solid's mesh, clipped as plain triangles, so no boolean vouches for another.
"""

import math
from itertools import product

import cadquery as cq
import numpy as np
from OCP.BRepGProp import BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.gp import gp_Pnt

_ACCURACY = 1e-6


def cutting_faults(copies, mesh, angles_deg, drill_at=0.5):
    """Cut each copy of a solid at each angle. The drill stands at the share `drill_at` of the length.

    `copies` go by where they came from, such as memory or a STEP file. `mesh` is that of the same solid.
    """
    (vertices, triangles), faults = mesh, []
    low, size, reach = vertices.min(axis=0), np.ptp(vertices, axis=0), 5 * np.abs(vertices).max()
    drill_z, drill_r = low[2] + drill_at * size[2], 0.0731 * min(size[0], size[2])
    volume = np.linalg.det(vertices[triangles]).sum() / 6
    half = cq.Solid.makeBox(2 * reach, reach, 2 * reach, (-reach, 0, -reach))
    drill = cq.Solid.makeCylinder(drill_r, 2 * reach, (0, -reach, drill_z), (0, 1, 0))
    for angle in angles_deg:
        corners = vertices[triangles] @ _turn(angle) - [0, 0, drill_z]
        cuts = {
            "halved": (half, _volume_beyond_y0(corners), 0.005),
            "drilled": (drill, _volume_along_y(corners, drill_r), 0.03),
        }
        for (what, (tool, wanted, slack)), (where, copy) in product(cuts.items(), copies.items()):
            left = copy.cut(tool.rotate((0, 0, 0), (0, 0, 1), angle))
            allowed = slack * wanted + 10 * _ACCURACY * volume
            if not left.isValid():
                faults.append(f"{what} {where} at {angle:g}°, it is not valid")
            # The kernel's quick integration is tried first, and its slow and sure one decides a doubt.
            elif not (
                abs(_lost(copy, left) - wanted) <= allowed
                or abs((taken := _lost(copy, left, _ACCURACY)) - wanted) <= allowed
            ):
                faults.append(f"{what} {where} at {angle:g}°, it loses {taken:.6g} mm³, not {wanted:.6g}")
    return faults


def _lost(before, after, *accuracy):
    """The difference of two volumes, from the cones on the faces that the two shapes do not share."""

    def cone(face):
        found = BRepGProp_Vinert()
        found.SetLocation(gp_Pnt())
        found.Perform(BRepGProp_Face(face.wrapped), BRepGProp_Domain(face.wrapped), *accuracy)
        return found.Mass()

    ours, theirs = ({(face, face.wrapped.Orientation()) for face in each.Faces()} for each in (before, after))
    return sum(cone(face) for face, _ in ours - theirs) - sum(cone(face) for face, _ in theirs - ours)


def _turn(angle_deg):
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])


def _volume_beyond_y0(corners):
    """Each triangle's shadow along Y, times its mean height above y = 0, counting only what lies above."""
    shadows = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 1] / 2
    low, middle, high = np.sort(corners[..., 1], axis=1).T
    with np.errstate(divide="ignore", invalid="ignore"):
        one_above = high**3 / ((high - low) * (high - middle))
        two_above = low + middle + high - low**3 / ((high - low) * (middle - low))
    return (
        shadows
        @ np.select([high <= 0, middle <= 0, low < 0], [0, one_above, two_above], low + middle + high)
        / 3
    )


def _volume_along_y(corners, radius, rays=600):
    """The metal within a radius of the Y axis, from rays spread evenly over that circle."""
    flat = corners[..., [2, 0]]
    near = (flat.min(axis=1) < radius).all(axis=1) & (flat.max(axis=1) > -radius).all(axis=1)
    count = np.arange(rays) + 0.5
    spots = radius * np.sqrt(count / rays) * np.exp(2.399963j * count)
    offsets = (flat[near] @ [1, 1j])[None] - spots[:, None, None]
    shares = (np.roll(offsets, -1, axis=2).conj() * np.roll(offsets, -2, axis=2)).imag
    ray, hit = np.nonzero((shares > 0).all(axis=2) | (shares < 0).all(axis=2))
    heights = (shares[ray, hit] * corners[near][hit, :, 1]).sum(axis=1)
    return (heights / np.abs(shares[ray, hit].sum(axis=1))).sum() * math.pi * radius**2 / rays
