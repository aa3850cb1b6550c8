"""A sheet as an editable DXF, whose model space is the paper.

Every figure is written out, since LibreCAD draws a dimension afresh and measures it on the paper.
"""

import cmath
import io
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from ezdxf._options import options
from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension as NativeDimension
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf import const

from drivewright.drawings.annotation.dimensions import OVERSHOOT_MM
from drivewright.drawings.annotation.iso_symbols import ARROW_MM
from drivewright.drawings.annotation.size_text import decimals_of
from drivewright.drawings.formats import dxf_entities, librecad
from drivewright.drawings.layout.paper import Sheet
from drivewright.drawings.primitives.geometry import Box, Point, along, heading
from drivewright.drawings.primitives.lettering import NORMAL
from drivewright.drawings.primitives.marks import (
    CHAIN_MM,
    DASHES_MM,
    Circle,
    Dimension,
    Fill,
    Hatch,
    Label,
    Layer,
    Simple,
    Stroke,
    box_of,
    simple,
    ungrouped,
)
from drivewright.typesetting.font import FONT_FILE

_STYLE, _CHAIN, _GAP_MM = librecad.LATIN, librecad.CHAIN_LINE, 1.2
_COLOURS = {Layer.CENTRE: 1, Layer.DIMENSION: 150, Layer.EXTENSION: 150, Layer.SYMBOL: 150, Layer.HATCH: 8}


def dxf_bytes(sheet: Sheet) -> bytes:
    with _without_clock():
        drawing, marks = _blank(sheet), sheet.marks
        left, bottom, right, top = Box.union(map(box_of, marks))
        space = drawing.modelspace()
        space.reset_extents((left, bottom, 0), (right, top, 0))
        for mark in ungrouped(marks):
            if isinstance(mark, Dimension):
                _add_dimension(drawing, mark)
            else:
                _add(space, mark)
        return _written(drawing)


def outline_bytes(loops: Sequence[Sequence[tuple[Point, float]]]) -> bytes:
    """Closed polylines in millimetres, and nothing else. Each corner has the turn of the arc to the next."""
    with _without_clock():
        drawing = Drawing.new("R2000")
        drawing.units, drawing.header["$MEASUREMENT"] = 4, 1  # millimetres
        for loop in loops:
            corners = [(round(p.real, 6), round(p.imag, 6), math.tan(turn / 4)) for p, turn in loop]
            drawing.modelspace().add_lwpolyline(corners, format="xyb", close=True)
        box = Box.around([point for loop in loops for point, _ in loop])
        drawing.modelspace().reset_extents((box.left, box.bottom, 0), (box.right, box.top, 0))
        return _written(drawing)


def _written(drawing: Drawing) -> bytes:
    drawing.classes.add_required_classes(drawing.dxfversion)
    listed = sorted(drawing.classes.classes.items())  # ezdxf gathers them in hash order
    drawing.classes.classes.clear()
    drawing.classes.classes.update(listed)
    text = io.StringIO()
    drawing.write(text)
    return text.getvalue().encode()


def escaped(text: str) -> str:
    """Escape text so that MTEXT shows it as it stands. An empty group splits what would be a code."""
    quoted = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|\\(?=[UM]\+)", r"\g<0>{}", quoted)


