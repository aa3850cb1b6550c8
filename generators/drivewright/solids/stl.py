"""Binary STL files, of a machine's parts and of any shape from a script."""

from os import PathLike
from pathlib import Path

import cadquery as cq
import numpy as np

from drivewright.errors import BuildError, DesignError
from drivewright.solids.kernel import kernel_work
from drivewright.solids.meshing import STL_TOLERANCE_MM, Mesh, mesh_of
from drivewright.solids.repeats import repeated_faces
from drivewright.solids.verify import volume_mm3

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_FINEST_MM = 0.001


def export_stl(
    shape: cq.Shape | cq.Workplane | cq.Assembly,
    path: str | PathLike[str],
    *,
    tolerance_mm: float = STL_TOLERANCE_MM,
) -> Path:
    """Write every solid of a shape to one watertight STL file, and return its path.

    A script can make any shape, so trimesh checks that each mesh is closed and holds its solid's volume.
    """
    import trimesh

    if not _FINEST_MM <= tolerance_mm < np.inf:
        raise DesignError(f"tolerance_mm = {tolerance_mm:g}: give at least {_FINEST_MM:g}")
    file, bodies = Path(path), []
    for solid in _solids_of(shape):
        with kernel_work(file.name):
            body = trimesh.Trimesh(*mesh_of(solid, tolerance_mm), process=False)
            # trimesh's own `volume` also works out the moments of inertia, at a quarter of the export's time.
            held = np.einsum("ij,ij->", body.triangles[:, 0], body.triangles_cross) / 6
            if not (
                body.is_watertight
                and body.is_winding_consistent
                and held > 0
                and abs(held - volume_mm3(repeated_faces(solid))) <= tolerance_mm * body.area
            ):
                raise BuildError("its mesh does not hold the solid")
        bodies.append(body)
    whole = trimesh.util.concatenate(bodies) if len(bodies) > 1 else bodies[0]
    assert isinstance(whole, trimesh.Trimesh)
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(stl_bytes(Mesh(whole.vertices, whole.faces), file.stem))
    return file


def _solids_of(shape: object) -> list[cq.Solid]:
    whole = shape.toCompound() if isinstance(shape, cq.Assembly) else shape
    shapes = whole.vals() if isinstance(whole, cq.Workplane) else [whole]
    solids = [solid for each in shapes if isinstance(each, cq.Shape) for solid in each.Solids()]
    if not solids:
        raise DesignError(f"there is no solid to export in this {type(shape).__name__}")
    return solids


def stl_bytes(mesh: Mesh, name: str) -> bytes:
    corners = mesh.vertices.astype("<f4").take(mesh.triangles, axis=0)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    lengths = np.sqrt(np.einsum("ij,ij->i", normals, normals))
    facets = np.zeros(len(corners), _FACET)
    facets["normal"], facets["corners"] = normals / np.maximum(lengths, 1e-30)[:, None], corners
    header = f"Drivewright {name}, in mm".encode(errors="replace")[:80].ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()
