"""The bell housing as a part. Its axis is X, its foot's seat is at x = 0, and the motor stands toward +X."""

from drivewright.language import Text
from drivewright.parts.bodies import Prism, Round, polygon, rectangle
from drivewright.parts.housing.holes import (
    clearance_holes,
    tapped,
    true_within_mm,
)
from drivewright.parts.machining import Bore, Distance, Face, SectionPlane, Tolerance
from drivewright.parts.motor import flange_holes_mm
from drivewright.parts.part import PrismaticPart
from drivewright.sizing.housing.bell import REGISTER_MM, Bell
from drivewright.sizing.housing.proportions import Proportions
from drivewright.standards.series import ceil_to, floor_to

_X, _BACK = (1.0, 0.0, 0.0), (-1.0, 0.0, 0.0)
_NOTE = Text(
    "The windows give access to the coupling. Guard them before the motor runs.",
    "Le finestre danno accesso al giunto: proteggerle prima di avviare il motore.",
)


def bell_part(bell: Bell, rules: Proportions, hole_mm: float) -> PrismaticPart:
    """`hole_mm` is the diameter of the hole in its foot, which leaves the seal free to be drawn."""
    flange, motor, length, wall, foot = bell.flange, bell.frame.b5, bell.length_mm, bell.wall_mm, bell.foot_mm
    small, mouth, rim = bell.inside_mm / 2, bell.mouth_mm / 2, bell.outside_mm / 2
    large = max(small, mouth)
    engaged = bell.motor_fixing.length_mm - bell.motor_fixing.grip_mm
    # The motor's screws go right through the flange, unless they would come out in the wall behind it.
    through = large + wall + 4 + bell.motor_fixing.thread.diameter_mm / 2 <= motor.bolt_circle_mm / 2
    thickness = ceil_to(max(engaged + 1, 1.5 * wall)) if through else bell.motor_fixing.reach_mm
    back = length - thickness
    outside = polygon(
        *((-REGISTER_MM, 0), (-REGISTER_MM, small + wall), (back, large + wall, 3), (back, rim, 1)),
        *((length, rim, 1), (length, 0)),
    )
    lip = [(back, large, 0), (back, mouth)] if abs(large - mouth) > 1e-6 else [(back, mouth)]
    inside = polygon((foot, 0), (foot, small), *lip, (length + 1, mouth), (length + 1, 0))
    start, height = bell.hub_mm + 2, floor_to(0.45 * small)
    end, corner = max(back - 7, start + 12), min(10, height)
    window = rectangle((start, end), (-height, height), min(corner, (end - start) / 2))
    bodies = (
        Round("bell", (0, 0, 0), _X, outside),
        Round("inside", (0, 0, 0), _X, inside, cuts=True),
        Prism("windows", "z", window, -rim - 1, rim + 1, cuts=True),
    )
    true = true_within_mm(motor.spigot_diameter_mm, 8)
    bores = (
        Bore(
            Text("Register on the cover", "Centraggio sul coperchio"),
            (-REGISTER_MM, 0, 0),
            _X,
            flange.outside_mm,
            REGISTER_MM,
            datum="A",
            chamfer_mm=0.5,
        ),
        Bore(
            Text("Motor's register", "Centraggio del motore"),
            (length, 0, 0),
            _BACK,
            motor.spigot_diameter_mm,
            motor.spigot_length_mm + 1,
            "G7",
            tolerances=(Tolerance("runout", true, "A"),),
            chamfer_mm=0.5,
        ),
        Bore(
            Text("Hole for the shaft", "Foro di passaggio"),
            (0, 0, 0),
            _X,
            hole_mm,
            foot + 1,
            None,
            6.3,
            chamfer_mm=0,
        ),
    )
    faces = (
        Face(
            Text("Foot", "Appoggio sul coperchio"),
            "cover",
            (0, hole_mm / 2 + 2, 0),
            _BACK,
            (flange.outside_mm,) * 2,
            1.6,
            "B",
        ),
        Face(
            Text("Motor's face", "Appoggio del motore"),
            "motor",
            (length, rim - 3, 0),
            _X,
            (2 * rim,) * 2,
            tolerances=(Tolerance("parallelism", true, "B"),),
        ),
        Face(
            Text("Under the screws' heads", "Appoggio delle viti"),
            "pad",
            (foot, hole_mm / 2 + 2, 0),
            _X,
            (2 * small,) * 2,
            6.3,
        ),
    )
    screws = tapped(
        Text("Motor's screws", "Viti del motore"),
        "motor",
        [(length, y, z) for z, y in flange_holes_mm(bell.frame)],
        _BACK,
        bell.motor_fixing,
    )
    holes = (
        clearance_holes(
            Text("Cover's screws", "Viti del coperchio"),
            "cover",
            [(foot, y, z) for z, y in flange.places_mm],
            flange.screw.thread,
            foot,
        )._replace(direction=_BACK),
        screws._replace(depth_mm=thickness, through=True, thread_depth_mm=None) if through else screws,
    )
    windows, outer = Text("Window", "Finestra"), Text("Outside", "Esterno")
    distances = (
        Distance(Text("Flange", "Flangia"), "x", (back, rim, 0), (length, rim, 0)),
        Distance(outer, "y", (-REGISTER_MM, -small - wall, 0), (-REGISTER_MM, small + wall, 0)),
        Distance(Text("Inside", "Interno"), "y", (foot, -small, 0), (foot, small, 0)),
        Distance(Text("Mouth", "Imbocco"), "y", (back, -mouth, 0), (back, mouth, 0)),
        Distance(windows, "x", (0, 0, small), (start, 0, small)),
        Distance(windows, "x", (start, 0, small), (end, 0, small)),
        Distance(windows, "y", (start + corner, -height, small), (start + corner, height, small)),
    )
    walls = Text(
        "Walls {s}. The STEP file has the whole shape.", "Pareti {s}. La forma completa è nel file STEP."
    ).of(s=float(wall))
    label, section = Text("Bell housing", "Campana"), (SectionPlane("z", 0),)
    return PrismaticPart(
        "bell_housing",
        label,
        "bell_housing",
        rules.material,
        rules.construction,
        bodies,
        faces,
        bores,
        holes,
        distances,
        section,
        (walls, _NOTE),
    )
