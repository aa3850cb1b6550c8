"""The sheet of one made part: its main view, and the sections, details, tables and notes that it needs."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property

from drivewright.drawings.annotation.iso_symbols import general_finish
from drivewright.drawings.layout.packing import Piece
from drivewright.drawings.layout.sheet_choice import Content
from drivewright.drawings.layout.title_block import Subject, notes
from drivewright.drawings.primitives.geometry import LEFT, RIGHT
from drivewright.drawings.primitives.marks import Group, Layer, Stroke, group
from drivewright.drawings.primitives.scales import SCALES, Viewport, fitting, scale_for
from drivewright.drawings.turned import callouts, end_views, grooves
from drivewright.drawings.turned.axial_view import is_drawn_cut, is_turned_over
from drivewright.drawings.turned.contours import Body, axis_of, cut, outside
from drivewright.drawings.turned.dimensioning import main_view
from drivewright.drawings.turned.feature_drawing import Letters
from drivewright.drawings.turned.features import feature_drawings
from drivewright.drawings.turned.lengths import GROOVES, fit_limits
from drivewright.drawings.turned.notes import notes_for
from drivewright.language import Language
from drivewright.parts.features import HoleCircle
from drivewright.parts.part import TurnedPart

_BETWEEN_VIEWS_MM = 12.0


def part_content(part: TurnedPart, subject: Subject, mate: str, language: Language) -> Content:
    """Describe a turned part's sheet. `mate` is the drawing number of the gear that it meshes with."""
    drawing = _PartDrawing(part, mate, language)
    good, least = _scales(part)
    return Content(subject, drawing.viewport, drawing.size_mm, drawing.pieces, good, least)


def _scales(part: TurnedPart) -> tuple[float, float]:
    """Return the scale at which the part reads well, and the least at which it can be read.

    A hollow part is enlarged only if it must be, and a shaft only if it is short.
    """
    diameter = part.profile.diameter_mm
    if is_drawn_cut(part):
        size = max(diameter, min(part.profile.length_mm / 2, 2 * diameter))
        good, least, largest = scale_for(size, 110), scale_for(size, 55), 1.0
    else:
        steps = [e for e in part.profile.edges() if e.kind == "cylinder" and e.surface.use not in GROOVES]
        thinnest = min(2 * edge.start.r_mm for edge in steps)
        seats = [abs(e.end.z_mm - e.start.z_mm) for e in steps if e.surface.use == "bearing_seat"]
        shortest = min(seats, default=thinnest)
        good = max(scale_for(diameter, 32), scale_for(thinnest, 20), scale_for(shortest, 15))
        least = max(scale_for(diameter, 20), scale_for(thinnest, 9), scale_for(shortest, 7))
        largest = max(scale for scale in SCALES if scale <= 1 or scale * part.profile.length_mm <= 420)
    return max(least, min(good, largest)), least


class _PartDrawing:
    def __init__(self, part: TurnedPart, mate: str, language: Language) -> None:
        self.part, self.mate = part, mate
        self.language: Language = language
        self.letters = Letters(callouts.datum_axis(part))
        self.features = feature_drawings(part, self.letters, language)
        alike = {groove.key: groove for groove in reversed(grooves.grooves_of(part))}
        self.grooves = {self.letters.details[key]: groove for key, groove in reversed(alike.items())}
        self.body = cache(self._body)
        self.ends = end_views.sides_for_holes(part)

    def _body(self, scale: float) -> Body:
        part = self.part
        body = (cut if is_drawn_cut(part) else outside)(part.profile, part.features, scale)
        if is_turned_over(part):
            body = body.mapped(complex.conjugate)
        for feature in self.features:
            body = feature.drawn_on(body, scale)
        limits = [
            Stroke([complex(z, r), complex(z, -r)], Layer.THIN) for z, r in fit_limits(part.profile).items()
        ]
        return body._replace(shapes=[*body.shapes, axis_of(part.profile), *limits])

    def _end_views_mm(self, scale: float) -> float:
        return len(self.ends) * (self.part.profile.diameter_mm * scale + 40)

    def viewport(self, scale: float, room_mm: float) -> Viewport:
        middles = [feature.cutting_plane.real for feature in self.features if feature.cutting_plane]
        return fitting(self.body(scale).shapes, scale, room_mm - self._end_views_mm(scale), middles)

    def size_mm(self, viewport: Viewport) -> tuple[float, float]:
        low, high = map(viewport.x, self.part.profile.z_range_mm)
        return high - low + self._end_views_mm(viewport.scale), self.part.profile.diameter_mm * viewport.scale

    def pieces(self, viewport: Viewport) -> Mapping[str, Piece]:
        main = main_view(
            self.part, self.features, self.body(viewport.scale), viewport, self.letters, self.language
        )
        main = self._with_end_views(main, viewport.scale)
        removed = {name: Piece(figure) for name, figure in self._removed_views(viewport.scale)}
        return {"main": Piece(main), **self._tables, **removed}

    @cached_property
    def _tables(self) -> dict[str, Piece]:
        found = {
            name: Piece(figure, "table")
            for f in self.features
            for name, figure in f.tables(self.mate).items()
        }
        texts = notes_for(self.part, (text for feature in self.features for text in feature.notes()))
        return found | {
            "notes": Piece(
                notes(texts, self.language, general_finish(self.part.general_ra_um, self.language)), "notes"
            )
        }

    def _with_end_views(self, main: Group, scale: float) -> Group:
        """Add the end views. In first-angle projection, the view from the left stands on the right."""
        in_line = end_views.bore_scale(self.part, scale) == scale
        views = {
            side: end_views.end_view(self.part, side, circles, scale, self.language, in_line and i == 0)
            for i, (side, circles) in enumerate(self.ends.items())
        }
        if in_line and not self.part.features_of(HoleCircle):
            views[LEFT] = end_views.bore_view(self.part, scale, self.language)
        figures = [main]
        for side, figure in views.items():
            gap = main.box.reach(-side) + _BETWEEN_VIEWS_MM + figure.box.reach(side)
            figures.append(figure.placed(gap * (RIGHT if side == LEFT else LEFT)))
        return group(figures)

    def _removed_views(self, scale: float) -> Iterator[tuple[str, Group]]:
        for feature in self.features:
            yield from feature.removed_views(scale).items()
        for letter, groove in self.grooves.items():
            yield f"detail {letter}", grooves.detail(self.part, groove, letter, scale, self.language)
