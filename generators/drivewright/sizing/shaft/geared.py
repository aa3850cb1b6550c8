"""A shaft that carries one or two gears between its bearings: the wheel's, or a spur stage's.

Each hub is pushed against a collar and held by a circlip. Places are the machine's z, along which the shaft's
first end comes first.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.basics import SPEED, TORQUE, record_material
from drivewright.sizing.formula import quantity
from drivewright.sizing.hubs import seat_diameters_mm
from drivewright.sizing.shaft.check import Shaft, Trial, checked_by_bore
from drivewright.sizing.shaft.ends import (
    KeyedEnd,
    bearing_seat,
    bearings_over,
    free_end,
    seal_land,
    shaft_steel,
    with_either_strand,
    with_pulls_mirrored,
)
from drivewright.sizing.shaft.fittings import key_room_mm
from drivewright.sizing.shaft.hub_seats import Rider, Seated, between
from drivewright.sizing.shaft.obstacles import FIXED_END, Obstacle, Offer, binding_limit
from drivewright.sizing.shaft.overhung import with_permissible_loads
from drivewright.sizing.shaft.place import ShaftPlace
from drivewright.sizing.shaft.plan import Plan, Section
from drivewright.sizing.shaft.worm import BEARING, SPAN, span_limit
from drivewright.sizing.working import Working, origin_of
from drivewright.standards.bearings import Bearing, bearing_bores_mm
from drivewright.standards.keys import key_for
from drivewright.standards.seals import lip_seal
from drivewright.standards.series import ceil_to, round_up, shaft_ends_mm, sizes_from

_OUTPUT_END = quantity("Diameter of the output end", "Diametro dell'estremità di uscita", "d_e", "mm")
_RIDERS = {
    "wheel": Text("the wheel", "la ruota"),
    "drum": Text("the drum", "il tamburo"),
    "pinion": Text("pinion {number}", "il pignone {number}"),
    "gear": Text("gear {number}", "la ruota {number}"),
}
_FIXED_BORE = Text("{part} has a given bore of {d} mm", "{part} ha un foro assegnato di {d} mm")
_TOO_SMALL = Text("{part} is too small for a seat of {d} mm", "{part} non ha spazio per una sede di {d} mm")
_TOO_NARROW = Text(
    "{part} is too narrow for the key of a {d} mm seat",
    "{part} non ha spazio per la linguetta di una sede di {d} mm",
)
_TOUCHES = Text(
    "a thicker shaft or a larger bearing would touch the next shaft's gear or bearing",
    "un albero o un cuscinetto più grosso toccherebbe la ruota o il cuscinetto dell'albero vicino",
)


@remembered
def size_geared_shaft(place: ShaftPlace, *, confined: bool = True) -> Shaft | None:
    """The first shaft that passes, or else the nearest; None if none can be laid out.

    A shaft that is not `confined` ignores its neighbours and the size of its gears.
    """
    trials = (layout.trial() for layout in _layouts(place) if not layout.obstacle(confined))
    failed = []
    for shaft in checked_by_bore(trials):
        if shaft.working.ok:
            unloaded = place.output_end and not shaft.plan.end_load
            return (
                with_permissible_loads(shaft, shaft.plan.middle_mm(len(shaft.section) - 1))
                if unloaded
                else shaft
            )
        stronger = _with_stronger_ends(place, shaft)
        if stronger != place and any(not layout.obstacle(confined) for layout in _layouts(stronger)):
            return size_geared_shaft(stronger, confined=confined)
        failed.append(shaft)
        if _fixed_and_weak(place, shaft) and not shaft.weak_sections() & set(shaft.plan.supports):
            break
    nearest = min(failed, key=lambda shaft: shaft.working.utilisation, default=None)
    if nearest and not place.table.bearing:
        obstacles = (layout.obstacle(confined) for layout in _layouts(_with_stronger_ends(place, nearest)))
        nearest.working.warn_of_limit(_fixed_and_weak(place, nearest) or binding_limit(obstacles))
    return nearest


def why_no_shaft(place: ShaftPlace) -> Obstacle:
    """What rules out the smallest layout. An obstacle that larger gears would not remove comes first."""
    layouts = list(_layouts(place))
    confined = not all(layout.obstacle(confined=False) for layout in layouts)
    return next(filter(None, (layout.obstacle(confined) for layout in layouts)))


def origin_z_mm(place: ShaftPlace, shaft: Shaft) -> float:
    """Where the shaft's first end is."""
    return place.riders[0].z_mm - shaft.plan.cases[0][0].at_mm


def _with_stronger_ends(place: ShaftPlace, shaft: Shaft) -> ShaftPlace:
    """Each end that is too weak takes the next standard diameter, unless it is given or has a hub."""
    weak, torque = shaft.weak_sections(), abs(place.riders[0].load.torque_nm)

    def next_size(end: KeyedEnd) -> KeyedEnd:
        diameter = round_up(end.section.diameter_mm + 0.1, shaft_ends_mm())
        larger = free_end(diameter, torque, shaft_steel(place.table, torque), place.table, place.peak_ratio)
        return end._replace(section=larger.section) if diameter > end.section.diameter_mm else end

    if place.input_end and 0 in weak and not place.input_end.hub_radius_mm:
        place = place._replace(input_end=next_size(place.input_end))
    end = place.output_end
    if end and len(shaft.section) - 1 in weak and not (place.output_end_is_given or end.hub_radius_mm):
        place = place._replace(output_end=next_size(end))
    return place


