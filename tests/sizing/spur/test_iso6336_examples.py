"""ISO 6336 against its two published examples. The data file cites their sources."""

import json
import math

import pytest
from pytest import approx

from drivewright.language import Text
from drivewright.sizing.spur import geometry
from drivewright.sizing.spur.iso6336.inputs import Deviations, Mesh, RatedGear, Service
from drivewright.sizing.spur.iso6336.load import load_factors
from drivewright.sizing.spur.iso6336.pitting import rate_flanks
from drivewright.sizing.spur.iso6336.root import rate_root
from drivewright.sizing.working import Working
from drivewright.standards.flank_tolerances import flank_tolerances
from drivewright.standards.gear_materials import Endurance
from tests.drives import DATA

EXAMPLES = {each["id"]: each for each in json.loads((DATA / "iso6336_examples.json").read_text("utf-8"))}
NAME = Text("gear", "ruota")


def mesh_of(given, printed):
    """The mesh with the example's own rack and tips."""
    module, angle, helix = given["module_normal_mm"], given["pressure_angle_deg"], given["helix_angle_deg"]
    transverse = geometry.transverse_angle(angle, helix)
    pitches = [geometry.helical_pitch_diameter(module, teeth, helix) for teeth in given["z"]]
    gears = tuple(
        RatedGear(
            NAME,
            given["z"][i],
            given["x"][i],
            printed["xE"][i],
            given["dedendum_modules"][i],
            given["root_radius_modules"][i],
            pitches[i],
            geometry.base_diameter(pitches[i], transverse),
            given["tip_form_d_mm"][i],
            printed["df_mm"][i],
            given["b_mm"][i],
        )
        for i in (0, 1)
    )
    centres, face = given["centre_distance_mm"], given["b_common_mm"]
    working = geometry.working_angle(sum(pitches) / 2, transverse, centres)
    path = geometry.contact_path(
        *(d for gear in gears for d in (gear.tip_mm, gear.base_mm)), centres, working
    )
    return Mesh(
        gears,
        module,
        angle,
        helix,
        transverse,
        working,
        geometry.base_helix_angle(helix, transverse),
        face,
        sum(given.get("dedendum_for_stiffness_modules", given["dedendum_modules"])) / 2,
        geometry.contact_ratio(path, gears[0].teeth, gears[0].base_mm),
        geometry.overlap_ratio(face, helix, module),
    )


def service_of(given, mesh):
    diameter = mesh.gears[0].pitch_mm
    return Service(
        force_n=2000 * given["T1_nm"] / diameter,
        speed_rpm=given["n1_rpm"],
        speed_m_s=geometry.pitch_speed(diameter, given["n1_rpm"]),
        life_h=given["life_h"],
        application_factor=given["KA"],
        viscosity_mm2_s=given["nu40_mm2_s"],
        endurance=Endurance("case_hardened", given["sigma_Hlim_mpa"], given["sigma_Flim_mpa"]),
        yield_mpa=850,
        young_mpa=given["E_mpa"],
        density_kg_m3=given["density_kg_m3"],
        flank_rz_um=given["Rz_flank_um"],
        root_rz_um=given["Rz_root_um"],
    )


def rated(mesh, service, factors):
    work = Working("test", NAME)
    flanks = rate_flanks(work, mesh, service, factors)
    roots = [rate_root(work, mesh, gear, service, factors) for gear in mesh.gears]
    return {
        "eps_alpha": mesh.contact_ratio,
        "KV": factors.dynamic,
        "sigma_H0_mpa": flanks.nominal_mpa,
        "sigma_H_mpa": list(flanks.stress_mpa),
        "sigma_HG_mpa": list(flanks.limit_mpa),
        "SH": list(flanks.safety),
        "sigma_F0_mpa": [root.nominal_mpa for root in roots],
        "sigma_F_mpa": [root.stress_mpa for root in roots],
        "sigma_FG_mpa": [root.limit_mpa for root in roots],
        "SF": [root.safety for root in roots],
    }


def test_example_1_of_iso_tr_6336_30():
    given, printed = (EXAMPLES["gear-tr6336-30-2022-1"][part] for part in ("inputs", "published"))
    mesh = mesh_of(given, printed)
    service = service_of(given, mesh)
    errors = Deviations(
        5, max(given["fpT_um"]), given["ffa_um"], tuple(given["fHbeta_um"]), given["tip_relief_um"]
    )
    factors = load_factors(Working("test", NAME), mesh, service, errors, None)
    assert factors.modification == given["fZCa"]
    for key, found in rated(mesh, service, factors).items():
        assert found == approx(printed[key], rel=0.003), key


def test_the_spur_pair_of_stplus():
    """Its KHβ comes from another method, and is taken as printed. Its SF is printed to two figures."""
    given, printed = (EXAMPLES["gear-stplus-spur"][part] for part in ("inputs", "published"))
    mesh = mesh_of(given, printed)
    service = service_of(given, mesh)
    errors = Deviations(7, given["fpb_um"] / math.cos(math.radians(20)), given["ffa_um"], (0, 0), 0)
    factors = load_factors(Working("test", NAME), mesh, service, errors, None)
    factors = factors._replace(flank_face=given["KHbeta"], root_face=printed["KFbeta"])
    for key, found in rated(mesh, service, factors).items():
        assert found == approx(printed[key], rel=0.005, abs=5e-4), key


@pytest.mark.parametrize(("diameter", "printed"), [(141.34, (8.5, 9.5, 8.0)), (856.355, (9.0, 9.5, 9.0))])
def test_the_flank_tolerances_of_example_1(diameter, printed):
    found = flank_tolerances(5, 8, diameter, 100)
    assert (found.single_pitch, found.profile_form, found.helix_slope) == printed


def test_the_flank_tolerances_of_class_8():
    """Class 5 has 5.9, 19.1, 6.1, 7.82, 6.07, 9.05 and 17.19 µm by hand; three classes on is 2.828 times."""
    assert flank_tolerances(8, 2, 100, 20) == (17, 54, 17, 22, 17, 26, 49)
