"""The two ends of a gear unit: what drives its first shaft, and what leaves its last."""

import math
from collections.abc import Callable
from contextlib import suppress

from drivewright.design.schema import Design
from drivewright.design.shafts import ShaftRules, WormShaftTable
from drivewright.errors import DesignError
from drivewright.sizing.line.pulled_end import Fitting
from drivewright.sizing.line.stage import Ask, Duty, ShaftEnd
from drivewright.sizing.shaft.ends import KeyedEnd, free_end, largest_end_mm, shaft_steel
from drivewright.sizing.shaft.worm_search import drive_end_mm
from drivewright.sizing.train import Train
from drivewright.sizing.train_layout import Source, shaft_table, usual_end_mm
from drivewright.sizing.worm.pair import WormPair
from drivewright.standards.materials import Material
from drivewright.standards.series import round_up, shaft_ends_mm

_END_OVER_MOTOR = 0.65
# With no housing, the worm is on top, and a train of spur gears lies level.
_WORM_INPUT, WHEEL_OUTPUT = ShaftEnd(0, level=(0.0, 0.0, -1.0)), ShaftEnd(0)
_SPUR_INPUT, SPUR_OUTPUT = (ShaftEnd(0, up=(1.0, 0.0, 0.0), level=(0.0, y, 0.0)) for y in (1.0, -1.0))


def driven_train(
    design: Design, duty: Duty, ask: Ask, size: Callable[[Source], Train]
) -> tuple[Source, ShaftEnd, Train]:
    """A train with no worm, with its source and its input end.

    The end is chosen before the shaft's thickest section is known, which sets the strength of its steel. So
    an end under a hub may prove too weak, and it then takes the next size, if that mends it.
    """
    source, end = _spur_source(design, duty, ask, 0.0)
    train = size(source)
    shaft = train.axles[0].shaft
    if ask.input_hub and not shaft.working.ok and 0 in shaft.weak_sections():
        larger = round_up(shaft.plan.sections[0].diameter_mm + 0.1, shaft_ends_mm())
        with suppress(DesignError):
            other, other_end = _spur_source(design, duty, ask, larger)
            if (mended := size(other)).axles[0].shaft.working.ok:
                return other, other_end, mended
    return source, end, train


def _spur_source(design: Design, duty: Duty, ask: Ask, least_mm: float) -> tuple[Source, ShaftEnd]:
    """What drives a train with no worm, and the keyed end that its first shaft asks for."""
    table, torque = shaft_table(design, for_wheel=False), duty.torque_nm
    steel, peak = shaft_steel(table, torque), peak_ratio_of(duty)
    least = usual_end_mm(table, torque * _coupling_service(design), peak_ratio=peak)
    least = max(least, least_mm, _end_for_motor_mm(design, duty, table.bearing))
    end = _SPUR_INPUT._replace(diameter_mm=least, yield_mpa=steel.yield_mpa)
    seat = input_seat(duty, ask, end, steel, table, torque, largest_end_mm(table.bearing))
    end = end.seating(seat.section) if seat.force_n else end
    source = source_of(torque, duty.speed_rpm, duty, ask, SPUR_OUTPUT)._replace(end=seat)
    return source, end


def source_of(torque_nm: float, speed_rpm: float, duty: Duty | None, ask: Ask, way: ShaftEnd) -> Source:
    """What drives the first of the parallel shafts, with all that the line asks of the last."""
    return Source(
        torque_nm,
        speed_rpm,
        peak_ratio=peak_ratio_of(duty),
        end_load=ask.end_load,
        output_rpm=duty.speed_rpm / math.prod(ask.ratios) if duty and ask.ratios else None,
        service_factor=ask.service_factor,
        output_hub=Fitting(ask.output_hub, duty, way) if duty and ask.output_hub else None,
    )


def peak_ratio_of(duty: Duty | None) -> float:
    return duty.motor.peak_ratio if duty else 1.0


def _coupling_service(design: Design) -> float:
    """The coupling's service factor applies to the shaft's end in it as well."""
    return design.coupling.service_factor if design.coupling else 1.0


def _end_for_motor_mm(design: Design, duty: Duty | None, bearing: str | None) -> float:
    """The thinnest input end of a housed unit that is in proportion to the motor coupled to it.

    The torque alone would leave it too thin for the coupling's weight, and for the blows of fitting that.
    """
    motor_mm = duty.motor.shaft_diameter_mm if duty and design.housing and design.coupling else None
    if not motor_mm:
        return 0.0
    return min(round_up(_END_OVER_MOTOR * motor_mm, shaft_ends_mm()), largest_end_mm(bearing))


def worm_end(design: Design, table: WormShaftTable, pair: WormPair, duty: Duty | None) -> ShaftEnd:
    given, bore = table.drive_end_diameter_mm, design.coupling and design.coupling.driven_bore_mm
    if given and bore and given != bore:
        raise DesignError(
            f"coupling.driven_bore_mm = {bore:g}: it sits on worm_shaft.drive_end_diameter_mm = {given:g}; "
            "make them equal, or give only one"
        )
    torque = pair.loads.worm_torque_nm * _coupling_service(design) if pair.loads else 0.0
    least = given or max(
        drive_end_mm(table, pair, torque, peak_ratio_of(duty)), _end_for_motor_mm(design, duty, table.bearing)
    )
    return _WORM_INPUT._replace(diameter_mm=least, yield_mpa=pair.worm_material.yield_mpa)


def input_seat(
    duty: Duty | None,
    ask: Ask,
    end: ShaftEnd,
    steel: Material,
    rules: ShaftRules,
    torque_nm: float,
    largest_mm: float,
) -> KeyedEnd:
    """The first shaft's end: a seat for the hub of the stage before, or else a bare keyed end."""
    if duty and ask.input_hub:
        return Fitting(ask.input_hub, duty, end).seat(end.diameter_mm, largest_mm, steel, rules)
    return free_end(end.diameter_mm, torque_nm, steel, rules, peak_ratio_of(duty))


def beyond(duty: Duty, source: Source, train: Train) -> Duty:
    """The duty on the last shaft."""
    last = train.stages[-1] if train.stages else None
    torque, speed = (
        (last.gear_torque_nm, last.gear_speed_rpm) if last else (source.torque_nm, source.speed_rpm)
    )
    ratio = duty.speed_rpm / speed
    return duty.through(ratio, torque / (duty.torque_nm * ratio))
