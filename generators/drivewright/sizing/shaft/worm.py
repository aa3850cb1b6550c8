"""The worm's shaft, from the lock nut's end to the motor's.

Lock thread, bearing A, shank, thread, shank, bearing B, seal land, keyed end. Where the shank is thicker than
the worm's root, a neck on each side lets the cutter run out.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from drivewright.design.shafts import WormShaftTable
from drivewright.errors import DesignError
from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.basics import SPEED, record_material
from drivewright.sizing.formula import quantity
from drivewright.sizing.shaft.beam import Load
from drivewright.sizing.shaft.check import Shaft, Trial, checked_by_bore
from drivewright.sizing.shaft.ends import (
    CLEARANCE_MM,
    KeyedEnd,
    bearing_seat,
    bearings_over,
    end_diameter_mm,
    largest_end_mm,
    seal_land,
)
from drivewright.sizing.shaft.plan import Plan, Section
from drivewright.sizing.shaft.shoulders import chamfer_mm
from drivewright.sizing.working import Working, first_that_passes
from drivewright.sizing.worm.pair import WormPair
from drivewright.sizing.worm.stiffness import deflection_limit
from drivewright.standards.bearings import Bearing
from drivewright.standards.materials import Material
from drivewright.standards.series import ceil_to, floor_to, round_down, shaft_ends_mm
from drivewright.standards.shaft_details import lock_nuts
from drivewright.teeth.worm_pair import ThreadBlank

BEARING = quantity("Bearings", "Cuscinetti")
SPAN = quantity("Span between the bearings", "Distanza tra i supporti", "L", "mm")
_SHANK = quantity("Shank diameter", "Diametro del gambo", "d_g", "mm")
_END = quantity("Diameter of the drive end", "Diametro dell'estremità di comando", "d_e", "mm")
_SHOULDER = Text("Shoulder for the bearings", "Spallamento per i cuscinetti")
_LIMIT = Text(
    "the worm fixes the core, and a bearing from the table must clear the wheel",
    "la vite fissa il nocciolo e un cuscinetto a tabella deve stare accanto alla ruota",
)


def drive_end_mm(table: WormShaftTable, pair: WormPair, torque_nm: float) -> float:
    """The end that the torque needs, and no thinner than is in proportion to the worm."""
    half_root = pair.geometry.worm_root_diameter_mm / 2
    in_proportion = round_down(half_root, shaft_ends_mm()) or 0.0
    needed = max(in_proportion, end_diameter_mm(torque_nm, pair.worm_material, table))
    return min(needed, largest_end_mm(table.bearing))


class _Mesh(NamedTuple):
    """The worm's speed, and what the mesh puts on it."""

    speed_rpm: float
    torque_nm: float
    thrust_n: float
    radial_force_n: float
    tangential_force_n: float


class _Worm(NamedTuple):
    """All of the pair that the shaft depends on."""

    thread: ThreadBlank
    pitch_diameter_mm: float
    axial_pitch_mm: float
    centre_distance_mm: float
    wheel_outside_diameter_mm: float
    material: Material
    mesh: _Mesh | None

    def clear_of_wheel_mm(self, diameter_mm: float) -> float:
        """How far from the thread's middle a cylinder on the worm's axis must start, to miss the wheel."""
        if diameter_mm <= self.thread.root_diameter_mm:
            return 0.0
        outside = self.wheel_outside_diameter_mm / 2 + CLEARANCE_MM
        return math.sqrt(max(0.0, outside**2 - max(0.0, self.centre_distance_mm - diameter_mm / 2) ** 2))


def size_worm_shaft(table: WormShaftTable, pair: WormPair, end: KeyedEnd) -> Shaft:
    g, loads = pair.geometry, pair.loads
    mesh = None
    if loads:
        mesh = _Mesh(
            speed_rpm=loads.worm_speed_rpm,
            torque_nm=loads.worm_torque_nm,
            thrust_n=loads.wheel_tangential_force_n,
            radial_force_n=loads.radial_force_n,
            tangential_force_n=loads.worm_tangential_force_n,
        )
    worm = _Worm(
        thread=g.thread_blank,
        pitch_diameter_mm=g.worm_diameter_mm,
        axial_pitch_mm=g.axial_pitch_mm,
        centre_distance_mm=g.centre_distance_mm,
        wheel_outside_diameter_mm=g.wheel_outside_diameter_mm,
        material=pair.worm_material,
        mesh=mesh,
    )
    return _first_shaft(table, worm, end)


@remembered
def _first_shaft(table: WormShaftTable, worm: _Worm, end: KeyedEnd) -> Shaft:
    end_mm = end.section.diameter_mm
    layouts = [_Layout(table, worm, end, bearing) for bearing in bearings_over(end_mm, table.bearing)]
    trials = (layout.trial() for layout in layouts if not layout.fault())
    shaft = first_that_passes(checked_by_bore(trials), None if table.bearing else _LIMIT)
    if shaft is None:
        raise DesignError(layouts[0].fault())
    return shaft


