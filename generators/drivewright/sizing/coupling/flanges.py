"""A coupling's flanges and bolts: the first standard set of bolts that holds, and the flange round it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from drivewright.design.coupling import CouplingTable
from drivewright.errors import DesignError
from drivewright.language import Text, designation
from drivewright.sizing import bolts
from drivewright.sizing.basics import (
    SAFETY_FACTOR,
    STATICS,
    STRENGTH,
    TENSILE,
    allowable_shear,
    allowable_stress,
    record_property,
    tangential_force,
)
from drivewright.sizing.coupling.hubs import Hubs
from drivewright.sizing.formula import formula, pi, quantity, sin
from drivewright.sizing.keys import allowable_pressure
from drivewright.sizing.records import HIDDEN, INLINE
from drivewright.sizing.shaft.shoulders import radius_within
from drivewright.sizing.working import Working, first_that_passes
from drivewright.standards.bolts import BoltSize, bolt_class, bolt_named, bolt_sizes
from drivewright.standards.series import ceil_to, floor_to

_CLASSES = ("8.8", "10.9")
_LIMIT = Text(
    "the bolts must fit the flange, and their table ends at M36",
    "le viti devono stare nella flangia e la loro tabella termina a M36",
)
_BOLT = quantity("Bolts", "Bulloni")
_COUNT = quantity("Number of bolts", "Numero di bulloni", "n_b")
_CLASS = quantity("Property class", "Classe di resistenza")
_STEEL = quantity("Steel of the bolts", "Acciaio delle viti")
_CIRCLE = quantity("Bolt circle", "Diametro della circonferenza dei fori", "D_b", "mm")
_OUTER = quantity("Outside diameter", "Diametro esterno", "D", "mm")
_THICKNESS = quantity("Flange thickness", "Spessore della flangia", "s", "mm")
_FRICTION = quantity("Friction between the flanges", "Coefficiente di attrito tra le flange", "f")
_LENGTH = quantity("Bolt length", "Lunghezza delle viti", "l", "mm")
_SHANK = quantity("Diameter of the fitted shank", "Diametro del gambo calibrato", "d_s", "mm")
_FLANGE = Text("Flange in shear round the hub", "Flangia a taglio attorno al mozzo")
_SPANNER = Text("Room for the spanner", "Spazio per la chiave")
_TENSION = Text("Bolts in tension", "Viti a trazione")
_SLIP = Text("Preload against slipping", "Precarico contro lo slittamento")
_SHEAR = Text("Bolts in shear", "Viti a taglio")
_BEARING = Text("Bearing pressure in the holes", "Rifollamento dei fori")


@formula("Clamping force", "Forza di serraggio totale", "F_N", "N", STATICS)
def clamp_force(F_t: float, f: float) -> float:
    return F_t / f


@formula("Force on each bolt", "Forza su ogni vite", "F_b", "N", STATICS)
def bolt_force(F: float, n_b: float) -> float:
    return F / n_b


@formula(
    "Shear in the flange, round the hub", "Taglio nella flangia, attorno al mozzo", "tau_f", "MPa", STRENGTH
)
def flange_shear(T: float, D_m: float, s: float) -> float:
    return 2000 * T / (pi * D_m**2 * s)


class _Set(NamedTuple):
    bolt: BoltSize
    bolt_count: int
    grade: str


class Ring(NamedTuple):
    """The flange's diameters. The guard rim runs from `rim_bore_mm` to the outside."""

    bolt_circle_mm: float
    outer_diameter_mm: float
    rim_bore_mm: float
    flange_thickness_mm: float
    fillet_mm: float


@dataclass(frozen=True, slots=True)
class Forces:
    """`bolt_force_n` is the tension that friction needs, or a fitted bolt's shear."""

    tangential_force_n: float
    clamp_force_n: float | None
    bolt_force_n: float
    min_bolt_diameter_mm: float
    tightening: bolts.Tightening = field(metadata=INLINE)


@dataclass(frozen=True, slots=True)
class Flanges:
    transmission: str
    bolt: str
    bolt_count: int
    bolt_class: str
    bolt_length_mm: float
    hole_diameter_mm: float
    ring: Ring = field(metadata=INLINE)
    forces: Forces = field(metadata=INLINE)
    size: BoltSize = field(metadata=HIDDEN)
    working: Working = field(metadata=HIDDEN)

    @property
    def guard_width_mm(self) -> float:
        """From the joint face to the edge of a rim that covers the bolts' ends."""
        return ceil_to(self.bolt_length_mm - self.ring.flange_thickness_mm + 1)


