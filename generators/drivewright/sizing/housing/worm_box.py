"""The box round a worm pair and its two shafts, with its covers, its oil level and its plugs.

Places are in the box's frame: Y is up, and the input is toward +X.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from drivewright.design.housing import WormPosition
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing.housing.bell import Bell
from drivewright.sizing.housing.box import PROUD_MM, Boss, Box, least_inside_mm
from drivewright.sizing.housing.covers import LEAST_SPIGOT_MM, Cover, CoverFlange, seal_for
from drivewright.sizing.housing.joints import BoxLoads, bolted_box
from drivewright.sizing.housing.measures import segment_mm2
from drivewright.sizing.housing.proportions import Proportions
from drivewright.sizing.housing.screws import Fixing, fixing
from drivewright.sizing.housing.shims import (
    HOUSING_WITHIN_MM,
    SPIGOT,
    Link,
    bearing_link,
    spigot_and_shim_mm,
    turned_link,
)
from drivewright.sizing.housing.wheel_shaft import HousedWheel
from drivewright.sizing.housing.worm_seats import WormSeats
from drivewright.standards.series import ceil_to, floor_to
from drivewright.teeth.worm_pair import WormGeometry

_UNDER_MOTOR_MM = 5.0


class Port(NamedTuple):
    """A plug's hole: the middle of its mouth, the way in, and the metal that it passes through."""

    mouth: tuple[float, float, float]
    direction: tuple[float, float, float]
    depth_mm: float


