"""The load factors: KV and KHα by method B, and KHβ by method C."""

from drivewright.language import Text
from drivewright.sizing.formula import quantity
from drivewright.sizing.spur.iso6336 import load_formulas as f
from drivewright.sizing.spur.iso6336.inputs import Deviations, LoadFactors, Mesh, Seat, Service
from drivewright.sizing.spur.iso6336.pitting import contact_ratio_factor
from drivewright.sizing.working import Working

_PITCH_RUN_IN = quantity("The same after running in", "Lo stesso dopo il rodaggio", "f_pb", "µm")
_FORM_RUN_IN = quantity("Profile deviation after running in", "Errore di profilo rodato", "f_falpha", "µm")
_RUN_IN = quantity("Misalignment after running in", "Disallineamento dopo il rodaggio", "F_betay", "µm")
_MODIFICATION = quantity("Factor for the flanks' modification", "Fattore di modifica dei fianchi", "f_ZCa")
_RESONANCE = Text("Speed against resonance of the teeth", "Velocità contro la risonanza dei denti")

_STIFFENING = 1.15  # a pinion cut on its shaft stiffens it from this ratio of their diameters
_LAYOUT, _STIFFENED_LAYOUT = 0.8, 0.48  # K′ of the worst layout between two bearings


def load_factors(
    work: Working, mesh: Mesh, service: Service, errors: Deviations, seat: Seat | None
) -> LoadFactors:
    """Work out the factors, and check that the teeth run below resonance, where alone they hold."""
    work.heading("Load factors", "Fattori di carico")
    load = work.calc(f.line_load, service.application_factor, service.force_n, mesh.face_mm)
    single, stiffness = _stiffness(work, mesh, service, load)
    pitch = work.calc(f.base_pitch_deviation, errors.pitch, mesh.transverse_deg)
    pitch = work.value(_PITCH_RUN_IN, pitch - _worn_away_um(service, pitch), "derived")
    dynamic = _dynamic_factor(work, mesh, service, errors._replace(pitch=pitch), load, (single, stiffness))

    mean_load = work.calc(f.mean_line_load, load, dynamic)
    face = _face_factor(work, mesh, service, errors, seat, mean_load, stiffness)
    slimness = max(3.0, min(2 * gear.face_mm / (gear.tip_mm - gear.root_mm) for gear in mesh.gears))
    root_face = work.calc(f.root_face_factor, face, slimness)

    contact, total = mesh.contact_ratio, mesh.contact_ratio + mesh.overlap_ratio
    share = work.calc(f.pitch_share, stiffness, pitch, mean_load, face)
    flanks = roots = work.calc(
        f.transverse_factor if total <= 2 else f.overlapping_transverse_factor, total, share
    )
    if flanks > 1:
        sharing = contact_ratio_factor(contact, mesh.overlap_share)
        flanks = work.calc(f.flank_transverse_factor, flanks, total, contact, sharing)
        roots = work.calc(f.root_transverse_factor, roots, total, contact)
    modification = _modification_factor(errors.tip_relief * stiffness / load)
    if mesh.helix_deg:
        work.value(_MODIFICATION, modification, "table")
    return LoadFactors(service.application_factor, dynamic, face, flanks, root_face, roots, modification)


def _stiffness(work: Working, mesh: Mesh, service: Service, load: float) -> tuple[float, float]:
    """Of one pair of teeth, and of the mesh."""
    first, second = mesh.gears
    teeth = mesh.virtual_teeth(first), mesh.virtual_teeth(second)
    give = work.calc(f.flexibility, *teeth, first.shift, second.shift)
    rack = work.calc(f.rack_factor, mesh.dedendum, mesh.angle_deg)
    single = work.calc(f.single_stiffness, rack, mesh.helix_deg, give, service.young_mpa)
    if load < 100:
        single = work.calc(f.light_stiffness, single, load)
    return single, work.calc(f.mesh_stiffness, single, mesh.contact_ratio)


