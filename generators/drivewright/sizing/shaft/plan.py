"""A shaft before it is checked: its sections from the first end, and what loads it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Literal, NamedTuple

from drivewright.design.shafts import ShaftRules
from drivewright.sizing.shaft.beam import Beam, Load
from drivewright.standards.bearings import Bearing
from drivewright.standards.keys import KeySize
from drivewright.standards.materials import Material
from drivewright.standards.threads import Thread

SectionUse = Literal["plain", "bearing", "key", "thread", "circlip", "worm"]


class KeySeat(NamedTuple):
    """The key of a `key` section, and the name of the hub on it, if that is a part of the machine."""

    size: KeySize
    length_mm: float | None = None
    hub: str | None = None
    hub_yield_mpa: float = float("inf")


class Section(NamedTuple):
    """One step. A `worm` section has the root diameter.

    `holds` is where the seat lies that a thread's nut or a circlip retains: −1 before it, +1 after it.
    """

    length_mm: float
    diameter_mm: float
    use: SectionUse = "plain"
    bearing: Bearing | None = None
    key: KeySeat | None = None
    thread: Thread | None = None
    fit: str | None = None
    holds: Literal[-1, 1] = -1
    module_mm: float = 0  # of a `worm` section


@dataclass(frozen=True)
class Plan:
    """`cases` has the loads for each direction of rotation that loads the shaft differently.

    The deflection is limited at the gears' places `meshes_mm`, or everywhere if there are none.
    """

    part_name: str
    material: Material
    rules: ShaftRules
    speed_rpm: float
    sections: tuple[Section, ...]
    cases: tuple[tuple[Load, ...], ...]
    deflection_limit_mm: float
    meshes_mm: tuple[float, ...] = ()

    @cached_property
    def bounds_mm(self) -> tuple[float, ...]:
        """Where each section starts, and then where the last one ends."""
        return (0.0, *(round(end, 9) for end in accumulate(section.length_mm for section in self.sections)))

    @cached_property
    def seats(self) -> tuple[tuple[int, Bearing], ...]:
        """The two bearings, each with its section's index."""
        return tuple((i, section.bearing) for i, section in enumerate(self.sections) if section.bearing)

    @cached_property
    def beam(self) -> Beam:
        first, second = (self.middle_mm(index) for index, _ in self.seats)
        diameters = tuple(section.diameter_mm for section in self.sections)
        material = self.material
        return Beam(
            self.bounds_mm[1:], diameters, (first, second), material.young_mpa, material.density_kg_m3
        )

    def middle_mm(self, index: int) -> float:
        return (self.bounds_mm[index] + self.bounds_mm[index + 1]) / 2
