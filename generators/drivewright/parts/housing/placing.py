"""Putting the parts that stand still in their places, and the steps by which any box's are fitted."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from drivewright.language import Text
from drivewright.parts.bodies import moved
from drivewright.parts.housing import fittings
from drivewright.parts.housing.halves import NAMES
from drivewright.parts.housing.holes import (
    DOWN,
    UP,
    joint_screws,
    on_diagonal,
)
from drivewright.parts.housing.inspection import breather_size
from drivewright.parts.part import BoughtPart, Part, Placement, Vector
from drivewright.parts.steps import Step, against, step
from drivewright.sizing.housing.box import Box
from drivewright.sizing.housing.covers import Cover, CoverFlange
from drivewright.sizing.housing.screws import Fixing, tightening_torque_nm
from drivewright.sizing.housing.worm_box import Port
from drivewright.standards.series import round_down

_X, _Z = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0)


class Stance(NamedTuple):
    """How a box stands in the assembly: where its own X, Y and Z point. Its Y is up."""

    x: Vector
    y: Vector
    z: Vector
    origin: Vector = (0.0, 0.0, 0.0)

    def way(self, direction: Vector) -> Vector:
        """A direction of the box's frame, in the assembly's."""
        x, y, z = (
            sum(a * b for a, b in zip(direction, row, strict=True)) + 0.0
            for row in zip(self.x, self.y, self.z, strict=True)
        )
        return x, y, z

    def put(
        self, part: Part | BoughtPart, at: Vector = (0, 0, 0), z: Vector = _Z, x: Vector | None = None
    ) -> Placement:
        """Place a part that stands still. `z` and `x` are where its own axes point in the box's frame."""
        origin = moved(self.origin, self.way(at), 1)
        across = x or (_Z if abs(z[0]) > 0.5 else _X)
        return Placement(part.name, part, origin, self.way(z), self.way(across), 0.0, self.way(z), origin)

    def put_flange(self, part: Part, flange: CoverFlange, at: Vector, outward: Vector) -> Placement:
        """Place a turned part so that its holes, the first on its +Y, meet the flange's screws."""
        level, up = flange.places_mm[0]
        radius, (a, _, c) = math.hypot(level, up), outward
        return self.put(part, at, outward, (c * up / radius, -level / radius, -a * up / radius))

    def put_screws(
        self, fixing: Fixing, places: list[tuple[float, float]], at: Vector, outward: Vector
    ) -> list[Placement]:
        """`at` is the middle of their circle, under their heads."""
        level, screw = (outward[2], 0.0, -outward[0]), fittings.screw(fixing)
        return [self.put(screw, moved(moved(at, level, u), UP, v), against(outward)) for u, v in places]


class Closure(NamedTuple):
    """A cover with what goes under it and in it, and its screws. They all go on along `inward`."""

    shim: Placement | None
    cover: Placement
    seal: Placement | None
    screws: list[Placement]
    fixing: Fixing
    inward: Vector

    @property
    def placements(self) -> list[Placement]:
        return [*filter(None, (self.shim, self.cover, self.seal)), *self.screws]

    def steps(self, onto: Placement) -> Iterator[Step]:
        """All but the screws."""
        if self.seal:
            yield step(
                self.seal, self.cover, self.inward,
                "Press the seal home in its cover, with its lip toward the inside, and grease the lip.",
                "Piantare l'anello di tenuta nel coperchio, col labbro verso l'interno, e ingrassare il "
                "labbro.",
            )  # fmt: skip
        if self.shim:
            yield step(
                self.shim,
                onto,
                self.inward,
                "Lay on the nominal pack of shims.",
                "Posare il pacco nominale di spessori.",
            )
        if self.seal:
            yield step(
                self.cover, onto, self.inward,
                "Tape over any keyway, and ease the cover on so that the seal's lip does not fold.",
                "Coprire le cave con nastro e infilare il coperchio senza ripiegare il labbro della tenuta.",
            )  # fmt: skip
        else:
            yield step(
                self.cover, onto, self.inward, "Put on the blind cover.", "Montare il coperchio cieco."
            )

    def tightening(self, onto: Placement, en: str = "", it: str = "", **values: object) -> Step:
        """The screws' step. `en` and `it` go on to say what is set with them."""
        return step(
            self.screws, onto, self.inward,
            f"Tighten the cover's screws crosswise to {{torque}} N·m. {en}".strip(),
            f"Serrare in croce le viti del coperchio a {{torque}} N·m. {it}".strip(),
            torque=tightening_torque_nm(self.fixing.thread), **values,
        )  # fmt: skip


