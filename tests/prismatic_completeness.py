"""Reads a prismatic part's DXF as a machinist would, and holds it against the part's STEP file.

It knows neither the part's description nor the code that drew the sheet.
"""

import math
import re
from collections import Counter
from itertools import product
from typing import NamedTuple

import numpy as np

from drivewright.solids.kernel import loading_kernel
from tests.completeness import NUMBER, BRepAdaptor_Surface, linear_dimensions, near, read_sizes, to_float
from tests.step_files import solid_in

with loading_kernel():
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib

NEAR_MM = 0.011
ROUNDED_MM = 0.06  # an overall size is given to 0.1
COORDINATE = rf"([XYZ]) ([±-]?)({NUMBER})"
TABLED = rf"⌀({NUMBER})(?: H\d+ \S+)? (?:through|passante|(?:×|prof\.) ({NUMBER}))"


class Cylinder(NamedTuple):
    """A hollow cylinder of half a turn or more: its axis, its centre's other coordinates and its ends."""

    axis: int
    centre: tuple
    diameter: float
    ends: tuple


class Tabled(NamedTuple):
    """A hole or a counterbore of the table. `floor` is the level at which a blind one ends."""

    axis: int
    centre: tuple
    diameter: float
    floor: float | None


def measure(step_file):
    """Return the hollow cylinders, the planes' area by level, all levels, the size, and every radius."""
    solid = solid_in(step_file)
    radii = set()
    sweeps, ends, planes = Counter(), {}, [Counter() for _ in range(3)]
    levels = [{round(v.toTuple()[axis], 3) for v in solid.Vertices()} | {0.0} for axis in range(3)]
    for face in solid.Faces():
        surface, kind = BRepAdaptor_Surface(face.wrapped), face.geomType()
        if kind in ("CYLINDER", "TORUS"):
            radii.add(surface.Cylinder().Radius() if kind == "CYLINDER" else surface.Torus().MinorRadius())
        if kind not in ("PLANE", "CYLINDER"):
            continue
        shape = surface.Plane() if kind == "PLANE" else surface.Cylinder()
        way, at = shape.Axis().Direction().Coord(), shape.Location().Coord()
        axis = max(range(3), key=lambda i: abs(way[i]))
        if abs(way[axis]) < 1 - 1e-9:
            continue
        if kind == "PLANE":
            planes[axis][round(at[axis], 3)] += face.Area()
            continue
        across = [i for i in range(3) if i != axis]
        for i in across:
            levels[i] |= {round(at[i] + side * shape.Radius(), 3) for side in (-1, 0, 1)}
        point = face.Edges()[0].positionAt(0.5)
        if sum(face.normalAt(point).toTuple()[i] * (point.toTuple()[i] - at[i]) for i in across) < 0:
            key = axis, tuple(round(at[i], 3) for i in across), round(2 * shape.Radius(), 3)
            span = [v.toTuple()[axis] for v in face.Vertices()]
            sweeps[key, round(min(span), 1), round(max(span), 1)] += (
                surface.LastUParameter() - surface.FirstUParameter()
            )
            ends.setdefault(key, []).extend(span)
    hollow = {key for (key, *_), sweep in sweeps.items() if sweep > math.pi - 0.01}
    for rim in (edge for edge in solid.Edges() if edge.geomType() == "CIRCLE" and edge.IsClosed()):
        for i, (at, way) in enumerate(zip(rim.arcCenter().toTuple(), rim.normal().toTuple(), strict=True)):
            levels[i] |= {at + side * rim.radius() for side in (-1, 1) if abs(way) < 1e-9}
    lows, highs = _bounds(solid)
    for axis in range(3):
        levels[axis] |= {lows[axis], highs[axis]}
    return (
        [Cylinder(*key, tuple(ends[key])) for key in sorted(hollow)],
        planes,
        levels,
        tuple(highs - lows),
        radii,
    )


def _bounds(solid):
    """The exact box is slow, so it is taken only of the faces that may reach past the solid's vertices."""
    points = np.array([vertex.toTuple() for vertex in solid.Vertices()])
    lows, highs = points.min(axis=0), points.max(axis=0)
    for face in solid.Faces():
        rough = Bnd_Box()
        BRepBndLib.Add_s(face.wrapped, rough, False)
        if (rough.CornerMin().Coord() < lows - 1e-3).any() or (
            rough.CornerMax().Coord() > highs + 1e-3
        ).any():
            box = face.BoundingBox()
            lows = np.minimum(lows, (box.xmin, box.ymin, box.zmin))
            highs = np.maximum(highs, (box.xmax, box.ymax, box.zmax))
    return lows, highs


def tabled_holes(texts):
    """Read the table row by row. Return its holes, and the count that each tag must have in a view."""
    rows = re.findall(
        r"^(L\d+)\n(\d+)\n(.*?)\n([+-])([XYZ])\n(.*?)\n⌀", "\n".join(texts), re.MULTILINE | re.DOTALL
    )
    holes, counts = [], {}
    for tag, count, sizes, sense, name, centres in rows:
        counts[tag], (_, sign, level) = int(count), re.findall(COORDINATE, sizes)[-1]
        mouth, pairs = (
            _signed(sign, level)[0],
            [_signed(*found[1:]) for found in re.findall(COORDINATE, centres)],
        )
        places = [place for us, vs in zip(pairs[::2], pairs[1::2], strict=True) for place in product(us, vs)]
        assert len(places) == counts[tag], tag
        for diameter, depth in re.findall(TABLED, sizes.replace("\n", " ")):
            floor = mouth + float(f"{sense}1") * to_float(depth) if depth else None
            holes += [Tabled("XYZ".index(name), place, to_float(diameter), floor) for place in places]
    return holes, counts


