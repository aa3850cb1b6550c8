"""The sizes that a stage may take, smallest first: its module, teeth, shifts and face width."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from drivewright.design.spur import FEWEST_TEETH, MOST_TEETH, SHIFT_RANGE, SpurStageTable
from drivewright.sizing.spur import geometry as f
from drivewright.sizing.spur.toothing import SLIGHT_UNDERCUT, MisfitError, deepening, least_shift
from drivewright.standards.series import ceil_to, modules_mm, sizes_from
from drivewright.teeth.spur_gear import angle_of_involute, involute

_R20 = (100, 112, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900)
CENTRE_DISTANCES_MM = tuple(
    float(round(size * scale)) for scale in (0.1, 1, 10) for size in _R20 if 20 <= size * scale <= 4000
)
"""The preferred numbers of series R20, in whole millimetres."""

_RATIO_ERROR = 0.01
_SAME_SHIFT = 0.005
_USUAL_TEETH, _POSSIBLE_TEETH = (17, 34), (12, 300)
_USUAL_SHIFT_SUMS = (-0.3, 1.0)
_WIDTHS_TO_DISTANCE = (0.25, 0.315, 0.4)
_WIDEST_TO_DIAMETER, _WIDEST_MODULES = 1.1, 30


class Size(NamedTuple):
    """One candidate. `face_mm` is None where the design gives the width, or leaves it to `width_factor`."""

    centre_distance_mm: float
    module_mm: float
    face_mm: float | None
    pinion_teeth: int
    gear_teeth: int
    pinion_shift: float
    gear_shift: float

    @property
    def rank(self) -> tuple[float, float, float]:
        """Candidates come in the order of their ranks."""
        return self.centre_distance_mm, self.module_mm, self.face_mm or 0.0

    def roots_mm(self, table: SpurStageTable) -> tuple[float, ...]:
        """The root diameters of the pinion and of the gear."""
        module, helix = self.module_mm, table.helix_angle_deg
        gears = (self.pinion_teeth, self.pinion_shift), (self.gear_teeth, self.gear_shift)
        return tuple(
            f.shifted_root_diameter(
                f.helical_pitch_diameter(module, z, helix), module, x, table.dedendum_factor
            )
            for z, x in gears
        )


def sizes(table: SpurStageTable, ratio: float, *, loaded: bool, from_mm: float = 0) -> Iterator[Size]:
    """Every candidate that keeps what the table gives. Only a loaded stage has its width and shifts sized.

    Round centre distances under `from_mm` are passed over.
    """
    sizes_width = loaded and table.method == "iso6336" and not table.given_module_mm
    sizes_width &= not table.face_width_mm and "width_factor" not in table.model_fields_set
    for size in _toothings(table, ratio, loaded, from_mm):
        yield from (size._replace(face_mm=face) for face in (_faces_mm(size) if sizes_width else [None]))


def has_round_distance(table: SpurStageTable, *, loaded: bool) -> bool:
    """Whether the centre distance is sized first, and the teeth and shifts are then found for it."""
    free = not (table.centre_distance_mm or table.pinion_teeth or table.gear_teeth)
    return loaded and free and None in _given_shifts(table)


def distance_mm(table: SpurStageTable, module: float, teeth: int, shifts: float) -> float:
    """The centre distance at which so many teeth in all, with that sum of shifts, mesh."""
    transverse = math.radians(_transverse_deg(table))
    unshifted = f.reference_distance(f.transverse_module(module, table.helix_angle_deg), teeth, 0)
    if not shifts:
        return unshifted
    rolled = involute(transverse) + 2 * shifts * math.tan(math.radians(table.pressure_angle_deg)) / teeth
    if rolled < 1e-4:
        raise MisfitError("the teeth are too thin to touch", gear_shift=[0.0], pinion_shift=[0.0])
    return unshifted * math.cos(transverse) / math.cos(angle_of_involute(rolled))


def _toothings(table: SpurStageTable, ratio: float, loaded: bool, from_mm: float) -> Iterator[Size]:
    if table.centre_distance_mm:
        yield from _at_given_distance(table, ratio, table.centre_distance_mm)
    elif has_round_distance(table, loaded=loaded):
        counts = (_USUAL_TEETH[0], _POSSIBLE_TEETH[1]) if table.given_module_mm else _USUAL_TEETH
        for distance in sizes_from(from_mm, CENTRE_DISTANCES_MM):
            found = (_teeth_for(table, ratio, distance, m, counts, _RATIO_ERROR) for m in _modules(table))
            yield from filter(None, found)
    else:
        # Where the module is fixed, the teeth grow instead.
        pairs = _tooth_pairs(table, ratio)
        for module in _modules(table):
            for z1, z2 in pairs if table.given_module_mm else pairs[:1]:
                x1, x2 = _free_shifts(table, z1, z2, loaded)
                yield Size(distance_mm(table, module, z1 + z2, x1 + x2), module, None, z1, z2, x1, x2)


def _modules(table: SpurStageTable) -> list[float]:
    return [table.given_module_mm] if table.given_module_mm else [m for m in modules_mm() if m >= 1]


def _transverse_deg(table: SpurStageTable) -> float:
    return f.transverse_angle(table.pressure_angle_deg, table.helix_angle_deg)


def _given_shifts(table: SpurStageTable) -> tuple[float | None, float | None]:
    return (0.0, 0.0) if table.method == "exam" else (table.pinion_shift, table.gear_shift)


def _tooth_pairs(table: SpurStageTable, ratio: float) -> list[tuple[int, int]]:
    """The given teeth; or all that meet the ratio within 1 %, from 20 up and free of undercut."""

    def within_range(teeth: float) -> int:
        return min(MOST_TEETH, max(FEWEST_TEETH, round(teeth)))

    if table.pinion_teeth or table.gear_teeth:
        pinion = table.pinion_teeth or within_range((table.gear_teeth or 0) / ratio)
        return [(pinion, table.gear_teeth or within_range(pinion * ratio))]
    step = max(ratio, 1 / ratio)
    fewest = max(
        20,
        math.ceil(
            f.undercut_teeth(-deepening(table.dedendum_factor), table.helix_angle_deg, _transverse_deg(table))
        ),
    )
    pairs = [(z, round(z * step)) for z in range(fewest, max(fewest, int(MOST_TEETH / step)) + 1)]
    close = [(small, large) for small, large in pairs if abs(large / small / step - 1) <= _RATIO_ERROR]
    return [pair if ratio >= 1 else (pair[1], pair[0]) for pair in close or pairs]


def _safe_shift(table: SpurStageTable, teeth: int) -> float:
    """The least shift, in steps of 0.05, that leaves so many teeth whole."""
    return ceil_to(
        least_shift(teeth, table.helix_angle_deg, _transverse_deg(table), table.dedendum_factor)
        - SLIGHT_UNDERCUT,
        0.05,
    )


def _free_shifts(table: SpurStageTable, z1: int, z2: int, loaded: bool) -> tuple[float, float]:
    """A shift that is left out is 0, unless rated teeth need one against undercut."""
    x1, x2 = (
        given if given is not None else max(0.0, _safe_shift(table, teeth)) if loaded else 0.0
        for given, teeth in zip(_given_shifts(table), (z1, z2), strict=True)
    )
    return x1, x2


def _sum_for(table: SpurStageTable, distance: float, module: float, teeth: int) -> float | None:
    """The sum of shifts that puts so many teeth in all at a centre distance, if any does."""
    transverse, unshifted = _transverse_deg(table), distance_mm(table, module, teeth, 0)
    if unshifted * math.cos(math.radians(transverse)) >= 0.999 * distance:
        return None
    working = f.working_angle(unshifted, transverse, distance)
    return f.shift_sum(teeth, 0, working, transverse, table.pressure_angle_deg)


def _meshed(table: SpurStageTable, distance: float, module: float, z1: int, z2: int) -> Size | None:
    """These teeth at that centre distance, if shifts can be found for it."""
    total, (x1, x2) = _sum_for(table, distance, module, z1 + z2), _given_shifts(table)
    if total is None or (x1 is not None and x2 is not None and abs(x1 + x2 - total) > _SAME_SHIFT):
        return None
    if table.method == "exam":
        return Size(distance, module, None, z1, z2, 0.0, 0.0)
    if x1 is None:
        x1 = _pinion_share(table, total, z1, z2) if x2 is None else total - x2
    if not all(SHIFT_RANGE[0] <= shift <= SHIFT_RANGE[1] for shift in (x1, total - x1)):
        return None
    return Size(distance, module, None, z1, z2, x1, total - x1)


def _pinion_share(table: SpurStageTable, total: float, z1: int, z2: int) -> float:
    """The pinion's part of a sum of shifts. The smaller gear gets the more, and neither is undercut.

    Teeth that are sized follow ISO/TR 4467, from memory, which evens out their sliding and their strength.
    """
    given = table.pinion_teeth and table.gear_teeth
    share = round((total * z2 if given else total * z1 + 0.5 * (z2 - z1)) / (z1 + z2), 2)
    return max(min(share, round(total - _safe_shift(table, z2), 2)), _safe_shift(table, z1)) + 0.0


def _teeth_for(
    table: SpurStageTable, ratio: float, distance: float, module: float, counts: tuple[int, int], error: float
) -> Size | None:
    """The teeth that come nearest to a ratio at a centre distance. The smaller gear's lie within `counts`."""
    most = math.ceil(2 * distance / f.transverse_module(module, table.helix_angle_deg))
    found = []
    for teeth in range(most - 3, most + 2):
        z1 = round(teeth / (1 + ratio))
        z2 = teeth - z1
        if counts[0] <= min(z1, z2) <= counts[1] and max(z1, z2) <= MOST_TEETH:
            miss = abs(z2 / z1 / ratio - 1)
            size = _meshed(table, distance, module, z1, z2) if miss <= error else None
            if size and (None not in _given_shifts(table) or _has_usual_shifts(size)):
                found.append((miss, size))
    return min(found)[1] if found else None


