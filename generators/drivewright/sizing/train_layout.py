"""Where each gear of a train sits, and what its shaft must carry and keep clear of.

The shafts are parallel to Z and follow one another toward −Y. Each mesh has a plane of its own, and the
bearings stand in two common walls; or, if the train is partitioned, in a wall between each plane and the
next, so that no shaft has to pass a neighbour's gear. A drum lies past the ends of the other shafts.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drivewright.design.schema import Design
from drivewright.design.shafts import GearShaftTable, OneSpurShaftTable, SpurShaftTable, WheelShaftTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.hoist import Hoist
from drivewright.sizing.hubs import largest_bore_mm
from drivewright.sizing.line.pulled_end import Fitting
from drivewright.sizing.overhung_drum import drum_end, usual_drum_end_mm
from drivewright.sizing.shaft.beam import Load
from drivewright.sizing.shaft.ends import (
    KeyedEnd,
    end_diameter_mm,
    free_end,
    largest_end_mm,
    shaft_steel,
)
from drivewright.sizing.shaft.hub_seats import Rider, collar_mm
from drivewright.sizing.shaft.place import Crossing, Passage, ShaftPlace
from drivewright.sizing.shaft.plan import EndLoad
from drivewright.sizing.spur.stage import SpurStage
from drivewright.sizing.train_riders import Seating, disc_kg, seated_gears, seated_wheel
from drivewright.sizing.worm.pair import WormPair
from drivewright.standards.series import ceil_to

_WIDEST_BEARING_MM = 95.0


class Walls(NamedTuple):
    """What a housing needs of its train.

    The bearings stand `margin_mm` from the hubs, the keyed ends lie beyond the two z, and the covers need
    each stage's centres `distances_mm` apart.
    """

    margin_mm: float = 0
    input_z_mm: float = math.inf
    output_z_mm: float = -math.inf
    distances_mm: tuple[float, ...] = ()


class Source(NamedTuple):
    """What drives the train: the worm, crossing over the first shaft, or that shaft's own keyed end.

    Nothing may yield under `peak_ratio` times the torque. `end_load` acts on the last shaft's output end.
    The stages with no ratio share what `output_rpm` asks, and their teeth are rated at `service_factor` times
    the torque.
    """

    torque_nm: float
    speed_rpm: float
    pair: WormPair | None = None
    crossing: Crossing | None = None
    end: KeyedEnd | None = None
    peak_ratio: float = 1
    end_load: EndLoad = EndLoad()
    output_rpm: float | None = None
    service_factor: float = 1
    output_hub: Fitting | None = None


def shaft_table(design: Design, *, for_wheel: bool, index: int = 0) -> GearShaftTable:
    """The wheel shaft's table, or that of the spur shaft with this index.

    A spur shaft's bearings last as long as the gears, unless the file says otherwise.
    """
    if for_wheel:
        return design.wheel_shaft or WheelShaftTable()
    table = design.spur_shaft or SpurShaftTable()
    if bearing := _own_sizes(design, index).bearing:
        table = table.model_copy(update={"bearing": bearing})
    if design.spur_stage and "bearing_life_h" not in table.model_fields_set:
        return table.model_copy(update={"bearing_life_h": max(stage.life_h for stage in design.spur_stage)})
    return table


def _own_sizes(design: Design, index: int) -> OneSpurShaftTable:
    each = design.spur_shaft.each if design.spur_shaft else ()
    return each[index] if index < len(each) else OneSpurShaftTable()


@remembered
def usual_end_mm(
    table: GearShaftTable, torque_nm: float, largest_seat_mm: float = math.inf, peak_ratio: float = 1
) -> float:
    """The end that the torque needs, or the largest that a bearing passes over."""
    needed = end_diameter_mm(torque_nm, shaft_steel(table, torque_nm), table, peak_ratio)
    return min(needed, largest_end_mm(table.bearing, largest_seat_mm))


def lay_out(
    design: Design,
    source: Source,
    stages: Sequence[SpurStage],
    hoist: Hoist | None,
    seats_mm: Mapping[str, float],
    walls: Walls | None,
    *,
    partitioned: bool,
) -> list[ShaftPlace]:
    """The place of each shaft, with no hub bored under its entry in `seats_mm`.

    A drum is put as if no other shaft were in its way; `with_drum_beyond` moves it. Outside the `walls` of
    a housing, it overhangs the output end.
    """
    first = -1 if source.pair else 0
    _refuse_spare_sizes(design, len(stages) + 1 + first, has_end=hoist is None or bool(walls))
    tables = [shaft_table(design, for_wheel=i < 0, index=i) for i in range(first, first + len(stages) + 1)]
    seatings = [Seating(table, source.peak_ratio, seats_mm) for table in tables]
    wheel = [seated_wheel(design, source.pair, seatings[0])] if source.pair else []
    hand = source.pair.geometry.hand if source.pair else "right"
    meshes = [seated_gears(k, stage, seatings[k : k + 2], hand) for k, stage in enumerate(stages)]
    bores = [rider.least_bore_mm for riders in (wheel, *meshes) for rider in riders]
    margin = ceil_to(max(8 + 0.15 * max(bores, default=0), walls.margin_mm if walls else 0))
    widest = ceil_to(min(_WIDEST_BEARING_MM, 0.45 * max((s.centre_distance_mm for s in stages), default=0)))
    riders = _in_planes(wheel, meshes, source.crossing, 2 * margin + widest if partitioned else 0)
    places = []
    for k, table in enumerate(tables):
        inside = riders[k] if partitioned else [rider for shaft in riders for rider in shaft]
        low = min((rider.faces_mm[0] for rider in inside), default=0)
        high = max((rider.faces_mm[1] for rider in inside), default=0)
        place = _place(design, source, stages, k, table, tuple(riders[k]), (low - margin, high + margin))
        name = next((rider.name for rider in riders[k] if rider.teeth), place.part_name)
        place = place._replace(part_name=name, peak_ratio=source.peak_ratio, is_housed=walls is not None)
        places.append(_confined(place, k, stages, riders, partitioned))
    if walls:
        places[0] = places[0]._replace(input_clear_z_mm=walls.input_z_mm)
        places[-1] = places[-1]._replace(output_clear_z_mm=walls.output_z_mm)
    torque = stages[-1].gear_torque_nm if stages else source.torque_nm
    if hoist and not walls:
        return [*places[:-1], _with_drum(design, places[-1], seatings[-1], hoist, torque)]
    sizes = _own_sizes(design, len(stages) + first) if stages or not source.pair else design.wheel_shaft
    given = sizes.output_end_diameter_mm if sizes else None
    if hoist:
        usual = max(usual_drum_end_mm(hoist, tables[-1], torque, source.peak_ratio), seats_mm.get("drum", 0))
        return [*places[:-1], _with_overhung_drum(design, places[-1], hoist, given, usual)]
    return [
        *places[:-1],
        _with_output_end(places[-1], given, torque, source.output_hub)._replace(end_load=source.end_load),
    ]


def _refuse_spare_sizes(design: Design, count: int, *, has_end: bool) -> None:
    """`count` is the number of spur shafts, and `has_end` whether the last has an output end."""
    for i, sizes in enumerate(design.spur_shaft.each if design.spur_shaft else ()):
        if i >= count:
            raise DesignError(f"spur_shaft.each.{i}: the design has only {count} spur shafts; leave it out")
        if sizes.output_end_diameter_mm and not (has_end and i == count - 1):
            raise DesignError(
                f"spur_shaft.each.{i}.output_end_diameter_mm: this shaft drives a pinion or a drum instead; "
                "leave it out"
            )


def with_drum_beyond(place: ShaftPlace, hoist: Hoist, z_mm: float) -> ShaftPlace:
    *gears, drum = place.riders
    reach = max(hoist.drum_width_mm, drum.hub_length_mm) / 2
    drum = drum._replace(z_mm=max(drum.z_mm, ceil_to(z_mm + 5) + reach))
    return place._replace(riders=(*gears, drum), walls_mm=(place.walls_mm[0], drum.z_mm + reach + 10))


def _in_planes(
    wheel: list[Rider], meshes: Sequence[tuple[Rider, Rider]], crossing: Crossing | None, partition_mm: float
) -> list[list[Rider]]:
    """The gears of each shaft, with every mesh in a plane beyond the one before."""
    riders = [wheel]
    edge = wheel[0].hub_length_mm / 2 if wheel else None
    for k, (pinion, gear) in enumerate(meshes):
        half, z = max(pinion.hub_length_mm, gear.hub_length_mm) / 2, 0.0
        if edge is not None:
            run_out = pinion.teeth.run_out_mm(collar_mm(riders[k][0].least_bore_mm)) if pinion.teeth else 0.0
            if own := riders[k][0].teeth:
                run_out = own.run_out_mm(collar_mm(pinion.least_bore_mm))
            gap = max(partition_mm, run_out + ceil_to(6 + 0.1 * pinion.least_bore_mm))
            z = max(edge + gap, crossing.clear_z_mm(pinion.radius_mm) if crossing and k == 0 else 0) + half
        riders[k].append(pinion._replace(z_mm=z))
        riders.append([gear._replace(z_mm=z)])
        edge = z + half
    return riders


def _place(
    design: Design,
    source: Source,
    stages: Sequence[SpurStage],
    k: int,
    table: GearShaftTable,
    riders: tuple[Rider, ...],
    walls: tuple[float, float],
) -> ShaftPlace:
    speed = stages[k - 1].gear_speed_rpm if k else source.speed_rpm
    if source.pair and k == 0:
        span = design.wheel_shaft.span_mm if design.wheel_shaft else None
        title = Text("Wheel shaft", "Albero della ruota")
        return ShaftPlace(
            "wheel_shaft",
            "wheel_shaft",
            title,
            table,
            speed,
            riders,
            walls,
            span_mm=span,
            crossing=source.crossing,
        )
    number = k if source.pair else k + 1
    title = Text("Spur shaft {number}", "Albero {number} del riduttore").of(number=number)
    names = f"spur_shaft.{number - 1}", f"spur_shaft_{number}"
    span = _own_sizes(design, number - 1).span_mm
    return ShaftPlace(*names, title, table, speed, riders, walls, None if k else source.end, span_mm=span)


def _confined(
    place: ShaftPlace,
    k: int,
    stages: Sequence[SpurStage],
    riders: Sequence[Sequence[Rider]],
    partitioned: bool,
) -> ShaftPlace:
    """Across each of its meshes, a shaft passes the next shaft's other gear, or else its bearing."""
    passes = []
    for i in (k - 1, k):
        if 0 <= i < len(stages):
            centres, meshing = stages[i].centre_distance_mm, (f"pinion_{i + 1}", f"gear_{i + 1}")
            others = (
                rider.radius_mm for rider in riders[i + 1 if i == k else i] if rider.name not in meshing
            )
            passes.append(Passage(i, centres, centres / 2 if partitioned else max(others, default=0.0)))
    return place._replace(passages=tuple(passes))


