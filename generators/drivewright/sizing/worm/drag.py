"""The power that a worm gear loses outside its mesh, whichever method rates its teeth."""

from drivewright.design.schema import Design
from drivewright.design.worm import WormPairTable
from drivewright.sizing.formula import formula
from drivewright.sizing.working import Working
from drivewright.sizing.worm.duty import Drag, Duty
from drivewright.sizing.worm.iso14521 import losses
from drivewright.sizing.worm.iso14521.shape import mean_diameter
from drivewright.sizing.worm.loads import OtherLosses
from drivewright.sizing.worm.sources import ISO
from drivewright.teeth.worm_pair import WormGeometry


@formula(
    "Losses under load over the wheel's power", "Perdite a carico sulla potenza alla ruota", "k_V", "", ISO
)
def loss_share(eta: float, k_L: float, a: float, u: float, d_m2: float) -> float:
    """The mesh's, and then the bearings'."""
    return 1 / eta - 1 + k_L * a**0.44 * u / d_m2  # type: ignore[no-any-return]


def drag_in(design: Design, *, is_loaded: bool) -> Drag | None:
    """The losses count wherever a load chooses the motor, or a housing holds the pair.

    A threaded rod and plastic teeth are taken to run with no bath, unless they are housed.
    """
    pair = design.worm_pair
    if not (pair and (is_loaded or design.housing)):
        return None
    groups = (material.at(0).group for material in (pair.worm_material, pair.wheel_material))
    is_dry = pair.thread or "plastic" in groups
    return "bearings" if is_dry and not design.housing else "bath"


def estimate_losses(
    working: Working, table: WormPairTable, g: WormGeometry, duty: Duty, mesh_efficiency: float
) -> OtherLosses:
    """The terms of ISO/TS 14521 for the bearings, the oil and the seals, beside the mesh's own friction."""
    working.heading(
        "Losses in the bearings, the oil and the seals", "Perdite nei cuscinetti, nell'olio e nelle tenute"
    )
    a = g.centre_distance_mm
    idle_w = losses.idle_loss_w(working, table.iso14521, g, duty.speed_rpm) if duty.drag == "bath" else 0.0
    factor = losses.bearing_factor(working, table.iso14521)
    mean = working.calc(mean_diameter, a, g.worm_diameter_mm)
    return OtherLosses(idle_w / 1000, working.calc(loss_share, mesh_efficiency, factor, a, g.ratio, mean))
