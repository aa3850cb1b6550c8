"""The gear unit: the worm pair, the spur stages, their shafts, and a drum or cutters on the last of them.

They make one stage, since they are sized in turn until each has room for the others.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Self

from drivewright.design.hubs import HubTable
from drivewright.design.schema import Design
from drivewright.design.spur import STAGE_RATIOS
from drivewright.errors import DesignError
from drivewright.sizing.cutters import Cutters, size_cutters
from drivewright.sizing.given_hubs import Rim, with_boss
from drivewright.sizing.hubs import Hub
from drivewright.sizing.line import gear_elements as kinds
from drivewright.sizing.line.element import Element
from drivewright.sizing.line.own_shaft import ShaftElement
from drivewright.sizing.line.stage import Ask, Duty, Reduction, ShaftEnd, Stage
from drivewright.sizing.line.unit_ends import (
    SPUR_OUTPUT,
    WHEEL_OUTPUT,
    beyond,
    driven_train,
    input_seat,
    peak_ratio_of,
    source_of,
    worm_end,
)
from drivewright.sizing.shaft.check import Shaft
from drivewright.sizing.shaft.ends import largest_end_mm
from drivewright.sizing.shaft.place import Crossing
from drivewright.sizing.shaft.worm_search import size_worm_shaft
from drivewright.sizing.spur.loose import pairs_stand_alone, rim_of
from drivewright.sizing.spur.pair import GEAR_NAMES
from drivewright.sizing.train import Train, size_train
from drivewright.sizing.working import Worked
from drivewright.sizing.worm.contact import contact_of
from drivewright.sizing.worm.drag import drag_in
from drivewright.sizing.worm.duty import Duty as PairDuty
from drivewright.sizing.worm.pair import WormPair, pairs_for
from drivewright.sizing.worm_bores import WormBores, size_bores, wheel_rim
from drivewright.standards.gear_mounting import MountingLimits, wheel_limits

_MOST_PAIRS = 60
_MOST_ROUNDS = 4
_WORM_RATIOS = (4.0, 25.0, 100.0)  # the least, the usual and the largest share of a ratio
_SPUR_RATIOS = (1.0, 4.0, STAGE_RATIOS[1])


@dataclass(frozen=True)
class GearUnit(Stage):
    """`first_end` is the keyed end that the first shaft asks for, where there is such a shaft."""

    train: Train
    first_end: ShaftEnd | None = None
    pair: WormPair | None = None
    bores: WormBores | None = None
    worm_shaft: Shaft | None = None
    cutters: Cutters | None = None

    tables = ("worm_pair", "spur_stage", "hoist")

    @classmethod
    def is_in(cls, design: Design) -> bool:
        return super().is_in(design) and not (design.housing or pairs_stand_alone(design))

    @classmethod
    def reductions(cls, design: Design) -> list[Reduction]:
        found = [
            Reduction(
                f"spur_stage.{index}", table.own_ratio, _SPUR_RATIOS, partial(_constant, table.efficiency)
            )
            for index, table in enumerate(design.spur_stage)
        ]
        if pair := design.worm_pair:
            ratio = pair.teeth / pair.starts if pair.teeth and pair.starts else pair.ratio
            found.insert(0, Reduction("worm_pair", ratio, _WORM_RATIOS, _usual_worm_efficiency))
        return found

    @classmethod
    def size(cls, design: Design, duty: Duty | None, ask: Ask) -> Self:
        """Under a load, a worm pair is sized for the torque at its wheel, and says what power it draws."""
        if design.worm_pair is None:
            assert duty
            return cls._of_spur_stages(design, duty, ask)
        if ask.torque_nm is None:
            return cls._with_best_pair(design, duty, ask, None)
        stages = zip(ask.ratios[1:], design.spur_stage, strict=True)
        wheel_nm = ask.torque_nm / math.prod(ratio * table.efficiency for ratio, table in stages)
        for _ in range(_MOST_ROUNDS):  # the spur stages' teeth only come near the ratios that were planned
            unit = cls._with_best_pair(design, duty, ask, wheel_nm)
            assert unit.duty_out
            if math.isclose(unit.duty_out.torque_nm, ask.torque_nm):
                break
            wheel_nm *= ask.torque_nm / unit.duty_out.torque_nm
        return unit

    @classmethod
    def _with_best_pair(cls, design: Design, duty: Duty | None, ask: Ask, wheel_nm: float | None) -> Self:
        """Where the best pair of a search leaves no room for its shafts, the next is tried."""
        assert design.worm_pair
        misses: list[Self] = []
        refusals: list[DesignError] = []
        pairs = pairs_for(
            design.worm_pair,
            duty and _pair_duty(design, duty, ask, wheel_nm),
            on_shaft=bool(design.worm_shaft or design.housing),
        )
        for pair in islice(pairs, _MOST_PAIRS):
            try:
                unit = cls._round_pair(design, duty, ask, pair)
            except DesignError as error:
                refusals.append(error)
                continue
            if unit.suits(pair):
                return unit
            misses.append(unit)
        if not misses:
            raise refusals[0]
        return misses[0]

    @classmethod
    def _of_spur_stages(cls, design: Design, duty: Duty, ask: Ask) -> Self:
        source, end, train = driven_train(design, duty, ask, partial(size_train, design, duty.motor))
        return cls(design, duty, beyond(duty, source, train), train, end)

    @classmethod
    def _round_pair(cls, design: Design, duty: Duty | None, ask: Ask, pair: WormPair) -> Self:
        assert design.worm_pair
        geometry, loads = pair.geometry, pair.loads
        if duty and loads:
            duty = duty.drawing(loads.motor_power_kw)
        end = seat = worm_shaft = cutters = None
        reach, peak = geometry.worm_tip_diameter_mm, peak_ratio_of(duty)
        if table := design.worm_shaft:
            end = worm_end(design, table, pair, duty)
            torque = loads.worm_torque_nm if loads else 0.0
            seat = input_seat(
                duty,
                ask,
                end,
                pair.worm_material,
                table,
                torque,
                table.drive_end_diameter_mm or largest_end_mm(table.bearing),
            )
            end = end.seating(seat.section) if seat.force_n else end
            worm_shaft = size_worm_shaft(table, pair, seat, peak)
            reach = max(reach, worm_shaft.plan.seats[0][1].outside_mm, 2 * seat.hub_radius_mm)
        elif duty and ask.input_hub:
            reach = max(reach, 2 * ask.input_hub(duty, None).hub_radius_mm)
        torque, speed = (loads.wheel_torque_nm, loads.wheel_speed_rpm) if loads else (0.0, 0.0)
        crossing = Crossing(geometry.centre_distance_mm, reach / 2)
        source = source_of(torque, speed, duty, ask, WHEEL_OUTPUT)._replace(pair=pair, crossing=crossing)
        train = Train()
        if design.wheel_shaft or design.spur_stage or design.hoist:
            train = size_train(design, duty.motor if duty else None, source)
        bores = size_bores(
            design.worm_pair, pair, train.axles[0].shaft.hubs["wheel"] if train.axles else None
        )
        if design.cutters and loads:
            cutters = size_cutters(design.cutters, torque, geometry.wheel_throat_diameter_mm)
        delivered = duty and beyond(duty, source, train)
        return cls(design, duty, delivered, train, end, pair, bores, worm_shaft, cutters)

    def suits(self, searched: WormPair) -> bool:
        """Whether all that is built round the pair that a search offered passes."""
        return all(part.working.ok for part in (self.bores, self.worm_shaft, self.wheel_shaft) if part)

    @property
    def input_end(self) -> ShaftEnd | None:
        return self.first_end

    @property
    def output_end(self) -> ShaftEnd | None:
        if not self.carries_end_load:
            return None
        shaft, way = self.train.axles[-1].shaft, WHEEL_OUTPUT if self.pair else SPUR_OUTPUT
        return way._replace(yield_mpa=shaft.material.yield_mpa).seating(shaft.plan.sections[-1])

    @property
    def carries_end_load(self) -> bool:
        return bool(self.train.axles) and not self.train.hoist

    @property
    def wheel_shaft(self) -> Shaft | None:
        return self.train.axles[0].shaft if self.pair and self.train.axles else None

    @property
    def spur_shafts(self) -> tuple[Shaft, ...]:
        return tuple(axle.shaft for axle in self.train.axles[1 if self.pair else 0 :])

    @cached_property
    def hubs(self) -> dict[str, Hub]:
        """By the name of the wheel, gear, drum or bored worm."""
        found = {name: hub for axle in self.train.axles for name, hub in axle.shaft.hubs.items()}
        for name, rim, table in _given_hubs(self.design, self.pair, self.train):
            if name in found:
                found[name] = with_boss(found[name], rim, table, seated=True)
        if bores := self.bores:
            found |= {name: hub for name, hub in (("worm", bores.worm), ("wheel", bores.wheel)) if hub}
        return found

    def mounting_limits(self, pair: WormPair) -> MountingLimits:
        """The tolerances on the sheets that move the pair's contact mark."""
        g = pair.geometry
        return wheel_limits(g.centre_distance_mm, g.backlash_mm, g.pressure_angle_deg)

    def elements(self) -> Iterator[Element[Worked]]:
        design = self.design
        if self.pair and self.bores and design.worm_pair:
            rated = self.duty_in is not None and self.duty_in.supply.rated_kw is None
            given = design.worm_pair.wheel_bore_mm is not None
            contact = contact_of(design.worm_pair, self.pair.geometry, self.mounting_limits(self.pair))
            yield kinds.WormPairElement(self.pair, self.hubs, given, rated, contact)
            yield from [kinds.ContactElement(contact)] if contact else []
            yield kinds.BoresElement(self.bores)
        if self.worm_shaft:
            yield kinds.WormShaftElement(self.worm_shaft)
        if self.wheel_shaft:
            yield kinds.WheelShaftElement(self.wheel_shaft)
        for number, stage in enumerate(self.train.stages, 1):
            table = design.spur_stage[number - 1]
            free = tuple(name for name in ("pinion", "gear") if getattr(table, f"{name}_bore_mm") is None)
            yield kinds.SpurStageElement(stage, number, self.hubs, free)
        yield from map(ShaftElement, self.spur_shafts)
        if self.cutters:
            yield kinds.CuttersElement(self.cutters)
        if self.train.hoist and design.hoist:
            yield kinds.HoistElement(
                self.train.hoist, self.hubs["drum"], design.hoist.drum_bore_mm is not None
            )


