"""The `spur_stage` and `gear` tables."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from drivewright.design.fields import Efficiency, Hours, MaterialChoice, SafetyFactor, Table, grade
from drivewright.design.hubs import Bore, HubChoice
from drivewright.standards.gear_materials import HeatTreatment
from drivewright.teeth.spur_gear import Hand

FEWEST_TEETH, MOST_TEETH = 7, 400
SHIFT_RANGE = (-1.0, 1.5)
STAGE_RATIOS = (1 / 12, 12.0)
USUAL_DEDENDUM = 1.25

Teeth = Annotated[int, Field(ge=FEWEST_TEETH, le=MOST_TEETH)]
Shift = Annotated[float, Field(ge=SHIFT_RANGE[0], le=SHIFT_RANGE[1])]
Construction = Literal["keyed", "integral"]
FaceWidth = Annotated[float, Field(ge=0.5, le=2000)]


class Iso6336Table(Table):
    """The conditions of the ISO 6336 rating."""

    application_factor: Annotated[float, Field(ge=1, le=10)] = 1
    """KA, for shocks: 1 for a motor on a uniform load; 1.25, 1.5 or 1.75 for light to heavy shocks."""
    accuracy_class: Annotated[int, Field(ge=3, le=11)] | None = None
    """By ISO 1328-1:2013. By default 8, or 7 or 6 for fast or hardened teeth. Up to 7 they are ground."""
    heat_treatment: HeatTreatment | None = None
    """By default the material's usual one. With no `material`, a steel that suits it is taken."""
    viscosity_40_mm2_s: Annotated[float, Field(ge=10, le=1500)] = 220
    """Of the mineral oil at 40 °C, which is its ISO VG grade."""
    tip_relief_um: Annotated[float, Field(ge=0, le=500)] = 0
    """On both gears. It is rated and written on the sheets; the solids do not have it."""
    least_pitting_safety: SafetyFactor = 1
    """On the contact stress."""
    least_root_safety: SafetyFactor = 1.4
    """On the root stress."""


class ToothingTable(Table):
    """The keys that describe involute teeth, alone or in a pair."""

    module_mm: Annotated[float, Field(ge=0.3, le=50)] | None = None
    """The module; of helical teeth, the normal module."""
    diametral_pitch: Annotated[float, Field(ge=0.51, le=84)] | None = None
    """Teeth to an inch of pitch diameter, in place of the module."""
    pressure_angle_deg: Annotated[float, Field(ge=14.5, le=30)] = 20
    """Of the basic rack."""
    dedendum_factor: Annotated[float, Field(ge=1.1, le=1.45)] = USUAL_DEDENDUM
    """The basic rack's dedendum, in modules: 1.4 for ISO 53's profile D, and 1.157 on many old inch gears."""
    helix_angle_deg: Annotated[float, Field(ge=0, le=45)] = 0
    """On the pitch cylinder; 0 gives straight teeth."""
    face_width_mm: FaceWidth | None = None
    """The width of the teeth, in place of `width_factor`."""
    width_factor: Annotated[float, Field(ge=4, le=40)] = 12
    """The face width in modules, λ. In a pair whose module ISO 6336 sizes, it is sized too by default."""
    backlash_mm: Annotated[float, Field(ge=0, le=5)] | None = None
    """A pair's play along the pitch circle. Each gear is thinned by half of it."""

    @property
    def given_module_mm(self) -> float | None:
        """The module, whichever way the design gives it."""
        return 25.4 / self.diametral_pitch if self.diametral_pitch else self.module_mm

    @model_validator(mode="after")
    def _each_size_once(self) -> Self:
        self._at_most_one("module_mm", "diametral_pitch")
        if self.face_width_mm and "width_factor" in self.model_fields_set:
            raise ValueError("face_width_mm and width_factor say the same thing; give only one of them")
        return self


class GearTable(ToothingTable):
    """One gear on its own, such as a replacement part. It has no mate and no load, so it is not rated."""

    teeth: Teeth
    """How many it has."""
    hand: Hand = "right"
    """Of helical teeth."""
    profile_shift: Shift = 0
    """In modules."""
    bore_mm: Bore | None = None
    """Its bore."""
    material: MaterialChoice = grade("C45")
    """What it is made of."""
    hub: HubChoice | None = None
    """Its hub, or false for none."""