@dataclass(frozen=True)
class WormBox:
    """`output_z` is the side of the box on which the wheel's shaft has its last end: 1 or −1.

    `sealed` says whether its first end, too, comes out through a seal.
    """

    box: Box
    geometry: WormGeometry
    position: WormPosition
    seats: WormSeats
    wheel: HousedWheel
    output_z: int
    sealed: bool
    bell: Bell | None

    @property
    def worm_y_mm(self) -> float:
        return self.geometry.centre_distance_mm * (1 if self.position == "above" else -1)

    @property
    def boss_end_mm(self) -> float:
        """How near the middle the worm's bosses reach."""
        return floor_to(
            min(self.seats.inner_mm(0), self.seats.inner_mm(1), self.box.inner_half_length_mm - 3) - 1
        )

    @property
    def boss_radius_mm(self) -> float:
        """Of a casting's worm bosses, inside the box."""
        return min(self.seats.bore_mm / 2 + self.box.rules.wall_mm, self.box.inner_half_width_mm - 3)

    @property
    def boss_steps(self) -> list[tuple[float, float]]:
        """Where each step of those bosses starts, and its radius. They thicken round the screws."""
        box, seats, radius, start = self.box, self.seats, self.boss_radius_mm, self.boss_end_mm
        screws = seats.face_mm - max(each.reach_mm for each in seats.fixings)
        if screws >= box.inner_half_length_mm + box.draft_mm:
            return [(start, radius)]
        thick = seats.flange.circle_mm / 2 + seats.flange.screw.thread.diameter_mm
        # It must either stand clear of the side walls or run into them.
        thick += 3 if abs(thick - box.inner_half_width_mm) < 1.5 else 0
        step = min(screws, box.inner_half_length_mm - 4)
        return (
            [(start, radius), (step, thick)] if step > start + 7 and thick > radius + 7 else [(start, thick)]
        )

    @property
    def wheel_links(self) -> tuple[list[Link], list[Link]]:
        """The chains from the wheel's mid plane to the worm's axis: by the spacer, and by the collar."""
        hub = turned_link("Hub's face to the mid plane", "Dalla faccia del mozzo al piano medio")
        face = Link(
            Text("Worm's axis to the boss's face", "Dall'asse della vite alla faccia"), HOUSING_WITHIN_MM
        )
        rest = [bearing_link(self.wheel.bearing), SPIGOT, face]
        return (
            [hub, turned_link("Length of the spacer", "Lunghezza del distanziale"), *rest],
            [hub, turned_link("Length of the collar", "Lunghezza del collare"), *rest],
        )

    @cached_property
    def wheel_covers(self) -> tuple[Cover, Cover]:
        """At the shaft's first end, and at its last."""
        bearing = self.wheel.bearing
        spigot, shim = spigot_and_shim_mm(self.box.face_mm - self.wheel.outer_mm, self.wheel_links[0])
        sealed = Cover(self.box.bosses[0].flange, bearing, spigot, shim, seal_for(bearing))
        return sealed if self.sealed else sealed._replace(seal=None), sealed

    def wheel_fixing(self, cover: Cover) -> Fixing:
        return fixing(cover.flange.screw, cover.thickness_mm + cover.shim_mm, self.box.rules.engagement)

    @property
    def land_end_mm(self) -> float:
        """Where an output hub can start, clear of the heads of the cover's screws."""
        cover = self.wheel_covers[1]
        return ceil_to(
            self.box.face_mm + cover.shim_mm + cover.thickness_mm + cover.flange.screw.head_height_mm + 2
        )

    @property
    def oil_y_mm(self) -> float:
        return -oil_depth_mm(self.geometry, self.position, self.seats)

    @property
    def oil_litres(self) -> float:
        """The inside up to the level, less what the bosses and the gears take of it."""
        box, g, level = self.box, self.geometry, -self.oil_y_mm
        section = 2 * box.inner_half_width_mm * (box.depth_mm + box.draft_mm / 2 - level)
        if self.position == "above":
            radius = g.wheel_diameter_mm / 2
            return (
                2 * box.inner_half_length_mm * section - g.face_width_mm * segment_mm2(radius, radius - level)
            ) / 1e6

        def sunk_mm2(radius: float) -> float:
            return segment_mm2(radius, g.centre_distance_mm + radius - level)

        steps = [*self.boss_steps, (box.inner_half_length_mm, 0)] if box.rules.is_cast else []
        beside = sum(
            (end - x) * max(0, section - sunk_mm2(radius)) for (x, radius), (end, _) in pairwise(steps)
        )
        worm = g.worm_length_mm * sunk_mm2(g.worm_diameter_mm / 2)
        return (2 * (self.boss_end_mm * section + beside) - worm) / 1e6

    @cached_property
    def ports(self) -> tuple[Port, Port]:
        """The drain and the level plug. Oil runs out of the level plug's hole when there is enough.

        They are in the side away from the output; or, with the worm above, in the end away from the motor.
        """
        box, rules = self.box, self.box.rules
        drill, proud = rules.plug.thread.tap_drill_mm / 2, PROUD_MM if rules.is_cast else 0.0
        heights = floor_to(drill - box.floor_mm - 0.5), ceil_to(self.oil_y_mm + drill)
        if self.position == "above":
            x = box.half_length_mm + proud
            drain, level = (
                Port(
                    (-x, y, 0),
                    (1, 0, 0),
                    max(x - box.inner_half_length_mm + 1, rules.plug.thread_length_mm + 2),
                )
                for y in heights
            )
            return drain, level
        # The drain's hole runs on along the floor, for the whole length of its plug.
        side, depth = (
            -self.output_z,
            max(rules.wall_mm + proud + rules.fillet_mm, rules.plug.thread_length_mm + 2),
        )
        z, places = side * (box.half_width_mm + proud), (0.0, self._level_x_mm(heights[1]))
        drain, level = (Port((x, y, z), (0, 0, -side), depth) for x, y in zip(places, heights, strict=True))
        return drain, level

    def _level_x_mm(self, y_mm: float) -> float:
        """In the middle of the side; or beside the wheel's boss, if that reaches so low."""
        rules = self.box.rules
        clear = self.box.bosses[0].flange.outside_mm / 2 + rules.fillet_mm + rules.plug.collar_mm / 2 + 3
        return ceil_to(math.sqrt(max(0.0, clear**2 - y_mm**2))) if rules.is_cast else 0.0

    def refuse_crowding(self) -> None:
        """Raise `DesignError` where a plug or the worm's covers have no room."""
        box, rules, (x, y, _) = self.box, self.box.rules, self.ports[1].mouth
        radius, flange = rules.plug.collar_mm / 2 + 1, self.seats.flange
        if self.position == "above":
            has_room = -y - radius >= box.flange_mm + rules.fillet_mm if rules.is_cast else -y >= radius
        elif rules.is_cast:
            has_room = (
                x + radius + rules.fillet_mm + rules.rib_mm / 2 <= box.ribs_x_mm[-1]
                and -y - radius >= box.pad_mm
            )
        else:
            has_room = -y - radius >= box.pad_mm
        nearest_screw = max(upward for _, upward in flange.places_mm) + flange.screw.thread.diameter_mm
        if not has_room or max(nearest_screw, flange.bore_mm / 2 + 8) > self.geometry.centre_distance_mm:
            raise DesignError(
                f"housing: a centre distance of {self.geometry.centre_distance_mm:.4g} leaves no room for "
                f"the covers "
                "and the level plug round these bearings; use a larger worm pair, or smaller bearings"
            )

    def deepened(self, by_mm: float) -> "WormBox":
        return replace(self, box=replace(self.box, depth_mm=self.box.depth_mm + by_mm))