def size_flanges(table: CouplingTable, hubs: Hubs) -> Flanges:
    rings = ((choice, _ring(table, hubs, choice)) for choice in _sets(table, hubs))
    fitting = (_trial(table, hubs, choice, ring) for choice, ring in rings if _fits(hubs, choice, ring))
    flanges = first_that_passes(fitting, None if table.bolt and table.bolt_count else _LIMIT)
    if flanges is None:
        raise DesignError(_no_room(table, hubs))
    return flanges


def _sets(table: CouplingTable, hubs: Hubs) -> Iterator[_Set]:
    """The lower class first; within it the smaller bolt, and then the fewer."""
    bore = hubs.larger_bore_mm
    usual = 4 if bore <= 50 else 6 if bore <= 100 else 8
    in_proportion = [size for size in bolt_sizes() if size.thread.diameter_mm >= bore / 6]
    smaller = [size for size in reversed(bolt_sizes()) if size.thread.diameter_mm < bore / 6]
    given = table.bolt_material.name if table.bolt_material else table.bolt_class
    for sizes in ([bolt_named(table.bolt)],) if table.bolt else (in_proportion, smaller):
        for grade in (given,) if given else _CLASSES:
            for size in sizes:
                more = range(usual, 25 if table.bolt or size is bolt_sizes()[-1] else usual + 5, 2)
                for count in (table.bolt_count,) if table.bolt_count else more:
                    yield _Set(size, count, grade)


def _ring(table: CouplingTable, hubs: Hubs, choice: _Set) -> Ring:
    bore, hub = hubs.larger_bore_mm, hubs.hub_diameter_mm
    fillet = radius_within(max(1.0, bore / 14)) or 1.0
    socket = bolts.SPANNER_FACTOR * choice.bolt.across_flats_mm
    wall = ceil_to(2 + bore / 12)
    circle = ceil_to(max(hub + socket + 2 * fillet, socket / sin(180 / choice.bolt_count)), 5)
    if table.outer_diameter_mm:
        circle = min(circle, floor_to((hub + table.outer_diameter_mm - 2 * wall) / 2))
    circle = table.bolt_circle_mm or circle
    outer = table.outer_diameter_mm or ceil_to(circle + socket + 2 * (fillet + wall), 5)
    thickness = ceil_to(max(0.4 * bore, 1.2 * choice.bolt.thread.diameter_mm, hubs.recess_depth_mm + 3))
    return Ring(circle, outer, outer - 2 * wall, table.flange_thickness_mm or thickness, fillet)


def _room_mm(hubs: Hubs, choice: _Set, ring: Ring) -> float:
    """The diameter of the flat that is free round each bolt."""
    beside = min(ring.bolt_circle_mm - hubs.hub_diameter_mm, ring.rim_bore_mm - ring.bolt_circle_mm)
    return min(beside - 2 * ring.fillet_mm, ring.bolt_circle_mm * sin(180 / choice.bolt_count))


def _fits(hubs: Hubs, choice: _Set, ring: Ring) -> bool:
    return _room_mm(hubs, choice, ring) > choice.bolt.washer_outside_mm


def _no_room(table: CouplingTable, hubs: Hubs) -> str:
    keys = ("bolt", "bolt_count", "bolt_circle_mm", "outer_diameter_mm", "hub_diameter_mm")
    given = ", ".join(f"{key} = {getattr(table, key)}" for key in keys if getattr(table, key) is not None)
    free = table.model_copy(update={"bolt_circle_mm": None, "outer_diameter_mm": None})
    ring = size_flanges(free, hubs).ring
    return (
        f"coupling.{given}: the bolts' washers do not fit between the hub, the rim and one another; "
        f"use bolt_circle_mm = {ring.bolt_circle_mm:g} and outer_diameter_mm = {ring.outer_diameter_mm:g}"
    )


