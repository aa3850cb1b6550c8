"""The checks and the results of a housing round spur stages, once it is laid out."""

from dataclasses import dataclass, field

from drivewright.design.housing import HousingTable
from drivewright.language import Text
from drivewright.sizing.formula import formula, quantity
from drivewright.sizing.housing import joints, oil
from drivewright.sizing.housing.covers import check_seal, cover_screw_force, seal_size
from drivewright.sizing.housing.drag import idle_loss_kw
from drivewright.sizing.housing.joints import BoxLoads
from drivewright.sizing.housing.measures import outside_area_m2
from drivewright.sizing.housing.proportions import PRACTICE
from drivewright.sizing.housing.reducer_box import ReducerBox, dipping_gears, end_play_links, thrust_n
from drivewright.sizing.housing.screws import Screws, check_screws
from drivewright.sizing.housing.shims import ShimPack, check_pack
from drivewright.sizing.housing.sized import Housing
from drivewright.sizing.records import HIDDEN
from drivewright.sizing.working import Working
from drivewright.standards.series import ceil_to

UP = (1.0, 0.0, 0.0)
"""The shafts lie level, in the assembly's plane x = 0."""

_BATH_M_S, _SPLASH_M_S = 12.0, 1.5
_AIR_C, _OIL_LIMIT_C = 20.0, 90.0
_TRANSFER_W_M2_K = 17.0  # the upper end for a box with no fan, in air that moves freely; from memory
_BALL_PLAY_MM, _OPPOSED_PLAY_MM = (0.1, 0.25), (0.04, 0.1)

_AREA = quantity("Outside area of the housing", "Superficie esterna della cassa", "A_c", "m²")
_GRADE = quantity("Grade of the oil", "Gradazione dell'olio")
_LEVEL = quantity("Oil level above the feet", "Livello dell'olio dal piano di appoggio", "h", "mm")
_COOLER = quantity("Heat taken by a cooler", "Calore asportato da uno scambiatore", "P_c", "kW")
_DIP = Text("Depth of the gears in the oil", "Immersione delle ruote nell'olio")
_HEAT = Text("Heat that the oil can shed", "Calore che l'olio può smaltire")
_SHAFT = Text("shaft {number}", "albero {number}")
_COVERS = Text("Screws of the covers of shaft {number}", "Viti dei coperchi dell'albero {number}")
_MOTOR_SCREWS = Text("Screws of the motor's flange", "Viti della flangia del motore")


@formula("Usual wall of a reducer's housing", "Spessore d'uso della parete", "s", "mm", PRACTICE)
def usual_reducer_wall(a: float) -> float:
    return max(7, 0.025 * a + 3)


@formula("Heat that the housing sheds", "Calore smaltito dalla cassa", "P_a", "kW", PRACTICE)
def shed_heat(k: float, A_c: float, t_oil: float, t_air: float) -> float:
    return k * A_c * (t_oil - t_air) / 1000


@formula("Temperature of the oil", "Temperatura dell'olio", "t", "°C", PRACTICE)
def oil_temperature(t_air: float, P_l: float, P_c: float, k: float, A_c: float) -> float:
    return t_air + 1000 * max(0, P_l - P_c) / (k * A_c)


@dataclass(frozen=True, slots=True)
class ReducerHousing(Housing):
    oil_temperature_c: float
    cooler_kw: float
    idle_loss_kw: float
    layout: ReducerBox = field(metadata=HIDDEN)


def check_reducer(
    work: Working, table: HousingTable, layout: ReducerBox, loads: BoxLoads, powers_kw: tuple[float, float]
) -> ReducerHousing:
    """`powers_kw` are those into the first mesh and out of the last."""
    box, train = layout.box, layout.train
    area = work.value(_AREA, outside_area_m2(box), "derived")
    work.heading("Oil and seals", "Olio e tenute")
    grade = f"ISO VG {max(stage.table.iso6336.viscosity_40_mm2_s for stage in train.stages):g}"
    work.value(_GRADE, grade, "derived")
    level = work.value(_LEVEL, box.ground_mm + layout.oil_y_mm, "sized")
    litres = float(f"{layout.oil_litres:.2g}")
    oil.check_quantity(work, litres, powers_kw[0])
    _check_bath(work, layout)
    seals = {}
    for name, where, seal, axle in (
        ("input", Text("input", "ingresso"), layout.covers[0][0].seal, train.axles[0]),
        ("output", Text("output", "uscita"), layout.covers[-1][1].seal, train.axles[-1]),
    ):
        assert seal
        check_seal(work, name, where, seal, axle.shaft.speed_rpm)
        seals[name] = seal_size(seal)
    idle = idle_loss_kw(work, layout)
    cooler, temperature = _check_heat(work, table, area, powers_kw[0] - powers_kw[1] + idle)
    screws = _check_screws(work, layout, loads)
    joints.check_eyes(work, box, loads)
    return ReducerHousing(
        construction=box.rules.construction,
        material=box.rules.material,
        wall_mm=box.rules.wall_mm,
        up=UP,
        output_rotation="clockwise" if len(train.stages) % 2 else "anticlockwise",
        input_height_mm=box.ground_mm,
        output_height_mm=box.ground_mm,
        foot_bolt_spacing_mm=(2 * box.foot_bolts_mm[0], 2 * box.foot_bolts_mm[1]),
        area_m2=area,
        oil="mineral",
        oil_grade=grade,
        oil_litres=litres,
        oil_level_mm=level,
        oil_temperature_c=temperature,
        cooler_kw=cooler,
        idle_loss_kw=idle,
        seals=seals,
        screws=screws,
        shims=_check_shims(work, layout),
        layout=layout,
        working=work,
    )


