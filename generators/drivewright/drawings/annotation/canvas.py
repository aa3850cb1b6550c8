"""A view being annotated: it knows what is drawn where, and takes the best free place for what comes next."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Generic, NamedTuple, TypeVar

from drivewright.drawings.primitives.geometry import Box, Point, Polygon, crossing, encloses
from drivewright.drawings.primitives.marks import (
    Dimension,
    Fill,
    Group,
    Hatch,
    Label,
    Layer,
    Mark,
    group,
    sides,
)
from drivewright.language import Language

T = TypeVar("T")

CLEARANCE = 0.6
"""Between lettering and anything else, in mm."""

_CELL = 12.0
# Costs are in mm: a leader may be this much longer to avoid one crossing.
_CROSSING_COST = {
    Layer.DIMENSION: {Layer.DIMENSION: 25.0, Layer.OUTLINE: 8.0, Layer.EXTENSION: 6.0, Layer.THIN: 1.0},
    Layer.EXTENSION: {Layer.DIMENSION: 6.0},
}
_ALONGSIDE_COST, _ALONGSIDE_MM = 70.0, 1.2
_COMPARED, _BAD_COST = 8, 24.0
"""How many legible options are compared; five times as many while the best one's crossings cost this much."""


class CrowdedError(Exception):
    """There is no legible place for an annotation at this scale."""


class Option(NamedTuple):
    """One way to draw an annotation, and how much worse it is than the ideal."""

    cost: float
    marks: Sequence[Mark]


class Line(NamedTuple):
    start: Point
    end: Point
    layer: Layer


