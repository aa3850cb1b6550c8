"""What every solid must pass before it is used. The kernel can return a valid solid that is the wrong one."""

from collections.abc import Iterable

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepCheck import (
    BRepCheck_Analyzer,
    BRepCheck_NoError,
    BRepCheck_Shell,
    BRepCheck_Wire,
)
from OCP.BRepGProp import BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.BRepTools import BRepTools
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_SHELL, TopAbs_VERTEX, TopAbs_WIRE
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Face
from OCP.TopTools import TopTools_IndexedMapOfShape

from drivewright.errors import BuildError
from drivewright.parts.features import Hexagon
from drivewright.parts.outline import outline
from drivewright.parts.part import KeyBar
from drivewright.parts.profile import Profile
from drivewright.parts.registry import Feature
from drivewright.solids.expected_volume import expected_volume
from drivewright.solids.repeats import Repeated, members, repeated_faces
from drivewright.solids.toothed_sides import is_sound_side, is_toothed_side

_SIZE_MM = 0.005
_ANGLE_RAD = 1e-4


def verify(solid: cq.Solid, shape: Profile | KeyBar, features: Iterable[Feature]) -> None:
    """Raise `BuildError` unless it is one closed, valid body with its description's size and volume."""
    features = tuple(features)
    shells = list(members(solid.wrapped, TopAbs_SHELL))
    if len(shells) != 1:
        raise BuildError(f"the solid has {len(shells)} shells, not one")
    shell, faces = BRepCheck_Shell(TopoDS.Shell(shells[0])), repeated_faces(solid)
    if shell.Closed() != BRepCheck_NoError or shell.Orientation() != BRepCheck_NoError:
        raise BuildError("the solid's faces do not close")
    if not all(_is_valid(repeated.face) for repeated in faces):
        raise BuildError("the solid has a face that is not valid")
    if any(_wraps(repeated.face) for repeated in faces):
        raise BuildError("the solid has a face that wraps past a full turn")
    _check_size(solid, shape, features)
    volume, expected = volume_mm3(faces), expected_volume(shape, features)
    if not abs(volume - expected.volume_mm3) <= expected.within_mm3:
        raise BuildError(
            f"the solid's volume is {volume:.7g} mm³, where {expected.volume_mm3:.7g} is expected"
        )


def volume_mm3(faces: list[Repeated]) -> float:
    """The solid's volume, as the sum of the cones from the origin to every face.

    A cone's volume is linear in its apex, so all the copies of a face need only one integral.
    """
    total = 0.0
    for face, places in faces:
        apex = -np.einsum("nij,ni->j", places[:, :, :3], places[:, :, 3]) / len(places)
        cone = BRepGProp_Vinert(BRepGProp_Face(face), BRepGProp_Domain(face), gp_Pnt(*apex))
        total += len(places) * cone.Mass()
    return total


def _is_valid(face: TopoDS_Face) -> bool:
    if not is_toothed_side(face):
        return bool(BRepCheck_Analyzer(face).IsValid())
    # Its edges are checked on the teeth's own faces, which leaves its wires. The polygon knows no
    # tolerances, so the kernel has the last word on one that it doubts.
    wires = (BRepCheck_Wire(TopoDS.Wire(wire)) for wire in members(face, TopAbs_WIRE))
    return all(wire.Closed() == BRepCheck_NoError for wire in wires) and (
        is_sound_side(face) or bool(BRepCheck_Analyzer(face).IsValid())
    )


def _wraps(face: TopoDS_Face) -> bool:
    """Whether a face goes more than once round its surface. It counts as valid, but cuts split it wrongly."""
    surface = BRep_Tool.Surface_s(face)
    if not (surface.IsUPeriodic() or surface.IsVPeriodic()):
        return False
    u_low, u_high, v_low, v_high = BRepTools.UVBounds_s(face)
    return bool(
        (surface.IsUPeriodic() and u_high - u_low > surface.UPeriod() + _ANGLE_RAD)
        or (surface.IsVPeriodic() and v_high - v_low > surface.VPeriod() + _ANGLE_RAD)
    )


def _check_size(solid: cq.Solid, shape: Profile | KeyBar, features: tuple[Feature, ...]) -> None:
    """Check the length and the diameter over the vertices. A bulge between them shows in the volume."""
    corners = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(solid.wrapped, TopAbs_VERTEX, corners)
    points = (BRep_Tool.Pnt_s(TopoDS.Vertex(corners.FindKey(i + 1))).Coord() for i in range(corners.Extent()))
    x, y, z = np.array(list(points)).T
    if isinstance(shape, KeyBar):
        found = [z.min() + z.max(), y.max(), np.ptp(x)]
        wanted = [shape.length_mm, shape.height_mm, shape.width_mm]
    else:
        levels, radii = np.array([segment.start for segment in outline(shape)]).T
        for flats in (feature for feature in features if isinstance(feature, Hexagon)):
            milled = (flats.z_range_mm[0] <= levels) & (levels <= flats.z_range_mm[1])
            radii[milled] = np.minimum(radii[milled], flats.across_flats_mm / np.sqrt(3))
        found = [z.min(), z.max(), np.hypot(x, y).max()]
        wanted = [levels.min(), levels.max(), radii.max()]
    if not np.allclose(found, wanted, rtol=1e-5, atol=_SIZE_MM):
        sizes = (", ".join(f"{size:.3f}" for size in bounds) for bounds in (found, wanted))
        raise BuildError("the solid's bounds are {} mm, where {} are expected".format(*sizes))
