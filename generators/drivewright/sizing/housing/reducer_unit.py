"""The stage of spur gears in a housing: the gears, their shafts, a drum on the output, and the housing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

from drivewright.design.schema import Design
from drivewright.errors import DesignError
from drivewright.language import Text, designation, measure
from drivewright.sizing.basics import power_from_torque
from drivewright.sizing.housing.bell import bell_hub_mm, motor_kg
from drivewright.sizing.housing.covers import cover_flange
from drivewright.sizing.housing.joints import BoxLoads
from drivewright.sizing.housing.oil import LEAST_LITRES_PER_KW, USUAL_LITRES_PER_KW
from drivewright.sizing.housing.proportions import CONSTRUCTIONS, size_proportions
from drivewright.sizing.housing.reducer_box import Mounted, ReducerBox, bearing_of, box_round
from drivewright.sizing.housing.reducer_housing import ReducerHousing, check_reducer, usual_reducer_wall
from drivewright.sizing.housing.wheel_shaft import INSET_MM
from drivewright.sizing.housing.worm_seats import GRAVITY_M_S2, JOLT
from drivewright.sizing.housing.worm_unit import warn_of_coupling
from drivewright.sizing.hubs import Hub
from drivewright.sizing.line.element import Element, Headline, headline
from drivewright.sizing.line.gear_unit import GearUnit
from drivewright.sizing.line.stage import Ask, Duty
from drivewright.sizing.line.unit_ends import beyond, driven_train
from drivewright.sizing.overhung_drum import drum_hub
from drivewright.sizing.train import Train, size_train
from drivewright.sizing.train_layout import Source, Walls
from drivewright.sizing.working import Worked, Working

_SUMPS = ((USUAL_LITRES_PER_KW, 0.5), (1.05 * LEAST_LITRES_PER_KW, 1.0))
"""The litres for each kW, and by how many centre distances a sump may be deepened to hold them."""
_DEEPENING_MM = 5.0
_MOST_ROUNDS = 5
_COVER_AND_FLANGE_MM = 60.0  # more than lies between the input's bearing and its bell housing


class ReducerElement(Element[ReducerHousing]):
    columns = ("wall_mm", "oil_litres", "area_m2")
    chapter_rank = 2

    def headlines(self) -> Iterator[Headline]:
        housing = self.sized
        yield headline("Housing", "Cassa", CONSTRUCTIONS[housing.construction])
        yield headline("Oil", "Olio", designation(housing.oil_grade), measure(housing.oil_litres, "l"))


@dataclass(frozen=True, kw_only=True)
class HousedReducer(GearUnit):
    housing: ReducerHousing

    @classmethod
    def is_in(cls, design: Design) -> bool:
        return bool(design.housing and design.spur_stage and not design.worm_pair)

    @classmethod
    def _of_spur_stages(cls, design: Design, duty: Duty, ask: Ask) -> Self:
        """Under a load, the unit draws what its gears need and its idling loss besides.

        With no load, the gears are rated for all that the motor gives.
        """
        if ask.torque_nm is None:
            return cls._carrying(design, duty, ask, duty.torque_nm)
        stages = zip(ask.ratios, design.spur_stage, strict=True)
        pinion_nm = ask.torque_nm / math.prod(ratio * table.efficiency for ratio, table in stages)
        idle_kw, tried = 0.0, []
        for _ in range(_MOST_ROUNDS):  # the teeth only come near the ratios that were planned
            meshed_kw = power_from_torque(pinion_nm, duty.speed_rpm)
            unit = cls._carrying(design, duty.drawing(meshed_kw + idle_kw), ask, pinion_nm)
            given_nm, assumed_kw = unit.train.stages[-1].gear_torque_nm, idle_kw
            idle_kw = unit.housing.idle_loss_kw
            drawn = duty.drawing(meshed_kw + idle_kw)
            tried.append(replace(unit, duty_in=drawn, duty_out=beyond(drawn, Source(0.0, 0.0), unit.train)))
            if math.isclose(given_nm, ask.torque_nm) and math.isclose(idle_kw, assumed_kw):
                return tried[-1]
            pinion_nm *= ask.torque_nm / given_nm
        return max(tried[-2:], key=lambda unit: unit.train.stages[-1].gear_torque_nm)

    @classmethod
    def _carrying(cls, design: Design, duty: Duty, ask: Ask, pinion_nm: float) -> Self:
        assert design.housing

        def enclosed(source: Source) -> Train:
            source = source._replace(torque_nm=pinion_nm)
            return size_train(design, duty.motor, source, _Enclosure(design, duty, source).walls_for)

        source, end, train = driven_train(design, duty, ask, enclosed)
        around = _Enclosure(design, duty, source._replace(torque_nm=pinion_nm))
        work = Working("housing", Text("Housing", "Cassa"))
        layout, loads = around.lay_out(work, train)
        _refuse_crowding(layout)
        delivered, power = beyond(duty, source, train), power_from_torque(pinion_nm, duty.speed_rpm)
        powers = power, delivered.power_kw or 0.0
        layout = box_round(layout.box.rules, train, layout.motor, loads, _sump_mm(layout, power))
        housing = check_reducer(work, design.housing, layout, loads, powers)
        warn_of_coupling(work, design, has_bell=layout.motor is not None)
        return cls(design, duty, delivered, train, end, housing=housing)

    @cached_property
    def hubs(self) -> dict[str, Hub]:
        hoist, end = self.train.hoist, self.train.axles[-1].shaft.plan.sections[-1]
        return super().hubs | ({"drum": drum_hub(hoist, end.diameter_mm)} if hoist else {})

    def elements(self) -> Iterator[Element[Worked]]:
        yield from super().elements()
        yield ReducerElement(self.housing)


class _Enclosure(NamedTuple):
    """Lays a box out round each train that is tried, and says what the box needs of it."""

    design: Design
    duty: Duty
    source: Source

    def lay_out(self, work: Working, train: Train) -> tuple[ReducerBox, BoxLoads]:
        assert self.design.housing
        distance = max(stage.centre_distance_mm for stage in train.stages)
        torque = max(self.source.torque_nm, *(stage.gear_torque_nm for stage in train.stages))
        wall = work.calc(usual_reducer_wall, distance)
        rules = size_proportions(work, self.design.housing, wall, distance, torque)
        motor = self._mounted(train)
        loads = _loads(train, motor)
        return box_round(rules, train, motor, loads), loads

    def walls_for(self, train: Train) -> Walls:
        layout, _ = self.lay_out(Working("housing", Text("", "")), train)
        middle, first = layout.middle_mm[1], self.source.end
        # The feet must be passed by any hub that the output may get.
        return Walls(
            margin_mm=layout.box.rules.gap_mm + INSET_MM + 1,
            input_z_mm=middle - layout.clear_mm(-1, first.hub_radius_mm if first else 0.0),
            output_z_mm=middle + layout.clear_mm(1, 1e9 if train.hoist or self.source.output_hub else 0.0),
            distances_mm=layout.least_distances_mm,
        )

    def _mounted(self, train: Train) -> Mounted | None:
        """A standard motor hangs on the input's cover, if a coupling joins the two."""
        frame, end = self.duty.motor.outline, self.source.end
        if not (frame and end and end.to_motor_mm):
            return None
        usual = cover_flange(bearing_of(train.axles[0].shaft).outside_mm, lambda _: 0.0)
        arm = (
            _COVER_AND_FLANGE_MM
            + bell_hub_mm(usual)
            + end.to_motor_mm
            + (frame.length_mm - frame.shaft_length_mm) / 2
        )
        moment = JOLT * GRAVITY_M_S2 * motor_kg(frame) * arm / 1000
        return Mounted(frame, 2 * end.hub_radius_mm, end.to_motor_mm, moment)


