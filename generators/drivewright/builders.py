"""One part at a time, for CadQuery scripts. Each builder takes the keys of a design file as keywords."""

import re
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from drivewright.design.reading import Draft
from drivewright.errors import DesignError
from drivewright.parts.made import made_parts
from drivewright.sizing.drive import size_drive

if TYPE_CHECKING:
    import cadquery as cq

Size = float | str
"""A number in the keyword's own unit, or text with a unit, such as `"3/4 in"`."""
Hand = Literal["right", "left"]
Flank = Literal["ZI", "ZA", "ZN", "ZK"]

_TEETH_OF_NO_WHEEL = 40


class Keyway(TypedDict, total=False):
    width_mm: Size
    depth_mm: Size


class Hub(TypedDict, total=False):
    """The keys of a hub's table."""

    boss: bool
    diameter_mm: Size
    length_mm: Size
    sides: Literal[1, 2]
    keyway: Keyway | bool
    flat_mm: Size
    set_screw: str


def spur_gear(
    *,
    teeth: int,
    module_mm: Size | None = None,
    diametral_pitch: float | None = None,
    pressure_angle_deg: float | None = None,
    dedendum_factor: float | None = None,
    helix_angle_deg: float | None = None,
    hand: Hand | None = None,
    profile_shift: float | None = None,
    face_width_mm: Size | None = None,
    width_factor: float | None = None,
    backlash_mm: Size | None = None,
    bore_mm: Size | None = None,
    hub: Hub | bool | None = None,
    material: str | None = None,
) -> "cq.Solid":
    """Build a spur or helical gear. Its axis is Z, and its teeth are centred on z = 0, with one on +Y.

    Args:
        teeth: How many, from 7.
        module_mm: The module; of helical teeth, the normal module.
        diametral_pitch: Teeth to an inch of pitch diameter, in place of the module.
        pressure_angle_deg: 20 by default.
        dedendum_factor: The basic rack's dedendum in modules; 1.25 by default.
        helix_angle_deg: 0, the default, gives straight teeth.
        hand: Of helical teeth; right by default.
        profile_shift: In modules; 0 by default.
        face_width_mm: The width of the teeth.
        width_factor: The same in modules; 12 by default.
        backlash_mm: The play of a pair. This gear is thinned by half of it.
        bore_mm: By default in proportion. It gets the standard keyway, the inch one for a bore in inches.
        hub: False for no boss, or a dict of `diameter_mm`, `length_mm`, `keyway`, `flat_mm` and `set_screw`.
        material: It does not change the shape.

    Raises:
        DesignError: The keywords describe no gear that can be made.
    """
    return built("gear", "gear", locals())


def sprocket(
    *,
    chain: str,
    teeth: int,
    bore_mm: Size | None = None,
    hub: Hub | bool | None = None,
    material: str | None = None,
) -> "cq.Solid":
    """Build a roller chain's sprocket. Its axis is Z, and its teeth are centred on z = 0, with one on +Y.

    Args:
        chain: By ISO 606, such as `"08B-1"` or `"12A-2"`, or by its ANSI number. Each strand gets a row.
        teeth: How many, from 9.
        bore_mm: By default in proportion. It gets the standard keyway, the inch one for a bore in inches.
        hub: False for no boss, or a dict of `diameter_mm`, `length_mm`, `keyway`, `flat_mm` and `set_screw`.
        material: It does not change the shape.

    Raises:
        DesignError: The keywords describe no sprocket that can be made.
    """
    return built("sprocket", "sprocket", locals())


def worm(
    *,
    axial_module_mm: Size | None = None,
    normal_module_mm: Size | None = None,
    axial_pitch_mm: Size | None = None,
    diametral_pitch: float | None = None,
    thread: str | None = None,
    starts: int | None = None,
    worm_diameter_mm: Size | None = None,
    worm_tip_diameter_mm: Size | None = None,
    lead_angle_deg: float | None = None,
    worm_length_mm: Size | None = None,
    pressure_angle_deg: float | None = None,
    hand: Hand | None = None,
    flank: Flank | None = None,
    backlash_mm: Size | None = None,
    teeth: int | None = None,
    bore_mm: Size | None = None,
    hub: Hub | bool | None = None,
    material: str | None = None,
    **keys: Any,
) -> "cq.Solid":
    """Build a worm. Its axis is Z, and its thread is centred on z = 0.

    Args:
        axial_module_mm: The module along the axis. Give this or one of the next four.
        normal_module_mm: The module across the thread.
        axial_pitch_mm: From one thread to the next, along the axis.
        diametral_pitch: The wheel's teeth to an inch of its pitch diameter.
        thread: A threaded rod, such as `"Tr10x2"`.
        starts: How many threads; 1 by default.
        worm_diameter_mm: The pitch diameter. Give this or one of the next two.
        worm_tip_diameter_mm: The outside diameter.
        lead_angle_deg: On the pitch cylinder.
        worm_length_mm: The length of the thread. By default it suits the wheel.
        pressure_angle_deg: In the normal section; 20 by default.
        hand: Right by default.
        flank: The form of the flanks; the involute ZI by default.
        backlash_mm: The axial play, which is taken off the thread.
        teeth: Those of the wheel that it is for; 40 by default.
        bore_mm: By default the worm is solid.
        hub: A dict of `diameter_mm`, `length_mm`, `keyway`, `flat_mm` and `set_screw`. It needs a bore.
        material: It does not change the shape.
        **keys: Any other key of a design's `worm_pair` table.

    Raises:
        DesignError: The keywords describe no worm that can be made.
    """
    return _of_worm_pair("worm", locals())


