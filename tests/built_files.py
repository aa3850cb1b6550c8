"""What must hold of a built design, judged from its files as another program would read them."""

import cadquery as cq
import pypdfium2
import trimesh

from drivewright.parts.mass import volume_mm3
from drivewright.parts.part import PrismaticPart
from drivewright.results import results_of
from drivewright.solids.machine import location_of
from drivewright.solids.meshing import STL_TOLERANCE_MM
from drivewright.solids.repeats import matrix_of, repeated_faces
from drivewright.solids.verify import volume_mm3 as solid_volume_mm3
from tests import machine_check, mesh_check
from tests.completeness import completeness_faults, read_dxf
from tests.cutting import cutting_faults
from tests.meshing_pairs import mesh_faults
from tests.prismatic_completeness import prismatic_faults
from tests.step_files import solid_in


def assembly_faults(drive, folder):
    """What `machine_check` finds in a housed machine, and `mesh_check` in its worm pair."""
    assembly, results = cq.Assembly.importStep(str(folder / "assembly.step")), results_of(drive)
    faults, steps = [], results["assembly_steps"]
    if drive.worm_pair:
        g, pair = drive.worm_pair.geometry, (mesh_check.placed_part(assembly, n) for n in ("worm", "wheel"))
        is_crowned = drive.design.worm_pair.hob_oversize
        mark = min(results["worm_pair"]["contact"]["as_designed"]["share"]) if is_crowned else None
        faults += mesh_faults(g, mesh_check.measure(*pair, g.centre_distance_mm, g.starts, g.teeth), mark)
    return faults + [
        f"{kind}: {found}" for kind, found in machine_check.check(assembly, steps).items() if found
    ]


def clashes(solids):
    """The parts of an open machine that overlap, by `machine_check`'s test."""
    bodies = []
    for placed in solids.machine.placements:
        mesh = trimesh.Trimesh(*solids.mesh(placed.part.name), process=False)
        matrix = [*matrix_of(location_of(placed).wrapped), (0, 0, 0, 1)]
        bodies.append(machine_check.Body(placed.name, mesh.copy().apply_transform(matrix)))
    return [f"{a} overlaps {b}" for a, b in machine_check.Machine(bodies).overlaps]


def part_faults(solids, part, folder, rng):
    """Its STL is closed, its listed mass is its solid's, its sheet is complete, and its solid can be cut."""
    step, dxf = folder / f"step/{part.name}.step", (folder / f"drawings/{part.name}.dxf").read_bytes()
    solid, audit = solid_in(step), read_dxf(dxf).audit()
    mesh = trimesh.load_mesh(folder / f"stl/{part.name}.stl")
    faults = [entry.message for entry in (*audit.errors, *audit.fixes)]
    faults += (prismatic_faults if isinstance(part, PrismaticPart) else completeness_faults)(dxf, step)
    if not mesh.is_volume:
        faults.append("its STL is not watertight")
    if (
        abs((share := volume_mm3(part) / solid_volume_mm3(repeated_faces(solids.solid(part.name)))) - 1)
        > 0.01
    ):
        faults.append(f"its listed mass is {share:.1%} of its solid's")
    fine = solids.mesh(part.name, min(STL_TOLERANCE_MM, mesh.extents[0] / 1000))
    angle = rng.choice((45 * rng.randrange(8), round(rng.uniform(0, 360), 1)))
    faults += cutting_faults({"from STEP": solid}, fine, [angle], rng.uniform(0.1, 0.9))
    return [f"{part.name}: {fault}" for fault in faults]


def pdf_faults(folder):
    """Every page of every PDF opens, and has words on it."""
    return [
        f"{path.name}: page {number} is empty"
        for path in sorted(folder.rglob("*.pdf"))
        for number, page in enumerate(pypdfium2.PdfDocument(path.read_bytes()), 1)
        if not page.get_textpage().count_chars()
    ]