@contextmanager
def _without_clock() -> Iterator[None]:
    """Keep times and random identifiers out of ezdxf's files, by the one switch that it has."""
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _blank(sheet: Sheet) -> Drawing:
    drawing = Drawing.new("R2010")
    drawing.units = 4  # millimetres
    drawing.header["$MEASUREMENT"] = drawing.header["$LWDISPLAY"] = 1
    drawing.header["$PSVPSCALE"] = 1  # LibreCAD prints at this scale
    dash, gap, dot, _ = CHAIN_MM
    drawing.linetypes.add(_CHAIN, [sum(CHAIN_MM), dash, -gap, dot, -gap], description="Long dash, dot")
    drawing.linetypes.add(
        librecad.DASHED_LINE, [sum(DASHES_MM), DASHES_MM[0], -DASHES_MM[1]], description="Dashed"
    )
    for layer in Layer:
        linetype = {Layer.CENTRE: _CHAIN, Layer.HIDDEN: librecad.DASHED_LINE}.get(layer, "Continuous")
        weight = round(100 * layer.width_mm)
        drawing.layers.add(layer.value, color=_COLOURS.get(layer, 7), linetype=linetype, lineweight=weight)
    for name in librecad.STYLES:
        drawing.styles.add(name, font=FONT_FILE.name)
    style = {"dimtxsty": _STYLE, "dimtxt": NORMAL, "dimasz": ARROW_MM, "dimexe": OVERSHOOT_MM, "dimexo": 0}
    style |= {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimgap": _GAP_MM, "dimlfac": 1, "dimzin": 8}
    style |= {"dimdec": 3, "dimadec": 2, "dimazin": 2, "dimdsep": ord("," if sheet.language == "it" else ".")}
    drawing.dimstyles.add(_STYLE, dxfattribs=style).copy_to_header(drawing)
    corner = sheet.paper.width_mm, sheet.paper.height_mm
    for layout in (drawing.modelspace(), drawing.active_layout()):
        layout.dxf.limmin, layout.dxf.limmax = (0, 0), corner
    drawing.set_modelspace_vport(corner[1], (corner[0] / 2, corner[1] / 2))
    return drawing


def _add(layout: BaseLayout, mark: Simple, text_layer: Layer = Layer.TEXT) -> None:
    match mark:
        case Stroke(points=[start, end]):
            dxf_entities.add_line(layout, mark.layer, start, end)
        case Stroke():
            dxf_entities.add_polyline(layout, mark.layer, list(_with_arcs(mark.points)))
        case Circle():
            dxf_entities.add_circle(layout, mark.layer, mark.centre, mark.radius)
        case Fill(points=[a, b, c]):
            dxf_entities.add_solid(layout, Layer.SYMBOL, (a, b, c, c))
        case Fill():
            fill = layout.add_hatch(const.BYLAYER, dxfattribs={"layer": Layer.OUTLINE.value})
            fill.paths.add_polyline_path(map(_xy, mark.points))
        case Hatch():
            hatch = layout.add_hatch(dxfattribs={"layer": Layer.HATCH.value})
            lines = [[45, (0, 0), _xy(librecad.HATCH_PITCH_MM * heading(135)), []]]
            hatch.set_pattern_fill("ANSI31", const.BYLAYER, style=0, definition=lines)
            hatch.set_pattern_scale(mark.pitch / librecad.HATCH_PITCH_MM)
            hatch.set_pattern_angle(mark.angle_deg - 45)
            for loop in mark.loops:
                hatch.paths.add_polyline_path(map(_xy, loop))
        case Label():
            corner, style = mark.at + 1j * mark.turn * mark.height, librecad.style_for(mark.text)
            text, turn = escaped(mark.text), _degrees(mark.turn)
            dxf_entities.add_text(layout, text_layer, text, corner, mark.height, turn, style)


def _with_arcs(points: Sequence[Point]) -> Iterator[tuple[float, float, float]]:
    """Yield a polyline's vertices and bulges: a run of equal chords that turn
    equally is one true arc again.
    """
    chords = [b - a for a, b in pairwise(points)]
    turns = [b / a if a else 0j for a, b in pairwise(chords)]
    i = 0
    while i < len(chords):
        count, bulge = 1, 0.0
        if (
            i < len(turns)
            and abs(abs(turns[i]) - 1) < 1e-6
            and 1e-4 < abs(step := cmath.phase(turns[i])) < 0.5
        ):
            while (
                i + count <= len(turns)
                and abs(turns[i + count - 1] - turns[i]) < 1e-6
                and count * abs(step) < 3
            ):
                count += 1
            count, bulge = (count, math.tan(count * step / 4)) if count > 2 else (1, 0.0)
        yield *_xy(points[i]), round(bulge, 9)
        i += count
    yield *_xy(points[-1]), 0.0


def _add_dimension(drawing: Drawing, dimension: Dimension) -> None:
    """Add a native dimension, and beside it whatever a program would lose by drawing that afresh.

    That is the deviations, a basic size's box and the line under figures that stand beyond the arrows. A
    diameter with one end outside its view is plain lines and text, since LibreCAD would draw the other end.
    """
    space, marks = drawing.modelspace(), list(simple(dimension.marks))
    figures = next(mark for mark in marks if isinstance(mark, Label))
    loose = [m for m in marks if m is not figures and (isinstance(m, Label) or _is_box(m))]
    for mark in marks if dimension.one_sided else [*loose, *_overhang(dimension, marks)]:
        _add(space, mark, Layer.DIMENSION)
    if dimension.one_sided:
        return
    block = drawing.blocks.new_anonymous_block("D")
    for mark in (mark for mark in marks if mark not in loose):
        _add(block, mark, Layer.DIMENSION)
    entity = _native(space, dimension)
    entity.dxf.geometry, entity.dxf.text = block.name, figures.text
    entity.dxf.text_midpoint = _xy(librecad.text_point(dimension, figures, _GAP_MM))
    entity.set_flag_state(const.DIM_USER_LOCATION_OVERRIDE, True, name="dimtype")


def _is_box(mark: Simple) -> bool:
    return isinstance(mark, Stroke) and mark.layer is Layer.SYMBOL


def _overhang(dimension: Dimension, marks: Sequence[Simple]) -> Iterator[Stroke]:
    """Yield the parts of a straight dimension line that run on past its extension lines."""
    if dimension.vertex is None:
        first, last = next(m.points for m in marks if isinstance(m, Stroke) and m.layer is Layer.DIMENSION)
        low, high = sorted(along(end - first, dimension.direction) for end in dimension.ends)
        tails = (first, first + dimension.direction * low), (first + dimension.direction * high, last)
        yield from (Stroke(tail, Layer.DIMENSION) for tail in tails if abs(tail[1] - tail[0]) > 0.01)


def _native(space: BaseLayout, dimension: Dimension) -> NativeDimension:
    """Add the DIMENSION entity. An angle is given by two lines, as LibreCAD leaves out any other kind."""
    line, (start, end), layer = (
        _xy(dimension.line),
        map(_xy, dimension.ends),
        {"layer": Layer.DIMENSION.value},
    )
    if dimension.vertex is None:
        added = space.add_linear_dim(
            line, start, end, angle=_degrees(dimension.direction), dimstyle=_STYLE, dxfattribs=layer
        )
        added.update({"dimlfac": 1 / dimension.scale, "dimdec": decimals_of(dimension.size)})
    else:
        vertex = _xy(dimension.vertex)
        added = space.add_angular_dim_2l(
            line, (vertex, start), (vertex, end), dimstyle=_STYLE, dxfattribs=layer
        )
    added.commit()
    return added.dimension


def _xy(point: Point) -> tuple[float, float]:
    return round(point.real, 6), round(point.imag, 6)


def _degrees(direction: complex) -> float:
    return round(math.degrees(cmath.phase(direction)), 6)
