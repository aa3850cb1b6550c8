"""A pair of gears under load: its forces, its rating, and what it passes on."""

import math
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from drivewright.design.spur import Construction, SpurStageTable
from drivewright.language import Text
from drivewright.sizing.basics import tangential_force
from drivewright.sizing.formula import quantity
from drivewright.sizing.records import HIDDEN
from drivewright.sizing.spur import geometry as f
from drivewright.sizing.spur.exam import ExamRating, rate_by_exam
from drivewright.sizing.spur.iso6336.inputs import Seat
from drivewright.sizing.spur.iso6336.rating import Iso6336, rate_by_iso
from drivewright.sizing.spur.pair import SpurPair, lay_out_pair, stage_working
from drivewright.sizing.spur.peak import MeshLoad
from drivewright.sizing.spur.sizes import Size
from drivewright.sizing.spur.toothing import SLIGHT_UNDERCUT, deepening
from drivewright.standards.gear_materials import endurance
from drivewright.teeth.spur_gear import Hand

_FAST_M_S = 15.0
_EXAM_GROUPS = ("carbon_steel", "alloy_steel", "stainless_steel", "cast_iron", "bronze")

_TORQUE = quantity("Torque on the pinion", "Momento torcente sul pignone", "T_1", "N·m")
_SPEED = quantity("Speed of the pinion", "Velocità del pignone", "n_1", "rpm")
_EFFICIENCY = quantity("Efficiency", "Rendimento", "eta")
_SERVICE = quantity("Service factor, on the rated load", "Fattore di servizio, sul carico di verifica", "f_s")
_CONSTRUCTION = {
    "pinion": quantity("The pinion is", "Il pignone è"),
    "gear": quantity("The driven gear is", "L'ingranaggio condotto è"),
}
_CONSTRUCTIONS = (
    Text("keyed on its shaft", "calettato sull'albero"),
    Text("cut on its shaft", "di pezzo con l'albero"),
)
_UNDERCUT = Text("Teeth against undercut", "Denti contro il sottotaglio")


class Room(NamedTuple):
    """What the shafts need of a stage, and what they came to.

    Keyed gears need their root diameters. A smaller one that `may_be_cut` on its shaft needs `cut_root_mm`.
    `least_rank` is that of the size which the shafts were last laid out for, so that a stage never shrinks
    while the two are sized in turn. `seat` is the smaller gear's place on its shaft, and `stiff_seat_mm`
    the bore that it needs there against tilting.
    """

    centre_distance_mm: float = 0
    pinion_root_mm: float = 0
    gear_root_mm: float = 0
    cut_root_mm: float = 0
    may_be_cut: bool = False
    least_rank: tuple[float, ...] = ()
    seat: Seat | None = None
    stiff_seat_mm: float = 0

    def enlarged(self, **needs_mm: float) -> "Room":
        larger: dict[str, Any] = {name: max(need, getattr(self, name)) for name, need in needs_mm.items()}
        return self._replace(**larger)

    def cut_gear(self, table: SpurStageTable, size: Size) -> int | None:
        """Which gear of a pair of that size is cut on its shaft, if any is: 0 for the pinion, or 1."""
        k = int(table.cuttable == "gear")
        if table.construction:
            return k if table.construction == "integral" else None
        too_small = size.roots_mm(table)[k] < (self.pinion_root_mm, self.gear_root_mm)[k]
        return k if self.may_be_cut and too_small else None


class SpurDuty(NamedTuple):
    """What drives a stage's pinion. `ratio` is the table's own, or the stage's share of the whole."""

    number: int
    torque_nm: float
    speed_rpm: float
    ratio: float
    room: Room = Room()
    peak_ratio: float = 1.0
    hand: Hand = "right"
    service_factor: float = 1.0


@dataclass(frozen=True)
class SpurStage(SpurPair):
    """A rated pair. It has the figures of the exam's rating or of ISO 6336, as `rating` says."""

    pinion_construction: Construction
    gear_construction: Construction
    pinion_torque_nm: float
    pinion_speed_rpm: float
    gear_torque_nm: float
    gear_speed_rpm: float
    pitch_speed_m_s: float
    tangential_force_n: float
    radial_force_n: float
    axial_force_n: float
    allowable_pressure_mpa: float | None
    min_module_wear_mm: float | None
    min_module_strength_mm: float | None
    iso6336: Iso6336 | None
    rolling_force_n: float = field(metadata=HIDDEN)
    table: SpurStageTable = field(metadata=HIDDEN)
    duty: SpurDuty = field(metadata=HIDDEN)

    def passes_at(self, seat: Seat) -> bool:
        """Whether these teeth would pass with the smaller gear at that place on its shaft."""
        return rate_stage(
            self.table, self.duty._replace(room=self.duty.room._replace(seat=seat)), self.size
        ).working.ok

    @property
    def integral(self) -> Literal["pinion", "gear"] | None:
        """The gear that is cut on its shaft, if one is."""
        return (
            self.table.cuttable if "integral" in (self.pinion_construction, self.gear_construction) else None
        )

    @property
    def rim_mm(self) -> float:
        """The metal between a keyway and the roots. ISO 6336 takes under 1.2 tooth depths as a thin rim."""
        return (2.7 if self.iso6336 else 2.0) * self.module_mm


