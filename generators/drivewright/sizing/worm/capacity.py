"""The load against the ratings. It is checked against one of them; the others can only warn."""

from dataclasses import dataclass, field

from drivewright.design.worm import WormPairTable
from drivewright.design.worm_ratings import Method
from drivewright.language import Text
from drivewright.sizing.formula import formula, quantity
from drivewright.sizing.records import INLINE
from drivewright.sizing.working import Working, origin_of
from drivewright.sizing.worm.agma import AgmaRating, bending_stress
from drivewright.sizing.worm.drag import estimate_losses
from drivewright.sizing.worm.duty import Duty
from drivewright.sizing.worm.heat import Heat, balance, check_heat
from drivewright.sizing.worm.iso14521.rating import IsoRating, check_iso, other_losses, rate_iso, safeties_of
from drivewright.sizing.worm.loads import Limits, WormLoads, load
from drivewright.sizing.worm.ratings import METHOD_NAMES, Materials, Ratings, rate
from drivewright.sizing.worm.sources import STATICS
from drivewright.sizing.worm.yielding import check_peak, rate_yielding
from drivewright.teeth.worm_pair import WormGeometry

_FAR_PAST = 1.25
"""How many times the rating of AGMA or of ISO/TS 14521 a load must be to be far past it."""

_CHECKS: dict[Method, Text] = {
    "wear": Text("Wear of the wheel (Vianello)", "Usura della ruota (Vianello)"),
    "lewis": Text("Bending of the wheel's teeth (Lewis)", "Flessione dei denti della ruota (Lewis)"),
    "agma": Text("Wear of the wheel (AGMA 6034)", "Usura della ruota (AGMA 6034)"),
}
_BENDING = Text("Bending of the wheel's teeth (Buckingham)", "Flessione dei denti della ruota (Buckingham)")
_OUTCOMES = {
    "wear": Text("the wheel would wear out early", "la ruota si usurerebbe presto"),
    "root": Text("the wheel's teeth could break", "i denti della ruota potrebbero rompersi"),
    "pitting": Text("the wheel's flanks would pit early", "i fianchi della ruota si vaiolerebbero presto"),
    "deflection": Text("the worm would bend too far", "la vite si infletterebbe troppo"),
    "temperature": Text("the oil would overheat", "l'olio si surriscalderebbe"),
}
_METHOD = quantity("Method checked", "Metodo adottato per la verifica")
_PERMISSIBLE = quantity("Permissible torque", "Momento ammissibile", "T_2adm", "N·m")


@dataclass(frozen=True, slots=True)
class Capacity:
    """`ratings_nm` holds the permissible wheel torque by each method that applies, before any factor.

    `rating` is the method that is checked, and None where no method covers the pair.
    """

    rating: Method | None
    ratings_nm: dict[Method, float]
    agma: AgmaRating | None
    iso14521: IsoRating | None
    bending_stress_mpa: float | None
    heat: Heat = field(metadata=INLINE)


@formula("Design torque", "Momento di calcolo", "T_2d", "N·m", STATICS)
def design_torque(K_a: float, T_2: float) -> float:
    return K_a * T_2


@formula("Design tangential force", "Forza tangenziale di calcolo", "F_d", "N", STATICS)
def design_force(K_a: float, F_t2: float) -> float:
    return K_a * F_t2


