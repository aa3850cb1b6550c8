"""Seeded gear motors, and what must hold of one: by its description alone, and by its exported STEP file."""

import math
import random
from itertools import compress, pairwise, product

import numpy as np

from drivewright.parts.bodies import Block, moved
from drivewright.parts.metal import in_metal
from drivewright.parts.part import KeyBar, PrismaticPart, TurnedPart
from drivewright.parts.profile import Profile

KINDS = list(product(("cast", "milled"), ("below", "above"), ("solid", "hollow")))
RUNNING_GAP_MM = 3.0
SKIN_MM = 0.15
WALL_MM = 1.0


def gear_motor_tables(seed, index):
    """20 to 5000 N·m at ratios of 7 to 80, with at most 22 kW. Any eight in a row hold every kind."""
    rng = random.Random(f"{seed}/{index}")
    construction, position, output = KINDS[index % len(KINDS)]
    while True:
        torque, ratio = 20 * 250 ** rng.random(), 7 * (80 / 7) ** rng.random()
        if torque * 1440 / ratio / 9550 * (1 + ratio / 120) / 0.94 < 20:
            break
    side = {"output_side": rng.choice(("+z", "+z", "-z", "both"))} if output == "solid" else {}
    return {
        "load": {"torque_nm": round(torque), "speed_rpm": round(1440 / ratio, 1)},
        "coupling": {},
        "worm_pair": {"hand": rng.choice(("right", "right", "left"))},
        "wheel_shaft": {"output": output, **side},
        "housing": {"construction": construction, "worm_position": position},
    }


def layout_faults(machine):
    """Clashes with the parts that are not turned, open holes and broken seats, found with no kernel."""
    cased = [placed for placed in machine.placements if isinstance(placed.part, PrismaticPart)]

    def metals_at(points):
        """The first part that has metal at each point, or None."""
        flags = [in_metal(each.part.finished, _into(each, points)) for each in cased]
        return [cased[row.argmax()] if row.any() else None for row in np.transpose(flags)]

    faults = set()
    for placed in machine.placements:
        gap = RUNNING_GAP_MM if placed.part.kind in ("wheel", "wheel_hub") else -SKIN_MM
        for other in metals_at(list(_surface_points(placed, gap))):
            if other and other is not placed:
                faults.add(f"{placed.name} meets {other.name}")
        if placed.part.kind == "bearing" and not _in_cartridge(placed, machine):
            low, high = placed.part.shape.z_range_mm
            ring = _circles(placed.part.shape.diameter_mm / 2 + WALL_MM, (low + 0.5, high - 0.5))
            if not all(metals_at([_out_of(placed, point) for point in ring])):
                faults.add(f"the seat of {placed.name} is broken")
    for placed in cased:
        faults.update(_open_holes(placed.part))
    return [*sorted(faults), *_set_screws_off_their_keys(machine)]


def _set_screws_off_their_keys(machine):
    keys = [placed for placed in machine.placements if placed.part.kind == "key"]
    for screw in (placed for placed in machine.placements if placed.part.kind == "set_screw"):
        tops = ((key.part.shape, _into(key, screw.origin)[0]) for key in keys)
        if not any(
            math.hypot(x, y - bar.height_mm) < 1e-6
            and bar.width_mm / 2 <= z <= bar.length_mm - bar.width_mm / 2
            for bar, (x, y, z) in tops
        ):
            yield f"{screw.name} bears on no key"


def _in_cartridge(bearing, machine):
    return (
        bearing.origin[1] and bearing.origin[0] < 0 and any(p.name == "cartridge" for p in machine.placements)
    )


def _open_holes(part):
    """Every hole needs metal all round it, and a blind one also beyond its point."""
    for holes in part.holes:
        start = holes.counterbore.depth_mm if holes.counterbore else 0
        # A plug's hole may run out into the corner of the floor, and any through hole into a fillet.
        end = holes.depth_mm if not holes.through else min(holes.depth_mm - 0.5, start + 4)
        radius = (holes.thread.diameter_mm if holes.thread else holes.diameter_mm) / 2 + WALL_MM / 2
        across = [axis for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)) if not _dot(axis, holes.direction)]
        for mouth in holes.mouths:
            points = [
                moved(moved(moved(mouth, holes.direction, z), across[0], x), across[1], y)
                for x, y, z in _circles(radius, (start + 0.3, (start + end) / 2, end))
            ]
            if not holes.through:
                points.append(moved(mouth, holes.direction, end + 0.3 * holes.diameter_mm + WALL_MM))
            if not in_metal(part.finished, points).all():
                yield f"{part.name}: a hole for the {holes.label.en.lower()} breaks out"


def _surface_points(placed, gap_mm):
    """Points `gap_mm` outside a turned part's corners; or those of a block's that lie just within it."""
    part = placed.part
    shape = part.profile if isinstance(part, TurnedPart) else getattr(part, "shape", None)
    if isinstance(shape, Profile):
        for before, vertex in pairwise([*shape.edges(), next(shape.edges())]):
            normals = [_outward(edge) for edge in (before, vertex)]
            z, r = (
                at
                + gap_mm * (a + b) / (1 if gap_mm < 0 else math.hypot(*map(sum, zip(*normals, strict=True))))
                for at, a, b in zip(vertex.start[:2], *normals, strict=True)
            )
            yield from (_out_of(placed, point) for point in _circles(r, (z,), 24 if r > 15 else 6))
    elif isinstance(shape, KeyBar):
        yield from (_out_of(placed, (0, shape.height_mm, z)) for z in (0.01, shape.length_mm - 0.01))
    elif isinstance(shape, Block) and part.kind != "motor":
        low, high = shape.bounds
        levels = [low[2] + (high[2] - low[2]) * share / 12 for share in range(1, 12)] + [-0.3]
        radii = [max(high[:2]) * share for share in (0.5, 0.75, 0.97)]
        points = [point for radius in radii for point in _circles(radius, levels, 8)]
        yield from (_out_of(placed, point) for point in compress(points, in_metal(shape, points)))
        tip = max(corner.v for corner in shape.bodies[0].outline.corners[-2:])
        yield from (_out_of(placed, point) for point in _circles(tip - SKIN_MM, (high[2] - SKIN_MM,)))


def _outward(edge):
    dz, dr = edge.end.z_mm - edge.start.z_mm, edge.end.r_mm - edge.start.r_mm
    return -dr / math.hypot(dz, dr), dz / math.hypot(dz, dr)


def _circles(radius, levels, count=12):
    angles = [math.tau * i / count + 1e-3 for i in range(count)]
    return [(radius * math.cos(angle), radius * math.sin(angle), z) for z in levels for angle in angles]


def _axes(placed):
    (a, b, c), (d, e, f) = placed.z_direction, placed.x_direction
    return placed.x_direction, (b * f - c * e, c * d - a * f, a * e - b * d), placed.z_direction


def _out_of(placed, point):
    x, y, z = _axes(placed)
    return moved(moved(moved(placed.origin, x, point[0]), y, point[1]), z, point[2])


def _into(placed, points):
    return (np.reshape(points, (-1, 3)) - placed.origin) @ np.transpose(_axes(placed))


def _dot(a, b):
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
