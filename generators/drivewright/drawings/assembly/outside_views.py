"""A housed gear unit from outside, with the sizes for mounting it and its cutting planes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.dimensions import Span, Stack
from drivewright.drawings.annotation.iso_symbols import centre_lines, note, titled, view_title
from drivewright.drawings.annotation.leaders import Target, point_at
from drivewright.drawings.annotation.size_text import DIAMETER, figures
from drivewright.drawings.assembly.balloons import add_balloons
from drivewright.drawings.layout.packing import clear_of
from drivewright.drawings.primitives.geometry import DOWN, LEFT, RIGHT, UP, Box, Point, along, heading
from drivewright.drawings.primitives.lettering import NORMAL
from drivewright.drawings.primitives.marks import Group, Layer, Size, Stroke, group
from drivewright.drawings.primitives.regions import polylines
from drivewright.drawings.primitives.scales import Viewport
from drivewright.drawings.prismatic.dimensioning import mark_cutting_plane
from drivewright.drawings.prismatic.projected_view import line_work
from drivewright.language import Language, Text
from drivewright.parts.machine import Item
from drivewright.parts.part import Placement, PrismaticPart
from drivewright.parts.views import ABOVE, FRONT, Project, Projection, Sight

_BETWEEN_VIEWS_MM = 8.0
_FINEST_MM = 0.4
"""A shorter edge than this, on paper, would only blot the view."""
_INSIDE = (
    "worm",
    "wheel",
    "wheel_hub",
    "spur_gear",
    "bearing",
    "seal",
    "spacer",
    "shim",
    "lock_nut",
    "lock_washer",
    "circlip",
    "bolt",
    "nut",
    "washer",
    "bush",
    "set_screw",
)
"""These are hidden, or too small to see, and leaving them out saves most of the time."""


@dataclass
class _View:
    sight: Sight
    seen: dict[Placement, Projection]

    @cached_property
    def points(self) -> list[Point]:
        return [point for each in self.seen.values() for edge in each.edges for point in edge]

    def spots(self, name: str) -> list[Point]:
        """Return the middles of the longest edges that show of a part."""
        edges = [
            edge for placed, each in self.seen.items() if placed.part.name == name for edge in each.edges
        ]
        longest = sorted(edges, key=lambda edge: -Box.around(edge).width - Box.around(edge).height)[:12]
        return [(edge[len(edge) // 2] + edge[(len(edge) - 1) // 2]) / 2 for edge in longest]


class OutsideViews:
    def __init__(
        self, placements: Sequence[Placement], base: PrismaticPart, project: Project, language: Language
    ) -> None:
        self.placements = placements
        self.language: Language = language
        self._outer, self._project = tuple(p for p in placements if p.part.kind not in _INSIDE), project
        self._plan = self._view(ABOVE)
        self.plan_box = Box.around(self._plan.points)
        self.feet = next(holes for holes in base.holes if holes.use == "foot")
        self.ground_mm = next(face.point[1] for face in base.faces if face.use == "foot")

    def _view(self, sight: Sight) -> _View:
        return _View(sight, dict(zip(self._outer, self._project(self._outer, sight), strict=True)))

    def figure(
        self, scale: float, main_scale: float, items: Sequence[Item], letters: Mapping[Sight, str]
    ) -> Group:
        """Draw the plan. `items` take their balloons here, and `letters` name the sections.

        The front view stands over it if the plan does not show some item or some cutting plane.
        """
        unseen = [item for item in items if not self._plan.spots(item.part.name)]
        views = [self._annotated(self._plan, scale, [item for item in items if item not in unseen], letters)]
        if unseen or any(sight.toward[1] for sight in letters):
            front = self._annotated(self._view(FRONT), scale, unseen, letters)
            views = [front, clear_of(views[0], [front], DOWN, _BETWEEN_VIEWS_MM)]
        title = view_title(
            Text("Mounting sizes", "Quote di montaggio").render(self.language), scale, main_scale
        )
        return titled(group(views), title)

    def _annotated(
        self, view: _View, scale: float, items: Sequence[Item], letters: Mapping[Sight, str]
    ) -> Group:
        bounds, holes = Box.around(view.points), [view.sight.point(mouth) for mouth in self.feet.mouths]
        lines = polylines([edge for each in view.seen.values() for edge in each.edges])
        lines = shapely.simplify(
            lines[shapely.length(lines) > _FINEST_MM / scale], _FINEST_MM / 8 / scale, preserve_topology=False
        )
        shapes = line_work(
            Projection([[complex(*xy) for xy in shapely.get_coordinates(line).tolist()] for line in lines]),
            scale,
        )
        shapes += [
            Stroke([complex(bounds.left), complex(bounds.right)], Layer.CENTRE),
            Stroke([UP * bounds.bottom, UP * bounds.top], Layer.CENTRE),
        ]
        canvas, box = Canvas(self.language, scale, Viewport(scale).draw(shapes)), Viewport(scale).box(bounds)
        is_plan = view.sight == ABOVE
        if is_plan:
            canvas.draw(
                line
                for at in holes
                for line in centre_lines(self.feet.diameter_mm / 2 * scale + 1.5, at * scale)
            )
        stacks = {
            side: Stack(canvas, spans, side) for side, spans in self._sizes(view, scale).items() if is_plan
        }
        for cut, letter in letters.items():
            if is_plan == (abs(cut.toward[1]) < 0.5):
                mark_cutting_plane(
                    canvas, box, view.sight.point(cut.toward), (cut.cut_mm or 0) * scale, letter
                )
        for side, tiers in stacks.items():
            tiers.draw(box.reach(side) + 12)
        if is_plan:
            radius, size = (
                self.feet.diameter_mm / 2,
                f"{len(holes)}× {DIAMETER}{figures(self.feet.diameter_mm, self.language)}",
            )
            thick = figures(self.feet.depth_mm, self.language)
            feet = Text("feet {t} thick", "piedi spessi {t}").of(t=thick).render(self.language)
            targets = [
                Target((at + radius * heading(turn)) * scale, heading(turn))
                for at in holes
                for turn in (40, 140, 220, 320)
            ]
            point_at(canvas, targets, note(size, feet, height=NORMAL))
        spots = {
            item.number: [at * scale for at in view.spots(item.part.name) or self._hidden_spots(view, item)]
            for item in items
        }
        add_balloons(canvas, [box], spots)
        return canvas.figure()

    def _hidden_spots(self, view: _View, item: Item) -> list[Point]:
        return [view.sight.point(p.origin) for p in self.placements if p.part.name == item.part.name]

    def _sizes(self, view: _View, scale: float) -> dict[complex, list[Span]]:
        """Return the plan's overall sizes, and the places of the foot holes and of the output."""
        points = view.points

        def span(start: Point, end: Point, way: complex) -> Span:
            return Span(start * scale, end * scale, Size(abs(along(end - start, way)), decimals=2))

        def overall(way: complex, side: complex) -> Span:
            start, end = (
                max(points, key=lambda p: (round(along(p, w), 2), along(p, side))) for w in (way, -way)
            )
            return Span(
                start * scale, end * scale, Size(along(start - end, way), decimals=0, style="auxiliary")
            )

        near_left, near_right, _, far_left = Box.around(
            view.sight.point(mouth) for mouth in self.feet.mouths
        ).corners
        along_it = [span(near_left, near_right, RIGHT)]
        if abs(near_left.real + near_right.real) > 0.01:
            along_it.append(span(near_left, UP * Box.around(points).bottom, RIGHT))
        output = min((p for p in self.placements if p.part.kind == "shaft"), key=lambda p: abs(p.turns))
        if abs(output.origin[0]) > 0.01:
            along_it.append(span(near_right, complex(output.origin[0]), RIGHT))
        return {
            DOWN: [*along_it, overall(RIGHT, DOWN)],
            LEFT: [span(near_left, far_left, UP), overall(UP, LEFT)],
        }
