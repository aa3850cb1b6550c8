"""The train of parallel shafts: the wheel's, the spur stages' and the drum's.

Gears load their shafts, and the shafts need room in and between the gears. So the two are sized in turn, and
a stage that the file leaves free grows until its shafts fit.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from drivewright.design.schema import Design
from drivewright.errors import DesignError
from drivewright.sizing.hoist import Hoist, size_hoist
from drivewright.sizing.motor import Motor
from drivewright.sizing.shaft.check import Shaft
from drivewright.sizing.shaft.ends import CLEARANCE_MM
from drivewright.sizing.shaft.geared import origin_z_mm, size_geared_shaft, why_no_shaft
from drivewright.sizing.shaft.obstacles import Obstacle, refusal, with_key
from drivewright.sizing.shaft.place import ShaftPlace
from drivewright.sizing.spur.series import SeriesDuty, size_stages
from drivewright.sizing.spur.stage import Room, SpurStage
from drivewright.sizing.train_layout import (
    Source,
    Walls,
    lay_out,
    with_drum_beyond,
)
from drivewright.sizing.train_rooms import first_room, needed_rooms, seated_rooms, stiff_seats_mm
from drivewright.standards.series import round_up, shaft_ends_mm

_MOST_ROUNDS = 60


class Axle(NamedTuple):
    """A shaft of the train, and where its first end is."""

    shaft: Shaft
    y_mm: float
    z_mm: float


@dataclass(frozen=True, slots=True)
class Train:
    stages: tuple[SpurStage, ...] = ()
    axles: tuple[Axle, ...] = ()
    hoist: Hoist | None = None


Enclosure = Callable[[Train], Walls]
"""Says what a housing round a train needs of it."""


class _NoShaftError(DesignError):
    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(obstacle.refusal)
        self.obstacle = obstacle


def size_train(design: Design, motor: Motor | None, source: Source, around: Enclosure | None = None) -> Train:
    """Size the stages and their shafts. A refusal offers only a value with which the shafts pass."""

    def passes(key: str, value: float) -> bool:
        return _shafts_pass(_keyed_if_possible(with_key(design, key, value), motor, source, around))

    try:
        return _keyed_if_possible(design, motor, source, around)
    except _NoShaftError as error:
        raise DesignError(refusal(error.obstacle.refusal, error.obstacle.offer, passes)) from None


def _keyed_if_possible(
    design: Design, motor: Motor | None, source: Source, around: Enclosure | None
) -> Train:
    """Where no shaft can be laid out, any pinion that is too small for a key is cut on its shaft."""
    usual, last = (
        [first_room(design.spur_stage, i, last_resort=resort) for i in range(len(design.spur_stage))]
        for resort in (False, True)
    )
    try:
        return _in_best_walls(design, motor, source, usual, around)
    except _NoShaftError:
        if usual == last:
            raise
        return _in_best_walls(design, motor, source, last, around)


def _in_best_walls(
    design: Design, motor: Motor | None, source: Source, rooms: list[Room], around: Enclosure | None
) -> Train:
    """The train between two common walls; or with a wall beside each mesh, where only that serves."""
    if around or len(design.spur_stage) + bool(source.pair) < 2:
        return _train(design, motor, source, rooms, around, partitioned=False)
    try:
        common = _train(design, motor, source, rooms, partitioned=False)
    except DesignError:
        return _train(design, motor, source, rooms, partitioned=True)
    if not _shafts_pass(common):
        with suppress(DesignError):
            if _shafts_pass(partitioned := _train(design, motor, source, rooms, partitioned=True)):
                return partitioned
    return common


def _shafts_pass(train: Train) -> bool:
    return all(axle.shaft.working.ok for axle in train.axles)


def _train(
    design: Design,
    motor: Motor | None,
    source: Source,
    rooms: list[Room],
    around: Enclosure | None = None,
    *,
    partitioned: bool,
) -> Train:
    duty = _series_duty(source)
    clear_z, seats = math.inf, dict[str, float]()
    walls = Walls() if around else None
    for _ in range(_MOST_ROUNDS):
        stages = size_stages(design, duty, rooms)
        hoist = _size_hoist(design, motor, source, stages)
        places = lay_out(design, source, stages, hoist, seats, walls, partitioned=partitioned)
        places[0] = places[0]._replace(input_clear_z_mm=min(clear_z, places[0].input_clear_z_mm))
        shafts = _size_shafts(places, None if walls else hoist)
        if (needed := needed_rooms(places, shafts, stages, rooms)) != rooms:
            rooms, clear_z = needed, math.inf
        elif not walls and (clear := _clear_z_mm(places, shafts)) < clear_z:
            clear_z = clear
        elif larger := _larger_seats(places, [s if s and s.working.ok else None for s in shafts]):
            seats, clear_z = seats | larger, math.inf
        elif (
            walls and hoist and (end := _stronger_drum_end_mm(places[-1], shafts[-1])) > seats.get("drum", 0)
        ):
            seats |= {"drum": end}
        elif around and all(shafts) and (fresh := around(_laid(places, shafts, stages, hoist))) != walls:
            walls = fresh
            rooms = [r.enlarged(centre_distance_mm=a) for r, a in zip(rooms, fresh.distances_mm, strict=True)]
        elif (seated := seated_rooms(places, shafts, stages, rooms)) != rooms:
            rooms, clear_z = seated, math.inf
            seats |= {name: max(d, seats.get(name, 0)) for name, d in stiff_seats_mm(stages, rooms).items()}
        elif walls and (larger := _larger_seats(places, shafts)):
            seats |= larger
        else:
            break
    return _laid(places, shafts, stages, hoist)


def _laid(
    places: Sequence[ShaftPlace],
    shafts: Sequence[Shaft | None],
    stages: Sequence[SpurStage],
    hoist: Hoist | None,
) -> Train:
    axles, y = [], 0.0
    for k, (place, shaft) in enumerate(zip(places, shafts, strict=True)):
        if shaft is None:
            raise _NoShaftError(why_no_shaft(place))
        y -= stages[k - 1].centre_distance_mm if k else 0.0
        axles.append(Axle(shaft, y, origin_z_mm(place, shaft)))
    return Train(tuple(stages), tuple(axles), hoist)


def _series_duty(source: Source) -> SeriesDuty:
    hand = source.pair.geometry.hand if source.pair else None
    return SeriesDuty(
        source.torque_nm, source.speed_rpm, source.output_rpm, source.peak_ratio, source.service_factor, hand
    )


def _size_hoist(
    design: Design, motor: Motor | None, source: Source, stages: Sequence[SpurStage]
) -> Hoist | None:
    if design.hoist is None or motor is None:
        return None
    torque = stages[-1].gear_torque_nm if stages else source.torque_nm
    speed = stages[-1].gear_speed_rpm if stages else source.speed_rpm
    return size_hoist(design.hoist, motor, motor.speed_rpm / speed, torque, design.load)


def _size_shafts(places: list[ShaftPlace], hoist: Hoist | None) -> list[Shaft | None]:
    """The drum is moved past the other shafts, once their lengths are known."""
    shafts = [size_geared_shaft(place) for place in places[:-1]]
    ends = [
        origin_z_mm(at, shaft) + shaft.length_mm for at, shaft in zip(places, shafts, strict=False) if shaft
    ]
    if hoist and ends:
        places[-1] = with_drum_beyond(places[-1], hoist, max(ends))
    return [*shafts, size_geared_shaft(places[-1])]


def _stronger_drum_end_mm(place: ShaftPlace, shaft: Shaft | None) -> float:
    """The next size for the end under an overhung drum, if it is too weak and not given; or else 0."""
    if not shaft or place.output_end_is_given:
        return 0.0
    *_, end = sections = shaft.plan.sections
    return (
        round_up(end.diameter_mm + 0.1, shaft_ends_mm())
        if len(sections) - 1 in shaft.weak_sections()
        else 0.0
    )


def _larger_seats(places: Sequence[ShaftPlace], shafts: Sequence[Shaft | None]) -> dict[str, float]:
    """The seats that came out thicker than their hubs were laid out for.

    Such a hub is laid out again, so that a design which gives its bore gets the same hub.
    """
    hubs = {name: hub for shaft in shafts if shaft for name, hub in shaft.hubs.items()}
    riders = (rider for place in places for rider in place.riders if rider.name in hubs)
    return {r.name: hubs[r.name].bore_mm for r in riders if hubs[r.name].bore_mm > r.least_bore_mm}


def _clear_z_mm(places: Sequence[ShaftPlace], shafts: Sequence[Shaft | None]) -> float:
    """The z that the coupling must stay before, to miss the other shafts; infinite if it does so already."""
    first, end = shafts[0], places[0].input_end
    starts = [origin_z_mm(at, shaft) for at, shaft in zip(places[1:], shafts[1:], strict=True) if shaft]
    if not (first and end and end.hub_radius_mm and starts):
        return math.inf
    clear = min(starts) - 2 * CLEARANCE_MM
    return clear if origin_z_mm(places[0], first) + end.section.length_mm > clear else math.inf
