"""The coupling, as the stage that joins the motor to the first shaft."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

from drivewright.design.schema import Design
from drivewright.language import designation, figures
from drivewright.sizing.coupling.coupling import Coupling, size_coupling
from drivewright.sizing.coupling.hubs import CouplingDuty, MotorShaft
from drivewright.sizing.line.element import Element, Headline, headline
from drivewright.sizing.line.stage import Ask, Duty, Fitter, ShaftEnd, Stage


def is_bushed(design: Design) -> bool:
    """Under a housing a coupling is flexible, unless the design names its kind or the class of its bolts."""
    table = design.coupling
    left_open = table and "transmission" not in table.model_fields_set and not table.bolt_class
    return bool(table and table.transmission == "bushed") or bool(design.housing and left_open)


class CouplingElement(Element[Coupling]):
    columns = ("torque_nm", "bore_mm", "outer_diameter_mm", "bolt", "bolt_count")
    shared = True

    def headlines(self) -> Iterator[Headline]:
        flanges, hubs = self.sized.flanges, self.sized.hubs
        size = figures("Ø{} × {}", flanges.ring.outer_diameter_mm, self.sized.length_mm)
        bores = list(dict.fromkeys((hubs.bore_mm, hubs.driven_bore_mm)))
        yield headline(
            "Coupling; bores", "Giunto; fori", size, figures(" / ".join("Ø{}" for _ in bores), *bores)
        )
        bolts = designation(f"{flanges.bolt_count} × {flanges.bolt}")
        if flanges.bolt_class:
            yield headline("Its bolts; class", "Bulloni del giunto; classe", bolts, flanges.bolt_class)
        else:
            yield headline("Its pins, in rubber bushes", "Pioli del giunto, con boccole", bolts)


@dataclass(frozen=True)
class CouplingStage(Stage):
    """Its `coupling` is sized in the second pass, since the driven shaft decides one of the bores."""

    service_factor: float
    coupling: Coupling | None = None

    tables = ("coupling",)

    @classmethod
    def size(cls, design: Design, duty: Duty | None, ask: Ask) -> Self:
        return cls(design, duty, duty, ask.service_factor)

    def hub_on_stage_after(self) -> Fitter:
        return lambda duty, end: self._coupling(duty, end).driven_end()

    def fitted(self, before: Stage | None, after: Stage | None) -> Self:
        duty, end = (after.duty_in, after.input_end) if after else (self.duty_in, None)
        return replace(self, duty_in=duty, duty_out=duty, coupling=duty and self._coupling(duty, end))

    def elements(self) -> Iterator[CouplingElement]:
        if self.coupling:
            yield CouplingElement(self.coupling)

    def _coupling(self, duty: Duty, end: ShaftEnd | None) -> Coupling:
        table, motor, given = self.design.coupling, duty.motor, duty.supply.table
        assert table
        if is_bushed(self.design) and table.transmission != "bushed":
            table = table.model_copy(update={"transmission": "bushed"})
        if duty.supply.loaded and table.holds_peak is None:
            table = table.model_copy(update={"holds_peak": True})
        shaft = None
        if motor.shaft_diameter_mm:
            to_fit = bool(end or duty.supply.loaded or given.frame or given.shaft_diameter_mm)
            shaft = MotorShaft(motor.shaft_diameter_mm, motor.shaft_length_mm, to_fit)
        torque = max(motor.torque_nm, duty.torque_nm * self.service_factor)
        return size_coupling(
            table, CouplingDuty(torque, motor.peak_torque_nm, shaft, *(end[:2] if end else ()))
        )
