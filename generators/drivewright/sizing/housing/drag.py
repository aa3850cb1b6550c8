"""The power that a housed reducer takes with no load: in its seals, its bearings and its oil."""

from drivewright.language import Text
from drivewright.sizing.formula import formula, pi, quantity
from drivewright.sizing.housing.reducer_box import ReducerBox
from drivewright.sizing.working import Working

_SEALS = Text("ISO/TR 14179-2, at second hand", "ISO/TR 14179-2, da fonti secondarie")
_PALMGREN = Text("Palmgren, unchecked", "Palmgren, non verificata sulla fonte")
_NIEMANN = Text("Niemann, unchecked", "Niemann, non verificata sulla fonte")

_BEARING_FACTORS = {"deep_groove": 2.0}
_OTHER_BEARINGS = 6.0  # f0 in a bath, for tapered rollers and for two rows of balls
_THINNING = 4.0  # a mineral gear oil has about a quarter of its grade's viscosity at 65 °C

_VISCOSITY = quantity("Viscosity of the warm oil", "Viscosità dell'olio caldo", "nu", "mm²/s")
_IDLE = quantity("Losses that need no load", "Perdite indipendenti dal carico", "P_0", "kW")


@formula("Loss in a lip seal", "Perdita in un anello di tenuta", "P_s", "W", _SEALS)
def seal_drag(d: float, n: float) -> float:
    return 7.69e-6 * d**2 * n


@formula("Idling loss of a bearing", "Perdita a vuoto di un cuscinetto", "P_b", "W", _PALMGREN)
def bearing_drag(f_0: float, nu: float, n: float, d_m: float) -> float:
    return 1e-10 * f_0 * max(2000, nu * n) ** (2 / 3) * d_m**3 * pi * n / 30  # type: ignore[no-any-return]


@formula("Loss of a gear that dips", "Perdita per sbattimento di una ruota", "P_g", "W", _NIEMANN)
def churning(b: float, h: float, v: float) -> float:
    return b * h * v**1.5 / 2720  # type: ignore[no-any-return]


def idle_loss_kw(work: Working, layout: ReducerBox) -> float:
    """The losses that grow with the load are in each stage's `efficiency`."""
    work.heading("Losses with no load", "Perdite a vuoto")
    train, watts = layout.train, 0.0
    grade = max(stage.table.iso6336.viscosity_40_mm2_s for stage in train.stages)
    viscosity = work.value(_VISCOSITY, grade / _THINNING, "assumed")
    for axle, covers in zip(train.axles, layout.covers, strict=True):
        speed, bearing = axle.shaft.speed_rpm, covers[0].bearing
        factor = _BEARING_FACTORS.get(bearing.kind, _OTHER_BEARINGS)
        mean = (bearing.bore_mm + bearing.outside_mm) / 2
        watts += len(covers) * work.calc(bearing_drag, factor, viscosity, speed, mean)
        watts += sum(work.calc(seal_drag, cover.seal.shaft_mm, speed) for cover in covers if cover.seal)
    for stage in train.stages:
        for gear in (stage.pinion, stage.gear):
            if (dip := gear.tip_diameter_mm / 2 + layout.oil_y_mm) > 0:
                watts += work.calc(churning, gear.face_width_mm, dip, stage.pitch_speed_m_s)
    return work.value(_IDLE, watts / 1000, "derived")