def worm_wheel(
    *,
    teeth: int | None = None,
    axial_module_mm: Size | None = None,
    normal_module_mm: Size | None = None,
    axial_pitch_mm: Size | None = None,
    diametral_pitch: float | None = None,
    thread: str | None = None,
    starts: int | None = None,
    worm_diameter_mm: Size | None = None,
    worm_tip_diameter_mm: Size | None = None,
    lead_angle_deg: float | None = None,
    centre_distance_mm: Size | None = None,
    profile_shift: float | None = None,
    pressure_angle_deg: float | None = None,
    hand: Hand | None = None,
    flank: Flank | None = None,
    face_width_mm: Size | None = None,
    throat: bool | None = None,
    bore_mm: Size | None = None,
    hub: Hub | bool | None = None,
    material: str | None = None,
    **keys: Any,
) -> "cq.Solid":
    """Build the wheel that a worm generates. Its axis is Z, its mid plane z = 0, and a gap lies on +Y.

    Args:
        teeth: How many.
        axial_module_mm: The worm's module along its axis. Give this or one of the next four.
        normal_module_mm: The module across the worm's thread.
        axial_pitch_mm: From one of the worm's threads to the next.
        diametral_pitch: Teeth to an inch of the wheel's pitch diameter.
        thread: A threaded rod as the worm, such as `"Tr10x2"`.
        starts: The worm's threads; 1 by default.
        worm_diameter_mm: The worm's pitch diameter. Give this or one of the next two.
        worm_tip_diameter_mm: The worm's outside diameter.
        lead_angle_deg: The worm's, on its pitch cylinder.
        centre_distance_mm: Between the axes. It sets the profile shift.
        profile_shift: In modules; 0 by default.
        pressure_angle_deg: In the normal section; 20 by default.
        hand: Right by default.
        flank: The form of the worm's flanks; the involute ZI by default.
        face_width_mm: The width of the rim.
        throat: False leaves the rim a plain cylinder.
        bore_mm: By default in proportion. It gets the standard keyway, the inch one for a bore in inches.
        hub: False for no boss, or a dict of `diameter_mm`, `length_mm`, `keyway`, `flat_mm` and `set_screw`.
        material: It does not change the shape.
        **keys: Any other key of a design's `worm_pair` table.

    Raises:
        DesignError: The keywords describe no wheel that can be made.
    """
    return _of_worm_pair("wheel", locals())


def _of_worm_pair(part: str, arguments: Mapping[str, Any]) -> "cq.Solid":
    keywords = {name: value for name, value in arguments.items() if name != "keys"} | arguments["keys"]
    if keywords.get("ratio") is None:
        keywords["starts"] = 1 if keywords["starts"] is None else keywords["starts"]
        if part == "worm" and keywords["teeth"] is None:
            keywords["teeth"] = _TEETH_OF_NO_WHEEL
    own = {name: f"{part}_{name}" for name in ("bore_mm", "hub", "material")}
    return built("worm_pair", part, keywords, own)


def built(table: str, part: str, keywords: Mapping[str, Any], keys: Mapping[str, str] = {}) -> "cq.Solid":
    """One verified part of a design that has a single table. `keys` has the table's names for some keywords.

    Faults are reworded for the caller, who wrote no table.
    """
    given = {name: value for name, value in keywords.items() if value is not None}
    for name, key in keys.items():
        if name in given and key in given:
            raise DesignError(f"{name} and {key} say the same thing; give only one of them")
    try:
        tables = {table: {keys.get(name, name): value for name, value in given.items()}}
        drive = size_drive(Draft(part, {}).changed(tables).design())
    except DesignError as error:
        names = {key: name for name, key in keys.items() if key not in given}
        raise DesignError(*(_in_keywords(fault, table, names) for fault in error.faults)) from None
    for check in drive.checks:
        if not check.ok and part != "worm":  # a worm's checks are of a wheel that may only be assumed
            warnings.warn(f"the {part} fails a check: {check.label.render('en')}", stacklevel=4)

    from drivewright.solids.kernel import kernel_work, loading_kernel

    with loading_kernel():
        from drivewright.solids.building import solid_of
        from drivewright.solids.for_scripts import ToothedSolid
    with kernel_work(part):
        return ToothedSolid(solid_of(made_parts(drive)[part]()).wrapped)


def _in_keywords(fault: str, table: str, names: Mapping[str, str]) -> str:
    """
    >>> _in_keywords("worm_pair.wheel_hub.flat_mm = 9: too large", "worm_pair", {"wheel_hub": "hub"})
    'hub.flat_mm = 9: too large'
    """
    plain = re.sub(rf"^{table}: |\b{table}\.(?=\w)|, or motor\.power_kw", "", fault).replace(table, "it")
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), plain).replace(
        "no such key", "no such keyword"
    )


def export_stl(
    shape: "cq.Shape | cq.Workplane | cq.Assembly", path: str | Path, *, tolerance_mm: float = 0.02
) -> Path:
    """Write any CadQuery shape as a watertight binary STL, in millimetres, and return the file's path.

    No point of the mesh is further than `tolerance_mm` from the shape. A mesh that does not close raises
    `BuildError`, and no file is written.
    """
    from drivewright.solids.kernel import loading_kernel

    with loading_kernel():
        from drivewright.solids import stl

    return stl.export_stl(shape, path, tolerance_mm=tolerance_mm)
