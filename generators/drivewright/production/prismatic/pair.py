"""What is done to a housing's two halves together: dowelling them, and all the work on the boring mill."""

import math
from collections.abc import Iterable, Iterator
from typing import TypeVar

from drivewright.language import Text
from drivewright.parts.bodies import Vector
from drivewright.parts.machining import Bore, Face, Holes, SectionPlane
from drivewright.parts.views import dot
from drivewright.production.equipment import (
    BORE_GAUGE,
    DEPTH_GAUGE,
    DIAL_GAUGE,
    GAUGE_BLOCKS,
    ROUGHNESS_TESTER,
    carbide,
)
from drivewright.production.operation import Cut, Holding, Machined, Operation, Setup, say
from drivewright.production.prismatic.blanks import FRONT_AND_SIDE, UP
from drivewright.production.prismatic.cuts import (
    finish_bore,
    finish_face,
    hole_cuts,
    hole_gauges,
    rough_bore,
    rough_face,
)
from drivewright.production.prismatic.work import Work, facing, index_of

Named = TypeVar("Named", Face, Bore)

_BORING_MILL = Text(
    "Horizontal boring mill, with a rotary table", "Alesatrice orizzontale, con tavola girevole"
)
_ON_FEET = Text(
    "The closed pair on its feet, clocked square; clamped over the feet only",
    "La cassa chiusa sui piedi, allineata al comparatore; staffe solo sui piedi",
)
_SAME_SETUP = Text("As before; do not unclamp it", "Come prima, senza togliere le staffe")
_SIDES: tuple[Vector, ...] = (0, 0, 1), (1, 0, 0), (0, 0, -1), (-1, 0, 0)
"""The ways that the sides look, as each quarter turn of the table brings the next one to the spindle."""


def dowelling(work: Work) -> Operation:
    """The dowels' holes go through both flanges at once."""
    rows = [holes for half in work.halves for holes in half.holes if holes.use == "dowel"]
    both = rows[0]._replace(depth_mm=sum(holes.depth_mm for holes in rows))
    screw = Text(
        "Deburr and clean both joints, line up the inside walls, and tighten the joint's screws as at "
        "assembly, dry",
        "Sbavare e pulire i piani di unione, allineare le pareti interne e serrare a secco le viti come al "
        "montaggio",
    )
    feeler = Text("a 0.03 feeler must not enter", "lo spessore da 0,03 non deve entrare")
    mark = Text(
        "Drive in the dowels, and stamp both halves with one number, on the same side",
        "Piantare le spine e punzonare lo stesso numero sulle due semicasse, dallo stesso lato",
    )
    planes = SectionPlane("z", both.mouths[0][2]), SectionPlane("y", both.depth_mm / 4)
    return Operation(
        "joining",
        Text("Screwing and dowelling the halves together", "Unione e spinatura delle semicasse"),
        Text("Radial drill", "Trapano radiale"),
        Holding(Text("The closed pair on its feet; clamped", "La cassa chiusa sui piedi; staffata")),
        hole_gauges(rows),
        closed(work, rows, planes),
        (Cut(screw, feeler), *hole_cuts(work, both), Cut(mark)),
        once(work),
    )


def side_operations(work: Work, front: Vector) -> Iterator[Operation]:
    """Rough everything before anything is finished, since roughing warms the casting and lets it move."""
    faces = [face for face in together(half.faces for half in work.halves) if not dot(face.normal, front)]
    bores = together(half.bores for half in work.halves)
    rows = [holes for holes in _rows(work) if not dot(holes.direction, front)]
    if bores or faces:
        yield _roughing(work, faces, bores)
        yield _finishing(work, faces, bores)
    if rows:
        ordered = sorted(rows, key=lambda holes: [dot(holes.direction, side) for side in _SIDES].index(-1))
        yield Operation(
            "holes",
            Text("Drilling the sides", "Foratura dei fianchi"),
            _BORING_MILL,
            Holding(_SAME_SETUP),
            (*hole_gauges(rows), DEPTH_GAUGE),
            closed(work, rows, bored=True),
            tuple(cut for holes in ordered for cut in hole_cuts(work, holes)),
            once(work),
        )


def together(groups: Iterable[Iterable[Named]]) -> list[Named]:
    """What the halves have between them. A seat or a face that lies across the joint counts once."""
    return list({each.label if each.together else each: each for group in groups for each in group}.values())


def closed(
    work: Work,
    machined: Iterable[Machined],
    planes: tuple[SectionPlane, ...] = FRONT_AND_SIDE,
    *,
    bored: bool = False,
) -> Setup:
    """The pair on its feet."""
    blocks = tuple(Work(half, work.table).shape(bored=bored) for half in work.halves)
    return Setup(blocks, planes, UP, "clamps", tuple(machined))


