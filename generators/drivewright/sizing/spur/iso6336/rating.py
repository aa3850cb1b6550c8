"""A pair's rating by ISO 6336:2019, from its geometry and its table to its checks."""

from typing import NamedTuple

from drivewright.design.spur import SpurStageTable
from drivewright.language import Text
from drivewright.sizing.basics import record_property
from drivewright.sizing.formula import formula, quantity
from drivewright.sizing.spur import geometry, peak
from drivewright.sizing.spur.exam import HARDNESS, LIFE, YOUNG
from drivewright.sizing.spur.iso6336.inputs import UNCONFIRMED, Deviations, Mesh, RatedGear, Seat, Service
from drivewright.sizing.spur.iso6336.load import load_factors
from drivewright.sizing.spur.iso6336.pitting import rate_flanks
from drivewright.sizing.spur.iso6336.root import rate_root
from drivewright.sizing.spur.pair import GEAR_NAMES, SpurPair
from drivewright.sizing.spur.peak import MeshLoad
from drivewright.sizing.working import origin_of
from drivewright.standards.flank_tolerances import flank_tolerances
from drivewright.standards.gear_materials import Endurance, ToothMaterial
from drivewright.teeth.spur_gear import SpurGeometry
from drivewright.teeth.spur_profile import rack_cutter

TREATMENTS: dict[ToothMaterial, Text] = {
    "normalised": Text("normalised", "normalizzato"),
    "through_hardened": Text("through-hardened", "bonificato"),
    "case_hardened": Text("case-hardened", "cementato e temprato"),
    "induction_hardened": Text("induction-hardened", "temprato a induzione"),
    "nitrided": Text("nitrided", "nitrurato"),
    "grey_iron": Text("grey iron", "ghisa grigia"),
}
# About six times the Ra of the sheets, and no less: ground flanks, hobbed flanks, and roots.
_GROUND_RZ_UM, _HOBBED_RZ_UM, _ROOT_RZ_UM = 6.0, 10.0, 18.0

_APPLICATION = quantity("Application factor", "Fattore di applicazione", "K_A")
_VISCOSITY = quantity("Viscosity of the oil at 40 °C", "Viscosità dell'olio a 40 °C", "nu_40", "mm²/s")
_CLASS = quantity("Accuracy class, ISO 1328-1:2013", "Classe di precisione, ISO 1328-1:2013")
_RELIEF = quantity("Tip relief", "Spoglia di testa", "C_a", "µm")
_TREATMENT = quantity("Heat treatment", "Trattamento termico")
_CONTACT_LIMIT = quantity(
    "Endurance limit of the flanks", "Limite di fatica dei fianchi", "sigma_Hlim", "MPa"
)
_ROOT_LIMIT = quantity("Endurance limit of the roots", "Limite di fatica al piede", "sigma_Flim", "MPa")
_PITTING = Text("Safety of the {gear} against pitting", "Sicurezza al pitting: {gear}")
_BREAKING = Text("Safety of the {gear}'s teeth against breaking", "Sicurezza a rottura dei denti: {gear}")


@formula("Static limit of the flanks", "Limite statico dei fianchi", "p_lim", "MPa", UNCONFIRMED)
def static_contact_limit(Z_NT: float, sigma_Hlim: float) -> float:
    return Z_NT * sigma_Hlim


class Iso6336(NamedTuple):
    """Each list has the pinion's value and then the gear's."""

    edition: int
    heat_treatment: ToothMaterial
    accuracy_class: int
    application_factor: float
    dynamic_factor: float
    face_load_factor: float
    transverse_load_factor: float
    nominal_contact_stress_mpa: float
    contact_stress_mpa: tuple[float, ...]
    contact_limit_mpa: tuple[float, ...]
    pitting_safety: tuple[float, ...]
    root_stress_mpa: tuple[float, ...]
    root_limit_mpa: tuple[float, ...]
    root_safety: tuple[float, ...]


def rate_by_iso(
    table: SpurStageTable, pair: SpurPair, load: MeshLoad, limits: Endurance, seat: Seat | None
) -> Iso6336:
    """Check both gears' flanks and roots, in running and at the peak torque."""
    work, given = pair.working, table.iso6336
    work.heading("Rating by ISO 6336:2019", "Verifica secondo ISO 6336:2019")
    order = 1 if pair.pinion_teeth <= pair.gear_teeth else -1  # the standard takes the smaller gear first
    service, mesh = _service(table, pair, load, limits), _mesh(pair, order)
    factors = load_factors(work, mesh, service, _deviations(table, pair, mesh), seat)
    flanks = rate_flanks(work, mesh, service, factors)
    roots = [rate_root(work, mesh, gear, service, factors) for gear in mesh.gears][::order]
    for (key, name), safety, root in zip(GEAR_NAMES.items(), flanks.safety[::order], roots, strict=True):
        least = given.least_pitting_safety
        work.check(f"{key}_pitting", _PITTING.of(gear=name), provided=safety, required=least)
        work.check(
            f"{key}_root", _BREAKING.of(gear=name), provided=root.safety, required=given.least_root_safety
        )

    # The peak takes the place of the application factor, unless that is the larger.
    ratio = max(1.0, peak.record_peak(work, load) / factors.application)
    peak.check_root(work, pair.material, max(root.bending_mpa for root in roots), ratio)
    peak.check_flank(work, _static_limit_mpa(pair, service), max(flanks.stress_mpa), ratio)
    return Iso6336(
        edition=2019,
        heat_treatment=limits.kind,
        accuracy_class=pair.finish.accuracy_class,
        application_factor=factors.application,
        dynamic_factor=factors.dynamic,
        face_load_factor=factors.flank_face,
        transverse_load_factor=factors.flank_transverse,
        nominal_contact_stress_mpa=flanks.nominal_mpa,
        contact_stress_mpa=flanks.stress_mpa[::order],
        contact_limit_mpa=flanks.limit_mpa[::order],
        pitting_safety=flanks.safety[::order],
        root_stress_mpa=tuple(root.stress_mpa for root in roots),
        root_limit_mpa=tuple(root.limit_mpa for root in roots),
        root_safety=tuple(root.safety for root in roots),
    )


