"""Checking a planned shaft: reactions, strength, stiffness, critical speed, keys and bearings."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from drivewright.language import Text
from drivewright.sizing.basics import STATICS
from drivewright.sizing.bearings import BearingDuty, BearingResult, check_bearings
from drivewright.sizing.formula import formula, quantity, sqrt
from drivewright.sizing.keys import Key, KeyDuty, check_key, end_margin_mm
from drivewright.sizing.records import HIDDEN, INLINE
from drivewright.sizing.shaft import beam
from drivewright.sizing.shaft.plan import KeySeat, Plan, Section
from drivewright.sizing.shaft.retainers import holding_kn
from drivewright.sizing.shaft.stress import Envelope, SectionStress, check_stresses
from drivewright.sizing.shaft.vibration import critical_speed_rpm
from drivewright.sizing.working import Working
from drivewright.standards.materials import Material

CRITICAL_SPEED_MARGIN = 1.25
# The upper ends of Shigley's table 7-2; angular contact bearings are held to the tapered roller's.
_DEEP_GROOVE_SLOPE_MRAD, _OTHER_SLOPE_MRAD = 3.0, 1.2

_SUM = quantity("Sum of the forces", "Somma delle forze", "F", "N")
_MOMENT = quantity("Moment of the loads about B", "Momento dei carichi rispetto a B", "M_B", "N·m")
_DEFLECTION = quantity("Largest deflection", "Freccia massima", "f_max", "mm")
_CRITICAL = quantity("First critical speed", "Prima velocità critica flessionale", "n_c", "rpm")
_SECTION = Text("section {number}", "tratto {number}")
_AT_GEARS = Text("Deflection at the mesh", "Freccia all'ingranamento")
_ANYWHERE = Text("Deflection", "Freccia")
_SLOPE = Text("Slope at bearing {side}", "Rotazione al cuscinetto {side}")
_RETAINER = Text(
    "Thrust on the nut or circlip of section {number}", "Spinta su ghiera o anello del tratto {number}"
)


def _resultant(R_y: float, R_z: float) -> float:
    return sqrt(R_y**2 + R_z**2)


_radial_at_a, _radial_at_b = (
    formula(
        f"Radial load on bearing {side}", f"Carico radiale sul cuscinetto {side}", f"R_{side}", "N", STATICS
    )(_resultant)
    for side in "AB"
)


@dataclass(frozen=True, slots=True)
class SectionResult:
    use: str
    start_mm: float
    length_mm: float
    diameter_mm: float
    stress: SectionStress = field(metadata=INLINE)
    key: Key | None
    thread: str | None


@dataclass(frozen=True, slots=True, eq=False)
class Shaft:
    """`sizes` holds the table's own keys, as given or sized. Bearing A is the one nearer the first end."""

    part_name: str
    material: Material
    sizes: Mapping[str, float | str] = field(metadata=INLINE)
    speed_rpm: float
    length_mm: float
    allowable_stress_mpa: float
    bearing_loads_n: tuple[float, float]
    max_bending_moment_nm: float
    max_deflection_mm: float
    critical_speed_rpm: float
    core_stress_mpa: float | None
    bearings: tuple[BearingResult, BearingResult]
    section: tuple[SectionResult, ...]
    plan: Plan = field(metadata=HIDDEN)
    working: Working

    @property
    def loads(self) -> tuple[beam.Load, ...]:
        """In the direction of rotation that bends the shaft more."""
        return self.plan.cases[_worse([beam.solve(self.plan.beam, case) for case in self.plan.cases])]

    def diagrams(self) -> beam.Diagrams:
        """Under `loads`, finely enough to plot."""
        return beam.solve(self.plan.beam, self.loads, divisions=120)


class Trial(NamedTuple):
    """A layout to check, with its choices already recorded in `working`."""

    plan: Plan
    sizes: Mapping[str, float | str]
    working: Working


class RatedBearings(NamedTuple):
    """They are rated apart, for they rule most layouts out before the dearer checks."""

    results: tuple[BearingResult, BearingResult]
    working: Working


