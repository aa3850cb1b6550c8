"""A part's volume and mass from its description alone, for the parts list, the title block and the bar stock.

Turned shapes, holes and spur teeth are exact. A worm's and a wheel's gaps are summed on a coarse grid,
which leaves those parts within 1 % of their solids. A prismatic part is measured by counting points in it, to
about the same.
"""

import math
from itertools import pairwise

from drivewright.memory import remembered
from drivewright.parts import features as f
from drivewright.parts.band import Band
from drivewright.parts.bodies import Block
from drivewright.parts.outline import turned_volume_mm3
from drivewright.parts.part import BoughtPart, KeyBar, Part, PrismaticPart, TurnedPart
from drivewright.parts.profile import Profile
from drivewright.parts.registry import Feature, Handlers
from drivewright.parts.rim_forms import formed
from drivewright.teeth.flanks import flank_curve
from drivewright.teeth.hob import hob_thread
from drivewright.teeth.limits import tooth_thickness_mm
from drivewright.teeth.rims import wheel_rim
from drivewright.teeth.spur_profile import gaps_volume_mm3
from drivewright.teeth.thread import hob_for

_STEEL_KG_M3 = 7850.0
_LIGHT_KG_M3 = {"bush": 1200.0, "seal": 2800.0}  # rubber; and, as an estimate, rubber on a steel case
_BEARING_FILL = 0.8  # of the simplified ring; about what catalogue masses come to
_STEPS = 10
_HITS, _POINTS_AT_ONCE, _MOST_POINTS = 12_000, 20_000, 200_000

cut_mm3 = Handlers[[Profile], float]("work out the mass of")
"""The volume that a feature takes out of its blank."""


def mass_kg(part: Part | BoughtPart) -> float:
    if not isinstance(part, BoughtPart):
        return part.material.density_kg_m3 * 1e-9 * volume_mm3(part)
    if isinstance(part.shape, Band):
        return part.shape.mass_kg
    fill = _BEARING_FILL if part.kind == "bearing" else 1
    return part.mass_kg or _LIGHT_KG_M3.get(part.kind, _STEEL_KG_M3) * 1e-9 * volume_mm3(part) * fill


def volume_mm3(part: Part | BoughtPart) -> float:
    if isinstance(part, PrismaticPart):
        return block_volume_mm3(part.finished)
    shape = part.profile if isinstance(part, TurnedPart) else part.shape
    if isinstance(shape, Block):
        return block_volume_mm3(shape)
    if isinstance(shape, Band):
        return shape.volume_mm3
    if isinstance(shape, KeyBar):
        return _stadium_mm2(shape.length_mm, shape.width_mm) * shape.height_mm
    return _volume_mm3(shape, part.features)


@remembered
def block_volume_mm3(block: Block) -> float:
    """Count points until enough of them have fallen in the metal."""
    from drivewright.parts.metal import in_metal, spread  # `size` starts faster without NumPy

    box = math.prod(high - low for low, high in zip(*block.bounds, strict=True))
    tried = hits = 0
    while hits < _HITS and tried < _MOST_POINTS:
        hits += int(in_metal(block, spread(block.bounds, _POINTS_AT_ONCE, tried)).sum())
        tried += _POINTS_AT_ONCE
    return box * hits / tried


@remembered
def _volume_mm3(profile: Profile, features: tuple[Feature, ...]) -> float:
    return turned_volume_mm3(profile) - sum(cut_mm3(feature, profile) for feature in features)


@cut_mm3.of(f.Keyway)
def _keyway_mm3(keyway: f.Keyway, _: Profile) -> float:
    key = keyway.key
    depth = key.shaft_depth_mm - _mean_sag_mm(keyway.diameter_mm, key.width_mm)
    return _stadium_mm2(keyway.length_mm, key.width_mm) * depth


@cut_mm3.of(f.TabSlot)
def _tab_slot_mm3(slot: f.TabSlot, _: Profile) -> float:
    depth = slot.depth_mm - _mean_sag_mm(slot.diameter_mm, slot.width_mm)
    return abs(slot.closed_z_mm - slot.open_z_mm) * slot.width_mm * depth


@cut_mm3.of(f.Splines)
def _spline_gaps_mm3(splines: f.Splines, _: Profile) -> float:
    size, (low, high) = splines.size, splines.z_range_mm
    height = (size.major_mm - size.minor_mm) / 2
    height += _mean_sag_mm(size.minor_mm, size.width_mm) - _mean_sag_mm(size.major_mm, size.width_mm)
    ring = math.pi / 4 * (size.major_mm**2 - size.minor_mm**2)
    return (ring - size.teeth * size.width_mm * height) * (high - low)


