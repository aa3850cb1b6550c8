"""Every part of a housed worm gear unit in its place, and the order in which they are put together."""

import math
from collections.abc import Iterator

from drivewright.parts import bought
from drivewright.parts.bodies import moved
from drivewright.parts.frames import Frame, along_z
from drivewright.parts.housing.drive_end import coupling_steps, place_motor
from drivewright.parts.housing.placing import Casing, Stance, close
from drivewright.parts.line.gear_unit import wheel_turns, worm_frame
from drivewright.parts.line.site import Site
from drivewright.parts.mounting import mount_on_shaft
from drivewright.parts.part import Placement
from drivewright.parts.steps import Step, against, into_keyway, of_kind, step
from drivewright.sizing.housing.oil import oil_name
from drivewright.sizing.housing.rim import Rim
from drivewright.sizing.housing.worm_unit import HousedWormUnit

_X, _BACK = (1.0, 0.0, 0.0), (-1.0, 0.0, 0.0)
_PRESS = (
    "Press the bearing up to its shoulder, by its inner ring.",
    "Calettare il cuscinetto a battuta, spingendo sull'anello interno.",
)
_KEY = "Fit the key, now that the seal is past.", "Montare la linguetta, ora che la tenuta è passata."


class WormAssembly:
    """It places the unit's parts on the site as it is made. `finish` adds the motor and the steps."""

    def __init__(self, unit: HousedWormUnit, site: Site) -> None:
        assert unit.pair and unit.worm_shaft
        self.unit, self.layout, parts = unit, unit.housing.layout, site.made
        layout, seats, up = self.layout, self.layout.seats, unit.housing.up[1]
        self.stance = stance = Stance(_X, (0.0, up, 0.0), (0.0, 0.0, up))
        self.casing = Casing(layout.box, stance, layout.ports, parts)
        site.add(self.casing.placements)

        plan, y = unit.worm_shaft.plan, layout.worm_y_mm
        frame = worm_frame(unit.pair).at(-plan.meshes_mm[0])
        self.on_worm = list(mount_on_shaft(frame, unit.worm_shaft, site.parts))
        blind, face = (parts["cover_worm"], parts["shim_worm"]), (seats.face_mm, y, 0.0)
        self.blind = close(
            stance, seats.blind_cover, blind, seats.fixings[0], (-seats.blind_face_mm, y, 0), _BACK
        )
        foot = layout.bell.foot_mm if layout.bell else 0.0
        self.input = close(
            stance, seats.input_cover, (parts["cover_input"], None), seats.fixings[1], face, _X, foot
        )
        self.cartridge = seats.cartridge and stance.put_flange(
            parts["cartridge"], seats.flange, (-seats.face_mm, y, 0), _BACK
        )
        self.bell_foot = moved(face, _X, seats.input_cover.thickness_mm)
        self.bell = layout.bell and stance.put(parts["bell_housing"], self.bell_foot)
        site.add(
            [
                *self.on_worm,
                *self.blind.placements,
                *self.input.placements,
                *filter(None, (self.cartridge, self.bell)),
            ]
        )
        site.input = site.seat(frame.at(plan.bounds_mm[-2]))

        wheel = layout.wheel
        middle = along_z(0, 0, wheel_turns(unit.pair)).at(0, flipped=layout.output_z * up < 0)
        self.on_wheel_shaft = list(mount_on_shaft(middle.at(wheel.origin_mm), wheel.shaft, site.parts))
        self.spacer = middle.at(-wheel.inner_mm).holding(parts["spacer_wheel"])
        self.on_rim = [middle.holding(parts["wheel_hub"]), *_rim_bolts(middle, unit.rim)] if unit.rim else []
        self.wheel_covers = [
            close(
                stance,
                cover,
                (parts["cover_output" if cover.seal else "cover_wheel"], parts["shim_wheel"]),
                layout.wheel_fixing(cover),
                (0, 0, way * layout.box.face_mm),
                (0, 0, way),
            )
            for cover, way in zip(layout.wheel_covers, (-layout.output_z, layout.output_z), strict=True)
        ]
        site.add([*self.on_wheel_shaft, self.spacer, *self.on_rim])
        site.add(placement for closure in self.wheel_covers for placement in closure.placements)
        if unit.output_end:
            site.output = site.seat(middle.at(wheel.origin_mm + wheel.shaft.plan.bounds_mm[-2]))

    def finish(self, site: Site) -> None:
        unit, bell, housing = self.unit, self.layout.bell, self.unit.housing
        coupling, motor = site.input.placements if site.input and unit.design.coupling else [], []
        if bell and unit.duty_in:
            face, (key,) = moved(self.bell_foot, _X, bell.length_mm), of_kind(coupling, "key")
            site.add(motor := place_motor(self.stance, bell, unit.duty_in.motor, face, key))
        site.steps += [*self._worm_steps(), *self._wheel_steps(), *self.casing.closing(), *self._setting()]
        for shaft, *rest in (self.on_worm, self.on_wheel_shaft):
            site.steps += [
                step(key, shaft, into_keyway(key), *_KEY)
                for key in of_kind(rest, "key")
                if key is not self._wheel_key
            ]
        site.steps += coupling_steps(coupling, self.on_worm[0], motor, bell, _X) if coupling else ()
        site.steps += self.casing.filling(oil_name(housing.oil, housing.oil_grade), housing.oil_litres)

    @property
    def _wheel_key(self) -> Placement:
        return min(of_kind(self.on_wheel_shaft, "key"), key=lambda key: abs(key.origin[2]))

    def _worm_steps(self) -> Iterator[Step]:
        """The worm goes into its half from the blind end, with both bearings on it."""
        worm, half = self.on_worm[0], self.casing.base if self.layout.position == "below" else self.casing.lid
        (first, second), is_fixed = (
            of_kind(self.on_worm, "bearing"),
            self.layout.seats.arrangement != "opposed",
        )
        sleeve = (
            "Slide the cartridge onto the worm's blind end.",
            "Infilare la bussola sul lato cieco della vite.",
        )
        if self.cartridge and is_fixed:
            yield step(self.cartridge, worm, _X, *sleeve)
        yield step(first, worm, _X, *_PRESS)
        if self.cartridge and not is_fixed:
            yield step(self.cartridge, worm, _X, *sleeve)
        yield step(second, worm, _BACK, *_PRESS)
        if is_fixed:
            washer, nut, clip = (
                of_kind(self.on_worm, kind) for kind in ("lock_washer", "lock_nut", "circlip")
            )
            yield step(washer, worm, _X, "Put on the lock washer.", "Infilare la rosetta di sicurezza.")
            yield step(
                nut, worm, _X,
                "Tighten the lock nut, and bend a tab of the washer into one of its slots.",
                "Serrare la ghiera e ripiegare un dente della rosetta in un suo intaglio.",
            )  # fmt: skip
            yield step(
                clip, worm, _BACK,
                "Fit the circlip behind the floating bearing, without scratching the seal's land.",
                "Montare l'anello elastico dietro il cuscinetto libero, senza rigare la pista della tenuta.",
            )  # fmt: skip
        yield step(
            worm, half, _X,
            "Oil the bearings, and slide the worm in from the blind end.",
            "Oliare i cuscinetti e infilare la vite dal lato cieco.",
        )  # fmt: skip
        yield from self.input.steps(half)
        if self.bell:
            yield step(
                self.bell,
                half,
                _BACK,
                "Centre the bell housing on that cover.",
                "Centrare la campana su quel coperchio.",
            )
        yield self.input.tightening(half)
        yield from self.blind.steps(half)
        least, most = self.unit.housing.shims["worm"].end_play_mm
        if is_fixed:
            en = "Change the shims until the cover leaves the outer ring at most {most} mm of play."
            it = (
                "Variare gli spessori finché il coperchio lascia all'anello esterno al più {most} mm di "
                "gioco."
            )
        else:
            en = "Change the shims until a dial gauge shows {least} to {most} mm of end play on the worm."
            it = (
                "Variare gli spessori finché il comparatore indica da {least} a {most} mm di gioco assiale "
                "della vite."
            )
        yield self.blind.tightening(half, en, it, least=least, most=most)

    def _wheel_steps(self) -> Iterator[Step]:
        shaft, (wheel,), key = self.on_wheel_shaft[0], of_kind(self.on_wheel_shaft, "wheel"), self._wheel_key
        on, (first, second) = shaft.z_direction, of_kind(self.on_wheel_shaft, "bearing")
        if rim := self.unit.rim:
            hub, (bolts, washers, nuts) = (
                self.on_rim[0],
                (of_kind(self.on_rim, kind) for kind in ("bolt", "washer", "nut")),
            )
            yield step(
                wheel,
                hub,
                against(on),
                "The rim was hobbed on its hub. Only if they were parted: warm the rim, and seat it by its "
                "marks.",
                "La corona è stata dentata sul mozzo. Solo se sono stati separati: scaldarla e calzarla "
                "secondo i contrassegni.",
            )
            yield step(
                bolts,
                hub,
                on,
                "Drive the fitted bolts into their reamed holes.",
                "Piantare le viti calibrate nei fori alesati.",
            )
            yield step(washers, hub, against(on), "Put on their washers.", "Montarne le rosette.")
            yield step(
                nuts, hub, against(on),
                "Tighten the nuts to {torque} N·m, with thread-locking compound.",
                "Serrare i dadi a {torque} N·m, con frenafiletti.",
                torque=rim.tightening_torque_nm,
            )  # fmt: skip
        yield step(key, shaft, into_keyway(key), "Fit the wheel's key.", "Montare la linguetta della ruota.")
        yield step(
            wheel, shaft, on, "Press the wheel up to the collar.", "Calettare la ruota a battuta sul collare."
        )
        yield step(self.spacer, shaft, on, "Slide on the spacer.", "Infilare il distanziale.")
        yield step(
            first,
            shaft,
            on,
            "Press this bearing hard against the spacer.",
            "Calettare il cuscinetto a battuta sul distanziale.",
        )
        yield step(second, shaft, against(on), *_PRESS)
        yield step(
            shaft, self.casing.base, self.casing.down,
            "Oil the bearings, and lower the wheel's shaft into the base.",
            "Oliare i cuscinetti e calare l'albero della ruota nella semicassa inferiore.",
        )  # fmt: skip

    def _setting(self) -> Iterator[Step]:
        """The wheel's covers, whose shims set its end play and its contact."""
        (first, second), base = self.wheel_covers, self.casing.base
        least, most = self.unit.housing.shims["wheel_collar"].end_play_mm
        yield from first.steps(base)
        yield first.tightening(base)
        yield from second.steps(base)
        yield second.tightening(
            base,
            "Change the shims until the wheel's shaft has {least} to {most} mm of end play. Blue the worm, "
            "turn it against a light brake, and look through the inspection opening. Move shims from one "
            "cover to the other, keeping their sum, until the mark lies in the middle of the wheel's teeth, "
            "or a little toward the side on which the thread leaves them.",
            "Variare gli spessori finché l'albero della ruota ha da {least} a {most} mm di gioco assiale. "
            "Tingere la vite di blu, ruotarla con un leggero freno e guardare dall'apertura d'ispezione. "
            "Spostare spessori da un coperchio all'altro, senza cambiarne la somma, finché l'impronta è al "
            "centro dei denti della ruota, o appena verso il lato di uscita del filetto.",
            least=least,
            most=most,
        )


def _rim_bolts(middle: Frame, rim: Rim) -> Iterator[Placement]:
    size, web, radius = rim.bolt.size, rim.web_mm, rim.circle_mm / 2
    stack = (
        (-web, bought.bolt(rim.bolt)),
        (web, bought.washer(size)),
        (web + size.washer_thickness_mm, bought.nut(size)),
    )
    for z, part in stack:
        for angle in (math.tau * i / rim.number for i in range(rim.number)):
            yield middle.at(z).holding(part, radius * math.sin(angle), radius * math.cos(angle))
