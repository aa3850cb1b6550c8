"""The formulas of involute gears cut by the standard full-depth rack, and of the forces on them."""

from drivewright.language import Text
from drivewright.sizing.basics import KINEMATICS, STATICS
from drivewright.sizing.formula import acos, atan, cos, formula, pi, sin, sqrt, tan

GEOMETRY = Text("Involute geometry", "Geometria dell'evolvente")


@formula("Ratio", "Rapporto di ingranaggio", "u", "", KINEMATICS)
def gear_ratio(z_1: float, z_2: float) -> float:
    return z_2 / z_1


@formula("Module", "Modulo", "m", "mm", GEOMETRY)
def module_of_pitch(P_d: float) -> float:
    return 25.4 / P_d


@formula("Transverse module", "Modulo trasversale", "m_t", "mm", GEOMETRY)
def transverse_module(m: float, beta: float) -> float:
    return m / cos(beta)


@formula("Transverse pressure angle", "Angolo di pressione trasversale", "alpha_t", "°", GEOMETRY)
def transverse_angle(alpha: float, beta: float) -> float:
    return atan(tan(alpha) / cos(beta))


@formula("Base helix angle", "Angolo d'elica di base", "beta_b", "°", GEOMETRY)
def base_helix_angle(beta: float, alpha_t: float) -> float:
    return atan(tan(beta) * cos(alpha_t))


@formula("Fewest teeth without interference", "Numero minimo di denti", "z_min", "", GEOMETRY)
def least_teeth(u: float, alpha: float) -> float:
    return 2 / (sqrt(u**2 + (1 + 2 * u) * sin(alpha) ** 2) - u)


@formula("Fewest teeth without undercut", "Numero minimo di denti senza sottotaglio", "z_min", "", GEOMETRY)
def undercut_teeth(x: float, beta: float, alpha_t: float) -> float:
    return 2 * (1 - x) * cos(beta) / sin(alpha_t) ** 2


@formula("Centre distance", "Interasse", "a", "mm", GEOMETRY)
def centre_distance(m: float, z_1: float, z_2: float) -> float:
    return m * (z_1 + z_2) / 2


@formula("Centre distance with no shift", "Interasse senza correzione", "a_0", "mm", GEOMETRY)
def reference_distance(m_t: float, z_1: float, z_2: float) -> float:
    return m_t * (z_1 + z_2) / 2


@formula("Working pressure angle", "Angolo di pressione di funzionamento", "alpha_w", "°", GEOMETRY)
def working_angle(a_0: float, alpha_t: float, a: float) -> float:
    return acos(a_0 * cos(alpha_t) / a)


@formula("Sum of the shifts", "Somma degli spostamenti", "x_s", "", GEOMETRY)
def shift_sum(z_1: float, z_2: float, alpha_w: float, alpha_t: float, alpha: float) -> float:
    return (z_1 + z_2) * (tan(alpha_w) - tan(alpha_t) - pi * (alpha_w - alpha_t) / 180) / (2 * tan(alpha))


@formula("Shortening of the tips", "Accorciamento delle teste", "k", "", GEOMETRY)
def tip_shortening(x_s: float, a: float, a_0: float, m: float) -> float:
    return x_s - (a - a_0) / m


@formula("Face width", "Larghezza di fascia", "b", "mm", GEOMETRY)
def face_width(lambda_: float, m: float) -> float:
    return lambda_ * m


@formula("Pitch diameter", "Diametro primitivo", "d", "mm", GEOMETRY)
def pitch_diameter(m: float, z: float) -> float:
    return m * z


@formula("Pitch diameter", "Diametro primitivo", "d", "mm", GEOMETRY)
def helical_pitch_diameter(m: float, z: float, beta: float) -> float:
    return m * z / cos(beta)


@formula("Base diameter", "Diametro di base", "d_b", "mm", GEOMETRY)
def base_diameter(d: float, alpha_t: float) -> float:
    return d * cos(alpha_t)


@formula("Tip diameter", "Diametro di testa", "d_a", "mm", GEOMETRY)
def tip_diameter(d: float, m: float) -> float:
    return d + 2 * m


@formula("Tip diameter", "Diametro di testa", "d_a", "mm", GEOMETRY)
def shifted_tip_diameter(d: float, m: float, x: float, k: float) -> float:
    return d + 2 * m * (1 + x - k)


@formula("Root diameter", "Diametro di fondo", "d_f", "mm", GEOMETRY)
def root_diameter(d: float, m: float) -> float:
    return d - 2.5 * m


@formula("Root diameter", "Diametro di fondo", "d_f", "mm", GEOMETRY)
def shifted_root_diameter(d: float, m: float, x: float, h_fP: float) -> float:
    return d - 2 * m * (h_fP - x)


@formula("Diameter at which contact ends", "Diametro di fine del contatto", "d_Na", "mm", GEOMETRY)
def active_tip_diameter(d_b: float, a: float, alpha_w: float, d_Ff2: float, d_b2: float) -> float:
    return sqrt(d_b**2 + (2 * a * sin(alpha_w) - sqrt(d_Ff2**2 - d_b2**2)) ** 2)


@formula("Path of contact", "Lunghezza del segmento dei contatti", "g_alpha", "mm", GEOMETRY)
def contact_path(d_a1: float, d_b1: float, d_a2: float, d_b2: float, a: float, alpha_w: float) -> float:
    return (sqrt(d_a1**2 - d_b1**2) + sqrt(d_a2**2 - d_b2**2)) / 2 - a * sin(alpha_w)


@formula("Contact ratio", "Grado di ricoprimento", "epsilon_alpha", "", GEOMETRY)
def contact_ratio(g_alpha: float, z_1: float, d_b1: float) -> float:
    return g_alpha * z_1 / (pi * d_b1)


@formula("Overlap ratio", "Ricoprimento di fascia", "epsilon_beta", "", GEOMETRY)
def overlap_ratio(b: float, beta: float, m: float) -> float:
    return b * sin(beta) / (pi * m)


@formula("Pitch line speed", "Velocità periferica", "v", "m/s", KINEMATICS)
def pitch_speed(d_1: float, n_1: float) -> float:
    return pi * d_1 * n_1 / 60000


@formula("Tangential force on the rolling circle", "Forza tangenziale di funzionamento", "F_w", "N", STATICS)
def rolling_force(F_t: float, alpha_w: float, alpha_t: float) -> float:
    return F_t * cos(alpha_w) / cos(alpha_t)


@formula("Radial force", "Forza radiale", "F_r", "N", STATICS)
def radial_force(F_t: float, alpha: float) -> float:
    return F_t * tan(alpha)


@formula("Axial force", "Forza assiale", "F_a", "N", STATICS)
def axial_force(F_t: float, beta: float) -> float:
    return F_t * tan(beta)


@formula("Torque on the gear", "Momento torcente sulla ruota", "T_2", "N·m", STATICS)
def gear_torque(T_1: float, u: float, eta: float) -> float:
    return T_1 * u * eta


@formula("Speed of the gear", "Velocità della ruota", "n_2", "rpm", KINEMATICS)
def gear_speed(n_1: float, u: float) -> float:
    return n_1 / u
