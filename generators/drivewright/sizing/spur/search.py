"""Sizing a stage: the smallest candidate that passes, or a refusal that offers a value which works."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from operator import ge
from typing import TypeVar

from drivewright.design.spur import SpurStageTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.sizing.spur.finish import finish_of, steel_of, treatment_fault
from drivewright.sizing.spur.offers import first_sound, refusal
from drivewright.sizing.spur.pair import SpurPair, lay_out_pair, stage_working
from drivewright.sizing.spur.sizes import Size, sizes
from drivewright.sizing.spur.stage import Room, SpurDuty, SpurStage, rate_stage
from drivewright.sizing.spur.toothing import MisfitError, is_undercut, shifts_near, warn_of_undercut
from drivewright.sizing.working import first_that_passes
from drivewright.standards.gear_materials import endurance
from drivewright.teeth.spur_gear import Hand

P = TypeVar("P", bound=SpurPair)

_MOST_ISO_TRIALS = 90  # some ten centre distances, past the first that could pass
_LIMIT = Text(
    "the keys given stay fixed, modules end at 50 mm and gears at 400 teeth",
    "i dati assegnati restano fissi, i moduli terminano a 50 mm e le ruote a 400 denti",
)


def size_spur_stage(table: SpurStageTable, duty: SpurDuty) -> SpurStage:
    """The smallest stage that passes and leaves its shafts room. What the table gives stays fixed."""

    def search(table: SpurStageTable) -> SpurStage:
        free = len(list(islice(sizes(table, duty.ratio, loaded=True), 2))) > 1
        trials = islice(_candidates(table, duty), _MOST_ISO_TRIALS if table.method == "iso6336" else None)
        return _best(trials, lambda size: rate_stage(table, duty, size), _LIMIT if free else None)

    return _sized(table, duty.number, search)


def size_spur_pair(table: SpurStageTable, number: int, ratio: float, hand: Hand) -> SpurPair:
    """A pair with no load: the first whose teeth mesh soundly."""

    def search(table: SpurStageTable) -> SpurPair:
        def lay_out(size: Size) -> SpurPair:
            return lay_out_pair(stage_working(number), table, size, hand, None)

        return _best(sizes(table, ratio, loaded=False), lay_out, None)

    if not (table.given_module_mm or table.centre_distance_mm):
        raise DesignError(
            f"spur_stage.{number - 1}: with no [motor] there is no load to size the module for; "
            "give module_mm, diametral_pitch or centre_distance_mm"
        )
    return _sized(table, number, search)


def _sized(table: SpurStageTable, number: int, search: Callable[[SpurStageTable], P]) -> P:
    place = f"spur_stage.{number - 1}"
    if fault := treatment_fault(table):
        raise DesignError(f"{place}.iso6336.{fault}")
    try:
        pair = search(table)
    except MisfitError as misfit:
        raise refusal(place, table, misfit, search) from None
    for key, gear in (("pinion_shift", pair.pinion), ("gear_shift", pair.gear)):
        if is_undercut(gear):
            higher = [shift for shift in shifts_near(gear.profile_shift) if shift > gear.profile_shift]
            warn_of_undercut(pair.working, gear, key, _whole_at(table, key, higher, search))
            break
    return pair


def _whole_at(
    table: SpurStageTable, key: str, shifts: list[float], search: Callable[[SpurStageTable], SpurPair]
) -> float | None:
    """The least of these shifts that frees both gears of undercut. The exam's rating covers none."""
    if table.rating == "exam":
        return None
    return first_sound(
        table, key, shifts, search, lambda pair: not any(map(is_undercut, (pair.pinion, pair.gear)))
    )


def _best(candidates: Iterable[Size], work_out: Callable[[Size], P], limit: Text | None) -> P:
    """The first candidate that passes, or else the nearest. If none can be made, the first says why."""
    misfits = []

    def trials() -> Iterator[P]:
        for size in candidates:
            try:
                yield work_out(size)
            except MisfitError as misfit:
                misfits.append(misfit)

    if best := first_that_passes(trials(), limit):
        return best
    raise misfits[0] if misfits else MisfitError("no teeth give its ratio with the keys that are given")


def _candidates(table: SpurStageTable, duty: SpurDuty) -> Iterator[Size]:
    """The sizes that leave the shafts room and might carry the load; or else the largest."""
    least_mm3, size, found = _least_volume_mm3(table, duty), None, False
    for size in sizes(table, duty.ratio, loaded=True, from_mm=min(duty.room.least_rank[:1], default=0)):
        if size.rank >= duty.room.least_rank and _has_room(table, size, duty.room):
            smaller = 2 * size.centre_distance_mm / (1 + max(duty.ratio, 1 / duty.ratio))
            face = table.face_width_mm or size.face_mm or table.width_factor * size.module_mm
            if face * smaller**2 >= least_mm3:
                found = True
                yield size
    if size and not found:
        yield size


def _has_room(table: SpurStageTable, size: Size, room: Room) -> bool:
    needs = [room.pinion_root_mm, room.gear_root_mm]
    if (cut := room.cut_gear(table, size)) is not None:
        needs[cut] = room.cut_root_mm
    return size.centre_distance_mm >= room.centre_distance_mm and all(map(ge, size.roots_mm(table), needs))


def _least_volume_mm3(table: SpurStageTable, duty: SpurDuty) -> float:
    """A bound on b d² of the smaller gear, under which its flanks must fail ISO 6336.

    It takes ZH Zε Zβ as 1.5, the limit stress as 1.1 σHlim, and no load factor but KA.
    """
    steel = steel_of(table, 0)
    limits = endurance(steel, finish_of(table, steel, 0.0).heat_treatment)
    if table.method == "exam" or limits is None:
        return 0.0
    step, given = max(duty.ratio, 1 / duty.ratio), table.iso6336
    torque = given.application_factor * duty.service_factor * duty.torque_nm * min(1.0, duty.ratio)
    stress = 1.1 * limits.contact_mpa / given.least_pitting_safety
    return 2000 * torque * (1 + 1 / step) * (1.5 / stress) ** 2 * steel.young_mpa / (2 * math.pi * 0.91)
