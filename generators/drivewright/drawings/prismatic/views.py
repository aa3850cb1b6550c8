"""Chooses the views of a prismatic part, and has them projected."""

from typing import NamedTuple

from drivewright.drawings.prismatic.projected_view import ProjectedView, seen_of
from drivewright.drawings.turned.feature_drawing import Letters
from drivewright.parts.machining import SectionPlane
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import (
    ABOVE,
    BELOW,
    FRONT,
    LEFT_SIDE,
    RIGHT_SIDE,
    Project,
    Sight,
    dot,
)

SECTION_SIGHTS = {"x": LEFT_SIDE, "y": ABOVE, "z": FRONT}
"""The direction from which a section on each axis is seen."""


class Views(NamedTuple):
    """`beside` stand in first-angle projection round the `front`; the `removed` ones stand anywhere."""

    front: ProjectedView
    beside: list[ProjectedView]
    removed: list[ProjectedView]

    @property
    def all(self) -> list[ProjectedView]:
        return [self.front, *self.beside, *self.removed]


def section_sight(plane: SectionPlane) -> Sight:
    sight = SECTION_SIGHTS[plane.axis]
    return sight._replace(cut_mm=plane.at_mm * sum(sight.toward))


def views_of(part: PrismaticPart, project: Project) -> Views:
    """Give a housing three outside views or more, and any other part a view of each side with holes."""

    def view(sight: Sight, letter: str | None = None) -> ProjectedView:
        return ProjectedView(sight, seen_of(part, sight, project), letter)

    letters = Letters(
        "".join(filter(None, ["H", *(f.datum for f in part.faces), *(b.datum for b in part.bores)]))
    )
    cuts, plans, sides = (
        [*map(section_sight, part.sections)],
        _facing(part, ABOVE, BELOW),
        _facing(part, LEFT_SIDE, RIGHT_SIDE),
    )
    if part.kind != "housing":
        front = view(cuts.pop(0) if cuts and cuts[0][:2] == FRONT[:2] else FRONT)
    else:
        joint = BELOW if any(face.use == "joint" and face.normal[1] < 0 for face in part.faces) else ABOVE
        front, plans = view(FRONT), [*dict.fromkeys([joint, ABOVE])]
        sides = sides or ([] if len(plans) > 1 else [LEFT_SIDE])
    removed = [*map(view, plans[1:]), *(view(cut, letters.sections[cut]) for cut in cuts)]
    return Views(front, [*map(view, plans[:1] + sides)], removed)


def _facing(part: PrismaticPart, *opposite: Sight) -> list[Sight]:
    """Return the one of two opposite views from which the more holes are drilled, if any are."""
    counts = {
        sight: sum(len(h.mouths) for h in part.holes if dot(h.direction, sight.toward) < -0.5)
        for sight in opposite
    }
    return [max(counts, key=counts.__getitem__)] if any(counts.values()) else []
