"""The builders for scripts, and the examples that use them, each measured from its STEP file."""

import inspect
import math
import runpy
from pathlib import Path

import cadquery as cq
import ezdxf
import ezdxf.path
import numpy as np
import pytest
import shapely
import trimesh
from pytest import approx

import drivewright
from drivewright.design.spur import GearTable
from drivewright.design.worm import WormPairTable
from tests.line_probe import line_probe

EXAMPLES = Path(__file__).parents[1] / "examples"
X, Y, Z, ORIGIN = (1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, 0)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs an example, and gives the solid of its STEP file and a probe of it."""

    def run(name):
        monkeypatch.chdir(tmp_path)
        runpy.run_path(str(EXAMPLES / f"{name}.py"))
        (solid,) = cq.importers.importStep(f"{name}.step").solids().vals()
        return solid, line_probe(solid)

    return run


def teeth_and_tip(solid):
    """Counted by the faces on the largest cylinder."""
    rounds = [face for face in solid.Faces() if face.geomType() == "CYLINDER" and abs(face.Center().z) < 0.1]
    radii = [max(math.hypot(v.X, v.Y) for v in face.Vertices()) for face in rounds]
    return sum(radius > max(radii) - 1e-4 for radius in radii), 2 * max(radii)


def span(probe, base_diameter, teeth, count):
    """Over that many teeth, from the one on +Y clockwise."""
    angle = math.pi / teeth * (count - 1)
    touch = base_diameter / 2 * math.sin(angle), base_diameter / 2 * math.cos(angle), 0
    hits = probe(touch, (math.cos(angle), -math.sin(angle), 0))
    reach = math.pi * base_diameter / teeth * (count - 0.5) / 2
    return hits[np.abs(hits - reach).argmin()] - hits[np.abs(hits + reach).argmin()]


def test_the_tutorials_gear(run):
    solid, probe = run("replacement_gear")
    assert teeth_and_tip(solid) == (48, approx(75))
    assert probe((12, 0, 0), Z) == approx([-6, 18])
    hits = probe(ORIGIN, (math.sqrt(0.5), math.sqrt(0.5), 0))
    assert np.unique(hits[hits > 0].round(6))[:3] == approx([8, 19, 29])  # the bore, and then a hole


def test_the_change_gear(run):
    solid, probe = run("change_gear")
    assert teeth_and_tip(solid) == (21, approx(23))
    assert probe((0, -6, 0), Z) == approx([-4, 4])
    assert probe(ORIGIN, X)[1:3] == approx([-4, 4])
    assert probe(ORIGIN, Y)[1:] == approx([-4, 5, 11.5])  # a 2 × 2 key's way is 1 deep
    thinned = 2.952131 * 2.5 + 0.0140055 * 21 - 0.025 * 0.93969
    assert span(probe, 21 * 0.939693, 21, 3) == approx(thinned, abs=1e-3)
    mesh = trimesh.load("change_gear.stl")
    assert mesh.is_watertight and mesh.volume == approx(solid.Volume(), rel=0.005)


def test_the_inch_gear(run):
    solid, probe = run("inch_gear")
    assert teeth_and_tip(solid) == (36, approx(25.4 * 38 / 12))
    assert np.diff(probe(ORIGIN, Y)[1:3]) / 25.4 == approx([0.837], abs=0.001)
    assert np.abs(probe((0, 10.5, 0), X)).min() == approx(25.4 * 3 / 32)
    assert probe((0, -15, 0), Z) == approx([-9.525, 22.225])
    assert probe((0, 0, 15.875), Y) == approx([-19.05, -9.525])  # the screw's hole is open all the way
    assert np.abs(probe((0, 15, 15.875), X)).min() == approx(2.1)
    # At 14.5°, W = m (3.041526 (k − 0.5) + 0.00536822 z), less half the backlash of 0.09.
    thinned = 25.4 / 12 * (3.041526 * 2.5 + 0.00536822 * 36) - 0.045 * 0.96815
    assert span(probe, 76.2 * 0.968148, 36, 3) == approx(thinned, abs=1e-3)


def test_the_small_pinion(run):
    solid, probe = run("small_pinion")
    teeth, tip = teeth_and_tip(solid)
    assert teeth == 8
    assert 16 < tip < 12 + 3 * 1.55  # shortened, for it would be nearly pointed
    assert np.ptp(probe((0, tip / 2 - 0.01, 0), X)) == approx(0.3, abs=0.05)
    assert probe(ORIGIN, Y)[1:3] == approx([-2.5, 2.5])
    thinned = 1.5 * (2.952131 * 1.5 + 0.0140055 * 8 + 0.68404 * 0.55) - 0.035 * 0.93969
    assert span(probe, 12 * 0.939693, 8, 2) == approx(thinned, abs=1e-3)


def test_the_telescope_wheel(run):
    """The rod's pitch is 2 and its pitch diameter 9, so the wheel's is 400 / π."""
    _, probe = run("telescope_wheel")
    radius = 200 / math.pi
    assert probe(ORIGIN, X)[1:3] == approx([-10, 10])
    for angle in (0, 67 * math.tau / 200):
        point = (-radius * math.sin(angle), radius * math.cos(angle), 0)
        hits = probe(point, (math.cos(angle), math.sin(angle), 0))
        nearest = np.sort(hits[np.argsort(np.abs(hits))[:4]])
        assert np.diff(nearest) == approx([1, 1, 1], abs=0.1)
        assert nearest[2] - nearest[0] == approx(2, abs=0.02)


def test_the_motor_worm(run):
    solid, probe = run("motor_worm")
    assert probe(ORIGIN, Y)[1:3] == approx([-3, 2.5])
    assert np.abs(probe((0, -0.1, 0), X)).min() == approx(math.sqrt(8.99))
    threads = np.unique(probe((8, 0, 0), Z).round(4))
    assert np.diff(threads[2:-2:2]) == approx(math.pi, abs=1e-3)
    assert len(probe((0, 0, 13.5), Y)) == 2  # the screw's hole opens on the flat
    mesh = trimesh.load("motor_worm.stl")
    assert mesh.is_watertight and mesh.volume == approx(solid.Volume(), rel=0.01)


def test_a_helical_gear_takes_further_cuts_and_fillets(tmp_path):
    hub = {"diameter_mm": 22, "length_mm": 22, "keyway": False, "set_screw": "M4"}
    gear = drivewright.spur_gear(
        module_mm=2, teeth=24, helix_angle_deg=25, face_width_mm=10, bore_mm=10, hub=hub
    )
    assert len(line_probe(gear)((0.5, 0, 11), Y)) == 2  # the screw's hole opens into the round bore
    hole = cq.Solid.makeCylinder(2, 30, (17, 0, -15))
    drilled = gear.cut(hole)
    assert gear.Volume() - drilled.Volume() == approx(40 * math.pi, rel=1e-3)
    rims = [edge for edge in drilled.Edges() if edge.geomType() == "CIRCLE" and edge.radius() == approx(2)]
    rounded = drilled.Solids()[0].fillet(0.5, rims)
    assert rounded.isValid() and rounded.Volume() < drilled.Volume()
    halved = gear.intersect(cq.Solid.makeBox(80, 80, 40, (-40, -40, -40)))
    plain = drivewright.spur_gear(
        module_mm=2,
        teeth=24,
        helix_angle_deg=25,
        face_width_mm=10,
        bore_mm=10,
        hub={"boss": False, "keyway": False},
    )
    assert halved.Volume() == approx(plain.Volume() / 2, rel=0.002)
    assert trimesh.load(drivewright.export_stl(rounded, tmp_path / "gear.stl")).is_watertight


@pytest.mark.parametrize(
    ("builder", "keywords", "message"),
    [
        ("spur_gear", {"module_mm": 1, "teeth": 5}, r"^teeth = 5: must be"),
        ("spur_gear", {"teeth": 20}, r"^the size of its teeth is missing"),
        ("spur_gear", {"module_mm": 1, "teeth": 20, "bore_mm": 19}, r"^bore_mm = 19: .*use 16.5 or less"),
        (
            "worm_wheel",
            {"axial_module_mm": 2, "teeth": 40, "worm_diameter_mm": 22, "bore_mm": 75},
            r"^bore_mm = 75",
        ),
        (
            "worm",
            {"axial_module_mm": 1, "worm_diameter_mm": 16, "bore_mm": 6, "hub": {"flat_mm": 1}},
            r"^hub\.flat_mm",
        ),
        (
            "worm",
            {"axial_module_mm": 1, "worm_diameter_mm": 16, "hub": {"flat_mm": 5}},
            r"^hub: .*give bore_mm",
        ),
        ("worm", {"worm_diameter_mm": 16}, r"module"),
        ("worm", {"axial_module_mm": 1, "worm_diameter_mm": 16, "strats": 2}, r"^strats: no such keyword"),
    ],
)
def test_a_refusal_is_in_the_callers_own_terms(builder, keywords, message):
    with pytest.raises(drivewright.DesignError, match=message) as caught:
        getattr(drivewright, builder)(**keywords)
    assert not any(word in str(caught.value) for word in ("worm_pair", "gear.", "motor", "wheel_bore"))


@pytest.mark.parametrize("name", ["spur_gear", "worm", "worm_wheel"])
def test_every_keyword_is_a_key_of_the_design_and_is_documented(name):
    builder = getattr(drivewright, name)
    keywords = set(inspect.signature(builder).parameters) - {"keys"}
    assert all(f"    {keyword}: " in builder.__doc__ for keyword in keywords)
    if name == "spur_gear":
        assert keywords == set(GearTable.model_fields)
    else:
        assert keywords - {"bore_mm", "hub", "material"} <= set(WormPairTable.model_fields)


@pytest.mark.parametrize("hub", [{}, {"flat_mm": 7}, {"keyway": False}], ids=["keyway", "flat", "round"])
def test_the_outline_is_the_solids_section_at_full_size(hub, tmp_path):
    drive = drivewright.size(
        drivewright.load({"gear": {"module_mm": 1.5, "teeth": 14, "bore_mm": 8, "hub": hub}})
    )
    drive.export(tmp_path, only=["drawings"])
    drawing = ezdxf.readfile(tmp_path / "drawings" / "gear_outline.dxf")
    assert drawing.units == 4
    assert [(each.dxftype(), each.closed) for each in drawing.modelspace()] == [("LWPOLYLINE", True)] * 2
    outside, bore = (
        [p.vec2 for p in ezdxf.path.make_path(each).flattening(1e-4)] for each in drawing.modelspace()
    )
    drawn = shapely.Polygon(outside, [bore])
    (section,) = cq.Workplane(obj=drive.solid("gear")).section().faces().vals()
    assert drawn.is_valid and drawn.area == approx(section.Area(), rel=5e-4)
    points = [edge.positionAt(share).toTuple()[:2] for edge in section.Edges() for share in (0, 0.3, 0.6)]
    assert shapely.distance(drawn.boundary, shapely.points(points)).max() < 0.002
