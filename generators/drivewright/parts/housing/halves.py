"""What is machined on the two halves of any split box: the joint, the seats on it, the feet and the top.

The joint's face is datum A. `side` is 1 for the lid and −1 for the base.
"""

from collections.abc import Sequence
from typing import NamedTuple

from drivewright.language import Text, designation
from drivewright.parts.bodies import Body, moved
from drivewright.parts.housing.half_sizes import half_notes, half_sizes
from drivewright.parts.housing.holes import (
    DOWN,
    UP,
    clearance_holes,
    joint_screws,
    on_diagonal,
    port_hole,
    position_within_mm,
    tapped,
    true_within_mm,
)
from drivewright.parts.housing.shells import (
    INSPECTION_SPARE_MM,
    MILLED_TOP_CORNER_MM,
    gusset_areas,
    lid_chamfer_mm,
)
from drivewright.parts.machining import (
    Bore,
    Counterbore,
    Distance,
    Face,
    Holes,
    SectionPlane,
    Tolerance,
)
from drivewright.parts.part import PrismaticPart
from drivewright.sizing.housing.box import Boss, Box
from drivewright.sizing.housing.screws import Fixing
from drivewright.sizing.housing.worm_box import Port
from drivewright.standards import fittings
from drivewright.standards.series import ceil_to, floor_to

NAMES = {1: "housing_lid", -1: "housing_base"}
_LABELS = {
    1: Text("Housing, lid", "Cassa, semicassa superiore"),
    -1: Text("Housing, base", "Cassa, semicassa inferiore"),
}
_SPOT_FACE_MM = 1.0
_JOINT_SCREWS = Text("Joint screws", "Viti di unione")


class Machining(NamedTuple):
    faces: list[Face]
    bores: list[Bore]
    holes: list[Holes]
    distances: list[Distance]
    notes: list[Text]


def half_part(
    box: Box, side: int, bodies: list[Body], cut: Machining, sections: list[SectionPlane]
) -> PrismaticPart:
    """`cut` is what this kind of gear unit machines on the half, besides what every box has."""
    own = (_lid if side > 0 else _base)(box)
    flatness = Tolerance("flatness", max(0.03, round(box.flange_half_length_mm / 5000, 2)))
    size, point = (2 * box.flange_half_length_mm, 2 * box.face_mm), (box.flange_half_length_mm - 3, 0, 0)
    joint = Face(Text("Joint", "Piano di unione"), "joint", point, (0, -side, 0), size, 1.6, "A", (flatness,))
    return PrismaticPart(
        name=NAMES[side],
        label=_LABELS[side],
        kind="housing",
        material=box.rules.material,
        construction=box.rules.construction,
        bodies=tuple(bodies),
        faces=(joint, *own.faces, *cut.faces),
        bores=tuple(cut.bores),
        holes=(*own.holes, _dowel_holes(box, side), *cut.holes),
        distances=(*cut.distances, *half_sizes(box, side), *own.distances),
        sections=tuple(sections),
        notes=(*half_notes(box), *own.notes, *cut.notes),
        mate=NAMES[-side],
        mill_radius_mm=box.rules.mill_radius_mm or None,
        ribs=tuple(gusset_areas(box)) if side > 0 else (),
    )


def machine_seats(
    cut: Machining, box: Box, side: int, boss: Boss, datums: str, fixings: dict[int, Fixing]
) -> None:
    """Add a shaft's two seats on the joint, their faces and their covers' holes.

    `fixings` go by the sign of z.
    """
    x, flange = boss
    depth, axis = box.face_mm - box.inner_half_width_mm + box.rules.fillet_mm + 1, "-".join(datums)
    for way, datum in zip((1, -1), datums, strict=True):
        mouth, inward = (x, 0, way * box.face_mm), (0, 0, -way)
        label = Text("Bearing seat {datum}", "Sede del cuscinetto {datum}").of(datum=datum)
        true = Tolerance("coaxiality", true_within_mm(flange.bore_mm, 7), axis)
        cut.bores.append(
            Bore(label, mouth, inward, flange.bore_mm, depth, datum=datum, tolerances=(true,), together=True)
        )
        square = Tolerance("perpendicularity", true_within_mm(flange.outside_mm, 7), axis)
        point, size = (
            moved(mouth, UP, side * (flange.bore_mm / 2 + 2.5)),
            (flange.outside_mm, flange.outside_mm),
        )
        cut.faces.append(
            Face(cover_face(datum), "cover", point, (0, 0, way), size, tolerances=(square,), together=True)
        )
        mouths = [(x + along, up, way * box.face_mm) for along, up in flange.places_mm if up * side > 0]
        cut.holes.append(
            tapped(cover_screws(datum), "cover", mouths, inward, fixings[way])._replace(together=True)
        )


