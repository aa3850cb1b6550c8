"""The sizes and the notes that the sheet of either half of a split box gives."""

from collections.abc import Iterator

from drivewright.language import Text
from drivewright.parts.housing.shells import MILLED_PAD_CORNER_MM
from drivewright.parts.machining import (
    Distance,
)
from drivewright.sizing.housing.box import Box
from drivewright.sizing.housing.proportions import DRAFT_DEG


def half_sizes(box: Box, side: int) -> Iterator[Distance]:
    """The sizes that a pattern maker or a miller needs of either half."""
    length, width, end, edge = (
        box.inner_half_length_mm + box.draft_mm,
        box.inner_half_width_mm,
        box.flange_half_length_mm,
        box.flange_half_width_mm,
    )
    (left, right), pad, flange = box.pad_x_mm, side * box.pad_mm, side * box.flange_mm
    x = max(right, length / 2)
    yield Distance(Text("Length inside", "Lunghezza interna"), "x", (-length, 0, 0), (length, 0, 0))
    yield Distance(Text("Width inside", "Larghezza interna"), "z", (x, 0, -width), (x, 0, width))
    yield Distance(
        Text("Wall", "Parete"),
        "z",
        (x, side * (box.pad_mm + 5), width),
        (x, side * (box.pad_mm + 5), box.half_width_mm),
    )
    yield Distance(Text("Flange", "Flangia"), "y", (end, 0, edge), (end, flange, edge))
    yield Distance(Text("Screws' pad", "Borchia delle viti"), "y", (right, 0, edge), (right, pad, edge))
    level = (flange + pad) / 2
    yield Distance(Text("Screws' pad", "Borchia delle viti"), "x", (left, level, edge), (right, level, edge))
    if box.rules.is_cast:
        yield Distance(
            Text("Over the flange", "Lunghezza della flangia"), "x", (-end, 0, edge), (end, 0, edge)
        )
        yield Distance(
            Text("Over the flange", "Larghezza della flangia"), "z", (end, 0, -edge), (end, 0, edge)
        )


def half_notes(box: Box) -> Iterator[Text]:
    rules = box.rules
    if rules.is_cast:
        yield Text(
            "Casting: walls {s}, ribs {rib}, draft {draft}°, inside fillets R{r}, edges of the walls "
            "R{edge}. Add 3 of stock to machined faces. The STEP file has the whole shape.",
            "Getto: pareti {s}, nervature {rib}, sformo {draft}°, raccordi interni R{r}, spigoli delle "
            "pareti R{edge}. Sovrametallo 3 sulle facce lavorate. La forma completa è nel file STEP.",
        ).of(
            s=float(rules.wall_mm),
            rib=rules.rib_mm,
            draft=DRAFT_DEG,
            r=rules.fillet_mm,
            edge=float(rules.edge_mm),
        )
        yield Text(
            "Relieve the casting's stresses before machining. It must be oil-tight, and free of sand.",
            "Distendere il getto prima delle lavorazioni. Deve essere a tenuta d'olio e privo di sabbia.",
        )
    else:
        yield Text(
            "Milled from a block. Inside corners are R{r}, and the edges of flat floors are sharp. The "
            "outer corners of the bearings' block are R{pad}.",
            "Fresata dal pieno. Raccordi interni R{r}, con spigoli vivi sui fondi piani. Spigoli esterni del "
            "blocco dei cuscinetti R{pad}.",
        ).of(r=rules.mill_radius_mm, pad=MILLED_PAD_CORNER_MM)
    yield Text(
        "Screw and dowel the halves together, then bore and face the seats. Mark them as a pair.",
        "Avvitare e spinare le due semicasse, poi alesare e spianare le sedi. Contrassegnarle come coppia.",
    )
    yield Text(
        "The axis of each split seat lies in the face A, within 0.1. A centre distance runs from axis to "
        "axis.",
        "L'asse di ogni sede divisa giace nel piano A, entro 0,1. Gli interassi sono misurati tra gli assi.",
    )
