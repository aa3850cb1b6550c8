"""Fatigue at a shaft's notches: rotating bending with steady torque and thrust, on the Goodman line."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.formula import formula, pi, quantity, sqrt
from drivewright.sizing.shaft.plan import Section
from drivewright.sizing.shaft.shoulders import diameter_at_mm, groove, shoulder
from drivewright.sizing.working import Working
from drivewright.standards.shaft_details import Relief

SHIGLEY = Text("Shigley, chapters 6 and 7", "Shigley, capitoli 6 e 7")
PETERSON = Text("Peterson's notch sensitivity", "Sensibilità all'intaglio di Peterson")

# An end-milled keyway with r/d = 0.02, as in Shigley's table 7-1.
KEYWAY_BENDING, KEYWAY_TORSION = 2.14, 3.0
_SHARP_MM = 0.05

_SHOULDER = Text("shoulder", "spallamento")
_GROOVE = Text("groove", "gola")
_KEYWAY = Text("keyway", "cava per linguetta")
_WORM_ROOT = Text("root of the thread", "fondo del filetto")
_PLAIN = Text("plain section", "tratto liscio")
_RADIUS = quantity("Radius of the notch", "Raggio dell'intaglio", "r", "mm")
_KT = quantity("Stress concentration in bending", "Fattore di forma a flessione", "K_t")
_KTS = quantity("Stress concentration in torsion", "Fattore di forma a torsione", "K_ts")


@formula("Notch sensitivity", "Sensibilità all'intaglio", "q", "", PETERSON)
def notch_sensitivity(R_m: float, r: float) -> float:
    return 1 / (1 + 0.0254 * (2070 / R_m) ** 1.8 / r)  # type: ignore[no-any-return]


@formula("Notch factor in bending", "Fattore di intaglio a flessione", "K_f", "", SHIGLEY)
def bending_notch_factor(q: float, K_t: float) -> float:
    return 1 + q * (K_t - 1)


torsion_notch_factor = formula(
    "Notch factor in torsion", "Fattore di intaglio a torsione", "K_fs", "", SHIGLEY
)(bending_notch_factor)


@formula("Surface factor, machined", "Fattore di finitura, lavorato all'utensile", "k_a", "", SHIGLEY)
def surface_factor(R_m: float) -> float:
    return min(1, 4.51 / R_m**0.265)


@formula("Size factor", "Fattore dimensionale", "k_b", "", SHIGLEY)
def size_factor(d: float) -> float:
    return min(1, 1.24 / d**0.107, 1.51 / d**0.157)


@formula("Endurance limit", "Limite di fatica", "sigma_LF", "MPa", SHIGLEY)
def endurance_limit(k_a: float, k_b: float, R_m: float) -> float:
    return k_a * k_b * min(0.5 * R_m, 700)


@formula("Alternating stress", "Tensione alternata", "sigma_a", "MPa", SHIGLEY)
def alternating_stress(K_f: float, M: float, d: float) -> float:
    return K_f * 32000 * M / (pi * d**3)


@formula("Mean stress", "Tensione media", "sigma_m", "MPa", SHIGLEY)
def mean_stress(K_f: float, N: float, K_fs: float, T: float, d: float) -> float:
    return sqrt((K_f * 4 * N / (pi * d**2)) ** 2 + 3 * (K_fs * 16000 * T / (pi * d**3)) ** 2)


@formula(
    "Safety factor in fatigue (Goodman)", "Coefficiente di sicurezza a fatica (Goodman)", "g_f", "", SHIGLEY
)
def goodman(sigma_a: float, sigma_LF: float, sigma_m: float, R_m: float) -> float:
    return 1 / (sigma_a / sigma_LF + sigma_m / R_m)


def shoulder_factors(d: float, D: float, r: float) -> tuple[float, float]:
    """Kt in bending and in torsion. These fits, and the groove's, are those of DIN 743-2, from memory."""
    t, bulk = (D - d) / 2, r / d * (1 + 2 * r / d) ** 2
    return (
        1 + 1 / sqrt(0.62 * r / t + 11.6 * bulk + 0.2 * (r / t) ** 3 * d / D),
        1 + 1 / sqrt(3.4 * r / t + 38 * bulk + (r / t) ** 2 * d / D),
    )


