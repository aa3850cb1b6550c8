"""What every family of teeth puts on its sheet: the demands on the flanks, and a data table."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from drivewright.drawings import tolerances
from drivewright.drawings.annotation.leaders import point_at
from drivewright.drawings.annotation.size_text import figures, in_line
from drivewright.drawings.gears.pitch_lines import toothing
from drivewright.drawings.primitives.geometry import UP, Point
from drivewright.drawings.primitives.lettering import NORMAL
from drivewright.drawings.primitives.marks import Group, Size
from drivewright.drawings.primitives.tables import cell, table, width_for
from drivewright.drawings.turned.axial_view import View
from drivewright.drawings.turned.callouts import demands, mark_chamfered_edges
from drivewright.drawings.turned.feature_drawing import FeatureDrawing
from drivewright.language import Language, Text
from drivewright.parts.profile import Surface
from drivewright.parts.registry import Teeth
from drivewright.teeth.spur_gear import SpurGeometry
from drivewright.teeth.worm_pair import WormGeometry

T = TypeVar("T", bound=Teeth)
Value = float | str | Text | Size


class Row(NamedTuple):
    """A row of the data table. One with no value is a heading."""

    en: str
    it: str
    symbol: str = ""
    value: Value | None = None


class TeethDrawing(FeatureDrawing[T]):
    @abstractmethod
    def rows(self, grade: int, mate: str) -> list[Row]:
        """Return the rows of the data table. `mate` is the number of the mating part's drawing."""

    def flank_runout_mm(self) -> float:
        grade = tolerances.accuracy_grade(self.part)
        return tolerances.flank_runout_mm(toothing(self.feature).pitch_diameter_mm, grade)

    def flank_points(self, view: View, line: Sequence[Point]) -> list[Point]:
        """Return the points of the pitch line, on paper, at which a leader may end."""
        start, end = view.at(line[0]), view.at(line[-1])
        return [start + (end - start) * share for share in (0.7, 0.3, 0.55, 0.45, 0.82, 0.18)]

    def mark_surfaces(self, view: View) -> None:
        """Give the flanks' run-out and finish on the pitch line, and the rim's chamfers."""
        points = self.flank_points(view, toothing(self.feature).pitch_line)
        targets = [t for i, point in enumerate(points) for t in view.both_sides(point, UP, i / 2)]
        flank = Surface(ra_um=tolerances.flank_ra_um(self.part), runout_mm=self.flank_runout_mm())
        if frame := demands(self.part, flank, self.language):
            point_at(view.canvas, view.in_sight(targets), frame, style="square")
        mark_chamfered_edges(view)

    def tables(self, mate: str) -> dict[str, Group]:
        return {"data": data_table(self.rows(tolerances.accuracy_grade(self.part), mate), self.language)}


def in_degrees(angle_deg: float) -> Text:
    return Text("{a:.10g}°", "{a:.10g}°").of(a=round(float(angle_deg), 4))


def mesh_rows(g: WormGeometry | SpurGeometry, backlash: Row, mate: str) -> list[Row]:
    """The centre distance is toleranced for the pair alone. A housing's bores have their own tolerance."""
    distance = Row("Centres in a mesh test", "Interasse di controllo", "a", tolerances.centre_distance_of(g))
    return [distance, backlash, *([Row("Mating part", "Particolare coniugato", "", mate)] if mate else [])]


def data_table(rows: Sequence[Row], language: Language) -> Group:
    lines = [(Text(r.en, r.it).render(language), r.symbol, _written(r.value, language)) for r in rows]
    names, symbols, values = (width_for(column) for column in zip(*lines, strict=True))
    values = min(values, 48.0)
    return table(
        [
            [cell(names, name), cell(symbols, symbol, 0.5), cell(values, value, 0.5)]
            if value
            else [cell(names + symbols + values, name, 0.5, NORMAL)]
            for name, symbol, value in lines
        ]
    )


def _written(value: Value | None, language: Language) -> str:
    match value:
        case Size():
            return in_line(value, language)
        case Text():
            return value.render(language)
        case float() | int():
            return figures(value, language, 4 if value < 10 else 3)
        case _:
            return value or ""