def _worn_away_um(service: Service, deviation_um: float, *, across_face: bool = False) -> float:
    """What running in takes off a deviation. It takes twice as much off a misalignment."""
    times = 2 if across_face else 1
    if service.surface_hardened:
        return times * min(0.075 * deviation_um, 3)
    counted = min(
        deviation_um, 40 if service.speed_m_s > 10 else 80 if service.speed_m_s > 5 else deviation_um
    )
    share = 0.275 if service.endurance.kind == "grey_iron" else 160 / service.endurance.contact_mpa
    return min(deviation_um, times * share * counted)


def _dynamic_factor(
    work: Working,
    mesh: Mesh,
    service: Service,
    errors: Deviations,
    load: float,
    stiffness: tuple[float, float],
) -> float:
    """`errors` has the base pitch deviation after running in."""
    small, total = mesh.gears[0], mesh.contact_ratio + mesh.overlap_ratio
    middle = (small.tip_mm + small.root_mm) / 2
    mass = work.calc(f.reduced_mass, middle, small.base_mm, service.density_kg_m3, mesh.ratio)
    speed = work.calc(f.resonance_ratio, service.speed_rpm, small.teeth, mass, stiffness[1])
    limit = work.calc(f.resonance_limit, load) if load < 100 else f.resonance_limit(load)
    work.check("resonance", _RESONANCE, provided=limit, required=speed)
    form = work.value(
        _FORM_RUN_IN, errors.profile_form - _worn_away_um(service, errors.profile_form), "derived"
    )
    by_form, by_stiffness = (0.34, 0.23) if total <= 2 else (0.57 / (total - 0.3), 0.096 / (total - 1.56))
    deviations = work.calc(f.deviation_load, stiffness[0], errors.pitch, by_form, form, load)
    relieved = errors.tip_relief and errors.accuracy_class <= 5
    relief = work.calc(f.relief_load, stiffness[0], errors.tip_relief, load) if relieved else 1.0
    return work.calc(f.dynamic_factor, speed, deviations, by_stiffness, relief)


def _face_factor(
    work: Working,
    mesh: Mesh,
    service: Service,
    errors: Deviations,
    seat: Seat | None,
    mean_load: float,
    stiffness: float,
) -> float:
    diameter = mesh.gears[0].pitch_mm
    bent = work.calc(f.deflection_misalignment, mean_load, mesh.face_mm, diameter)
    if seat and seat.offset_mm:
        layout = _STIFFENED_LAYOUT if seat.integral and diameter >= _STIFFENING * seat.shaft_mm else _LAYOUT
        bent = work.calc(
            f.offset_misalignment, bent, layout, seat.span_mm, seat.offset_mm, diameter, seat.shaft_mm
        )
    new = work.calc(f.initial_misalignment, bent, *errors.helix_slopes)
    left = work.value(_RUN_IN, new - _worn_away_um(service, new, across_face=True), "derived")
    whole_face = f.face_factor(left, stiffness, mean_load) <= 2
    if not whole_face:
        work.remark(
            "At the worst of their tolerances, the teeth bear on only a part of the face, and they are rated "
            "so. A finer class, a stiffer shaft or a correction of the helix would let them carry more; no "
            "credit is taken for such a correction.",
            "Nel caso peggiore delle tolleranze i denti portano solo su una parte della fascia, e così sono "
            "verificati. Una classe più fine, un albero più rigido o una correzione "
            "d'elica aumenterebbero la "
            "portata; di tale correzione non si tiene conto.",
        )
    return work.calc(f.face_factor if whole_face else f.partial_face_factor, left, stiffness, mean_load)


def _modification_factor(relief_share: float) -> float:
    """fZCa, by the tip relief as a share of the mesh's deflection under its load.

    The standard has 1 for a modification designed by analysis, 1.07 for one from experience, and 1.2 for
    none. A relief within a quarter of the deflection is taken as the first, and one from half to twice it as
    the second.
    """
    return 1.0 if 0.75 <= relief_share <= 1.25 else 1.07 if 0.5 <= relief_share <= 2 else 1.2