class SpurStageTable(ToothingTable):
    """A pinion and its gear, straight or helical. Stages follow one another in the file's order."""

    ratio: Annotated[float, Field(ge=0.08, le=STAGE_RATIOS[1])] | None = None
    """Stands in for the tooth counts; under 1 it speeds up. A `hoist` or a `load` can supply it."""
    pinion_teeth: Teeth | None = None
    """The driving gear's teeth."""
    gear_teeth: Teeth | None = None
    """The driven gear's teeth."""
    hand: Hand | None = None
    """The pinion's; the gear has the other. By default such that the thrusts on each shaft oppose."""
    pinion_shift: Shift | None = None
    """The pinion's profile shift, in modules."""
    gear_shift: Shift | None = None
    """The gear's profile shift, in modules."""
    centre_distance_mm: Annotated[float, Field(ge=2, le=20_000)] | None = None
    """The shifts that are left out are chosen to meet it."""
    pinion_face_width_mm: FaceWidth | None = None
    """By default a little over the face width under ISO 6336 or with `face_width_mm`; else equal to it."""
    pinion_construction: Construction | None = None
    """An `integral` pinion is cut on its shaft. By default it is keyed where that passes."""
    gear_construction: Construction | None = None
    """The same for the driven gear, which is by default keyed unless it is the smaller and too small."""
    pinion_bore_mm: Bore | None = None
    """The pinion's bore."""
    gear_bore_mm: Bore | None = None
    """The gear's bore."""
    material: MaterialChoice = grade("42CrMo4")
    """Of both gears."""
    rating: Literal["exam", "iso6336"] | None = None
    """By default `iso6336` with a helix, a shift or an `iso6336` table, and else `exam`."""
    life_h: Hours = 15000
    """For the teeth, and by default for the bearings of the spur shafts."""
    safety_factor: SafetyFactor = 3
    """For the exam's rating: on the tensile strength, for tooth bending."""
    speed_constant_m_s: Annotated[float, Field(ge=1, le=50)] = 4
    """For the exam's rating: A in the speed factor A / (A + v)."""
    form_factor: Annotated[float, Field(ge=0.1, le=1)] | None = None
    """For the exam's rating: the smaller gear's Lewis factor y. By default from the table."""
    efficiency: Efficiency = 0.98
    """Of the mesh and its bearings, under load. A housing adds the drag of its seals and oil."""
    iso6336: Iso6336Table = Field(default_factory=Iso6336Table)
    """The conditions of the ISO 6336 rating."""
    pinion_hub: HubChoice | None = None
    """The pinion's hub, or false for none."""
    gear_hub: HubChoice | None = None
    """The gear's hub, or false for none."""

    @property
    def own_ratio(self) -> float | None:
        """The ratio, if this table gives it or both tooth counts."""
        return self.gear_teeth / self.pinion_teeth if self.gear_teeth and self.pinion_teeth else self.ratio

    @property
    def cuttable(self) -> Literal["pinion", "gear"]:
        """The one gear that may be cut on its shaft: the one given as integral, or else the smaller."""
        if "integral" in (self.pinion_construction, self.gear_construction):
            return "pinion" if self.pinion_construction == "integral" else "gear"
        return "gear" if (self.own_ratio or 1) < 1 else "pinion"

    @property
    def construction(self) -> Construction | None:
        """That of the `cuttable` gear, if it is given."""
        return self.pinion_construction if self.cuttable == "pinion" else self.gear_construction

    @property
    def gives_hub(self) -> bool:
        """Whether the `cuttable` gear has a bore or a hub."""
        return bool(getattr(self, f"{self.cuttable}_bore_mm") or getattr(self, f"{self.cuttable}_hub"))

    @property
    def method(self) -> Literal["exam", "iso6336"]:
        """The rating that is given, or else the default."""
        if self.rating:
            return self.rating
        if self.helix_angle_deg or self.pinion_shift or self.gear_shift or self.iso6336.model_fields_set:
            return "iso6336"
        if self.centre_distance_mm is None or self.pinion_shift == self.gear_shift == 0:
            return "exam"
        module, teeth = self.given_module_mm or 0, (self.pinion_teeth, self.gear_teeth)
        unshifted = module * sum(filter(None, teeth)) / 2 if all(teeth) else 0
        return "exam" if abs(unshifted - self.centre_distance_mm) < 1e-3 * module else "iso6336"

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.rating == "exam" and (self.helix_angle_deg or self.pinion_shift or self.gear_shift):
            raise ValueError('rating = "exam" covers neither a helix nor a shift; use "iso6336"')
        if self.pinion_construction == self.gear_construction == "integral":
            raise ValueError("only one gear of a pair can be integral; make the larger one keyed")
        if self.construction == "integral" and self.gives_hub:
            raise ValueError(
                f"an integral {self.cuttable} has no bore and no hub; leave those keys out, or make it keyed"
            )
        return self
