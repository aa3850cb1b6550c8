"""A spur stage: its teeth for a ratio, and its module from wear and from strength."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from drivewright.design.spur import SpurStageTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing import spur_formulas as f
from drivewright.sizing.basics import SAFETY_FACTOR, record_material, record_property, tangential_force
from drivewright.sizing.formula import quantity, sin
from drivewright.sizing.hoist import RATIO_TOLERANCE
from drivewright.sizing.records import HIDDEN
from drivewright.sizing.working import Working, first_that_passes, origin_of
from drivewright.standards.lewis import lewis_factor
from drivewright.standards.materials import Material
from drivewright.standards.series import ceil_to, modules_mm
from drivewright.teeth.spur_gear import SpurGeometry
from drivewright.teeth.spur_profile import tip_thickness_mm

MOST_TEETH = 400
_LEAST_CONTACT_RATIO = 1.2
_FAST_M_S = 15.0

_LIMIT = Text(
    "the keys given stay fixed, modules end at 50 mm and gears at 400 teeth",
    "i dati assegnati restano fissi, i moduli terminano a 50 mm e le ruote a 400 denti",
)
_TORQUE = quantity("Torque on the pinion", "Momento torcente sul pignone", "T_1", "N·m")
_SPEED = quantity("Speed of the pinion", "Velocità del pignone", "n_1", "rpm")
_PINION = quantity("Teeth of the pinion", "Denti del pignone", "z_1")
_GEAR = quantity("Teeth of the gear", "Denti della ruota", "z_2")
_MODULE = quantity("Module", "Modulo", "m", "mm")
_ANGLE = quantity("Pressure angle", "Angolo di pressione", "alpha", "°")
_WIDTH = quantity("Face width in modules", "Rapporto tra larghezza e modulo", "lambda")
_BACKLASH = quantity("Backlash", "Gioco tra i fianchi", "j", "mm")
_HARDNESS = quantity("Brinell hardness", "Durezza Brinell", "HB")
_YOUNG = quantity("Young's modulus of both gears", "Modulo elastico delle due ruote", "E", "MPa")
_LIFE = quantity("Life", "Durata", "h", "h")
_CONSTANT = quantity("Speed constant", "Costante di velocità", "A", "m/s")
_FORM = quantity("Lewis form factor", "Coefficiente di Lewis", "y")
_EFFICIENCY = quantity("Efficiency", "Rendimento", "eta")
_WEAR = Text("Module for wear", "Modulo a usura")
_STRENGTH = Text("Module for strength", "Modulo a flessione")
_INTERFERENCE = Text("Teeth against interference", "Denti contro l'interferenza")
_CONTACT = Text("Contact ratio", "Grado di ricoprimento")
_RATIO = Text("Error of the ratio", "Scarto del rapporto di trasmissione")


class Room(NamedTuple):
    """What the shafts and their bearings need of a stage."""

    centre_distance_mm: float = 0
    pinion_root_mm: float = 0
    gear_root_mm: float = 0


class SpurDuty(NamedTuple):
    """`ratio` is the table's own, or the stage's share of the hoist's."""

    number: int
    torque_nm: float
    speed_rpm: float
    ratio: float
    room: Room = Room()


@dataclass(frozen=True, slots=True)
class SpurStage:
    module_mm: float
    pinion_teeth: int
    gear_teeth: int
    ratio: float
    centre_distance_mm: float
    face_width_mm: float
    backlash_mm: float
    material: Material
    pinion_torque_nm: float
    pinion_speed_rpm: float
    gear_torque_nm: float
    gear_speed_rpm: float
    pitch_speed_m_s: float
    tangential_force_n: float
    radial_force_n: float
    min_teeth: float
    contact_ratio: float
    allowable_pressure_mpa: float
    min_module_wear_mm: float
    min_module_strength_mm: float
    pinion: SpurGeometry
    gear: SpurGeometry
    life_h: float = field(metadata=HIDDEN)
    working: Working


def size_spur_stage(table: SpurStageTable, duty: SpurDuty) -> SpurStage:
    """The smallest stage that passes and leaves its shafts room; what the table fixes stays fixed."""
    sizes = list(_sizes(table, duty.ratio))
    roomy = [size for size in sizes if _has_room(*size, duty.room)] or sizes[-1:]
    stage = first_that_passes(
        (_stage(table, duty, *size) for size in roomy), _LIMIT if len(sizes) > 1 else None
    )
    assert stage is not None
    if tip_thickness_mm(stage.pinion) < 0.05 * stage.module_mm:
        raise DesignError(
            f"spur_stage.{duty.number - 1}.backlash_mm = {stage.backlash_mm:g}: "
            "the pinion's teeth come to a point; use less backlash, more teeth or a smaller pressure angle"
        )
    return stage


