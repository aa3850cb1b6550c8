"""The last operation: everything that the drawing tolerances, with the gauge that measures it."""

from collections.abc import Iterable, Iterator

from drivewright.language import Text, designation
from drivewright.parts.features import (
    BoreFlat,
    Hexagon,
    HoleCircle,
    HubKeyway,
    Keyway,
    SpannerSlots,
    SprocketTeeth,
    SpurTeeth,
    TabSlot,
    VeeGrooves,
    WheelTeeth,
    WormThread,
)
from drivewright.parts.profile import Edge
from drivewright.parts.registry import Handlers, Teeth
from drivewright.production.equipment import (
    CALIPER,
    DIAL_GAUGE,
    GAUGE_BLOCKS,
    ROUGHNESS_TESTER,
    SURFACE_PLATE,
    gauge_for,
    limits,
)
from drivewright.production.finishing import held_lengths
from drivewright.production.holding import on_own_axis
from drivewright.production.job import Job, diameter_mm
from drivewright.production.operation import Cut, Holding, Operation, say
from drivewright.production.rim_forms import groove_inspection, sprocket_inspection
from drivewright.production.spur_teeth import tooth_inspection
from drivewright.production.teeth import MASTER_WORM, WIRES
from drivewright.teeth.thread import size_over_wires

_KEYWAYS = Text("Keyways: width, depth and symmetry", "Cave: larghezza, profondità e simmetria")
_LENGTH_GAUGES = Text("micrometer, or depth micrometer", "micrometro, o micrometro di profondità")
_HOLES = Text("Position of the bolt holes", "Posizione dei fori")


def inspection(job: Job) -> Operation:
    edges = [edge for edge in job.part.profile.edges() if not (job.hub and edge.internal)]
    deburr = Cut(
        Text(
            "Deburr and clean; check the sizes against the drawing",
            "Sbavare e pulire; verificare le quote a disegno",
        ),
        CALIPER,
    )
    pilot = job.throat if job.part.features_of(BoreFlat) else None  # it is gone by now
    cuts = (
        deburr,
        *_fits(job, [edge for edge in edges if edge != pilot]),
        *(
            Cut(say("Length {size}", "Lunghezza {size}", size=size), _LENGTH_GAUGES)
            for size in held_lengths(job)
        ),
        *_features(job),
        *_form_and_finish(job, edges),
    )
    return Operation(
        "inspection",
        Text("Inspection", "Collaudo"),
        Text("Inspection bench", "Banco di collaudo"),
        _holding(job, edges),
        (),
        job.finished_shape,
        cuts,
    )


def _holding(job: Job, edges: list[Edge]) -> Holding:
    if job.is_centred and any(edge.surface.datum for edge in edges):
        return Holding(
            Text("Vee blocks, on the datum surfaces", "Prismi a V, sulle superfici di riferimento")
        )
    if job.bore_mm and any(edge.surface.runout_mm for edge in edges) and len(job.steps.bore) == 1:
        return on_own_axis(job)
    if job.is_centred and not job.lacks_centres:
        return Holding(Text("Bench centres", "Tra le punte del banco di controllo"))
    return Holding(SURFACE_PLATE)


def _fits(job: Job, edges: list[Edge]) -> Iterator[Cut]:
    groups: dict[tuple[Text, Text], list[Edge]] = {}
    for edge in edges:
        if edge.kind == "cylinder" and (edge.surface.fit or edge.surface.thread):
            groups.setdefault((_limits(edge), gauge_for(edge)), []).append(edge)
    for (what, gauge), alike in groups.items():
        yield Cut(what, gauge, marks=job.surface_marks(*alike))


def _limits(edge: Edge) -> Text:
    surface, size = edge.surface, diameter_mm(edge)
    if surface.thread:
        return say("Thread {name}", "Filettatura {name}", name=designation(surface.thread.designation))
    return limits(size, surface.fit)


gauging = Handlers[[], Iterable[Cut]]("plan the inspection of")
gauging.constant([Cut(_KEYWAYS, GAUGE_BLOCKS)], Keyway, HubKeyway)
gauging.constant([Cut(_HOLES, Text("pin gauge plate", "maschera di controllo a spine"))], HoleCircle)
gauging.constant(
    [
        Cut(
            Text("Chordal thickness, as on the drawing", "Spessore cordale, come a disegno"),
            Text("gear tooth caliper", "calibro a doppio corsoio"),
        ),
        Cut(Text("Contact pattern and backlash", "Impronta di contatto e gioco"), MASTER_WORM),
    ],
    WheelTeeth,
)
gauging.constant((), TabSlot, Hexagon, SpannerSlots)
gauging.of(SpurTeeth)(tooth_inspection)
gauging.of(SprocketTeeth)(sprocket_inspection)
gauging.of(VeeGrooves)(groove_inspection)


@gauging.of(WormThread)
def _over_wires(thread: WormThread) -> Iterator[Cut]:
    if rod := thread.geometry.thread:
        what = say(
            "Thread {name}: a nut runs freely", "Filettatura {name}: il dado scorre", name=designation(rod)
        )
        yield Cut(what, Text("a nut of the same thread", "dado della stessa filettatura"))
        return
    wire, size = size_over_wires(thread.geometry)
    what = Text("{size:.3f} over wires of Ø{wire}", "Quota {size:.3f} su rulli Ø{wire}")
    yield Cut(what.of(size=size, wire=float(wire)), WIRES)


def _features(job: Job) -> Iterable[Cut]:
    """Each measurement once, and the teeth's last."""
    features = sorted(job.part.features, key=lambda feature: isinstance(feature, Teeth))
    return dict.fromkeys(cut for feature in features for cut in gauging(feature))


def _form_and_finish(job: Job, edges: list[Edge]) -> Iterator[Cut]:
    if any(edge.surface.runout_mm for edge in edges):
        yield Cut(
            Text("Run-out to the datum axis", "Oscillazione rispetto all'asse di riferimento"), DIAL_GAUGE
        )
    yield Cut(Text("Roughness, as on the drawing", "Rugosità, come a disegno"), ROUGHNESS_TESTER)
