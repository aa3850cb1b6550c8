"""The sheet of a prismatic part: its views and sections, its table of holes and its notes."""

from collections.abc import Iterator, Mapping, Sequence

from drivewright.drawings.annotation.iso_symbols import general_finish, titled
from drivewright.drawings.annotation.size_text import DIAMETER, fitted, in_line
from drivewright.drawings.layout.packing import Piece, clear_of
from drivewright.drawings.layout.sheet_choice import Content
from drivewright.drawings.layout.title_block import Subject, notes
from drivewright.drawings.primitives.marks import Group, group
from drivewright.drawings.primitives.scales import Viewport, least_housing_scale, scale_for
from drivewright.drawings.prismatic.dimensioning import Annotator
from drivewright.drawings.prismatic.holes import hole_table
from drivewright.drawings.prismatic.projected_view import ProjectedView
from drivewright.drawings.prismatic.views import Views, views_of
from drivewright.drawings.turned.callouts import corner_name
from drivewright.language import Language, Text, number
from drivewright.parts.machining import Bore
from drivewright.parts.part import PrismaticPart
from drivewright.parts.profile import Chamfer
from drivewright.parts.views import ABOVE, Project

_BETWEEN_VIEWS_MM = 8.0
_ANNOTATION_MM = 75.0
"""The least that its dimensions and the gaps round it add to a view's width and height."""
_MILLED_RA_UM = 6.3


def prismatic_content(
    part: PrismaticPart, subject: Subject, mate: str, project: Project, language: Language
) -> Content:
    """`mate` is the drawing number of the part that this one is machined together with, if there is one."""
    views = views_of(part, project)
    annotator = Annotator(part, views, language)
    finish = None if part.construction == "cast" else _MILLED_RA_UM
    fixed = {
        "notes": Piece(
            notes(
                list(_notes(part, mate, annotator.in_rows, language)),
                language,
                general_finish(finish, language),
            ),
            "notes",
        )
    }
    if part.holes:
        fixed["holes"] = Piece(hole_table(part, language), "table")

    def size_mm(viewport: Viewport) -> tuple[float, float]:
        front, sides = (
            views.front.box,
            [view for view in views.beside if view.sight.up == views.front.sight.up],
        )
        width = front.width + sum(view.box.width for view in sides)
        height = front.height + sum(view.box.height for view in views.beside if view not in sides)
        return width * viewport.scale, height * viewport.scale

    def pieces(viewport: Viewport) -> Mapping[str, Piece]:
        drawn = {view: annotator.figure(view, viewport.scale) for view in views.all}
        removed = {
            f"view {i}": Piece(
                titled(drawn[view], _title(view, language), middle=view.box.centre.real * viewport.scale)
            )
            for i, view in enumerate(views.removed, 1)
        }
        return {"main": Piece(_in_projection(views, drawn)), **fixed, **removed}

    def area_mm2(scale: float) -> float:
        drawn = sum(
            (v.box.width * scale + _ANNOTATION_MM) * (v.box.height * scale + _ANNOTATION_MM)
            for v in views.all
        )
        return drawn + sum(piece.figure.box.width * piece.figure.box.height for piece in fixed.values())

    longest = max(max(view.box.width, view.box.height) for view in views.all)
    good, least = (min(1.0, scale_for(longest, paper)) for paper in (100, 55))
    content = Content(subject, lambda scale, _: Viewport(scale), size_mm, pieces, good, least)
    if part.kind == "bell_housing":
        return content._replace(area_mm2=area_mm2)
    if part.kind == "housing":
        # The five views of a small half would need A1 at full size, so it too may come down to 1:2.
        good, least = min(1.0, scale_for(longest, 130)), min(least_housing_scale(longest), max(least, 0.5))
        return content._replace(good_scale=good, least_scale=least, area_mm2=area_mm2)
    return content


def _in_projection(views: Views, drawn: Mapping[ProjectedView, Group]) -> Group:
    """In first-angle projection, each view stands on the side of the front view that it looks toward."""
    front = drawn[views.front]
    figures = [front]
    for view in views.beside:
        side = -views.front.sight.point(view.sight.toward)
        figures.append(clear_of(drawn[view], figures, side, _BETWEEN_VIEWS_MM))
    return group(figures)


def _title(view: ProjectedView, language: Language) -> str:
    if view.letter:
        return f"{view.letter}-{view.letter}"
    return (
        Text("From above", "Dall'alto") if view.sight == ABOVE else Text("From below", "Dal basso")
    ).render(language)


def _notes(part: PrismaticPart, mate: str, in_rows: Sequence[Bore], language: Language) -> Iterator[Text]:
    if in_rows:
        sizes = (
            f"{in_line(fitted(b.diameter_mm, b.fit, DIAMETER), language)}, Ra {number(b.ra_um, language)}"
            for b in in_rows
        )
        yield Text("Bearing seats: {sizes}.", "Sedi dei cuscinetti: {sizes}.").of(
            sizes="; ".join(dict.fromkeys(sizes))
        )
    yield from part.notes
    if mate:
        yield Text("The other half is drawing {mate}.", "L'altra semicassa è il disegno {mate}.").of(
            mate=mate
        )
    if part.construction == "cast":
        yield Text(
            "Only the holes, Ra 6.3, and the surfaces with a roughness are machined. "
            "The rest is as cast, to ISO 8062-3 DCTG 10.",
            "Sono lavorati solo i fori, Ra 6,3, e le superfici con rugosità indicata. "
            "Il resto è grezzo, ISO 8062-3 DCTG 10.",
        )
    yield Text(
        "X, Y and Z run from the origin, the quartered circle. A size not otherwise placed is centred on it.",
        "X, Y e Z partono dall'origine, il cerchio a quadranti, centro di ogni quota non posizionata.",
    )
    if part.kind == "housing":
        yield Text(
            "The position of a bearing cover's holes is held to the axis of its seat.",
            "La posizione dei fori di ogni coperchio è riferita all'asse della sua sede.",
        )
    for chamfer in sorted({bore.chamfer_mm for bore in part.bores if bore.chamfer_mm}):
        yield Text("Chamfer the fitted bores {c}.", "Smussare le sedi {c}.").of(
            c=corner_name(Chamfer(chamfer))
        )
    yield Text("Dimensions in mm. Deburr all edges.", "Quote in mm. Sbavare tutti gli spigoli.")
