"""The turned parts round a housing's bearings: covers, the cartridge, shims and spacers.

A flanged one has the underside of its flange at z = 0, and points into the housing toward −Z.
"""

from drivewright.language import Text, designation
from drivewright.parts.features import HoleCircle
from drivewright.parts.finishes import chamfer_within, runout_mm
from drivewright.parts.part import HeldLength, TurnedPart
from drivewright.parts.profile import PLAIN, Chamfer, Fillet, Profile, Surface, Vertex
from drivewright.sizing.housing.covers import Cover, CoverFlange
from drivewright.sizing.housing.screws import clearance_hole_mm
from drivewright.sizing.housing.shims import LEAVES_MM, TURNED_WITHIN_MM, ShimPack
from drivewright.sizing.housing.wheel_shaft import OVERHANG_MM, HousedWheel
from drivewright.sizing.housing.worm_seats import Cartridge, WormSeats
from drivewright.sizing.shaft.plan import Section
from drivewright.sizing.shaft.shoulders import shoulder as shoulder_foot
from drivewright.standards.materials import Material, material
from drivewright.standards.series import ceil_to, floor_to
from drivewright.standards.shaft_details import lock_nuts

_EDGE, _SMALL_EDGE = Chamfer(1.0), Chamfer(0.5)
_SMALL_FILLET = Fillet(0.2)  # under the least corner radius of any bearing
_SEAL_RUNOUT_MM = 0.1


def cover_part(
    name: str, label: Text, cover: Cover, metal: Material, *, centres_bell: bool = False
) -> TurnedPart:
    """A cover that `centres_bell` has a true rim and outer face, for the bell housing to stand on."""
    flange, bearing, length, top = cover.flange, cover.bearing, cover.spigot_mm, cover.thickness_mm
    spigot, rim, shoulder = (
        bearing.outside_mm / 2,
        flange.outside_mm / 2,
        floor_to(bearing.housing_shoulder_mm) / 2,
    )
    # A light bearing's shoulder would leave too thin a tube, so that is thickened behind a chamfer.
    inside = min(shoulder, max(spigot - 3, lock_nuts()[bearing.bore_mm].washer_outside_mm / 2 + 1))
    fit = "h6" if centres_bell else "h8" if cover.seal else "d9"
    vertices = [
        Vertex(
            -length,
            inside,
            Chamfer(shoulder - inside) if inside < shoulder else None,
            _true_face(spigot, cover.bears),
        ),
        Vertex(
            -length,
            spigot,
            _SMALL_EDGE if spigot - shoulder > 1.5 else None,
            Surface("spigot", fit, 1.6, datum="A"),
        ),
        Vertex(0, spigot, _SMALL_FILLET, _true_face(rim)),
        Vertex(
            0,
            rim,
            _SMALL_EDGE,
            Surface("spigot", "h7", 1.6, runout_mm=2 * runout_mm(2 * rim)) if centres_bell else PLAIN,
        ),
        Vertex(top, rim, _EDGE, _true_face(rim, centres_bell)),
    ]
    if seal := cover.seal:
        seat, lip = seal.outside_mm / 2, floor_to((seal.outside_mm + seal.shaft_mm) / 2) / 2
        vertices += [
            Vertex(top, seat, _SMALL_EDGE, Surface("bore", "H8", 1.6, runout_mm=_SEAL_RUNOUT_MM)),
            *(Vertex(cover.seal_back_mm, seat), Vertex(cover.seal_back_mm, lip), Vertex(0, lip)),
        ]
    else:
        vertices += [Vertex(top, 0), Vertex(0, 0)]
    profile = Profile((*vertices, Vertex(0, inside, Fillet(1.0))))
    held = (HeldLength(-length, 0, TURNED_WITHIN_MM),) if cover.bears else ()
    return TurnedPart(name, label, "cover", metal, profile, (_holes(flange, top),), held_lengths=held)


