"""The finished thread of the worm, the hob that cuts its wheel, and the worm's size over wires."""

import math
from typing import NamedTuple

from drivewright.memory import remembered
from drivewright.teeth.flanks import flank_curve
from drivewright.teeth.solving import Function, root
from drivewright.teeth.worm_pair import WormGeometry, cached_by_thread

# In modules.
LEAST_LAND = 0.02
"""The narrowest flat that is left between two roundings, or on a tip."""
_LARGEST_ROUNDING = 0.38  # that of the ISO 53 basic rack
_SMALLEST_HOB_ROUNDING = 0.1


class Rounding(NamedTuple):
    """An arc in the axial section, tangent to a flank at `flank_r_mm` and to the cylinder `land_r_mm`.

    It ends `half_land_mm` from the middle of the ridge that it rounds: the hob's thread, or the worm's gap.
    """

    radius_mm: float
    flank_r_mm: float
    land_r_mm: float
    half_land_mm: float

    @property
    def sweep_rad(self) -> float:
        return math.acos(1 - abs(self.land_r_mm - self.flank_r_mm) / self.radius_mm)

    def point(self, angle_rad: float) -> tuple[float, float]:
        """(distance from the ridge's middle, radius) at that angle from the land."""
        rise = math.copysign(self.radius_mm * (1 - math.cos(angle_rad)), self.flank_r_mm - self.land_r_mm)
        return self.half_land_mm + self.radius_mm * math.sin(angle_rad), self.land_r_mm + rise


class Hob(NamedTuple):
    """The worm at nominal thickness, with its tip raised by the clearance and rounded.

    Where a full clearance would bring that tip to a point, `clearance_mm` is less than dedendum − addendum,
    and the wheel's real root is `wheel_root_diameter_mm`.
    """

    tip_diameter_mm: float
    tip_radius_mm: float
    clearance_mm: float
    wheel_root_diameter_mm: float
    rounding: Rounding


class OverWires(NamedTuple):
    wire_diameter_mm: float
    size_mm: float


def finished_half_width_mm(geometry: WormGeometry, r_mm: float) -> float:
    """Half the worm's axial thread width on its flank, with the backlash taken off."""
    return flank_curve(geometry).half_width_mm(r_mm) - geometry.backlash_mm / 2


def half_gap_mm(geometry: WormGeometry, r_mm: float) -> float:
    return geometry.axial_pitch_mm / 2 - finished_half_width_mm(geometry, r_mm)


@remembered
def root_fillet(geometry: WormGeometry) -> Rounding:
    """The largest fillet that stays under the wheel's throat and leaves a land at the worm's root."""
    root_r = geometry.worm_root_diameter_mm / 2
    throat_r = geometry.centre_distance_mm - geometry.wheel_throat_diameter_mm / 2
    return _largest_rounding(geometry, lambda r: half_gap_mm(geometry, r), throat_r, root_r)


@cached_by_thread
def hob_for(geometry: WormGeometry) -> Hob:
    flank, module = flank_curve(geometry), geometry.module_mm
    worm_tip = geometry.worm_tip_diameter_mm / 2
    full_tip = geometry.centre_distance_mm - geometry.wheel_root_diameter_mm / 2
    rounding = _largest_rounding(geometry, flank.half_width_mm, worm_tip, full_tip)
    smallest = min(_SMALLEST_HOB_ROUNDING * module, full_tip - worm_tip)
    if rounding.radius_mm < smallest:

        def fully_rounded(r: float) -> Rounding:
            angle, half_land = math.atan(flank.slope(r)), LEAST_LAND * module / 2
            radius = (flank.half_width_mm(r) - half_land) / math.cos(angle)
            return Rounding(radius, r, r + radius * (1 - math.sin(angle)), half_land)

        rounding = fully_rounded(
            root(lambda r: fully_rounded(r).radius_mm - smallest, worm_tip, full_tip, 1e-7)
        )
    tip = rounding.land_r_mm
    return Hob(2 * tip, rounding.radius_mm, tip - worm_tip, 2 * (geometry.centre_distance_mm - tip), rounding)


def _largest_rounding(
    geometry: WormGeometry, half_ridge: Function, limit_r: float, land_r: float
) -> Rounding:
    """The rounding between a flank and a land that leaves the flank whole as far as `limit_r`."""
    flank, module = flank_curve(geometry), geometry.module_mm

    def starting_at(r: float) -> Rounding:
        angle = math.atan(flank.slope(r))
        radius = abs(land_r - r) / (1 - math.sin(angle))
        return Rounding(radius, r, land_r, half_ridge(r) - radius * math.cos(angle))

    def room(r: float) -> float:
        rounding = starting_at(r)
        return min(
            rounding.half_land_mm - LEAST_LAND * module / 2, _LARGEST_ROUNDING * module - rounding.radius_mm
        )

    if room(limit_r) >= 0:
        return starting_at(limit_r)
    return starting_at(root(room, limit_r, land_r, 1e-7 * module) if room(land_r) > 0 else land_r)


def axial_profile(geometry: WormGeometry, steps: int = 12) -> list[tuple[float, float]]:
    """One pitch of the finished thread as (z, r), from gap to gap, with the thread's middle at z = 0."""
    fillet, half_pitch = root_fillet(geometry), geometry.axial_pitch_mm / 2
    depth = geometry.worm_tip_diameter_mm / 2 - fillet.flank_r_mm
    arc = [fillet.point(fillet.sweep_rad * i / steps) for i in range(steps)]
    radii = [fillet.flank_r_mm + depth * i / steps for i in range(steps + 1)]
    rising = [(-half_pitch, fillet.land_r_mm), *((z - half_pitch, r) for z, r in arc)]
    rising += [(-finished_half_width_mm(geometry, r), r) for r in radii]
    return rising + [(-z, r) for z, r in reversed(rising)]


def size_over_wires(geometry: WormGeometry) -> OverWires:
    """The finished worm's size over three wires, from their true contact with the helicoid.

    The wire is the first round size that touches at or above the pitch cylinder and stands clear of the tip.
    """
    tip = geometry.worm_tip_diameter_mm / 2
    step = 0.5 if geometry.module_mm >= 4 else 0.1 if geometry.module_mm >= 1 else 0.01
    pitch_r = geometry.worm_diameter_mm / 2
    proud = tip + 0.05 * geometry.module_mm
    contact_r = pitch_r
    if _wire_touching(geometry, pitch_r).size_mm < 2 * proud:
        contact_r = root(lambda r: _wire_touching(geometry, r).size_mm - 2 * proud, pitch_r, tip, 1e-7)
    wire = round(math.ceil(_wire_touching(geometry, contact_r).wire_diameter_mm / step) * step, 2)
    contact_r = root(lambda r: _wire_touching(geometry, r).wire_diameter_mm - wire, contact_r, tip, 1e-7)
    return OverWires(wire, _wire_touching(geometry, contact_r).size_mm)


def _wire_touching(geometry: WormGeometry, r: float) -> OverWires:
    """The wire whose centre, on the flank's normal at radius `r`, lies in the middle of the gap."""
    per_radian, half_gap = geometry.lead_mm / math.tau, half_gap_mm(geometry, r)
    outward, sideways = flank_curve(geometry).slope(r), per_radian / r

    def off_middle(along: float) -> float:
        return half_gap - along - per_radian * math.atan2(along * sideways, r + along * outward)

    along = root(off_middle, 0.0, half_gap)
    wire = 2 * along * math.hypot(1, outward, sideways)
    return OverWires(wire, 2 * math.hypot(r + along * outward, along * sideways) + wire)
