"""Finish turning of one end: faces, diameters, forms, grooves, corners and screw threads, in that order."""

from collections.abc import Iterator

from drivewright.language import Text, designation
from drivewright.parts.outline import polygon
from drivewright.parts.profile import Chamfer, Edge, Fillet
from drivewright.production.equipment import (
    BORE_GAUGE,
    CALIPER,
    LATHE,
    MICROMETER,
    carbide,
    distinct,
    gauge_for,
    size_of,
)
from drivewright.production.holding import between_centres, in_soft_jaws, on_own_axis, on_roughed
from drivewright.production.job import FACE_STOCK_MM, End, Job, diameter_mm, length_mm
from drivewright.production.operation import Cut, Holding, Operation, joined, say
from drivewright.production.roughing import boring_bar, drill_mm
from drivewright.production.staircase import GROOVES
from drivewright.standards.shaft_details import Relief

_GROOVE_NAMES = {
    "circlip_groove": Text("Circlip groove", "Gola per anello elastico"),
    "thread_relief": Text("Thread relief", "Gola di scarico del filetto"),
    "spline_relief": Text("Spline relief", "Gola di scarico dello scanalato"),
}


def finishing(job: Job, end: End) -> Operation:
    """The head first: on a bored part, its bore and faces are cut in one set-up, and so run true together.

    The ends keep the names that roughing gave them, so the second end is finished before the first.
    """
    edges = [edge for edge in job.edges_of(end) if not job.waits_for_hub(edge)]
    corners = job.corners_of(end)
    if job.has_blind_bore:  # it was finished, with its end, before the plug went in
        edges, corners = ([e for e in each if _is_outside(job, e)] for each in (edges, corners))
    titles = (
        Text("Finish turning, second end", "Finitura, secondo lato"),
        Text("Finish turning, first end", "Finitura, primo lato"),
    )
    cuts = finishing_cuts(job, edges, corners)
    return Operation(
        "finishing",
        titles[end == job.tail],
        LATHE,
        _holding(job, end),
        _gauges(job, edges),
        tuple(polygon(job.part.profile, steps=4)),  # a rim is still plain
        cuts,
        _held_lengths(job) if end == job.tail else None,
    )


def _is_outside(job: Job, edge: Edge) -> bool:
    """Whether an edge starts outside the bore, rather than on it or on the axis."""
    beside = (span for span in job.steps.bore if span.low_mm - 1e-4 < edge.start.z_mm < span.high_mm + 1e-4)
    return 2 * edge.start.r_mm > max(span.diameter_mm for span in beside) + 1e-4 and edge.end.r_mm > 0


def _held_lengths(job: Job) -> Text | None:
    if lengths := held_lengths(job):
        en, it = "Between the faces, hold {all}.", "Tra le facce, rispettare {all}."
        return say(en, it, all=joined(lengths, "; "))
    return None


def held_lengths(job: Job) -> list[Text]:
    """The lengths that a tolerance chain counts on."""
    return [
        say("{l} ±{t}", "{l} ±{t}", l=float(abs(end - start)), t=within)
        for start, end, within in job.part.held_lengths
    ]


def finishing_cuts(job: Job, edges: list[Edge], corners: list[Edge]) -> tuple[Cut, ...]:
    """Those surfaces, and the corners that the edges `corners` start from."""
    cylinders = [edge for edge in edges if edge.kind == "cylinder"]
    grooves = [edge for edge in cylinders if edge.surface.use in GROOVES]
    return (
        *_faces(job, edges),
        *_diameters(job, [edge for edge in cylinders if edge not in grooves]),
        *(cut for edge in edges if edge.kind == "toroid" for cut in _throat(job, edge)),
        *_cones(job, [edge for edge in edges if edge.kind == "cone"]),
        *(_groove(job, edge) for edge in grooves),
        *_reliefs(job, corners),
        *_corners(job, corners),
        *(cut for edge in cylinders for cut in _thread(job, edge)),
    )


def _gauges(job: Job, edges: list[Edge]) -> tuple[Text, ...]:
    """A diameter that is still to be ground is measured, since its limit gauge would not go on."""
    cylinders = (edge for edge in edges if edge.kind == "cylinder")
    chosen = (
        (BORE_GAUGE if e.internal else MICROMETER) if job.is_ground(e) else gauge_for(e) for e in cylinders
    )
    return distinct((CALIPER, *chosen))


