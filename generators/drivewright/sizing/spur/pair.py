"""A pair of gears of a chosen size: their geometry, and the checks that need no load."""

from dataclasses import dataclass, field, replace
from typing import Literal

from drivewright.design.spur import SpurStageTable
from drivewright.language import Text
from drivewright.sizing.basics import record_material
from drivewright.sizing.formula import quantity
from drivewright.sizing.hoist import RATIO_TOLERANCE
from drivewright.sizing.records import HIDDEN
from drivewright.sizing.spur import geometry as f
from drivewright.sizing.spur.finish import ToothFinish, finish_of, steel_of
from drivewright.sizing.spur.sizes import Size, has_round_distance
from drivewright.sizing.spur.toothing import HANDS, Blank, Rack, cut_gear, deepening, record_face, record_rack
from drivewright.sizing.working import Working, origin_of
from drivewright.standards.materials import Material
from drivewright.standards.series import ceil_to
from drivewright.teeth.spur_gear import Hand, SpurGeometry, other_hand
from drivewright.teeth.spur_mesh import clear_tip_diameter_mm, involute_start_mm

GEAR_NAMES = {"pinion": Text("pinion", "pignone"), "gear": Text("gear", "ruota")}

_LEAST_SHORTENING = 0.002  # in modules; less is lost in the tip's tolerance
_LEAST_CONTACT_RATIO, _LEAST_TRANSVERSE_RATIO = 1.2, 1.0

_PINION = quantity("Teeth of the pinion", "Denti del pignone", "z_1")
_GEAR = quantity("Teeth of the gear", "Denti della ruota", "z_2")
_HAND = quantity("Hand of the pinion", "Senso dell'elica del pignone")
_PINION_SHIFT = quantity("Profile shift of the pinion", "Spostamento del profilo del pignone", "x_1")
_GEAR_SHIFT = quantity("Profile shift of the gear", "Spostamento del profilo della ruota", "x_2")
_PINION_FACE = quantity("Face width of the pinion", "Larghezza di fascia del pignone", "b_1", "mm")
_FORM = quantity(
    "Diameter at which the mate's involute starts",
    "Diametro di inizio evolvente della coniugata",
    "d_Ff2",
    "mm",
)
_INTERFERENCE = Text("Depth of mesh against interference", "Profondità d'ingranamento contro l'interferenza")
_CONTACT = Text("Contact ratio", "Grado di ricoprimento")
_TOTAL_CONTACT = Text("Contact and overlap ratios together", "Grado di ricoprimento totale")
_RATIO = Text("Error of the ratio", "Scarto del rapporto di trasmissione")


@dataclass(frozen=True)
class SpurPair:
    """The pinion drives. `face_width_mm` is the width that the two gears share."""

    module_mm: float
    pinion_teeth: int
    gear_teeth: int
    ratio: float
    helix_angle_deg: float
    hand: Hand | None
    pinion_shift: float
    gear_shift: float
    centre_distance_mm: float
    working_pressure_angle_deg: float
    face_width_mm: float
    backlash_mm: float
    material: Material
    rating: Literal["exam", "iso6336"] | None
    min_teeth: float
    contact_ratio: float
    overlap_ratio: float
    pinion: SpurGeometry
    gear: SpurGeometry
    rack: Rack = field(metadata=HIDDEN)
    size: Size = field(metadata=HIDDEN)
    finish: ToothFinish = field(metadata=HIDDEN)
    working: Working


def stage_working(number: int) -> Working:
    title = Text("Spur stage {number}", "Coppia cilindrica {number}").of(number=number)
    return Working(f"spur_stage.{number - 1}", title)


