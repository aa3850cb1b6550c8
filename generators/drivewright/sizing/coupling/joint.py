"""How the torque crosses a coupling's joint: by friction, by fitted bolts, or by pins in rubber bushes."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drivewright.design.coupling import CouplingTable
from drivewright.design.fields import MaterialTable
from drivewright.language import Text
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
    von_mises,
)
from drivewright.sizing.coupling.hubs import FLANGE_GAP_MM, Hubs
from drivewright.sizing.coupling.ring import BoltSet, Ring
from drivewright.sizing.formula import formula, pi, quantity
from drivewright.sizing.keys import allowable_pressure
from drivewright.sizing.records import HIDDEN, INLINE
from drivewright.sizing.working import Working, origin_of
from drivewright.standards.bolts import bolt_class
from drivewright.standards.materials import Material
from drivewright.standards.stock_bolts import Bolt, fitted_bolt, fitted_shank_mm, nut_class, through_bolt

_BUSHED = Text(
    "Khurmi and Gupta, Machine Design, as quoted", "Khurmi e Gupta, Machine Design, da fonte secondaria"
)
_CLASS = quantity("Property class", "Classe di resistenza")
_STEEL = quantity("Steel of the bolts", "Acciaio delle viti")
_FRICTION = quantity("Friction between the flanges", "Coefficiente di attrito tra le flange", "f")
_LENGTH = quantity("Bolt length", "Lunghezza delle viti", "l", "mm")
_SHANK = quantity("Diameter of the fitted shank", "Diametro del gambo calibrato", "d_s", "mm")
_BEARING_LENGTH = quantity("Length of shank in the second flange", "Gambo nella seconda flangia", "s", "mm")
_BUSH = quantity("Outside diameter of the bush", "Diametro esterno della boccola", "d_b", "mm")
_GAP = quantity("Gap between the flanges", "Gioco tra le flange", "c", "mm")
_RUBBER = quantity("Allowable pressure on the rubber", "Pressione ammissibile sulla gomma", "p_adm", "MPa")
_TENSION = Text("Bolts in tension", "Viti a trazione")
_SLIP = Text("Preload against slipping", "Precarico contro lo slittamento")
_PEAK_SLIP = Text(
    "Preload against slipping at the motor's peak", "Precarico contro lo slittamento allo spunto del motore"
)
_SHEAR = Text("Bolts in shear", "Viti a taglio")
_BEARING = Text("Bearing pressure in the holes", "Rifollamento dei fori")
_PRESSURE = Text("Pressure on the bushes", "Pressione sulle boccole")
_BENDING = Text("Pins in bending", "Pioli a flessione")
_AT_PEAK = Text("Tightened pins under the motor's peak", "Pioli serrati, allo spunto del motore")


@formula("Clamping force", "Forza di serraggio totale", "F_N", "N", STATICS)
def clamp_force(F_t: float, f: float) -> float:
    return F_t / f


@formula("Force on each bolt", "Forza su ogni vite", "F_b", "N", STATICS)
def bolt_force(F: float, n_b: float) -> float:
    return F / n_b


@formula("The same at the motor's peak", "La stessa allo spunto del motore", "F_bmax", "N", STATICS)
def peak_bolt_force(F_b: float, k_p: float) -> float:
    return k_p * F_b


@formula("Pressure on a bush", "Pressione su una boccola", "p", "MPa", _BUSHED)
def bush_pressure(F_b: float, d_b: float, s: float) -> float:
    return F_b / (d_b * s)


@formula("Bending in a pin", "Flessione in un piolo", "sigma_f", "MPa", _BUSHED)
def pin_bending(F_b: float, s: float, c: float, d_s: float) -> float:
    return 32 * F_b * (s / 2 + c) / (pi * d_s**3)


@formula(
    "Tension in the shank from tightening", "Trazione di serraggio nel gambo", "sigma_n", "MPa", STRENGTH
)
def shank_tension(F_M: float, d_s: float) -> float:
    return 4 * F_M / (pi * d_s**2)


class Pins(NamedTuple):
    """The pins of a bushed coupling, which are made, and their bushes."""

    pin_material: Material
    pin_diameter_mm: float
    bush_diameter_mm: float
    bush_length_mm: float


@dataclass(frozen=True, slots=True)
class Joint:
    """`bolt_force_n` is the tension that friction needs, or else the force across a fitted bolt or a pin."""

    tangential_force_n: float
    clamp_force_n: float | None
    bolt_force_n: float
    min_bolt_diameter_mm: float | None
    tightening: bolts.Tightening = field(metadata=INLINE)
    hole_diameter_mm: float
    nut_class: str
    pins: Pins | None = field(metadata=INLINE)
    fastener: Bolt | None = field(metadata=HIDDEN)


class _Strength(NamedTuple):
    tensile_mpa: float
    yield_mpa: float
    safety_factor: float
    steel: Material | None


def check_joint(work: Working, table: CouplingTable, hubs: Hubs, choice: BoltSet, ring: Ring) -> Joint:
    kind = {"friction": _by_friction, "fitted": _in_shear, "bushed": _through_bushes}[table.transmission]
    return kind(work, table, hubs, choice, ring)


def steel_of(table: CouplingTable) -> MaterialTable | None:
    """The steel of bolts that are made rather than bought. Pins always are."""
    return table.bolt_material or (MaterialTable(name="C45") if table.transmission == "bushed" else None)


def fastener_for(table: CouplingTable, choice: BoltSet, ring: Ring) -> Bolt:
    kind = fitted_bolt if table.transmission == "fitted" else through_bolt
    return kind(choice.bolt, 2 * ring.flange_thickness_mm, choice.grade)


def _strength(work: Working, table: CouplingTable, choice: BoltSet) -> _Strength:
    diameter, made = choice.bolt.thread.diameter_mm, steel_of(table)
    if steel := made.at(diameter) if made else None:
        work.value(_STEEL, steel.name, origin_of(table, "bolt_material"))
        tensile, yielding = record_property(work, steel, "tensile_mpa", TENSILE), steel.yield_mpa
    else:
        tabled = bolt_class(work.choose("bolt_class", _CLASS, table.bolt_class, choice.grade), diameter)
        tensile, yielding = work.value(TENSILE, tabled.tensile_mpa, "table"), tabled.yield_mpa
    return _Strength(tensile, yielding, work.setting(table, "bolt_safety_factor", SAFETY_FACTOR), steel)


def _allowable(work: Working, table: CouplingTable, strength: _Strength, peak_ratio: float = 1) -> float:
    """The stress that the design or the safety factor allows, unless the bolts would then yield."""
    kind = allowable_shear if table.transmission == "fitted" else allowable_stress
    given, peak = table.bolt_allowable_mpa, max(1.0, peak_ratio)
    if (given or kind(strength.tensile_mpa, strength.safety_factor)) > kind(strength.yield_mpa, peak):
        return work.calc(kind, strength.yield_mpa, peak)
    if given:
        return work.value(kind.gives, given, "given")
    return work.calc(kind, strength.tensile_mpa, strength.safety_factor)


def _bolt(work: Working, table: CouplingTable, choice: BoltSet, ring: Ring) -> Bolt:
    bolt = fastener_for(table, choice, ring)
    work.value(_LENGTH, bolt.length_mm, "sized")
    if not (bolt.stocked or table.bolt_material):
        work.warn(
            "special_bolts",
            "{standard} has no {thread} × {length} of class {grade} that suits these "
            "flanges: the bolts must be made.",
            "{standard} non ha una {thread} × {length} di classe {grade} adatta alle "
            "flange: le viti vanno costruite.",
            standard=bolt.standard,
            thread=bolt.size.thread.designation,
            length=bolt.length_mm,
            grade=bolt.grade,
        )
    return bolt


def _by_friction(work: Working, table: CouplingTable, hubs: Hubs, choice: BoltSet, ring: Ring) -> Joint:
    bolt, strength = _bolt(work, table, choice, ring), _strength(work, table, choice)
    force = work.calc(tangential_force, hubs.torque_nm, ring.bolt_circle_mm)
    clamp = work.calc(clamp_force, force, work.setting(table, "friction_coefficient", _FRICTION))
    each = work.calc(bolt_force, clamp, choice.bolt_count)
    allowable = _allowable(work, table, strength)
    least = work.calc(bolts.least_diameter, each, allowable)
    stress = work.calc(bolts.tension, each, choice.bolt.thread.stress_area_mm2)
    work.check("bolt_tension", _TENSION, provided=allowable, required=stress, unit="MPa")
    tightening = bolts.tighten(work, choice.bolt, strength.yield_mpa)
    scatter = work.value(bolts.SCATTER, bolts.TIGHTENING_FACTOR, "assumed")
    assured = work.calc(bolts.least_preload, tightening.preload_n, scatter)
    work.check("slip", _SLIP, provided=assured, required=each, unit="N")
    if table.holds_peak:
        needed = work.calc(peak_bolt_force, each, max(1.0, hubs.peak_ratio))
        work.check("slip_peak", _PEAK_SLIP, provided=assured, required=needed, unit="N")
    elif table.holds_peak is None and each <= assured < peak_bolt_force(each, hubs.peak_ratio):
        work.warn(
            "slip_peak",
            "With the least preload the flanges hold {held:.0f} N·m, and would slip at the motor's peak of "
            "{peak:.0f} N·m. Set coupling.holds_peak = true to size the bolts for that.",
            "Con il precarico minimo le flange trasmettono {held:.0f} N·m e slitterebbero allo spunto del "
            "motore, {peak:.0f} N·m. Con coupling.holds_peak = true le viti si dimensionano per lo spunto.",
            held=hubs.torque_nm * assured / each,
            peak=hubs.torque_nm * hubs.peak_ratio,
        )
    hole, nut = choice.bolt.clearance_hole_mm, nut_class(strength.tensile_mpa)
    return Joint(force, clamp, each, least, tightening, hole, nut, None, bolt)


def _in_shear(work: Working, table: CouplingTable, hubs: Hubs, choice: BoltSet, ring: Ring) -> Joint:
    bolt, strength = _bolt(work, table, choice, ring), _strength(work, table, choice)
    force = work.calc(tangential_force, hubs.torque_nm, ring.bolt_circle_mm)
    each = work.calc(bolt_force, force, choice.bolt_count)
    allowable = _allowable(work, table, strength, hubs.peak_ratio)
    least, shank = work.calc(bolts.least_shank, each, allowable), work.value(_SHANK, bolt.shank_mm, "table")
    stress = work.calc(bolts.shank_shear, each, shank)
    work.check("bolt_shear", _SHEAR, provided=allowable, required=stress, unit="MPa")
    weakest = min(strength.yield_mpa, hubs.material.yield_mpa)
    bearable = work.calc(allowable_pressure, weakest, max(table.shaft_safety_factor, hubs.peak_ratio))
    length = work.value(_BEARING_LENGTH, bolt.shank_length_mm - ring.flange_thickness_mm, "derived")
    pressure = work.calc(bolts.hole_pressure, each, shank, length)
    work.check("bolt_bearing", _BEARING, provided=bearable, required=pressure, unit="MPa")
    tightening = bolts.tighten(work, choice.bolt, strength.yield_mpa)
    return Joint(force, None, each, least, tightening, shank, nut_class(strength.tensile_mpa), None, bolt)


def _through_bushes(work: Working, table: CouplingTable, hubs: Hubs, choice: BoltSet, ring: Ring) -> Joint:
    """Each pin is a cantilever from the driving flange, loaded evenly by its bush in the driven one."""
    strength, thickness = _strength(work, table, choice), ring.flange_thickness_mm
    assert strength.steel
    force = work.calc(tangential_force, hubs.torque_nm, ring.bolt_circle_mm)
    each = work.calc(bolt_force, force, choice.bolt_count)
    pressure = work.calc(bush_pressure, each, work.value(_BUSH, choice.bush_mm, "sized"), thickness)
    bearable = work.setting(table, "bush_pressure_mpa", _RUBBER)
    work.check("bush_pressure", _PRESSURE, provided=bearable, required=pressure, unit="MPa")
    shank = work.value(_SHANK, fitted_shank_mm(choice.bolt), "sized")
    bending = work.calc(pin_bending, each, thickness, work.value(_GAP, FLANGE_GAP_MM, "assumed"), shank)
    shear = work.calc(bolts.shank_shear, each, shank)
    stress = work.calc(von_mises, bending, 0.0, shear)
    work.check(
        "pin_bending", _BENDING, provided=_allowable(work, table, strength), required=stress, unit="MPa"
    )
    tightening = bolts.tighten(work, choice.bolt, strength.yield_mpa)
    pull, peak = work.calc(shank_tension, tightening.preload_n, shank), max(1.0, hubs.peak_ratio)
    at_peak = work.calc(von_mises, peak * bending, pull, peak * shear)
    work.check("pin_peak", _AT_PEAK, provided=strength.yield_mpa, required=at_peak, unit="MPa")
    pins = Pins(strength.steel, choice.journal_mm, choice.bush_mm, thickness + FLANGE_GAP_MM)
    return Joint(force, None, each, None, tightening, shank, nut_class(strength.tensile_mpa), pins, None)