def _holding(job: Job, end: End) -> Holding:
    if job.is_centred:
        return between_centres(job, end)
    if end == job.head:
        return on_roughed(job, end)
    if job.part.kind == "cover":
        return in_soft_jaws(job, end)
    # A mandrel leaves room for the tool in a bore that is much wider than itself.
    bores_left = any(_is_bore(job, e) and diameter_mm(e) < 2 * job.bore_mm for e in job.edges_of(end))
    return in_soft_jaws(job, end) if bores_left and not job.crown_is_gripped else on_own_axis(job, end)


def _is_bore(job: Job, edge: Edge) -> bool:
    """The inside of a rim is none."""
    return edge.internal and diameter_mm(edge) < max(span.diameter_mm for span in job.steps.bore) + 1e-4


def _tool(job: Job) -> Text:
    return carbide(job, "finishing tool", "utensile finitore", finishing=True)


def _faces(job: Job, edges: list[Edge]) -> Iterator[Cut]:
    """A shaft's ends were faced with its centre holes."""
    faces = [
        e for e in edges if e.kind == "face" and (min(e.start.r_mm, e.end.r_mm) > 0 or not job.is_centred)
    ]
    if faces:
        what = (
            Text("Finish the faces", "Finire le facce")
            if not job.is_centred
            else Text("Finish the shoulders", "Finire gli spallamenti")
        )
        largest, travel = max(map(diameter_mm, faces)), sum(map(length_mm, faces))
        regime = job.regimes.turning("finish_turning", largest, travel, FACE_STOCK_MM)
        yield Cut(what, _tool(job), regime, job.surface_marks(*faces))


def _diameters(job: Job, cylinders: list[Edge]) -> Iterator[Cut]:
    """The outside from the largest step down, then the bores from the narrowest up; equal ones together."""
    groups: dict[Text, list[Edge]] = {}
    for edge in sorted(cylinders, key=lambda e: (e.internal, diameter_mm(e) * (1 if e.internal else -1))):
        groups.setdefault(_target(job, edge), []).append(edge)
    for target, edges in groups.items():
        size, length, marks = diameter_mm(edges[0]), sum(map(length_mm, edges)), job.surface_marks(*edges)
        left = job.grinding_stock_mm(edges[0])
        if edges[0].internal and job.is_reamed(size):
            regime = job.regimes.hole("reaming", size, length, (size - left - drill_mm(job)) / 2)
            yield Cut(target, Text("machine reamer, HSS", "alesatore a macchina, HSS"), regime, marks)
        else:
            tool = boring_bar(job, finishing=True) if edges[0].internal else _tool(job)
            layer = max(job.turning_stock_mm - left, 0.1) / 2
            yield Cut(target, tool, job.regimes.turning("finish_turning", size, length, layer), marks)


def _target(job: Job, edge: Edge) -> Text:
    verb = Text("Turn", "Tornire")
    if _is_bore(job, edge):
        verb = Text("Ream" if job.is_reamed(diameter_mm(edge)) else "Bore", "Alesare")
    if allowance := job.grinding_stock_mm(edge):
        return say(
            "{verb} Ø{d}, leaving {s} to grind to {size}",
            "{verb} Ø{d}, con {s} di sovrametallo per la rettifica a {size}",
            verb=verb,
            d=diameter_mm(edge) + (-allowance if edge.internal else allowance),
            s=allowance,
            size=size_of(edge),
        )
    finish = f", Ra {edge.surface.ra_um:g}" if edge.surface.ra_um else ""
    return say(
        "{verb} {size}{finish}",
        "{verb} {size}{finish}",
        verb=verb,
        size=size_of(edge),
        finish=designation(finish),
    )


def _throat(job: Job, edge: Edge) -> Iterator[Cut]:
    radius, chord = float(edge.surface.concave_radius_mm or 0), length_mm(edge)
    sag = radius - max(0.0, radius**2 - chord**2 / 4) ** 0.5
    tool = carbide(
        job, "round insert, radius attachment", "inserto tondo, apparecchio per raggi", finishing=True
    )
    return _form(job, say("the throat, R{r}", "la gola torica, R{r}", r=radius), tool, [edge], sag)