def lay_out_pair(
    work: Working,
    table: SpurStageTable,
    size: Size,
    hand: Hand,
    speed_rpm: float | None,
    shaft_mm: float = 0.0,
) -> SpurPair:
    """Work out a candidate's geometry. `hand` is the pinion's, unless the table gives one.

    `speed_rpm` is the pinion's, or None for a pair with no load. A pinion that is cut on its shaft has the
    strength of a bar `shaft_mm` thick, if that is more than its face.
    """
    loaded = speed_rpm is not None
    z1 = work.choose("pinion_teeth", _PINION, table.pinion_teeth, size.pinion_teeth)
    z2 = work.choose("gear_teeth", _GEAR, table.gear_teeth, size.gear_teeth)
    rack, hand = record_rack(work, table, size.module_mm), table.hand or hand
    if rack.helix_deg:
        work.choose("hand", _HAND, table.hand and HANDS[hand], HANDS[hand])
    face = record_face(work, table, rack.module_mm, size.face_mm)
    pinion_face = _pinion_face_mm(work, table, face, rack.module_mm)
    shared = min(face, pinion_face)
    material = steel_of(table, max(face, shaft_mm))
    record_material(work, material, origin_of(table, "material"))
    ratio = work.calc(f.gear_ratio, z1, z2)
    if table.ratio:
        error = 100 * abs(ratio / table.ratio - 1)
        work.check("ratio", _RATIO, provided=100 * RATIO_TOLERANCE, required=error, unit="%", geometric=True)

    work.heading("Proportions", "Proporzionamento")
    centres = size.centre_distance_mm
    if table.method == "exam":
        fewest = work.calc(f.least_teeth, max(ratio, 1 / ratio), rack.angle_deg)
        centres = work.calc(f.centre_distance, rack.module_mm, z1, z2)
        working, shortening = rack.angle_deg, 0.0
    else:
        shift = size.pinion_shift if z1 <= z2 else size.gear_shift
        fewest = max(
            0.0, f.undercut_teeth(shift - deepening(rack.dedendum), rack.helix_deg, rack.transverse_deg)
        )
        working, shortening = _shifted(work, table, size, rack, loaded)
    work.heading("Diameters of the pinion", "Diametri del pignone")
    pinion = cut_gear(work, rack, Blank("pinion_shift", z1, size.pinion_shift, pinion_face, hand, shortening))
    work.heading("Diameters of the gear", "Diametri della ruota")
    gear = cut_gear(work, rack, Blank("gear_shift", z2, size.gear_shift, face, other_hand(hand), shortening))

    work.heading("Contact", "Contatto")
    contact, overlap = _check_contact(work, pinion, gear, centres, working, shared)
    _check_interference(work, pinion, gear, centres)
    return SpurPair(
        module_mm=rack.module_mm,
        pinion_teeth=z1,
        gear_teeth=z2,
        ratio=ratio,
        helix_angle_deg=rack.helix_deg,
        hand=pinion.hand,
        pinion_shift=size.pinion_shift,
        gear_shift=size.gear_shift,
        centre_distance_mm=centres,
        working_pressure_angle_deg=working,
        face_width_mm=shared,
        backlash_mm=rack.backlash_mm,
        material=material,
        rating=table.method if loaded else None,
        min_teeth=fewest,
        contact_ratio=contact,
        overlap_ratio=overlap,
        pinion=replace(pinion, mate_teeth=z2, centre_distance_mm=centres),
        gear=replace(gear, mate_teeth=z1, centre_distance_mm=centres),
        rack=rack,
        size=size,
        finish=finish_of(table, material, f.pitch_speed(pinion.pitch_diameter_mm, speed_rpm or 0.0)),
        working=work,
    )


def _pinion_face_mm(work: Working, table: SpurStageTable, face_mm: float, module_mm: float) -> float:
    """The pinion is about a module wider, so that the whole face bears however the shafts settle."""
    if table.pinion_face_width_mm:
        return work.value(_PINION_FACE, table.pinion_face_width_mm, "given")
    if table.method == "exam" and not table.face_width_mm:
        return face_mm
    extra = min(ceil_to(module_mm, 2), max(1.0, ceil_to(0.1 * face_mm)))
    return work.value(_PINION_FACE, face_mm + extra, "assumed")


