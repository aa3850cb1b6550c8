"""Reads a part's DXF as a machinist would, and holds it against the part's STEP file.

It knows neither the part's description nor the code that drew the sheet.
"""

import io
import math
import re
from dataclasses import dataclass, field
from itertools import pairwise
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
            value = to_float(re.search(NUMBER, text.rpartition("× ")[2])[0])  # after any count
            found.append(Read(text, value, measured, ends, entity.dxf.angle == 0))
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
    centres: dict = field(default_factory=dict)  # of each kind of hole, as x and y
    cones: set = field(default_factory=set)  # the z of the apex, and the half angle
    sides: set = field(default_factory=set)  # planes along the axis: the x and y of their nearest point to it


def measure(step_file):
    solid, found = solid_in(step_file), Measured()
    for face in solid.Faces():
        surface, kind = BRepAdaptor_Surface(face.wrapped), face.geomType()
        if kind == "PLANE":
            _add_plane(found, surface.Plane())
        elif kind == "CYLINDER":
            _add_cylinder(found, surface.Cylinder(), [vertex.Z for vertex in face.Vertices()])
        elif kind == "CONE" and abs(surface.Cone().Axis().Direction().Z()) > 0.999999:
            found.cones.add((round(surface.Cone().Apex().Z(), 4), round(abs(surface.Cone().SemiAngle()), 7)))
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
    if abs(normal.Z()) < 1e-6 and abs(away := normal.X() * at.X() + normal.Y() * at.Y()) > 1e-6:
        found.sides.add((round(normal.X() * away, 3), round(normal.Y() * away, 3)))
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
        found.holes.add(hole := (round(2 * radius, 4), round(2 * off_axis, 4)))
        found.centres.setdefault(hole, set()).add((round(at.X(), 2), round(at.Y(), 2)))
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
    shift = low - min(known.values())  # where two lengths make up the whole, the longest may be the second
    return {x: z + shift for x, z in known.items()}, [d for d in lengths if d in used]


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
    for take_off in (take_off_grooves, take_off_sprocket, take_off_splines):
        faults += take_off(solid, others, "\n".join(texts))
    faults += _length_faults(solid, known, others, thin)
    faults += _diameter_faults(solid, others, texts)
    faults += _feature_faults(solid, known, others, texts)
    return faults


def _tabled(symbol, sheet):
    return to_float(re.search(rf"^{symbol}\n⌀?({NUMBER})", sheet, re.MULTILINE)[1])


def take_off_grooves(solid, others, sheet):
    """Hold a pulley's flanks against its table and its detail. Then the datum circle counts as on the solid.

    This and the next two take what they have checked out of the way of the general checks.
    """
    if ", ISO 4183" not in sheet:
        return
    datum, count, half = _tabled("dd", sheet), int(_tabled("z", sheet)), math.radians(_tabled("α", sheet) / 2)
    apexes = sorted(z for z, angle in solid.cones if abs(math.pi / 2 - angle - half) < 1e-4)
    if len(apexes) != 2 * count:
        yield f"the solid has {len(apexes)} flanks at the table's angle, for {count} grooves"
        return
    # Each flank's cone has its apex on the axis, beyond the opposite flank.
    run, lengths = datum / 2 * math.tan(half), [d.value for d in others if d.is_level]
    floors = sorted({(a + b) / 2 for d, a, b in solid.cylinders if near(d, [_tabled("df", sheet)])})
    widths = [
        2 * (z + run - middle)
        for middle in floors
        for z in apexes
        if z + run > middle and near(2 * middle - z, apexes) and near(2 * (z + run - middle), lengths)
    ]
    if len(widths) < count or len(floors) != count:
        yield f"the grooves on ⌀{datum} are not as wide as the detail says"
        return
    side = min(z for z, d in solid.corners if d > datum)
    if not all(near(b - a, lengths) for a, b in pairwise([side, *floors])):
        yield "the grooves are not where the detail puts them"
    solid.corners.add((side, datum))


def take_off_sprocket(solid, others, sheet):
    """A gap is a seat between two flanks. The seats stand on the root, and the rows at their pitch."""
    if ", ISO 606" not in sheet:
        return
    count, root = _tabled("z", sheet), _tabled("df", sheet)
    radii = [to_float(r) for r in re.findall(rf"^R({NUMBER})$", sheet, re.MULTILINE)]
    arcs = [hole for hole in solid.holes if near(hole[0] / 2, radii)]
    seats = [(d, circle) for d, circle in arcs if near(circle - d, [root])]
    if [len(solid.centres[seat]) for seat in seats] != [count]:
        yield f"the solid lacks {count:g} seats of a given radius on the root of ⌀{root}"
    if [len(solid.centres[arc]) for arc in arcs if arc not in seats] != [2 * count]:
        yield f"the solid lacks {2 * count:g} flanks of a given radius"
    solid.holes -= set(arcs)
    if re.search("^dg$", sheet, re.MULTILINE):
        shroud, lengths = _tabled("dg", sheet), [d.value for d in others if d.is_level]
        spaces = sorted({(round(a, 4), round(b, 4)) for d, a, b in solid.cylinders if near(d, [shroud])})
        solid.cylinders = [each for each in solid.cylinders if not near(each[0], [shroud])]
        first = max(z for z in solid.shoulders if z < spaces[0][0] - 1e-3) if spaces else 0
        starts = [first, *(high for _, high in spaces)]
        sizes = [b - a for a, b in pairwise(starts)] + [a - starts[i] for i, (a, _) in enumerate(spaces)]
        if not spaces or not all(near(size, lengths) for size in sizes):
            yield f"the rows' width and pitch, or ⌀{shroud} between them, are not the solid's"
        solid.shoulders = {z for z in solid.shoulders if not near(z, [z for space in spaces for z in space])}


def take_off_splines(solid, others, sheet):
    """Each spline has two sides, half its width from the axis."""
    for d in others:
        if count := re.match(r"(\d+)× ", d.text):
            sides = [side for side in solid.sides if near(2 * math.hypot(*side), [d.value])]
            # With an even number, opposite splines share their two planes.
            if len(sides) < int(count[1]) * (1 + int(count[1]) % 2):
                yield f"the solid has {len(sides)} planes for the splines {d.text}"
            solid.slot_widths = {width for width in solid.slot_widths if not near(width, [d.value])}
            solid.slot_floors = {y for y in solid.slot_floors if not near(2 * abs(y), [d.value])}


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
