"""The assembly's sheet: sections with balloons, centre distances and overall sizes, and the parts list."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import pairwise

from drivewright.drawings import tolerances
from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.dimensions import Span, Stack
from drivewright.drawings.annotation.iso_symbols import titled
from drivewright.drawings.assembly.balloons import add_balloons
from drivewright.drawings.assembly.coupling import coupling_end_view, coupling_placements, dimension_coupling
from drivewright.drawings.assembly.drives import drive_views, drives_content
from drivewright.drawings.assembly.in_plane import Shown
from drivewright.drawings.assembly.parts_list import assembly_notes, parts_lists
from drivewright.drawings.assembly.section import Section, section
from drivewright.drawings.layout.packing import Piece
from drivewright.drawings.layout.sheet_choice import Content
from drivewright.drawings.layout.title_block import Subject, notes
from drivewright.drawings.primitives.geometry import DOWN, LEFT, RIGHT, Box, Point, along
from drivewright.drawings.primitives.marks import Group, Size, group
from drivewright.drawings.primitives.scales import SCALES, Viewport, fitting, scale_for
from drivewright.drawings.turned.axial_view import is_drawn_cut
from drivewright.drawings.turned.lengths import GROOVES
from drivewright.language import Language, Text
from drivewright.parts.features import SpurTeeth, WormThread
from drivewright.parts.machine import Item, Machine
from drivewright.parts.part import Placement
from drivewright.parts.views import FRONT, LEFT_SIDE, Project, Sight, dot

_BETWEEN_VIEWS_MM = 10.0
_COUPLING_MM = (70.0, 45.0)
"""The outside diameter on paper of a coupling's own view: a good one, and the least."""


def assembly_content(machine: Machine, subject: Subject, project: Project) -> Content:
    if all(placement.afield for placement in machine.placements):
        return drives_content(machine, subject)

    parts = [part for part in machine.turned_parts if part.kind != "coupling_pin"]
    edges = [edge for part in parts for edge in part.profile.edges() if edge.kind == "cylinder"]
    thinnest = min(2 * edge.start.r_mm for edge in edges if edge.surface.use not in GROOVES)
    widest = max(part.profile.diameter_mm for part in machine.turned_parts)
    has_discs = any(map(is_drawn_cut, machine.turned_parts))
    good = max(scale_for(widest, 90 if has_discs else 30), scale_for(thinnest, 10))
    least = max(scale_for(widest, 70 if has_discs else 18), scale_for(thinnest, 4))
    good = max(least, min(good, 1.0))
    drawing = _AssemblyDrawing(machine, least, project)
    return Content(subject, drawing.viewport, drawing.size_mm, drawing.pieces, good, least, drawing.lists[:1])


class _AssemblyDrawing:
    """A worm drive has two views in projection: along the worm, and on its right along the wheel's axis."""

    def __init__(self, machine: Machine, likely_scale: float, project: Project) -> None:
        self.machine, self.project = machine, project
        self.placements = [placement for placement in machine.placements if not placement.afield]
        self.language: Language = machine.drive.design.language
        self.lists = parts_lists(machine)
        self.planes = [
            p for p in (FRONT, LEFT_SIDE) if any(_lies_in(placed, p) for placed in self.placements)
        ]
        self.is_coupling = all(part.kind in ("coupling_half", "coupling_pin") for part in machine.parts)
        self.sections, self.coupling_view = cache(self._sections), cache(self._coupling_view)
        self.outlines = self.sections(likely_scale)
        """For the sizes and the breaks, which hardly depend on the scale."""

    def _sections(self, scale: float) -> list[Section]:
        return [section(self._cut_by(plane), plane, scale, self.project) for plane in self.planes]

    def _cut_by(self, plane: Sight) -> list[Placement]:
        """Return the parts that lie along the plane, and those on the axis of the worm or the wheel."""
        meshing = [p for p in self.placements if p.part.kind in ("worm", "wheel")]
        return [
            p for p in self.placements if _lies_in(p, plane) or any(_is_coaxial(p, gear) for gear in meshing)
        ]

    def viewport(self, scale: float, room_mm: float) -> Viewport:
        """Return the viewport for a scale. Only a machine with one view is drawn broken."""
        first, *others = self.outlines
        return Viewport(scale) if others else fitting(first.shapes, scale, room_mm)

    def size_mm(self, viewport: Viewport) -> tuple[float, float]:
        boxes = [cut.box for cut in self.outlines]
        width = sum(viewport.x(box.right) - viewport.x(box.left) + 30 for box in boxes)
        return width, Box.union(boxes).height * viewport.scale + 20

    def pieces(self, viewport: Viewport) -> Mapping[str, Piece]:
        scale, coupling = viewport.scale, self.machine.drive.coupling
        cuts = self.sections(scale)
        views = [self._view(cut, cuts, viewport) for cut in cuts]
        if coupling and self.is_coupling:
            views.append(coupling_end_view(cuts[0], coupling, Canvas(self.language, scale)))
        row = [views[0]]
        for view in views[1:]:
            row.append(view.placed(complex(row[-1].box.right + _BETWEEN_VIEWS_MM - view.box.left)))
        found = {"main": Piece(group(row)), **self._tables}
        if coupling and not self.is_coupling:
            diameter = coupling.flanges.ring.outer_diameter_mm
            good, least = (self.coupling_view(max(scale, scale_for(diameter, size))) for size in _COUPLING_MM)
            found["coupling"] = Piece(good, smaller=least)
        return found

    @cached_property
    def _tables(self) -> dict[str, Piece]:
        found = {f"list {i}": Piece(figure, "notes") for i, figure in enumerate(self.lists[1:], 2)}
        found |= drive_views(self.machine)
        return found | {"notes": Piece(notes(assembly_notes(self.machine), self.language), "notes")}

    def _view(self, cut: Section, cuts: Sequence[Section], viewport: Viewport) -> Group:
        canvas, box = _drawn(cut, viewport, self.language)
        items = [item for item in self.machine.items if _best_view(item.part.name, cuts) is cut]
        if self.is_coupling:
            dimension_coupling(canvas, cut, viewport, box)
        else:
            items = [item for item in items if item not in self._coupling_items]
            heights = list(_centre_distances(cut, viewport, with_worm=cut is cuts[0]))
            tallest = viewport.box(max((shown.box for shown in cut.parts), key=lambda box: box.height))
            side = RIGHT if not heights and tallest.centre.real > box.centre.real else LEFT
            if cut is max(cuts, key=lambda cut: round(cut.box.height, 3)):
                heights.append(_overall(cut, viewport, side))
            stacks = Stack(canvas, heights, side), Stack(canvas, [_overall(cut, viewport, DOWN)], DOWN)
            stacks[0].draw(box.reach(side) + 11)
            stacks[1].draw(box.reach(DOWN) + 13)
        _add_balloons(canvas, cut, viewport, items)
        return canvas.figure()

    @cached_property
    def _coupling_items(self) -> list[Item]:
        """The items that take their balloons in the coupling's own view."""
        names = {placement.part.name for placement in coupling_placements(self.placements)}
        return [item for item in self.machine.items if item.part.name in names]

    def _coupling_view(self, scale: float) -> Group:
        viewport, placements = Viewport(scale), coupling_placements(self.placements)
        cut = section(
            placements, next(p for p in self.planes if _lies_in(placements[0], p)), scale, self.project
        )
        canvas, box = _drawn(cut, viewport, self.language)
        dimension_coupling(canvas, cut, viewport, box)
        _add_balloons(canvas, cut, viewport, self._coupling_items)
        title = f"{Text('Coupling', 'Giunto').render(self.language)} ({SCALES[scale]})"
        return titled(canvas.figure(), title, middle=box.centre.real)