def _loads(train: Train, motor: Mounted | None) -> BoxLoads:
    """The motor's weight prises the lid up across the box, and tips the box on its feet as a pull does."""
    shafts = [axle.shaft for axle in train.axles]
    plan, peak, mass = shafts[-1].plan, shafts[0].plan.peak_ratio, motor_kg(motor.frame) if motor else 0.0
    first, second = shafts[0].plan.supports_mm
    span, weight, moment = second - first, JOLT * GRAVITY_M_S2 * mass, motor.moment_nm if motor else 0.0
    pulls = sum(abs(shaft.plan.cases[0][-1].force_n) for shaft in (shafts[0], shafts[-1]))
    pulls += abs(plan.end_load.force_n) + abs(plan.end_load.axial_n) if plan.end_load else 0.0
    overhang = (
        max(plan.bounds_mm[-1], plan.end_load.at_mm if plan.end_load else 0) - sum(plan.supports_mm) / 2
    )
    couple = abs(plan.end_load.couple_nmm) if plan.end_load else 0.0
    tipping = peak * (pulls * overhang + couple) + 1000 * moment + weight * span / 2
    force = peak * pulls + weight
    return BoxLoads(
        bearing_n=peak * max(b.radial_load_n for shaft in shafts for b in shaft.bearings)
        + 1000 * moment / span,
        lid_moment_nm=0.0,
        moment_nm=peak * (train.stages[0].pinion_torque_nm + train.stages[-1].gear_torque_nm),
        pull_n=force,
        pull_arm_mm=tipping / force if force else 0.0,
        motor_kg=mass,
    )


def _refuse_crowding(layout: ReducerBox) -> None:
    for index, (stage, least) in enumerate(zip(layout.train.stages, layout.least_distances_mm, strict=True)):
        if stage.centre_distance_mm < least:
            raise DesignError(
                f"housing: the centre distance of spur_stage.{index}, {stage.centre_distance_mm:.4g}, leaves "
                f"no room for the covers of its two shafts, which need {least:g}; give that stage larger "
                "gears, or leave its sizes out"
            )


def _sump_mm(layout: ReducerBox, power_kw: float) -> float:
    """The depth, within reason, at which the sump holds the usual oil, or else the least."""
    distance = max(stage.centre_distance_mm for stage in layout.train.stages)
    for litres_per_kw, deepening in _SUMPS:
        deepest = layout.box.depth_mm + deepening * distance
        while layout.oil_litres < litres_per_kw * power_kw and layout.box.depth_mm < deepest:
            layout = layout.with_box(depth_mm=layout.box.depth_mm + _DEEPENING_MM)
    return layout.box.depth_mm
