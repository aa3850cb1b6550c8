"""A gear's side is judged and meshed as a polygon, so faces that the kernel refuses must fail here too."""

import math

import cadquery as cq
import numpy as np
import pytest
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Pln
from OCP.TopoDS import TopoDS, TopoDS_Face

from drivewright.solids.toothed_sides import chords, is_sound_side, is_toothed_side, side_mesh

TEETH, TIP, ROOT = 40, 50, 45


def star(swapped=False):
    angles = np.arange(2 * TEETH) * math.pi / TEETH
    corners = [
        (r * math.cos(a), r * math.sin(a), 0) for r, a in zip([TIP, ROOT] * TEETH, angles, strict=True)
    ]
    if swapped:
        corners[2], corners[4] = corners[4], corners[2]
    return cq.Wire.makePolygon(corners, close=True).wrapped


def circle(radius, x=0, sense=-1):
    return cq.Wire.makeCircle(radius, (x, 0, 0), (0, 0, sense)).wrapped


def face_of(*wires):
    face, builder = TopoDS_Face(), BRep_Builder()
    builder.MakeFace(face, Geom_Plane(gp_Pln()), 1e-7)
    for wire in wires:
        builder.Add(face, wire)
    return face


@pytest.mark.parametrize("sense", [1, -1])
def test_the_triangles_face_outward_and_have_the_closed_form_area(sense):
    face = face_of(star(), circle(10))
    face = face if sense > 0 else TopoDS.Face(face.Reversed())
    assert is_toothed_side(face)
    assert is_sound_side(face)
    points, triangles = side_mesh(face, chords)
    a, b, c = points[triangles.T]
    areas = sense * np.cross(b - a, c - a)[:, 2] / 2
    assert areas.min() > 0
    assert areas.sum() == pytest.approx(TEETH * TIP * ROOT * math.sin(math.pi / TEETH) - 100 * math.pi, 1e-4)


FAULTY = {
    "the outline crosses itself": lambda: (star(swapped=True),),
    "the outline runs backward": lambda: (star().Reversed(),),
    "the bore runs backward": lambda: (star(), circle(10, sense=1)),
    "the bore breaks into the roots": lambda: (star(), circle(ROOT + 0.01)),
    "a hole lies outside": lambda: (star(), circle(3, x=70)),
    "two holes overlap": lambda: (star(), circle(10), circle(3, x=12)),
    "a hole lies in the bore": lambda: (star(), circle(10), circle(3)),
}


@pytest.mark.parametrize("wires", FAULTY.values(), ids=FAULTY)
def test_what_the_kernel_refuses_is_not_sound(wires):
    face = face_of(*wires())
    assert not cq.Face(face).isValid()
    assert not is_sound_side(face)
