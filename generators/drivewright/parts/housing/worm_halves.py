"""The two halves of a worm gear housing. One of them holds the worm, in two whole bores.

The wheel's seats are datums B and C, and the worm's are D, at the blind end, and E.
"""

import math
from collections.abc import Iterator

from drivewright.language import Text
from drivewright.parts.bodies import Body, Round, moved, polygon
from drivewright.parts.housing import shells
from drivewright.parts.housing.halves import (
    Machining,
    cover_face,
    cover_screws,
    half_part,
    machine_ports,
    machine_seats,
)
from drivewright.parts.housing.holes import (
    UP,
    tapped,
    true_within_mm,
)
from drivewright.parts.machining import Bore, Distance, Face, SectionPlane, Tolerance
from drivewright.parts.part import PrismaticPart
from drivewright.sizing.housing.shims import HOUSING_WITHIN_MM
from drivewright.sizing.housing.worm_box import WormBox
from drivewright.standards.gear_mounting import housing_centres_within_mm, housing_square_mm


def worm_half(housing: WormBox, side: int) -> PrismaticPart:
    """`side` is 1 for the lid and −1 for the base."""
    box, has_worm = housing.box, housing.worm_y_mm * side > 0
    cut, (first, last) = Machining([], [], [], [], []), map(housing.wheel_fixing, housing.wheel_covers)
    machine_seats(cut, box, side, box.bosses[0], "BC", {housing.output_z: last, -housing.output_z: first})
    if has_worm:
        _machine_worm_seats(cut, housing)
    else:
        label, face = Text("Over the bosses", "Sulle borchie"), box.face_mm
        cut.distances.append(Distance(label, "z", (0, 0, -face), (0, 0, face), 2 * HOUSING_WITHIN_MM))
    if not box.rules.is_cast and (has_worm or side > 0):
        well = Text(
            "The wheel's well is R{r} about the axis B-C, as wide as the inside, with edges of R{edge}.",
            "Il vano della ruota è R{r} attorno all'asse B-C, largo come l'interno, con raccordi R{edge}.",
        )
        cut.notes.append(well.of(r=float(box.inner_half_length_mm), edge=box.rules.mill_radius_mm))
    if side < 0:
        machine_ports(cut, box, housing.ports)
    shape = [*(_cast if box.rules.is_cast else _milled)(housing, side, has_worm), *shells.trimming(box, side)]
    pads = shells.plug_pads(box, housing.ports) if box.rules.is_cast and side < 0 else ()
    sections = [SectionPlane("z", 0), SectionPlane("x", 0)]
    return half_part(box, side, [shells.symmetric(box, shape), *pads], cut, sections)


def _cast(housing: WormBox, side: int, has_worm: bool) -> Iterator[Body]:
    box, seats, rules = housing.box, housing.seats, housing.box.rules
    yield from shells.outside(box, side)
    if has_worm:
        wall, radius = box.half_length_mm - box.draft_mm, seats.flange.outside_mm / 2 + 1
        foot, root = (wall, housing.worm_y_mm, 0), rules.edge_mm + 1
        yield shells.cast_boss(
            "worm's boss", foot, (1, 0, 0), radius, seats.face_mm - wall, rules.fillet_mm, root
        )
    yield shells.cast_inside(box, side)
    if side > 0:
        yield shells.inspection_opening(box, box.height_mm - rules.fillet_mm - 2 if has_worm else -1)
    if has_worm:
        yield _inner_boss(housing)
        g = housing.geometry
        yield shells.wheel_well(
            0, seats.relief_mm, max(g.face_width_mm / 2 + 7, math.ceil(g.worm_tip_diameter_mm / 2)), 3
        )


def _inner_boss(housing: WormBox) -> Round:
    """A boss that reaches in to carry a bearing."""
    steps, end = housing.boss_steps, housing.box.half_length_mm - housing.box.draft_mm - 1
    (start, radius), (step, thick) = steps[0], steps[-1]
    narrow = [(start, radius, 3.0), (step, radius, 3.0)] if step > start else []
    corners = [*narrow, (step, thick, 3.0), (end, thick, 0.0)]
    return Round(
        "worm's inner boss", (0, housing.worm_y_mm, 0), (1, 0, 0), polygon((start, 0), *corners, (end, 0))
    )