def _trial(table: CouplingTable, hubs: Hubs, choice: _Set, ring: Ring) -> Flanges:
    work = Working("coupling", _BOLT.label)
    bolt, count, grade = choice
    work.heading("Flanges", "Flange")
    work.choose("outer_diameter_mm", _OUTER, table.outer_diameter_mm, ring.outer_diameter_mm)
    work.choose("bolt_circle_mm", _CIRCLE, table.bolt_circle_mm, ring.bolt_circle_mm)
    thickness = work.choose(
        "flange_thickness_mm", _THICKNESS, table.flange_thickness_mm, ring.flange_thickness_mm
    )
    stress = work.calc(flange_shear, hubs.torque_nm, hubs.hub_diameter_mm, thickness)
    work.check("flange", _FLANGE, provided=hubs.allowable_shear_mpa, required=stress, unit="MPa")
    socket = bolts.SPANNER_FACTOR * bolt.across_flats_mm
    work.check(
        "spanner", _SPANNER, provided=_room_mm(hubs, choice, ring), required=socket, unit="mm", geometric=True
    )

    work.heading("Bolts", "Bulloni")
    thread = designation(bolt.thread.designation)
    work.choose("bolt", _BOLT, thread if table.bolt else None, thread)
    work.choose("bolt_count", _COUNT, table.bolt_count, count)
    work.value(bolts.STRESS_AREA, bolt.thread.stress_area_mm2, "table")
    length = work.value(_LENGTH, bolts.bolt_length_mm(bolt, 2 * thickness), "sized")
    fitted = table.transmission == "fitted"
    forces = (_in_shear if fitted else _by_friction)(work, table, hubs, choice, ring)
    hole = bolts.fitted_shank_mm(bolt) if fitted else bolt.clearance_hole_mm
    return Flanges(
        table.transmission, bolt.thread.designation, count, grade, length, hole, ring, forces, bolt, work
    )


def _strengths(work: Working, table: CouplingTable, choice: _Set) -> tuple[float, float, float]:
    """The bolts' tensile and yield strengths, and the safety factor on the first."""
    diameter = choice.bolt.thread.diameter_mm
    if table.bolt_material:
        steel = table.bolt_material.at(diameter)
        work.value(_STEEL, steel.name, "given")
        tensile, yielding = record_property(work, steel, "tensile_mpa", TENSILE), steel.yield_mpa
    else:
        tabled = bolt_class(work.choose("bolt_class", _CLASS, table.bolt_class, choice.grade), diameter)
        tensile, yielding = work.value(TENSILE, tabled.tensile_mpa, "table"), tabled.yield_mpa
    return (
        tensile,
        yielding,
        work.setting(table, "bolt_safety_factor", SAFETY_FACTOR),
    )


def _by_friction(work: Working, table: CouplingTable, hubs: Hubs, choice: _Set, ring: Ring) -> Forces:
    tensile, yielding, safety = _strengths(work, table, choice)
    force = work.calc(tangential_force, hubs.torque_nm, ring.bolt_circle_mm)
    clamp = work.calc(clamp_force, force, work.setting(table, "friction_coefficient", _FRICTION))
    each = work.calc(bolt_force, clamp, choice.bolt_count)
    allowable = work.calc(allowable_stress, tensile, safety)
    least = work.calc(bolts.least_diameter, each, allowable)
    stress = work.calc(bolts.tension, each, choice.bolt.thread.stress_area_mm2)
    work.check("bolt_tension", _TENSION, provided=allowable, required=stress, unit="MPa")
    tightening = bolts.tighten(work, choice.bolt, yielding)
    assured = work.calc(
        bolts.least_preload,
        tightening.preload_n,
        work.value(bolts.SCATTER, bolts.TIGHTENING_FACTOR, "assumed"),
    )
    work.check("slip", _SLIP, provided=assured, required=each, unit="N")
    return Forces(force, clamp, each, least, tightening)


def _in_shear(work: Working, table: CouplingTable, hubs: Hubs, choice: _Set, ring: Ring) -> Forces:
    tensile, yielding, safety = _strengths(work, table, choice)
    force = work.calc(tangential_force, hubs.torque_nm, ring.bolt_circle_mm)
    each = work.calc(bolt_force, force, choice.bolt_count)
    allowable = work.calc(allowable_shear, tensile, safety)
    least, shank = (
        work.calc(bolts.least_shank, each, allowable),
        work.value(_SHANK, bolts.fitted_shank_mm(choice.bolt), "table"),
    )
    work.check(
        "bolt_shear",
        _SHEAR,
        provided=allowable,
        required=work.calc(bolts.shank_shear, each, shank),
        unit="MPa",
    )
    bearable = work.calc(
        allowable_pressure, min(yielding, hubs.material.yield_mpa), table.shaft_safety_factor
    )
    pressure = work.calc(bolts.hole_pressure, each, shank, ring.flange_thickness_mm)
    work.check("bolt_bearing", _BEARING, provided=bearable, required=pressure, unit="MPa")
    return Forces(force, None, each, least, bolts.tighten(work, choice.bolt, yielding))