def cover_face(datum: str) -> Text:
    return Text("Cover's face at {datum}", "Faccia del coperchio in {datum}").of(datum=datum)


def cover_screws(datum: str) -> Text:
    return Text("Cover's screws at {datum}", "Viti del coperchio in {datum}").of(datum=datum)


def machine_ports(cut: Machining, box: Box, ports: Sequence[Port]) -> None:
    """The drain's hole and the level plug's. On a casting, their pads are faced."""
    labels = Text("Drain plug", "Tappo di scarico"), Text("Level plug", "Tappo di livello")
    for label, port in zip(labels, ports, strict=True):
        cut.holes.append(port_hole(label, port, box.rules.plug))
        if box.rules.is_cast:
            collar, (x, y, z) = box.rules.plug.collar_mm, port.direction
            point = moved(port.mouth, UP, collar / 2)
            cut.faces.append(Face(label, "pad", point, (-x, -y, -z), (collar, collar)))


def _lid(box: Box) -> Machining:
    thread, cover, eye, holes = box.screw.thread, box.inspection, box.eye, []
    for xs, top, held in (
        (box.pad_screws_x_mm, box.pad_mm, box.pad_fixing),
        (box.flange_screws_x_mm, box.flange_mm, box.flange_fixing),
    ):
        seat = Counterbore(box.seat_mm, top - held.grip_mm, 6) if top > held.grip_mm else None
        holes += [
            clearance_holes(_JOINT_SCREWS, "joint", joint_screws(box, xs, top), thread, top, seat)
        ] * bool(xs)
    jack = fittings.socket_screw(box.dowel.diameter_mm).thread
    label, places = Text("Jacking screws", "Viti di estrazione"), tuple(on_diagonal(box, 0, -1))
    holes.append(
        Holes(label, "jack", places, UP, jack.tap_drill_mm, box.flange_mm, thread=jack, position_mm=1)
    )
    label = Text("Inspection cover", "Coperchio d'ispezione")
    holes.append(
        tapped(label, "cover", [(x, box.inspection_y_mm, z) for x, z in cover.screws_mm], DOWN, cover.fixing)
    )
    eyes, threaded = (
        ((-box.eye_x_mm, box.eye_y_mm, 0.0), (box.eye_x_mm, box.eye_y_mm, 0.0)),
        ceil_to(eye.thread_length_mm + 1),
    )
    depth, eye_label = floor_to(threaded + 2 * eye.thread.pitch_mm), Text("Eye bolts", "Golfari")
    holes.append(
        Holes(
            eye_label,
            "eye",
            eyes,
            DOWN,
            eye.thread.tap_drill_mm,
            depth,
            False,
            eye.thread,
            threaded,
            position_mm=1,
        )
    )
    size, point = (
        (2 * cover.half_length_mm, 2 * cover.half_width_mm),
        (cover.half_length_mm - 3, box.inspection_y_mm, 0.0),
    )
    faces = [Face(label, "cover", point, UP, size)]
    if box.rules.is_cast:
        points = (moved(at, (0, 0, 1), 0.4 * eye.collar_mm) for at in eyes)
        faces += [Face(eye_label, "pad", at, UP, (box.eye_seat_mm, box.eye_seat_mm), 6.3) for at in points]
    x, z, y = cover.half_length_mm - cover.rim_mm, cover.half_width_mm - cover.rim_mm, box.inspection_y_mm
    opening = Text("Opening", "Apertura")
    distances = [
        Distance(opening, "x", (-x, y, 0), (x, y, 0)),
        Distance(opening, "z", (0, y, -z), (0, y, z)),
        Distance(
            Text("Height inside", "Altezza interna"), "y", (0, 0, 0), (x, box.height_mm + box.draft_mm, 0)
        ),
    ]
    if box.rules.is_cast:
        pad, width = (
            Text("Inspection cover's pad", "Borchia del coperchio d'ispezione"),
            cover.half_width_mm + 1,
        )
        length = cover.half_length_mm + INSPECTION_SPARE_MM
        distances += [
            Distance(pad, "x", (-length, y, width), (length, y, width)),
            Distance(pad, "z", (x, y, -width), (x, y, width)),
        ]
    notes = []
    if not box.rules.is_cast and (chamfer := lid_chamfer_mm(box)):
        note = Text(
            "Cut off the top corners {c}×45°, and round their edges R{r}.",
            "Smussare gli spigoli superiori {c}×45°, e raccordarne i bordi R{r}.",
        )
        notes.append(note.of(c=float(chamfer), r=MILLED_TOP_CORNER_MM))
    return Machining(faces, [], holes, distances, notes)


