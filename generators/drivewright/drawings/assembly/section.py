"""A machine's section by one plane: its parts from front to back, and what each hides of the others.

Of what lies wholly behind the plane, only a housing and the gears in it are shown. A gear before the plane
keeps its pitch circle.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import cycle, pairwise
from typing import NamedTuple

import shapely

from drivewright.drawings.assembly.in_plane import Shown, broken_off, projected, turned, uncut_gear
from drivewright.drawings.primitives.geometry import (
    RIGHT,
    UP,
    Box,
    Point,
    Polygon,
    along,
    closed,
    encloses,
    joined,
    spans,
)
from drivewright.drawings.primitives.marks import Hatch, Layer, Shape, Stroke
from drivewright.drawings.primitives.regions import (
    interior,
    loops_of,
    merged,
    outside_of,
    region,
)
from drivewright.parts.part import Placement, PrismaticPart
from drivewright.parts.views import Project, Sight, dot, is_projected
from drivewright.standards.bearings import Bearing

_NEAR = 1e-6
_SPOT_SHARES = {
    "bearing": (0.22, 0.78),
    "nut": (0.5,),
    "washer": (0.5,),
    "lock_washer": (0.5,),
    "circlip": (0.5,),
}
_FASTENERS = ("nut", "washer", "bolt", "screw", "set_screw", "dowel", "eye_bolt", "plug", "coupling_pin")
_FRONT_TO_BACK = ("key", *_FASTENERS, "motor", "worm", "shaft")
"""What hides what: a key lies over its shaft, and a worm's or a pinion's teeth over their mate's."""


class Section(NamedTuple):
    """`parts` run from front to back."""

    sight: Sight
    shapes: list[Shape]
    parts: list[Shown]

    @property
    def box(self) -> Box:
        return Box.union(shown.box for shown in self.parts)

    def spots(self, name: str) -> list[Point]:
        """Return points well inside a part, where nothing hides it."""
        found = []
        for i, shown in enumerate(self.parts):
            if shown.placement.part.name == name and shown.body.cover:
                hiding = [cover for front in self.parts[:i] for cover in front.body.cover]
                inside = region(shown.body.cover[:1]).representative_point()
                spots = list(_spots(shown)) or [complex(inside.x, inside.y)]
                found += [s for s in spots if not any(encloses([cover], s) for cover in hiding)] or spots[:1]
        return found


def section(
    placements: Sequence[Placement],
    sight: Sight,
    scale: float,
    project: Project,
    bearings: Mapping[str, Bearing] | None = None,
    whole_motor: bool = True,
) -> Section:
    """Cut the placed parts. Neighbours along an axis are hatched in opposite directions.

    The `bearings`, by their parts' names, are drawn with their rolling elements, and any other as a symbol.
    """
    in_order = sorted(
        placements,
        key=lambda p: (
            isinstance(p.part, PrismaticPart),
            round(dot(p.pivot, sight.up), 3),
            dot(p.origin, p.axis),
        ),
    )
    hatched = [
        p.name for p in in_order if p.part.kind not in ("key", "bearing", "shim", "seal", "bush", *_FASTENERS)
    ]
    angles, parts = dict(zip(hatched, cycle((45.0, 135.0)))), []
    for placement in placements:
        angle, bearing = angles.get(placement.name, 135.0), (bearings or {}).get(placement.part.name)
        if is_projected(placement.part):
            parts.append(projected(placement, sight, scale, angle, project))
        else:
            parts.append(turned(placement, placements, sight, scale, angle, bearing))
    shown = sorted(filter(None, parts), key=_depth)
    if not whole_motor:
        shown = [broken_off(each, scale) if each.placement.part.kind == "motor" else each for each in shown]
    is_housed = any(placement.part.kind == "housing" for placement in placements)
    gears = [*filter(None, (uncut_gear(placement, sight) for placement in placements if is_housed))]
    discs = (gear.disc for gear in sorted(gears, key=lambda gear: gear.behind_mm) if gear.behind_mm > 0)
    seen = sorted([*shown, *discs], key=lambda each: each.is_cut_from_solid)
    return Section(sight, [*_visible(seen), *(gear.pitch_circle for gear in gears), *_axes(shown)], shown)


