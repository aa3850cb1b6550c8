"""What the shafts of a train ask of its stages, once they have been sized for them."""

import math
from collections.abc import Sequence

from drivewright.design.spur import SpurStageTable
from drivewright.sizing.hubs import keyway_circle_mm, seat_diameters_mm
from drivewright.sizing.shaft.check import Shaft
from drivewright.sizing.shaft.geared import origin_z_mm, size_geared_shaft
from drivewright.sizing.shaft.hub_seats import Rider
from drivewright.sizing.shaft.place import ShaftPlace
from drivewright.sizing.spur.finish import steel_of
from drivewright.sizing.spur.iso6336.inputs import Seat
from drivewright.sizing.spur.stage import Room, SpurStage
from drivewright.standards.gear_materials import treatments_of
from drivewright.standards.series import sizes_from

_GROWTH = (1.03, 1.15)  # in one round, of a pinion that is too thin for the shaft that it is cut on
_STIFFNESS_CHECKS = ("deflection", "slope", "critical_speed")


def first_room(tables: Sequence[SpurStageTable], index: int, *, last_resort: bool) -> Room:
    """A stage's room before any shaft is known, which says whether a gear may be cut on its shaft.

    The exam's method grows a pinion until it takes a key, so it has one cut only as a `last_resort`.
    A shaft has at most one set of teeth, and they are by default the pinion's.
    """
    table = tables[index]
    if table.cuttable == "gear":
        taken = any(
            t.cuttable == "pinion" and t.construction != "keyed" for t in tables[index + 1 : index + 2]
        )
    else:
        taken = bool(index) and tables[index - 1].gear_construction == "integral"
    free = not (taken or table.gives_hub) and treatments_of(steel_of(table, 0))
    return Room(may_be_cut=bool(free) and (last_resort or table.method == "iso6336"))


def needed_rooms(
    places: Sequence[ShaftPlace],
    shafts: Sequence[Shaft | None],
    stages: Sequence[SpurStage],
    rooms: Sequence[Room],
) -> list[Room]:
    """The space that each stage must leave its shafts, enlarged where a shaft failed for lack of it."""
    grown = list(rooms)
    for place, shaft in zip(places, shafts, strict=True):
        if (shaft and shaft.working.ok) or not stages:
            continue
        thin = shaft if shaft and _has_thin_pinion(shaft) else None
        free = thin or size_geared_shaft(place, confined=False)
        if free and not free.working.ok and _has_thin_pinion(free):
            name, teeth = next((rider.name, rider.teeth) for rider in place.riders if rider.teeth)
            i = place.passages[-1 if name.startswith("pinion") else 0].stage
            growth = min(max(math.cbrt(_strain(free)), _GROWTH[0]), _GROWTH[1])
            grown[i] = grown[i].enlarged(cut_root_mm=growth * teeth.gear.root_diameter_mm)
        if free is None or (shaft and not free.working.ok):
            continue
        thickest, bearing = max(section.diameter_mm for section in free.plan.sections), free.plan.seats[0][1]
        for passage in place.passages:
            i = passage.stage
            needs = {"centre_distance_mm": passage.needed_mm(thickest, bearing)}
            for name in ("pinion", "gear"):
                if hub := free.hubs.get(f"{name}_{i + 1}"):
                    needs[f"{name}_root_mm"] = keyway_circle_mm(hub.bore_mm) + 2 * stages[i].rim_mm
            grown[i] = grown[i].enlarged(**needs)
    return grown


def seated_rooms(
    places: Sequence[ShaftPlace],
    shafts: Sequence[Shaft | None],
    stages: Sequence[SpurStage],
    rooms: Sequence[Room],
) -> list[Room]:
    """The rooms with each smaller gear's place between its bearings, which ISO 6336 rates its face by."""
    seated = list(rooms)
    for i, stage in enumerate(stages):
        k, name = (i, "pinion") if stage.ratio >= 1 else (i + 1, "gear")
        if stage.iso6336 and (shaft := shafts[k]):
            rider = next(rider for rider in places[k].riders if rider.name == f"{name}_{i + 1}")
            first, second = shaft.plan.supports_mm
            offset = abs(rider.z_mm - origin_z_mm(places[k], shaft) - (first + second) / 2)
            diameter = rider.teeth.neck_mm if rider.teeth else shaft.hubs[rider.name].bore_mm
            seat = Seat(round(second - first, 3), round(offset, 3), diameter, bool(rider.teeth))
            seated[i] = _stiffened(stage, rooms[i]._replace(least_rank=stage.size.rank), seat, rider)
    return seated


def _stiffened(stage: SpurStage, room: Room, seat: Seat, rider: Rider) -> Room:
    """The room for a gear at that seat, or at a stiffer one if its shaft would tilt it too much.

    Larger teeth hardly mend a tilt. So the seat is thickened first, and then the pinion is cut on its shaft.
    """
    if rider.teeth or rider.given_by or not seat.offset_mm or stage.passes_at(seat):
        return room._replace(seat=seat)
    thicker = [d for d in sizes_from(seat.shaft_mm + 1, seat_diameters_mm()) if d <= rider.largest_bore_mm]
    enough = next((d for d in thicker if stage.passes_at(seat._replace(shaft_mm=d))), None)
    name = stage.table.cuttable
    if enough is None and room.may_be_cut and rider.name.startswith(name) and not stage.table.construction:
        return room.enlarged(**{f"{name}_root_mm": math.inf})._replace(seat=None)
    if thicker:
        return room._replace(seat=None, stiff_seat_mm=enough or thicker[-1])
    return room._replace(seat=seat)


def stiff_seats_mm(stages: Sequence[SpurStage], rooms: Sequence[Room]) -> dict[str, float]:
    """The seats that the rooms ask for, by the names of their gears."""
    named = zip(
        (f"{'pinion' if s.ratio >= 1 else 'gear'}_{n}" for n, s in enumerate(stages, 1)), rooms, strict=True
    )
    return {name: room.stiff_seat_mm for name, room in named if room.stiff_seat_mm}


def _strain(shaft: Shaft) -> float:
    """The shaft's worst utilisation, but for its bearings and keys."""
    own = (check for check in shaft.working.checks if check.id.count(".") <= 2 or check.id.endswith("slope"))
    return max(check.utilisation for check in own)


def _has_thin_pinion(shaft: Shaft) -> bool:
    """Whether a shaft with teeth of its own gives too much, or is too weak at them or beside them."""
    teeth = [i for i, section in enumerate(shaft.plan.sections) if section.use == "pinion"]
    gives = any(not check.ok and check.id.endswith(_STIFFNESS_CHECKS) for check in shaft.working.checks)
    return any(gives or not shaft.weak_sections().isdisjoint(range(i - 1, i + 2)) for i in teeth)
