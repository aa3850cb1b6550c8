"""The stage of a worm pair in a housing: the pair, its shafts, the wheel's rim and the housing itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from drivewright.design.schema import Design
from drivewright.design.shafts import WheelShaftTable, WormShaftTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing.cutters import size_cutters
from drivewright.sizing.given_hubs import given_length_mm, with_boss
from drivewright.sizing.housing.elements import HousedPairElement, HousingElement, RimElement
from drivewright.sizing.housing.measures import outside_area_m2
from drivewright.sizing.housing.oil import USUAL_LITRES_PER_KW
from drivewright.sizing.housing.proportions import size_proportions, usual_worm_wall
from drivewright.sizing.housing.rim import RIM_OVER_MM, Rim, hub_iron, size_rim
from drivewright.sizing.housing.wheel_shaft import WheelDuty, WheelRoom
from drivewright.sizing.housing.worm_housing import WormHousing, check_housing, choose_position
from drivewright.sizing.housing.worm_layout import Contents, Layout, lay_out
from drivewright.sizing.housing.worm_seats import Surroundings
from drivewright.sizing.hubs import Hub
from drivewright.sizing.line import gear_elements as kinds
from drivewright.sizing.line.coupling import is_bushed
from drivewright.sizing.line.element import Element
from drivewright.sizing.line.gear_unit import GearUnit
from drivewright.sizing.line.stage import Ask, Duty, ShaftEnd
from drivewright.sizing.line.unit_ends import input_seat, worm_end
from drivewright.sizing.shaft.ends import free_end, largest_end_mm, shaft_steel
from drivewright.sizing.shaft.overhung import with_permissible_loads
from drivewright.sizing.shaft.worm import worm_of
from drivewright.sizing.train import Axle, Train
from drivewright.sizing.train_layout import usual_end_mm, wheel_rider
from drivewright.sizing.working import Worked, Working
from drivewright.sizing.worm.loads import at_peak
from drivewright.sizing.worm.pair import WormPair, in_housing
from drivewright.sizing.worm_bores import size_bores, wheel_rim
from drivewright.standards.gear_mounting import MountingLimits
from drivewright.standards.series import shaft_ends_mm

_DEEPEST_SUMP = 0.5  # how much a sump may be deepened, in centre distances
_DEEPENING_MM = 5.0


@dataclass(frozen=True, kw_only=True)
class HousedWormUnit(GearUnit):
    """`last_end` is the keyed end that the wheel's shaft asks for. A hollow shaft has none."""

    housing: WormHousing
    rim: Rim | None
    last_end: ShaftEnd | None

    @classmethod
    def is_in(cls, design: Design) -> bool:
        return bool(design.housing and design.worm_pair)

    @classmethod
    def _round_pair(cls, design: Design, duty: Duty | None, ask: Ask, pair: WormPair) -> Self:
        assert design.housing and design.worm_pair and duty and pair.loads
        g, loads, duty = pair.geometry, pair.loads, duty.drawing(pair.loads.motor_power_kw)
        delivered = duty.through(g.ratio, loads.wheel_torque_nm / (duty.torque_nm * g.ratio))
        for output_mm in _outputs_mm(design, loads.wheel_torque_nm, duty.motor.peak_ratio):
            work = Working("housing", Text("Housing", "Cassa"))
            contents, first_end, last_end = _contents(work, design, (duty, delivered), ask, pair, output_mm)
            layout, rim = _with_rim(design, pair, contents)
            shaft = layout.housing.wheel.shaft
            if shaft.working.ok or len(shaft.section) - 1 not in shaft.weak_sections():
                break
        layout = _with_sump(layout, pair)
        housing = check_housing(work, layout, loads, design.worm_pair)
        warn_of_coupling(work, design, has_bell=layout.housing.bell is not None)
        wheel = layout.housing.wheel
        if shaft.working.ok and not (shaft.plan.end_load or ask.output_hub):
            shaft = with_permissible_loads(shaft, shaft.plan.middle_mm(len(shaft.plan.sections) - 1))
        cutters = (
            size_cutters(design.cutters, loads.wheel_torque_nm, g.wheel_throat_diameter_mm)
            if design.cutters
            else None
        )
        return cls(
            design,
            duty,
            delivered,
            train=Train(axles=(Axle(shaft, 0.0, wheel.origin_mm),)),
            first_end=first_end,
            pair=in_housing(pair, housing.area_m2, layout.housing.seats.span_mm),
            bores=size_bores(design.worm_pair, pair, wheel.hub, one_piece=rim is None),
            worm_shaft=layout.worm_shaft,
            cutters=cutters,
            housing=housing,
            rim=rim,
            last_end=last_end,
        )

    def suits(self, searched: WormPair) -> bool:
        """A pair that passed in the search must still pass on the housing's real area and span."""
        assert self.pair
        housed = self.housing.working.ok and (self.rim is None or self.rim.working.ok)
        return super().suits(searched) and housed and (self.pair.working.ok or not searched.working.ok)

    @property
    def output_end(self) -> ShaftEnd | None:
        return self.last_end

    def mounting_limits(self, pair: WormPair) -> MountingLimits:
        g, span = pair.geometry, self.housing.layout.seats.span_mm
        return super().mounting_limits(pair).in_housing(g.centre_distance_mm, g.face_width_mm, span)

    def elements(self) -> Iterator[Element[Worked]]:
        assert self.design.worm_pair
        for element in super().elements():
            if isinstance(element, kinds.WormPairElement):
                given = self.design.worm_pair.wheel_construction
                yield HousedPairElement(**vars(element), rim=self.rim, construction_is_given=bool(given))
                yield from [RimElement(self.rim)] if self.rim else ()
            else:
                yield element
        yield HousingElement(self.housing)


