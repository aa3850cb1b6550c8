"""The `coupling` table."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivewright.design.fields import Length, MaterialChoice, SafetyFactor, Stress, Table, grade
from drivewright.design.shafts import BoltName
from drivewright.standards.bolts import bolt_class

Bore = Annotated[float, Field(ge=7, le=230)]


class CouplingTable(Table):
    """A flanged coupling on the motor's shaft. May be empty."""

    material: MaterialChoice = grade("C40")
    """Of both halves."""
    shaft_material: MaterialChoice | None = None
    """Of the shaft that the bore is sized for. By default the halves' if that is a steel, and else C45."""
    service_factor: Annotated[float, Field(ge=1, le=10)] = 1
    """Multiplies the motor's torque."""
    shaft_safety_factor: SafetyFactor = 3
    """On the yield strength, for the shaft's torsion, the hub and the flange."""
    allowable_stress_mpa: Stress | None = None
    """For the shaft, in place of `shaft_safety_factor`. The allowable shear is this over √3."""
    allowable_shear_mpa: Stress | None = None
    """For the shaft, in place of `allowable_stress_mpa`."""
    hub_allowable_shear_mpa: Stress | None = None
    """For the hubs and flanges. By default the shaft's, where they are of its steel."""
    key_safety_factor: SafetyFactor = 2
    """On the yield strength, for the keys' shear and pressure."""
    bore_mm: Bore | None = None
    """The motor's side. Where the coupling drives a shaft, it fits the standard motor by default."""
    driven_bore_mm: Bore | None = None
    """The other side. By default the end of the driven shaft, or else `bore_mm`."""
    outer_diameter_mm: Length | None = None
    """Over the guard rim."""
    hub_diameter_mm: Length | None = None
    """Of both hubs."""
    length_mm: Length | None = None
    """Both halves together."""
    flange_thickness_mm: Length | None = None
    """Of each flange, under the bolts."""
    transmission: Literal["friction", "fitted", "bushed"] = "friction"
    """What carries the torque: friction, fitted bolts, or pins in rubber bushes (the default if housed)."""
    friction_coefficient: Annotated[float, Field(ge=0.02, le=1)] = 0.15
    """Between the flanges."""
    holds_peak: bool | None = None
    """Whether friction must hold the motor's peak torque too. By default it must under a `load`."""
    bush_pressure_mpa: Annotated[float, Field(ge=0.05, le=20)] = 0.8
    """Allowed on a rubber bush, over its outside diameter times the flange's thickness."""
    bolt: BoltName | None = None
    """The thread, such as `M10` or `M8x1`. In a bushed coupling, the `bolt` keys describe the pins."""
    bolt_count: Annotated[int, Field(ge=3, le=36)] | None = None
    """How many bolts."""
    bolt_circle_mm: Length | None = None
    """The diameter through the bolts."""
    bolt_class: Annotated[str, AfterValidator(lambda name: bolt_class(name, 10).name)] | None = None
    """The property class. Sized from 8.8 up."""
    bolt_material: MaterialChoice | None = None
    """For bolts made from a steel, in place of `bolt_class`. Pins are of C45 by default."""
    bolt_safety_factor: SafetyFactor = 3
    """On the bolts' tensile strength."""
    bolt_allowable_mpa: Stress | None = None
    """In place of `bolt_safety_factor`: in tension, in shear for fitted bolts, or in bending for pins."""

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        self._at_most_one("bolt_class", "bolt_material")
        self._at_most_one("allowable_stress_mpa", "allowable_shear_mpa")
        if self.bolt_class and self.transmission == "bushed":
            raise ValueError("bolt_class is for bought bolts, and pins are made; give bolt_material instead")
        return self
