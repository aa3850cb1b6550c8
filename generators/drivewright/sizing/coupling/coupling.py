"""The whole coupling: hubs, flanges and keys, and the shaft end that it sits on."""

import math
from dataclasses import dataclass, field

from drivewright.design.coupling import CouplingTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.coupling.flanges import Flanges, size_flanges
from drivewright.sizing.coupling.hubs import Hubs, check_keys, keyed_length_mm, size_hubs
from drivewright.sizing.formula import quantity
from drivewright.sizing.hubs import keyway_circle_mm
from drivewright.sizing.keys import Key
from drivewright.sizing.records import INLINE
from drivewright.sizing.shaft.ends import KeyedEnd
from drivewright.sizing.shaft.plan import KeySeat, Section
from drivewright.sizing.working import Working
from drivewright.standards.series import ceil_to

_LENGTH = quantity("Overall length", "Lunghezza totale", "L", "mm")


@dataclass(frozen=True, slots=True, eq=False)
class Coupling:
    """The driver has the spigot and the driven half its recess. Lengths run from a half's joint face."""

    hubs: Hubs = field(metadata=INLINE)
    flanges: Flanges = field(metadata=INLINE)
    length_mm: float
    rim_width_mm: float
    spigot_diameter_mm: float
    driver_key: Key
    driven_key: Key
    working: Working

    @property
    def seat_length_mm(self) -> float:
        """The length of the shaft's end in a hub."""
        return self.length_mm / 2 - self.hubs.recess_depth_mm

    def driven_end(self) -> KeyedEnd:
        hubs, ring = self.hubs, self.flanges.ring
        seat = KeySeat(
            self.driven_key.size, self.driven_key.length_mm, "coupling_driven", hubs.material.yield_mpa
        )
        flange = ring.outer_diameter_mm**2 * ring.flange_thickness_mm
        hub = (hubs.hub_diameter_mm**2 - hubs.driven_bore_mm**2) * self.length_mm / 2
        mass = hubs.material.density_kg_m3 * 1e-9 * math.pi / 4 * (flange + hub)
        section = Section(self.seat_length_mm, hubs.driven_bore_mm, "key", key=seat)
        return KeyedEnd(section, ring.outer_diameter_mm / 2, mass)


@remembered
def size_coupling(
    table: CouplingTable,
    motor_torque_nm: float,
    driven_end_mm: float | None = None,
    shaft_yield_mpa: float = math.inf,
) -> Coupling:
    """The last two arguments describe the driven shaft, where the machine has one."""
    work = Working("coupling", Text("Flanged coupling", "Giunto rigido a dischi"))
    hubs = size_hubs(work, table, motor_torque_nm, driven_end_mm)
    flanges = size_flanges(table, hubs)
    work.absorb(flanges.working)
    thickness = flanges.ring.flange_thickness_mm
    if thickness < hubs.recess_depth_mm + 1:
        raise DesignError(
            f"coupling.flange_thickness_mm = {thickness:g}: the centring recess would cut through it; "
            f"use at least {hubs.recess_depth_mm + 1:g}"
        )
    half = max(
        keyed_length_mm(table, hubs, shaft_yield_mpa), flanges.guard_width_mm, 1.5 * hubs.larger_bore_mm
    )
    length = work.choose("length_mm", _LENGTH, table.length_mm, 2 * ceil_to(half, 5))
    if length < (shortest := 2 * ceil_to(thickness + flanges.ring.fillet_mm + 3)):
        raise DesignError(
            f"coupling.length_mm = {length:g}: it leaves no hub beyond the flanges; use at least {shortest:g}"
        )
    if length / 2 < flanges.guard_width_mm:
        work.warn(
            "guard",
            "The halves are too short for their rims to cover the bolts.",
            "I semigiunti sono troppo corti perché i bordi coprano le viti.",
        )
    driver, driven = check_keys(work, table, hubs, length / 2, shaft_yield_mpa)
    # Between the keyway and the hub's outside, so that the recess does not thin the flange at its root.
    widest = min(hubs.hub_diameter_mm, 2 * hubs.larger_bore_mm + 6)
    spigot = ceil_to((widest + keyway_circle_mm(hubs.larger_bore_mm)) / 2 + 1)
    return Coupling(
        hubs, flanges, length, min(flanges.guard_width_mm, length / 2), spigot, driver, driven, work
    )