def _outputs_mm(design: Design, torque_nm: float, peak_ratio: float) -> Sequence[float]:
    """The diameters to try for the output's end, or for its bore.

    A load that bends the end may need a larger one.
    """
    table = design.wheel_shaft or WheelShaftTable()
    if given := table.bore_mm or table.output_end_diameter_mm:
        return [given]
    usual = usual_end_mm(table, torque_nm, peak_ratio=peak_ratio)
    larger = (d for d in shaft_ends_mm() if usual < d <= largest_end_mm(table.bearing))
    return [usual, *(larger if table.output == "solid" else ())]


def _contents(
    work: Working, design: Design, duties: tuple[Duty, Duty], ask: Ask, pair: WormPair, output_mm: float
) -> tuple[Contents, ShaftEnd, ShaftEnd | None]:
    """What the housing must hold, and the keyed ends that its two shafts ask for."""
    table, loads, g, (duty, delivered) = design.housing, pair.loads, pair.geometry, duties
    assert table and loads and design.worm_pair and pair.oil_temperature_c is not None
    a, torque, motor = g.centre_distance_mm, loads.wheel_torque_nm, duty.motor
    rules = size_proportions(work, table, work.calc(usual_worm_wall, a), a, torque)
    position = choose_position(work, table, g.worm_diameter_mm, loads.worm_speed_rpm)
    worm_table, wheel_table = design.worm_shaft or WormShaftTable(), design.wheel_shaft or WheelShaftTable()

    up = (0.0, 1.0 if position == "above" else -1.0, 0.0)
    first_end = worm_end(design, worm_table, pair, duty)._replace(up=up)
    largest = worm_table.drive_end_diameter_mm or largest_end_mm(worm_table.bearing)
    seat = input_seat(duty, ask, first_end, pair.worm_material, worm_table, loads.worm_torque_nm, largest)
    first_end = first_end.seating(seat.section) if seat.force_n else first_end
    limits, radius = design.worm_pair.agma, g.wheel_outside_diameter_mm / 2
    around = Surroundings(
        rules=rules,
        centre_distance_mm=a,
        wheel_radius_mm=radius,
        tip_diameter_mm=g.worm_tip_diameter_mm,
        peak_thrust_n=at_peak(loads).tangential_n,
        rise_k=min(pair.oil_temperature_c, limits.oil_limit_c) - limits.ambient_c,
        frame=motor.outline if seat.to_motor_mm else None,
        to_motor_mm=seat.to_motor_mm,
        face_mm=0.0,
    )

    steel = shaft_steel(wheel_table, torque)
    rider = wheel_rider(design, pair, wheel_table, motor.peak_ratio)
    last_end = end = None
    if wheel_table.output == "solid":
        last_end, bare = (
            ShaftEnd(output_mm, steel.yield_mpa, up=up),
            free_end(output_mm, torque, steel, wheel_table, motor.peak_ratio),
        )
        end = ask.output_hub(delivered, last_end) if ask.output_hub else bare
        last_end = last_end.seating(end.section)
    elif ask.output_hub:
        raise DesignError(
            'wheel_shaft.output = "hollow": the next stage needs a keyed end to sit on; use "solid"'
        )
    wheel = WheelDuty(
        rider,
        g.face_width_mm,
        loads.wheel_speed_rpm,
        motor.peak_ratio,
        end,
        0.0 if end else output_mm,
        ask.end_load if any(ask.end_load) else None,
        given_length_mm(design.worm_pair.wheel_hub, g.face_width_mm),
    )
    room = WheelRoom(rules.gap_mm, 0.0, 0.0)
    worm = worm_of(pair, motor.peak_ratio)
    return (
        Contents(g, position, worm_table, worm, seat, around, wheel_table, wheel, room),
        first_end,
        last_end,
    )