def _shifted(
    work: Working, table: SpurStageTable, size: Size, rack: Rack, loaded: bool
) -> tuple[float, float]:
    """The working pressure angle, and the shortening of both tips that keeps the clearance at the roots."""
    module, teeth, centres = rack.module_mm, (size.pinion_teeth, size.gear_teeth), size.centre_distance_mm
    transverse = work.calc(f.transverse_module, module, rack.helix_deg) if rack.helix_deg else module
    unshifted = work.calc(f.reference_distance, transverse, *teeth)
    if table.centre_distance_mm or has_round_distance(table, loaded=loaded):
        work.choose("centre_distance_mm", f.centre_distance.gives, table.centre_distance_mm, centres)
        follows = (
            "pinion_shift" if table.pinion_shift is None and table.gear_shift is not None else "gear_shift"
        )
    else:
        work.value(f.centre_distance.gives, centres, "derived")
        follows = ""
    working, shortening = rack.transverse_deg, 0.0
    if abs(centres - unshifted) > 1e-9:
        working = work.calc(f.working_angle, unshifted, rack.transverse_deg, centres)
        total = work.calc(f.shift_sum, *teeth, working, rack.transverse_deg, rack.angle_deg)
        if f.tip_shortening(total, centres, unshifted, module) >= _LEAST_SHORTENING:
            shortening = work.calc(f.tip_shortening, total, centres, unshifted, module)
    for key, what in (("pinion_shift", _PINION_SHIFT), ("gear_shift", _GEAR_SHIFT)):
        if key == follows:
            work.value(what, getattr(size, key), "derived")
        else:
            work.choose(key, what, getattr(table, key), getattr(size, key))
    return working, shortening


def _check_contact(
    work: Working, pinion: SpurGeometry, gear: SpurGeometry, centres: float, working_deg: float, face: float
) -> tuple[float, float]:
    """The contact and overlap ratios. Contact ends at a tip, or sooner where the mate's involute ends."""
    ends = []
    for own, mate in ((pinion, gear), (gear, pinion)):
        form = involute_start_mm(mate)
        sizes = own.base_diameter_mm, centres, working_deg, form, mate.base_diameter_mm
        end = own.tip_diameter_mm
        if f.active_tip_diameter(*sizes) < end:
            work.value(_FORM, form, "derived")
            end = work.calc(f.active_tip_diameter, *sizes)
        ends.append(end)
    path = work.calc(
        f.contact_path, ends[0], pinion.base_diameter_mm, ends[1], gear.base_diameter_mm, centres, working_deg
    )
    contact = work.calc(f.contact_ratio, path, pinion.teeth, pinion.base_diameter_mm)
    if not pinion.helix_angle_deg:
        work.check("contact_ratio", _CONTACT, provided=contact, required=_LEAST_CONTACT_RATIO, geometric=True)
        return contact, 0.0
    overlap = work.calc(f.overlap_ratio, face, pinion.helix_angle_deg, pinion.module_mm)
    work.check("contact_ratio", _CONTACT, provided=contact, required=_LEAST_TRANSVERSE_RATIO, geometric=True)
    total = contact + overlap
    work.check("total_contact", _TOTAL_CONTACT, provided=total, required=_LEAST_CONTACT_RATIO, geometric=True)
    return contact, overlap


def _check_interference(work: Working, pinion: SpurGeometry, gear: SpurGeometry, centres: float) -> None:
    """How deep the teeth could mesh before a tip met the other gear's fillet, against how deep they do."""
    depth = (pinion.tip_diameter_mm + gear.tip_diameter_mm) / 2 - centres
    spare = min(
        clear_tip_diameter_mm(own, mate, centres) - mate.tip_diameter_mm
        for own, mate in ((pinion, gear), (gear, pinion))
    )
    work.check(
        "interference", _INTERFERENCE, provided=depth + spare / 2, required=depth, unit="mm", geometric=True
    )