def _with_output_end(
    place: ShaftPlace, given_mm: float | None, torque_nm: float, hub: Fitting | None
) -> ShaftPlace:
    table, peak, steel = place.table, place.peak_ratio, shaft_steel(place.table, torque_nm)
    room = min(rider.largest_bore_mm for rider in place.riders)
    least = given_mm or usual_end_mm(table, torque_nm, room, peak)
    if hub:
        largest = given_mm or largest_end_mm(table.bearing, room)
        end = hub.beyond(torque_nm, place.speed_rpm).seat(least, largest, steel, table)
    else:
        end = free_end(least, torque_nm, steel, table, peak)
    return place._replace(output_end=end, output_end_is_given=given_mm is not None)


def _with_overhung_drum(
    design: Design, place: ShaftPlace, hoist: Hoist, end_mm: float | None, usual_mm: float
) -> ShaftPlace:
    bore = design.hoist.drum_bore_mm if design.hoist else None
    if bore and end_mm and bore != end_mm:
        raise DesignError(
            f"hoist.drum_bore_mm = {bore:g}: it sits on the last shaft's output_end_diameter_mm = "
            f"{end_mm:g}; make them equal, or give only one"
        )
    end, rope = drum_end(hoist, bore or end_mm or usual_mm)
    return place._replace(output_end=end, end_load=rope, output_end_is_given=bool(bore or end_mm))


