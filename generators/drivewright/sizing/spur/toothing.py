"""One gear's teeth: their diameters, and whether a hob can cut them."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from drivewright.design.spur import SHIFT_RANGE, USUAL_DEDENDUM, ToothingTable
from drivewright.language import Text
from drivewright.sizing.formula import quantity
from drivewright.sizing.spur import geometry as f
from drivewright.sizing.working import Working
from drivewright.standards.series import ceil_to, floor_to
from drivewright.teeth.spur_gear import Hand, SpurGeometry
from drivewright.teeth.spur_mesh import blunt_tip_diameter_mm, neck_thickness_mm
from drivewright.teeth.spur_profile import rack_cutter, spur_flank

SLIGHT_UNDERCUT = 0.01
"""A shift that falls this little short of the least does no harm; so 17 teeth at 20° count as whole."""

_LEAST_TIP_MODULES = 0.2
_LEAST_NECK_MODULES = 0.4
_LEAST_FLANK_MODULES = 0.4
_MOST_TWIST = 1.5 * math.pi

_MODULE = quantity("Module", "Modulo", "m", "mm")
_PITCH = quantity("Diametral pitch", "Diametral pitch", "P_d", "1/in")
_ANGLE = quantity("Pressure angle", "Angolo di pressione", "alpha", "°")
_HELIX = quantity("Helix angle", "Angolo d'elica", "beta", "°")
_WIDTH = quantity("Face width in modules", "Rapporto tra larghezza e modulo", "lambda")
_DEDENDUM = quantity("Dedendum of the rack, in modules", "Dedendum della dentiera, in moduli", "h_fP")
_BACKLASH = quantity("Backlash", "Gioco tra i fianchi", "j", "mm")
_SHORT_TIP = quantity("Tip diameter, shortened", "Diametro di testa ridotto", "d_a", "mm")
HANDS = {"right": Text("right", "destra"), "left": Text("left", "sinistra")}


class MisfitError(Exception):
    """Teeth that cannot be made. `remedies` has the keys that may be at fault, each with values to try."""

    def __init__(self, reason: str, **remedies: Iterable[float]) -> None:
        super().__init__(reason)
        self.reason, self.remedies = reason, remedies


class Rack(NamedTuple):
    """What both gears of a pair share. `transverse_deg` is the transverse pressure angle."""

    module_mm: float
    angle_deg: float
    helix_deg: float
    transverse_deg: float
    backlash_mm: float
    dedendum: float


class Blank(NamedTuple):
    """What one gear has of its own. `shift_key` is the design's key for its shift."""

    shift_key: str
    teeth: int
    shift: float
    face_mm: float
    hand: Hand
    shortening: float = 0


def usual_backlash_mm(module_mm: float) -> float:
    return ceil_to(0.02 + 0.03 * module_mm, 0.01)


def deepening(dedendum: float) -> float:
    """How many modules deeper than the usual hob's a hob's straight flank reaches, and undercuts."""
    return max(0.0, round(dedendum - USUAL_DEDENDUM, 9))


def least_shift(teeth: int, helix_deg: float, transverse_deg: float, dedendum: float) -> float:
    """The profile shift below which the hob undercuts the teeth."""
    return 1 + deepening(dedendum) - teeth / f.undercut_teeth(0, helix_deg, transverse_deg)


def is_undercut(gear: SpurGeometry) -> bool:
    transverse = f.transverse_angle(gear.pressure_angle_deg, gear.helix_angle_deg)
    dedendum = (gear.pitch_diameter_mm - gear.root_diameter_mm) / (2 * gear.module_mm) + gear.profile_shift
    return gear.profile_shift + SLIGHT_UNDERCUT < least_shift(
        gear.teeth, gear.helix_angle_deg, transverse, dedendum
    )


def warn_of_undercut(work: Working, gear: SpurGeometry, key: str, shift: float | None) -> None:
    """`shift` is a value of `key` that avoids it, if there is one."""
    remedy = Text(" {key} = {shift} avoids it.", " Lo si evita con {key} = {shift}.")
    work.warn(
        "undercut",
        "The hob undercuts a gear of {teeth} teeth, which weakens it and shortens the contact.{remedy}",
        "Una ruota di {teeth} denti ha sottotaglio, che la indebolisce e riduce il contatto.{remedy}",
        teeth=gear.teeth,
        remedy="" if shift is None else remedy.of(key=key, shift=f"{shift:g}"),
    )


def shifts_near(shift: float) -> list[float]:
    """Every shift in steps of 0.05, the nearest to `shift` first."""
    steps = range(round(20 * SHIFT_RANGE[0]), round(20 * SHIFT_RANGE[1]) + 1)
    return sorted((step / 20 for step in steps), key=lambda other: abs(other - shift))