def close(
    stance: Stance,
    cover: Cover,
    parts: tuple[Part, Part | None],
    fixing: Fixing,
    face: Vector,
    outward: Vector,
    over_mm: float = 0,
) -> Closure:
    """Place a cover and its shim on a face. `over_mm` more lies between the cover and its screws' heads."""
    (part, shim), flange, seat = parts, cover.flange, moved(face, outward, cover.shim_mm)
    seal = cover.seal and stance.put(
        fittings.seal(cover.seal),
        moved(seat, outward, cover.seal_back_mm + cover.seal.width_mm),
        against(outward),
    )
    screws = stance.put_screws(
        fixing, flange.places_mm, moved(seat, outward, cover.thickness_mm + over_mm), outward
    )
    pack = stance.put_flange(shim, flange, face, outward) if shim else None
    return Closure(
        pack,
        stance.put_flange(part, flange, seat, outward),
        seal,
        screws,
        fixing,
        stance.way(against(outward)),
    )


class Casing:
    """The two halves of a box, and all that is screwed or driven into them but for the bearings' covers."""

    def __init__(self, box: Box, stance: Stance, ports: tuple[Port, Port], parts: Mapping[str, Part]) -> None:
        self.box, self.down, put = box, stance.way(DOWN), stance.put
        self.base, self.lid = put(parts[NAMES[-1]]), put(parts[NAMES[1]])
        length = round_down(2 * box.flange_mm, box.dowel.lengths_mm) or box.dowel.lengths_mm[0]
        self.dowels = [
            put(fittings.dowel(box.dowel, length), at, DOWN) for at in on_diagonal(box, length / 2)
        ]
        self.screws = [
            put(fittings.screw(held), at, DOWN)
            for xs, held in (
                (box.pad_screws_x_mm, box.pad_fixing),
                (box.flange_screws_x_mm, box.flange_fixing),
            )
            for at in joint_screws(box, xs, held.grip_mm)
        ]
        self.plugs = [put(fittings.plug(box.rules.plug), port.mouth, port.direction) for port in ports]
        self.eyes = [
            put(fittings.eye_bolt(box.eye), (x, box.eye_y_mm, 0), DOWN) for x in (-box.eye_x_mm, box.eye_x_mm)
        ]
        cover, top = box.inspection, box.inspection_y_mm + box.inspection.fixing.grip_mm
        self.cover = put(parts["cover_inspection"], (0, box.inspection_y_mm, 0))
        self.cover_screws = [put(fittings.screw(cover.fixing), (x, top, z), DOWN) for x, z in cover.screws_mm]
        self.breather = put(fittings.breather(breather_size(box)), (0, top, 0), DOWN)

    @property
    def placements(self) -> list[Placement]:
        fitted = (self.dowels, self.screws, self.plugs, self.eyes, self.cover_screws)
        return [self.base, self.lid, self.cover, self.breather, *(each for group in fitted for each in group)]

    def closing(self) -> Iterator[Step]:
        """Put the lid on, once the shafts lie in the base."""
        yield step(
            self.eyes,
            self.lid,
            self.down,
            "Screw the eye bolts down on their collars.",
            "Avvitare i golfari a battuta.",
        )
        yield step(
            self.dowels,
            self.base,
            self.down,
            "Drive the dowels into the base.",
            "Piantare le spine nella semicassa inferiore.",
        )
        yield step(
            self.lid, self.base, self.down,
            "Spread liquid sealant on the joint, and lower the lid, turning the input so that the teeth "
            "engage. Use no gasket: it would spoil the bearings' seats.",
            "Stendere sigillante liquido sul piano di unione e calare la semicassa superiore, ruotando "
            "l'ingresso perché i denti ingranino. Non usare guarnizioni: altererebbero le sedi dei "
            "cuscinetti.",
        )  # fmt: skip
        yield step(
            self.screws, self.base, self.down,
            "Tighten the joint's screws to {torque} N·m, beginning with those beside the bearings.",
            "Serrare le viti di unione a {torque} N·m, cominciando da quelle accanto ai cuscinetti.",
            torque=tightening_torque_nm(self.box.screw.thread),
        )  # fmt: skip

    def filling(self, grade: Text | str, litres: float) -> Iterator[Step]:
        drain, level = self.plugs
        yield step(
            drain,
            self.base,
            drain.z_direction,
            "Screw in the drain plug with its ring.",
            "Avvitare il tappo di scarico con la guarnizione.",
        )
        yield step(
            level, self.base, level.z_direction,
            "Stand the unit level, and pour in {grade} oil, about {litres} l, until it runs from the level "
            "plug's hole. Screw in that plug.",
            "Con il riduttore in piano, versare olio {grade}, circa {litres} l, finché esce dal foro di "
            "livello. Avvitare quel tappo.",
            grade=grade, litres=litres,
        )  # fmt: skip
        yield step(
            self.cover,
            self.lid,
            self.down,
            "Put on the inspection cover with sealant.",
            "Montare il coperchio d'ispezione con sigillante.",
        )
        torque = tightening_torque_nm(self.box.inspection.fixing.thread)
        yield step(
            self.cover_screws,
            self.lid,
            self.down,
            "Tighten its screws to {torque} N·m.",
            "Serrarne le viti a {torque} N·m.",
            torque=torque,
        )
        yield step(
            self.breather, self.cover, self.down, "Screw in the breather.", "Avvitare il tappo di sfiato."
        )