def _sizes(table: SpurStageTable, ratio: float) -> Iterator[tuple[float, int, int]]:
    """Module and teeth, smallest first. Where the module is fixed, the teeth grow instead."""
    if table.pinion_teeth or table.gear_teeth:
        pinion = table.pinion_teeth or max(10, round((table.gear_teeth or 0) / ratio))
        pairs = [(pinion, table.gear_teeth or min(MOST_TEETH, round(pinion * ratio)))]
    else:
        fewest = max(20, math.ceil(_undercut_teeth(table.pressure_angle_deg)))
        counts = range(fewest, max(fewest, int(MOST_TEETH / ratio)) + 1)
        pairs = [(z, round(z * ratio)) for z in counts if abs(round(z * ratio) / z / ratio - 1) <= 0.01]
    if table.module_mm:
        yield from ((table.module_mm, *pair) for pair in pairs)
    else:
        yield from ((module, *pairs[0]) for module in modules_mm() if module >= 1)


def _undercut_teeth(pressure_angle_deg: float) -> float:
    return 2 / sin(pressure_angle_deg) ** 2


def _has_room(module: float, pinion: int, gear: int, room: Room) -> bool:
    return (
        f.centre_distance(module, pinion, gear) >= room.centre_distance_mm
        and f.root_diameter(f.pitch_diameter(module, pinion), module) >= room.pinion_root_mm
        and f.root_diameter(f.pitch_diameter(module, gear), module) >= room.gear_root_mm
    )


def _stage(table: SpurStageTable, duty: SpurDuty, module: float, z1: int, z2: int) -> SpurStage:
    title = Text("Spur stage {number}", "Coppia cilindrica {number}").of(number=duty.number)
    work = Working(f"spur_stage.{duty.number - 1}", title)
    torque, speed = (
        work.value(_TORQUE, duty.torque_nm, "derived"),
        work.value(_SPEED, duty.speed_rpm, "derived"),
    )
    work.choose("pinion_teeth", _PINION, table.pinion_teeth, z1)
    work.choose("gear_teeth", _GEAR, table.gear_teeth, z2)
    work.choose("module_mm", _MODULE, table.module_mm, module)
    angle, width = (
        work.setting(table, "pressure_angle_deg", _ANGLE),
        work.setting(table, "width_factor", _WIDTH),
    )
    backlash = work.choose("backlash_mm", _BACKLASH, table.backlash_mm, ceil_to(0.02 + 0.03 * module, 0.01))
    material = table.material.at(width * module)
    record_material(work, material, origin_of(table, "material"))
    ratio = work.calc(f.gear_ratio, z1, z2)
    fewest, contact = _check_teeth(work, table, z1, z2, ratio)

    work.heading("Proportions", "Proporzionamento")
    centres, face = work.calc(f.centre_distance, module, z1, z2), work.calc(f.face_width, width, module)
    work.heading("Diameters of the pinion", "Diametri del pignone")
    pinion = SpurGeometry(
        module, z1, z2, angle, *_diameters(work, module, z1, angle), face, centres, backlash
    )
    work.heading("Diameters of the gear", "Diametri della ruota")
    gear = SpurGeometry(module, z2, z1, angle, *_diameters(work, module, z2, angle), face, centres, backlash)

    pressure, for_wear = _check_wear(work, table, material, duty, pinion)
    velocity, for_strength = _check_strength(work, table, material, duty, pinion)
    work.heading("Forces and output", "Forze e grandezze in uscita")
    tangential = work.calc(tangential_force, torque, pinion.pitch_diameter_mm)
    radial = work.calc(f.radial_force, tangential, angle)
    out = work.calc(f.gear_torque, torque, ratio, work.setting(table, "efficiency", _EFFICIENCY))
    return SpurStage(
        module_mm=module,
        pinion_teeth=z1,
        gear_teeth=z2,
        ratio=ratio,
        centre_distance_mm=centres,
        face_width_mm=face,
        backlash_mm=backlash,
        material=material,
        pinion_torque_nm=torque,
        pinion_speed_rpm=speed,
        gear_torque_nm=out,
        gear_speed_rpm=work.calc(f.gear_speed, speed, ratio),
        pitch_speed_m_s=velocity,
        tangential_force_n=tangential,
        radial_force_n=radial,
        min_teeth=fewest,
        contact_ratio=contact,
        allowable_pressure_mpa=pressure,
        min_module_wear_mm=for_wear,
        min_module_strength_mm=for_strength,
        pinion=pinion,
        gear=gear,
        life_h=table.life_h,
        working=work,
    )