def _with_drum(
    design: Design, place: ShaftPlace, seating: Seating, hoist: Hoist, torque_nm: float
) -> ShaftPlace:
    # The rope is taken to pull as the gear's tangential force does, and at either end of the barrel.
    pull = complex(0, hoist.rope_pull_n)
    mass = disc_kg(hoist.drum_material, hoist.drum_diameter_mm, hoist.drum_width_mm) / 2
    load = Load(0, pull, pull * hoist.drum_length_mm / 2, 0, -torque_nm, mass)
    # The shaft's collar and circlip stand inside the barrel too.
    inside = (hoist.drum_diameter_mm - 2 * hoist.drum_wall_mm) / 1.2
    bore = design.hoist.drum_bore_mm if design.hoist else None
    if bore and bore > (largest := largest_bore_mm(inside)):
        raise DesignError(
            f"hoist.drum_bore_mm = {bore:g}: its hub does not fit inside the barrel; leave it out to have it "
            f"sized, up to {largest:g}"
        )
    given = ("hoist.drum_bore_mm", bore) if bore else None
    drum = seating.rider(
        "drum", hoist.drum_material, hoist.flange_diameter_mm, inside, hoist.drum_length_mm / 3, load, given
    )
    clear = place.crossing.clear_z_mm(drum.radius_mm) if place.crossing else 0.0
    place = place._replace(riders=(*place.riders, drum))
    return with_drum_beyond(place, hoist, max(place.walls_mm[1], clear) if place.riders[1:] else 0.0)


def wheel_rider(design: Design, pair: WormPair, table: GearShaftTable, peak_ratio: float) -> Rider:
    """The wheel as it rides on a shaft that carries nothing else."""
    return seated_wheel(design, pair, Seating(table, peak_ratio, {}))
