"""The assembly's sheet of a gear unit in its housing, drawn as it stands on its feet.

Its sections are those of the housing's base. An outside view carries the sizes for mounting it, and the
balloons of the parts that no section shows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.dimensions import Stack
from drivewright.drawings.annotation.iso_symbols import titled
from drivewright.drawings.assembly.balloons import add_balloons
from drivewright.drawings.assembly.drives import drive_views
from drivewright.drawings.assembly.mounting import heights, mark_oil_level, section_sizes, shafts_in
from drivewright.drawings.assembly.outside_views import OutsideViews
from drivewright.drawings.assembly.parts_list import assembly_notes, parts_lists
from drivewright.drawings.assembly.section import Section, section
from drivewright.drawings.layout.packing import Piece
from drivewright.drawings.layout.sheet_choice import Content
from drivewright.drawings.layout.title_block import Subject, notes
from drivewright.drawings.primitives.geometry import LEFT, UP, Box
from drivewright.drawings.primitives.marks import Group, Layer, Stroke
from drivewright.drawings.primitives.scales import SCALES, Viewport, least_housing_scale, scale_for
from drivewright.drawings.prismatic.views import section_sight
from drivewright.language import Language
from drivewright.parts import bought
from drivewright.parts.bodies import Vector, moved
from drivewright.parts.machine import Item, Machine
from drivewright.parts.machining import SectionPlane
from drivewright.parts.part import Placement, PrismaticPart
from drivewright.parts.views import Project, Sight, cross, dot
from drivewright.sizing.housing.sized import Housing

_MOST_ROWS = 54
_NESTED, _NOTES_AND_TITLE_MM2 = 0.9, 17_000
"""The share of their boxes that the views need, as they enter each other's empty corners."""


def housed_content(machine: Machine, subject: Subject, project: Project) -> Content:
    drawing = _HousedDrawing(machine, project)
    return Content(
        subject,
        lambda scale, _: Viewport(scale),
        drawing.size_mm,
        drawing.pieces,
        good_scale=drawing.good_scale,
        least_scale=drawing.least_scale,
        above_title=drawing.lists[:1],
        area_mm2=drawing.area_mm2,
    )


def upright(placements: Sequence[Placement], base: Placement) -> list[Placement]:
    """Return the placements in the frame of the housing's base, whose Y is up."""
    axes = base.x_direction, cross(base.z_direction, base.x_direction), base.z_direction

    def way(vector: Vector) -> Vector:
        return dot(vector, axes[0]), dot(vector, axes[1]), dot(vector, axes[2])

    return [
        replace(
            p,
            origin=way(moved(p.origin, base.origin, -1)),
            pivot=way(moved(p.pivot, base.origin, -1)),
            z_direction=way(p.z_direction),
            x_direction=way(p.x_direction),
            axis=way(p.axis),
        )
        for p in placements
    ]