def _lies_in(placement: Placement, plane: Sight) -> bool:
    return abs(dot(placement.axis, plane.right)) > 0.5


def _is_coaxial(a: Placement, b: Placement) -> bool:
    return abs(dot(a.axis, b.axis)) > 0.5 and abs(a.pivot[1] - b.pivot[1]) < 1e-6


def _best_view(name: str, cuts: Sequence[Section]) -> Section | None:
    """Return the section that shows the part along its axis."""
    return next(
        (cut for cut in cuts if any(s.way and s.placement.part.name == name for s in cut.parts)), None
    )


def _add_balloons(canvas: Canvas, cut: Section, viewport: Viewport, items: Sequence[Item]) -> None:
    spots = {
        item.number: [
            viewport.at(spot.real, spot.imag) for spot in _unbroken(cut.spots(item.part.name), viewport)
        ]
        for item in items
    }
    add_balloons(canvas, [viewport.box(shown.box) for shown in cut.parts], spots)


def _unbroken(spots: Sequence[Point], viewport: Viewport) -> list[Point]:
    """Move each spot that lies within a break to just before that break."""
    margin = 6 / viewport.scale
    return [
        next(
            (
                complex(a - margin, spot.imag)
                for a, b in viewport.breaks
                if a - margin < spot.real < b + margin
            ),
            spot,
        )
        for spot in spots
    ]


def _drawn(cut: Section, viewport: Viewport, language: Language) -> tuple[Canvas, Box]:
    return Canvas(language, viewport.scale, viewport.draw(cut.shapes)), viewport.box(cut.box)


def _overall(cut: Section, viewport: Viewport, side: complex) -> Span:
    """Return the section's overall size, to be dimensioned on `side`."""
    points = [point for shown in cut.parts for cover in shown.body.cover for point in cover]

    def extreme(way: complex) -> Point:
        return max(points, key=lambda point: (round(along(point, way), 6), along(point, side)))

    start, end = extreme(side * 1j), extreme(side * -1j)
    size = Size(along(start - end, side * 1j), decimals=1, style="auxiliary")
    return Span(viewport.at(start.real, start.imag), viewport.at(end.real, end.imag), size)


def _centre_distances(cut: Section, viewport: Viewport, with_worm: bool) -> Iterator[Span]:
    """Yield the centre distance of each pair, from the left ends of its two centre lines."""
    levels = sorted({round(shown.placement.pivot[1], 6) for shown in cut.parts})
    for low, high in pairwise(levels):
        features = [feature for shown in _on_axis(cut, high) for feature in shown.placement.features]
        pairs = [
            f.geometry
            for f in features
            if isinstance(f, SpurTeeth) or (with_worm and isinstance(f, WormThread))
        ]
        if pair := next((g for g in pairs if abs((g.centre_distance_mm or 0) - (high - low)) < 1e-4), None):
            start, end = (viewport.at(_start_of_axis(cut, y), y) for y in (low, high))
            yield Span(start, end, tolerances.centre_distance_of(pair))


def _on_axis(cut: Section, level: float) -> list[Shown]:
    return [shown for shown in cut.parts if abs(shown.placement.pivot[1] - level) < 1e-5]


def _start_of_axis(cut: Section, level: float) -> float:
    return min(shown.box.left for shown in _on_axis(cut, level))