def groove_factors(d: float, D: float, r: float) -> tuple[float, float]:
    t, bulk = (D - d) / 2, r / d * (1 + 2 * r / d) ** 2
    return 1 + 1 / sqrt(0.2 * r / t + 5.5 * bulk), 1 + 1 / sqrt(0.7 * r / t + 20.6 * bulk)


class Notch(NamedTuple):
    """It weakens section number `section` from `start_mm` to `end_mm`."""

    kind: Text
    section: int
    start_mm: float
    end_mm: float
    diameter_mm: float
    radius_mm: float
    factors: tuple[float, float]


@remembered
def notches(sections: tuple[Section, ...], bounds_mm: tuple[float, ...]) -> tuple[Notch, ...]:
    own = (
        notch for i, section in enumerate(sections) for notch in _within(i, section, *bounds_mm[i : i + 2])
    )
    steps = (_step(i, a, b, bounds_mm[i + 1]) for i, (a, b) in enumerate(pairwise(sections)))
    return (*own, *filter(None, steps))


@remembered
def strength_at(d: float, r: float, factors: tuple[float, float], R_m: float) -> tuple[float, float, float]:
    """A notch's two factors and its endurance limit."""
    return record_strength(Working("", _PLAIN), d, r, factors, R_m)


def record_strength(
    work: Working, d: float, r: float, factors: tuple[float, float], R_m: float
) -> tuple[float, float, float]:
    q = work.calc(notch_sensitivity, R_m, work.value(_RADIUS, r, "derived"))
    bending = work.calc(bending_notch_factor, q, work.value(_KT, factors[0], "table"))
    torsion = work.calc(torsion_notch_factor, q, work.value(_KTS, factors[1], "table"))
    finish, size = work.calc(surface_factor, R_m), work.calc(size_factor, d)
    return bending, torsion, work.calc(endurance_limit, finish, size, R_m)


def _within(index: int, section: Section, start: float, end: float) -> Iterator[Notch]:
    d = section.diameter_mm
    if section.key:
        yield Notch(_KEYWAY, index, start, end, d, 0.02 * d, (KEYWAY_BENDING, KEYWAY_TORSION))
    elif section.use == "worm":
        radius = 0.25 * section.module_mm
        factors = groove_factors(d, d + 4.5 * section.module_mm, radius)
        yield Notch(_WORM_ROOT, index, start, end, d, radius, factors)
    else:
        yield Notch(_PLAIN, index, start, end, d, d, (1.0, 1.0))
    if cut := groove(section):
        at = start if section.holds < 0 else end
        factors = groove_factors(cut.diameter_mm, d, cut.radius_mm)
        yield Notch(_GROOVE, index, at, at, cut.diameter_mm, cut.radius_mm, factors)


def _step(index: int, before: Section, after: Section, at: float) -> Notch | None:
    if before.diameter_mm == after.diameter_mm or "worm" in (before.use, after.use):
        return None
    rises = before.diameter_mm < after.diameter_mm
    small, large = (before, after) if rises else (after, before)
    face = diameter_at_mm(large, -1 if rises else 1)
    if face <= small.diameter_mm:
        return None  # a groove has taken the whole shoulder, and is a notch of its own
    foot = shoulder(small, face)
    d, radius = small.diameter_mm, _SHARP_MM
    if isinstance(foot, Relief):
        d, radius = d - 2 * foot.depth_mm, foot.radius_mm
    elif foot:
        radius = foot
    factors = shoulder_factors(d, face, radius)
    return Notch(_SHOULDER, index if rises else index + 1, at, at, d, radius, factors)
