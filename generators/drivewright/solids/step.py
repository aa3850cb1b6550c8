"""STEP files (AP214), the same bytes for the same solids.

The kernel translates each solid once, for both the part's own file and the assembly's, whose few entities are
added here. CadQuery's assembly export translates every solid again: it took 2.2 times as long for a worm
pair's three files, which adds a twelfth to its whole build. It also stamps its files with the clock, and
with counters that run on through the process.
"""

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Fail
from OCP.STEPControl import STEPControl_Controller, STEPControl_ManifoldSolidBrep, STEPControl_Writer

from drivewright.errors import BuildError
from drivewright.parts.part import Placement, Vector
from drivewright.solids.colours import Colour
from drivewright.version import __version__

# Curves on surfaces would double the size, and every reader works them out again.
_SETTINGS = {
    "write.surfacecurve.mode": "Off",
    "write.precision.mode": "Max",
    "write.step.assembly": "Off",
    "write.step.schema": "AP214IS",
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
}
_REFERENCE = re.compile(r"#(\d+)")
_SHAPE = re.compile(r"#(\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION\('',\(#(\d+),#(\d+)\),#(\d+)\)")


@dataclass(frozen=True, slots=True)
class StepPart:
    """One product's entities, numbered from 1 to `count`, and the numbers that an assembly refers to."""

    name: str
    entities: str
    count: int
    definition: int
    shape: int
    origin: int


class _Entities:
    def __init__(self) -> None:
        self.texts: list[str] = []
        self.count = 0

    def add(self, entity: str) -> str:
        self.count += 1
        self.texts.append(f"#{self.count} = {entity};\n")
        return f"#{self.count}"

    def include(self, entities: str, count: int) -> int:
        """Append entities that are numbered from 1, and return how far their numbers moved."""
        shift = self.count
        if shift:
            pieces = _REFERENCE.split(entities)
            pieces[1::2] = [f"#{int(number) + shift}" for number in pieces[1::2]]
            entities = "".join(pieces)
        self.texts.append(entities)
        self.count += count
        return shift

    def frame(self, origin: Vector, z_direction: Vector, x_direction: Vector) -> str:
        point = self.add(f"CARTESIAN_POINT('',({_reals(origin)}))")
        z, x = (self.add(f"DIRECTION('',({_reals(direction)}))") for direction in (z_direction, x_direction))
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{z},{x})")


def step_part(solid: cq.Solid, name: str, colour: Colour) -> StepPart:
    data = _named_entities(solid, name)
    shape, definition = _SHAPE.search(data), re.search(r"#(\d+) = PRODUCT_DEFINITION\(", data)
    if shape is None or definition is None:
        raise BuildError("the kernel's STEP translation holds no solid")
    entities = _Entities()
    entities.include(data, int(data[data.rindex("\n#") + 2 :].split(maxsplit=1)[0]))
    _paint(entities, f"#{shape[3]}", f"#{shape[4]}", colour)
    return StepPart(
        name, "".join(entities.texts), entities.count, int(definition[1]), int(shape[1]), int(shape[2])
    )


def part_file(part: StepPart) -> bytes:
    return _file(part.name, [part.entities])


def lone_file(solid: cq.Solid, name: str) -> bytes:
    """The file of a solid that belongs to no machine, and has no colour."""
    return _file(name, [_named_entities(solid, name)])


def assembly_file(parts: Mapping[str, StepPart], placements: Iterable[Placement]) -> bytes:
    """`parts` by name. Each is in the file once, however often it is placed."""
    entities = _Entities()
    # The largest comes first, since that one keeps its numbers.
    shifts = {
        p.name: entities.include(p.entities, p.count) for p in sorted(parts.values(), key=lambda p: -p.count)
    }
    placed = [(p, entities.frame(p.origin, p.z_direction, p.x_direction)) for p in placements]
    definition, shape = _assembly_product(entities, [frame for _, frame in placed])
    for index, (placement, frame) in enumerate(placed, 1):
        part = parts[placement.part.name]
        child, body, origin = (
            f"#{n + shifts[part.name]}" for n in (part.definition, part.shape, part.origin)
        )
        usage = entities.add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{index}',{_string(placement.name)},'',{definition},{child},$)"
        )
        placing = entities.add(f"PRODUCT_DEFINITION_SHAPE('','',{usage})")
        motion = entities.add(f"ITEM_DEFINED_TRANSFORMATION('','',{origin},{frame})")
        relation = entities.add(
            f"( REPRESENTATION_RELATIONSHIP('','',{body},{shape}) "
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion}) SHAPE_REPRESENTATION_RELATIONSHIP() )"
        )
        entities.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{placing})")
    return _file("assembly", entities.texts)


