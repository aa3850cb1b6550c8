"""A flanged standard motor. Its shaft, register and flange are true, and the rest is simplified."""

import math
from typing import NamedTuple

from drivewright.language import Text
from drivewright.parts.bodies import Block, Body, Prism, Round, polygon, rectangle
from drivewright.parts.part import BoughtPart, KeyBar
from drivewright.sizing.housing.bell import motor_flange_mm, motor_kg, motor_screw
from drivewright.sizing.motor import Motor
from drivewright.standards.motors import Frame

_ORIGIN, _Z = (0.0, 0.0, 0.0), (0.0, 0.0, 1.0)
_FINS = 16
_AS_SUPPLIED = Text("as supplied", "di commercio")


class MotorKey(NamedTuple):
    """The key in the motor's shaft: where it starts on Z, and the x of its underside, on either side."""

    bar: KeyBar
    z_mm: float
    x_mm: float


def motor_part(motor: Motor, key: MotorKey | None) -> BoughtPart:
    """The flange's face is at z = 0, the shaft points toward −Z, and the terminal box is on +Y."""
    frame, diameter, length = motor.outline, motor.shaft_diameter_mm, motor.shaft_length_mm
    assert frame and diameter and length
    name = Text("IEC {frame} B5, {P} kW, {n} rpm", "IEC {frame} B5, {P} kW, {n} giri/min").of(
        frame=frame.name, P=float(motor.standard_power_kw or motor.power_kw), n=float(motor.speed_rpm)
    )
    if motor.poles:
        hertz = 50 if motor.speed_rpm <= 6000 / motor.poles else 60  # no faster than its field
        name = Text("{name}, {p} poles, {f} Hz", "{name}, {p} poli, {f} Hz").of(
            name=name, p=motor.poles, f=hertz
        )
    flange, thickness = frame.b5, motor_flange_mm(frame)
    hole = rectangle((-1, thickness + 1), (0, flange.hole_mm / 2))
    cuts: list[Body] = [Round("hole", (x, y, 0), _Z, hole, cuts=True) for x, y in flange_holes_mm(frame)]
    if key:
        half = key.bar.width_mm / 2
        slot = rectangle((-half, half), (key.z_mm, key.z_mm + key.bar.length_mm), half)
        cuts.append(Prism("keyway", "x", slot, key.x_mm, math.copysign(diameter, key.x_mm), cuts=True))
    label, block = (
        Text("Three-phase motor", "Motore trifase"),
        Block((*_bodies(frame, diameter, length), *cuts)),
    )
    return BoughtPart(
        f"motor_{frame.name}", label, "motor", name, _AS_SUPPLIED, block, mass_kg=motor_kg(frame)
    )


def flange_holes_mm(frame: Frame) -> list[tuple[float, float]]:
    """The holes of a B5 flange lie evenly on each side of its level and upright centre lines."""
    r, count = frame.b5.bolt_circle_mm / 2, frame.b5.holes
    angles = (math.tau * (i + 0.5) / count for i in range(count))
    return [(r * math.cos(angle), r * math.sin(angle)) for angle in angles]


def _bodies(frame: Frame, shaft_mm: float, shaft_length_mm: float) -> list[Body]:
    """The body is narrow behind the flange, so that the flange's screws can be put in."""
    flange, screw, back = frame.b5, motor_screw(frame), motor_flange_mm(frame)
    outer, end = frame.body_diameter_mm / 2, frame.length_mm - frame.shaft_length_mm
    core, register = 0.84 * outer, (-flange.spigot_length_mm, flange.spigot_diameter_mm / 2)
    neck = min(core - 2, (flange.bolt_circle_mm - screw.head_diameter_mm) / 2 - 2)
    start, cowl = 2 * back + 4 * screw.thread.diameter_mm + 18, 0.76 * end
    turned = polygon(
        *(
            (-shaft_length_mm, 0),
            (-shaft_length_mm, shaft_mm / 2),
            (0, shaft_mm / 2),
            (0, register[1] - 4),
            (register[0], register[1] - 4),
            register,
        ),
        *((0, register[1]), (0, flange.outside_mm / 2), (back, flange.outside_mm / 2), (back, neck)),
        *((start, neck), (start, core), (cowl, core), (cowl, outer), (end, outer, outer / 5), (end, 0)),
    )
    steps = ((-0.22, core - 2), (-0.08, 0.98 * outer), (0.08, 0.98 * outer), (0.22, core - 2))
    places = ((math.tau * (i + 0.5 + share) / _FINS, r) for i in range(_FINS) for share, r in steps)
    fins = polygon(*((r * math.cos(angle), r * math.sin(angle)) for angle, r in places))
    half, near = 0.42 * outer, start + 8
    box = rectangle((-half, half), (near, min(near + 2 * half, cowl - 4)), half / 5)
    return [
        Round("body", _ORIGIN, _Z, turned),
        Prism("fins", "z", fins, start + 3, cowl + 1),
        Prism("terminal box", "y", box, core / 2, frame.terminal_box_mm),
    ]