def once(work: Work) -> Text | None:
    if work.mate is None:
        return None
    return say(
        "Done once for the pair; the sheet of “{mate}” gives it too.",
        "Si esegue una volta per la coppia; compare anche nel ciclo di «{mate}».",
        mate=work.mate.label,
    )


def _roughing(work: Work, faces: list[Face], bores: list[Bore]) -> Operation:
    cuts: list[Cut] = []
    for side in _SIDES:
        cuts += (cut for face in facing(faces, side) for cut in rough_face(work, face))
        cuts += (cut for bore in bores if dot(bore.direction, side) < 0 for cut in rough_bore(work, bore))
    return Operation(
        "boring",
        Text("Rough boring, halves together", "Sgrossatura delle sedi, semicasse unite"),
        _BORING_MILL,
        Holding(_ON_FEET),
        (BORE_GAUGE, DEPTH_GAUGE),
        closed(work, [*bores, *(faces if work.is_cast else ())], bored=True),
        tuple(cuts),
        once(work),
    )


def _finishing(work: Work, faces: list[Face], bores: list[Bore]) -> Operation:
    """The seats of one shaft are bored by one bar, so that they share its axis."""
    lines: dict[tuple[float, ...], list[Bore]] = {}
    for bore in bores:
        index = index_of(bore.direction)
        lines.setdefault((index, *(at for i, at in enumerate(bore.mouth) if i != index)), []).append(bore)
    bar = carbide(work, "line bar, steadied at its far end", "barra passante con lunetta", finishing=True)
    cuts = [finish_face(work, face, _from_middle(face)) for side in _SIDES for face in facing(faces, side)]
    before = None
    for seats in lines.values():
        cuts.append(Cut(_setting(work, seats, before), GAUGE_BLOCKS))
        before = seats[0]
        cuts += (finish_bore(work, bore, bar) for bore in seats)
    held = Text(
        "As before, once it has cooled; ease the clamps and tighten them lightly",
        "Come prima, a pezzo freddo; allentare le staffe e riserrarle leggermente",
    )
    return Operation(
        "boring",
        Text("Finish boring, halves together", "Finitura delle sedi, semicasse unite"),
        _BORING_MILL,
        Holding(held),
        (BORE_GAUGE, DIAL_GAUGE, ROUGHNESS_TESTER),
        closed(work, [*bores, *faces], bored=True),
        tuple(cuts),
        once(work),
    )


def _setting(work: Work, seats: list[Bore], before: Bore | None) -> Text:
    """Where the spindle is set for one shaft's seats. Each axis is set from the one `before` it."""
    axis, bore = "-".join(seat.datum or "" for seat in seats), seats[0]
    if before is None:
        en, it = (
            "Set the spindle on the joint, for the axis {axis}",
            "Portare il mandrino sul piano di unione, per l'asse {axis}",
        )
        return say(en, it, axis=axis)
    if dot(bore.direction, before.direction):
        en = "Move the table {a} from the last axis, for the axis {axis}"
        it = "Spostare la tavola di {a} dall'asse precedente, per l'asse {axis}"
    else:
        en = "Turn the table by 90°, and set the spindle {a} from the last axis, for the axis {axis}"
        it = "Ruotare la tavola di 90° e portare il mandrino a {a} dall'asse precedente, per l'asse {axis}"
    along = {index_of(each.direction) for each in (bore, before)}
    apart = math.hypot(*(bore.mouth[i] - before.mouth[i] for i in range(3) if i not in along))
    held = (each for half in work.halves for each in half.distances if each.within_mm)
    within = min((each.within_mm or 0 for each in held if math.isclose(each.length_mm, apart)), default=None)
    return say(en, it, a=say("{a} ±{t}", "{a} ±{t}", a=apart, t=within) if within else apart, axis=axis)


def _from_middle(face: Face) -> Text:
    place = float(abs(face.point[index_of(face.normal)]))
    return say(" at {l} from the middle", " a {l} dalla mezzeria", l=place)


def _rows(work: Work) -> list[Holes]:
    """The rows of holes in the pair. A cover's screws, which are shared between the halves, are one row."""
    rows: dict[object, Holes] = {}
    for holes in (holes for half in work.halves for holes in half.holes):
        key = holes._replace(mouths=())
        rows[key] = holes._replace(mouths=(*rows.get(key, key).mouths, *holes.mouths))
    return list(rows.values())
