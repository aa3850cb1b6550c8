"""Arranges figures on a sheet without overlap, and spreads the views over the room that is left."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Literal, NamedTuple

from drivewright.drawings.primitives.geometry import UP, Box
from drivewright.drawings.primitives.marks import Group, box_of, group, simple

_GAP_MM, _EDGE_MM = 7.0, 4.0
_TIGHT_GAP_MM, _TIGHT_EDGE_MM, _STRIP_MM = 4.0, 1.5, 20.0


class Piece(NamedTuple):
    """A view floats. A table keeps to the top right corner, and notes and lists to the title block.

    `smaller` stands in for the figure where that does not fit.
    """

    figure: Group
    kind: Literal["view", "table", "notes"] = "view"
    smaller: Group | None = None


def packed(frame: Box, corner: Group, pieces: Mapping[str, Piece]) -> dict[str, Group] | None:
    """Place the pieces in the frame, or return None if they do not fit.

    The first piece is the main view. `corner` goes bottom right, under the name "title".
    """
    title = corner.placed(complex(frame.right - corner.box.right, frame.bottom - corner.box.bottom))
    for units in _arrangements(pieces):
        boxes = _filled(frame, title.box, units)
        if boxes is not None:
            _spread(frame, title.box, boxes, [i for i, unit in enumerate(units) if unit.kind == "view"])
            placed = {
                name: figure.placed(box.centre - unit.box.centre)
                for unit, box in zip(units, boxes, strict=True)
                for name, figure in unit.figures.items()
            }
            return {**placed, "title": title}
    return _nested(frame, title, pieces)


def _nested(frame: Box, title: Group, pieces: Mapping[str, Piece]) -> dict[str, Group] | None:
    """Pack tightly, letting the other figures into the empty corners of the main view's box."""
    (main, first), *rest = pieces.items()
    figures = {name: (piece.smaller or piece.figure) for name, piece in rest}
    order = sorted(
        figures,
        key=lambda name: (pieces[name].kind != "table", -figures[name].box.width * figures[name].box.height),
    )
    room, strips = frame.grown(-_TIGHT_EDGE_MM), _strips(first.figure)
    box = first.figure.box
    clear_of_the_edges = complex(room.left + 15 - box.left, room.centre.imag - box.centre.imag)
    boxes = title.box, *strips, *(figure.box for figure in figures.values())
    if sum(each.width * each.height for each in boxes) > frame.width * frame.height:
        return None
    shifts = clear_of_the_edges, *(room.corners[i] - box.corners[i] for i in (3, 2, 0))
    for corner, shift in product((0, 2), shifts):  # the views gather bottom left, or else top right
        placed, taken = (
            {main: first.figure.placed(shift)},
            [title.box, *(strip.placed(shift) for strip in strips)],
        )
        if not frame.holds(placed[main].box) or any(map(title.box.grown(_TIGHT_GAP_MM).meets, taken[1:])):
            continue
        for name in order:
            is_table = pieces[name].kind == "table"
            places = _places(frame if is_table else room, figures[name].box, taken, _TIGHT_GAP_MM)
            if not places:
                break
            goal = frame.corners[2 if is_table else 1 if pieces[name].kind == "notes" else corner]
            taken.append(min(places, key=lambda box: abs(box.centre - goal)))
            placed[name] = figures[name].placed(taken[-1].centre - figures[name].box.centre)
        else:
            views = {len(strips) + i: name for i, name in enumerate(order) if pieces[name].kind == "view"}
            spread = taken[1:]
            _spread(frame, title.box, spread, list(views))
            others = ((spread[i], box) for i in views for box in (title.box, *spread) if box is not spread[i])
            if all(
                room.holds(box) and not box.grown(_TIGHT_GAP_MM - 0.1).meets(other) for box, other in others
            ):
                placed |= {
                    name: placed[name].placed(spread[i].centre - placed[name].box.centre)
                    for i, name in views.items()
                }
            return {**placed, "title": title}
    return None


def clear_of(figure: Group, others: Sequence[Group], side: complex, gap_mm: float) -> Group:
    """Move a figure toward `side` until it is a gap clear of the others. It may enter their empty corners."""
    turn = UP / side
    own, taken = _strips(figure.placed(0j, turn)), _strips(group(others).placed(0j, turn))
    rises = (
        b.top - a.bottom
        for a in own
        for b in taken
        if a.left < b.right + gap_mm and b.left < a.right + gap_mm
    )
    return figure.placed(side * (max(rises) + gap_mm))


