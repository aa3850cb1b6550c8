"""The parts of a gear unit. The wheel turns about Z, and the worm lies along X at +Y."""

from dataclasses import replace
from functools import partial

from drivewright.language import Text
from drivewright.parts.features import SpurTeeth
from drivewright.parts.frames import Frame, along_z
from drivewright.parts.hubbed import bare_worm_part, drum_part, spur_gear_part, toleranced_tip, wheel_part
from drivewright.parts.line.site import APART_MM, Descriptions, Site, StageParts
from drivewright.parts.mounting import mount_on_shaft
from drivewright.parts.part import TurnedPart
from drivewright.parts.shaft import Toothing, shaft_part
from drivewright.parts.spur_rim import spur_rim_vertices
from drivewright.sizing.line.gear_unit import GearUnit
from drivewright.sizing.shaft.check import Shaft
from drivewright.sizing.spur.pair import SpurPair
from drivewright.sizing.worm.pair import WormPair

_TOOTHED_SHAFTS = {
    "pinion": Text("Pinion shaft {number}", "Albero pignone {number}"),
    "gear": Text("Gear shaft {number}", "Albero dentato {number}"),
}


class GearUnitParts(StageParts[GearUnit]):
    def made(self) -> Descriptions:
        unit, hubs, parts = self.stage, self.stage.hubs, Descriptions()
        if pair := unit.pair:
            on_shaft = unit.worm_shaft and partial(shaft_part, unit.worm_shaft, pair.geometry)
            parts["worm"] = on_shaft or partial(bare_worm_part, pair, hubs.get("worm"))
            parts["wheel"] = partial(wheel_part, pair, hubs["wheel"])
        parts |= {axle.shaft.part_name: partial(shaft_part, axle.shaft) for axle in unit.train.axles}
        for number, stage in enumerate(unit.train.stages, 1):
            for kind in ("pinion", "gear"):
                if hub := hubs.get(f"{kind}_{number}"):
                    parts[f"{kind}_{number}"] = partial(spur_gear_part, kind, number, stage, hub)
            if cut := stage.integral:
                shaft = unit.train.axles[number - (cut == "pinion")].shaft
                parts[shaft.part_name] = partial(_pinion_shaft, cut, number, stage, shaft)
        if unit.train.hoist:
            parts["drum"] = partial(drum_part, unit.train.hoist, hubs["drum"])
        return parts

    def place_shafts(self, site: Site) -> None:
        unit = self.stage
        if unit.pair:
            self._place_worm(site, unit.pair)
        turns, spin = wheel_turns(unit.pair) if unit.pair else 1.0, 0.0
        for k, (shaft, y, z) in enumerate(unit.train.axles):
            if k:
                stage = unit.train.stages[k - 1]
                turns, spin = -turns / stage.ratio, meshing_spin(stage, spin)
            frame, bounds = along_z(y, z, turns, spin), shaft.plan.bounds_mm
            site.add(mount_on_shaft(frame, shaft, site.parts))
            if site.input is None:
                site.input = site.seat(frame.at(bounds[1], flipped=True))
            if k == len(unit.train.stages) and not unit.train.hoist:
                site.output = site.seat(frame.at(bounds[-2]))

    def _place_worm(self, site: Site, pair: WormPair) -> None:
        geometry, shaft = pair.geometry, self.stage.worm_shaft
        centre = worm_frame(pair)
        if shaft is None:
            site.add([centre.holding(site.parts["worm"])])
            beyond = max(geometry.worm_length_mm, geometry.wheel_outside_diameter_mm) / 2 + APART_MM
            site.input = site.seat(centre.at(beyond), on_shaft=False)
        else:
            frame = centre.at(-shaft.plan.meshes_mm[0])
            site.add(mount_on_shaft(frame, shaft, site.parts))
            site.input = site.seat(frame.at(shaft.plan.bounds_mm[-2]))
        if self.stage.wheel_shaft is None:
            site.add([along_z(0, 0, wheel_turns(pair)).holding(site.parts["wheel"])])


def _pinion_shaft(kind: str, number: int, pair: SpurPair, shaft: Shaft) -> TurnedPart:
    gear, mate = (pair.pinion, "gear") if kind == "pinion" else (pair.gear, "pinion")
    teeth = partial(SpurTeeth, gear, f"{mate}_{number}", pair.finish)
    part = shaft_part(shaft, pinion=Toothing(toleranced_tip(spur_rim_vertices(gear)), teeth))
    return replace(part, label=_TOOTHED_SHAFTS[kind].of(number=number))


def worm_frame(pair: WormPair) -> Frame:
    """At the thread's middle.

    The worm's X faces the wheel, where its thread meets the gap on the wheel's Y.
    """
    return Frame((0.0, pair.geometry.centre_distance_mm, 0.0), (1.0, 0.0, 0.0), (0.0, -1.0, 0.0), 1.0)


def wheel_turns(pair: WormPair) -> float:
    """A right-hand thread that turns about +X pushes the top of the wheel toward −X."""
    return (1 if pair.geometry.hand == "right" else -1) / pair.geometry.ratio


def meshing_spin(stage: SpurPair, pinion_spin_deg: float) -> float:
    """The gear's least turn that centres its gaps on the pinion's teeth.

    Measured anticlockwise from a tooth's middle to the line of centres, the gears' shares of a pitch add up
    to a half. Each has a tooth on its own Y, and the gear lies toward the pinion's −Y.
    """
    pinion_share = (-180 - pinion_spin_deg) / 360 * stage.pinion_teeth % 1
    return (pinion_share - 0.5) * 360 / stage.gear_teeth
