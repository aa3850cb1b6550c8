"""Annotates a part's main view."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from drivewright.drawings import tolerances
from drivewright.drawings.annotation.canvas import CrowdedError
from drivewright.drawings.annotation.dimensions import Span, Stack
from drivewright.drawings.primitives.geometry import DOWN
from drivewright.drawings.primitives.marks import Group, Size
from drivewright.drawings.primitives.scales import Viewport
from drivewright.drawings.turned import callouts
from drivewright.drawings.turned.axial_view import View
from drivewright.drawings.turned.contours import Body
from drivewright.drawings.turned.diameters import diameters_of, dimension_across, shared_out
from drivewright.drawings.turned.feature_drawing import FeatureDrawing, Letters, Step
from drivewright.drawings.turned.grooves import grooves_of, ring
from drivewright.drawings.turned.lengths import disc_lengths, shaft_lengths
from drivewright.language import Language
from drivewright.parts.part import TurnedPart

_FIRST_TIER_MM = 11.0
_CUTTING_PLANE_MM = 20.0
"""From a keyed seat to the first tier of lengths, past the cutting plane's letter."""
_ATTEMPTS = 6


Features = Sequence[FeatureDrawing[Any]]


def main_view(
    part: TurnedPart, features: Features, body: Body, viewport: Viewport, letters: Letters, language: Language
) -> Group:
    """Dimension the main view. If an annotation finds no place, try again with that one first."""
    urgent: list[int] = []
    for _ in range(_ATTEMPTS):
        view = View(part, body, viewport, language)
        lengths = Stack(view.canvas, _lengths(view, features), DOWN)
        steps = list(_steps(view, features, letters))
        stuck = _first_stuck(steps, [*urgent, *(i for i in range(len(steps)) if i not in urgent)])
        if stuck is None:
            planes = filter(None, (feature.cutting_plane for feature in features))
            seats = (plane.imag * viewport.scale + _CUTTING_PLANE_MM for plane in planes)
            lengths.draw(max([view.box.reach(DOWN) + _FIRST_TIER_MM, *seats]))
            return view.canvas.figure()
        if urgent[:1] == [stuck]:
            break
        urgent = [stuck, *(i for i in urgent if i != stuck)]
    raise CrowdedError


def _first_stuck(steps: list[Step], order: list[int]) -> int | None:
    for i in order:
        try:
            steps[i]()
        except CrowdedError:
            return i
    return None


def _steps(view: View, features: Features, letters: Letters) -> Iterator[Step]:
    """Yield the annotations, starting with those that have the fewest places to go."""
    own = [diameter for feature in features for diameter in feature.diameters()]
    turned = (each for each in diameters_of(view) if all(each.size != other.size for other in own))
    beside, across = shared_out(view, [*turned, *own])
    for height in (span for feature in features for span in feature.heights(view)):
        min(beside.values(), key=len).append(height)
    stacks = {side: Stack(view.canvas, spans, side) for side, spans in beside.items()}
    rings = [
        ring(view, g.centre.conjugate(), g.width_mm, letters.details[g.key]) for g in grooves_of(view.part)
    ]
    rings += [step for feature in features for step in feature.detail_rings(view)]
    if view.is_cut:  # its frames stand between it and the tiers
        yield from callouts.surface_steps(view)
    for side, tiers in stacks.items():
        yield partial(tiers.draw, view.box.reach(side) + _FIRST_TIER_MM)
    yield from (partial(feature.mark_cutting_plane, view) for feature in features)
    yield partial(callouts.mark_end_cones, view)
    for diameter in sorted(across, key=lambda diameter: abs(diameter.end - diameter.start)):
        yield partial(dimension_across, view, diameter)
    yield partial(callouts.mark_centre_holes, view)
    yield from (partial(feature.mark_surfaces, view) for feature in features)
    yield from callouts.corner_steps(view)
    yield from rings
    if not view.is_cut:
        yield from callouts.surface_steps(view)


def _lengths(view: View, features: Features) -> Iterator[Span]:
    profile = view.part.profile
    held = list(tolerances.held_lengths(view.part))
    is_disc = view.is_cut and view.part.kind != "shaft"
    for low, high in (disc_lengths if is_disc else shaft_lengths)(profile, held):
        start, end = (view.at(view.outermost(z).conjugate()) for z in (low, high))
        yield Span(
            start, end, Size(high - low, deviations=tolerances.length_deviations(view.part, (low, high)))
        )
    yield from (span for feature in features for span in feature.lengths(view))
