"""The `worm_pair` table."""

import math
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivewright.design.fields import Efficiency, Length, MaterialChoice, Table, grade
from drivewright.design.hubs import HubChoice
from drivewright.design.worm_mounting import MountingTable
from drivewright.design.worm_ratings import AgmaTable, Casting, Iso14521Table, LewisTable, Method, WearTable
from drivewright.standards.rods import Rod, rod_named
from drivewright.teeth.worm_pair import Flank, Hand

Module = Annotated[float, Field(ge=0.2, le=50)]

WORM_SIZE_KEYS = ("lead_angle_deg", "worm_diameter_mm", "worm_tip_diameter_mm", "diameter_factor")
MAX_STARTS = 12
TEETH_RANGE = (10, 600)
MAX_SHIFT = 1.0
LEAD_ANGLE_RANGE_DEG = (0.5, 60.0)
FURTHEST_RATIO = 0.05
"""How far from `ratio` the teeth may be, with a warning, where they cannot give it."""


class WormPairTable(Table):
    """A cylindrical worm and its wheel, on shafts at 90°. Under a motor's power, a `ratio` is enough."""

    ratio: Annotated[float, Field(ge=1, le=600)] | None = None
    """Stands in for `starts`, `teeth` or both. If no teeth give it, the nearest is taken with a warning."""
    ratio_tolerance: Annotated[float, Field(ge=0, le=0.25)] = 0
    """How far the pair may be from `ratio`, as a share of it. A little freedom often gives a smaller pair."""
    normal_module_mm: Module | None = None
    """The module across the thread. Give this, or one of the next three keys."""
    axial_module_mm: Module | None = None
    """The module along the worm's axis, which is the wheel's transverse module."""
    axial_pitch_mm: Annotated[float, Field(ge=0.63, le=157)] | None = None
    """From one thread to the next along the worm's axis: π axial modules."""
    diametral_pitch: Annotated[float, Field(ge=0.508, le=127)] | None = None
    """The wheel's teeth for each inch of its pitch diameter. The axial module is 25.4 mm over this."""
    thread: (
        Annotated[str, Field(max_length=40), AfterValidator(lambda name: rod_named(name).designation)] | None
    ) = None
    """A threaded rod as the worm: `Tr10x2`, `Tr8x8(P2)` or `M8`. It gives every size of the thread."""
    starts: Annotated[int, Field(ge=1, le=MAX_STARTS)] | None = None
    """The worm's threads, z1."""
    teeth: Annotated[int, Field(ge=TEETH_RANGE[0], le=TEETH_RANGE[1])] | None = None
    """The wheel's teeth, z2."""
    lead_angle_deg: Annotated[float, Field(ge=LEAD_ANGLE_RANGE_DEG[0], le=LEAD_ANGLE_RANGE_DEG[1])] | None = (
        None
    )
    """γ, on the pitch cylinder. Give this, or one of the next three keys."""
    worm_diameter_mm: Annotated[float, Field(ge=1, le=2000)] | None = None
    """The worm's pitch diameter, d1."""
    worm_tip_diameter_mm: Annotated[float, Field(ge=1, le=2000)] | None = None
    """The worm's outside diameter, as a caliper reads it on an old one."""
    diameter_factor: Annotated[float, Field(ge=3, le=100)] | None = None
    """q, the worm's pitch diameter in axial modules."""
    profile_shift: Annotated[float, Field(ge=-MAX_SHIFT, le=MAX_SHIFT)] | None = None
    """The wheel's, in modules; 0 by default. Give this or `centre_distance_mm`."""
    centre_distance_mm: Annotated[float, Field(ge=1, le=20_000)] | None = None
    """Between the axes. It sets the profile shift."""
    pressure_angle_deg: Annotated[float, Field(ge=14.5, le=30)] = 20
    """In the normal section."""
    hand: Hand = "right"
    """Of the worm's thread, and so of the wheel's teeth."""
    flank: Flank = "ZI"
    """ZI is involute; ZA is straight in the axial section, ZN in the normal; ZK is ground with a cone."""
    grinding_wheel_diameter_mm: Annotated[float, Field(ge=10, le=2000)] | None = None
    """The outside diameter of the conical wheel that grinds a ZK flank."""
    addendum_factor: Annotated[float, Field(ge=0.5, le=1.5)] = 1
    """The addendum, in whichever module the design gives."""
    dedendum_factor: Annotated[float, Field(ge=0.55, le=2)] = 1.25
    """The dedendum, in whichever module the design gives."""
    backlash_mm: Annotated[float, Field(ge=0, le=10)] | None = None
    """The worm's axial play, taken off the worm's thread."""
    hob_oversize: Annotated[float, Field(ge=0, le=0.25)] = 0
    """How much larger the hob is than the worm, as a share of its pitch diameter. It crowns the teeth."""
    worm_length_mm: Length | None = None
    """The length of the thread."""
    face_width_mm: Length | None = None
    """The width of the wheel's rim."""
    wheel_outside_diameter_mm: Length | None = None
    """The cylinder that the wheel's rim is turned to, on both sides of its throat."""
    throat: bool = True
    """Whether the rim is hollowed round the worm. If not, it is a cylinder with the same hobbed gaps."""
    worm_bore_mm: Length | None = None
    """A bore, with its keyway, for a worm that has no `worm_shaft`."""
    wheel_bore_mm: Annotated[float, Field(ge=1, le=500)] | None = None
    """The wheel's bore."""
    wheel_construction: Literal["solid", "rim"] | None = None
    """One piece, or a rim bolted to a hub. By default a `rim` over 150 mm under a housing, else `solid`."""
    friction_angle_deg: Annotated[float, Field(ge=0, le=25)] | None = None
    """The effective angle: tan φ = f / cos αn. Give this or `friction_coefficient`."""
    friction_coefficient: Annotated[float, Field(ge=0, le=0.4)] | None = None
    """f, while running. By default it follows the sliding speed."""
    friction_at_rest: Annotated[float, Field(ge=0, le=0.4)] = 0.125
    """f at rest, which decides self-locking. The default is the low end, that of a run-in, oiled pair."""
    other_efficiency: Efficiency = 1
    """Of the bearings, seals and oil. A `load`, a `housing` or `iso14521` works it out by default."""
    self_locking: bool = False
    """Whether the wheel must be unable to start the worm from rest. It is no brake."""
    worm_material: MaterialChoice = grade("18NiCrMo5")
    """The material of the worm and of its shaft."""
    wheel_material: MaterialChoice = grade("CuSn12")
    """The material of the wheel."""
    rating: Method = "agma"
    """The method that is checked. The others stand beside it, and can only warn."""
    wear: WearTable = Field(default_factory=WearTable)
    """The constants of the wear rating."""
    lewis: LewisTable = Field(default_factory=LewisTable)
    """The constants of the Lewis rating."""
    agma: AgmaTable = Field(default_factory=AgmaTable)
    """The constants of the AGMA rating and of the heat balance."""
    iso14521: Iso14521Table = Field(default_factory=Iso14521Table)
    """The constants of the ISO/TS 14521 rating."""
    mounting: MountingTable | None = None
    """Errors of mounting, for the contact mark. Even an empty table asks for that mark."""
    worm_hub: HubChoice | None = None
    """The hub of a worm that has a bore, by default with no boss. Every other hub has the same keys."""
    wheel_hub: HubChoice | None = None
    """The wheel's hub, or false for none."""

    @property
    def casting(self) -> Casting:
        """How the wheel is cast. ISO/TS 14521 has constants for centrifugal castings only."""
        by_default = self.rating == "iso14521" and "casting" not in self.agma.model_fields_set
        return "centrifugal" if by_default else self.agma.casting

    @property
    def gives_friction(self) -> bool:
        return self.friction_angle_deg is not None or self.friction_coefficient is not None

    def borrows_from_exam(self, method: Method) -> bool:
        """Whether a method is one of the exam's two, neither chosen nor given any constant of its own."""
        return (
            method in ("wear", "lewis")
            and method != self.rating
            and not getattr(self, method).model_fields_set
        )

    @property
    def has_fan(self) -> bool:
        return self.agma.fan or self.iso14521.fan

    @property
    def module_mm(self) -> float | None:
        """Whichever module the design gives, or the axial module that its pitch or its rod stands for."""
        if pitch := self.axial_pitch_mm or (self.thread and rod_named(self.thread).pitch_mm):
            return pitch / math.pi
        return (
            25.4 / self.diametral_pitch
            if self.diametral_pitch
            else self.normal_module_mm or self.axial_module_mm
        )

    @property
    def rod(self) -> Rod | None:
        return rod_named(self.thread) if self.thread else None

    @property
    def gives_worm_size(self) -> bool:
        return bool(self.thread) or any(getattr(self, key) for key in WORM_SIZE_KEYS)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        self._at_most_one(
            "normal_module_mm", "axial_module_mm", "axial_pitch_mm", "diametral_pitch", "thread"
        )
        self._at_most_one(*WORM_SIZE_KEYS, "thread")
        self._at_most_one("profile_shift", "centre_distance_mm")
        self._at_most_one("friction_angle_deg", "friction_coefficient")
        if self.dedendum_factor < self.addendum_factor + 0.05 - 1e-9:
            raise ValueError(
                f"dedendum_factor = {self.dedendum_factor:g} leaves no clearance under addendum_factor = "
                f"{self.addendum_factor:g}; give at least {self.addendum_factor + 0.05:g}"
            )
        if self.grinding_wheel_diameter_mm and self.flank != "ZK":
            raise ValueError(
                f"grinding_wheel_diameter_mm = {self.grinding_wheel_diameter_mm:g} shapes a ZK flank only; "
                f'leave it out, or give flank = "ZK" in place of "{self.flank}"'
            )
        if self.wheel_outside_diameter_mm and not self.throat:
            raise ValueError(
                "with throat = false the wheel's outside diameter follows from its teeth; leave "
                "wheel_outside_diameter_mm out, and give a profile_shift to change it"
            )
        if self.rod:
            self._check_rod(self.rod)
        self._check_ratio()
        return self

    def _check_rod(self, rod: Rod) -> None:
        fixed = {"pressure_angle_deg", "addendum_factor", "dedendum_factor"}
        fixed |= {"flank"} if self.flank != "ZA" else set()
        fixed |= {"starts"} if self.starts not in (None, rod.starts) else set()
        fixed |= {"hand"} if rod.left_hand and self.hand == "right" else set()
        if given := sorted(fixed & self.model_fields_set):
            raise ValueError(f'thread = "{self.thread}" settles {" and ".join(given)}; leave that out')

    def _check_ratio(self) -> None:
        furthest = max(FURTHEST_RATIO, self.ratio_tolerance)
        starts = self.rod.starts if self.rod else self.starts
        if starts and self.teeth and self.ratio and not meets(self.teeth / starts, self.ratio, furthest):
            raise ValueError(
                f"ratio = {self.ratio:g} is more than {100 * furthest:g} % from teeth / starts, "
                f"{self.teeth / starts:g}; leave one of the three out"
            )


def meets(ratio: float, wanted: float, tolerance: float) -> bool:
    """Whether a ratio is within a share of the one wanted. Rounding in the last digits does not count."""
    return abs(ratio - wanted) <= (tolerance + 1e-9) * wanted
