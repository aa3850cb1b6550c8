"""Static and fatigue strength at every section of a shaft."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from drivewright.language import Text
from drivewright.sizing.basics import SAFETY_FACTOR, STRENGTH, TORQUE, allowable_stress, von_mises
from drivewright.sizing.formula import formula, pi, quantity
from drivewright.sizing.shaft import fatigue
from drivewright.sizing.shaft.beam import Diagrams, node_at
from drivewright.sizing.shaft.plan import Plan, Section
from drivewright.sizing.shaft.shoulders import groove
from drivewright.sizing.working import Working

MOMENT = quantity("Resultant bending moment", "Momento flettente risultante", "M", "N·m")
_THRUST = quantity("Axial force", "Sforzo normale", "N", "N")
_CORE = quantity("Core diameter", "Diametro del nocciolo resistente", "d", "mm")
_NOTCH_DIAMETER = quantity("Diameter at the notch", "Diametro all'intaglio", "d", "mm")
_STRENGTH = Text("Static strength, section {number}", "Resistenza statica, tratto {number}")
_FATIGUE = Text("Fatigue, {kind} at {at} mm", "Fatica, {kind} a {at} mm")
_NOISE = 1e-9


@formula("Bending stress", "Tensione di flessione", "sigma_f", "MPa", STRENGTH)
def bending_stress(M: float, d: float) -> float:
    return 32000 * M / (pi * d**3)


@formula("Axial stress", "Tensione normale", "sigma_n", "MPa", STRENGTH)
def axial_stress(N: float, d: float) -> float:
    return 4 * N / (pi * d**2)


@formula("Shear stress from torsion", "Tensione di torsione", "tau", "MPa", STRENGTH)
def shear_stress(T: float, d: float) -> float:
    return 16000 * T / (pi * d**3)


class Forces(NamedTuple):
    moment_nm: float
    torque_nm: float
    axial_n: float


class Envelope:
    """The largest internal forces over the directions of rotation, in each section and at each step."""

    def __init__(self, cases: Sequence[Diagrams], bounds_mm: Sequence[float]) -> None:
        self._nodes = {at: node_at(cases[0].z_mm, at) for at in bounds_mm}
        self._start = _largest([case.moment_start_nmm for case in cases])
        self._end = _largest([case.moment_end_nmm for case in cases])
        self._torque = list(map(abs, cases[0].torque_nm))
        self._axial = list(map(abs, cases[0].axial_n))
        self.sections = [
            self._over(self._nodes[start], self._nodes[end]) for start, end in pairwise(bounds_mm)
        ]

    def at(self, notch: fatigue.Notch) -> Forces:
        """A notch runs the length of its section, or else stands at a step and takes both sides' forces."""
        if notch.start_mm < notch.end_mm:
            return self.sections[notch.section]
        node = self._nodes[notch.start_mm]
        before = node - 1 if node else 0
        return self._forces(self._end[before:node] + self._start[node : node + 1], before, node + 1)

    def _over(self, first: int, last: int) -> Forces:
        return self._forces(self._start[first:last] + self._end[first:last], first, last)

    def _forces(self, moments_nmm: list[float], first: int, last: int) -> Forces:
        """Each force's own maximum. The rounding left by forces that cancel must not read as a load."""
        moment = max(moments_nmm) / 1000
        torque, axial = max(self._torque[first:last]), max(self._axial[first:last])
        return Forces(
            moment if moment > _NOISE else 0.0,
            torque if torque > _NOISE else 0.0,
            axial if axial > _NOISE else 0.0,
        )


def _largest(cases: Sequence[Sequence[complex]]) -> list[float]:
    largest = list(map(abs, cases[0]))
    for case in cases[1:]:
        largest = [a if a > b else b for a, b in zip(largest, map(abs, case), strict=True)]
    return largest


class SectionStress(NamedTuple):
    """Nominal stresses on the core, from the largest moment, torque and thrust anywhere in the section."""

    core_diameter_mm: float
    bending_moment_nm: float
    torque_nm: float
    axial_force_n: float
    bending_stress_mpa: float
    axial_stress_mpa: float
    shear_stress_mpa: float
    von_mises_mpa: float
    fatigue_safety_factor: float


def core_diameter_mm(section: Section) -> float:
    """What is left under a keyway or a groove."""
    if section.key:
        return section.diameter_mm - section.key.size.shaft_depth_mm
    cut = groove(section)
    return cut.diameter_mm if cut else section.diameter_mm