def _cones(job: Job, cones: list[Edge]) -> Iterator[Cut]:
    if cones:
        layer = max(
            abs((e.end.z_mm - e.start.z_mm) * (e.end.r_mm - e.start.r_mm)) / length_mm(e) for e in cones
        )
        tool = carbide(job, "tool, top slide swivelled", "utensile, slitta inclinata", finishing=True)
        yield from _form(job, Text("the bevels", "gli smussi conici"), tool, cones, layer)


def _form(job: Job, name: Text, tool: Text, edges: list[Edge], layer_mm: float) -> Iterator[Cut]:
    """Roughing left a square step here, so a deep form is roughed first."""
    size, length = max(map(diameter_mm, edges)), sum(map(length_mm, edges))
    if layer_mm > 3 * FACE_STOCK_MM:
        regime = job.regimes.turning("rough_turning", size, length, layer_mm - FACE_STOCK_MM)
        yield Cut(say("Rough {name}", "Sgrossare {name}", name=name), tool, regime)
        layer_mm = FACE_STOCK_MM
    regime = job.regimes.turning("finish_turning", size, length, layer_mm)
    yield Cut(say("Finish {name}", "Finire {name}", name=name), tool, regime, job.surface_marks(*edges))


def _groove(job: Job, edge: Edge) -> Cut:
    name = _GROOVE_NAMES[edge.surface.use]
    middle = (edge.start.z_mm + edge.end.z_mm) / 2
    spans = job.steps.bore if edge.internal else job.steps.outside
    around = next(span.diameter_mm for span in spans if middle <= span.high_mm)
    width, fit = float(length_mm(edge)), f" {edge.surface.width_fit}" if edge.surface.width_fit else ""
    return Cut(
        say(
            "{name} {size} × {b}{fit}",
            "{name} {size} × {b}{fit}",
            name=name,
            size=size_of(edge),
            b=width,
            fit=fit,
        ),
        carbide(job, "grooving tool {b} wide", "utensile per gole largo {b}", b=width),
        job.regimes.turning("grooving", around, abs(around - diameter_mm(edge)) / 2, 0),
        job.surface_marks(edge),
    )


def _reliefs(job: Job, edges: list[Edge]) -> Iterator[Cut]:
    for edge in edges:
        if isinstance(relief := edge.start.corner, Relief):
            size = 2.0 * edge.start.r_mm
            yield Cut(
                say(
                    "Relief groove {name} at Ø{d}",
                    "Gola di scarico {name} sul Ø{d}",
                    name=designation(relief.designation),
                    d=size,
                ),
                carbide(job, "form tool", "utensile di forma"),
                job.regimes.turning("grooving", size, relief.width_mm, relief.depth_mm),
                job.corner_marks(edge),
            )


def _corners(job: Job, edges: list[Edge]) -> Iterator[Cut]:
    names, chosen, travel = [], [], 0.0
    for edge in edges:
        match edge.start.corner:
            case Chamfer(size_mm=size):
                names.append(say("{c}×45°", "{c}×45°", c=float(size)))
            case Fillet(radius_mm=size):
                names.append(say("R{r}", "R{r}", r=float(size)))
            case _:
                continue
        chosen.append(edge)
        travel += 1.5 * size
    if chosen:
        what = say(
            "Chamfers and radii: {all}", "Smussi e raccordi: {all}", all=joined(list(distinct(names)), "; ")
        )
        regime = job.regimes.turning("finish_turning", max(2 * edge.start.r_mm for edge in chosen), travel, 0)
        yield Cut(what, _tool(job), regime, job.corner_marks(*chosen))


def _thread(job: Job, edge: Edge) -> Iterator[Cut]:
    if thread := edge.surface.thread:
        height, length = (thread.diameter_mm - thread.minor_diameter_mm) / 2, float(length_mm(edge))
        yield Cut(
            say(
                "Cut the thread {name}, {l} long",
                "Filettare {name} per {l}",
                name=designation(thread.designation),
                l=length,
            ),
            carbide(job, "60° threading tool", "utensile per filettare a 60°", finishing=True),
            job.regimes.screw_cutting(thread.diameter_mm, length, thread.pitch_mm, height),
            job.surface_marks(edge),
        )
