"""The report's assembly instructions: an exploded picture, the parts, the steps, the torques and the oil."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from drivewright.language import Text
from drivewright.parts.machine import Machine
from drivewright.parts.part import BoughtPart, Part, Placement
from drivewright.parts.steps import Step
from drivewright.parts.supplies import oil_words, output_sense, supplies
from drivewright.reports.blocks import Block, Column, Words, heading, paragraph, photograph, strong, table
from drivewright.sizing.housing.sized import Housing

TITLE = Text("Assembly", "Montaggio")


def assembly_blocks(machine: Machine, exploded_png: bytes | None, words: Words) -> Iterator[Block]:
    if exploded_png:
        yield photograph(exploded_png, 180)
        en, it = (
            "Items that this view hides have no number in it.",
            "Le posizioni nascoste in questa vista non sono indicate.",
        )
        yield paragraph("note", words(en, it))
    yield heading(words("Parts", "Componenti"))
    yield _parts(machine, words)
    yield heading(words("Order of assembly", "Sequenza di montaggio"))
    yield paragraph(
        "remark",
        words(
            "Wash every part first, and coat each cover's flange with liquid sealant before it goes on for "
            "good. Whatever is already on a part goes with it. Items are in brackets.",
            "Lavare prima ogni pezzo, e stendere il sigillante liquido sulla flangia di ogni coperchio prima "
            "del montaggio definitivo. Ciò che è già montato su un pezzo lo segue. Le posizioni sono tra "
            "parentesi.",
        ),
    )
    seats = (each for shaft in machine.drive.shafts for each in shaft.plan.sections)
    if any(seat.bearing and seat.bearing.opposed for seat in seats):
        en, it = (
            "A single-row tapered or angular contact bearing goes on with the wide face of its inner ring "
            "against the shaft's shoulder or spacer. The cover bears on the wide face of its outer ring.",
            "Un cuscinetto conico od obliquo a una corona va con la faccia larga dell'anello interno contro "
            "lo spallamento o il distanziale. Il coperchio appoggia sulla faccia larga dell'anello esterno.",
        )
        yield paragraph("remark", words(en, it))
    yield _steps(machine, words)
    if housing := machine.drive.first(Housing):
        yield heading(words("Tightening torques", "Coppie di serraggio"))
        yield _torques(machine, housing, words)
        yield heading(words("Shims", "Spessori"))
        yield _shims(machine, words)
        yield heading(words("Oil and the first run", "Olio e primo avviamento"))
        yield from (paragraph("plain", each) for each in _running(housing, words))


def _parts(machine: Machine, words: Words) -> Block:
    rows: list[tuple[str, ...]] = [
        (str(quantity), words.text(part.label), *_ordered_as(part, words))
        for _, part, quantity in machine.items
    ]
    rows += (
        (str(each.quantity), *map(words.text, (each.label, each.designation, each.material)))
        for each in supplies(machine)
    )
    columns = (
        Column(words("Item", "Pos."), 11),
        Column(words("Qty", "Q.tà"), 11, "centre"),
        Column(words("Description", "Denominazione"), 57, "left"),
        Column(words("Designation, or drawing", "Designazione o disegno"), 63, "left"),
        Column(words("Material", "Materiale"), 38, "left"),
    )
    return table(columns, ((str(number), *row) for number, row in enumerate(rows, 1)))


def _ordered_as(part: Part | BoughtPart, words: Words) -> tuple[str, str]:
    if isinstance(part, BoughtPart):
        return words.text(part.designation), words.text(part.material)
    return f"{part.name}.pdf", part.material.name


def _numbered_steps(machine: Machine) -> Iterator[tuple[str, list[Step]]]:
    """Steps that follow one another and say the same of the same items share one number."""
    alike = groupby(
        machine.steps, lambda step: (step.instruction, step.parts[0].part.name, step.onto.part.name)
    )
    return ((str(number), list(group)) for number, (_, group) in enumerate(alike, 1))


def _steps(machine: Machine, words: Words) -> Block:
    rows = []
    for number, steps in _numbered_steps(machine):
        instruction = steps[0].instruction
        moving = _named(machine, (part for step in steps for part in step.parts), words)
        how = words.text(instruction)
        if "torque" not in dict(instruction.values) and (torque := _torque_nm(machine, steps[0])):
            how += " " + words("The torque is {t} N·m.", "La coppia è {t} N·m.", t=words.number(torque, 2))
        rows.append((number, moving, _named(machine, [steps[0].onto], words), how))
    columns = (
        Column(words("Step", "Fase"), 10),
        Column(words("Fit", "Montare"), 44, "left"),
        Column(words("To", "Su"), 38, "left"),
        Column(words("How", "Come"), 88, "left"),
    )
    return table(columns, rows)


def _named(machine: Machine, placements: Iterable[Placement], words: Words) -> str:
    """A line for each item among them, with how many there are."""
    counts = Counter(placement.part.name for placement in placements)
    return "\n".join(
        f"{f'{count} × ' * (count > 1)}{words.text(part.label)}\N{NO-BREAK SPACE}({number})"
        for number, part, _ in machine.items
        if (count := counts[part.name])
    )


def _torques(machine: Machine, housing: Housing, words: Words) -> Block:
    """A row for each item that is tightened, with the steps that do it and the part that it goes into."""
    items = {part.name: (str(number), part) for number, part, _ in machine.items}
    tightened: defaultdict[tuple[str, str, float], list[str]] = defaultdict(list)
    for place, (step, *_) in _numbered_steps(machine):
        if torque := _torque_nm(machine, step):
            for name in dict.fromkeys(placement.part.name for placement in step.parts):
                tightened[name, words.text(step.onto.part.label), torque].append(place)
    rows = [
        (
            items[name][0],
            _ordered_as(items[name][1], words)[0],
            ", ".join(steps),
            onto,
            strong(words.number(torque, 2)),
        )
        for (name, onto, torque), steps in tightened.items()
    ]
    for number, supply in enumerate(supplies(machine), len(machine.items) + 1):
        if supply.name == "foot_bolt":
            on_feet = strong(words.number(housing.screws["feet"].tightening_torque_nm, 2))
            rows.append(
                (str(number), words.text(supply.designation), "", words("The bed", "Il basamento"), on_feet)
            )
    columns = (
        Column(words("Item", "Pos."), 11),
        Column(words("Screw or nut", "Vite o dado"), 70, "left"),
        Column(words("In step", "Nella fase"), 29, "left"),
        Column(words("To", "Su"), 45, "left"),
        Column("N·m", 25),
    )
    return table(columns, rows)


def _torque_nm(machine: Machine, step: Step) -> float | None:
    """As the step's own words give it. The coupling's nuts have theirs in its working."""
    coupling = machine.drive.coupling
    if coupling and (step.parts[0].part.kind, step.onto.part.kind) == ("nut", "coupling_half"):
        return coupling.flanges.joint.tightening.tightening_torque_nm
    torque = dict(step.instruction.values).get("torque")
    return torque if isinstance(torque, float) else None


def _shims(machine: Machine, words: Words) -> Block:
    rows = (
        (str(number), words.text(part.label), " ".join(map(words.text, part.notes)))
        for number, part, _ in machine.items
        if not isinstance(part, BoughtPart) and part.kind == "shim"
    )
    return table((Column("", 11), Column("", 39, "left"), Column("", 130, "left")), rows)


def _running(housing: Housing, words: Words) -> Iterator[str]:
    yield words(
        "The unit holds about {litres} l of {kind} oil, {grade}, whose level stands {level} mm above the "
        "feet. Never mix two kinds of oil.",
        "Il riduttore contiene circa {litres} l di olio {kind}, {grade}, con il livello a {level} mm dal "
        "piano di appoggio. Non mescolare mai oli di tipo diverso.",
        litres=housing.oil_litres,
        kind=oil_words(housing),
        grade=housing.oil_grade,
        level=round(housing.oil_level_mm),
    )
    along, across = map(float, housing.foot_bolt_spacing_mm)
    yield words(
        "Lift it by both eye bolts, and bolt it to a flat bed, at centres of {along} × {across} mm. With the "
        "input turning clockwise, the output turns {sense}; each is seen on its own end.",
        "Sollevarlo dai due golfari e fissarlo a un basamento piano, con interassi di {along} × {across} mm. "
        "Con l'ingresso in senso orario, l'uscita gira in senso {sense}; ogni albero è visto dalla sua "
        "estremità.",
        along=along,
        across=across,
        sense=output_sense(housing),
    )
    yield words(
        "Turn the input by hand for a whole turn of the output: it must not bind. Run the unit in with no "
        "load, and then with a rising one. Check for leaks and hot bearings, and change the oil once it is "
        "run in.",
        "Ruotare a mano l'ingresso per un giro completo dell'uscita: non deve indurirsi. Rodare il "
        "riduttore a vuoto e poi a carico crescente. Controllare perdite e temperatura dei cuscinetti, e "
        "cambiare l'olio a fine rodaggio.",
    )