def _diameters(work: Working, module: float, teeth: int, angle: float) -> tuple[float, float, float, float]:
    pitch = work.calc(f.pitch_diameter, module, teeth)
    base = work.calc(f.base_diameter, pitch, angle)
    return pitch, base, work.calc(f.tip_diameter, pitch, module), work.calc(f.root_diameter, pitch, module)


def _check_teeth(work: Working, table: SpurStageTable, z1: int, z2: int, ratio: float) -> tuple[float, float]:
    angle = table.pressure_angle_deg
    fewest = work.calc(f.least_teeth, ratio, angle)
    work.check("interference", _INTERFERENCE, provided=z1, required=fewest, geometric=True)
    contact = work.calc(f.contact_ratio, z1, z2, angle)
    work.check("contact_ratio", _CONTACT, provided=contact, required=_LEAST_CONTACT_RATIO, geometric=True)
    if table.ratio:
        error = 100 * abs(ratio / table.ratio - 1)
        work.check("ratio", _RATIO, provided=100 * RATIO_TOLERANCE, required=error, unit="%", geometric=True)
    if z1 < math.floor(_undercut_teeth(angle)):
        work.warn(
            "undercut",
            "The hob undercuts a pinion of {teeth} teeth, which weakens it and shortens the contact.",
            "Un pignone di {teeth} denti ha sottotaglio, che lo indebolisce e riduce il contatto.",
            teeth=z1,
        )
    return fewest, contact


def _check_wear(
    work: Working, table: SpurStageTable, material: Material, duty: SpurDuty, pinion: SpurGeometry
) -> tuple[float, float]:
    work.heading("Wear", "Verifica a usura")
    hardness, life = (
        record_property(work, material, "hardness_hb", _HARDNESS),
        work.setting(table, "life_h", _LIFE),
    )
    pressure = work.calc(f.allowable_pressure, hardness, duty.speed_rpm, life)
    young = record_property(work, material, "young_mpa", _YOUNG)
    elastic = work.calc(f.elastic_factor, young, young)
    ratio = f.gear_ratio(pinion.teeth, pinion.mate_teeth)
    factor = work.calc(f.wear_factor, elastic, ratio, pinion.teeth, table.pressure_angle_deg)
    least = work.calc(f.module_for_wear, factor, duty.torque_nm, table.width_factor, pressure)
    work.check("wear", _WEAR, provided=pinion.module_mm, required=least, unit="mm")
    return pressure, least


def _check_strength(
    work: Working, table: SpurStageTable, material: Material, duty: SpurDuty, pinion: SpurGeometry
) -> tuple[float, float]:
    work.heading("Strength of the teeth", "Verifica a flessione")
    velocity = work.calc(f.pitch_speed, pinion.pitch_diameter_mm, duty.speed_rpm)
    safety = work.setting(table, "safety_factor", SAFETY_FACTOR)
    constant = work.setting(table, "speed_constant_m_s", _CONSTANT)
    stress = work.calc(f.dynamic_stress, material.tensile_mpa, safety, constant, velocity)
    tabled = lewis_factor(pinion.teeth, table.pressure_angle_deg)
    form = work.value(_FORM, table.form_factor or tabled, "given" if table.form_factor else "table")
    least = work.calc(f.module_for_strength, duty.torque_nm, table.width_factor, pinion.teeth, stress, form)
    work.check("strength", _STRENGTH, provided=pinion.module_mm, required=least, unit="mm")
    if velocity > _FAST_M_S:
        work.warn(
            "pitch_speed",
            "At {speed} m/s spur teeth need grinding and a jet of oil; helical gears would suit better.",
            "A {speed} m/s i denti diritti vanno rettificati e lubrificati a getto; meglio denti elicoidali.",
            speed=round(velocity, 1),
        )
    return velocity, least