def _assembly_product(entities: _Entities, frames: list[str]) -> tuple[str, str]:
    """Its product definition, and its shape: the children's frames, in mm."""
    add = entities.add
    application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
    discipline = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
    product = add(f"PRODUCT('assembly','assembly','',({discipline}))")
    add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
    formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    stage = add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
    definition = add(f"PRODUCT_DEFINITION('design','',{formation},{stage})")
    units = [
        add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )"),
        add("( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )"),
        add("( NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT() )"),
    ]
    accuracy = add(
        f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{units[0]},'distance_accuracy_value','')"
    )
    context = add(
        f"( GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy})) "
        f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({','.join(units)})) REPRESENTATION_CONTEXT('','') )"
    )
    items = ",\n  ".join([entities.frame((0, 0, 0), (0, 0, 1), (1, 0, 0)), *frames])
    shape = add(f"SHAPE_REPRESENTATION('',({items}),{context})")
    shaped = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
    add(f"SHAPE_DEFINITION_REPRESENTATION({shaped},{shape})")
    return definition, shape


def _paint(entities: _Entities, body: str, context: str, colour: Colour) -> None:
    style = entities.add(f"COLOUR_RGB('',{_reals(colour)})")
    for wrapper in (
        "FILL_AREA_STYLE_COLOUR('',{})",
        "FILL_AREA_STYLE('',({}))",
        "SURFACE_STYLE_FILL_AREA({})",
        "SURFACE_SIDE_STYLE('',({}))",
        "SURFACE_STYLE_USAGE(.BOTH.,{})",
        "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        f"STYLED_ITEM('color',({{}}),{body})",
        f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({{}}),{context})",
    ):
        style = entities.add(wrapper.format(style))


def _named_entities(solid: cq.Solid, name: str) -> str:
    text = _translated(solid)
    data = text[text.index("DATA;\n") + len("DATA;\n") : text.rindex("ENDSEC;")]
    product = f"= PRODUCT({_string(name)},{_string(name)}"
    return re.sub(r"= PRODUCT\('[^']*',\s*'[^']*'", lambda _: product, data, count=1)


def _translated(solid: cq.Solid) -> str:
    stream = io.BytesIO()
    with _our_settings():
        writer = STEPControl_Writer()
        # Writing needs no graph of the entities, which would take a quarter of the time.
        done = writer.Transfer(solid.wrapped, STEPControl_ManifoldSolidBrep, False) == IFSelect_RetDone
        if not (done and writer.WriteStream(stream) == IFSelect_RetDone):
            raise BuildError("the kernel cannot translate it to STEP")
    return stream.getvalue().decode("ascii")


@contextmanager
def _our_settings() -> Iterator[None]:
    """The kernel's settings and its printing are global, and belong to the script that we run in."""
    STEPControl_Controller.Init_s()
    settings = {name: Interface_Static.CVal_s(name) for name in _SETTINGS}
    levels = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    try:
        for name, value in _SETTINGS.items():
            Interface_Static.SetCVal_s(name, value)
        for printer, _ in levels:
            printer.SetTraceLevel(Message_Fail)
        yield
    finally:
        for name, value in settings.items():
            Interface_Static.SetCVal_s(name, value)
        for printer, level in levels:
            printer.SetTraceLevel(level)


def _file(name: str, entities: list[str]) -> bytes:
    """The time stamp that the format demands is a fixed one."""
    header = (
        f"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(({_string(name)}),'2;1');\n"
        f"FILE_NAME({_string(name + '.step')},'2000-01-01T00:00:00',(''),(''),'Open CASCADE',"
        f"'Drivewright {__version__}','');\n"
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n"
    )
    return "".join([header, *entities, "ENDSEC;\nEND-ISO-10303-21;\n"]).encode("ascii")


def _string(name: str) -> str:
    """Parts are named by the product, in ASCII; anything else could be taken for STEP's own syntax."""
    return "'" + re.sub(r"[^\w.+ -]", "_", name, flags=re.ASCII) + "'"


def _reals(values: Iterable[float]) -> str:
    return ",".join(f"{value + 0.0:.12f}".rstrip("0") for value in values)
