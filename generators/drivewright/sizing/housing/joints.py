"""The screws of the joint and the bolts of the feet: the box that they make, and their checks."""

from collections.abc import Callable
from typing import NamedTuple

from drivewright.language import Text
from drivewright.sizing.basics import STATICS
from drivewright.sizing.formula import formula, quantity
from drivewright.sizing.housing.box import Box
from drivewright.sizing.housing.measures import most_mass_kg
from drivewright.sizing.housing.screws import Screws, check_screws, holds
from drivewright.sizing.working import Working
from drivewright.standards import fittings
from drivewright.standards.bolts import BoltSize, bolt_named
from drivewright.standards.fittings import EyeBolt, SocketScrew

_HEAVY_MOTOR_KG = 150.0  # our own limit, between the frames 160 and 180
_FOOT_FRICTION = 0.15

_JOINT = Text("Screws of the joint", "Viti di unione")
_FEET = Text("Foot bolts", "Bulloni di fondazione")
_EYES = Text("Load on an eye bolt", "Carico su un golfare")
_MASS = quantity("Mass to lift, at the most", "Massa da sollevare, per eccesso", "m", "kg")


@formula(
    "Force on one screw beside a bearing", "Forza su una vite accanto al cuscinetto", "F_b", "N", STATICS
)
def joint_screw_force(R: float, M: float, l: float) -> float:  # noqa: E741
    """The bearing's whole load is taken to lift the lid, while a moment tilts it about the far screws."""
    return R / 2 + 1000 * M / (2 * l)


@formula("Force on one foot bolt", "Forza su un bullone di fondazione", "F_b", "N", STATICS)
def foot_bolt_force(M_z: float, l: float, M_x: float, b: float, F: float, mu: float) -> float:  # noqa: E741
    """Against tipping along the box and across it, and for the friction that keeps it from sliding."""
    return 1000 * M_z / (2 * l) + 1000 * M_x / (2 * b) + F / (4 * mu)


class BoxLoads(NamedTuple):
    """What a housing carries at the motor's peak torque.

    `lid_moment_nm` tilts the lid on the base. `moment_nm` is the output's torque with the motor's overhang,
    which the feet hold. `pull_n` acts on the output, in any direction, `pull_arm_mm` from the mid plane.
    """

    bearing_n: float
    lid_moment_nm: float
    moment_nm: float
    pull_n: float
    pull_arm_mm: float
    motor_kg: float

    def on_joint(self, box: Box) -> tuple[float, float, float]:
        return self.bearing_n, self.lid_moment_nm, box.pad_screws_x_mm[-1] - box.pad_screws_x_mm[0]

    def on_feet(self, box: Box) -> tuple[float, float, float, float, float, float]:
        x, z = box.foot_bolts_mm
        along = self.moment_nm + self.pull_n * box.ground_mm / 1000
        across = self.pull_n * max(box.ground_mm, self.pull_arm_mm) / 1000
        return along, 2 * x, across, 2 * z, self.pull_n, _FOOT_FRICTION


def bolted_box(
    box_with: Callable[[SocketScrew, BoltSize, EyeBolt], Box], least_mm: float, loads: BoxLoads
) -> Box:
    """The box with the smallest screws, foot bolts and eye bolts that hold. The feet take a size more."""
    sizes = fittings.socket_screws()
    joint = min(sizes.index(fittings.socket_screw(least_mm)), len(sizes) - 2)
    feet, eye = joint + 1, fittings.eye_bolt(0)
    while True:
        box = box_with(sizes[joint], bolt_named(sizes[feet].thread.designation), eye)
        needed = fittings.eye_bolt(most_mass_kg(box) + loads.motor_kg)
        if joint + 1 < len(sizes) and not holds(box.screw.thread, joint_screw_force(*loads.on_joint(box))):
            joint += 1
        elif feet + 1 < len(sizes) and not holds(box.foot_bolt.thread, foot_bolt_force(*loads.on_feet(box))):
            feet += 1
        elif needed.slung_load_kg > eye.slung_load_kg:
            eye = needed
        else:
            return box


def check_joint(work: Working, box: Box, loads: BoxLoads) -> Screws:
    work.heading(_JOINT.en, _JOINT.it)
    force = work.calc(joint_screw_force, *loads.on_joint(box))
    return check_screws(work, "joint_screws", _JOINT, box.screw.thread, box.screw_count, force)


def check_feet(work: Working, box: Box, loads: BoxLoads) -> Screws:
    work.heading(_FEET.en, _FEET.it)
    force = work.calc(foot_bolt_force, *loads.on_feet(box))
    return check_screws(work, "foot_bolts", _FEET, box.foot_bolt.thread, 4, force)


def check_eyes(work: Working, box: Box, loads: BoxLoads) -> None:
    """A motor hangs to one side, so either eye bolt must be able to carry the whole."""
    work.heading("Lifting", "Sollevamento")
    mass = work.value(_MASS, most_mass_kg(box) + loads.motor_kg, "derived")
    work.check("eye_bolts", _EYES, provided=box.eye.slung_load_kg, required=mass, unit="kg", geometric=True)
    if loads.motor_kg > _HEAVY_MOTOR_KG:
        work.warn(
            "heavy_motor",
            "A motor of about {m} kg hangs from the housing. Its screws are checked, but the walls and the "
            "bell housing are not: order a motor with feet as well (B35), and support it.",
            "Un motore di circa {m} kg è a sbalzo sulla cassa. Le viti sono verificate, le pareti e la "
            "campana no: ordinare un motore anche con piedi (B35) e sostenerlo.",
            m=round(loads.motor_kg, -1),
        )