def record_rack(work: Working, table: ToothingTable, module_mm: float) -> Rack:
    if table.diametral_pitch:
        work.calc(f.module_of_pitch, work.value(_PITCH, table.diametral_pitch, "given"))
    else:
        work.choose("module_mm", _MODULE, table.module_mm, module_mm)
    angle = transverse = work.setting(table, "pressure_angle_deg", _ANGLE)
    if table.helix_angle_deg:
        transverse = work.calc(f.transverse_angle, angle, work.setting(table, "helix_angle_deg", _HELIX))
    backlash = work.choose("backlash_mm", _BACKLASH, table.backlash_mm, usual_backlash_mm(module_mm))
    if table.dedendum_factor != USUAL_DEDENDUM:
        work.setting(table, "dedendum_factor", _DEDENDUM)
    return Rack(module_mm, angle, table.helix_angle_deg, transverse, backlash, table.dedendum_factor)


def record_face(work: Working, table: ToothingTable, module_mm: float, sized_mm: float | None) -> float:
    """The face width: as given, as sized, or else so many modules."""
    if face := table.face_width_mm or sized_mm:
        return work.choose("face_width_mm", f.face_width.gives, table.face_width_mm, face)
    return work.calc(f.face_width, work.setting(table, "width_factor", _WIDTH), module_mm)


def cut_gear(work: Working, rack: Rack, blank: Blank) -> SpurGeometry:
    """A gear with no mate yet. A tip that would be too thin is shortened."""
    module = rack.module_mm
    if rack.helix_deg:
        pitch = work.calc(f.helical_pitch_diameter, module, blank.teeth, rack.helix_deg)
    else:
        pitch = work.calc(f.pitch_diameter, module, blank.teeth)
    base = work.calc(f.base_diameter, pitch, rack.transverse_deg)
    if blank.shift or blank.shortening or rack.dedendum != USUAL_DEDENDUM:
        tip = work.calc(f.shifted_tip_diameter, pitch, module, blank.shift, blank.shortening)
        root = work.calc(f.shifted_root_diameter, pitch, module, blank.shift, rack.dedendum)
    else:
        tip, root = work.calc(f.tip_diameter, pitch, module), work.calc(f.root_diameter, pitch, module)
    gear = SpurGeometry(
        module_mm=module,
        teeth=blank.teeth,
        mate_teeth=None,
        pressure_angle_deg=rack.angle_deg,
        pitch_diameter_mm=pitch,
        base_diameter_mm=base,
        tip_diameter_mm=tip,
        root_diameter_mm=root,
        face_width_mm=blank.face_mm,
        centre_distance_mm=None,
        backlash_mm=rack.backlash_mm,
        helix_angle_deg=rack.helix_deg,
        hand=blank.hand if rack.helix_deg else None,
        profile_shift=blank.shift,
    )
    _refuse_twist(gear)
    blunt = _blunt_tip_mm(gear, blank)
    if blunt == tip:
        return gear
    work.remark(
        "The tips would be under {share} modules thick, so they are turned down.",
        "Le teste sarebbero più sottili di {share} moduli, perciò si riduce il diametro di testa.",
        share=_LEAST_TIP_MODULES,
    )
    return replace(gear, tip_diameter_mm=work.value(_SHORT_TIP, floor_to(blunt, 0.01), "derived"))


def _refuse_twist(gear: SpurGeometry) -> None:
    if abs(gear.twist_per_mm) * gear.face_width_mm > _MOST_TWIST:
        widest = _MOST_TWIST / abs(gear.twist_per_mm)
        widths = [floor_to(share * widest, 0.5) for share in (1, 0.9, 0.7)]
        raise MisfitError(
            f"the {gear.teeth} teeth would wind over three quarters of a turn across their face",
            pinion_face_width_mm=widths,
            face_width_mm=widths,
            width_factor=[floor_to(width / gear.module_mm) for width in widths],
        )


def _blunt_tip_mm(gear: SpurGeometry, blank: Blank) -> float:
    """The tip diameter that leaves a sound tooth. If there is none, the teeth are refused."""
    module, flank = gear.module_mm, spur_flank(gear)
    blunt = blunt_tip_diameter_mm(gear, _LEAST_TIP_MODULES * module)
    if flank.undercut and neck_thickness_mm(gear) < _LEAST_NECK_MODULES * module:
        reason = f"the hob would cut nearly through the feet of the {gear.teeth} teeth"
    elif blunt is None or blunt - flank.form_diameter_mm < 2 * _LEAST_FLANK_MODULES * module:
        reason = f"the {gear.teeth} teeth would come to a point, or have next to no involute"
    elif rack_cutter(gear).tip_radius_mm < 0.01 * module:
        reason = "the hob's teeth would come to a point"
    else:
        return blunt
    remedies = {
        "dedendum_factor": [USUAL_DEDENDUM],
        "backlash_mm": [usual_backlash_mm(module)],
        blank.shift_key: shifts_near(blank.shift),
    }
    raise MisfitError(reason, **remedies)
