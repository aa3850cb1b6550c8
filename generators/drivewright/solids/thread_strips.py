"""The faces of a worm's thread, as strips that wind from one end cone to the other.

Each piece of the axial profile (root, fillet, flank, tip) is screwed along Z into a strip. After turning by
φ, a point (z, r) of the profile is at z + p φ, so the angle at which it meets an end cone is known without a
search. Strips are cut every half turn, since the kernel is slow and unreliable on longer faces. All the whole
half turns of a strip are moved copies of one face.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from OCP.gp import gp, gp_Trsf, gp_Vec
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face, TopoDS_Shape, TopoDS_Vertex

from drivewright.solids import patches
from drivewright.solids.patches import Edge
from drivewright.solids.tooth_surfaces import Cone, spline_surface
from drivewright.teeth.splines import Array, Curve, Spline, SplineSurface, both_ways, fitted, line, sampling
from drivewright.teeth.worm_pair import WormGeometry

_TOLERANCE = 2e-5  # in modules
# A helix keeps to its root or tip cylinder within this share of the radius. If it strays as far as a flank
# may, a cut that crosses it at a shallow angle can leave the land's border crossing itself.
_HELIX_ERROR, _HELIX_DEGREE = 1e-8, 10
# A boolean searches an edge for crossings at a few points in each span. On half a turn in a single span, it
# can miss a tool that grazes the edge, and then leaves the whole worm uncut.
_HELIX_SPANS = 8
_LEAST_TURN = 0.25  # in radians: no cut is made closer than this to a strip's end
_PROBES = np.linspace(0, 1, 17)
_ENDS = np.array([0.0, 1.0])
_SEAM_SHARES = np.array([0.45, 0.55])

_Run = tuple[Edge, float, float]
"""An edge and where it starts and ends: as angles along a helix, or as shares of the way across a strip."""


class Screw:
    """The thread's motion, and the cones at its low end (0) and its high end (1)."""

    def __init__(self, geometry: WormGeometry, cones: tuple[Cone, ...]) -> None:
        self.cones, self.tolerance = cones, _TOLERANCE * geometry.module_mm
        self.per_radian, self.hand = geometry.lead_mm / math.tau, 1 if geometry.hand == "right" else -1
        motion = gp_Trsf()
        motion.SetRotation(gp.OZ_s(), self.hand * math.pi)
        motion.SetTranslationPart(gp_Vec(0, 0, geometry.lead_mm / 2))
        self.half_turn = TopLoc_Location(motion)
        self.whole = self.sweep(0, math.pi)

    def points(self, profile: Array, turn: Array | float) -> Array:
        """Rows of (z, r), each screwed on by its angle."""
        z, r = profile[..., 0], profile[..., 1]
        return np.stack([r * np.cos(turn), self.hand * r * np.sin(turn), z + self.per_radian * turn], axis=-1)

    def turn_to(self, end: int, profile: Array) -> Array:
        cone = self.cones[end]
        return (cone.z_mm + (profile[..., 1] - cone.r_mm) / cone.taper - profile[..., 0]) / self.per_radian

    def sweep(self, first: float, last: float) -> Spline:
        """The helix of radius 1 between two angles."""

        def helix(t: Array) -> Array:
            return self.points(np.array([0.0, 1.0]), first + (last - first) * t)

        return fitted(helix, _HELIX_ERROR, _HELIX_DEGREE)

    def cuts(self, first: float, last: float) -> range:
        """The numbers of the half turns at which a strip between two angles is cut."""
        return range(
            math.ceil((first + _LEAST_TURN) / math.pi), math.floor((last - _LEAST_TURN) / math.pi) + 1
        )


class Helix:
    """The path of a corner of the profile from cone to cone, cut every half turn."""

    def __init__(self, screw: Screw, corner: Array) -> None:
        self.screw, self.corner = screw, corner
        first, last = (float(screw.turn_to(end, corner)) for end in (0, 1))
        self.ends = [patches.vertex(screw.points(corner, turn)) for turn in (first, last)]
        self.origin = patches.vertex(screw.points(corner, 0.0))
        self.whole = self._edge(screw.whole, self.origin, self.at(1))
        cuts = screw.cuts(first, last)
        stops = [(first, self.ends[0]), *((k * math.pi, self.at(k)) for k in cuts), (last, self.ends[1])]
        self.edges: list[_Run] = []
        for i, ((low, start), (high, end)) in enumerate(pairwise(stops)):
            if 0 < i < len(cuts):
                self.edges.append((self.whole.moved(screw.half_turn.Powered(cuts[i - 1])), low, high))
            else:
                self.edges.append((self._edge(screw.sweep(low, high), start, end), low, high))

    def at(self, half_turns: int) -> TopoDS_Vertex:
        return patches.moved_vertex(self.origin, self.screw.half_turn.Powered(half_turns))

    def _edge(self, sweep: Spline, start: TopoDS_Vertex, end: TopoDS_Vertex) -> Edge:
        (z, r), sweep = self.corner, sweep.divided(_HELIX_SPANS)
        return patches.spline_edge(Spline(sweep.space, sweep.poles * [r, r, 1] + [0, 0, z]), start, end)


@dataclass(frozen=True, slots=True)
class Rail:
    """One side of a strip. The last strip borders on the first helix, a turn (two half turns) `ahead`."""

    helix: Helix
    ahead: int = 0

    def between(self, first: float, last: float) -> list[_Run]:
        shift = self.ahead * math.pi
        edges = ((edge, low - shift, high - shift) for edge, low, high in self.helix.edges)
        return [(edge, low, high) for edge, low, high in edges if first < (low + high) / 2 < last]


