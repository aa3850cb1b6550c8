"""The last operation on a prismatic part: all that its drawing tolerances, with the gauge for it."""

from collections.abc import Iterator

from drivewright.language import Text
from drivewright.parts.machining import Bore, Characteristic, Face
from drivewright.production.equipment import (
    BORE_GAUGE,
    CALIPER,
    DIAL_GAUGE,
    ROUGHNESS_TESTER,
    SURFACE_PLATE,
    distinct,
    limits,
)
from drivewright.production.operation import Cut, Holding, Operation, joined, say
from drivewright.production.prismatic import pair
from drivewright.production.prismatic.cuts import named
from drivewright.production.prismatic.work import Work

_ON_MANDRELS = Text("test mandrels and dial gauge", "spine di controllo e comparatore")
_CHARACTERISTICS: dict[Characteristic, Text] = {
    "flatness": Text("flatness", "planarità"),
    "cylindricity": Text("cylindricity", "cilindricità"),
    "parallelism": Text("parallelism", "parallelismo"),
    "perpendicularity": Text("squareness", "perpendicolarità"),
    "coaxiality": Text("coaxiality", "coassialità"),
    "runout": Text("run-out", "oscillazione"),
}


def inspection(work: Work) -> Operation:
    """A housing is measured closed, and then opened to be cleaned."""
    bores = pair.together(half.bores for half in work.halves)
    faces = pair.together(half.faces for half in work.halves)
    joints = [face for face in faces if face.use == "joint"]
    cuts = [
        Cut(
            Text("Deburr; check the sizes against the drawing", "Sbavare; verificare le quote a disegno"),
            CALIPER,
        ),
        *(Cut(_sized(bore), BORE_GAUGE) for bore in bores if bore.fit),
        *_distances(work),
        *(cut for bore in bores for cut in _form(bore)),
        *(cut for face in faces if face not in joints for cut in _form(face)),
        Cut(Text("Roughness, as on the drawing", "Rugosità, come a disegno"), ROUGHNESS_TESTER),
    ]
    if work.mate:
        part = Text(
            "Part the halves with the jacking screws; wash out every chip, and keep the pair together",
            "Separare le semicasse con le viti di estrazione; lavare via ogni truciolo e tenerle in coppia",
        )
        split = Text(
            "Each split seat has its axis in the face A, within 0.1",
            "Ogni sede divisa ha l'asse nel piano A, entro 0,1",
        )
        cuts += [
            Cut(part),
            Cut(split, Text("depth gauge", "calibro di profondità")),
            *dict.fromkeys(cut for face in joints for cut in _form(face)),
        ]
    if work.mate and work.is_cast:
        tight = Text(
            "Oil-tightness: no stain outside after an hour", "Tenuta: nessuna macchia esterna dopo un'ora"
        )
        cuts.append(
            Cut(
                tight,
                Text("paraffin brushed inside, chalk outside", "petrolio a pennello dentro, gesso fuori"),
            )
        )
    return Operation(
        "inspection",
        Text("Inspection", "Collaudo"),
        Text("Inspection bench", "Banco di collaudo"),
        Holding(SURFACE_PLATE),
        (),
        pair.closed(work, (bore for bore in bores if bore.fit), bored=True)._replace(held="table"),
        tuple(cuts),
        pair.once(work),
    )


def _sized(bore: Bore) -> Text:
    return named(bore.label, "{size}", "{size}", size=limits(bore.diameter_mm, bore.fit))


def _distances(work: Work) -> Iterator[Cut]:
    held = (each for half in work.halves for each in half.distances if each.within_mm)
    gauge = Text("test mandrels and height gauge", "spine di controllo e truschino")
    for what in distinct(
        named(each.label, "{l} ±{t}", "{l} ±{t}", l=float(each.length_mm), t=each.within_mm) for each in held
    ):
        yield Cut(what, gauge)


def _form(surface: Face | Bore) -> Iterator[Cut]:
    demands = [
        say(
            "{what} {t}{datum}",
            "{what} {t}{datum}",
            what=_CHARACTERISTICS[characteristic],
            t=float(value),
            datum=say(" to {d}", " rispetto a {d}", d=datum) if datum else "",
        )
        for characteristic, value, datum in surface.tolerances
    ]
    if demands:
        about_an_axis = any("-" in (each.datum or "") for each in surface.tolerances)
        what = named(surface.label, "{all}", "{all}", all=joined(demands, "; "))
        yield Cut(what, _ON_MANDRELS if about_an_axis else DIAL_GAUGE)