def _service(table: SpurStageTable, pair: SpurPair, load: MeshLoad, limits: Endurance) -> Service:
    work, given, material = pair.working, table.iso6336, pair.material
    work.value(_TREATMENT, TREATMENTS[limits.kind], origin_of(given, "heat_treatment"))
    if limits.kind in ("normalised", "through_hardened", "grey_iron"):
        record_property(work, material, "hardness_hb", HARDNESS)
    work.value(_CONTACT_LIMIT, limits.contact_mpa, "table")
    work.value(_ROOT_LIMIT, limits.bending_mpa, "table")
    if limits.kind != "case_hardened":
        work.remark(
            "The published examples are case-hardened. None confirms the limits, the running in, or the "
            "film, notch, surface and size factors of this material.",
            "Gli esempi pubblicati sono cementati: nessuno conferma i limiti, il rodaggio e i fattori di "
            "lubrificazione, intaglio, superficie e dimensione di questo materiale.",
        )
    return Service(
        force_n=load.force_n,
        speed_rpm=load.speed_rpm,
        speed_m_s=load.speed_m_s,
        life_h=work.setting(table, "life_h", LIFE),
        application_factor=work.setting(given, "application_factor", _APPLICATION),
        viscosity_mm2_s=work.setting(given, "viscosity_40_mm2_s", _VISCOSITY),
        endurance=limits,
        yield_mpa=material.yield_mpa,
        young_mpa=record_property(work, material, "young_mpa", YOUNG),
        density_kg_m3=material.density_kg_m3,
        flank_rz_um=_GROUND_RZ_UM if pair.finish.ground else _HOBBED_RZ_UM,
        root_rz_um=_ROOT_RZ_UM,
    )


def _mesh(pair: SpurPair, order: int) -> Mesh:
    rack = pair.rack
    named = zip(GEAR_NAMES.values(), (pair.pinion, pair.gear), strict=True)
    small, large = [_rated_gear(name, gear, pair.face_width_mm, rack.dedendum) for name, gear in named][
        ::order
    ]
    return Mesh(
        gears=(small, large),
        module_mm=rack.module_mm,
        angle_deg=rack.angle_deg,
        helix_deg=rack.helix_deg,
        transverse_deg=rack.transverse_deg,
        working_deg=pair.working_pressure_angle_deg,
        base_helix_deg=pair.working.calc(geometry.base_helix_angle, rack.helix_deg, rack.transverse_deg),
        face_mm=pair.face_width_mm,
        dedendum=rack.dedendum,
        contact_ratio=min(2.0, pair.contact_ratio),  # the method ends there, and more earns no credit
        overlap_ratio=pair.overlap_ratio,
    )


def _rated_gear(name: Text, gear: SpurGeometry, shared_face_mm: float, dedendum: float) -> RatedGear:
    """The cutter that is thickened for the backlash is a standard rack with a shorter tooth, set deeper.

    The pinion's extra width only covers where the gear may settle, so it earns no credit.
    """
    return RatedGear(
        name=name,
        teeth=gear.teeth,
        shift=gear.profile_shift,
        cutting_shift=gear.cutting_shift,
        dedendum=dedendum - gear.profile_shift + gear.cutting_shift,
        root_radius=rack_cutter(gear).tip_radius_mm / gear.module_mm,
        pitch_mm=gear.pitch_diameter_mm,
        base_mm=gear.base_diameter_mm,
        tip_mm=gear.tip_diameter_mm,
        root_mm=gear.root_diameter_mm,
        face_mm=shared_face_mm,
    )


def _deviations(table: SpurStageTable, pair: SpurPair, mesh: Mesh) -> Deviations:
    work, finish = pair.working, pair.finish
    work.value(_CLASS, finish.accuracy_class, origin_of(table.iso6336, "accuracy_class"))
    if finish.tip_relief_um:
        work.value(_RELIEF, finish.tip_relief_um, "given")
    small, large = (
        flank_tolerances(finish.accuracy_class, mesh.module_mm, gear.pitch_mm, gear.face_mm)
        for gear in mesh.gears
    )
    slopes = small.helix_slope, large.helix_slope
    return Deviations(
        finish.accuracy_class, large.single_pitch, large.profile_form, slopes, finish.tip_relief_um
    )


def _static_limit_mpa(pair: SpurPair, service: Service) -> float:
    """The static end of the life curve; but a flank that is not hardened must not be dented either."""
    work, limits = pair.working, service.endurance
    life = 1.3 if limits.kind in ("nitrided", "grey_iron") else 1.6
    limit = work.calc(static_contact_limit, life, limits.contact_mpa)
    if service.surface_hardened:
        return limit
    return min(limit, work.calc(peak.denting_pressure, peak.flank_yield_mpa(work, pair.material)))
