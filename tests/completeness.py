"""Reads a part's DXF as a machinist would, and holds it against the part's STEP file.

It knows neither the part's description nor the code that drew the sheet.
"""

import io
import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

import ezdxf
from OCP.BRepAdaptor import BRepAdaptor_Surface

from tests.step_files import solid_in

NEAR_MM = 0.0075  # sizes are printed to 0.01
NUMBER = r"\d+(?:[.,]\d+)?"


class Read(NamedTuple):
    """A native linear dimension: its printed text and value, and what its points measure."""

    text: str
    value: float
    measured: float
    ends_x: tuple[float, float]
    is_level: bool


def to_float(figures):
    return float(figures.replace(",", "."))


def read_dxf(content):
    return ezdxf.read(io.StringIO(content.decode()))


def read_sizes(content):
    """Read a DXF without its outlines, arrows and hatching, which take most of the time and give no size."""
    kept = (
        entity
        for entity in content.split(b"\n  0\n")
        if not entity.startswith((b"LWPOLYLINE\n", b"SOLID\n", b"HATCH\n", b"CIRCLE\n", b"LINE\n"))
        or (entity.startswith(b"LINE\n") and b"\n  8\nTHIN\n" in entity)
    )
    return read_dxf(b"\n  0\n".join(kept))


def linear_dimensions(drawing):
    found = []
    for entity in drawing.modelspace().query("DIMENSION"):
        if entity.dimtype == 0:
            text = entity.get_geometry_block().query("MTEXT")[0].plain_text()
            measured = entity.get_measurement() * entity.override().get("dimlfac")
            ends = tuple(sorted(round(point.x, 3) for point in (entity.dxf.defpoint2, entity.dxf.defpoint3)))
            found.append(
                Read(text, to_float(re.search(NUMBER, text)[0]), measured, ends, entity.dxf.angle == 0)
            )
    for entity in drawing.modelspace().query('MTEXT[layer=="DIMENSION"]'):
        if (text := entity.plain_text()).startswith("⌀"):  # a groove's detail shows one end of its diameter
            value = to_float(re.search(NUMBER, text)[0])
            found.append(Read(text, value, value, (0, 0), False))
    return found


@dataclass
class Measured:
    """What the solid has, in mm."""

    shoulders: set = field(default_factory=set)
    cylinders: list = field(default_factory=list)  # diameter, and its range of z
    holes: set = field(default_factory=set)  # diameter, and that of the circle through the centre
    slot_ends: set = field(default_factory=set)
    cross_holes: set = field(default_factory=set)  # the z of each set screw's hole
    slot_widths: set = field(default_factory=set)
    slot_floors: set = field(default_factory=set)
    corners: set = field(default_factory=set)  # z and diameter
    throat: float | None = None


def measure(step_file):
    solid, found = solid_in(step_file), Measured()
    for face in solid.Faces():
        surface, kind = BRepAdaptor_Surface(face.wrapped), face.geomType()
        if kind == "PLANE":
            _add_plane(found, surface.Plane())
        elif kind == "CYLINDER":
            _add_cylinder(found, surface.Cylinder(), [vertex.Z for vertex in face.Vertices()])
        elif kind == "TORUS" and surface.Torus().MajorRadius() > math.hypot(
            *face.Vertices()[0].toTuple()[:2]
        ):
            torus = surface.Torus()
            if abs(torus.Location().Z()) < 1e-6:
                found.throat = 2 * (torus.MajorRadius() - torus.MinorRadius())
    found.cross_holes = {z for z, r in found.slot_ends if not near(2 * r, found.slot_widths)}
    found.slot_ends = {(z, r) for z, r in found.slot_ends if near(2 * r, found.slot_widths)}
    found.corners = {(round(v.Z, 4), round(2 * math.hypot(v.X, v.Y), 4)) for v in solid.Vertices()}
    return found


def _add_plane(found, plane):
    normal, at = plane.Axis().Direction(), plane.Location()
    if abs(normal.Z()) > 0.999999:
        found.shoulders.add(round(at.Z(), 4))
    elif abs(normal.X()) > 0.999999:
        found.slot_widths.add(round(2 * abs(at.X()), 4))
    elif abs(normal.Y()) > 0.999999:
        found.slot_floors.add(round(at.Y(), 4))


def _add_cylinder(found, cylinder, heights):
    at, radius = cylinder.Location(), cylinder.Radius()
    if abs(cylinder.Axis().Direction().Z()) < 0.5:
        found.slot_ends.add((round(at.Z(), 4), radius))
    elif (off_axis := math.hypot(at.X(), at.Y())) > 1e-6:
        found.holes.add((round(2 * radius, 4), round(2 * off_axis, 4)))
    else:
        found.cylinders.append((2 * radius, min(heights), max(heights)))


def near(value, values, within=NEAR_MM):
    return any(abs(value - other) <= within for other in values)