def _has_usual_shifts(size: Size) -> bool:
    return _USUAL_SHIFT_SUMS[0] <= size.pinion_shift + size.gear_shift <= _USUAL_SHIFT_SUMS[1]


def _at_given_distance(table: SpurStageTable, ratio: float, distance: float) -> list[Size]:
    """The customary candidates; or else, step by step, those of rarer modules, teeth and ratios."""
    usual, every = _modules(table), [table.given_module_mm] if table.given_module_mm else modules_mm(True)
    if table.pinion_teeth or table.gear_teeth:
        ((z1, z2),) = _tooth_pairs(table, ratio)
        meshed = [size for module in every if (size := _meshed(table, distance, module, z1, z2))]
        found = [size for size in meshed if _has_usual_shifts(size)] or meshed
        if found:
            return found
        module = min(every, key=lambda m: abs(distance_mm(table, m, z1 + z2, 0) - distance))
        exact = distance_mm(table, module, z1 + z2, sum(_free_shifts(table, z1, z2, loaded=True)))
        raise MisfitError(
            f"{z1} and {z2} teeth of module {module:.4g} cannot be shifted to mesh there"
            if None in _given_shifts(table)
            else f"{z1} and {z2} teeth of module {module:.4g}, with these shifts, mesh elsewhere",
            centre_distance_mm=[round(exact, places) for places in range(5)],
        )
    for modules, counts, error in (
        (usual, _USUAL_TEETH, _RATIO_ERROR),
        (every, _POSSIBLE_TEETH, _RATIO_ERROR),
        (every, _POSSIBLE_TEETH, 5 * _RATIO_ERROR),
    ):
        if found := [size for m in modules if (size := _teeth_for(table, ratio, distance, m, counts, error))]:
            return found
    raise MisfitError(
        f"no teeth give a ratio of {ratio:.4g} there",
        centre_distance_mm=sorted(CENTRE_DISTANCES_MM, key=lambda other: abs(math.log(other / distance))),
    )


def _faces_mm(size: Size) -> list[float | None]:
    """Customary shares of the centre distance, but never so wide that the smaller gear twists much."""
    distance, teeth = size.centre_distance_mm, (size.pinion_teeth, size.gear_teeth)
    widest = min(
        _WIDEST_TO_DIAMETER * 2 * distance * min(teeth) / sum(teeth), _WIDEST_MODULES * size.module_mm
    )
    step = 2 if distance <= 160 else 5
    return [*sorted({ceil_to(min(share * distance, widest), step) for share in _WIDTHS_TO_DISTANCE})]
