"""A hollow part seen along its axis: a whole end view for a bolt circle, or a local one for a keyed bore."""

from collections.abc import Iterator, Sequence

from shapely.geometry.base import BaseGeometry

from drivewright.drawings.annotation.canvas import Canvas
from drivewright.drawings.annotation.dimensions import Choice, Span, dimension
from drivewright.drawings.annotation.iso_symbols import (
    centre_lines,
    titled,
    tolerance_frame,
    topped,
    view_title,
)
from drivewright.drawings.annotation.leaders import Target, point_at
from drivewright.drawings.annotation.size_text import DIAMETER, figures, fitted, in_line
from drivewright.drawings.primitives.geometry import DOWN, LEFT, RIGHT, UP, Point, closed, heading
from drivewright.drawings.primitives.lettering import NORMAL
from drivewright.drawings.primitives.marks import Circle, Group, Label, Layer, Shape, Size, Stroke, group
from drivewright.drawings.primitives.regions import interior, within
from drivewright.drawings.primitives.scales import Viewport, scale_for
from drivewright.drawings.turned.callouts import datum_axis
from drivewright.drawings.turned.contours import curves_of, notched_circle, sharp_corners
from drivewright.drawings.turned.diameters import Diameter, finish_on, keyed_bore, size_of
from drivewright.drawings.turned.feature_drawing import FeatureDrawing
from drivewright.drawings.turned.keyways import symmetry_frame
from drivewright.language import Language, Text
from drivewright.parts.features import HoleCircle, HubKeyway
from drivewright.parts.part import TurnedPart

BORE_MM = 22.0
"""The least diameter on paper at which a keyed bore can be dimensioned."""


class HubKeywayDrawing(FeatureDrawing[HubKeyway]):
    def removed_views(self, main_scale: float) -> dict[str, Group]:
        """Return an enlarged view of the bore, if it is too small to dimension in line with the main view."""
        scale = bore_scale(self.part, main_scale)
        if scale is None or scale == main_scale:
            return {}
        title = view_title(Text("Bore", "Foro").render(self.language), scale, main_scale)
        return {"bore": titled(bore_view(self.part, scale, self.language), title, middle=0)}

    def notes(self) -> Iterator[Text]:
        text = Text("Keyway right through, corners R{r} max.", "Cava passante, raccordi R{r} max.")
        yield text.of(r=float(self.feature.key.corner_radius_mm))


class HoleCircleDrawing(FeatureDrawing[HoleCircle]):
    def diameters(self) -> Iterator[Diameter]:
        low, high = (complex(z, self.feature.circle_mm / 2) for z in self.feature.z_range_mm)
        yield Diameter(Size(self.feature.circle_mm, DIAMETER, style="basic"), low, high)

    def notes(self) -> Iterator[Text]:
        if self.part.features_of(HubKeyway):
            yield Text(
                "Holes equally spaced, one in line with the keyway.",
                "Fori equidistanti, uno allineato alla cava.",
            )
        elif len(self.part.features_of(HoleCircle)) > 1:
            yield Text(
                "Holes equally spaced, in line on both flanges.",
                "Fori equidistanti, allineati sulle due flange.",
            )
        else:
            yield Text("Holes equally spaced.", "Fori equidistanti.")
        if self.feature.reamed and not self.part.notes:  # the part's own notes then name its mate
            yield Text(
                "Ream the holes together with the mating part.",
                "Alesare i fori insieme al particolare coniugato.",
            )


def bore_scale(part: TurnedPart, main_scale: float) -> float | None:
    """Return the scale of the view that dimensions a keyed bore, if the part has one."""
    return next(
        (max(main_scale, scale_for(k.diameter_mm, BORE_MM)) for k in part.features_of(HubKeyway)), None
    )


def sides_for_holes(part: TurnedPart) -> dict[complex, list[HoleCircle]]:
    """Return the ends to look from, and the bolt circles that each view dimensions: one, if it shows them
    all.
    """
    circles = part.features_of(HoleCircle)
    seen = {side: [circle for circle in circles if _shows(part, circle, side)] for side in (LEFT, RIGHT)}
    for side, shown in seen.items():
        if shown and shown == circles:
            return {side: shown}
    middle = sum(part.profile.z_range_mm) / 2
    nearer = {
        side: [c for c in circles if (sum(c.z_range_mm) / 2 > middle) == (side == RIGHT)] for side in seen
    }
    return {side: shown for side, shown in nearer.items() if shown}


def _shows(part: TurnedPart, circle: HoleCircle, side: complex) -> bool:
    z = circle.z_range_mm[side == RIGHT]
    radii = ((circle.circle_mm + way * circle.diameter_mm) / 2 for way in (-1, 0, 1))
    metal = _half_metal(part)
    return all(_is_seen(metal, complex(z, r), side) for r in radii)


def _half_metal(part: TurnedPart) -> BaseGeometry:
    return interior([[point for curve in curves_of(part.profile) for point in curve[:-1]]])


def _is_seen(half_metal: BaseGeometry, point: Point, side: complex) -> bool:
    return not within([point, point + side * 1e5], half_metal)


