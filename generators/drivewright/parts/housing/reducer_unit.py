"""The parts of spur stages in their housing, their places, and the order in which they are put together."""

from collections.abc import Callable, Iterator
from functools import partial

from drivewright.language import Text
from drivewright.parts.frames import Frame
from drivewright.parts.housing import covers
from drivewright.parts.housing.bell import bell_part
from drivewright.parts.housing.drive_end import coupling_steps, place_motor
from drivewright.parts.housing.halves import NAMES
from drivewright.parts.housing.inspection import inspection_cover
from drivewright.parts.housing.placing import Casing, Closure, Stance, close
from drivewright.parts.housing.reducer_halves import reducer_half
from drivewright.parts.housing.worm_unit import for_housing, with_held_lengths
from drivewright.parts.line.gear_unit import GearUnitParts
from drivewright.parts.line.site import Descriptions, Site, StageParts
from drivewright.parts.mounting import set_screws_in
from drivewright.parts.part import Part, Placement
from drivewright.parts.steps import Step, against, into_keyway, of_kind, step
from drivewright.sizing.housing.covers import Cover
from drivewright.sizing.housing.oil import oil_name
from drivewright.sizing.housing.reducer_housing import UP
from drivewright.sizing.housing.reducer_unit import HousedReducer

_ALONG, _Z, _INPUT = (0.0, -1.0, 0.0), (0.0, 0.0, 1.0), (0.0, 0.0, -1.0)
_BLIND = Text("Blind cover of shaft {number}", "Coperchio cieco dell'albero {number}")
_SHIMMED = Text("Setting cover of shaft {number}", "Coperchio di registro dell'albero {number}")
_SHIMS = Text("Shims of shaft {number}", "Spessori dell'albero {number}")
_PRESS = (
    "Press the bearing up to its shoulder, by its inner ring.",
    "Calettare il cuscinetto a battuta, spingendo sull'anello interno.",
)


def _cover_name(number: int, cover: Cover) -> tuple[str, Text]:
    if cover.seal and number == 1:
        return "cover_input", Text("Input cover", "Coperchio di ingresso")
    if cover.seal:
        return "cover_output", Text("Output cover", "Coperchio di uscita")
    kind, label = ("setting", _SHIMMED) if cover.shim_mm else ("blind", _BLIND)
    return f"cover_{kind}_{number}", label.of(number=number)


