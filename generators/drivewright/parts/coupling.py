"""The made parts of the flanged coupling. A half has its hub's end at z = 0 and its flange toward +Z."""

from drivewright.language import Text
from drivewright.parts.features import HoleCircle, HubKeyway, SetScrewHole
from drivewright.parts.finishes import chamfer_within, fillet_within, hub_bore, runout_mm
from drivewright.parts.part import TurnedPart
from drivewright.parts.profile import Chamfer, Fillet, Profile, Surface, Vertex
from drivewright.parts.registry import Feature
from drivewright.sizing.coupling.coupling import Coupling
from drivewright.standards.keys import key_for
from drivewright.standards.series import ceil_to, floor_to
from drivewright.standards.set_screws import set_screw_for

_SPIGOT_CHAMFER, _SPIGOT_FILLET = Chamfer(0.5), Fillet(0.4)
_DRIVER, _DRIVEN = Text("Driving half", "Semigiunto conduttore"), Text("Driven half", "Semigiunto condotto")
_REAMED = Text("Ream the holes together with the other half.", "Alesare i fori insieme all'altro semigiunto.")
_DRY = Text(
    "The joint face drives by friction: keep it dry.",
    "La faccia di unione trasmette per attrito: non lubrificarla.",
)
_PIN_HEAD_MM = 3.0
_BESIDE_HOLE_MM = 0.2


def coupling_half(coupling: Coupling, *, driver: bool) -> TurnedPart:
    hubs, transmission = coupling.hubs, coupling.flanges.transmission
    bore = hubs.bore_mm if driver else hubs.driven_bore_mm
    vertices, features = (_bushed if transmission == "bushed" else _rigid)(coupling, bore, driver)
    return TurnedPart(
        name="coupling_driver" if driver else "coupling_driven",
        label=_DRIVER if driver else _DRIVEN,
        kind="coupling_half",
        material=hubs.material,
        profile=Profile(vertices),
        features=(HubKeyway(bore, key_for(bore)), *features),
        notes={"friction": (_DRY,), "fitted": (_REAMED,)}.get(transmission, ()),
    )


def _rigid(coupling: Coupling, bore: float, driver: bool) -> tuple[tuple[Vertex, ...], list[Feature]]:
    """A half with a guard rim, and with the spigot or the recess that centres it on the other."""
    hubs, flanges, ring = coupling.hubs, coupling.flanges, coupling.flanges.ring
    joint, hub, outer = coupling.length_mm / 2, hubs.hub_diameter_mm, ring.outer_diameter_mm
    rim, spigot = ring.rim_bore_mm, coupling.spigot_diameter_mm
    assert rim and spigot and coupling.rim_width_mm
    back, edge = joint - ring.flange_thickness_mm, joint - coupling.rim_width_mm
    fillet, mouth = Fillet(ring.fillet_mm), chamfer_within(bore, bore)
    corner = chamfer_within(bore, min((outer - rim) / 6, 2))
    centring = Surface("spigot", "h6" if driver else "H7", 1.6, runout_mm=runout_mm(spigot))
    inner = joint + hubs.spigot_height_mm if driver else joint - hubs.recess_depth_mm
    vertices = (
        Vertex(0, bore / 2, mouth),
        Vertex(0, hub / 2, corner),
        Vertex(back, hub / 2, fillet),
        Vertex(back, rim / 2, fillet),
        Vertex(edge, rim / 2, corner),
        Vertex(edge, outer / 2, corner),
        Vertex(joint, outer / 2, corner, Surface("mating_face", ra_um=1.6, runout_mm=runout_mm(outer))),
        Vertex(joint, spigot / 2, _SPIGOT_FILLET if driver else _SPIGOT_CHAMFER, centring),
        Vertex(inner, spigot / 2, _SPIGOT_CHAMFER if driver else _SPIGOT_FILLET),
        Vertex(inner, bore / 2, mouth, hub_bore(bore)),
    )
    fitted, hole = flanges.transmission == "fitted", flanges.joint.hole_diameter_mm
    holes = HoleCircle(
        count=flanges.bolt_count,
        circle_mm=ring.bolt_circle_mm,
        diameter_mm=hole,
        z_range_mm=(back, joint),
        fit="H7" if fitted else "H13",
        position_mm=0.1 if fitted else floor_to((hole - flanges.size.thread.diameter_mm) / 2, 0.1),
        reamed=fitted,
    )
    return vertices, [holes]