def _check_bath(work: Working, layout: ReducerBox) -> None:
    """Every stage must dip a whole tooth, and throw the oil neither too hard nor too little."""
    gear = min(dipping_gears(layout.train), key=lambda gear: gear.root_diameter_mm)
    dip, tooth = (
        gear.tip_diameter_mm / 2 + layout.oil_y_mm,
        (gear.tip_diameter_mm - gear.root_diameter_mm) / 2,
    )
    work.check("oil_dip", _DIP, provided=dip, required=tooth, unit="mm", geometric=True)
    speed = max(stage.pitch_speed_m_s for stage in layout.train.stages)
    if speed > _BATH_M_S:
        work.warn(
            "bath",
            "The teeth run at {v} m/s, and a bath serves only up to {most} m/s: spray the oil on them.",
            "I denti girano a {v} m/s e il bagno d'olio basta solo fino a {most} m/s: lubrificare a getto.",
            v=speed,
            most=_BATH_M_S,
        )
    elif speed < _SPLASH_M_S:
        work.warn(
            "splash",
            "At {v} m/s the gears throw too little oil to reach the bearings: pack those with grease.",
            "A {v} m/s le ruote proiettano troppo poco olio sui cuscinetti: lubrificarli a grasso.",
            v=speed,
        )


def _check_heat(work: Working, table: HousingTable, area_m2: float, loss_kw: float) -> tuple[float, float]:
    """The duty of a cooler, which is 0 if the walls are enough, and the oil's temperature."""
    work.heading("Heat balance", "Bilancio termico")
    shed = work.calc(shed_heat, _TRANSFER_W_M2_K, area_m2, _OIL_LIMIT_C, _AIR_C)
    cooler = work.choose("cooler_kw", _COOLER, table.cooler_kw, max(0.0, ceil_to(loss_kw - shed, 0.1)))
    work.check("heat", _HEAT, provided=shed + cooler, required=loss_kw, unit="kW")
    if cooler:
        work.warn(
            "cooler",
            "Running without a stop, the unit needs an oil cooler of {p} kW, which is not drawn.",
            "In servizio continuo il riduttore richiede uno scambiatore da {p} kW, non rappresentato.",
            p=float(cooler),
        )
    return cooler, work.calc(oil_temperature, _AIR_C, loss_kw, cooler, _TRANSFER_W_M2_K, area_m2)


def _check_screws(work: Working, layout: ReducerBox, loads: BoxLoads) -> dict[str, Screws]:
    box, bell, moment = layout.box, layout.bell, layout.motor.moment_nm if layout.motor else 0.0
    screws = {"joint": joints.check_joint(work, box, loads), "feet": joints.check_feet(work, box, loads)}
    for number, (axle, (_, flange)) in enumerate(zip(layout.train.axles, box.bosses, strict=True), 1):
        work.heading(_COVERS.en, _COVERS.it, number=number)
        tilt, name = moment if number == 1 else 0.0, f"covers_{number}"
        force = work.calc(cover_screw_force, thrust_n(axle.shaft), tilt, flange.number, flange.circle_mm)
        label = _COVERS.of(number=number)
        screws[name] = check_screws(work, f"{name}_screws", label, flange.screw.thread, flange.number, force)
    if bell:
        work.heading(_MOTOR_SCREWS.en, _MOTOR_SCREWS.it)
        b5, thread = bell.frame.b5, bell.motor_fixing.thread
        force = work.calc(cover_screw_force, 0.0, moment, b5.holes, b5.bolt_circle_mm)
        screws["motor"] = check_screws(work, "motor_screws", _MOTOR_SCREWS, thread, b5.holes, force)
    return screws


def _check_shims(work: Working, layout: ReducerBox) -> dict[str, ShimPack]:
    packs = {}
    for number, covers in enumerate(layout.covers, 1):
        bearing, nominal, name = covers[0].bearing, max(cover.shim_mm for cover in covers), f"shaft_{number}"
        play = _BALL_PLAY_MM if bearing.kind == "deep_groove" else _OPPOSED_PLAY_MM
        packs[name] = check_pack(work, name, _SHAFT.of(number=number), nominal, end_play_links(bearing), play)
    return packs