@cut_mm3.of(f.HubKeyway)
def _hub_keyway_mm3(keyway: f.HubKeyway, profile: Profile) -> float:
    key, length = keyway.key, abs(profile.vertices[-1].z_mm - profile.vertices[0].z_mm)
    return length * key.width_mm * (key.hub_depth_mm + _mean_sag_mm(keyway.diameter_mm, key.width_mm))


@cut_mm3.of(f.BoreFlat)
def _flat_mm3(flat: f.BoreFlat, profile: Profile) -> float:
    """Negative, for the flat leaves metal in the profile's round bore."""
    radius, angle = flat.diameter_mm / 2, 2 * math.acos(2 * flat.height_mm / flat.diameter_mm)
    return -profile.length_mm * radius**2 * (angle - math.sin(angle)) / 2


@cut_mm3.of(f.SetScrewHole)
def _set_screw_mm3(hole: f.SetScrewHole, _: Profile) -> float:
    return math.pi / 4 * hole.thread.tap_drill_mm**2 * (hole.outer_mm - hole.inner_mm)


@cut_mm3.of(f.HoleCircle)
def _holes_mm3(holes: f.HoleCircle, _: Profile) -> float:
    low, high = holes.z_range_mm
    return holes.count * math.pi / 4 * holes.diameter_mm**2 * (high - low)


@cut_mm3.of(f.Hexagon)
def _flats_mm3(hexagon: f.Hexagon, profile: Profile) -> float:
    low, high = hexagon.z_range_mm
    area = math.pi / 4 * profile.diameter_mm**2 - math.sqrt(3) / 2 * hexagon.across_flats_mm**2
    return area * (high - low)


@cut_mm3.of(f.SpannerSlots)
def _spanner_slots_mm3(slots: f.SpannerSlots, profile: Profile) -> float:
    return 4 * slots.width_mm * slots.depth_mm * profile.length_mm


@cut_mm3.of(f.SpurTeeth)
def _spur_gaps_mm3(teeth: f.SpurTeeth, profile: Profile) -> float:
    cone = next(edge for edge in profile.edges() if edge.surface.use == "tip_chamfer")
    return gaps_volume_mm3(teeth.geometry, abs(cone.end.z_mm - cone.start.z_mm))


def _rim_form_mm3(rim: Feature, profile: Profile) -> float:
    return turned_volume_mm3(profile) - turned_volume_mm3(formed(profile, [rim]))


cut_mm3.of(f.VeeGrooves)(_rim_form_mm3)


@cut_mm3.of(f.SprocketTeeth)
def _sprocket_gaps_mm3(teeth: f.SprocketTeeth, profile: Profile) -> float:
    g = teeth.geometry
    root, tip = g.root_diameter_mm / 2, g.tip_diameter_mm / 2
    gap = (
        sum(2 * g.half_gap_rad(r) * r * g.width_at_mm(r) for r in _middles(root, tip)) * (tip - root) / _STEPS
    )
    return _rim_form_mm3(teeth, profile) + g.teeth * g.chain.strands * gap


def _stadium_mm2(length_mm: float, width_mm: float) -> float:
    return (length_mm - width_mm) * width_mm + math.pi / 4 * width_mm**2


def _mean_sag_mm(diameter_mm: float, width_mm: float) -> float:
    """How far a cylinder falls away from its crown, on average across a slot."""
    return width_mm**2 / (12 * diameter_mm)


def _middles(low: float, high: float) -> list[float]:
    return [low + (high - low) * (i + 0.5) / _STEPS for i in range(_STEPS)]


@cut_mm3.of(f.WormThread)
def _worm_gaps_mm3(thread: f.WormThread, profile: Profile) -> float:
    geometry = thread.geometry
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


@cut_mm3.of(f.WheelTeeth)
def _wheel_gaps_mm3(teeth: f.WheelTeeth, _: Profile) -> float:
    """What the hobbed teeth leave of each circle, summed over the rim's section."""
    rim, geometry = wheel_rim(teeth.geometry), hob_thread(teeth.geometry)
    centres, reach = geometry.centre_distance_mm, hob_for(geometry).tip_diameter_mm / 2
    half_width = min(rim.half_width_mm, reach)
    total = 0.0
    for z in _middles(0, half_width):
        floor, top = centres - math.sqrt(reach**2 - z**2), rim.r_mm(z)
        if top > floor:
            metal = ((r, max(0.0, tooth_thickness_mm(geometry, r, z))) for r in _middles(floor, top))
            total += (top - floor) * sum(math.tau * r - geometry.teeth * thickness for r, thickness in metal)
    return 2 * half_width * total / _STEPS**2