def rate_stage(table: SpurStageTable, duty: SpurDuty, size: Size) -> SpurStage:
    """Check one candidate."""
    work = stage_working(duty.number)
    torque = work.value(_TORQUE, duty.torque_nm, "derived")
    speed = work.value(_SPEED, duty.speed_rpm, "derived")
    cut = duty.room.cut_gear(table, size)
    pair = lay_out_pair(
        work, table, size, duty.hand, speed, 0.0 if cut is None else size.roots_mm(table)[cut]
    )
    name, words = table.cuttable, _CONSTRUCTIONS[cut is not None]
    work.choose(f"{name}_construction", _CONSTRUCTION[name], table.construction and words, words)

    work.heading("Forces and output", "Forze e grandezze in uscita")
    velocity = work.calc(f.pitch_speed, pair.pinion.pitch_diameter_mm, speed)
    tangential = rolling = work.calc(tangential_force, torque, pair.pinion.pitch_diameter_mm)
    if pair.working_pressure_angle_deg != pair.rack.transverse_deg:
        rolling = work.calc(
            f.rolling_force, tangential, pair.working_pressure_angle_deg, pair.rack.transverse_deg
        )
    radial = work.calc(f.radial_force, rolling, pair.working_pressure_angle_deg)
    axial = work.calc(f.axial_force, tangential, pair.helix_angle_deg) if pair.helix_angle_deg else 0.0
    gear_torque = work.calc(f.gear_torque, torque, pair.ratio, work.setting(table, "efficiency", _EFFICIENCY))
    gear_speed = work.calc(f.gear_speed, speed, pair.ratio)
    if velocity > _FAST_M_S and not pair.helix_angle_deg:
        work.warn(
            "pitch_speed",
            "At {speed} m/s spur teeth need grinding and a jet of oil; helical gears would suit better.",
            "A {speed} m/s i denti diritti vanno rettificati e lubrificati a getto; meglio denti elicoidali.",
            speed=round(velocity, 1),
        )

    service, to_smaller = duty.service_factor, min(1.0, pair.ratio)
    if service != 1:
        work.value(_SERVICE, service, "given")
    peak = max(1.0, duty.peak_ratio / service)
    load = MeshLoad(service * torque * to_smaller, speed / to_smaller, service * tangential, velocity, peak)
    rated = _rate(table, pair, load, duty.room.seat)
    exam = rated if isinstance(rated, ExamRating) else None
    iso = rated if isinstance(rated, Iso6336) else None
    return SpurStage(
        **vars(pair if iso or (exam and exam.min_module_wear_mm) else replace(pair, rating=None)),
        pinion_construction="integral" if cut == 0 else "keyed",
        gear_construction="integral" if cut == 1 else "keyed",
        pinion_torque_nm=torque,
        pinion_speed_rpm=speed,
        gear_torque_nm=gear_torque,
        gear_speed_rpm=gear_speed,
        pitch_speed_m_s=velocity,
        tangential_force_n=tangential,
        radial_force_n=radial,
        axial_force_n=axial,
        allowable_pressure_mpa=exam.allowable_pressure_mpa if exam else None,
        min_module_wear_mm=exam.min_module_wear_mm if exam else None,
        min_module_strength_mm=exam.min_module_strength_mm if exam else None,
        iso6336=iso,
        rolling_force_n=rolling,
        table=table,
        duty=duty,
    )


def _rate(
    table: SpurStageTable, pair: SpurPair, load: MeshLoad, seat: Seat | None
) -> ExamRating | Iso6336 | None:
    """The rating that the table asks for; or only the teeth's strength, where it lacks the material."""
    if table.method == "exam" and pair.material.group in _EXAM_GROUPS:
        return rate_by_exam(table, pair, load, wear=True)
    if table.method == "iso6336" and (limits := endurance(pair.material, pair.finish.heat_treatment)):
        return rate_by_iso(table, pair, load, limits, seat) if _within_scope(pair) else None
    pair.working.warn(
        "unrated",
        "The rating does not cover {material}. Only the teeth's static strength is checked, by Lewis's "
        "formula; their wear, fatigue and heating are not.",
        "Il metodo di verifica non copre {material}. Si verifica solo la resistenza statica dei denti, con "
        "la formula di Lewis; non l'usura, la fatica e il riscaldamento.",
        material=pair.material.name,
    )
    return rate_by_exam(table, pair, load, wear=False)


def _within_scope(pair: SpurPair) -> bool:
    """Whether ISO 6336 can rate the teeth: whole ones, that stay in contact. If not, a check fails."""
    work, rack = pair.working, pair.rack
    spare = SLIGHT_UNDERCUT - deepening(rack.dedendum)
    fewest, teeth = max(
        (
            (
                f.undercut_teeth(gear.profile_shift + spare, rack.helix_deg, rack.transverse_deg),
                gear.teeth,
            )
            for gear in (pair.pinion, pair.gear)
        ),
        key=lambda found: found[0] / found[1],
    )
    if teeth < fewest:
        work.check("undercut", _UNDERCUT, provided=teeth, required=math.ceil(fewest), geometric=True)
    fits = all(check.ok for check in work.checks if check.id.endswith(("undercut", "interference")))
    if fits and pair.contact_ratio >= 1:
        return True
    work.warn(
        "unrated",
        "The teeth are not rated: ISO 6336 covers no undercut, interference or a contact ratio under 1.",
        "Denti non verificati: ISO 6336 non copre sottotaglio, interferenza o ricoprimento minore di 1.",
    )
    return False
