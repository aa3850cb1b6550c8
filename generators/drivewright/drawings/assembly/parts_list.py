"""The assembly's parts list and notes."""

from collections.abc import Iterator

from drivewright.drawings.layout.title_block import drawing_reference
from drivewright.drawings.primitives.marks import Group, Layer
from drivewright.drawings.primitives.tables import Cell, cell, table
from drivewright.language import Text
from drivewright.parts.machine import Item, Machine
from drivewright.parts.part import BoughtPart
from drivewright.parts.supplies import output_sense, supplies
from drivewright.sizing.drive import Drive
from drivewright.sizing.housing.oil import oil_name
from drivewright.sizing.housing.sized import Housing

_COLUMNS = (
    (11, 0.5, Text("Item", "Pos.")),
    (11, 0.5, Text("Qty", "Q.tà")),
    (54, 0.0, Text("Name", "Denominazione")),
    (66, 0.0, Text("Drawing or standard", "Disegno o norma")),
    (38, 0.0, Text("Material", "Materiale")),
)


def parts_lists(machine: Machine, most_rows: int = 26) -> list[Group]:
    """Draw the parts list, which reads upward from its heading. A long one takes several columns."""
    language = machine.drive.design.language
    heading = [cell(width, name.render(language), align) for width, align, name in _COLUMNS]
    rows = [_row(machine, item) for item in machine.items]
    columns = (rows[i : i + most_rows] for i in range(0, len(rows), most_rows))
    return [table([*reversed(column), heading], Layer.OUTLINE) for column in columns]


def _row(machine: Machine, item: Item) -> list[Cell]:
    design, part = machine.drive.design, item.part
    if not isinstance(part, BoughtPart):
        reference, material = drawing_reference(design, item.number), part.material.name
    else:
        reference, material = part.designation.render(design.language), part.material.render(design.language)
    texts = str(item.number), str(item.quantity), part.label.render(design.language), reference, material
    return [cell(width, text, align) for (width, align, _), text in zip(_COLUMNS, texts, strict=True)]


def assembly_notes(machine: Machine) -> list[Text]:
    return [*_fitting_notes(machine), Text("Dimensions in mm.", "Quote in mm.")]


def _duty_notes(drive: Drive, housing: Housing) -> Iterator[Text]:
    """Yield what the gear unit itself does, whatever stands before or after it."""
    if pair := drive.worm_pair:
        if not pair.loads:
            return
        loads = pair.loads
        speed_in, speed_out, torque = loads.worm_speed_rpm, loads.wheel_speed_rpm, loads.wheel_torque_nm
    else:
        first, last = drive.spur_stages[0], drive.spur_stages[-1]
        speed_in, speed_out, torque = first.pinion_speed_rpm, last.gear_speed_rpm, last.gear_torque_nm
    yield Text(
        "Input {n1} rpm, ratio {i}:1; output {torque} N·m at {n2} rpm. With the input clockwise, the output "
        "turns {sense}; each is seen on its own end.",
        "Ingresso {n1} giri/min, rapporto {i}:1; uscita {torque} N·m a {n2} giri/min. Con l'ingresso in "
        "senso orario, l'uscita gira in senso {sense}; ogni albero è visto dalla sua estremità.",
    ).of(
        n1=float(speed_in),
        i=float(speed_in / speed_out),
        torque=float(torque),
        n2=float(speed_out),
        sense=output_sense(housing),
    )


def _housing_notes(machine: Machine, housing: Housing) -> Iterator[Text]:
    yield Text(
        "Seal the joint and the covers with liquid sealant; use no gaskets. The report gives the order of "
        "assembly, the tightening torques and the end play to set with the shims.",
        "Sigillare il piano di unione e i coperchi con sigillante liquido, senza guarnizioni. La relazione "
        "dà la sequenza di montaggio, le coppie di serraggio e il gioco assiale da registrare.",
    )
    yield Text(
        "Fill with {grade} oil up to the level plug, {h} above the feet: about {litres} l.",
        "Riempire con olio {grade} fino al tappo di livello, a {h} dal piano di appoggio: circa {litres} l.",
    ).of(
        grade=oil_name(housing.oil, housing.oil_grade),
        h=round(housing.oil_level_mm),
        litres=housing.oil_litres,
    )
    yield Text(
        "Items {first} to {last} are the oil and other supplies. The report and bom.csv list them.",
        "Le posizioni da {first} a {last} sono l'olio e altre forniture, elencate nella relazione e in "
        "bom.csv.",
    ).of(first=len(machine.items) + 1, last=len(machine.items) + len(supplies(machine)))
    yield Text(
        "Keys and the screws of round flanges are turned into the section. Of what lies behind it, only "
        "the housing and the gears are shown.",
        "Linguette e viti delle flange circolari sono ribaltate nella sezione. Dietro di essa sono "
        "rappresentate solo la cassa e le ruote.",
    )


def _fitting_notes(machine: Machine) -> Iterator[Text]:
    drive, housing = machine.drive, machine.drive.first(Housing)
    if housing:
        yield from _duty_notes(drive, housing)
    if drive.worm_pair:
        yield Text(
            "Set the wheel's mid plane on the worm's axis, and check the contact with marking blue. "
            "Nominal axial backlash {j}.",
            "Centrare il piano medio della ruota sull'asse della vite e verificare il contatto con blu di "
            "Prussia. Gioco assiale nominale {j}.",
        ).of(j=float(drive.worm_pair.geometry.backlash_mm))
    if drive.coupling:
        flanges = drive.coupling.flanges
        yield Text(
            "Tighten the coupling's {n} nuts crosswise to {t} N·m.",
            "Serrare in croce i {n} dadi del giunto a {t} N·m.",
        ).of(n=flanges.bolt_count, t=float(f"{flanges.joint.tightening.tightening_torque_nm:.2g}"))
        if flanges.transmission == "friction":
            yield Text(
                "Its flanges drive by friction: assemble them dry.",
                "Le flange trasmettono per attrito: montarle a secco.",
            )
    if housing:
        yield from _housing_notes(machine, housing)
    elif any(item.part.kind == "bearing" for item in machine.items):
        yield Text(
            "Bearings are simplified; their housings are not shown.",
            "Cuscinetti in rappresentazione semplificata; i supporti non sono rappresentati.",
        )
