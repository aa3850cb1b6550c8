"""Gears for shafts that the user has: a lone gear, and the hubs of pairs that stand alone."""

from dataclasses import dataclass, field

from drivewright.design.hubs import HubTable
from drivewright.design.schema import Design
from drivewright.design.spur import GearTable, SpurStageTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing.basics import record_material
from drivewright.sizing.formula import quantity
from drivewright.sizing.given_hubs import HubLoad, Rim, fit_hub, usual_bore_mm
from drivewright.sizing.hubs import Hub, keyway_circle_mm, seat_diameters_mm
from drivewright.sizing.records import HIDDEN, INLINE
from drivewright.sizing.spur.finish import ToothFinish, usual_finish
from drivewright.sizing.spur.offers import first_sound, refusal
from drivewright.sizing.spur.pair import GEAR_NAMES, SpurPair
from drivewright.sizing.spur.stage import Room, SpurStage
from drivewright.sizing.spur.toothing import (
    HANDS,
    Blank,
    MisfitError,
    cut_gear,
    is_undercut,
    record_face,
    record_rack,
    shifts_near,
    warn_of_undercut,
)
from drivewright.sizing.working import Working, origin_of
from drivewright.standards.materials import Material
from drivewright.teeth.spur_gear import SpurGeometry

_SETTINGS = {"name", "format", "title", "language", "production", "drawing"}
_SMALLEST_SEAT_MM = 12.0  # the shoulder of the smallest bearing

_TEETH = quantity("Teeth", "Numero di denti", "z")
_SHIFT = quantity("Profile shift", "Spostamento del profilo", "x")
_HAND = quantity("Hand", "Senso dell'elica")
_BORES = {
    "pinion": quantity("Bore of the pinion", "Foro del pignone", "d", "mm"),
    "gear": quantity("Bore of the gear", "Foro della ruota", "d", "mm"),
}


@dataclass(frozen=True, slots=True)
class LoneGear:
    geometry: SpurGeometry = field(metadata=INLINE)
    material: Material
    bore_mm: float
    hub_length_mm: float
    hub: Hub = field(metadata=HIDDEN)
    finish: ToothFinish = field(metadata=HIDDEN)
    working: Working


def pairs_stand_alone(design: Design) -> bool:
    """Whether the spur stages get no shafts: nothing asks for any, and they have no motor or fit none."""
    tables = {name for name in design.model_fields_set - _SETTINGS if getattr(design, name)}
    if tables == {"spur_stage", "motor"}:
        return not all(map(_fits_sized_shafts, design.spur_stage))
    return tables == {"spur_stage"}


def _fits_sized_shafts(table: SpurStageTable) -> bool:
    bores = filter(None, (table.pinion_bore_mm, table.gear_bore_mm))
    seats = all(bore >= _SMALLEST_SEAT_MM and bore in seat_diameters_mm() for bore in bores)
    return seats and all(hub.suits_a_keyed_shaft for hub in (table.pinion_hub, table.gear_hub) if hub)


def room_for_bores(table: SpurStageTable) -> Room:
    """What a stage that is sized must leave round the bores that are given."""
    pinion, gear = (
        1.3 * keyway_circle_mm(bore or 0.0) for bore in (table.pinion_bore_mm, table.gear_bore_mm)
    )
    return Room(pinion_root_mm=pinion, gear_root_mm=gear)


def rim_of(gear: SpurGeometry, label: Text, prefix: str) -> Rim:
    """The design has the gear's bore and hub under keys that start with `prefix`."""
    root, module = gear.root_diameter_mm, gear.module_mm
    return Rim(
        label, f"{prefix}bore_mm", f"{prefix}hub", gear.face_width_mm, root - module, root - 0.2 * module
    )


def loose_hubs(table: SpurStageTable, pair: SpurPair) -> tuple[Hub, Hub]:
    """The pinion's hub and the gear's."""
    work = pair.working
    if table.construction == "integral":
        raise DesignError(
            f'{work.table}.{table.cuttable}_construction = "integral": it gets no shaft to be cut on; '
            "leave it out"
        )
    work.heading("Hubs", "Mozzi")
    peak = pair.duty.peak_ratio if isinstance(pair, SpurStage) else 1.0
    torques = (pair.pinion_torque_nm, pair.gear_torque_nm) if isinstance(pair, SpurStage) else (0.0, 0.0)
    pinion, gear = (
        _hub(work, name, f"{name}_", geometry, bore, hub, HubLoad(torque, pair.material.yield_mpa, peak))
        for name, geometry, bore, hub, torque in (
            ("pinion", pair.pinion, table.pinion_bore_mm, table.pinion_hub, torques[0]),
            ("gear", pair.gear, table.gear_bore_mm, table.gear_hub, torques[1]),
        )
    )
    return pinion, gear


def _hub(
    work: Working,
    name: str,
    prefix: str,
    gear: SpurGeometry,
    given_mm: float | None,
    table: HubTable | None,
    load: HubLoad,
) -> Hub:
    usual = usual_bore_mm(gear.pitch_diameter_mm, gear.root_diameter_mm - 4 * gear.module_mm, load)
    bore = work.choose(f"{prefix}bore_mm", _BORES[name], given_mm, usual)
    return fit_hub(work, name, rim_of(gear, GEAR_NAMES[name], f"{work.table}.{prefix}"), bore, table, load)


def size_lone_gear(table: GearTable) -> LoneGear:
    """Work out one gear's teeth and hub. With no mate and no load, nothing is rated."""
    if not table.given_module_mm:
        raise DesignError("gear: the size of its teeth is missing; give module_mm or diametral_pitch")
    try:
        gear = _lone_gear(table)
    except MisfitError as misfit:
        raise refusal("gear", table, misfit, _lone_gear) from None
    if is_undercut(gear.geometry):
        higher = [shift for shift in shifts_near(table.profile_shift) if shift > table.profile_shift]
        shift = first_sound(
            table, "profile_shift", higher, _lone_gear, lambda it: not is_undercut(it.geometry)
        )
        warn_of_undercut(gear.working, gear.geometry, "profile_shift", shift)
    return gear


def _lone_gear(table: GearTable) -> LoneGear:
    work = Working("gear", Text("Gear", "Ruota dentata"))
    teeth, rack = (
        work.value(_TEETH, table.teeth, "given"),
        record_rack(work, table, table.given_module_mm or 0),
    )
    if rack.helix_deg:
        work.value(_HAND, HANDS[table.hand], origin_of(table, "hand"))
    shift, face = work.setting(table, "profile_shift", _SHIFT), record_face(work, table, rack.module_mm, None)
    material = table.material.at(face)
    record_material(work, material, origin_of(table, "material"))
    geometry = cut_gear(work, rack, Blank("profile_shift", teeth, shift, face, table.hand))
    hub = _hub(work, "gear", "", geometry, table.bore_mm, table.hub, HubLoad(0.0, material.yield_mpa))
    return LoneGear(geometry, material, hub.bore_mm, hub.length_mm, hub, usual_finish(material), work)
