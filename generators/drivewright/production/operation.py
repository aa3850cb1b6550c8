"""What a process sheet holds: operations, each one set-up of one machine, and the cuts made in it."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from drivewright.language import Text, designation, number
from drivewright.parts.bodies import Block, Body, Vector
from drivewright.parts.machining import Bore, Face, Holes, SectionPlane
from drivewright.parts.outline import Point
from drivewright.production.cutting import Process

Trace = tuple[Point, ...]
"""A line on the sketch, through points (z, y). The part's axis is y = 0, and its keyways are at +y."""

Kind = Literal[
    "blank", "centring", "roughing", "finishing", "keyway", "holes", "teeth", "heat_treatment", "grinding",
    "inspection", "milling", "joining", "boring",
]  # fmt: skip
FeedBasis = Literal["turn", "tooth", "stroke", "minute", "work_turn"]


class Support(NamedTuple):
    """Something that holds the work, at the point where it touches. A mandrel fills a bore of that radius."""

    kind: Literal["jaws", "clamp", "centre", "steady", "mandrel"]
    z_mm: float
    r_mm: float


class Holding(NamedTuple):
    """`reversed` says that the part's high end is toward the headstock."""

    text: Text
    supports: tuple[Support, ...] = ()
    reversed: bool = False


Machined = Face | Bore | Holes | Body | Block
"""What an operation cuts on a prismatic part. A body is a hollow; a block stands for its outline."""


class Setup(NamedTuple):
    """A prismatic part as it stands on a machine, for the sketch. Two halves may stand there together.

    It is shown in section on each of `planes`. On a lathe, `right` points away from the chuck.
    """

    blocks: tuple[Block, ...]
    planes: tuple[SectionPlane, ...]
    up: Vector
    held: Literal["table", "clamps", "jacks", "chuck"]
    machined: tuple[Machined, ...] = ()
    right: Vector = (1.0, 1.0, 1.0)


@dataclass(frozen=True, slots=True)
class Regime:
    """How a cut is run. The speed is the one that the spindle's step gives; the time is for cutting only."""

    process: Process
    speed_m_min: float
    feed_mm: float | None
    feed_basis: FeedBasis
    depth_mm: float | None
    passes: int
    spindle_rpm: float | None
    travel_mm: float
    time_min: float


@dataclass(frozen=True, slots=True)
class Cut:
    """One step of an operation. A step that removes no metal has no regime, and its tool may be a gauge."""

    what: Text
    tool: Text | None = None
    regime: Regime | None = None
    marks: tuple[Trace, ...] = ()


@dataclass(frozen=True, slots=True)
class Operation:
    """`shape` is the work as it leaves the operation. For a turned part, that is its half section.

    `carrier` is the half section of a turned part that it is joined to.
    """

    kind: Kind
    title: Text
    machine: Text
    holding: Holding
    gauges: tuple[Text, ...]
    shape: Trace | Setup
    cuts: tuple[Cut, ...]
    note: Text | None = None
    carrier: Trace = ()

    @property
    def time_min(self) -> float:
        return sum(cut.regime.time_min for cut in self.cuts if cut.regime)


def say(en: str, it: str, **values: object) -> Text:
    """A phrase whose sizes are printed to the hundredth of a millimetre, or the thousandth under 1 mm."""
    return Text(en, it).of(**{key: _size(v) if isinstance(v, float) else v for key, v in values.items()})


def exactly(size_mm: float) -> Text:
    """A toleranced size, to the thousandth as on the drawing."""
    return designation(number(size_mm, decimals=3))


def joined(texts: list[Text], separator: str = ", ") -> Text:
    template = separator.join(f"{{t{index}}}" for index in range(len(texts)))
    return Text(template, template).of(**{f"t{index}": text for index, text in enumerate(texts)})


def all_round(*points: Point) -> tuple[Trace, Trace]:
    """A turned surface, which shows on both sides of the axis."""
    return points, tuple((z, -r) for z, r in points)


def _size(value: float) -> Text:
    return designation(number(value, decimals=3 if abs(value) < 1 else 2))