class Grid(Generic[T]):
    """Finds what lies near a box."""

    def __init__(self) -> None:
        self._columns: defaultdict[int, dict[int, list[T]]] = defaultdict(dict)

    def add(self, box: Box, item: T) -> None:
        left, bottom, right, top = box
        rows = range(int(bottom // _CELL), int(top // _CELL) + 1)
        for i in range(int(left // _CELL), int(right // _CELL) + 1):
            column = self._columns[i]
            for j in rows:
                column.setdefault(j, []).append(item)

    def near(self, box: Box) -> list[T]:
        """Return the items in the cells that a box touches. An item may come more than once."""
        left, bottom, right, top = box
        rows, found = range(int(bottom // _CELL), int(top // _CELL) + 1), []
        for i in range(int(left // _CELL), int(right // _CELL) + 1):
            if column := self._columns.get(i):
                for j in rows:
                    if j in column:
                        found += column[j]
        return found


def box_between(a: Point, b: Point, by: float = 0) -> Box:
    left, right = (a.real, b.real) if a.real < b.real else (b.real, a.real)
    bottom, top = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
    return Box(left - by, bottom - by, right + by, top + by)


class Canvas:
    """Lettering never touches anything, and no dimension line lies on another. Lines may cross, at a cost."""

    def __init__(self, language: Language, scale: float, marks: Iterable[Mark] = ()) -> None:
        self.language: Language = language
        self.scale = scale
        self.marks: list[Mark] = []
        self.reserved: list[Line] = []
        """Extension lines that are still to come, and that lettering must leave room for."""
        self.cost_to_beat = math.inf
        """Of the best option so far, while `place` runs: a search need not offer anything dearer."""
        self._lines: Grid[Line] = Grid()
        self._lettering: Grid[Box] = Grid()
        self._areas: list[tuple[Box, Sequence[Polygon]]] = []
        self.draw(marks)

    def draw(self, marks: Iterable[Mark]) -> None:
        for mark in marks:
            self.marks.append(mark)
            if isinstance(mark, Hatch):
                self.keep_clear(mark.loops)
            for item in _footprint([mark]):
                if isinstance(item, Box):
                    self._lettering.add(item.grown(CLEARANCE), item.grown(CLEARANCE))
                else:
                    self._lines.add(box_between(item.start, item.end), item)

    def keep_clear(self, loops: Sequence[Polygon]) -> None:
        """Keep lettering off an area whose edges are drawn."""
        self._areas.append((Box.around(point for loop in loops for point in loop), loops))

    def figure(self) -> Group:
        return group(self.marks)

    def place(self, options: Iterable[Option]) -> Sequence[Mark]:
        """Draw the cheapest of the first few legible options. They must come in order of their own cost."""
        best, self.cost_to_beat, compared = None, math.inf, 0
        for option in options:
            if option.cost >= self.cost_to_beat:
                break
            cost = option.cost + self._cost(option.marks, self.cost_to_beat - option.cost)
            if cost < self.cost_to_beat:
                best, self.cost_to_beat = option, cost
            compared += cost < math.inf
            if best and compared >= _COMPARED * (1 if self.cost_to_beat - best.cost < _BAD_COST else 5):
                break
        if best is None:
            raise CrowdedError
        self.draw(best.marks)
        return best.marks

    def is_free(self, box: Box) -> bool:
        wide = box.grown(CLEARANCE)
        left, bottom, right, top = wide
        for a, b, c, d in self._lettering.near(wide):
            if a < right and left < c and b < top and bottom < d:
                return False
        cut = wide.is_cut_by
        for start, end, _ in chain(self._lines.near(wide), self.reserved):
            if cut(start, end):
                return False
        return not any(bounds.meets(box) and encloses(loops, box.centre) for bounds, loops in self._areas)

    def is_open(self, start: Point, end: Point) -> bool:
        """Return whether a line can be drawn without striking through lettering."""
        return not any(box.is_cut_by(start, end) for box in self._lettering.near(box_between(start, end)))

    def _cost(self, marks: Sequence[Mark], limit: float) -> float:
        footprint = list(_footprint(marks))
        boxes = [item for item in footprint if isinstance(item, Box)]
        lines = [item for item in footprint if isinstance(item, Line)]
        if not all(map(self.is_free, boxes)) or not all(self.is_open(a, b) for a, b, _ in lines):
            return math.inf
        if any(box.grown(-0.05).is_cut_by(a, b) for box in boxes for a, b, _ in lines):
            return math.inf
        total = 0.0
        for line in lines:
            if line.layer in _CROSSING_COST and total < limit:
                total += self._clashes(line)
        return total

    def _clashes(self, line: Line) -> float:
        """Return the cost of all that a line crosses or runs beside."""
        left, bottom, right, top = box = box_between(line.start, line.end, _ALONGSIDE_MM)
        costs, counts_all, total = _CROSSING_COST[line.layer], line.layer is Layer.DIMENSION, 0.0
        for other in chain(dict.fromkeys(self._lines.near(box)), self.reserved):
            c, d, layer = other
            if (
                (counts_all or layer in costs)
                and (c.real >= left or d.real >= left)
                and (c.real <= right or d.real <= right)
                and (c.imag >= bottom or d.imag >= bottom)
                and (c.imag <= top or d.imag <= top)
            ):
                total += _clash(line, other)
        return total


def _clash(line: Line, other: Line) -> float:
    a, b, c, d = line.start, line.end, other.start, other.end
    share = crossing(a, b, c, d)
    length = abs(b - a)
    if share is not None:
        is_square = min(abs(a.real - b.real), abs(a.imag - b.imag)) < 0.01
        ends_on_it = min(share, 1 - share) * length < 0.3 and (
            is_square or other.layer is not Layer.EXTENSION
        )
        return 0.0 if ends_on_it else _CROSSING_COST[line.layer].get(other.layer, 0.0)
    if other.layer is Layer.SYMBOL or length < 0.5:
        return 0.0
    c, d = (c - a) * length / (b - a), (d - a) * length / (b - a)
    if abs(c.imag) > _ALONGSIDE_MM or abs(d.imag) > _ALONGSIDE_MM:
        return 0.0
    shared = min(length, max(c.real, d.real)) - max(0.0, min(c.real, d.real))
    if shared <= 0.5:
        return 0.0
    return math.inf if line.layer is other.layer else _ALONGSIDE_COST


def _footprint(marks: Iterable[Mark]) -> Iterator[Box | Line]:
    for mark in marks:
        if isinstance(mark, Label | Group):
            yield mark.box
        elif isinstance(mark, Dimension):
            yield from _footprint(mark.marks)
        elif not isinstance(mark, Hatch):
            layer = Layer.SYMBOL if isinstance(mark, Fill) else mark.layer
            yield from (Line(start, end, layer) for start, end in sides(mark))
