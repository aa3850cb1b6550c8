"""A part's volume and mass from its description alone, for the parts list, the title block and the bar stock.

Turned shapes, holes and spur teeth are exact. A worm's and a wheel's gaps are summed on a coarse grid,
which leaves those parts within 1 % of their solids.
"""

import math
from itertools import pairwise

from drivewright.memory import remembered
from drivewright.parts import features as f
from drivewright.parts.outline import turned_volume_mm3
from drivewright.parts.part import BoughtPart, KeyBar, Part
from drivewright.parts.profile import Profile
from drivewright.teeth.flanks import flank_curve
from drivewright.teeth.limits import tooth_thickness_mm
from drivewright.teeth.rims import wheel_rim
from drivewright.teeth.spur_profile import gaps_volume_mm3
from drivewright.teeth.thread import hob_for
from drivewright.teeth.worm_pair import WormGeometry

_STEEL_KG_M3 = 7850.0
_BEARING_FILL = 0.8  # of the simplified ring; about what catalogue masses come to
_STEPS = 10


def mass_kg(part: Part | BoughtPart) -> float:
    if isinstance(part, Part):
        return part.material.density_kg_m3 * 1e-9 * volume_mm3(part)
    return _STEEL_KG_M3 * 1e-9 * volume_mm3(part) * (_BEARING_FILL if part.kind == "bearing" else 1)


def volume_mm3(part: Part | BoughtPart) -> float:
    shape = part.profile if isinstance(part, Part) else part.shape
    if isinstance(shape, KeyBar):
        return _stadium_mm2(shape.length_mm, shape.width_mm) * shape.height_mm
    return _volume_mm3(shape, part.features)


@remembered
def _volume_mm3(profile: Profile, features: tuple[f.Feature, ...]) -> float:
    return turned_volume_mm3(profile) - sum(_cut_mm3(feature, profile) for feature in features)


def _cut_mm3(feature: f.Feature, profile: Profile) -> float:
    match feature:
        case f.Keyway(length_mm=length, diameter_mm=d, key=key):
            return _stadium_mm2(length, key.width_mm) * (key.shaft_depth_mm - _mean_sag_mm(d, key.width_mm))
        case f.TabSlot(diameter_mm=d, width_mm=width, depth_mm=depth):
            return abs(feature.closed_z_mm - feature.open_z_mm) * width * (depth - _mean_sag_mm(d, width))
        case f.HubKeyway(diameter_mm=d, key=key):
            length = abs(profile.vertices[-1].z_mm - profile.vertices[0].z_mm)
            return length * key.width_mm * (key.hub_depth_mm + _mean_sag_mm(d, key.width_mm))
        case f.HoleCircle(count=count, diameter_mm=d, z_range_mm=(low, high)):
            return count * math.pi / 4 * d**2 * (high - low)
        case f.Hexagon(across_flats_mm=flats, z_range_mm=(low, high)):
            return (math.pi / 4 * profile.diameter_mm**2 - math.sqrt(3) / 2 * flats**2) * (high - low)
        case f.SpannerSlots(width_mm=width, depth_mm=depth):
            return 4 * width * depth * profile.length_mm
        case f.SpurTeeth(geometry=spur):
            cone = next(edge for edge in profile.edges() if edge.surface.use == "tip_chamfer")
            return gaps_volume_mm3(spur, abs(cone.end.z_mm - cone.start.z_mm))
        case f.WormThread(geometry=worm):
            return _worm_gaps_mm3(worm, profile)
        case f.WheelTeeth(geometry=worm):
            return _wheel_gaps_mm3(worm)


def _stadium_mm2(length_mm: float, width_mm: float) -> float:
    return (length_mm - width_mm) * width_mm + math.pi / 4 * width_mm**2


def _mean_sag_mm(diameter_mm: float, width_mm: float) -> float:
    """How far a cylinder falls away from its crown, on average across a slot."""
    return width_mm**2 / (12 * diameter_mm)


def _middles(low: float, high: float) -> list[float]:
    return [low + (high - low) * (i + 0.5) / _STEPS for i in range(_STEPS)]


def _worm_gaps_mm3(geometry: WormGeometry, profile: Profile) -> float:
    foot, top = next(pair for pair in pairwise(profile.vertices) if pair[0].surface.use == "tip_chamfer")
    taper = (top.z_mm - foot.z_mm) / (top.r_mm - foot.r_mm)
    root, tip = geometry.worm_root_diameter_mm / 2, geometry.worm_tip_diameter_mm / 2
    half_width, total = flank_curve(geometry).half_width_mm, 0.0
    for r in _middles(root, tip):
        gap_share = min(
            1.0, max(0.0, 1 - (2 * half_width(r) - geometry.backlash_mm) / geometry.axial_pitch_mm)
        )
        total += math.tau * r * gap_share * (geometry.worm_length_mm - 2 * taper * (r - foot.r_mm))
    return total * (tip - root) / _STEPS


def _wheel_gaps_mm3(geometry: WormGeometry) -> float:
    """What the hobbed teeth leave of each circle, summed over the rim's section."""
    rim, centres = wheel_rim(geometry), geometry.centre_distance_mm
    reach = hob_for(geometry).tip_diameter_mm / 2
    half_width = min(rim.half_width_mm, reach)
    total = 0.0
    for z in _middles(0, half_width):
        floor, top = centres - math.sqrt(reach**2 - z**2), rim.r_mm(z)
        if top > floor:
            metal = ((r, max(0.0, tooth_thickness_mm(geometry, r, z))) for r in _middles(floor, top))
            total += (top - floor) * sum(math.tau * r - geometry.teeth * thickness for r, thickness in metal)
    return 2 * half_width * total / _STEPS**2