def oil_depth_mm(g: WormGeometry, position: WormPosition, seats: WormSeats) -> float:
    """How far under the joint the oil stands.

    A worm below dips by a module, or deeper if the oil would not reach the middle of its bearings' lowest
    rolling elements. Under a worm above, the wheel dips by a quarter of its radius, and at least by a tooth.
    """
    if position == "above":
        radius = g.wheel_throat_diameter_mm / 2
        return floor_to(radius - max(radius / 4, g.addendum_mm + g.dedendum_mm))
    rollers = min(bearing.bore_mm + bearing.outside_mm for bearing in seats.bearings) / 4
    return floor_to(g.centre_distance_mm + min(g.worm_tip_diameter_mm / 2 - g.module_mm, rollers))


def least_half_width_mm(rules: Proportions, g: WormGeometry, seats: WormSeats) -> float:
    """Of the inside: clear of the worm, and wide enough outside for the worm's covers."""
    outside = seats.flange.outside_mm / 2 + (rules.fillet_mm + 4 if rules.is_cast else 0)
    return ceil_to(
        max(g.worm_tip_diameter_mm / 2 + rules.gap_mm, outside - rules.wall_mm, seats.bore_mm / 2 + 6)
    )


def box_round(
    g: WormGeometry,
    position: WormPosition,
    seats: WormSeats,
    wheel: HousedWheel,
    flange: CoverFlange,
    bell: Bell | None,
    loads: BoxLoads,
) -> Box:
    """The smallest box that clears the gears, and whose feet stand lower than the motor."""
    rules, a, radius = seats.around.rules, g.centre_distance_mm, g.wheel_outside_diameter_mm / 2
    reach, half_length = max(ceil_to(radius + rules.gap_mm), least_inside_mm(rules, flange)), seats.relief_mm
    worm_side = ceil_to(
        a + max(g.worm_tip_diameter_mm / 2 + rules.gap_mm, seats.flange.outside_mm / 2 + rules.fillet_mm - 2)
    )
    plugs = oil_depth_mm(g, position, seats) + rules.plug.collar_mm + 6
    if position == "below":
        height, depth = (
            reach if rules.is_cast else max(half_length, flange.bore_mm / 2 + 8),
            max(worm_side, plugs),
        )
        dome = floor_to(min(0.8 * reach, reach - 3 * rules.wall_mm - 8))
        hanging = a + bell.radius_mm + _UNDER_MOTOR_MM if bell else 0.0
    else:
        height, depth, dome = worm_side + rules.fillet_mm, max(reach + rules.gap_mm, plugs), 0.0
        hanging = bell.radius_mm - a + _UNDER_MOTOR_MM if bell else 0.0
    screws = fixing(flange.screw, 2 * flange.thickness_mm + 6, rules.engagement + 0.7).reach_mm
    face = max(wheel.outer_mm + LEAST_SPIGOT_MM, wheel.half_width_mm + screws)
    inside = reach if rules.is_cast else half_length, wheel.half_width_mm, height, ceil_to(depth)
    ends = 0.0 if rules.is_cast else seats.face_mm
    return bolted_box(
        lambda *sizes: Box(rules, *inside, (Boss(0, flange),), dome, face, ends, hanging, *sizes),
        rules.screw_mm,
        loads,
    )


def end_face_mm(box: Box) -> float:
    """The end faces stand beyond the flanges, so that nothing on them is in the lid's way."""
    return box.flange_half_length_mm + (PROUD_MM if box.rules.is_cast else 0)