class _Border(NamedTuple):
    """The edges across a strip. They lie at the angles `turn`, and their face's surface stops at `limit`."""

    edges: list[_Run]
    turn: Curve
    limit: Curve


def _level(turn: float) -> Curve:
    return lambda t: np.full(len(t), turn)


class Strip:
    """A piece of the profile, screwed from cone to cone between two rails."""

    def __init__(self, screw: Screw, piece: Spline, rails: tuple[Rail, Rail], seam_end: int | None) -> None:
        """`seam_end` is the end, if any, whose cone has its seam on this strip."""
        self.screw, self.piece, self.rails = screw, piece, rails
        self.is_cylinder = np.ptp(piece.poles[:, 1]) == 0
        self.trims = [self._trim(end, end == seam_end) for end in (0, 1)]
        starts = (rail.helix.at(rail.ahead) for rail in rails)
        self.section = patches.spline_edge(Spline(piece.space, screw.points(piece.poles, 0.0)), *starts)

    def faces(self) -> Iterator[TopoDS_Shape]:
        low, high = self.trims
        cuts = self.screw.cuts(low.turn(_PROBES).max(), high.turn(_PROBES).min())
        if not cuts:
            yield self._part(low, high)
            return
        yield self._part(low, self._cut(cuts[0]))
        if len(cuts) > 1:
            rails = [[(rail.helix.whole.moved(self._on(rail.ahead)), 0.0, math.pi)] for rail in self.rails]
            whole = self._face(self._cut(0), self._cut(1), rails)
            yield from (whole.Moved(self._on(k)) for k in cuts[:-1])
        yield self._part(self._cut(cuts[-1]), high)

    def _on(self, half_turns: int) -> TopLoc_Location:
        return self.screw.half_turn.Powered(half_turns)

    def _trim(self, end: int, has_seam: bool) -> _Border:
        """Where the strip meets a cone. A seam gets a vertex near the middle, well away from +X."""
        corners, stops = [rail.helix.ends[end] for rail in self.rails], [0.0, 1.0]

        def turn(t: Array) -> Array:
            return self.screw.turn_to(end, self.piece(t))

        def path(first: float, last: float) -> Curve:
            return lambda t: self.screw.points(self.piece(at := first + (last - first) * t), turn(at))

        if self.is_cylinder:
            return _Border([(patches.arc_edge(*corners[:: -self.screw.hand]), 0.0, 1.0)], turn, turn)
        if has_seam:
            stops.insert(1, float(_SEAM_SHARES[np.cos(turn(_SEAM_SHARES)).argmin()]))
            corners.insert(1, patches.vertex(path(0, stops[1])(_ENDS)[1]))
        edges = [
            (patches.spline_edge(fitted(path(first, last), self.screw.tolerance), *ends), first, last)
            for (first, last), ends in zip(pairwise(stops), pairwise(corners), strict=True)
        ]
        return _Border(edges, turn, self._limit(turn, end))

    def _cut(self, half_turns: int) -> _Border:
        turn = _level(half_turns * math.pi)
        return _Border([(self.section.moved(self._on(half_turns)), 0.0, 1.0)], turn, turn)

    def _part(self, low: _Border, high: _Border) -> TopoDS_Face:
        spans = zip(self.rails, low.turn(_ENDS), high.turn(_ENDS), strict=True)
        return self._face(low, high, [rail.between(first, last) for rail, first, last in spans])

    def _face(self, low: _Border, high: _Border, rails: list[list[_Run]]) -> TopoDS_Face:
        if self.is_cylinder:
            loop = [edge for edge, *_ in (*low.edges, *rails[0], *high.edges, *rails[1][::-1])]
            return patches.revolved_face(Cone(0, self.piece.poles[0, 1]), loop)
        first, last = low.limit, high.limit

        def parameters(turn: Array, v: Array) -> Array:
            return np.column_stack([(turn - first(v)) / (last(v) - first(v)), v])

        def across(border: _Border) -> list[tuple[Edge, Curve]]:
            def between(start: float, end: float) -> Curve:
                return lambda t: parameters(border.turn(v := start + (end - start) * t), v)

            return [(edge, between(*shares)) for edge, *shares in border.edges]

        def along(side: int) -> list[tuple[Edge, Curve]]:
            return [
                (edge, line(*parameters(np.array(turns), np.full(2, float(side)))))
                for edge, *turns in rails[side]
            ]

        edges = [*across(low)[::-1], *along(0), *across(high), *along(1)[::-1]]
        return patches.spline_face(spline_surface(self._surface(first, last)), self.screw.hand > 0, edges)

    def _limit(self, turn: Curve, end: int) -> Curve:
        """Where a strip's last surface stops: just beyond the cone, but not past the worm's end.

        What is trimmed off a surface still counts in the kernel's bounding boxes.
        """
        outward = 1 if end else -1
        furthest = outward * (outward * turn(_PROBES)).max()

        def at_end_plane(v: Array) -> Array:
            return (self.screw.cones[end].z_mm - self.piece(v)[:, 0]) / self.screw.per_radian

        if (outward * (furthest - at_end_plane(_PROBES))).max() > 0:
            return at_end_plane
        return _level(furthest)

    def _surface(self, first: Curve, last: Curve) -> SplineSurface:
        def grid(u: Array, v: Array) -> Array:
            return self.screw.points(self.piece(v), first(v) + u[:, None] * (last(v) - first(v)))

        along = self.screw.sweep(0, (last(_PROBES) - first(_PROBES)).max()).space
        across = fitted(lambda v: np.hstack(list(grid(_ENDS, v))), self.screw.tolerance).space
        u, v = sampling(along), sampling(across)
        return SplineSurface(along, across, both_ways(u.fitter, v.fitter, grid(u.t, v.t)))