def _fixed_and_weak(place: ShaftPlace, shaft: Shaft) -> Text | None:
    """The limit, where a section is too weak and its size is fixed: by the design, or by a hub on an end."""
    sections = shaft.plan.sections
    ends = {0: place.input_end, len(sections) - 1: place.output_end}
    for i in sorted(shaft.weak_sections()):
        section, end = sections[i], ends.get(i)
        if end and (end.hub_radius_mm or (i and place.output_end_is_given)):
            return FIXED_END.of(d=section.diameter_mm)
        for rider in place.riders:
            if rider.given_by and section.key and section.key.hub == rider.name:
                return _FIXED_BORE.of(part=_named(rider), d=section.diameter_mm)
    return None


def _named(rider: Rider) -> Text:
    kind, _, number = rider.name.partition("_")
    return _RIDERS.get(kind, Text(rider.name, rider.name)).of(number=number)


def _layouts(place: ShaftPlace) -> Iterator["_Layout"]:
    ends = [end.section.diameter_mm for end in (place.input_end, place.output_end) if end]
    in_proportion = 0.6 * min(rider.least_bore_mm for rider in place.riders)
    needs_seal = place.is_housed and ends and not place.table.bearing
    for bearing in bearings_over(max(ends, default=in_proportion), place.table.bearing):
        if needs_seal and not lip_seal(bearing.bore_mm, bearing.outside_mm):
            continue
        seats = sizes_from(bearing.shaft_shoulder_mm, seat_diameters_mm())
        # With the bearings fixed, or at the end of their table, it is the seats that grow.
        last = place.table.bearing or bearing.bore_mm >= bearing_bores_mm()[-1]
        for seat in seats if last else seats[:1]:
            yield _Layout(place, bearing, tuple(_seated(rider, seat) for rider in place.riders))


def _seated(rider: Rider, least_mm: float) -> Seated:
    if rider.teeth:
        return Seated(rider, rider.teeth.gear.root_diameter_mm)
    if rider.given_by:
        return Seated(rider, rider.least_bore_mm)
    return Seated(rider, round_up(max(least_mm, rider.least_bore_mm), seat_diameters_mm()))


