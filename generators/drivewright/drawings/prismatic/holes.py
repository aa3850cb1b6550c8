"""A prismatic part's holes: their marks and tags in the views, and the table of their sizes and places."""

from collections.abc import Iterator, Sequence
from itertools import product

from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.iso_symbols import centre_lines, note
from drivewright.drawings.annotation.leaders import Target, point_at
from drivewright.drawings.annotation.size_text import DIAMETER, figures, fitted, in_line
from drivewright.drawings.primitives.geometry import arc, heading
from drivewright.drawings.primitives.lettering import SMALL
from drivewright.drawings.primitives.marks import Circle, Group, Layer, Shape, Stroke
from drivewright.drawings.primitives.tables import Cell, cell, table
from drivewright.drawings.prismatic.projected_view import ProjectedView, share_of_circle
from drivewright.language import Language, Text, with_decimal_mark
from drivewright.parts.bodies import Vector
from drivewright.parts.machining import Holes
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import Arc, dot

_COLUMNS = (
    (10, 0.5, Text("Tag", "Rif.")),
    (10, 0.5, Text("Qty", "Q.tà")),
    (76, 0.0, Text("Hole", "Foro")),
    (22, 0.5, Text("From, toward", "Da, verso")),
    (44, 0.0, Text("Centres", "Centri")),
    (18, 0.5, Text("Position", "Posiz.")),
)
_THREAD_CLASS = "6H"
_TOGETHER = Text("* Machine with the halves joined.", "* Lavorare a semicasse unite.")
_HIDDEN, _FAR_SIDE = Text("hidden", "nascosti"), Text("far side", "lato opposto")


def tag_of(part: PrismaticPart, holes: Holes) -> str:
    """Return L1, L2 and so on. No class of ISO 286 has that letter, so a tag is never taken for a fit."""
    return f"L{part.holes.index(holes) + 1}"


def hole_table(part: PrismaticPart, language: Language) -> Group:
    rows = [
        [name.render(language) for _, _, name in _COLUMNS],
        *(_row(part, holes, language) for holes in part.holes),
    ]
    cells = [
        [
            Cell(width, [(line, SMALL) for line in text.split("\n")], align)
            for (width, align, _), text in zip(_COLUMNS, row, strict=True)
        ]
        for row in rows
    ]
    if any(holes.together for holes in part.holes):
        cells.append([cell(sum(width for width, _, _ in _COLUMNS), _TOGETHER.render(language))])
    return table(cells)


def _row(part: PrismaticPart, holes: Holes, language: Language) -> list[str]:
    axis = next(i for i, way in enumerate(holes.direction) if way)
    levels = "; ".join(dict.fromkeys(_coordinate(axis, mouth[axis], language) for mouth in holes.mouths))
    way = f"{'+' if holes.direction[axis] > 0 else '-'}{'XYZ'[axis]}"
    sizes = ", ".join(text.render(language) for text in _sizes(holes, language))
    return [
        tag_of(part, holes),
        str(len(holes.mouths)),
        f"{'* ' * holes.together}{holes.label.render(language)}: {sizes}",
        f"{levels}\n{way}",
        "\n".join(_centres(holes, axis, language)),
        DIAMETER + figures(holes.position_mm, language),
    ]


def _sizes(holes: Holes, language: Language) -> Iterator[Text]:
    def deep(size: str, depth_mm: float | None) -> Text:
        text = (
            Text("{size} × {depth} deep", "{size} prof. {depth}")
            if depth_mm
            else Text("{size} through", "{size} passante")
        )
        return text.of(size=size, depth=figures(depth_mm or 0, language, 2))

    drilled = deep(
        in_line(fitted(holes.diameter_mm, holes.fit, DIAMETER), language),
        None if holes.through else holes.depth_mm,
    )
    if holes.thread:
        yield deep(
            with_decimal_mark(f"{holes.thread.designation}-{_THREAD_CLASS}", language), holes.thread_depth_mm
        )
        drilled = Text("drill {hole}", "preforo {hole}").of(hole=drilled)
    yield drilled
    if seat := holes.counterbore:
        yield Text("counterbore {seat}", "lamatura {seat}").of(
            seat=deep(DIAMETER + figures(seat.diameter_mm, language), seat.depth_mm)
        )


