"""The wheel and the gears of a train as their shafts carry them: each with its hub and its load."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drivewright.design.hubs import HubTable
from drivewright.design.schema import Design
from drivewright.design.shafts import GearShaftTable
from drivewright.memory import remembered
from drivewright.sizing.given_hubs import given_length_mm, refuse_for_keyed_shaft
from drivewright.sizing.hubs import hub_length_mm, largest_bore_mm, least_bore_mm, seat_diameters_mm
from drivewright.sizing.shaft.beam import Load
from drivewright.sizing.shaft.ends import (
    seat_length_mm,
    shaft_steel,
)
from drivewright.sizing.shaft.hub_seats import OwnTeeth, Rider
from drivewright.sizing.spur.stage import SpurStage
from drivewright.sizing.worm.pair import WormPair
from drivewright.sizing.worm_bores import refuse_wheel_bore, wheel_solid_to_mm
from drivewright.standards.materials import Material
from drivewright.standards.series import ceil_to, floor_to, round_up
from drivewright.teeth.spur_gear import SpurGeometry

_NECK_RELIEF = 0.07  # of a pinion's root diameter: room for a fillet beside teeth that are cut on their shaft
_DEFLECTION_MODULES = 0.02  # at a mesh; 0.01 to 0.03 is usual
_FILL = 0.6  # of a solid disc, for the critical speed


class Seating(NamedTuple):
    """What the hubs on one shaft are bored by. `seats_mm` are the seats that a passing shaft came to."""

    table: GearShaftTable
    peak_ratio: float
    seats_mm: Mapping[str, float]

    def rider(
        self,
        name: str,
        material: Material,
        outside_mm: float,
        solid_to_mm: float,
        face_mm: float,
        load: Load,
        given: tuple[str, float] | None = None,
    ) -> Rider:
        """A keyed hub with room for its key. `given` is the design's key for its bore, and that bore."""
        least = self.seats_mm.get(name, 0.0)
        return _rider(
            name, self.table, self.peak_ratio, material, outside_mm, solid_to_mm, face_mm, load, least, given
        )


def seated_wheel(design: Design, pair: WormPair, seating: Seating) -> Rider:
    geometry, loads = pair.geometry, pair.loads
    given = design.worm_pair.wheel_bore_mm if design.worm_pair else None
    if given:
        refuse_wheel_bore(given, geometry)
    load = Load(0, mass_kg=disc_kg(pair.wheel_material, geometry.wheel_diameter_mm, geometry.face_width_mm))
    if loads:
        thrust = loads.worm_tangential_force_n
        force = complex(-loads.radial_force_n, loads.wheel_tangential_force_n)
        load = Load(
            0, force, thrust * geometry.wheel_diameter_mm / 2, thrust, loads.wheel_torque_nm, load.mass_kg
        )
    solid_to = wheel_solid_to_mm(geometry, bore_is_given=bool(given))
    outside, face = geometry.wheel_outside_diameter_mm, geometry.face_width_mm
    bore = ("worm_pair.wheel_bore_mm", given) if given else None
    rider = seating.rider("wheel", pair.wheel_material, outside, solid_to, face, load, bore)
    rider = _as_given(
        rider, "worm_pair.wheel_hub", design.worm_pair.wheel_hub if design.worm_pair else None, face
    )
    return rider._replace(deflection_mm=_DEFLECTION_MODULES * geometry.module_mm, shimmed=True)


def seated_gears(
    index: int, stage: SpurStage, seatings: Sequence[Seating], driving_hand: str
) -> tuple[Rider, Rider]:
    """The pinion and the gear of a stage, on the two shafts of `seatings`."""
    riders, table = [], stage.table
    for name, seating, bore, hub in (
        ("pinion", seatings[0], table.pinion_bore_mm, table.pinion_hub),
        ("gear", seatings[1], table.gear_bore_mm, table.gear_hub),
    ):
        gear, key = getattr(stage, name), f"spur_stage.{index}.{name}"
        part, load = f"{name}_{index + 1}", _mesh_load(stage, gear, driving_hand)
        root, outside, face = gear.root_diameter_mm, gear.tip_diameter_mm, gear.face_width_mm
        if name == stage.integral:
            teeth = OwnTeeth(gear, floor_to(root - max(1.0, _NECK_RELIEF * root), 0.5), stage.material)
            rider = Rider(
                part, 0.0, face, outside / 2, root, math.inf, stage.material.yield_mpa, load, teeth=teeth
            )
        else:
            given, solid_to = (f"{key}_bore_mm", bore) if bore else None, root - 2 * stage.rim_mm
            rider = seating.rider(part, stage.material, outside, solid_to, face, load, given)
            rider = _as_given(
                rider._replace(largest_bore_mm=largest_bore_mm(solid_to)), f"{key}_hub", hub, face
            )
        riders.append(rider._replace(deflection_mm=_DEFLECTION_MODULES * stage.module_mm))
    return riders[0], riders[1]


def _mesh_load(stage: SpurStage, gear: SpurGeometry, driving_hand: str) -> Load:
    """A shaft is driven from +Y and drives toward −Y: its tangential forces add, its radial ones oppose.

    A driven gear of `driving_hand`, which is the worm wheel's, is pushed toward +Z as that wheel is. A pinion
    of the same hand is pushed the other way. The thrust acts at the rolling circle, which makes a couple.
    """
    side, torque = (-1, -stage.pinion_torque_nm) if gear is stage.pinion else (1, stage.gear_torque_nm)
    thrust = (side if gear.hand == driving_hand else -side) * stage.axial_force_n + 0.0
    arm = side * stage.centre_distance_mm * gear.teeth / (stage.pinion_teeth + stage.gear_teeth)
    mass = disc_kg(stage.material, gear.pitch_diameter_mm, gear.face_width_mm)
    return Load(
        0, complex(-side * stage.radial_force_n, stage.rolling_force_n), thrust * arm, thrust, torque, mass
    )


def _as_given(rider: Rider, key: str, hub: HubTable | None, face_mm: float) -> Rider:
    """The rider with the length of hub that the design gives under `key`, if it gives one."""
    refuse_for_keyed_shaft(key, hub)
    return rider._replace(hub_length_mm=given_length_mm(hub, face_mm) or rider.hub_length_mm)


@remembered
def _rider(
    name: str,
    table: GearShaftTable,
    peak_ratio: float,
    material: Material,
    outside_mm: float,
    solid_to_mm: float,
    face_mm: float,
    load: Load,
    least_mm: float,
    given: tuple[str, float] | None,
) -> Rider:
    torque = abs(load.torque_nm)
    steel = shaft_steel(table, torque)
    if given:
        bore = largest = given[1]
    else:
        needed = least_bore_mm(torque, material.yield_mpa, steel, table, peak_ratio)
        wanted = round_up(max(needed, outside_mm / 10, least_mm), seat_diameters_mm())
        largest = largest_bore_mm(solid_to_mm)
        bore = min(wanted, largest or wanted)
    margin = max(table.key_safety_factor, peak_ratio)
    keyed = seat_length_mm(bore, torque, min(material.yield_mpa, steel.yield_mpa), margin)
    length = hub_length_mm(
        max(keyed, 20.0), bore, round(face_mm, 3) if name != "drum" else ceil_to(face_mm, 2)
    )
    rider = Rider(name, 0.0, length, outside_mm / 2, bore, largest, material.yield_mpa, load)
    return rider._replace(given_by=given[0]) if given else rider


def disc_kg(material: Material, diameter_mm: float, width_mm: float) -> float:
    return _FILL * material.density_kg_m3 * 1e-9 * math.pi / 4 * diameter_mm**2 * width_mm