class HousedReducerParts(StageParts[HousedReducer]):
    casing: Casing
    on_shafts: list[list[Placement]]
    closures: list[list[Closure]]
    drum: list[Placement]

    def made(self) -> Descriptions:
        unit, housing = self.stage, self.stage.housing
        layout, geared = housing.layout, GearUnitParts(unit).made()
        parts: Descriptions = {NAMES[side]: partial(reducer_half, layout, side) for side in (-1, 1)}
        parts |= geared
        for number, (axle, pair) in enumerate(zip(unit.train.axles, layout.covers, strict=True), 1):
            name, sealed = axle.shaft.part_name, any(cover.seal for cover in pair)
            plan, held = axle.shaft.plan, for_housing if sealed else with_held_lengths
            shoulders = plan.bounds_mm[plan.supports[0] + 1], plan.bounds_mm[plan.supports[1]]
            parts[name] = partial(_described, held, geared[name], shoulders)
            for cover in pair:
                name, label = _cover_name(number, cover)
                centres = bool(layout.bell) and name == "cover_input"
                parts[name] = partial(
                    covers.cover_part, name, label, cover, housing.material, centres_bell=centres
                )
                if cover.shim_mm:
                    name, pack = f"shim_{number}", housing.shims[f"shaft_{number}"]
                    parts[name] = partial(covers.shim_part, name, _SHIMS.of(number=number), cover, pack)
        parts["cover_inspection"] = partial(inspection_cover, layout.box)
        if layout.bell and (seal := layout.covers[0][0].seal):
            parts["bell_housing"] = partial(bell_part, layout.bell, layout.box.rules, seal.outside_mm + 2)
        return parts

    def place_shafts(self, site: Site) -> None:
        unit, layout = self.stage, self.stage.housing.layout
        stance = Stance(_ALONG, UP, _Z, (0.0, *layout.middle_mm))
        self.casing = Casing(layout.box, stance, layout.ports, site.made)
        site.add(self.casing.placements)
        before = len(site.placements)
        GearUnitParts(unit).place_shafts(site)
        mounted = site.placements[before:]
        self.on_shafts = [[p for p in mounted if p.pivot[1] == axle.y_mm] for axle in unit.train.axles]
        self.closures = [self._close(site, stance, k) for k in range(len(unit.train.axles))]
        site.add(placement for pair in self.closures for closure in pair for placement in closure.placements)
        site.add(self._drum(site))

    def _close(self, site: Site, stance: Stance, k: int) -> list[Closure]:
        layout, closures = self.stage.housing.layout, []
        for cover, way in zip(layout.covers[k], (-1, 1), strict=True):
            parts = (
                site.made[_cover_name(k + 1, cover)[0]],
                site.made[f"shim_{k + 1}"] if cover.shim_mm else None,
            )
            face = layout.box.bosses[k].x_mm, 0.0, way * layout.box.face_mm
            foot = layout.bell.foot_mm if layout.bell and (k, way) == (0, -1) else 0.0
            closures.append(close(stance, cover, parts, layout.fixing(cover), face, (0, 0, way), foot))
        return closures

    def _drum(self, site: Site) -> list[Placement]:
        """The drum, with its boss against the output's shoulder, and then its set screw."""
        self.drum = []
        if hoist := self.stage.train.hoist:
            shaft, plan = self.on_shafts[-1][0], self.stage.train.axles[-1].shaft.plan
            middle = plan.bounds_mm[-2] + self.stage.hubs["drum"].length_mm - hoist.drum_width_mm / 2
            frame = Frame(shaft.origin, shaft.z_direction, shaft.x_direction, shaft.turns).at(
                middle, flipped=True
            )
            self.drum = [frame.holding(site.parts["drum"]), *set_screws_in(frame, site.parts["drum"])]
        return self.drum

    def place_hubs(self, site: Site) -> None:
        """The motor comes last, since its keyway is cut for the key that the coupling has placed."""
        unit, housing, layout = self.stage, self.stage.housing, self.stage.housing.layout
        coupling = site.input.placements if site.input and unit.design.coupling else []
        bell, motor = None, []
        if layout.bell and unit.duty_in:
            foot = layout.middle_mm[1] - layout.box.face_mm - layout.covers[0][0].thickness_mm
            stance, (key,) = Stance(_INPUT, UP, _ALONG, (0.0, 0.0, foot)), of_kind(coupling, "key")
            bell = stance.put(site.made["bell_housing"])
            motor = place_motor(stance, layout.bell, unit.duty_in.motor, (layout.bell.length_mm, 0, 0), key)
            site.add([bell, *motor])
        for on_shaft in reversed(self.on_shafts):
            site.steps += self._shaft_steps(on_shaft)
        site.steps += [*self.casing.closing(), *self._cover_steps(bell), *self._end_steps()]
        site.steps += (
            coupling_steps(coupling, self.on_shafts[0][0], motor, layout.bell, _INPUT) if coupling else ()
        )
        site.steps += self.casing.filling(oil_name(housing.oil, housing.oil_grade), housing.oil_litres)

    def _shaft_steps(self, on_shaft: list[Placement]) -> Iterator[Step]:
        """A shaft's first gear goes on from its first end, and a second from its other."""
        shaft, (first, second) = on_shaft[0], of_kind(on_shaft, "bearing")
        hubs = of_kind(on_shaft, "spur_gear"), _inner_keys(on_shaft), of_kind(on_shaft, "circlip")
        for gear, key, clip, way in zip(*hubs, (_Z, _INPUT), strict=False):
            yield step(
                key, shaft, into_keyway(key), "Fit the gear's key.", "Montare la linguetta della ruota."
            )
            yield step(
                gear,
                shaft,
                way,
                "Press the gear up to its collar.",
                "Calettare la ruota a battuta sul collare.",
            )
            yield step(clip, shaft, way, "Fit its circlip.", "Montarne l'anello elastico.")
        yield step(first, shaft, _Z, *_PRESS)
        yield step(second, shaft, _INPUT, *_PRESS)
        yield step(
            shaft, self.casing.base, self.casing.down,
            "Oil the bearings, and lower the shaft into the base, turning it so that the teeth engage.",
            "Oliare i cuscinetti e calare l'albero nella base, ruotandolo perché i denti ingranino.",
        )  # fmt: skip

    def _cover_steps(self, bell: Placement | None) -> Iterator[Step]:
        """Each shaft's fixed cover goes on first, and then the one whose shims set its end play.

        The input's come last, since the bell housing stands over the next shaft's cover.
        """
        base = self.casing.base
        for number, closures in reversed(list(enumerate(self.closures, 1))):
            fixed, setting = sorted(closures, key=lambda closure: closure.shim is not None)
            yield from fixed.steps(base)
            if bell and number == 1:
                yield step(
                    bell,
                    base,
                    _Z,
                    "Centre the bell housing on that cover.",
                    "Centrare la campana su quel coperchio.",
                )
            yield fixed.tightening(base)
            yield from setting.steps(base)
            least, most = self.stage.housing.shims[f"shaft_{number}"].end_play_mm
            yield setting.tightening(
                base,
                "Change the shims until a dial gauge shows {least} to {most} mm of end play on the shaft.",
                "Variare gli spessori finché il comparatore indica da {least} a {most} mm di gioco assiale.",
                least=least,
                most=most,
            )

    def _end_steps(self) -> Iterator[Step]:
        for on_shaft in (self.on_shafts[0], self.on_shafts[-1]):
            inner = _inner_keys(on_shaft)
            for key in (key for key in of_kind(on_shaft, "key") if not any(key is other for other in inner)):
                yield step(
                    key, on_shaft[0], into_keyway(key),
                    "Fit the key, now that the seal is past.",
                    "Montare la linguetta, ora che la tenuta è passata.",
                )  # fmt: skip
        if self.drum:
            drum, screw = self.drum
            yield step(
                screw,
                drum,
                against(screw.z_direction),
                "Start the set screw in the drum's boss.",
                "Imboccare il grano nel mozzo del tamburo.",
            )
            yield step(
                drum, self.on_shafts[-1][0], _INPUT,
                "Push the drum up to the shoulder, and tighten its set screw with thread-locking compound.",
                "Calzare il tamburo fino allo spallamento e serrare il grano con frenafiletti.",
            )  # fmt: skip


def _inner_keys(on_shaft: list[Placement]) -> list[Placement]:
    """The keys between a shaft's bearings."""
    low, high = (bearing.origin[2] for bearing in of_kind(on_shaft, "bearing"))
    return [key for key in of_kind(on_shaft, "key") if low < key.origin[2] < high]


def _described(
    held: Callable[..., Part], shaft: Callable[[], Part], shoulders_mm: tuple[float, float]
) -> Part:
    return held(shaft(), *shoulders_mm)
