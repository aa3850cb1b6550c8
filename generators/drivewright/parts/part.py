"""One part, described once: the solid, the drawing and the process sheet all read this."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from drivewright.language import Text
from drivewright.parts.band import Band
from drivewright.parts.bodies import Block, Body
from drivewright.parts.machining import Bore, Distance, Face, Holes, SectionPlane
from drivewright.parts.profile import Profile
from drivewright.parts.registry import Feature
from drivewright.standards.materials import Material

F = TypeVar("F", bound=Feature)
Vector = tuple[float, float, float]

MadeKind = Literal[
    "housing", "worm", "wheel", "wheel_hub", "shaft", "spur_gear", "coupling_half", "coupling_pin",
    "pulley", "sprocket", "drum", "sleeve", "bell_housing", "cartridge", "cover", "spacer", "shim",
]  # fmt: skip
BoughtKind = Literal[
    "motor", "bearing", "seal", "lock_nut", "lock_washer", "circlip", "shim_ring", "key", "bush", "bolt",
    "screw", "set_screw", "eye_bolt", "nut", "washer", "dowel", "plug", "belt", "chain",
]  # fmt: skip


class HeldLength(NamedTuple):
    """The length between two faces of a turned part, which a tolerance chain needs within plus or minus."""

    start_z_mm: float
    end_z_mm: float
    within_mm: float


@dataclass(frozen=True, slots=True)
class TurnedPart:
    """A part that is made, with its axis on Z. `name` is its file name."""

    name: str
    label: Text
    kind: MadeKind
    material: Material
    profile: Profile
    features: tuple[Feature, ...] = ()
    general_ra_um: float = 3.2
    notes: tuple[Text, ...] = ()
    held_lengths: tuple[HeldLength, ...] = ()

    def features_of(self, kind: type[F]) -> list[F]:
        return [feature for feature in self.features if isinstance(feature, kind)]


@dataclass(frozen=True)
class PrismaticPart:
    """A part that is cast or milled, and then faced, bored and drilled. Y is up, as its drawing shows it.

    `bodies` make its shape before the bores and holes are cut. `mate` names the part with which some of it is
    machined together. A milled part has no inside corner sharper than `mill_radius_mm`, but at a pocket's
    floor.
    """

    name: str
    label: Text
    kind: MadeKind
    material: Material
    construction: Literal["cast", "milled"]
    bodies: tuple[Body, ...]
    faces: tuple[Face, ...] = ()
    bores: tuple[Bore, ...] = ()
    holes: tuple[Holes, ...] = ()
    distances: tuple[Distance, ...] = ()
    sections: tuple[SectionPlane, ...] = ()
    notes: tuple[Text, ...] = ()
    mate: str | None = None
    mill_radius_mm: float | None = None
    ribs: tuple[tuple[Vector, ...], ...] = ()
    """The corners of an area round each rib, in its mid plane. A section there leaves it unhatched."""

    @cached_property
    def finished(self) -> Block:
        """The shape with every bore and hole cut."""
        drills = (tool for holes in self.holes for tool in holes.tools())
        return Block((*self.bodies, *(bore.tool() for bore in self.bores), *drills))


Part = TurnedPart | PrismaticPart
"""A part that is made."""


@dataclass(frozen=True, slots=True)
class KeyBar:
    """A round-ended key: its length on Z from 0, its width on X about 0, its height on +Y from 0."""

    width_mm: float
    height_mm: float
    length_mm: float


@dataclass(frozen=True, slots=True)
class BoughtPart:
    """A standard part, simplified. `label` names its kind and `designation` its standard and size."""

    name: str
    label: Text
    kind: BoughtKind
    designation: Text
    material: Text
    shape: Profile | KeyBar | Block | Band
    features: tuple[Feature, ...] = ()
    mass_kg: float | None = None  # where it is not solid steel


@dataclass(frozen=True, slots=True)
class Placement:
    """One instance in the assembly: where the part's origin is, and where its Z and X axes point.

    It turns with its shaft, by `turns` for each turn of the input, right-handed about `axis` through `pivot`.
    What lies `afield` belongs to a belt or chain drive: it is drawn in that drive's view, and in no section.
    """

    name: str
    part: Part | BoughtPart
    origin: Vector
    z_direction: Vector
    x_direction: Vector
    turns: float
    axis: Vector
    pivot: Vector
    afield: bool = False

    @property
    def features(self) -> tuple[Feature, ...]:
        """Those of its part. A prismatic part has none."""
        return () if isinstance(self.part, PrismaticPart) else self.part.features