def _visible(parts: Sequence[Shown]) -> Iterator[Shape]:
    """Yield each part's lines and hatching, without what the parts before it hide."""
    boxes, covers = (
        [shown.box.grown(1e-3) for shown in parts],
        [interior(shown.body.cover) for shown in parts],
    )
    has_solids = any(shown.is_cut_from_solid for shown in parts)
    bulk = [interior(_bulk(shown)) for shown in parts] if has_solids else covers
    for i, shown in enumerate(parts):
        near = [j for j, box in enumerate(boxes) if j != i and box.meets(boxes[i])]
        screws = [covers[j] for j in near if j < i and parts[j].placement.part.kind in _FASTENERS]
        for shape in outside_of(shown.body.shapes, [covers[j] for j in near if j < i]):
            if screws and isinstance(shape, Hatch):
                shape = shape._replace(
                    loops=loops_of(reduce(shapely.difference, screws, region(shape.loops)))
                )
            if not isinstance(shape, Hatch) or shape.loops:
                yield shape
        yield from outside_of(
            shown.body.behind,
            [*bulk[:i], *bulk[i + 1 :]] if shown.is_cut_from_solid else [covers[j] for j in near],
        )


def _bulk(shown: Shown) -> list[Polygon]:
    """Return the area that a part hides of the housing behind it: for a turned part, its far half's too."""
    if shown.way is None or is_projected(shown.placement.part) or len(shown.body.cover) != 2:
        return shown.body.cover
    origin, way = shown.origin, shown.way

    def opposite(point: Point) -> Point:
        return origin + ((point - origin) / way).conjugate() * way

    sides = pairwise(closed(shown.body.cover[1]))
    return [
        *loops_of(
            merged([a, b, opposite(b), opposite(a)] for a, b in sides if abs(along(b - a, way)) > _NEAR)
        )
    ]


def _depth(shown: Shown) -> tuple[int, float]:
    kind = shown.placement.part.kind
    rank = _FRONT_TO_BACK.index(kind) if kind in _FRONT_TO_BACK else len(_FRONT_TO_BACK)
    return rank + shown.is_cut_from_solid, shown.box.height


def _axes(parts: Sequence[Shown]) -> Iterator[Stroke]:
    """Yield one centre line for each shaft and each screw, and a cross where an axis is end on."""
    lines: defaultdict[tuple[complex, float], list[tuple[float, float]]] = defaultdict(list)
    for shown in (s for s in parts if s.placement.part.kind != "key" and not s.is_cut_from_solid):
        for way in (RIGHT, UP):
            if shown.way is None or abs(along(shown.way, way)) > 0.5:
                lines[way, round(along(shown.origin, way * 1j), 4)].append(
                    (-shown.box.reach(-way), shown.box.reach(way))
                )
    for (way, level), ranges in lines.items():
        for ends in joined(ranges, 5.0):
            yield Stroke([way * complex(end, level) for end in ends], Layer.CENTRE)


def _spots(shown: Shown) -> Iterator[Point]:
    """Yield the middles of the thickest metal at a few places; on a shaft, points beside its axis."""
    hatches = [shape.loops for shape in shown.body.shapes if isinstance(shape, Hatch)]
    kind = shown.placement.part.kind
    is_solid = shown.way is not None and len(shown.body.cover) == 1 and kind != "key"
    loops = shown.body.cover if is_solid or not hatches else hatches[0]
    box = Box.around(point for loop in loops for point in loop)
    for share in _SPOT_SHARES.get(kind, (0.52, 0.1, 0.9, 0.3, 0.7)):
        x = box.left + share * box.width
        found = spans(loops, x)
        thickest = max((high - low for low, high in found), default=0.0)
        for low, high in (span for span in found if span[1] - span[0] > 0.6 * thickest):
            for height in (0.38, 0.62) if is_solid else (0.75,) if kind == "bearing" else (0.5,):
                yield complex(x, low + height * (high - low))