class _HousedDrawing:
    def __init__(self, machine: Machine, project: Project) -> None:
        self.machine, self.project = machine, project
        self.language: Language = machine.drive.design.language
        base = next(p for p in machine.placements if p.part.name == "housing_base")
        assert isinstance(base.part, PrismaticPart)
        self.base, self.placements = base.part, upright([p for p in machine.placements if not p.afield], base)
        size = max(high - low for low, high in zip(*self.base.finished.bounds, strict=True))
        self.good_scale, self.least_scale = min(1.0, scale_for(size, 130)), least_housing_scale(size)
        seats = (each for shaft in machine.drive.shafts for each in shaft.plan.sections)
        self.bearings = {bought.bearing(seat.bearing).name: seat.bearing for seat in seats if seat.bearing}
        self.lists = parts_lists(machine, _MOST_ROWS)
        self.sights = sights_for(self.base, self.placements)
        self.sections = cache(self._sections)
        self.outside = OutsideViews(self.placements, self.base, project, self.language)

    def _sections(self, scale: float) -> list[Section]:
        """Where the unit is drawn smaller to save paper, its motor is also broken off."""
        whole = scale >= self.good_scale
        return [section(self.placements, s, scale, self.project, self.bearings, whole) for s in self.sights]

    def size_mm(self, viewport: Viewport) -> tuple[float, float]:
        return (
            0.75 * self.outside.plan_box.width * viewport.scale + 40,
            2 * -self.outside.ground_mm * viewport.scale,
        )

    def area_mm2(self, scale: float) -> float:
        """Return about the room that the sections, the plan and the parts list take."""
        plan, top = self.outside.plan_box, max(p.origin[1] for p in self.placements)
        size = plan.width * scale, (top - self.outside.ground_mm) * scale, plan.height * scale
        sections = sum(
            (abs(dot(size, sight.right)) + 50) * (abs(dot(size, sight.up)) + 40) for sight in self.sights
        )
        lists = sum(each.box.width * each.box.height for each in self.lists)
        return _NESTED * (sections + (size[0] / 2 + 40) * (size[2] / 2 + 40)) + lists + _NOTES_AND_TITLE_MM2

    def pieces(self, viewport: Viewport) -> Mapping[str, Piece]:
        cuts, shown = self.sections(viewport.scale), {placement.part.name for placement in self.placements}
        left = [item for item in self.machine.items if item.part.name in shown]
        shared = {
            i: [item for item in left if _best_section(item, cuts) is cut] for i, cut in enumerate(cuts)
        }
        left = [item for item in left if not any(item in items for items in shared.values())]
        letters = dict(zip(self.sights, "ABCDEFG", strict=False))
        first, *others = (
            titled(
                self._annotated(cut, viewport, shared[i]),
                f"{letters[cut.sight]}-{letters[cut.sight]}",
                middle=0,
            )
            for i, cut in enumerate(cuts)
        )
        smaller = max(scale for scale in SCALES if scale <= viewport.scale / 2)
        found = {
            "main": Piece(first),
            **{f"section {i}": Piece(figure) for i, figure in enumerate(others, 2)},
        }
        found["outside"] = Piece(self.outside.figure(smaller, viewport.scale, left, letters))
        found |= {f"list {i}": Piece(figure, "notes") for i, figure in enumerate(self.lists[1:], 2)}
        found |= drive_views(self.machine)
        return found | {"notes": Piece(notes(assembly_notes(self.machine), self.language), "notes")}

    def _annotated(self, cut: Section, viewport: Viewport, items: Sequence[Item]) -> Group:
        casing = Box.union(shown.box for shown in cut.parts if shown.placement.part.kind == "housing")
        shapes = [*cut.shapes, Stroke([UP * casing.bottom, UP * casing.top], Layer.CENTRE)]
        canvas, box = Canvas(self.language, viewport.scale, viewport.draw(shapes)), viewport.box(cut.box)
        beside = section_sizes(cut, viewport.scale, with_centres=cut is self._centres_in(viewport.scale))
        if cut is next(each for each in self.sections(viewport.scale) if each.sight.up[1]):
            beside[LEFT] += heights(cut, viewport.scale, self.outside.ground_mm)
        stacks = {side: Stack(canvas, spans, side) for side, spans in beside.items()}
        if housing := self.machine.drive.first(Housing):
            mark_oil_level(canvas, cut, self.base, self.outside.ground_mm + housing.oil_level_mm)
        for side, tiers in stacks.items():
            tiers.draw(box.reach(side) + 12)
        spots = {item.number: [spot * viewport.scale for spot in cut.spots(item.part.name)] for item in items}
        add_balloons(canvas, [viewport.box(shown.box) for shown in cut.parts], spots)
        return canvas.figure()

    def _centres_in(self, scale: float) -> Section:
        """Return the section that gives the centre distances: the first that shows every shaft."""
        return max(self.sections(scale), key=lambda cut: len(shafts_in(cut)))


def sights_for(base: PrismaticPart, placements: Sequence[Placement]) -> list[Sight]:
    """Return the base's own sections, and one on the joint if some shaft lies in none of them."""
    sights = [*map(section_sight, base.sections)]
    for shaft in (p for p in placements if p.part.kind in ("shaft", "worm")):
        if not any(
            abs(sight.depth_mm(shaft.axis)) < 0.5
            and abs(sight.depth_mm(shaft.origin) - (sight.cut_mm or 0)) < 1e-6
            for sight in sights
        ):
            return [
                section_sight(SectionPlane("y", 0)),
                *(sight for sight in sights if abs(sight.toward[2]) > 0.5),
            ]
    return sights


def _best_section(item: Item, cuts: Sequence[Section]) -> Section | None:
    """Return the first section that shows a part along its axis, or else the first that cuts it."""
    showing = [
        (shown.way is None and not shown.is_cut_from_solid, i)
        for i, cut in enumerate(cuts)
        for shown in cut.parts
        if shown.placement.part.name == item.part.name and shown.body.cover
    ]
    return cuts[min(showing)[1]] if showing else None
