"""Prismatic parts: bodies against closed forms, and a verification that refuses the wrong solid."""

import math
from dataclasses import replace

import pytest

from drivewright.errors import BuildError
from drivewright.language import designation
from drivewright.parts.bodies import Block, Prism, Round, polygon, rectangle
from drivewright.parts.machining import Bore, Counterbore, Face, Holes
from drivewright.parts.mass import block_volume_mm3
from drivewright.parts.metal import in_metal
from drivewright.parts.part import PrismaticPart
from drivewright.solids.building import solid_of
from drivewright.solids.prismatic import block_solid
from drivewright.solids.verify_prismatic import verify_prismatic
from drivewright.standards.materials import material

NAME = designation("any")
PLATE = Prism("plate", "y", rectangle((-50, 50), (-30, 30)), 0, 20)
SPANDREL, CENTROID = 1 - math.pi / 4, (10 - 3 * math.pi) / (12 - 3 * math.pi)  # of a fillet of radius 1
TAPER = 20 * math.tan(math.radians(5))
POST = rectangle((-20, 20), (-10, 10), 10)
POST_MM2, POST_MM = 400 + 100 * math.pi, 40 + 20 * math.pi

SHAPES = {
    "draft": (
        [replace(PLATE, draft_deg=5, mirrored=True)],
        40 / 6 * (6000 + 4 * (100 - TAPER) * (60 - TAPER) + (100 - 2 * TAPER) * (60 - 2 * TAPER)),
    ),
    "edge": (
        [Prism("post", "x", POST, 0, -30, edge_mm=6)],
        30 * POST_MM2 - 36 * SPANDREL * (POST_MM - math.tau * 6 * CENTROID),
    ),
    "cove": (
        [PLATE, Prism("post", "y", POST, 20, 50, cove_mm=8)],
        120_000 + 30 * POST_MM2 + 64 * SPANDREL * (POST_MM + math.tau * 8 * CENTROID),
    ),
    "cone": (
        [PLATE, Round("sink", (0, 20, 0), (0, -1, 0), polygon((0, 0), (0, 25), (15, 0)), cuts=True)],
        120_000 - math.pi * 625 * 5,
    ),
}


@pytest.mark.parametrize(("bodies", "volume"), SHAPES.values(), ids=SHAPES)
def test_the_solid_and_the_description_both_have_the_closed_form_volume(bodies, volume):
    block = Block(tuple(bodies))
    assert block_solid(block).Volume() == pytest.approx(volume, rel=1e-6)
    assert block_volume_mm3(block) == pytest.approx(volume, rel=0.01)


@pytest.mark.parametrize(("axis", "centre"), [("x", (-4, 15, 35)), ("y", (15, -4, 35)), ("z", (15, 35, -4))])
@pytest.mark.parametrize("ends", [(-8, 0), (0, -8)])
def test_an_outline_has_the_other_two_coordinates_in_order(axis, centre, ends):
    block = Block((Prism("bar", axis, rectangle((10, 20), (30, 40)), *ends),))
    assert block_solid(block).Center().toTuple() == pytest.approx(centre)
    assert in_metal(block, centre)


def bracket():
    return PrismaticPart(
        "bracket",
        NAME,
        "housing",
        material("S235", 20),
        "milled",
        (PLATE,),
        faces=(Face(NAME, "joint", (0, 0, 25), (0, -1, 0), (100, 60)),),
        bores=(Bore(NAME, (0, 20, 0), (0, -1, 0), 30, 20, chamfer_mm=0),),
        holes=(
            Holes(
                NAME, "foot", ((-40, 20, 0), (40, 20, 0)), (0, -1, 0), 9, 20, counterbore=Counterbore(15, 8)
            ),
            Holes(NAME, "cover", ((30, 10, 30),), (0, 0, -1), 5, 12, through=False),
        ),
    )


def test_bores_and_holes_are_cut():
    drill_point = 2.5 / math.tan(math.radians(59)) / 3
    cut = math.pi / 4 * (900 * 20 + 2 * (225 * 8 + 81 * 12) + 25 * (12 + drill_point))
    assert solid_of(bracket()).Volume() == pytest.approx(120_000 - cut, rel=1e-6)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"holes": bracket().holes[:1]}, "lacks a bore or a hole"),
        ({"bores": (bracket().bores[0]._replace(mouth=(0.01, 20, 0)),)}, "lacks a bore or a hole"),
        ({"bodies": (replace(PLATE, start_mm=0.01),)}, "lacks a machined face"),
        ({"bores": ()}, "volume"),
    ],
)
def test_a_wrong_solid_is_refused(change, fault):
    with pytest.raises(BuildError, match=fault):
        verify_prismatic(block_solid(replace(bracket(), **change).finished), bracket())