def positions(dimensions, low, high):
    """The z of each extension line that the lengths tie to the overall one, and those lengths."""
    lengths = [d for d in dimensions if d.is_level and d.text[0] not in "⌀M"]
    overall = max(lengths, key=lambda d: (abs(d.value - high + low) < NEAR_MM, d.ends_x[1] - d.ends_x[0]))
    known, used = {overall.ends_x[0]: low}, []
    while tied := [d for d in lengths if d not in used and (d.ends_x[0] in known or d.ends_x[1] in known)]:
        (left, right), value = tied[0].ends_x, tied[0].value
        known.setdefault(right, known.get(left, 0) + value)
        known.setdefault(left, known[right] - value)
        used.append(tied[0])
    return known, [d for d in lengths if d in used]


def completeness_faults(dxf, step_file):
    drawing, solid = read_sizes(dxf), measure(step_file)
    dimensions = linear_dimensions(drawing)
    texts = [entity.plain_text() for entity in drawing.modelspace().query("MTEXT")]
    known, lengths = positions(dimensions, min(solid.shoulders), max(solid.shoulders))
    thin = {round(e.dxf.start.x, 3) for e in drawing.modelspace().query('LINE[layer=="THIN"]')}
    others = [d for d in dimensions if d not in lengths]
    faults = [
        f"{d.text} measures {d.measured:.3f}" for d in others if not near(d.value, [d.measured], 0.0051)
    ]
    if len(lengths) != len(known) - 1:
        faults.append("the lengths form a closed chain")
    faults += _length_faults(solid, known, others, thin)
    faults += _diameter_faults(solid, others, texts)
    faults += _feature_faults(solid, known, others, texts)
    return faults


def _length_faults(solid, known, others, thin_lines_x):
    """A groove's second wall follows from its width in a detail."""
    placed, widths = list(known.values()), [d.value for d in others if d.is_level]
    walls = [
        wall
        for _, low, high in solid.cylinders
        for a in solid.shoulders
        for b in solid.shoulders
        if a <= low + 1e-4
        and high - 1e-4 <= b
        and near(b - a, widths)
        and (near(a, placed) or near(b, placed))
        for wall in (a, b)
    ]
    yield from (
        f"no length gives the face at z = {z}" for z in solid.shoulders if not near(z, placed + walls, 0.011)
    )
    real = [z for z, _ in solid.corners] + [z + way * r for z, r in solid.slot_ends for way in (-1, 1)]
    real += [0.0] * bool(solid.throat) + list(solid.cross_holes)
    for x, z in known.items():
        if not near(z, real, 0.011) and x not in thin_lines_x:  # a thin line shows where a fit ends
            yield f"a length ends at z = {z:.3f}, where the solid has nothing"


def _diameter_faults(solid, others, texts):
    """A relief's floor and a centre hole follow from their designations, and a root from the data table."""
    given = [d.value for d in others if d.text[0] in "⌀M"]
    sheet = "\n".join(texts)
    reliefs = [to_float(t) for t in re.findall(rf"DIN 509-E {NUMBER}×({NUMBER})", sheet)]
    named = [to_float(d) for d in re.findall(rf"(?:DIN 332-A |^df\n)({NUMBER})", sheet, re.MULTILINE)]
    named += [d + way * 2 * depth for d in given for depth in reliefs for way in (-1, 1)]
    needed = {d for d, _, _ in solid.cylinders} | {max(d for _, d in solid.corners), solid.throat or given[0]}
    yield from (f"no dimension gives ⌀{d:.3f}" for d in needed if not near(d, given + named))
    real = [*needed, *(d for _, d in solid.corners), *(circle for _, circle in solid.holes)]
    yield from (f"⌀{d} is not on the solid" for d in given if not near(d, real))


def _feature_faults(solid, known, others, texts):
    values, diameters = [d.value for d in others], [d for d, _, _ in solid.cylinders]
    for width in solid.slot_widths:
        if not near(width, [d.value for d in others if re.search(r" (N9|JS9|H11)", d.text)]):
            yield f"no dimension gives a slot's width of {width}"
    for floor in solid.slot_floors:
        if not any(near(abs(floor) + d / 2, values) for d in diameters):
            yield f"no dimension gives the slot's floor at y = {floor}"
    for z, radius in solid.slot_ends:
        if not near(z - radius, known.values()) and not near(z + radius, known.values()):
            yield f"no length gives the slot's end at z = {z}"
    yield from (
        f"no length gives the hole at z = {z}" for z in solid.cross_holes if not near(z, known.values())
    )
    drilled = [to_float(d) for d in re.findall(rf"\d× ⌀({NUMBER})", "\n".join(texts))]
    for hole, circle in solid.holes:
        if not near(hole, drilled) or not near(circle, values):
            yield f"the holes ⌀{hole} on ⌀{circle} are not given"
