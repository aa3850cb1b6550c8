"""A prismatic part as the planner sees it: its size, its stock, and the side that each hole is cut from."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from drivewright.design.production import ProductionTable
from drivewright.parts.bodies import Axis, Block, Bounds, Vector, moved
from drivewright.parts.extent import bounds_of
from drivewright.parts.machining import Bore, Face, Holes
from drivewright.parts.metal import in_metal
from drivewright.parts.part import PrismaticPart
from drivewright.parts.views import dot
from drivewright.production.job import FACE_STOCK_MM
from drivewright.production.regimes import Regimes

BLANK_STOCK_MM = 3.0
"""On each machined face of a casting, and on each side of a sawn block."""

_SMALLEST_CORED_MM = 40.0
_PROBE_STEP_MM = 4.0


@dataclass(frozen=True)
class Work:
    """`mate` is the other half, where the part is one half of a split housing."""

    part: PrismaticPart
    table: ProductionTable
    mate: PrismaticPart | None = None

    @cached_property
    def regimes(self) -> Regimes:
        """The tool turns and the work stands still, so the work's size sets no limit to the speed."""
        return Regimes(self.part.material.group, self.table, swing_mm=1.0)

    @property
    def is_cast(self) -> bool:
        return self.part.construction == "cast"

    @property
    def halves(self) -> tuple[PrismaticPart, ...]:
        """The part and its mate, in the same order on the sheets of both."""
        return tuple(sorted(filter(None, (self.part, self.mate)), key=lambda half: half.name))

    @property
    def face_stock_mm(self) -> float:
        """What a face has on it when its turn comes. A block has been roughed to shape by then."""
        return BLANK_STOCK_MM if self.is_cast else FACE_STOCK_MM

    @cached_property
    def bounds(self) -> Bounds:
        return bounds_of(self.part)

    @property
    def size_mm(self) -> Vector:
        x, y, z = (float(high - low) for low, high in zip(*self.bounds, strict=True))
        return x, y, z

    def is_cored(self, bore: Bore) -> bool:
        return self.is_cast and bore.diameter_mm >= _SMALLEST_CORED_MM

    def shape(self, *, bored: bool = False) -> Block:
        """For a sketch: the part with the bores that it has so far, and none of its small holes."""
        return Block(
            (*self.part.bodies, *(bore.tool() for bore in self.part.bores if bored or self.is_cored(bore)))
        )

    def drilled_along(self, holes: Holes, choices: Iterable[Vector]) -> Vector:
        """The direction in which holes are drilled: the first of `choices` that the spindle can take.

        A blind hole is entered by its mouth. So is a through hole with a seat or a short thread, unless
        metal stands over that mouth.
        """
        if not holes.through or ((holes.counterbore or holes.thread_depth_mm) and self._is_open(holes, 1)):
            return holes.direction
        senses = (dot(way, holes.direction) for way in choices)
        sense = next((sense for sense in senses if sense and self._is_open(holes, sense)), 1)
        return moved((0, 0, 0), holes.direction, sense)

    def _is_open(self, holes: Holes, sense: float) -> bool:
        """Whether there is only air before the holes' mouths; or, with a `sense` of −1, beyond their ends."""
        shape, count = self.part.finished, int(max(self.size_mm) / _PROBE_STEP_MM)
        start = -1 if sense > 0 else holes.depth_mm + 1
        probes = [
            moved(mouth, holes.direction, start - sense * step * _PROBE_STEP_MM)
            for mouth in holes.mouths
            for step in range(count)
        ]
        return not in_metal(shape, probes).any()


def index_of(direction: Vector) -> int:
    return max(range(3), key=lambda index: abs(direction[index]))


def axis_of(direction: Vector) -> Axis:
    axes: tuple[Axis, ...] = ("x", "y", "z")
    return axes[index_of(direction)]


def reverse(direction: Vector) -> Vector:
    return moved((0, 0, 0), direction, -1)


def facing(faces: Iterable[Face], direction: Vector) -> list[Face]:
    return [face for face in faces if dot(face.normal, direction) > 0.5]