def check_stresses(work: Working, plan: Plan, envelope: Envelope) -> tuple[float, list[SectionStress]]:
    """The allowable stress, and every section's stresses. The worst section and notch go in the working."""
    tensile = plan.material.tensile_mpa
    found = fatigue.notches(plan.sections, plan.bounds_mm)
    margins = [_margin(notch, envelope.at(notch), tensile) for notch in found]
    least = [math.inf] * len(plan.sections)
    for notch, margin in zip(found, margins, strict=True):
        if margin < least[notch.section]:
            least[notch.section] = margin
    stresses = list(map(_stresses, plan.sections, envelope.sections, least))
    allowable = _record_strength(work, plan, stresses)
    if min(margins) < math.inf:
        notch = found[margins.index(min(margins))]
        _record_fatigue(work, plan, notch, envelope.at(notch))
    return allowable, stresses


def _stresses(section: Section, forces: Forces, fatigue_margin: float) -> SectionStress:
    (moment, torque, thrust), core = forces, core_diameter_mm(section)
    bending, axial, shear = (
        bending_stress(moment, core),
        axial_stress(thrust, core),
        shear_stress(torque, core),
    )
    equivalent = von_mises(bending, axial, shear)
    return SectionStress(core, moment, torque, thrust, bending, axial, shear, equivalent, fatigue_margin)


def _margin(notch: fatigue.Notch, forces: Forces, tensile_mpa: float) -> float:
    (moment, torque, thrust), d = forces, notch.diameter_mm
    if not (moment or torque or thrust):
        return math.inf
    bending, torsion, endurance = fatigue.strength_at(d, notch.radius_mm, notch.factors, tensile_mpa)
    alternating = fatigue.alternating_stress(bending, moment, d)
    mean = fatigue.mean_stress(bending, thrust, torsion, torque, d)
    return fatigue.goodman(alternating, endurance, mean, tensile_mpa)


def _record_strength(work: Working, plan: Plan, stresses: Sequence[SectionStress]) -> float:
    equivalents = [stress.von_mises_mpa for stress in stresses]
    index = equivalents.index(max(equivalents))
    work.heading(
        "Static strength: section {number} is the most stressed",
        "Resistenza statica: il tratto {number} è il più sollecitato",
        number=index + 1,
    )
    material, rules = plan.material, plan.rules
    strength = material.tensile_mpa if rules.strength_basis == "tensile" else material.yield_mpa
    allowable = work.calc(allowable_stress, strength, work.setting(rules, "safety_factor", SAFETY_FACTOR))
    stress = _record_section(work, stresses[index])
    work.check("strength", _STRENGTH.of(number=index + 1), provided=allowable, required=stress, unit="MPa")
    for i, section in enumerate(plan.sections):
        if section.use == "worm" and i != index:
            work.heading("Stress in the worm's core", "Tensione nel nocciolo della vite")
            _record_section(work, stresses[i])
    return allowable


def _record_section(work: Working, stress: SectionStress) -> float:
    core = work.value(_CORE, stress.core_diameter_mm, "derived")
    _record_forces(work, Forces(stress.bending_moment_nm, stress.torque_nm, stress.axial_force_n))
    bending = work.calc(bending_stress, stress.bending_moment_nm, core)
    axial = work.calc(axial_stress, stress.axial_force_n, core)
    return work.calc(von_mises, bending, axial, work.calc(shear_stress, stress.torque_nm, core))


def _record_forces(work: Working, forces: Forces) -> None:
    work.value(MOMENT, forces.moment_nm, "derived")
    work.value(TORQUE, forces.torque_nm, "derived")
    work.value(_THRUST, forces.axial_n, "derived")


def _record_fatigue(work: Working, plan: Plan, notch: fatigue.Notch, forces: Forces) -> None:
    at = round((notch.start_mm + notch.end_mm) / 2, 1)
    work.heading(
        "Fatigue: the worst place is the {kind} at {at} mm",
        "Fatica: il punto più critico è a {at} mm ({kind})",
        kind=notch.kind,
        at=at,
    )
    tensile, d = plan.material.tensile_mpa, work.value(_NOTCH_DIAMETER, notch.diameter_mm, "derived")
    _record_forces(work, forces)
    bending, torsion, endurance = fatigue.record_strength(work, d, notch.radius_mm, notch.factors, tensile)
    alternating = work.calc(fatigue.alternating_stress, bending, forces.moment_nm, d)
    mean = work.calc(fatigue.mean_stress, bending, forces.axial_n, torsion, forces.torque_nm, d)
    margin = work.calc(fatigue.goodman, alternating, endurance, mean, tensile)
    label = _FATIGUE.of(kind=notch.kind, at=at)
    work.check("fatigue", label, provided=margin, required=plan.rules.fatigue_safety_factor)
