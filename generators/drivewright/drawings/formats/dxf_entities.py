"""The plain entities of a DXF, written straight as text into a layout of ezdxf's.

A housing's sheet has thousands of them, and ezdxf's own classes take over ten times as long to give the same
text. The tables, blocks, dimensions and hatches are left to ezdxf.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, cast

from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf.tagwriter import AbstractTagWriter
from ezdxf.tools.text import split_mtext_string

from drivewright.drawings.primitives.geometry import Point
from drivewright.drawings.primitives.marks import Layer

_LONGEST_TAG = 250


class _Written(NamedTuple):
    """Stands among a layout's entities, and has all that ezdxf asks of one when it writes the file."""

    text: str
    is_alive: bool = True

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(self.text)


def add_line(layout: BaseLayout, layer: Layer, start: Point, end: Point) -> None:
    _add(layout, "LINE", layer, f"AcDbLine\n{_point(0, start)}{_point(1, end)}")


def add_polyline(layout: BaseLayout, layer: Layer, corners: Sequence[tuple[float, float, float]]) -> None:
    """Each corner has its x, its y, and the bulge of the arc to the next."""
    tags = (f" 10\n{x}\n 20\n{y}\n" + (f" 42\n{bulge}\n" if bulge else "") for x, y, bulge in corners)
    _add(layout, "LWPOLYLINE", layer, f"AcDbPolyline\n 90\n{len(corners)}\n 70\n0\n{''.join(tags)}")


def add_circle(layout: BaseLayout, layer: Layer, centre: Point, radius: float) -> None:
    _add(layout, "CIRCLE", layer, f"AcDbCircle\n{_point(0, centre)} 40\n{float(radius)}\n")


def add_solid(layout: BaseLayout, layer: Layer, corners: Iterable[Point]) -> None:
    """A filled shape with four corners. A triangle repeats its last."""
    _add(layout, "SOLID", layer, "AcDbTrace\n" + "".join(_point(*each) for each in enumerate(corners)))


def add_text(
    layout: BaseLayout, layer: Layer, text: str, corner: Point, height: float, turn_deg: float, style: str
) -> None:
    """One line of MTEXT, already escaped, from its top left `corner`."""
    *first, last = split_mtext_string(text, _LONGEST_TAG) or [""]
    content = "".join(f"  3\n{piece}\n" for piece in first) + f"  1\n{last}\n"
    place = f"{_point(0, corner)} 40\n{float(height)}\n 71\n1\n"
    turn = f" 50\n{turn_deg}\n" if turn_deg else ""
    _add(layout, "MTEXT", layer, f"AcDbMText\n{place}{content}  7\n{style}\n{turn}")


def _point(index: int, point: Point) -> str:
    return f" 1{index}\n{round(point.real, 6)}\n 2{index}\n{round(point.imag, 6)}\n 3{index}\n0.0\n"


def _add(layout: BaseLayout, kind: str, layer: Layer, tags: str) -> None:
    assert layout.doc is not None
    handle, owner = layout.doc.entitydb.next_handle(), layout.layout_key
    text = f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer.value}\n100\n{tags}"
    layout.entity_space.entities.append(cast(Any, _Written(text)))