def end_shapes(part: TurnedPart, side: complex, circles: Sequence[HoleCircle], scale: float) -> list[Shape]:
    """Draw a part from one end, in its own mm. Circles that would run together are drawn once."""
    half, keyways = _half_metal(part), part.features_of(HubKeyway)
    turned = [edge.start.r_mm for edge in part.profile.edges() if edge.kind == "cylinder"]
    seen = {c.imag for c in sharp_corners(curves_of(part.profile)) if c.imag and _is_seen(half, c, side)}
    radii = [keyway.diameter_mm / 2 for keyway in keyways]
    for r in sorted(seen, key=lambda r: (r not in turned, -r)):
        in_keyway = any(r < keyway.diameter_mm / 2 + keyway.key.hub_depth_mm for keyway in keyways)
        if not in_keyway and all(abs(r - other) * scale > 0.9 for other in radii):
            radii.append(r)
    shapes: list[Shape] = [Circle(0j, r, Layer.OUTLINE) for r in radii[len(keyways) :]]
    shapes += [*map(_bore, keyways), *centre_lines(part.profile.diameter_mm / 2)]
    for circle in circles:
        shapes.append(Circle(0j, circle.circle_mm / 2, Layer.CENTRE))
        for i, way in enumerate(hole_directions(circle)):
            centre, radius = way * circle.circle_mm / 2, circle.diameter_mm / 2
            shapes.append(Circle(centre, radius, Layer.OUTLINE))
            if 4 * i % circle.count:
                shapes.append(Stroke([centre - way * radius, centre + way * radius], Layer.CENTRE))
    return shapes


def hole_directions(circle: HoleCircle) -> list[complex]:
    return [heading(90 + 360 * i / circle.count) for i in range(circle.count)]


def _bore(keyway: HubKeyway) -> Stroke:
    radius = keyway.diameter_mm / 2
    shape = notched_circle(radius, keyway.key.width_mm / 2, radius + keyway.key.hub_depth_mm)
    return Stroke(closed([point * UP for point in shape]), Layer.OUTLINE)


def end_view(
    part: TurnedPart,
    side: complex,
    circles: Sequence[HoleCircle],
    scale: float,
    language: Language,
    with_bore: bool,
) -> Group:
    canvas = Canvas(language, scale, Viewport(scale).draw(end_shapes(part, side, circles, scale)))
    outer = part.profile.diameter_mm / 2 * scale
    if with_bore:
        _dimension_bore(canvas, part, outer)
    canvas.keep_clear([[outer * heading(turn) for turn in range(0, 360, 10)]])
    for circle in circles:
        _mark_holes(canvas, part, circle)
    return canvas.figure()


def bore_view(part: TurnedPart, scale: float, language: Language) -> Group:
    """Draw and dimension the bore and its keyway alone."""
    keyway = part.features_of(HubKeyway)[0]
    reach = keyway.diameter_mm / 2 + keyway.key.hub_depth_mm
    canvas = Canvas(language, scale, Viewport(scale).draw([_bore(keyway), *centre_lines(reach)]))
    _dimension_bore(canvas, part, reach * scale)
    return canvas.figure()


def _dimension_bore(canvas: Canvas, part: TurnedPart, outer: float) -> None:
    """Dimension a keyed bore, outside the circle of radius `outer` on paper."""
    keyway, bore, scale = part.features_of(HubKeyway)[0], keyed_bore(part), canvas.scale
    assert bore is not None  # a hub's keyway is cut in a cylinder of its diameter
    key, radius = keyway.key, keyway.diameter_mm / 2 * scale
    corner = complex(key.width_mm / 2 * scale, radius + key.hub_depth_mm * scale)
    deep = Size(keyway.diameter_mm + key.hub_depth_mm, deviations=(key.depth_tolerance_mm, 0.0))
    frame = symmetry_frame(part, key.width_mm, canvas.language)
    dimension(canvas, UP, tiers(Span(DOWN * radius, corner, deep), RIGHT, outer))
    wide = Span(-corner.conjugate(), corner, fitted(key.width_mm, keyway.fit), frame)
    dimension(canvas, RIGHT, tiers(wide, UP, outer - 4))
    across = Span(
        complex(-radius),
        complex(radius),
        size_of(bore),
        bore.surface.datum,
        finish_on(part, bore, canvas.language),
    )
    dimension(canvas, RIGHT, tiers(across, DOWN, outer))


def tiers(span: Span, side: complex, outer: float) -> Iterator[Choice]:
    return ((4.0 * i, span, side * (outer + 12 + 6 * i)) for i in range(8))


def _mark_holes(canvas: Canvas, part: TurnedPart, circle: HoleCircle) -> None:
    language, scale, keyed = canvas.language, canvas.scale, part.features_of(HubKeyway)
    size = in_line(fitted(circle.diameter_mm, circle.fit, f"{circle.count}× {DIAMETER}"), language)
    frame = tolerance_frame("position", DIAMETER + figures(circle.position_mm, language), datum_axis(part))
    targets = [
        Target(
            (way * circle.circle_mm + normal * circle.diameter_mm) / 2 * scale,
            normal,
            40.0 if keyed and way.imag > 0.99 else 8 * (1 - way.imag),
        )
        for way in hole_directions(circle)[:: max(1, circle.count // 8)]
        for normal in (way * heading(turn) for turn in (35, -35))
    ]
    point_at(canvas, targets, topped(frame, group([Label(size, 1.6j, NORMAL)])))
