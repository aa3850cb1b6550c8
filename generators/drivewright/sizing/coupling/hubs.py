"""A coupling's bores, hubs and keys: all that does not depend on its bolts."""

from typing import NamedTuple

from drivewright.design.coupling import CouplingTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing.basics import (
    SAFETY_FACTOR,
    STRENGTH,
    allowable_shear,
    record_material,
    torsion_diameter,
)
from drivewright.sizing.formula import formula, pi, quantity
from drivewright.sizing.keys import Key, KeyDuty, check_key, end_margin_mm
from drivewright.sizing.shaft.shoulders import chamfer_mm
from drivewright.sizing.working import Working, origin_of
from drivewright.standards.keys import key_for
from drivewright.standards.materials import Material
from drivewright.standards.series import ceil_to, shaft_ends_mm, sizes_from

_LIMIT = Text("standard shaft ends stop at 220 mm", "le estremità d'albero unificate terminano a 220 mm")
_SERVICE = quantity("Service factor", "Fattore di servizio", "K_s")
_BORE = quantity("Bore, motor side", "Foro, lato motore", "d", "mm")
_DRIVEN_BORE = quantity("Bore, driven side", "Foro, lato condotto", "d_2", "mm")
_HUB = quantity("Hub diameter", "Diametro del mozzo", "D_m", "mm")
_SHAFT_DEPTH = quantity("Depth of the shaft's keyway", "Profondità della cava nell'albero", "t_1", "mm")
_HUB_DEPTH = quantity("Depth of the hub's keyway", "Profondità della cava nel mozzo", "t_2", "mm")
_SIDES = {"driver": Text("motor side", "lato motore"), "driven": Text("driven side", "lato condotto")}
_SHAFT = Text("Shaft under the keyway, {side}", "Albero sotto la cava, {side}")
_HUB_TORSION = Text("Hub in torsion", "Mozzo a torsione")


@formula("Design torque", "Momento torcente di calcolo", "T", "N·m", STRENGTH)
def design_torque(K_s: float, T_m: float) -> float:
    return K_s * T_m


@formula("Diameter under the keyway", "Diametro sotto la cava", "d_n", "mm", STRENGTH)
def keyed_core(d: float, t_1: float) -> float:
    return d - t_1


@formula(
    "Torsion in the hub, outside the keyway", "Torsione nel mozzo, oltre la cava", "tau_m", "MPa", STRENGTH
)
def hub_shear(T: float, D_m: float, d: float, t_2: float) -> float:
    return 16000 * T * D_m / (pi * (D_m**4 - (d + 2 * t_2) ** 4))


class Hubs(NamedTuple):
    material: Material
    torque_nm: float
    allowable_shear_mpa: float
    min_shaft_diameter_mm: float
    bore_mm: float
    driven_bore_mm: float
    hub_diameter_mm: float

    @property
    def larger_bore_mm(self) -> float:
        return max(self.bore_mm, self.driven_bore_mm)

    @property
    def spigot_height_mm(self) -> float:
        return min(6.0, 2 + self.larger_bore_mm // 40)

    @property
    def recess_depth_mm(self) -> float:
        """Deeper than the spigot is high, so that the flanges meet."""
        return self.spigot_height_mm + 1


def size_hubs(
    work: Working, table: CouplingTable, motor_torque_nm: float, driven_end_mm: float | None
) -> Hubs:
    """`driven_end_mm` is the end that the driven shaft asks for, if there is one."""
    torque = work.calc(design_torque, work.setting(table, "service_factor", _SERVICE), motor_torque_nm)
    material = table.material.at(table.bore_mm or torsion_diameter(torque, 60))
    record_material(work, material, origin_of(table, "material"))
    work.heading("Bores and hubs", "Fori e mozzi")
    safety = work.setting(table, "shaft_safety_factor", SAFETY_FACTOR)
    allowable = work.calc(allowable_shear, material.yield_mpa, safety)
    least = work.calc(torsion_diameter, torque, allowable)
    ends = sizes_from(max(10, least), shaft_ends_mm())
    enough = (d for d in ends if keyed_core(d, key_for(d).shaft_depth_mm) >= least)
    needed = next(enough, shaft_ends_mm()[-1])
    bore = work.choose("bore_mm", _BORE, table.bore_mm, needed)
    driven = work.choose("driven_bore_mm", _DRIVEN_BORE, table.driven_bore_mm, driven_end_mm or bore)
    for (name, side), diameter in zip(_SIDES.items(), (bore, driven), strict=True):
        if name == "driver" or (driven != bore and driven_end_mm is None):
            core = work.calc(
                keyed_core, diameter, work.value(_SHAFT_DEPTH, key_for(diameter).shaft_depth_mm, "table")
            )
            work.check(f"{name}_shaft", _SHAFT.of(side=side), provided=core, required=least, unit="mm")

    if table.bore_mm is None and not work.ok:
        work.warn_of_limit(_LIMIT)

    larger = max(bore, driven)
    depth = work.value(_HUB_DEPTH, key_for(larger).hub_depth_mm, "table")
    hub = work.choose("hub_diameter_mm", _HUB, table.hub_diameter_mm, ceil_to(1.6 * larger + 6, 5))
    if hub < (thinnest := ceil_to(larger + 2 * (depth + chamfer_mm(larger) + 1))):
        raise DesignError(
            f"coupling.hub_diameter_mm = {hub:g}: the keyway of the {larger:g} bore would break through it; "
            f"use at least {thinnest:g}"
        )
    stress = work.calc(hub_shear, torque, hub, larger, depth)
    work.check("hub", _HUB_TORSION, provided=allowable, required=stress, unit="MPa")
    return Hubs(material, torque, allowable, least, bore, driven, hub)


def keyed_length_mm(table: CouplingTable, hubs: Hubs, shaft_yield_mpa: float) -> float:
    """The length of one half that gives both keys room."""
    duties = _duties(table, hubs, shaft_yield_mpa)
    return hubs.recess_depth_mm + max(
        duty.length_mm() + 2 * end_margin_mm(duty.diameter_mm) for duty in duties
    )


def check_keys(
    work: Working, table: CouplingTable, hubs: Hubs, half_length_mm: float, shaft_yield_mpa: float
) -> list[Key]:
    keys = []
    for (name, side), duty in zip(_SIDES.items(), _duties(table, hubs, shaft_yield_mpa), strict=True):
        spare = hubs.recess_depth_mm + 2 * end_margin_mm(duty.diameter_mm)
        length = duty.length_mm(half_length_mm - spare)
        if length <= duty.size.width_mm:
            raise DesignError(
                f"coupling.length_mm = {2 * half_length_mm:g}: it leaves no room for a key; "
                f"use about {2 * ceil_to(keyed_length_mm(table, hubs, shaft_yield_mpa)):g}"
            )
        keys.append(check_key(work, f"{name}_key", side, duty, length))
    return keys


def _duties(table: CouplingTable, hubs: Hubs, shaft_yield_mpa: float) -> list[KeyDuty]:
    own = hubs.material.yield_mpa
    return [
        KeyDuty(key_for(bore), bore, hubs.torque_nm, weakest, table.key_safety_factor)
        for bore, weakest in ((hubs.bore_mm, own), (hubs.driven_bore_mm, min(own, shaft_yield_mpa)))
    ]