def _with_rim(design: Design, pair: WormPair, contents: Contents) -> tuple[Layout, Rim | None]:
    """Lay the unit out. A wheel stays in one piece by default if bolts would have no room, or not hold."""
    assert design.worm_pair and pair.loads
    given, g = design.worm_pair.wheel_construction, pair.geometry
    if given == "solid" or not (given or g.wheel_outside_diameter_mm > RIM_OVER_MM):
        return lay_out(contents), None
    weakest = min(hub_iron().yield_mpa, contents.wheel.wheel.yield_mpa)
    on_iron = contents._replace(
        wheel=contents.wheel._replace(wheel=contents.wheel.wheel._replace(yield_mpa=weakest))
    )
    layout = lay_out(on_iron)
    rim = size_rim(pair, pair.loads, _hub(design, pair, layout))
    if rim is None and given:
        raise DesignError(
            f'worm_pair.wheel_construction = "rim": a wheel of {g.wheel_outside_diameter_mm:.4g} mm has no '
            f'room for bolts round a bore of {layout.housing.wheel.hub.bore_mm:g}; use "solid"'
        )
    if rim is None or not (given or rim.working.ok):
        return lay_out(contents), None
    if (needed := rim.half_width_mm + 5) > layout.housing.wheel.half_width_mm:
        layout = lay_out(on_iron._replace(room=contents.room._replace(half_width_mm=needed)))
    return layout, size_rim(pair, pair.loads, _hub(design, pair, layout))


def _hub(design: Design, pair: WormPair, layout: Layout) -> Hub:
    """The wheel's hub, with the boss that the design gives it."""
    assert design.worm_pair
    return with_boss(
        layout.housing.wheel.hub, wheel_rim(pair.geometry), design.worm_pair.wheel_hub, seated=True
    )


def _with_sump(layout: Layout, pair: WormPair) -> Layout:
    """Deepen the sump, within reason, until it holds the usual oil and the housing sheds the heat."""
    assert pair.loads and pair.capacity
    litres, heat = USUAL_LITRES_PER_KW * pair.loads.worm_power_kw, pair.capacity.heat
    area = heat.required_case_area_m2 if pair.capacity.rating == "agma" else 0.0
    housing = layout.housing
    for _ in range(int(_DEEPEST_SUMP * pair.geometry.centre_distance_mm / _DEEPENING_MM)):
        if housing.oil_litres >= litres and outside_area_m2(housing.box) >= area:
            break
        housing = housing.deepened(_DEEPENING_MM)
    return layout._replace(housing=housing)


def warn_of_coupling(work: Working, design: Design, *, has_bell: bool) -> None:
    if design.coupling and not has_bell:
        work.warn(
            "no_motor",
            "No standard motor has this power and speed, so there is no bell housing: mount the motor in "
            "line with the input, or give motor.frame.",
            "Nessun motore unificato ha questa potenza e velocità, quindi manca la campana: allineare il "
            "motore all'ingresso, oppure assegnare motor.frame.",
        )
    if design.coupling and not is_bushed(design):
        work.warn(
            "rigid_coupling",
            "A rigid coupling between two shafts on four bearings is never quite in line, and loads them "
            "all: "
            'prefer coupling.transmission = "bushed".',
            "Un giunto rigido tra due alberi su quattro cuscinetti non è mai ben allineato e li carica "
            "tutti: "
            'preferire coupling.transmission = "bushed".',
        )