@dataclass(slots=True)
class _Layout:
    table: WormShaftTable
    worm: _Worm
    end: KeyedEnd
    bearing: Bearing

    def fault(self) -> str:
        """Why the shaft cannot be laid out on this bearing, if it cannot."""
        table, bearing, end_mm = self.table, self.bearing, self.end.section.diameter_mm
        name = f"a {bearing.designation} bearing, of bore {bearing.bore_mm:g}"
        if end_mm > bearing.bore_mm:
            return (
                f"worm_shaft.drive_end_diameter_mm = {end_mm:g}: {name}, cannot pass over it; "
                f"use {largest_end_mm(bearing.designation):g} or less, or a larger bearing"
            )
        if not bearing.bore_mm + 1 <= self._shank_mm() < bearing.housing_shoulder_mm:
            return (
                f"worm_shaft.shank_diameter_mm = {self._shank_mm():g}: it is no shoulder for {name}; "
                f"use about {ceil_to(bearing.shaft_shoulder_mm):g}, or another bearing"
            )
        if table.span_mm is not None and table.span_mm < self._least_span_mm():
            return (
                f"worm_shaft.span_mm = {table.span_mm:g}: {name}, would touch the wheel or the thread; "
                f"use at least {ceil_to(self._least_span_mm()):g}"
            )
        return ""

    def trial(self) -> Trial:
        table, bearing, mesh = self.table, self.bearing, self.worm.mesh
        work = Working("worm_shaft", Text("Worm shaft", "Albero della vite"))
        record_material(work, self.worm.material, "derived")
        speed = work.value(SPEED, mesh.speed_rpm if mesh else 0.0, "derived")
        # The shanks come out a whole number of millimetres long, as the drawing has them.
        inside = self._least_span_mm() - bearing.width_mm
        span = work.choose("span_mm", SPAN, table.span_mm, ceil_to(inside, 2) + bearing.width_mm)
        sizes: dict[str, float | str] = {
            "span_mm": span,
            "bearing": work.choose("bearing", BEARING, table.bearing, bearing.designation),
            "shank_diameter_mm": work.choose(
                "shank_diameter_mm", _SHANK, table.shank_diameter_mm, self._shank_mm()
            ),
            "drive_end_diameter_mm": work.choose(
                "drive_end_diameter_mm", _END, table.drive_end_diameter_mm, self.end.section.diameter_mm
            ),
        }
        shoulder = bearing.shaft_shoulder_mm
        work.check(
            "shoulder", _SHOULDER, provided=self._shank_mm(), required=shoulder, unit="mm", geometric=True
        )
        sections = self._sections(span)
        middle = sections[0].length_mm + (bearing.width_mm + span) / 2
        drive = sum(section.length_mm for section in sections) - self.end.section.length_mm / 2
        limit = deflection_limit(self.worm.axial_pitch_mm)
        cases = (self._loads(middle, drive, -1), self._loads(middle, drive, 1))
        return Trial(
            Plan("worm", self.worm.material, table, speed, sections, cases, limit, (middle,)),
            sizes,
            work,
        )

    def _shank_mm(self) -> float:
        """As thick as the root and the bearing's inner ring allow, and at least the bearing's shoulder."""
        bearing = self.bearing
        widest = min(self._neck_mm(), bearing.bore_mm + 0.3 * (bearing.outside_mm - bearing.bore_mm))
        return self.table.shank_diameter_mm or max(ceil_to(bearing.shaft_shoulder_mm), floor_to(widest))

    def _neck_mm(self) -> float:
        """The thickest that the shaft can be where the thread runs out."""
        thread = self.worm.thread
        step = 0.5 if thread.module_mm >= 2 else 0.1
        return floor_to(thread.root_diameter_mm - 0.12 * thread.module_mm, step)

    def _neck_length_mm(self) -> float:
        thread = self.worm.thread
        if self._shank_mm() <= self._neck_mm():
            return 0.0
        to_clear = self.worm.clear_of_wheel_mm(self._shank_mm()) - thread.length_mm / 2
        return ceil_to(max(2.0, 2 * thread.module_mm, to_clear))

    def _least_span_mm(self) -> float:
        thread, bearing = self.worm.thread, self.bearing
        shank_start = thread.length_mm / 2 + self._neck_length_mm()
        shoulder = max(shank_start + 3, self.worm.clear_of_wheel_mm(bearing.outside_mm))
        return 2 * shoulder + bearing.width_mm

    def _sections(self, span_mm: float) -> tuple[Section, ...]:
        thread, bearing, neck = self.worm.thread, self.bearing, self._neck_length_mm()
        nut = lock_nuts()[bearing.bore_mm]
        threaded = ceil_to(
            nut.washer_thickness_mm + nut.width_mm + nut.thread.pitch_mm + chamfer_mm(bearing.bore_mm)
        )
        shank = (span_mm - bearing.width_mm - thread.length_mm) / 2 - neck
        side = [bearing_seat(bearing), Section(round(shank, 6), self._shank_mm())]
        side += [Section(neck, self._neck_mm())] if neck else []
        to_hub = self.worm.clear_of_wheel_mm(2 * self.end.hub_radius_mm) - (span_mm + bearing.width_mm) / 2
        return (
            Section(
                threaded + ceil_to(nut.thread.pitch_mm), bearing.bore_mm, "thread", thread=nut.thread, holds=1
            ),
            *side,
            Section(thread.length_mm, thread.root_diameter_mm, "worm", module_mm=thread.module_mm),
            *reversed(side),
            seal_land(bearing, to_hub),
            self.end.section,
        )

    def _loads(self, middle_mm: float, drive_mm: float, sense: int) -> tuple[Load, ...]:
        """The thrust acts on the pitch radius, so its couple bends the shaft in the radial plane, y."""
        hub, mesh = self.end.hub_mass_kg, self.worm.mesh
        if mesh is None:
            return (Load(drive_mm, mass_kg=hub),)
        thrust, torque = sense * mesh.thrust_n, mesh.torque_nm
        force = complex(mesh.radial_force_n, sense * mesh.tangential_force_n)
        couple = thrust * self.worm.pitch_diameter_mm / 2
        return Load(middle_mm, force, couple, thrust, -torque), Load(drive_mm, torque_nm=torque, mass_kg=hub)