def check_shaft(trial: Trial, bearings: RatedBearings) -> Shaft:
    plan, work = trial.plan, trial.working
    cases = [beam.solve(plan.beam, case) for case in plan.cases]
    radial = _record_reactions(work, plan, _worse(cases))
    envelope = Envelope(cases, plan.bounds_mm)
    allowable, stresses = check_stresses(work, plan, envelope)
    deflection, critical = _check_stiffness(work, plan, cases)
    keys = [s.key and _check_key(work, plan, index, s.key) for index, s in enumerate(plan.sections)]
    work.absorb(bearings.working)
    _check_retainers(work, plan)
    sections = tuple(
        SectionResult(
            s.use, start, s.length_mm, s.diameter_mm, stress, key, s.thread.designation if s.thread else None
        )
        for s, start, stress, key in zip(plan.sections, plan.bounds_mm, stresses, keys, strict=False)
    )
    return Shaft(
        part_name=plan.part_name,
        material=plan.material,
        sizes=trial.sizes,
        speed_rpm=plan.speed_rpm,
        length_mm=plan.bounds_mm[-1],
        allowable_stress_mpa=allowable,
        bearing_loads_n=radial,
        max_bending_moment_nm=max(stress.bending_moment_nm for stress in stresses),
        max_deflection_mm=deflection,
        critical_speed_rpm=critical,
        core_stress_mpa=next((s.stress.von_mises_mpa for s in sections if s.use == "worm"), None),
        bearings=bearings.results,
        section=sections,
        plan=plan,
        working=work,
    )


def checked_by_bore(trials: Iterable[Trial]) -> Iterator[Shaft]:
    """The trials whose bearings last, checked in turn; of the others, only the best of each bore."""
    for _, same_bore in groupby(trials, key=lambda trial: trial.plan.seats[0][1].bore_mm):
        short_lived = []
        for trial in same_bore:
            bearings = rate_bearings(trial)
            if bearings.working.ok:
                yield check_shaft(trial, bearings)
            else:
                short_lived.append((trial, bearings))
        if short_lived:
            yield check_shaft(*min(short_lived, key=lambda pair: pair[1].working.utilisation))


def rate_bearings(trial: Trial) -> RatedBearings:
    plan, work = trial.plan, Working(trial.working.table, trial.working.title)
    (first, at_a), (second, at_b) = plan.seats
    supports, on_a, on_b = (plan.middle_mm(first), plan.middle_mm(second)), 0.0, 0.0
    for case in plan.cases:
        a, b = beam.reactions(supports, case)
        on_a, on_b = max(on_a, abs(a)), max(on_b, abs(b))
    thrust = abs(sum(load.axial_n for load in plan.cases[0]))
    locked = not at_a.opposed and any(section.thread for section in plan.sections)
    reversible = len(plan.cases) > 1 and not locked
    duty = BearingDuty((on_a, on_b), thrust, plan.speed_rpm, plan.rules.bearing_life_h, reversible)
    return RatedBearings(check_bearings(work, (at_a, at_b), duty), work)


def key_room_mm(section: Section) -> float:
    return section.length_mm - 2 * end_margin_mm(section.diameter_mm)


def _worse(cases: Sequence[beam.Diagrams]) -> int:
    """Of two that bend it equally, the first."""
    peaks = [max(map(abs, case.moment_start_nmm + case.moment_end_nmm)) for case in cases]
    return next(index for index, peak in enumerate(peaks) if peak >= max(peaks) * (1 - 1e-9))