def cartridge_part(seats: WormSeats, cartridge: Cartridge, metal: Material) -> TurnedPart:
    bearing, top, nose = seats.bearings[0], cartridge.flange_mm, cartridge.nose_mm - seats.face_mm
    seat, outside, rim = bearing.outside_mm / 2, cartridge.outside_mm / 2, seats.flange.outside_mm / 2
    inside = floor_to(bearing.housing_shoulder_mm) / 2 if cartridge.has_shoulder else seat
    fitted = Surface("spigot", "h6", 0.8, runout_mm=runout_mm(2 * outside))
    start = [Vertex(nose, outside, _EDGE, fitted)]
    if cartridge.cone_mm:
        start = [
            Vertex(nose, cartridge.nose_diameter_mm / 2),
            Vertex(nose + cartridge.cone_mm, outside, None, fitted),
        ]
    vertices = [
        Vertex(nose, inside),
        *start,
        Vertex(0, outside, _SMALL_FILLET, _true_face(rim)),
        Vertex(0, rim, _SMALL_EDGE),
        Vertex(top, rim, _SMALL_EDGE, _true_face(rim)),
        Vertex(top, seat, _EDGE, Surface("bearing_seat", "H7", 0.8, datum="A")),
    ]
    held = HeldLength(0, top, TURNED_WITHIN_MM)
    if cartridge.has_shoulder:
        floor = round(seats.inner_mm(0) - seats.face_mm, 6)
        shoulder = Surface("shoulder", ra_um=1.6, runout_mm=runout_mm(2 * seat))
        vertices += [Vertex(floor, seat, _SMALL_FILLET, shoulder), Vertex(floor, inside)]
        held = HeldLength(floor, top, TURNED_WITHIN_MM)
    label, holes = Text("Bearing cartridge", "Bussola portacuscinetto"), _holes(seats.flange, top)
    return TurnedPart(
        "cartridge", label, "cartridge", metal, Profile(tuple(vertices)), (holes,), held_lengths=(held,)
    )


def shim_part(name: str, label: Text, cover: Cover, pack: ShimPack) -> TurnedPart:
    """The whole pack under a cover, as one ring of its nominal thickness from z = 0."""
    inside, rim, thickness = cover.bearing.outside_mm / 2 + 0.5, cover.flange.outside_mm / 2, cover.shim_mm
    profile = Profile((Vertex(0, inside), Vertex(0, rim), Vertex(thickness, rim), Vertex(thickness, inside)))
    leaves = "; ".join(f"{leaf:g}" for leaf in LEAVES_MM)
    note = Text(
        "A pack, set at assembly to between {least} and {most}. Cut it from shim steel: {leaves} thick.",
        "Pacco da registrare al montaggio tra {least} e {most}. Ricavarlo da lamierini di spessore {leaves}.",
    ).of(least=pack.least_mm, most=pack.most_mm, leaves=designation(leaves))
    holes = _holes(cover.flange, thickness)
    return TurnedPart(name, label, "shim", material("S235", 1), profile, (holes,), notes=(note,))


def spacer_part(wheel: HousedWheel) -> TurnedPart:
    """From the bearing at z = 0 to the hub, where it is as large as the collar on the hub's other side."""
    length, bore = round(wheel.inner_mm - wheel.hub.length_mm / 2, 6), wheel.bearing.bore_mm / 2
    small, large = ceil_to(wheel.bearing.shaft_shoulder_mm + 1) / 2, wheel.collar_mm / 2
    edge = chamfer_within(2 * bore, 0.5)
    # The hub overhangs its seat by less than a large shaft's fillet, which the spacer's bore must clear.
    foot = shoulder_foot(Section(length + OVERHANG_MM, 2 * bore), wheel.hub.bore_mm)
    clearing = Chamfer(ceil_to(max(0.5, foot - OVERHANG_MM + 0.5), 0.5)) if isinstance(foot, float) else edge
    step = [Vertex(4, small, Fillet(0.6)), Vertex(4, large, edge)] if large - small >= 2 else []
    vertices = (
        Vertex(0, bore, edge, _true_face(small)),
        Vertex(0, small if step else large, edge),
        *step,
        Vertex(length, large, edge, _true_face(large)),
        Vertex(length, bore, clearing, Surface("bore", "E8", 1.6, datum="A")),
    )
    held = (HeldLength(0, length, TURNED_WITHIN_MM),)
    label, steel = Text("Spacer", "Distanziale"), material("C45", 2 * large, "normalised")
    return TurnedPart("spacer_wheel", label, "spacer", steel, Profile(vertices), held_lengths=held)


def _true_face(radius_mm: float, wanted: bool = True) -> Surface:
    """A face that must run true to the part's datum."""
    return Surface("mating_face", ra_um=1.6, runout_mm=2 * runout_mm(2 * radius_mm)) if wanted else PLAIN


def _holes(flange: CoverFlange, thickness_mm: float) -> HoleCircle:
    hole = clearance_hole_mm(flange.screw.thread)
    position = floor_to((hole - flange.screw.thread.diameter_mm) / 2, 0.1)
    return HoleCircle(flange.number, flange.circle_mm, hole, (0, thickness_mm), "H13", position)
