"""What the sections of a housed gear unit give: centre distances, shaft ends and the oil."""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from drivewright.drawings.annotation.canvas import Canvas, CrowdedError
from drivewright.drawings.annotation.dimensions import Span
from drivewright.drawings.annotation.iso_symbols import note
from drivewright.drawings.annotation.leaders import Target, point_at
from drivewright.drawings.annotation.size_text import DIAMETER
from drivewright.drawings.assembly.in_plane import Shown
from drivewright.drawings.assembly.section import Section
from drivewright.drawings.primitives.geometry import DOWN, LEFT, RIGHT, UP, Box, along, heading
from drivewright.drawings.primitives.marks import Fill, Layer, Size, Stroke
from drivewright.drawings.primitives.regions import hidden_by
from drivewright.language import Text
from drivewright.parts.bodies import Vector, moved
from drivewright.parts.machining import Distance
from drivewright.parts.part import PrismaticPart, TurnedPart
from drivewright.parts.views import cross

_LEVEL = Text("oil level", "livello dell'olio")


def shafts_in(cut: Section) -> list[Shown]:
    return [shown for shown in cut.parts if shown.placement.part.kind in ("shaft", "worm")]


def section_sizes(cut: Section, scale: float, with_centres: bool) -> dict[complex, list[Span]]:
    """Return the dimensions on each side of a section."""
    beside: dict[complex, list[Span]] = defaultdict(list)
    for shaft in shafts_in(cut):
        for side, span in _shaft_end(cut, shaft, scale):
            beside[side].append(span)
    for each in (distance for distance in base_and_lid_distances(cut) if with_centres):
        start, end = cut.sight.point(each.start), cut.sight.point(each.end)
        if way := (UP if abs((end - start).imag) > 1e-6 else RIGHT if abs(end - start) > 1e-6 else None):
            size = Size(
                each.length_mm, deviations=(each.within_mm, -each.within_mm) if each.within_mm else None
            )
            beside[LEFT if way == UP else DOWN].append(Span(start * scale, end * scale, size))
    return beside


def heights(cut: Section, scale: float, ground_mm: float) -> list[Span]:
    """Return the height of the output's axis above the feet, and the overall height."""
    points = [
        point
        for shape in cut.shapes
        if isinstance(shape, Stroke) and shape.layer is Layer.OUTLINE
        for point in shape.points
    ]
    foot = min(
        (point for point in points if abs(point.imag - ground_mm) < 0.01), key=lambda point: point.real
    )
    top = max(points, key=lambda point: (round(point.imag, 2), -point.real))
    overall = Size(top.imag - ground_mm, decimals=0, style="auxiliary")
    return [Span(foot * scale, 0j, Size(-ground_mm)), Span(foot * scale, top * scale, overall)]


def base_and_lid_distances(cut: Section) -> list[Distance]:
    """Return the housing's distances that run from one shaft's axis to another's."""
    shafts = [shown.placement for shown in shafts_in(cut)]

    def shafts_through(point: Vector) -> set[str]:
        return {
            s.name for s in shafts if math.hypot(*cross(moved(point, s.origin, -1), s.z_direction)) < 1e-3
        }

    halves = (shown.placement.part for shown in cut.parts if shown.placement.part.kind == "housing")
    found = {}
    for each in (each for half in halves if isinstance(half, PrismaticPart) for each in half.distances):
        ends = shafts_through(each.start), shafts_through(each.end)
        is_straight = abs(math.dist(each.start, each.end) - each.length_mm) < 1e-6
        if each.within_mm and is_straight and all(ends) and ends[0] != ends[1]:
            found[each.start, each.end] = each
    return list(found.values())


def _shaft_end(cut: Section, shaft: Shown, scale: float) -> Iterator[tuple[complex, Span]]:
    """Yield the diameter and the length of each free end or bore, and how far that end is from the origin."""
    part, way = shaft.placement.part, shaft.way
    if way is None or not isinstance(part, TurnedPart):
        return
    others = [shown.box for shown in cut.parts if shown is not shaft and shown.placement.part.kind != "key"]
    square = DOWN if way.real else RIGHT
    for edge in part.profile.edges():
        if edge.kind != "cylinder" or edge.surface.use not in ("hub_seat", "bore") or not edge.surface.fit:
            continue
        inner, outer = sorted(
            (edge.start.z_mm, edge.end.z_mm), key=lambda z: abs(z - sum(part.profile.z_range_mm) / 2)
        )
        tip, radius, side = shaft.origin + way * outer, edge.start.r_mm, way * math.copysign(1, outer - inner)
        is_free = not any(box.meets(Box.around([tip + side, tip + 2 * side]).grown(0.1)) for box in others)
        if is_free and min(abs(outer - end) for end in part.profile.z_range_mm) < 1e-6:
            side = complex(round(side.real), round(side.imag))
            size = Size(2 * radius, DIAMETER, fit=edge.surface.fit)
            yield side, Span((tip - square * radius) * scale, (tip + square * radius) * scale, size)
            corner, middle = tip + square * radius, square * cut.box.reach(square)
            if not edge.internal:
                yield (
                    square,
                    Span((corner + way * (inner - outer)) * scale, corner * scale, Size(abs(outer - inner))),
                )
            yield square, Span(middle * scale, corner * scale, Size(abs(along(tip, way)), decimals=1))


def mark_oil_level(canvas: Canvas, cut: Section, base: PrismaticPart, level: float) -> None:
    """Draw the oil's surface wherever it shows between the walls of an upright section."""
    walls = [loop for shown in cut.parts if shown.placement.part is base for loop in shown.body.cover]
    if cut.sight.up[1] < 0.5 or not walls:
        return
    box = Box.around(point for loop in walls for point in loop)
    surface = Stroke([complex(box.left, level), complex(box.right, level)], Layer.THIN)
    covers = [cover for shown in cut.parts for cover in shown.body.cover]
    runs = [shape.points for shape in hidden_by([surface], covers) if isinstance(shape, Stroke)]
    inside = [(a, b) for a, b in runs if box.left + 1e-3 < a.real and b.real < box.right - 1e-3]
    canvas.draw(Stroke([a * canvas.scale, b * canvas.scale], Layer.THIN) for a, b in inside)
    if inside:
        at = sum(max(inside, key=lambda run: abs(run[1] - run[0]))) / 2 * canvas.scale
        canvas.draw(
            [
                Fill([at, at + 1.3 + 2.2j, at - 1.3 + 2.2j]),
                *(Stroke([at - w - 1j * d, at + w - 1j * d], Layer.THIN) for w, d in ((2, 0.8), (1, 1.6))),
            ]
        )
        with suppress(CrowdedError):  # the notes give the level too
            point_at(
                canvas,
                [Target(at, heading(turn)) for turn in (135, 45, -135, -45)],
                note(_LEVEL.render(canvas.language)),
                "bare",
            )
