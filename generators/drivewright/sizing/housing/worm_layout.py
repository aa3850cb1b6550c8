"""Laying a worm gear unit out from the inside, since its shafts and its walls depend on each other."""

from functools import partial
from itertools import count
from typing import NamedTuple

from drivewright.design.housing import WormPosition
from drivewright.design.shafts import WheelShaftTable, WormShaftTable
from drivewright.sizing.housing.bell import size_bell
from drivewright.sizing.housing.covers import CoverFlange, cover_flange
from drivewright.sizing.housing.joints import BoxLoads
from drivewright.sizing.housing.wheel_shaft import HousedWheel, WheelDuty, WheelRoom, size_housed_wheel
from drivewright.sizing.housing.worm_box import WormBox, box_round, end_face_mm, least_half_width_mm
from drivewright.sizing.housing.worm_seats import GRAVITY_M_S2, JOLT, Surroundings
from drivewright.sizing.housing.worm_shaft import size_housed_worm
from drivewright.sizing.shaft.check import Shaft
from drivewright.sizing.shaft.ends import KeyedEnd
from drivewright.sizing.shaft.worm import Worm
from drivewright.teeth.worm_pair import WormGeometry

_FREE_ROUNDS = 5  # after these the land may only grow, as the other sizes do, so that the layout settles


class Contents(NamedTuple):
    """What the housing must hold. `around` and `room` are first guesses, which the layout enlarges."""

    geometry: WormGeometry
    position: WormPosition
    worm_table: WormShaftTable
    worm: Worm
    input_end: KeyedEnd
    around: Surroundings
    wheel_table: WheelShaftTable
    wheel: WheelDuty
    room: WheelRoom


class Layout(NamedTuple):
    worm_shaft: Shaft
    housing: WormBox
    loads: BoxLoads


def lay_out(contents: Contents) -> Layout:
    """Size the shafts and the box in turn, until the seal lands reach through the covers."""
    g, position, table = contents.geometry, contents.position, contents.wheel_table
    around, room = contents.around, contents.room
    # The box is turned over when the worm is below, which swaps its sides.
    output_z = (-1 if table.output_side == "-z" else 1) * (1 if position == "above" else -1)
    sealed = table.output == "hollow" or table.output_side == "both"
    for rounds in count():
        worm_shaft, seats = size_housed_worm(contents.worm_table, contents.worm, contents.input_end, around)
        room = room._replace(
            half_width_mm=max(room.half_width_mm, least_half_width_mm(around.rules, g, seats))
        )
        wheel = size_housed_wheel(table, contents.wheel, room)
        flange = cover_flange(
            wheel.bearing.outside_mm, partial(CoverFlange.screw_force_n, thrust_n=wheel_thrust_n(wheel))
        )
        coupling = 2 * contents.input_end.hub_radius_mm
        bell = around.frame and size_bell(
            around.rules, seats.flange, around.frame, coupling, around.to_motor_mm
        )
        motor = (bell.motor_kg, seats.end_mm - bell.hub_mm + bell.motor_arm_mm) if bell else (0.0, 0.0)
        loads = _loads(contents, wheel, *motor)
        box = box_round(g, position, seats, wheel, flange, bell, loads)
        housing = WormBox(box, g, position, seats, wheel, output_z, sealed, bell)
        land_end = max(_land_end_mm(housing, contents.wheel), room.land_end_mm * (rounds >= _FREE_ROUNDS))
        if seats.face_mm >= end_face_mm(box) and land_end == room.land_end_mm:
            break
        around = around._replace(face_mm=max(around.face_mm, end_face_mm(box)))
        room = room._replace(land_end_mm=land_end)
    housing.refuse_crowding()
    return Layout(worm_shaft, housing, loads)


def wheel_thrust_n(wheel: HousedWheel) -> float:
    """The largest thrust on a cover of the wheel's shaft, at the motor's peak torque."""
    return wheel.shaft.plan.peak_ratio * max(bearing.axial_load_n for bearing in wheel.shaft.bearings)


def _land_end_mm(housing: WormBox, wheel: WheelDuty) -> float:
    """A sprocket or a pulley on the output must also pass the feet, and the motor if it reaches that far."""
    box, bell, radius = housing.box, housing.bell, wheel.end.hub_radius_mm if wheel.end else 0.0
    feet = box.foot_half_width_mm + 5 if radius > box.ground_mm - 3 * box.foot_mm else 0.0
    motor = bell.radius_mm + 5 if bell and radius > housing.seats.face_mm - 20 else 0.0
    return max(housing.land_end_mm, feet, motor)


def _loads(contents: Contents, wheel: HousedWheel, motor_kg: float, motor_arm_mm: float) -> BoxLoads:
    duty, shaft = contents.wheel, wheel.shaft
    overhang = JOLT * GRAVITY_M_S2 * motor_kg * motor_arm_mm / 1000
    thrust = contents.around.peak_thrust_n * contents.geometry.centre_distance_mm / 1000
    pull = abs(duty.end.force_n) if duty.end else 0.0
    pull += duty.end_load.radial_n + abs(duty.end_load.axial_n) if duty.end_load else 0.0
    return BoxLoads(
        bearing_n=duty.peak_ratio * max(bearing.radial_load_n for bearing in shaft.bearings),
        lid_moment_nm=thrust + overhang if contents.position == "above" else 0.0,
        moment_nm=duty.peak_ratio * abs(duty.wheel.load.torque_nm) + overhang,
        pull_n=duty.peak_ratio * pull,
        pull_arm_mm=shaft.length_mm + wheel.origin_mm,
        motor_kg=motor_kg,
    )