def _signed(sign, figures):
    return {"±": (to_float(figures), -to_float(figures)), "-": (-to_float(figures),)}.get(
        sign, (to_float(figures),)
    )


def _is(hole, cylinder):
    return (
        hole.axis == cylinder.axis
        and math.dist(hole.centre, cylinder.centre) < NEAR_MM
        and near(hole.diameter, [cylinder.diameter])
    )


def follows(level, lengths, levels, corners):
    """Whether the lengths lead from the origin to a level, by way of a corner or of other `levels`."""
    known = {0.0} | {other for other in levels if near(2 * abs(other), lengths, NEAR_MM)}
    known |= {corner for corner in corners if near(abs(corner), lengths, NEAR_MM)}
    for _ in range(3):
        known |= {other for other in levels for start in known if near(abs(other - start), lengths, NEAR_MM)}
    return near(level, known, NEAR_MM)


def prismatic_faults(dxf, step_file):
    """The sheet may be in English or in Italian."""
    drawing, (cylinders, planes, levels, overall, radii) = read_sizes(dxf), measure(step_file)
    dimensions = linear_dimensions(drawing)
    texts = [entity.plain_text() for entity in drawing.modelspace().query("MTEXT")]
    holes, counts = tabled_holes(texts)
    faults = [
        f"{d.text} measures {d.measured:.3f}"
        for d in dimensions
        if not near(d.value, [d.measured], ROUNDED_MM)
    ]
    faults += [
        f"{d.text} is not on the solid"
        for d in dimensions
        if not any(near(start + d.value, each, ROUNDED_MM) for each in levels for start in each)
    ]
    faults += [
        f"no view shows {tag}"
        for tag, n in counts.items()
        if texts.count(f"{n}× {tag}" if n > 1 else tag) < 1 + (n == 1)
    ]
    for hole in holes:
        found = [cylinder for cylinder in cylinders if _is(hole, cylinder)]
        if not found or not (hole.floor is None or near(hole.floor, found[0].ends)):
            faults.append(f"the solid lacks {hole}")
    values = [d.value for d in dimensions]
    faults += [
        f"no dimension gives the overall size {size:.1f}" for size in overall if not _is_spanned(size, values)
    ]
    bores = [cylinder for cylinder in cylinders if not any(_is(hole, cylinder) for hole in holes)]
    if any(text.startswith(("Milled from a block", "Fresata dal pieno")) for text in texts):
        faults += _milling_faults(planes, radii, holes, dimensions, texts)
    return faults + list(_machining_faults(bores, holes, planes, levels, dimensions, texts))


def _is_spanned(size, values):
    return near(size, values, ROUNDED_MM) or near(size / 2, values)


def _milling_faults(planes, radii, holes, dimensions, texts):
    """No pattern shapes a milled part, so its sheet must give every radius and every plane, however small."""
    given = [d.value / 2 for d in dimensions if d.text[0] == "⌀"] + [hole.diameter / 2 for hole in holes]
    given += map(to_float, re.findall(rf"\bR({NUMBER})", " ".join(texts)))
    yield from {f"nothing gives R{radius:.2f}" for radius in radii if not near(radius, given, ROUNDED_MM)}
    lengths = [d.value for d in dimensions if d.text[0] != "⌀"]
    for axis, areas in enumerate(planes):
        floors = [hole.floor for hole in holes if hole.axis == axis and hole.floor is not None]
        # A drain's drill runs on a little into the floor, and its end leaves a sliver of a face there.
        sliver = max((h.diameter**2 / 8 for h in holes if h.axis == axis and h.floor is None), default=0)
        for level in sorted(level for level, area in areas.items() if area > min(sliver, 25)):
            if not near(level, floors) and not follows(level, lengths, set(areas), ()):
                yield f"no length gives the milled face {'XYZ'[axis]} = {level}"


def _machining_faults(bores, holes, planes, levels, dimensions, texts):
    """Every bore must have its size and its place, and every large plane its level, or a row of the table."""
    diameters = [d.value for d in dimensions if d.text[0] == "⌀"]
    diameters += [2 * to_float(text[1:]) for text in texts if re.fullmatch(f"R{NUMBER}", text)]
    lengths = [d.value for d in dimensions if d.text[0] != "⌀"]
    lengths += map(to_float, re.findall(rf"(?:ribs|nervature) ({NUMBER})", " ".join(texts)))
    yield from (
        f"nothing gives {bore[:3]}" for bore in bores if not near(bore.diameter, diameters, ROUNDED_MM)
    )
    largest = max(area for each in planes for area in each.values())
    for axis, areas in enumerate(planes):
        floors = [hole.floor for hole in holes if hole.axis == axis and hole.floor is not None]
        sunk = sum(math.pi * h.diameter**2 / 4 for h in holes if h.axis == axis and h.floor is not None)
        needed = {
            level for level, area in areas.items() if area > 0.05 * largest + sunk * near(level, floors)
        }
        needed |= {b.centre[axis - (axis > b.axis)] for b in bores if b.axis != axis}
        for level in sorted(needed):
            if not follows(level, lengths, needed | set(areas), levels[axis]):
                yield f"no length gives {'XYZ'[axis]} = {level}"
