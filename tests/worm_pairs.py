"""Worm pairs for the tests of teeth and solids, worked out apart from the sizing."""

import math

from drivewright.teeth.limits import sound_outside_diameter_mm
from drivewright.teeth.worm_pair import WormGeometry


def worm_geometry(module=2.0, starts=1, teeth=30, q=10.0, *, flank="ZI", angle=20.0, shift=0.0, **changes):
    """Of an axial module; `changes` replace fields. An outside diameter left out is a sound one."""
    gamma, d1, d2 = math.atan(starts / q), q * module, teeth * module
    throat = d2 + 2 * module * (1 + shift)
    geometry = WormGeometry(
        starts=starts,
        teeth=teeth,
        ratio=teeth / starts,
        hand="right",
        flank=flank,
        module_mm=module,
        normal_module_mm=module * math.cos(gamma),
        axial_module_mm=module,
        axial_pitch_mm=math.pi * module,
        lead_mm=math.pi * module * starts,
        lead_angle_deg=math.degrees(gamma),
        pressure_angle_deg=angle,
        axial_pressure_angle_deg=math.degrees(math.atan(math.tan(math.radians(angle)) / math.cos(gamma))),
        diameter_factor=q,
        profile_shift=shift,
        centre_distance_mm=(d1 + d2) / 2 + shift * module,
        addendum_mm=module,
        dedendum_mm=1.25 * module,
        backlash_mm=0.04 * module,
        worm_diameter_mm=d1,
        worm_tip_diameter_mm=d1 + 2 * module,
        worm_root_diameter_mm=d1 - 2.5 * module,
        worm_length_mm=15 * module,
        wheel_diameter_mm=d2,
        wheel_throat_diameter_mm=throat,
        wheel_root_diameter_mm=throat - 4.5 * module,
        wheel_outside_diameter_mm=throat + 1.4 * module,
        throat_radius_mm=d1 / 2 - module,
        face_width_mm=2 * module * math.sqrt(q + 1),
        grinding_wheel_diameter_mm=40 * module if flank == "ZK" else None,
    )
    geometry = geometry._replace(**changes)
    if "wheel_outside_diameter_mm" in changes:
        return geometry
    return geometry._replace(wheel_outside_diameter_mm=sound_outside_diameter_mm(geometry))