def _centres(holes: Holes, axis: int, language: Language) -> Iterator[str]:
    """Yield the holes' two coordinates. Those that are mirror images share a line, with ±."""
    first, second = (i for i in range(3) if i != axis)
    left = dict.fromkeys((round(mouth[first], 2), round(mouth[second], 2)) for mouth in holes.mouths)
    while left:
        u, v = next(iter(left))
        for both_u, both_v in ((True, True), (True, False), (False, True), (False, False)):
            images = set(product({u, -u} if both_u else {u}, {v, -v} if both_v else {v}))
            if images <= left.keys():
                break
        left = {place: None for place in left if place not in images}
        yield f"{_coordinate(first, u, language, both_u)}; {_coordinate(second, v, language, both_v)}"


def _coordinate(axis: int, value_mm: float, language: Language, both: bool = False) -> str:
    value = round(value_mm, 2)
    sign = "" if not value else "±" if both else "-" if value < 0 else ""
    return f"{'XYZ'[axis]} {sign}{figures(abs(value), language, 2)}"


def _rim(view: ProjectedView, holes: Holes, mouth: Vector) -> list[Arc]:
    """Return the arcs that a view has where a hole's rim would be."""
    return [
        each
        for each in view.arcs_about(view.sight.point(mouth))
        if abs(2 * each.radius_mm - holes.diameter_mm) < 0.01
    ]


def is_seen(view: ProjectedView, holes: Holes, mouth: Vector) -> bool:
    """Return whether a hole shows end on."""
    opens_toward = dot(holes.direction, view.sight.toward) < -0.5 or (
        holes.through and not view.direction(holes.direction)
    )
    is_left = view.sight.cut_mm is None or view.sight.depth_mm(mouth) < view.sight.cut_mm + holes.depth_mm
    return opens_toward and is_left and share_of_circle(_rim(view, holes, mouth)) > 0.6


def view_for(views: Sequence[ProjectedView], holes: Holes) -> ProjectedView | None:
    """Return the view that carries these holes' tag: the one that shows the most of them end on."""
    end_on = [view for view in views if not view.direction(holes.direction)]
    return max(
        end_on, key=lambda view: sum(is_seen(view, holes, mouth) for mouth in holes.mouths), default=None
    )


def hole_marks(view: ProjectedView, holes: Holes, scale: float, with_hidden: bool) -> Iterator[Shape]:
    """Yield, on paper, each hole's centre lines and the thin lines of its thread (ISO 6410)."""
    radius = (holes.thread.diameter_mm if holes.thread else holes.diameter_mm) / 2 * scale
    for mouth in holes.mouths:
        at, way = view.sight.point(mouth) * scale, view.direction(holes.direction)
        if way and view.cuts_through(mouth):
            yield Stroke([at - 2 * way, at + (holes.depth_mm * scale + 3) * way], Layer.CENTRE)
            threaded = way * (holes.thread_depth_mm or holes.depth_mm) * scale
            for side in (radius * way * 1j, -radius * way * 1j) if holes.thread else ():
                yield Stroke([at + side, at + side + threaded], Layer.THIN)
        elif is_seen(view, holes, mouth):
            yield from centre_lines(radius + 1.5, at)
            if holes.thread:
                yield Stroke(arc(at, radius, 100, 370), Layer.THIN)
        elif with_hidden and share_of_circle(_rim(view, holes, mouth)) < 0.6:
            yield Circle(at, radius, Layer.HIDDEN)
            yield from centre_lines(radius + 1.5, at)


def tag_holes(canvas: Canvas, view: ProjectedView, part: PrismaticPart, holes: Holes) -> None:
    shown = [mouth for mouth in holes.mouths if is_seen(view, holes, mouth)]
    radius = (holes.thread.diameter_mm if holes.thread else holes.diameter_mm) / 2
    targets = [
        Target((view.sight.point(mouth) + radius * heading(turn)) * canvas.scale, heading(turn))
        for mouth in (shown or holes.mouths)[:8]
        for turn in (40, 140, 220, 320)
    ]
    count = f"{len(holes.mouths)}× " if len(holes.mouths) > 1 else ""
    far = [] if shown else [(_HIDDEN if holes.through else _FAR_SIDE).render(canvas.language)]
    point_at(canvas, targets, note(count + tag_of(part, holes), *far))
