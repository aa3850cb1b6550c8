"""From a part's millimetres to the paper's: the scale, and the breaks that shorten a long part."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import get_args

from drivewright.design.drawing import ScaleName
from drivewright.drawings.primitives.geometry import Box, Point, Polygon, unit
from drivewright.drawings.primitives.marks import Circle, Fill, Hatch, Layer, Shape, Simple, Stroke, sides
from drivewright.drawings.primitives.regions import hidden_by, loops_of, region

SCALES: dict[float, str] = {
    int(name.split(":")[0]) / int(name.split(":")[1]): name for name in get_args(ScaleName)
}
"""The standard scales and their names, largest first."""
BETWEEN = 0.4
"""1:2.5 is no scale of ISO 5455. A housing takes it where that saves a size of paper."""


_GAP_MM, _OVERRUN_MM = 3.0, 3.0
_SHORTEST_MM, _LONGEST_MM = 44.0, 90.0
"""What is left on paper of a run that is broken."""
_FAR_MM = 1e6


def least_housing_scale(size_mm: float) -> float:
    """Return the least scale at which a housing of this length can be read. A large one has more detail."""
    scale = min(1.0, scale_for(size_mm, 80))
    return scale if scale > BETWEEN and size_mm * BETWEEN < 80 else min(BETWEEN, scale_for(size_mm, 120))


def scale_name(scale: float) -> str:
    return "1:2.5" if scale == BETWEEN else SCALES[scale]


def scale_for(size_mm: float, paper_mm: float) -> float:
    """Return the smallest standard scale at which `size_mm` is drawn at least `paper_mm` long."""
    return min((scale for scale in SCALES if scale * size_mm >= paper_mm), default=max(SCALES))


@dataclass(frozen=True)
class Viewport:
    """`breaks` are the ranges of x that are left out."""

    scale: float
    breaks: tuple[tuple[float, float], ...] = ()

    def x(self, x_mm: float) -> float:
        shortened = sum(
            ((end - start) * self.scale - _GAP_MM) * min(1.0, (x_mm - start) / (end - start))
            for start, end in self.breaks
            if x_mm > start
        )
        return x_mm * self.scale - shortened

    def at(self, x_mm: float, y_mm: float) -> Point:
        return complex(self.x(x_mm), y_mm * self.scale)

    def box(self, box: Box) -> Box:
        return Box.around(self._mapped(box.corners))

    def draw(self, shapes: Sequence[Shape]) -> list[Simple]:
        """Put shapes on paper, with centre lines run a little past their ends."""
        kept = hidden_by(shapes, [_band(*cut) for cut in self.breaks]) if self.breaks else shapes
        marks: list[Simple] = [self._drawn(shape) for shape in kept]
        return marks + [line for cut in self.breaks for line in self._break_lines(shapes, *cut)]

    def _drawn(self, shape: Shape) -> Simple:
        match shape:
            case Circle():
                return Circle(self._mapped([shape.centre])[0], shape.radius * self.scale, shape.layer)
            case Stroke(points=[start, end], layer=Layer.CENTRE):
                start, end = self._mapped([start, end])
                overrun = _OVERRUN_MM * unit(end - start)
                return Stroke([start - overrun, end + overrun], Layer.CENTRE)
            case Stroke() | Fill():
                return shape._replace(points=self._mapped(shape.points))
            case Hatch():
                gaps = [_band(*cut) for cut in self.breaks]
                loops = loops_of(region(shape.loops) - region(gaps)) if gaps else shape.loops
                return shape._replace(loops=[self._mapped(loop) for loop in loops])

    def _mapped(self, points: Iterable[Point]) -> list[Point]:
        if not self.breaks:
            return [point * self.scale for point in points]
        return [self.at(point.real, point.imag) for point in points]

    def _break_lines(self, shapes: Sequence[Shape], start: float, end: float) -> Iterator[Stroke]:
        """Draw both edges of a break: straight lines with a zigzag, past the outline on both sides."""
        heights = [y * self.scale for y in _heights(shapes, start, end)]
        points = break_line(min(heights), max(heights))
        for x in (start, end):
            yield Stroke([point + self.x(x) for point in points], Layer.THIN)


def break_line(low: float, high: float) -> list[Point]:
    """Return, on paper, an upright line at x = 0 with a zigzag. It runs a little past both heights."""
    low, high = low - 2, high + 2
    kink = complex(0, (low + high) / 2 + min(5.0, (high - low) / 5))
    zigzag = kink - 1.5j, kink - 1.2 - 0.6j, kink + 1.2 + 0.6j, kink + 1.5j
    return [complex(0, low), *zigzag, complex(0, high)]


def _band(left: float, right: float) -> Polygon:
    return Box(left, -_FAR_MM, right, _FAR_MM).corners


def _heights(shapes: Sequence[Shape], start: float, end: float) -> list[float]:
    """Return the y of each outline that runs all the way from `start` to `end`."""
    return [
        a.imag
        for shape in shapes
        if isinstance(shape, Stroke) and shape.layer is Layer.OUTLINE
        for a, b in sides(shape)
        if min(a.real, b.real) <= start and max(a.real, b.real) >= end
    ]


def fitting(shapes: Sequence[Shape], scale: float, room_mm: float, keep: Iterable[float] = ()) -> Viewport:
    """Return a viewport that shortens slender, featureless runs as far as is needed to fit `room_mm`, or as
    it can.

    No break takes in an x of `keep`.
    """
    stations = set(keep)
    for shape in shapes:
        if isinstance(shape, Stroke):
            stations.update(point.real for point in shape.points)
        elif isinstance(shape, Circle):
            stations.update(shape.centre.real + shape.radius * i / 4 for i in range(-4, 5))
    excess = (max(stations) - min(stations)) * scale - room_mm
    runs = [
        (start, end)
        for start, end in pairwise(sorted(stations))
        if (end - start) * scale > _SHORTEST_MM + 15 and _is_slender(shapes, start, end)
    ]
    if excess <= 0 or not runs:
        return Viewport(scale)
    lengths = sorted(((end - start) * scale for start, end in runs), reverse=True)
    level = max((sum(lengths[:count]) - excess) / count for count in range(1, len(lengths) + 1))
    drawn = max(_SHORTEST_MM, math.floor(min(level, lengths[0] - 15, _LONGEST_MM)))
    stub = (drawn - _GAP_MM) / 2 / scale
    return Viewport(scale, tuple((a + stub, b - stub) for a, b in runs if (b - a) * scale > drawn + 14))


def _is_slender(shapes: Sequence[Shape], start: float, end: float) -> bool:
    heights = _heights(shapes, start, end)
    return bool(heights) and end - start >= 2.5 * (max(heights) - min(heights))