def _bushed(coupling: Coupling, bore: float, driver: bool) -> tuple[tuple[Vertex, ...], list[Feature]]:
    """A plain flanged hub. The driving half holds the pins, and the driven one takes their bushes."""
    flanges, ring, pins = coupling.flanges, coupling.flanges.ring, coupling.flanges.joint.pins
    assert pins
    face, hub, outer = coupling.seat_length_mm, coupling.hubs.hub_diameter_mm, ring.outer_diameter_mm
    back, mouth, corner = face - ring.flange_thickness_mm, chamfer_within(bore, bore), chamfer_within(bore, 1)
    hole, fit = (flanges.joint.hole_diameter_mm, "H7") if driver else (pins.bush_diameter_mm, "H11")
    # A bush's hole may reach the foot of the fillet. Were the two to touch, the STEP file would not be valid.
    room = (ring.bolt_circle_mm - hole - hub) / 2 - _BESIDE_HOLE_MM
    fillet = Fillet(ring.fillet_mm) if room >= ring.fillet_mm else fillet_within(room)
    vertices = (
        Vertex(0, bore / 2, mouth),
        Vertex(0, hub / 2, corner),
        Vertex(back, hub / 2, fillet),
        Vertex(back, outer / 2, corner),
        Vertex(face, outer / 2, corner),
        Vertex(face, bore / 2, mouth, hub_bore(bore)),
    )
    holes = HoleCircle(flanges.bolt_count, ring.bolt_circle_mm, hole, (back, face), fit, position_mm=0.1)
    # The set screw bears on the key, as near its middle as the flange allows.
    thread = set_screw_for(bore)
    z = floor_to(min(coupling.key_middle_mm(driver=driver), back - ring.fillet_mm - thread.diameter_mm))
    return vertices, [holes, SetScrewHole(thread, z, bore / 2 + key_for(bore).hub_depth_mm, hub / 2)]


def coupling_pin(coupling: Coupling) -> TurnedPart:
    """The shoulder that bears on the driving flange is at z = 0, with the thread toward −Z."""
    flanges, size, pins = coupling.flanges, coupling.flanges.size, coupling.flanges.joint.pins
    assert pins
    thread, thickness = size.thread, flanges.ring.flange_thickness_mm
    tip = -ceil_to(thickness + size.washer_thickness_mm + size.nut_height_mm + 2 * thread.pitch_mm)
    screw, shank, journal = (
        thread.diameter_mm / 2,
        flanges.joint.hole_diameter_mm / 2,
        pins.pin_diameter_mm / 2,
    )
    head, top = pins.bush_diameter_mm / 2 - 2, pins.bush_length_mm + _PIN_HEAD_MM
    vertices = (
        Vertex(tip, 0),
        Vertex(tip, screw, Chamfer(ceil_to(0.62 * thread.pitch_mm, 0.5)), Surface("thread", thread=thread)),
        Vertex(2 - thickness, screw),
        Vertex(2 - thickness, shank, Chamfer(0.2), Surface(fit="k6", ra_um=0.8)),
        Vertex(0, shank),
        Vertex(0, journal, Chamfer(0.2), Surface(fit="h9", ra_um=1.6)),
        Vertex(pins.bush_length_mm, journal),
        Vertex(pins.bush_length_mm, head),
        Vertex(top, head, Chamfer(0.5)),
        Vertex(top, 0),
    )
    label = Text("Coupling pin", "Piolo del giunto")
    return TurnedPart("coupling_pin", label, "coupling_pin", pins.pin_material, Profile(vertices))
