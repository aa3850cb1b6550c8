"""From a duty to whole designs that carry it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

from drivewright.design.reading import Draft
from drivewright.design.worm import FURTHEST_RATIO, WormPairTable, meets
from drivewright.errors import DesignError
from drivewright.language import number
from drivewright.sizing.drive import Drive, size_drive
from drivewright.sizing.motor import supply_of
from drivewright.sizing.worm.analysis import WormPair
from drivewright.sizing.worm.drag import drag_in
from drivewright.sizing.worm.duty import Duty
from drivewright.sizing.worm.loads import WormLoads
from drivewright.sizing.worm.ratios import has_many_teeth
from drivewright.sizing.worm.search import SEARCHED_KEYS, Found, Ranking, Search
from drivewright.sizing.worm.trials import overloads
from drivewright.standards.series import ceil_to_figures

TORQUE_RANGE_NM = (0.01, 1e6)
MOST_OFFERS = 10


@dataclass(frozen=True, slots=True)
class Offer:
    """`tables` are those of a design file, and `drive` is what sizing that file gives."""

    tables: dict[str, Any]
    drive: Drive
    pair: WormPair
    loads: WormLoads


def select_pairs(draft: Draft, torque_nm: float, ranking: Ranking = "custom") -> list[Offer]:
    """The best designs that pass every check, exact ratios first; or else the one nearest miss.

    `draft` has the motor's speed and the pair's ratio, and anything else that every offer is to have.
    """
    design = draft.design()
    if not TORQUE_RANGE_NM[0] <= torque_nm <= TORQUE_RANGE_NM[1]:
        low, high = map(number, TORQUE_RANGE_NM)
        raise DesignError(f"--torque-nm {torque_nm:g}: give the wheel's torque, from {low} to {high} N·m")
    if design.motor is None or design.worm_pair is None:
        raise DesignError("select needs both motor and worm_pair; do not unset them")
    if design.motor.power_kw:
        raise DesignError(
            f"motor.power_kw = {design.motor.power_kw:g}: it follows from the torque; leave it out"
        )

    duty = Duty(
        supply_of(design.motor).speed_rpm,
        wheel_torque_nm=torque_nm,
        peak_factor=design.motor.peak_factor,
        drag=drag_in(design, is_loaded=False),
    )
    table = design.worm_pair
    tolerance = table.ratio_tolerance if "ratio_tolerance" in table.model_fields_set else FURTHEST_RATIO
    search = Search(table.model_copy(update={"ratio_tolerance": tolerance}), duty)
    offers: list[Offer] = []
    misses: list[Offer] = []
    for found in _exact_first(table, duty, search, ranking):
        try:
            offer = _offer(draft, found)
        except DesignError:
            continue  # the rest of the drive cannot be made round this pair; the nearest will say why
        (offers if offer.drive.ok else misses).append(offer)
        if len(offers) == MOST_OFFERS:
            break
    if offers:
        return offers
    misses = misses or [_offer(draft, search.nearest())]
    return [min(misses, key=lambda miss: overloads(miss.drive.checks))]


def _exact_first(table: WormPairTable, duty: Duty, search: Search, ranking: Ranking) -> Iterator[Found]:
    """The pairs that give the ratio exactly, then those of `search` that only come near it.

    Where the table has a tolerance, an exact ratio that takes a great many teeth is passed over.
    """

    def is_exact(found: Found) -> bool:
        g = found.pair.geometry
        is_unwelcome = table.ratio_tolerance and has_many_teeth((g.starts, g.teeth))
        return meets(g.ratio, table.ratio or g.ratio, 0) and not is_unwelcome

    exact = Search(table.model_copy(update={"ratio_tolerance": 0.0}), duty)
    yield from takewhile(is_exact, _ranked(exact, ranking))
    yield from (found for found in _ranked(search, ranking) if not is_exact(found))


def _ranked(search: Search, ranking: Ranking) -> Iterator[Found]:
    """By `custom`: the pair that `size` would take, then the other shapes from that size upward."""
    if ranking != "custom":
        yield from search.passing(ranking)
    elif first := next(search.passing(), None):
        yield first
        least = first.pair.geometry.centre_distance_mm
        others = (found for found in search.one_of_each_shape() if found.table != first.table)
        yield from (found for found in others if found.pair.geometry.centre_distance_mm >= least)


def _offer(draft: Draft, found: Found) -> Offer:
    """The motor's power is rounded up to four figures, so that the wheel gets the torque asked for."""
    assert found.pair.loads
    needed = found.pair.loads.motor_power_kw
    keys = {f"worm_pair.{key}": getattr(found.table, key) for key in SEARCHED_KEYS}
    keys["worm_pair.ratio"] = keys["worm_pair.ratio_tolerance"] = None
    keys["motor.power_kw"] = ceil_to_figures(needed, 4)
    chosen = draft.changed(keys)
    drive = size_drive(chosen.design())
    assert drive.worm_pair and drive.worm_pair.loads
    return Offer(chosen.tables, drive, drive.worm_pair, drive.worm_pair.loads)