def _milled(housing: WormBox, side: int, has_worm: bool) -> Iterator[Body]:
    """The wheel's well is cut with a ball-nosed mill. Under a worm above, the base is one plain pocket."""
    box, far = housing.box, housing.box.height_mm if side > 0 else -housing.box.depth_mm
    yield from shells.outside(box, side)
    if has_worm or side > 0:
        yield shells.wheel_well(
            0, box.inner_half_length_mm, box.inner_half_width_mm, box.rules.mill_radius_mm
        )
    if has_worm or side < 0:
        yield shells.milled_pocket(box, housing.boss_end_mm if has_worm else box.inner_half_length_mm, far)
    if side > 0:
        yield shells.inspection_opening(box, box.height_mm - 2 if has_worm else -1)


def _machine_worm_seats(cut: Machining, housing: WormBox) -> None:
    box, seats, g, y = housing.box, housing.seats, housing.geometry, housing.worm_y_mm
    flange, face, depth = seats.flange, seats.face_mm, seats.face_mm - housing.boss_end_mm
    bores = seats.bore_mm, seats.bearings[1].outside_mm
    square = Tolerance("perpendicularity", housing_square_mm(g.face_width_mm, seats.span_mm), "B-C")
    for way, datum, bore, held in zip((-1, 1), "DE", bores, seats.fixings, strict=True):
        mouth, inward = (way * face, y, 0), (-way, 0, 0)
        label = Text("Worm's seat {datum}", "Sede della vite {datum}").of(datum=datum)
        true = Tolerance("coaxiality", true_within_mm(bore, 7), "D-E")
        # The tool runs out through the corners of a milled pocket, which are rounded.
        cut.bores.append(
            Bore(
                label,
                mouth,
                inward,
                bore,
                depth + box.rules.mill_radius_mm + 1,
                datum=datum,
                tolerances=(true, square),
            )
        )
        point, size = (
            moved(mouth, UP, math.copysign(bore / 2 + 2.5, y)),
            (flange.outside_mm, flange.outside_mm),
        )
        flat = Tolerance("perpendicularity", true_within_mm(flange.outside_mm, 7), "D-E")
        cut.faces.append(Face(cover_face(datum), "cover", point, (way, 0, 0), size, tolerances=(flat,)))
        mouths = [(way * face, y + up, across) for across, up in flange.places_mm]
        cut.holes.append(tapped(cover_screws(datum), "cover", mouths, inward, held))
    within = housing_centres_within_mm(abs(y))
    to_face, inner = (
        Text("Worm's axis to a boss's face", "Dall'asse della vite alla faccia"),
        housing.boss_end_mm,
    )
    cut.distances.extend(
        (
            Distance(Text("Centre distance", "Interasse"), "y", (0, 0, 0), (0, y, 0), within),
            *(
                Distance(to_face, "z", (0, y, 0), (0, 0, way * box.face_mm), HOUSING_WITHIN_MM)
                for way in (1, -1)
            ),
            Distance(
                Text("Over the end faces", "Tra le facce di testa"),
                "x",
                (-face, y, 0),
                (face, y, 0),
                HOUSING_WITHIN_MM,
            ),
            Distance(
                Text("Between the worm's bosses", "Tra le borchie della vite"),
                "x",
                (-inner, y, 0),
                (inner, y, 0),
            ),
        )
    )
    if box.rules.is_cast:
        radius, boss = housing.boss_radius_mm, Text("Worm's boss", "Borchia della vite")
        cut.distances.append(Distance(boss, "z", (inner + 4, y, -radius), (inner + 4, y, radius)))
    cut.notes.append(
        Text(
            "Bore D and E in one setting. No metal may stand within R{r} of the axis B-C, across the "
            "wheel's width.",
            "Alesare D ed E in un solo piazzamento. Nessun materiale entro R{r} dall'asse B-C, sulla "
            "larghezza della ruota.",
        ).of(r=float(seats.relief_mm))
    )