def _base(box: Box) -> Machining:
    thread, (x, z), top = box.screw.thread, box.foot_bolts_mm, box.foot_mm - box.ground_mm
    holes = [tapped(_JOINT_SCREWS, "joint", joint_screws(box, box.pad_screws_x_mm, 0), DOWN, box.pad_fixing)]
    if places := tuple(joint_screws(box, box.flange_screws_x_mm, 0)):
        drill, position = thread.tap_drill_mm, position_within_mm(thread)
        holes.append(
            Holes(
                _JOINT_SCREWS,
                "joint",
                places,
                DOWN,
                drill,
                box.flange_mm,
                thread=thread,
                position_mm=position,
            )
        )
    seat = Counterbore(box.foot_seat_mm, _SPOT_FACE_MM, 3) if box.rules.is_cast else None
    feet = [(along, top, across) for along in (-x, x) for across in (-z, z)]
    holes.append(
        clearance_holes(
            Text("Foot bolts", "Bulloni di fondazione"), "foot", feet, box.foot_bolt.thread, box.foot_mm, seat
        )
    )
    level = Tolerance("flatness", 0.1), Tolerance("parallelism", 0.2, "A")
    size, under, edge = (
        (2 * box.flange_half_length_mm, 2 * box.foot_half_width_mm),
        -box.ground_mm,
        box.foot_half_width_mm,
    )
    face = Face(Text("Feet", "Piedi"), "foot", (0, under, z), DOWN, size, 6.3, tolerances=level)
    passage, roof = box.inner_half_width_mm - box.rules.fillet_mm, -box.floor_mm - box.rules.wall_mm
    distances = [
        Distance(Text("Foot", "Piede"), "y", (0, under, edge), (0, top, edge)),
        Distance(Text("Over the feet", "Larghezza dei piedi"), "z", (0, under, -edge), (0, under, edge)),
        Distance(
            Text("Between the feet", "Luce tra i piedi"), "z", (0, under, -passage), (0, under, passage)
        ),
        Distance(Text("Depth inside", "Profondità interna"), "y", (0, 0, 0), (0, -box.floor_mm, 0)),
        Distance(Text("Floor", "Fondo"), "y", (0, -box.floor_mm, 0), (0, roof, 0)),
    ]
    notes = []
    if box.ribs_x_mm:
        places_x = sorted(set(box.ribs_x_mm))
        ribs = Text("Ribs stand on both sides at X {xs}.", "Nervature sui due lati a X {xs}.")
        notes.append(ribs.of(xs=designation("; ".join(f"{round(x, 1):g}" for x in places_x))))
    note = Text(
        "The flange overhangs the foot holes: drill them from below.",
        "La flangia sovrasta i fori dei piedi: forarli dal di sotto.",
    )
    return Machining([face], [], holes, distances, [*notes, note])


def _dowel_holes(box: Box, side: int) -> Holes:
    places, way = tuple(on_diagonal(box, 0)), UP if side > 0 else DOWN
    label = Text("Dowels", "Spine")
    return Holes(
        label,
        "dowel",
        places,
        way,
        box.dowel.diameter_mm,
        box.flange_mm,
        fit="H7",
        position_mm=1,
        together=True,
    )
