"""The heat balance of the case: the oil's steady temperature under continuous running."""

from dataclasses import dataclass

from drivewright.design.worm import WormPairTable
from drivewright.design.worm_ratings import AgmaTable
from drivewright.language import Text
from drivewright.sizing.formula import formula, quantity
from drivewright.sizing.working import Working
from drivewright.sizing.worm.duty import Duty
from drivewright.sizing.worm.loads import WormLoads
from drivewright.sizing.worm.sources import HEAT, STATICS
from drivewright.standards.series import ceil_to_figures

_AMBIENT = quantity("Ambient temperature", "Temperatura ambiente", "t_a", "°C")
_OIL_LIMIT = quantity(
    "Highest oil temperature allowed", "Temperatura massima ammessa per l'olio", "t_lim", "°C"
)
_AREA = quantity("Area of the case", "Superficie della cassa", "A_c", "m²")
_TRANSFER = quantity("Heat transfer of this design", "Coefficiente di scambio adottato", "h", "W/(m²·K)")
_RISE = Text("Rise of the oil's temperature", "Sovratemperatura dell'olio")


@dataclass(frozen=True, slots=True)
class Heat:
    """`oil_temperature_c` and `required_case_area_m2` are for the design's own cooling: with a fan or not."""

    power_loss_kw: float
    case_area_m2: float
    required_case_area_m2: float
    oil_temperature_c: float
    oil_temperature_no_fan_c: float
    oil_temperature_fan_c: float


@formula("Power lost in the mesh", "Potenza dissipata nell'ingranamento", "P_v", "kW", STATICS)
def power_loss(P_1: float, P_2: float) -> float:
    return P_1 - P_2


@formula("Power lost in the whole unit", "Potenza dissipata nel riduttore", "P_v", "kW", STATICS)
def whole_loss(P: float, P_2: float) -> float:
    return P - P_2


@formula("Area of the case, estimated", "Superficie stimata della cassa", "A_c", "m²", HEAT)
def estimated_area(a: float) -> float:
    """The least that AGMA advises: 43.2 C^1.7 in inches."""
    return 114 * a**1.7 / 1000000  # type: ignore[no-any-return]


@formula(
    "Heat transfer with no fan", "Coefficiente di scambio termico senza ventola", "h_0", "W/(m²·K)", HEAT
)
def transfer_without_fan(n_1: float) -> float:
    return 63.05 * (n_1 / 6494 + 0.13)


@formula("Heat transfer with a fan", "Coefficiente di scambio termico con ventola", "h_v", "W/(m²·K)", HEAT)
def transfer_with_fan(n_1: float) -> float:
    return 63.05 * (n_1 / 3939 + 0.13)


@formula("Oil temperature with no fan", "Temperatura dell'olio senza ventola", "t_0", "°C", HEAT)
def temperature_without_fan(t_a: float, P_v: float, h_0: float, A_c: float) -> float:
    return t_a + 1000 * P_v / (h_0 * A_c)


@formula("Oil temperature with a fan", "Temperatura dell'olio con ventola", "t_v", "°C", HEAT)
def temperature_with_fan(t_a: float, P_v: float, h_v: float, A_c: float) -> float:
    return t_a + 1000 * P_v / (h_v * A_c)


@formula("Area of case needed", "Superficie necessaria della cassa", "A_req", "m²", HEAT)
def required_area(P_v: float, h: float, t_lim: float, t_a: float) -> float:
    return 1000 * P_v / (h * (t_lim - t_a))


def case_area(working: Working, table: AgmaTable, centre_distance_mm: float, duty: Duty) -> float:
    """The area that the design gives, or else that of the real housing, or else an estimate."""
    if table.case_area_m2:
        return working.value(_AREA, table.case_area_m2, "given")
    if duty.case_area_m2:
        return working.value(_AREA, duty.case_area_m2, "derived")
    return working.calc(estimated_area, centre_distance_mm)


def balance(
    working: Working, pair: WormPairTable, centre_distance_mm: float, duty: Duty, loads: WormLoads
) -> Heat:
    """The loss at the nominal load heats the oil: all of it where the duty has a `drag`, else the mesh's."""
    calc, table, fan, speed_rpm = working.calc, pair.agma, pair.has_fan, loads.worm_speed_rpm
    working.heading("Heat balance", "Verifica termica")
    if duty.drag:
        loss = calc(whole_loss, loads.motor_power_kw, loads.wheel_power_kw)
    else:
        loss = calc(power_loss, loads.worm_power_kw, loads.wheel_power_kw)
    ambient = working.setting(table, "ambient_c", _AMBIENT)
    limit = working.setting(table, "oil_limit_c", _OIL_LIMIT)
    area = case_area(working, table, centre_distance_mm, duty)
    still = calc(transfer_without_fan, speed_rpm)
    without_fan = calc(temperature_without_fan, ambient, loss, still, area)
    blown = calc(transfer_with_fan, speed_rpm)
    with_fan = calc(temperature_with_fan, ambient, loss, blown, area)
    if fan:
        working.remark(
            "This design has a fan on the worm's shaft.", "Il riduttore ha una ventola sulla vite."
        )
    else:
        working.remark("This design has no fan.", "Il riduttore non ha ventola.")
    transfer = working.value(_TRANSFER, blown if fan else still, "derived")
    needed = calc(required_area, loss, transfer, limit, ambient)
    return Heat(loss, area, needed, with_fan if fan else without_fan, without_fan, with_fan)


def check_heat(working: Working, table: AgmaTable, heat: Heat, *, chosen: bool) -> None:
    """A check if the design is rated by AGMA, and at most a warning otherwise.

    The check is on the rise over the air, so that its utilisation is in proportion to the load.
    """
    allowed, rise = table.oil_limit_c - table.ambient_c, heat.oil_temperature_c - table.ambient_c
    if chosen:
        working.check("heat", _RISE, provided=allowed, required=rise, unit="K")
    elif rise > allowed:
        working.warn(
            "heat",
            "Running without a stop, the pair would overheat: the oil would reach {oil:.0f} °C, over the "
            "{limit} °C allowed. It needs a case of {needed} m², not {area}, or a cooler.",
            "In servizio continuo la coppia si surriscalda: l'olio raggiungerebbe {oil:.0f} °C, oltre i "
            "{limit} °C ammessi. Occorre una cassa di {needed} m² anziché {area}, o uno scambiatore.",
            oil=heat.oil_temperature_c,
            limit=table.oil_limit_c,
            needed=ceil_to_figures(heat.required_case_area_m2, 3),
            area=heat.case_area_m2,
        )