def carry(
    working: Working,
    table: WormPairTable,
    g: WormGeometry,
    materials: Materials,
    duty: Duty,
    *,
    compared: bool = True,
) -> tuple[WormLoads, Capacity]:
    """Rate the pair, load it, and judge the load and the heat. A search needs no ratings `compared`."""
    ratings = rate(working, table, g, materials, duty, compared=compared)
    checked, by_iso = ratings.checked, ratings.iso if ratings.checked == "iso14521" else None
    working.heading("Yielding of the teeth", "Snervamento dei denti")
    yielding = by_iso.yielding_torque_nm(working) if by_iso else rate_yielding(working, g, *materials)

    working.heading("The ratings side by side", "Confronto tra i metodi")
    permissible = yielding
    if checked in ratings.torques_nm:
        working.value(_METHOD, METHOD_NAMES[checked], origin_of(table, "rating"))
        permissible = working.value(_PERMISSIBLE, ratings.torques_nm[checked], "derived")
    # The exam's methods give the torque that the exam gives, even where the check of the peak then fails.
    limits = Limits(permissible, None if checked in ("wear", "lewis") else yielding)
    losses = None
    if "other_efficiency" not in table.model_fields_set:
        if by_iso and not table.gives_friction:
            losses = other_losses(by_iso)
        elif duty.drag:
            losses = estimate_losses(working, table, g, duty, ratings.running.efficiency)
    loads = load(working, table, g, ratings.running, duty, limits, losses)

    working.heading("The load against the ratings", "Confronto del carico con i valori ammissibili")
    torque = working.calc(design_torque, loads.application_factor, loads.wheel_torque_nm)
    stress = _check_agma(working, g, ratings.agma, loads, checked=checked == "agma") if ratings.agma else None
    if checked == "wear" or checked == "lewis":
        working.check(checked, _CHECKS[checked], provided=permissible, required=torque, unit="N·m")
    iso = rate_iso(working, table, g, materials.wheel, ratings.iso, loads) if ratings.iso else None
    if iso and by_iso:
        check_iso(working, iso)
    check_peak(working, yielding, loads)
    _warn_of_other_methods(working, table, ratings, iso, torque)

    heat = balance(working, table, g.centre_distance_mm, duty, loads)
    if by_iso:
        working.remark(
            "This balance is for comparison. The temperature by ISO/TS 14521 is the one checked.",
            "Questo bilancio serve da confronto. Si verifica la temperatura secondo la ISO/TS 14521.",
        )
    else:
        check_heat(working, table.agma, heat, chosen="agma" in (table.rating, checked))
    return loads, Capacity(checked, ratings.torques_nm, ratings.agma, iso, stress, heat)


def _check_agma(
    working: Working, g: WormGeometry, agma: AgmaRating, loads: WormLoads, *, checked: bool
) -> float:
    force = working.calc(design_force, loads.application_factor, loads.wheel_tangential_force_n)
    face, form = agma.effective_face_width_mm, agma.form_factor
    stress = working.calc(bending_stress, force, g.axial_pitch_mm, g.lead_angle_deg, face, form)
    if checked:
        working.check("agma", _CHECKS["agma"], provided=agma.allowable_force_n, required=force, unit="N")
        working.check("bending", _BENDING, provided=agma.bending_limit_mpa, required=stress, unit="MPa")
    return stress


def _warn_of_other_methods(
    working: Working, table: WormPairTable, ratings: Ratings, iso: IsoRating | None, torque_nm: float
) -> None:
    """The exam's methods speak only where the design gives their constants: the defaults suit one pair."""
    for method, rating in ratings.torques_nm.items():
        if table.borrows_from_exam(method):
            continue
        allowance = (
            _FAR_PAST if "iso14521" in (method, ratings.checked) and method not in ("wear", "lewis") else 1
        )
        if method == ratings.checked or torque_nm <= allowance * rating:
            continue
        working.warn(
            method,
            "The load of {torque} N·m is {times:.2f} times the {rating} N·m of the {method} rating, which "
            "this design did not choose. By that method {outcome}.",
            "Il carico di {torque} N·m è {times:.2f} volte i {rating} N·m ammessi dal calcolo {method}, che "
            "il progetto non adotta. Secondo quel metodo {outcome}.",
            torque=torque_nm,
            times=torque_nm / rating,
            rating=rating,
            method=METHOD_NAMES[method],
            outcome=_OUTCOMES[_failure(method, ratings.agma, iso)],
        )


def _failure(method: Method, agma: AgmaRating | None, iso: IsoRating | None) -> str:
    """How an overloaded pair fails by a method."""
    if method == "iso14521" and iso:
        return min(safeties_of(iso), key=lambda safety: safety[1] / safety[2])[0]
    return "root" if method == "lewis" or (method == "agma" and agma and agma.bending_binds) else "wear"
