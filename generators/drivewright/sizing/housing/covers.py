"""Bearing covers, the circles of screws that hold them, and the lip seals in them."""

import math
from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from drivewright.language import Text, designation
from drivewright.sizing.basics import KINEMATICS, STATICS
from drivewright.sizing.formula import formula, pi, quantity
from drivewright.sizing.housing.screws import holds
from drivewright.sizing.working import Working
from drivewright.standards.bearings import Bearing
from drivewright.standards.fittings import SocketScrew, socket_screws
from drivewright.standards.seals import LipSeal, lip_seal
from drivewright.standards.series import ceil_to

LEAST_SPIGOT_MM = 6.0
_LEAST_SEAL_BACK_MM = 2.0
_WEB_SHARE = 0.6  # of the flange's thickness, which grows with the screws and so with the thrust
_NITRILE_M_S = 12.0

_USUAL_UP_TO_MM, _USUAL_SCREWS = (65.0, 100.0, 140.0), ((6, 4), (8, 4), (10, 6), (12, 6))
_SEAL = quantity("Lip seal", "Anello di tenuta")
_SEAL_SPEED = Text("Speed at the lip of the {where} seal", "Velocità al labbro della tenuta di {where}")


@formula("Speed at the seal's lip", "Velocità al labbro della tenuta", "v", "m/s", KINEMATICS)
def lip_speed(d: float, n: float) -> float:
    return pi * d * n / 60000


@formula("Force on one screw of the cover", "Forza su una vite del coperchio", "F_b", "N", STATICS)
def cover_screw_force(F_a: float, M: float, z: float, D_k: float) -> float:
    """The thrust is shared equally, and a tilting moment in proportion to each screw's arm."""
    return F_a / z + 4000 * M / (z * D_k)


class CoverFlange(NamedTuple):
    """A circle of screws round a bore. None lies on the level plane through its axis."""

    bore_mm: float
    screw: SocketScrew
    number: int

    @property
    def circle_mm(self) -> float:
        return ceil_to(self.bore_mm + 2.5 * self.screw.thread.diameter_mm)

    @property
    def outside_mm(self) -> float:
        return ceil_to(self.circle_mm + 2.5 * self.screw.thread.diameter_mm)

    @property
    def thickness_mm(self) -> float:
        return ceil_to(1.2 * self.screw.thread.diameter_mm)

    def screw_force_n(self, thrust_n: float, moment_nm: float = 0) -> float:
        return cover_screw_force(thrust_n, moment_nm, self.number, self.circle_mm)

    @property
    def angles_deg(self) -> list[float]:
        """Where the screws are, from the level plane."""
        return [(i + 0.5) * 360 / self.number for i in range(self.number)]

    @property
    def places_mm(self) -> list[tuple[float, float]]:
        """Where the screws are from the axis: level, and upward."""
        r, angles = self.circle_mm / 2, map(math.radians, self.angles_deg)
        return [(r * math.cos(angle), r * math.sin(angle)) for angle in angles]


class Cover(NamedTuple):
    """A cover whose spigot enters the seat of `bearing`, and `bears` on its outer ring unless that floats.

    `shim_mm` is the nominal pack under its flange, or 0. With no `seal` it is blind.
    """

    flange: CoverFlange
    bearing: Bearing
    spigot_mm: float
    shim_mm: float = 0
    seal: LipSeal | None = None
    bears: bool = True
    least_thickness_mm: float = 0

    @property
    def seal_back_mm(self) -> float:
        """The thickness of the lip that the seal is pressed home against.

        The bearing's thrust passes from the spigot's foot to the flange through a web, which runs to the
        corner of the seal's seat. The lip is thicker where the seal is nearly as large as the bearing.
        """
        step = abs(self.bearing.outside_mm - (self.seal.outside_mm if self.seal else 0)) / 2
        web = _WEB_SHARE * self.flange.thickness_mm
        return max(_LEAST_SEAL_BACK_MM, ceil_to(math.sqrt(max(web**2 - step**2, 0))))

    @property
    def thickness_mm(self) -> float:
        sealed = self.seal_back_mm + self.seal.width_mm + 1 if self.seal else 0
        return max(self.least_thickness_mm, self.flange.thickness_mm, sealed)


def cover_flange(bore_mm: float, force_n: Callable[[CoverFlange], float]) -> CoverFlange:
    """The usual screws for a bore; or more of them, and then larger ones, if the force on one needs it."""
    least, usual = _USUAL_SCREWS[bisect_left(_USUAL_UP_TO_MM, bore_mm)]
    sizes = (screw for screw in socket_screws() if screw.thread.diameter_mm >= least)
    flanges = [CoverFlange(bore_mm, screw, count) for screw in sizes for count in (usual, usual + 2)]
    return next((flange for flange in flanges if holds(flange.screw.thread, force_n(flange))), flanges[-1])


def seal_for(bearing: Bearing) -> LipSeal | None:
    """The seal on a land of the bearing's bore, if the table has one."""
    return lip_seal(bearing.bore_mm, bearing.outside_mm)


def seal_size(seal: LipSeal) -> str:
    return f"{seal.shaft_mm:g}×{seal.outside_mm:g}×{seal.width_mm:g}"


def check_seal(work: Working, name: str, where: Text, seal: LipSeal, speed_rpm: float) -> None:
    work.value(_SEAL, designation(seal_size(seal)), "table")
    speed = work.calc(lip_speed, seal.shaft_mm, speed_rpm)
    work.check(f"{name}_seal", _SEAL_SPEED.of(where=where), provided=_NITRILE_M_S, required=speed, unit="m/s")