@dataclass(slots=True)
class _Layout:
    place: ShaftPlace
    bearing: Bearing
    seats: tuple[Seated, ...]

    def obstacle(self, confined: bool) -> Obstacle | None:
        """Why the shaft cannot be laid out so, if it cannot."""
        place, bearing, key = self.place, self.bearing, self.place.table_key
        name = f"a {bearing.designation} bearing"
        ends = (end.section.diameter_mm for end in (place.input_end, place.output_end) if end)
        if (end := max(ends, default=0)) > bearing.bore_mm:
            fault = (
                f"{key}: {name} cannot pass over its {end:g} mm end; use a thinner end or a larger bearing"
            )
            if not place.table.bearing:
                fault = (
                    f"{key}: it needs an end of {end:g} mm, and the table of bearings ends at a bore of "
                    f"{bearing.bore_mm:g}; put less load on its end, or less overhang"
                )
            return Obstacle(fault, binding_limit(()))
        for seated in self.seats:
            if not seated.rider.teeth and (found := self._hub_obstacle(seated, confined)):
                return found
        if len(self.seats) == 2 and min(section.length_mm for section in between(*self.seats)) < 2:
            return Obstacle(f"{key}: the hob of its pinion would cut the collar of its gear", _TOUCHES)
        if place.span_mm is not None and place.span_mm < (least := self._least_span_mm()):
            longer = Offer(place.span_key, "use at least {}", (ceil_to(least * 1.04**n) for n in range(20)))
            fault = f"{place.span_key} = {place.span_mm:g}: the hubs do not fit in it"
            return Obstacle(fault, span_limit(place.span_mm), longer)
        collar = max(seated.collar_mm for seated in self.seats)
        if confined and any(p.needed_mm(collar, bearing) > p.distance_mm for p in place.passages):
            return Obstacle(
                f"{key}: this shaft or {name} would touch the next shaft's gear or bearing; "
                "give the spur stages beside it a larger module or more teeth, or leave those keys out",
                _TOUCHES,
            )
        return None

    def _hub_obstacle(self, seated: Seated, confined: bool) -> Obstacle | None:
        (rider, seat), key, shoulder = seated, self.place.table_key, self.bearing.shaft_shoulder_mm
        if rider.given_by and seated.land_mm < shoulder:
            return Obstacle(
                f"{rider.given_by} = {seat:g}: {_named(rider).render('en')} cannot pass over the shoulder of "
                f"a {self.bearing.designation} bearing",
                _FIXED_BORE.of(part=_named(rider), d=seat),
                Offer(rider.given_by, "use at least {}", sizes_from(shoulder, seat_diameters_mm())[:12]),
            )
        if confined and seat > rider.largest_bore_mm:
            remedy = (
                "hoist.drum_diameter_mm"
                if rider.name == "drum"
                else "module, more teeth or a larger diameter"
            )
            return Obstacle(
                f"{key}: {rider.name} is too small for the {seat:g} mm bore and keyway of its shaft; "
                f"give it a larger {remedy}",
                _TOO_SMALL.of(part=_named(rider), d=seat),
            )
        if confined and key_room_mm(Section(rider.hub_length_mm, seat)) < 1.25 * key_for(seat).width_mm + 2:
            return Obstacle(
                f"{key}: {rider.name} is too narrow for the key of a {seat:g} mm seat; make it wider",
                _TOO_NARROW.of(part=_named(rider), d=seat),
            )
        return None

    def trial(self) -> Trial:
        place, table, riders = self.place, self.place.table, self.place.riders
        work = Working(place.table_key, place.title)
        cut = next((rider.teeth.material for rider in riders if rider.teeth), None)
        material = cut or table.material.at(max(seated.collar_mm for seated in self.seats))
        record_material(work, material, "derived" if cut else origin_of(table, "material"))
        work.value(SPEED, place.speed_rpm, "derived")
        torque = work.value(TORQUE, abs(riders[0].load.torque_nm), "derived")
        span = work.choose("span_mm", SPAN, place.span_mm, self._least_span_mm())
        sizes: dict[str, float | str] = {
            "torque_nm": torque,
            "span_mm": span,
            "bearing": work.choose("bearing", BEARING, table.bearing, self.bearing.designation),
        }
        origin, sections = self._sections((span - self._least_span_mm()) / 2)
        loads = [rider.load._replace(at_mm=rider.z_mm - origin) for rider in riders]
        meshes = tuple(rider.z_mm - origin for rider in riders if rider.deflection_mm < math.inf)
        length, end_load = sum(section.length_mm for section in sections), None
        if end := place.input_end:
            loads.append(end.load(end.section.length_mm / 2, torque))
        if end := place.output_end:
            diameter, shoulder = end.section.diameter_mm, length - end.section.length_mm
            given = diameter if place.output_end_is_given else None
            sizes["output_end_diameter_mm"] = work.choose(
                "output_end_diameter_mm", _OUTPUT_END, given, diameter
            )
            loads.append(end.load((shoulder + length) / 2, -torque))
            if place.end_load.radial_n or place.end_load.axial_n:
                end_load = place.end_load.on_end(shoulder, end.section.length_mm)
        cases = [tuple(loads)]
        if any(load.couple_nmm for load in loads):
            cases.append(
                tuple(load._replace(couple_nmm=-load.couple_nmm, axial_n=-load.axial_n) for load in loads)
            )
        limit = min(rider.deflection_mm for rider in riders) if meshes else length / 1000
        plan = Plan(
            place.part_name,
            material,
            table,
            place.speed_rpm,
            sections,
            with_pulls_mirrored(with_either_strand(cases, place.output_end), len(riders)),
            limit,
            meshes,
            place.peak_ratio,
            end_load,
        )
        return Trial(plan, sizes, work)

    def _walls_mm(self) -> tuple[float, float]:
        place, first, last = self.place, self.seats[0], self.seats[-1]
        clear = place.crossing.clear_z_mm(self.bearing.outside_mm / 2) if place.crossing else -math.inf
        before = first.rider.faces_mm[0] - first.reach_mm(self.bearing)
        after = last.rider.faces_mm[1] + last.reach_mm(self.bearing)
        return min(place.walls_mm[0], before, -clear), max(place.walls_mm[1], after, clear)

    def _least_span_mm(self) -> float:
        low, high = self._walls_mm()
        return round(high - low + self.bearing.width_mm, 6)

    def _sections(self, spare_mm: float) -> tuple[float, tuple[Section, ...]]:
        """The z of the first end, and the sections from there. `spare_mm` moves each bearing out."""
        place, bearing, first, last = self.place, self.bearing, self.seats[0], self.seats[-1]
        low, high = self._walls_mm()
        low, high = low - spare_mm, high + spare_mm
        inside = [*reversed(first.circlip_side(first.rider.faces_mm[0] - low, bearing, -1)), first.seat(-1)]
        to_wall = high - last.rider.faces_mm[1]
        if len(self.seats) == 1:
            inside += first.collar_side(to_wall, bearing)
        else:
            inside += [*between(first, last), last.seat(1), *last.circlip_side(to_wall, bearing, 1)]
        before, after = [bearing_seat(bearing)], [bearing_seat(bearing)]
        if place.input_end:
            to_clear = low - bearing.width_mm - place.input_clear_z_mm
            before = [place.input_end.section, seal_land(bearing, max(0.0, to_clear)), *before]
        if place.output_end:
            to_clear = place.output_clear_z_mm - high - bearing.width_mm
            after += [seal_land(bearing, max(0.0, to_clear)), place.output_end.section]
        return low - sum(section.length_mm for section in before), (*before, *inside, *after)
