"""What a housed machine needs besides its parts: oil, sealant and the like, which have no solid."""

from collections.abc import Iterator
from typing import NamedTuple

from drivewright.language import Text, designation
from drivewright.parts.machine import Machine
from drivewright.sizing.housing.screws import SCREW_CLASS
from drivewright.sizing.housing.sized import Housing

_OILS = {
    "polyglycol": (Text("polyglycol", "poliglicole"), 1.05),
    "polyalphaolefin": (Text("polyalphaolefin", "polialfaolefina"), 0.85),
    "mineral": (Text("mineral", "minerale"), 0.9),
}
"""Each kind's name, and about what a litre of it weighs in kilograms."""
_SENSES = {"clockwise": Text("clockwise", "orario"), "anticlockwise": Text("anticlockwise", "antiorario")}


class Supply(NamedTuple):
    """A row at the end of the parts list. `mass_kg` is that of one, as far as it stays in the machine."""

    name: str
    label: Text
    designation: Text
    material: Text
    quantity: int = 1
    mass_kg: float = 0.0


def supplies(machine: Machine) -> list[Supply]:
    housing = machine.drive.first(Housing)
    return list(_supplies(housing, {part.kind for part in machine.parts})) if housing else []


def oil_words(housing: Housing) -> Text:
    return _OILS[housing.oil][0]


def output_sense(housing: Housing) -> Text:
    return _SENSES[housing.output_rotation]


def _supplies(housing: Housing, kinds: set[str]) -> Iterator[Supply]:
    (kind, density), litres, feet = _OILS[housing.oil], housing.oil_litres, housing.screws["feet"]
    amount = Text("{grade}, {litres} l", "{grade}, {litres} l").of(grade=housing.oil_grade, litres=litres)
    yield Supply("oil", Text("Gear oil", "Olio per riduttori"), amount, kind, mass_kg=density * litres)
    yield Supply(
        "sealant",
        Text("Liquid flange sealant", "Sigillante liquido per flange"),
        Text("Proof against that oil, 50 ml", "Resistente a quell'olio, 50 ml"),
        Text("anaerobic", "anaerobico"),
    )
    yield Supply(
        "grease",
        Text("Grease for the seals' lips", "Grasso per i labbri delle tenute"),
        designation("NLGI 2, 10 g"),
        Text("lithium soap", "al litio"),
    )
    if kinds & {"wheel_hub", "drum"}:
        yield Supply(
            "thread_lock",
            Text("Thread-locking compound", "Frenafiletti"),
            Text("Medium strength, 10 ml", "Media resistenza, 10 ml"),
            Text("anaerobic", "anaerobico"),
        )
    if "bell_housing" in kinds:
        yield Supply(
            "guard",
            Text("Guard over the bell housing's windows", "Riparo delle finestre della campana"),
            Text("Perforated sheet 1 thick, with a band clamp", "Lamiera forata da 1, con fascetta"),
            Text("steel", "acciaio"),
        )
    yield Supply(
        "foot_bolt",
        Text("Foot bolt, with washer", "Vite di fondazione, con rosetta"),
        Text("ISO 4017 {size}, length to suit the bed", "ISO 4017 {size}, lunga secondo il basamento").of(
            size=feet.size
        ),
        Text("steel, class {grade}", "acciaio, classe {grade}").of(grade=SCREW_CLASS),
        feet.number,
    )
