"""The friction in the mesh, and the power that mesh, bearings, seals and oil take."""

from typing import NamedTuple

from drivewright.design.worm_ratings import Iso14521Table
from drivewright.sizing.formula import atan, formula, quantity, sqrt
from drivewright.sizing.working import Working, origin_of
from drivewright.sizing.worm.friction import efficiency
from drivewright.sizing.worm.iso14521.constants import OILS, BronzeConstants
from drivewright.sizing.worm.iso14521.shape import Shape
from drivewright.sizing.worm.sources import ISO, STATICS
from drivewright.teeth.worm_pair import WormGeometry

_BEARING_FACTORS = {"adjusted": 0.03, "locating": 0.013}

_ROUGHNESS = quantity("Roughness of the worm's flanks", "Rugosità dei fianchi della vite", "R_a", "µm")
_MATERIAL_FACTOR = quantity("Material factor for friction", "Fattore del materiale per l'attrito", "Y_W")
_BEARING_FACTOR = quantity("Factor of the worm's bearings", "Fattore dei cuscinetti della vite", "k_L")
_SEALS = quantity("Seals on the worm's shaft", "Tenute sull'albero della vite", "n_D")


class Friction(NamedTuple):
    """What does not depend on the load. `idle_w` is the loss in the oil and the seals."""

    angle_deg: float
    mesh_efficiency: float
    idle_w: float
    bearing_factor: float


class Losses(NamedTuple):
    """In watts, at one torque."""

    output_w: float
    mesh_w: float
    bearings_w: float
    total_w: float


@formula("Basic friction coefficient", "Coefficiente d'attrito di base", "mu_0", "", ISO)
def basic_friction(p: float, r: float, s: float, t: float, mu_max: float, v_s: float) -> float:
    return min(mu_max, p + r / (v_s + s) ** t)


@formula("Size factor for friction", "Fattore di dimensione per l'attrito", "Y_S", "", ISO)
def size_factor(a: float) -> float:
    return sqrt(100 / min(250.0, max(65.0, a)))


@formula("Geometry factor for friction", "Fattore geometrico per l'attrito", "Y_G", "", ISO)
def geometry_factor(h_m: float) -> float:
    return min(2.0, sqrt(0.07 / h_m))


@formula("Mean friction coefficient", "Coefficiente d'attrito medio", "mu", "", ISO)
def mean_friction(mu_0: float, Y_S: float, Y_G: float, Y_W: float, R_a: float) -> float:
    return mu_0 * Y_S * Y_G * Y_W * (R_a / 0.5) ** 0.25  # type: ignore[no-any-return]


@formula("Friction angle", "Angolo d'attrito", "phi", "°", ISO)
def angle_of_friction(mu: float) -> float:
    return atan(mu)


@formula("Loss in idling", "Perdita a vuoto", "P_V0", "W", ISO)
def idling_loss(a: float, n_1: float) -> float:
    return 0.89e-4 * a * n_1 ** (4 / 3)  # type: ignore[no-any-return]


@formula("Loss in the seals", "Perdita nelle tenute", "P_VD", "W", ISO)
def seal_loss(n_D: float, d_1: float, n_1: float) -> float:
    return 11.78e-6 * n_D * d_1**2 * n_1


@formula("Losses that need no load", "Perdite indipendenti dal carico", "P_Vc", "W", ISO)
def constant_loss(P_V0: float, P_VD: float) -> float:
    return P_V0 + P_VD


@formula("Power at the wheel", "Potenza utile alla ruota", "P_2", "W", STATICS)
def output_power(T_2: float, n_1: float, u: float) -> float:
    return T_2 * n_1 / (9.5493 * u)


@formula("Loss in the mesh", "Perdita nell'ingranamento", "P_Vz", "W", ISO)
def mesh_loss(T_2: float, n_1: float, u: float, eta: float) -> float:
    """The 0.1 is the method's own rounding of 1 / 9.55."""
    return 0.1 * T_2 * n_1 / u * (1 / eta - 1)


@formula("Loss in the bearings", "Perdita nei cuscinetti", "P_VL", "W", ISO)
def bearing_loss(k_L: float, P_2: float, a: float, u: float, d_m2: float) -> float:
    return k_L * P_2 * a**0.44 * u / d_m2  # type: ignore[no-any-return]


@formula("Total loss", "Perdita totale", "P_V", "W", ISO)
def total_loss(P_Vz: float, P_VL: float, P_Vc: float) -> float:
    return P_Vz + P_VL + P_Vc


@formula("Total efficiency", "Rendimento totale", "eta_tot", "", ISO)
def total_efficiency(P_2: float, P_V: float) -> float:
    return P_2 / (P_2 + P_V)


def friction(
    working: Working,
    table: Iso14521Table,
    g: WormGeometry,
    shape: Shape,
    bronze: BronzeConstants,
    speeds: tuple[float, float],
) -> Friction:
    """`speeds` are the worm's in rpm and the sliding speed in m/s."""
    calc, (speed_rpm, sliding), a = working.calc, speeds, g.centre_distance_mm
    basic = calc(basic_friction, *OILS[table.oil].friction, sliding)
    of_size, of_shape = calc(size_factor, a), calc(geometry_factor, shape.film)
    of_bronze = working.value(_MATERIAL_FACTOR, bronze.friction_factor, "table")
    roughness = working.setting(table, "roughness_um", _ROUGHNESS)
    angle = calc(angle_of_friction, calc(mean_friction, basic, of_size, of_shape, of_bronze, roughness))
    eta = calc(efficiency, g.lead_angle_deg, angle)
    return Friction(angle, eta, idle_loss_w(working, table, g, speed_rpm), bearing_factor(working, table))


def idle_loss_w(working: Working, table: Iso14521Table, g: WormGeometry, speed_rpm: float) -> float:
    idling = working.calc(idling_loss, g.centre_distance_mm, speed_rpm)
    seals = working.calc(seal_loss, working.setting(table, "seals", _SEALS), g.worm_diameter_mm, speed_rpm)
    return working.calc(constant_loss, idling, seals)


def bearing_factor(working: Working, table: Iso14521Table) -> float:
    return working.value(_BEARING_FACTOR, _BEARING_FACTORS[table.bearings], origin_of(table, "bearings"))


def losses_at(
    working: Working, g: WormGeometry, shape: Shape, rubbing: Friction, speed_rpm: float, torque_nm: float
) -> Losses:
    calc, u = working.calc, g.ratio
    output = calc(output_power, torque_nm, speed_rpm, u)
    mesh = calc(mesh_loss, torque_nm, speed_rpm, u, rubbing.mesh_efficiency)
    bearings = calc(
        bearing_loss, rubbing.bearing_factor, output, g.centre_distance_mm, u, shape.mean_diameter_mm
    )
    return Losses(output, mesh, bearings, calc(total_loss, mesh, bearings, rubbing.idle_w))
