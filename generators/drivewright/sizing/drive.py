"""A whole drive: its sized stages, and the checks and warnings that follow from them."""

from dataclasses import dataclass
from functools import cached_property
from heapq import nlargest
from itertools import chain
from operator import attrgetter

from drivewright.design.schema import Design
from drivewright.errors import DesignError
from drivewright.sizing.housing.remedies import with_offer
from drivewright.sizing.line.backwards import size_for_load
from drivewright.sizing.line.demand import demand_of
from drivewright.sizing.line.element import Element, Headline
from drivewright.sizing.line.lookups import Lookups
from drivewright.sizing.line.stage import Duty
from drivewright.sizing.line.stages import size_line
from drivewright.sizing.motor import supply_of
from drivewright.sizing.rules import faults_between_tables
from drivewright.sizing.working import Caution, Check, Worked, Working


@dataclass(frozen=True)
class Drive(Lookups):
    """A sized design. Its `stages` are in the order that the power flows."""

    design: Design

    def __post_init__(self) -> None:
        _ = self.elements  # one that is worked out only for the final stages may yet refuse the design

    @cached_property
    def chapters(self) -> tuple[Element[Worked], ...]:
        """The elements that have a working, in the order that a solution takes them."""
        worked = (element for element in self.elements if not element.working.is_blank)
        return tuple(sorted(worked, key=attrgetter("chapter_rank")))

    @property
    def headlines(self) -> list[Headline]:
        return [line for element in self.elements for line in element.headlines()]

    @cached_property
    def workings(self) -> tuple[Working, ...]:
        return tuple(element.working for element in self.chapters)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(chain.from_iterable(working.checks for working in self.workings))

    def most_loaded(self, count: int) -> list[Check]:
        """The checks with the least margin.

        Sizing leaves many a geometric check at exactly 100 %, which would hide the margin under load. So one
        that passes counts only where the design has no others.
        """
        telling = [check for check in self.checks if not (check.geometric and check.ok)]
        return nlargest(count, telling or self.checks, key=attrgetter("utilisation"))

    @property
    def warnings(self) -> tuple[Caution, ...]:
        return tuple(warning for working in self.workings for warning in working.warnings)

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return all(element.working.ok for element in self.elements)


def size_drive(design: Design) -> Drive:
    """Check what the design gives and size what it leaves out. What cannot exist raises `DesignError`."""
    if faults := list(faults_between_tables(design)):
        raise DesignError(*faults)
    try:
        return _sized(design)
    except DesignError as error:
        if design.housing is None:
            raise
        raise with_offer(error, design, _sized) from None


def _sized(design: Design) -> Drive:
    demand = demand_of(design)
    if demand and demand.torque_nm:
        return Drive(size_for_load(design, demand, demand.torque_nm), design)
    supply = supply_of(design.motor) if design.motor else None
    return Drive(
        size_line(design, supply and Duty(supply, supply.speed_rpm, supply.rated_kw), demand), design
    )