def _strips(figure: Group) -> list[Box]:
    """Cover a figure with upright strips, each only as tall as what is drawn in it."""
    strips: defaultdict[int, list[Box]] = defaultdict(list)
    for box in map(box_of, simple([figure])):
        for i in range(int(box.left // _STRIP_MM), int(box.right // _STRIP_MM) + 1):
            strips[i].append(
                box._replace(left=max(box.left, i * _STRIP_MM), right=min(box.right, (i + 1) * _STRIP_MM))
            )
    return [Box.union(boxes) for boxes in strips.values()]


class _Unit(NamedTuple):
    """Figures that are placed together."""

    figures: Mapping[str, Group]
    kind: str

    @property
    def box(self) -> Box:
        return Box.union(figure.box for figure in self.figures.values())


def _arrangements(pieces: Mapping[str, Piece]) -> Iterator[list[_Unit]]:
    """Yield the ways to group the pieces: the removed views in one row, then in two, then each alone."""
    main, *rest = (_Unit({name: piece.figure}, piece.kind) for name, piece in pieces.items())
    fixed = [unit for unit in rest if unit.kind != "view"]
    views = [item for unit in rest if unit.kind == "view" for item in unit.figures.items()]
    half = (len(views) + 1) // 2
    if len(views) > 1:
        yield from ([main, *fixed, _row(views, gap)] for gap in (22.0, 10.0))
    if len(views) > 2:
        yield [main, *fixed, _row(views[:half], 12.0), _row(views[half:], 12.0)]
    yield [main, *sorted(rest, key=lambda unit: unit.kind == "view")]
    yield [main, *sorted(rest, key=lambda unit: -unit.box.width * unit.box.height)]
    if any(piece.smaller for piece in pieces.values()):
        yield from _arrangements({name: Piece(p.smaller or p.figure, p.kind) for name, p in pieces.items()})


def _row(views: Sequence[tuple[str, Group]], gap: float) -> _Unit:
    """Put views side by side, with their titles level."""
    figures, left = {}, 0.0
    for name, figure in views:
        figures[name] = figure.placed(left - figure.box.corners[3])
        left += figure.box.width + gap
    return _Unit(figures, "view")


def _filled(frame: Box, title: Box, units: Sequence[_Unit]) -> list[Box] | None:
    boxes: list[Box] = []
    for unit in units:
        room = frame if unit.kind == "table" else frame.grown(-_EDGE_MM)
        places = _places(room, unit.box, [title, *boxes])
        if not places:
            return None
        if unit.kind == "view":
            under_main = [
                box for box in places if boxes and len(unit.figures) > 1 and box.top < boxes[0].bottom
            ]
            boxes.append(min(under_main or places, key=lambda box: (-round(box.top), box.left)))
        elif unit.kind == "table":
            boxes.append(min(places, key=lambda box: abs(box.corners[2] - frame.corners[2])))
        else:
            over_title = [box for box in places if abs(box.corners[0] - title.corners[3]) < 2 * _GAP_MM]
            boxes.append(
                min(over_title or places, key=lambda box: (round(box.bottom), abs(box.left - title.left)))
            )
    return boxes


def _places(room: Box, size: Box, taken: Sequence[Box], gap: float = _GAP_MM) -> list[Box]:
    """Return every free place against the edges of the room, or against what is already in it."""
    width, height = size.width, size.height
    wide = [box.grown(gap) for box in taken]
    lefts = [room.left, room.right - width, taken[0].left]
    lefts += [x for box in wide for x in (box.right, box.left - width)]
    bottoms = [room.bottom, room.top - height, *(y for box in wide for y in (box.top, box.bottom - height))]
    places = (Box(x, y, x + width, y + height) for x in lefts for y in bottoms)
    room, wide = room.grown(1e-7), [box.grown(-1e-7) for box in wide]
    return [place for place in places if room.holds(place) and not any(map(place.meets, wide))]


def _spread(frame: Box, title: Box, boxes: list[Box], views: Sequence[int]) -> None:
    """Move each view in turn to the middle of the room beside it, and then of that above and below it."""
    for _ in range(5):
        for axis in (0, 1):
            for i in reversed(views):
                box, across = boxes[i], 1 - axis
                others = [title, *(other for j, other in enumerate(boxes) if j != i)]
                level = [
                    other.grown(_GAP_MM - _EDGE_MM)
                    for other in others
                    if other[across] < box[across + 2] + _GAP_MM - 1e-6
                    and box[across] < other[across + 2] + _GAP_MM - 1e-6
                ]
                low = max([frame[axis], *(other[axis + 2] for other in level if other[axis] < box[axis])])
                high = min([frame[axis + 2], *(other[axis] for other in level if other[axis] > box[axis])])
                boxes[i] = box.placed((low + high - box[axis] - box[axis + 2]) / 2 * 1j**axis)