def _constant(efficiency: float, ratio: float) -> float:
    return efficiency


def _usual_worm_efficiency(ratio: float) -> float:
    """A first guess, for choosing the motor: 0.89 at a ratio of 7, 0.75 at 30 and 0.56 at 80."""
    return 0.94 / (1 + ratio / 120)


def _pair_duty(design: Design, duty: Duty, ask: Ask, wheel_nm: float | None) -> PairDuty:
    """Spur stages after the pair take half of the speed's tolerance."""
    supply, slack = duty.supply, ask.tolerance / (2 if ask.ratios[1:] else 1)
    return PairDuty(
        duty.speed_rpm,
        None if wheel_nm else duty.power_kw,
        wheel_nm,
        ask.service_factor,
        supply.rated_kw and supply.rated_kw * duty.efficiency,
        supply.table.peak_factor,
        (ask.ratios[0] / (1 + slack), ask.ratios[0] / (1 - slack)) if ask.ratios else None,
        drag=drag_in(design, is_loaded=supply.loaded),
    )


def _given_hubs(
    design: Design, pair: WormPair | None, train: Train
) -> Iterator[tuple[str, Rim, HubTable | None]]:
    if pair and design.worm_pair:
        yield "wheel", wheel_rim(pair.geometry), design.worm_pair.wheel_hub
    for index, (table, stage) in enumerate(zip(design.spur_stage, train.stages, strict=True)):
        for name, gear, hub in (
            ("pinion", stage.pinion, table.pinion_hub),
            ("gear", stage.gear, table.gear_hub),
        ):
            yield f"{name}_{index + 1}", rim_of(gear, GEAR_NAMES[name], f"spur_stage.{index}.{name}_"), hub
