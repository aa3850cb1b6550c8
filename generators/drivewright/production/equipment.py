"""The names of the machines, tools and gauges that several operations share."""

from collections.abc import Iterable
from typing import Protocol

from drivewright.language import Text, designation
from drivewright.parts.part import Part
from drivewright.parts.profile import Edge
from drivewright.production.job import diameter_mm
from drivewright.production.operation import exactly, say
from drivewright.standards.fits import LARGEST_SIZE_MM, deviations_mm
from drivewright.standards.threads import Thread

LATHE = Text("Centre lathe", "Tornio parallelo")
MILL = Text("Vertical milling machine", "Fresatrice verticale")
PILLAR_DRILL = Text("Pillar drill", "Trapano a colonna")
SAW = Text("Band saw", "Segatrice a nastro")
BENCH = Text("Bench", "Banco")
SURFACE_PLATE = Text("Surface plate", "Piano di riscontro")
BAND = Text("bimetal band", "nastro bimetallico")
GRINDER = Text("Cylindrical grinder", "Rettificatrice in tondo")
GRINDING_WHEEL = Text("alumina wheel at 30 m/s", "mola al corindone a 30 m/s")

CALIPER = Text("vernier caliper", "calibro a corsoio")
RULE = Text("steel rule", "riga millimetrata")
DEPTH_GAUGE = Text("depth gauge", "calibro di profondità")
MICROMETER = Text("outside micrometer", "micrometro per esterni")
BORE_GAUGE = Text("bore gauge", "alesametro")
DIAL_GAUGE = Text("dial gauge", "comparatore")
ROUGHNESS_TESTER = Text("roughness tester", "rugosimetro")
GAUGE_BLOCKS = Text("gauge blocks", "blocchetti pianparalleli")

_LARGEST_PLUG_GAUGE_MM = 100.0
_CARBIDE_CLASS = {
    "carbon_steel": "P", "alloy_steel": "P", "stainless_steel": "M", "cast_iron": "K", "bronze": "K",
    "brass": "N", "aluminium": "N", "plastic": "N",
}  # fmt: skip


class Planned(Protocol):
    """A turned or a prismatic part, as its planner sees it."""

    @property
    def part(self) -> Part: ...


def carbide(job: Planned, en: str, it: str, *, finishing: bool = False, **values: object) -> Text:
    """A carbide tool, with the class of its insert for the part's metal."""
    grade = _CARBIDE_CLASS[job.part.material.group] + ("10" if finishing else "30")
    return say(en + ", {grade}", it + ", {grade}", grade=grade, **values)


def size_of(edge: Edge) -> Text:
    """As the drawing gives it: `Ø40 k6`."""
    return fitted(diameter_mm(edge), edge.surface.fit)


def fitted(size_mm: float, fit: str | None) -> Text:
    return say(
        "Ø{d}{fit}", "Ø{d}{fit}", d=exactly(size_mm) if fit else float(size_mm), fit=f" {fit}" if fit else ""
    )


def limits(size_mm: float, fit: str | None) -> Text:
    """A diameter with the least and the most that it may measure."""
    if fit is None or size_mm > LARGEST_SIZE_MM:
        return fitted(size_mm, fit)
    upper, lower = deviations_mm(size_mm, fit)
    words = Text("{size}: from {low:.3f} to {high:.3f}", "{size}: da {low:.3f} a {high:.3f}")
    return words.of(size=fitted(size_mm, fit), low=size_mm + lower, high=size_mm + upper)


def gauge_for(edge: Edge) -> Text:
    if thread := edge.surface.thread:
        name = designation(thread.designation)
        return say("thread ring gauge {name}", "anello filettato P/NP {name}", name=name)
    if not edge.surface.fit:
        return CALIPER
    if not edge.internal:
        return MICROMETER
    return hole_gauge(diameter_mm(edge), edge.surface.fit)


def hole_gauge(size_mm: float, fit: str) -> Text:
    if size_mm > _LARGEST_PLUG_GAUGE_MM:
        return BORE_GAUGE
    return say("plug gauge {size}", "tampone P/NP {size}", size=fitted(size_mm, fit))


def thread_gauge(thread: Thread) -> Text:
    name = designation(thread.designation)
    return say("screw plug gauge {thread}", "tampone filettato {thread}", thread=name)


def twist_drill(size_mm: float) -> Text:
    return say("twist drill Ø{d}, HSS", "punta elicoidale Ø{d}, HSS", d=float(size_mm))


def reamer(size_mm: float) -> Text:
    return say("machine reamer Ø{d}, HSS", "alesatore a macchina Ø{d}, HSS", d=float(size_mm))


def distinct(texts: Iterable[Text]) -> tuple[Text, ...]:
    return tuple(dict.fromkeys(texts))