def _record_reactions(work: Working, plan: Plan, case: int) -> tuple[float, float]:
    a, b = plan.beam.supports_mm
    force, moment = beam.resultant(plan.cases[case], b)
    if not force and not moment:
        return 0.0, 0.0
    planes = []
    for name, total, turning in (("y", force.real, moment.real), ("z", force.imag, moment.imag)):
        work.heading("Reactions in the {name} plane", "Reazioni nel piano {name}", name=name)
        work.value(_SUM, total, "derived")
        first = work.calc(beam.first_reaction, work.value(_MOMENT, turning, "derived"), b - a)
        planes.append((first, work.calc(beam.second_reaction, total, first)))
    work.heading("Resultant loads on bearings A and B", "Carichi risultanti sui cuscinetti A e B")
    y, z = planes
    loads = work.calc(_radial_at_a, y[0], z[0]), work.calc(_radial_at_b, y[1], z[1])
    if len(plan.cases) > 1:
        work.remark(
            "The couple of the loads can reverse, so each bearing is rated in the case that is worse for it.",
            "La coppia dei carichi può invertirsi: ogni cuscinetto è verificato nel caso più sfavorevole.",
        )
    return loads


def _check_stiffness(work: Working, plan: Plan, cases: Sequence[beam.Diagrams]) -> tuple[float, float]:
    work.heading("Stiffness", "Rigidezza")
    work.remark(
        "The elastic line is M/EI integrated along the steps; the critical speed is by Stodola's method.",
        "Linea elastica per integrazione di M/EI lungo i tratti; velocità critica col metodo di Stodola.",
    )
    largest = work.value(_DEFLECTION, max(case.largest_deflection_mm() for case in cases), "derived")
    at_gears = [abs(case.deflection_mm[case.node(at)]) for case in cases for at in plan.meshes_mm]
    label, limit = _AT_GEARS if at_gears else _ANYWHERE, plan.deflection_limit_mm
    work.check("deflection", label, provided=limit, required=max(at_gears, default=largest), unit="mm")
    for index, (at, (_, bearing)) in enumerate(zip(plan.beam.supports_mm, plan.seats, strict=True)):
        slope = 1000 * max(abs(case.slope_rad[case.node(at)]) for case in cases)
        limit = _DEEP_GROOVE_SLOPE_MRAD if bearing.kind == "deep_groove" else _OTHER_SLOPE_MRAD
        label = _SLOPE.of(side="AB"[index])
        work.check(f"bearing.{index}.slope", label, provided=limit, required=slope, unit="mrad")
    masses = tuple((load.at_mm, load.mass_kg) for load in plan.cases[0] if load.mass_kg)
    critical = work.value(_CRITICAL, critical_speed_rpm(plan.beam, masses), "derived")
    needed = CRITICAL_SPEED_MARGIN * plan.speed_rpm
    work.check("critical_speed", _CRITICAL.label, provided=critical, required=needed, unit="rpm")
    return largest, critical


def _within(plan: Plan, index: int) -> list[beam.Load]:
    start, end = plan.bounds_mm[index : index + 2]
    return [load for load in plan.cases[0] if start <= load.at_mm <= end]


def _check_key(work: Working, plan: Plan, index: int, seat: KeySeat) -> Key:
    section = plan.sections[index]
    torque = sum(abs(load.torque_nm) for load in _within(plan, index))
    weakest = min(seat.hub_yield_mpa, plan.material.yield_mpa)
    duty = KeyDuty(seat.size, section.diameter_mm, torque, weakest, plan.rules.key_safety_factor)
    length = seat.length_mm or duty.length_mm(key_room_mm(section))
    place, given = _SECTION.of(number=index + 1), bool(seat.length_mm and not seat.hub)
    return check_key(work, f"section.{index}.key", place, duty, length, given=given)


def _check_retainers(work: Working, plan: Plan) -> None:
    """A lock nut or a circlip must hold the thrust of the hub or the first bearing beside it."""
    for index, section in enumerate(plan.sections):
        if section.use not in ("thread", "circlip"):
            continue
        capacity_kn, seat = holding_kn(section), index + section.holds
        if not capacity_kn or not 0 <= seat < len(plan.sections):
            continue
        loads = plan.cases[0] if seat == plan.seats[0][0] else _within(plan, seat)
        if thrust := abs(sum(load.axial_n for load in loads)):
            label = _RETAINER.of(number=index + 1)
            work.check(
                f"section.{index}.thrust", label, provided=1000 * capacity_kn, required=thrust, unit="N"
            )
