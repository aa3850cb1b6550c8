"""B-splines on 0 to 1, fitted by least squares with as few poles as a tolerance allows.

SciPy has the same, but importing it costs as much as building a whole worm pair.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drivewright.errors import BuildError

Array = NDArray[np.float64]
Curve = Callable[[Array], Array]
"""Parameters from 0 to 1 in; a row of coordinates for each out."""

_PER_SPAN = 8
_MOST_SPANS = 64


@dataclass(frozen=True, slots=True)
class Space:
    """The clamped splines of one degree with simple knots at `breaks`."""

    degree: int
    breaks: tuple[float, ...] = (0.0, 1.0)

    @property
    def spans(self) -> int:
        return len(self.breaks) - 1

    def basis(self, t: Array) -> Array:
        """A row for each parameter and a column for each pole."""
        return _basis(self, t.astype(float).tobytes())

    def span_of(self, t: Array) -> NDArray[np.intp]:
        return np.searchsorted(self.breaks[1:-1], t, side="right")

    def halved(self, t: Array) -> "Space":
        """With a knot in the middle of every span that holds one of these parameters."""
        middles = {(self.breaks[i] + self.breaks[i + 1]) / 2 for i in self.span_of(t)}
        return Space(self.degree, tuple(sorted(middles.union(self.breaks))))

    def reversed(self) -> "Space":
        return Space(self.degree, tuple(1 - knot for knot in self.breaks[::-1]))

    def fitter(self, t: Array) -> Array:
        """The matrix that turns values at `t` into poles: exact at both ends, and least squares between."""
        basis = self.basis(t)
        ends = np.eye(len(t))[[0, -1]]
        inner = basis[:, 1:-1]
        between = np.linalg.solve(inner.T @ inner, inner.T - inner.T @ basis[:, [0, -1]] @ ends)
        return np.vstack([ends[0], between, ends[1]])


@lru_cache(maxsize=128)
def _basis(space: Space, parameters: bytes) -> Array:
    """By the recurrence of Cox and de Boor. Fits ask for the same few sets of parameters over and over."""
    t, degree = np.frombuffer(parameters), space.degree
    knots = np.array((0.0,) * degree + space.breaks + (1.0,) * degree)
    values = np.zeros((len(t), len(knots) - 1))
    values[np.arange(len(t)), degree + space.span_of(t)] = 1
    for order in range(1, degree + 1):
        width = knots[order:] - knots[:-order]
        rising = (t[:, None] - knots[:-order]) / np.where(width > 0, width, 1) * values
        values = rising[:, :-1] + values[:, 1:] - rising[:, 1:]
    return values


@dataclass(frozen=True, slots=True)
class Sampling:
    """Enough parameters in every span of a space to fit a function and to see the error."""

    space: Space
    t: Array
    basis: Array
    fitter: Array


@lru_cache(maxsize=128)
def sampling(space: Space, density: int = 1) -> Sampling:
    count = density * max(_PER_SPAN, -(-3 * space.degree // space.spans))
    last = count * space.spans
    steps = np.array([0, 0.3, *range(1, last), last - 0.3, last])  # a fit strays most just inside its ends
    t = np.interp(steps / count, np.arange(space.spans + 1), space.breaks)
    return Sampling(space, t, space.basis(t), space.fitter(t))


@dataclass(frozen=True, slots=True)
class Spline:
    space: Space
    poles: Array

    def __call__(self, t: Array) -> Array:
        return self.space.basis(t) @ self.poles

    def divided(self, spans: int) -> "Spline":
        """The same curve, with its spans halved until there are at least so many."""
        space = self.space
        while space.spans < spans:
            space = space.halved(np.array(space.breaks))
        samples = sampling(space)
        return Spline(space, samples.fitter @ self(samples.t))


@dataclass(frozen=True, slots=True)
class SplineSurface:
    """`poles[i, j]` is a point; i runs with u and j with v."""

    u: Space
    v: Space
    poles: Array

    def __call__(self, u: Array, v: Array) -> Array:
        """The points at pairs of parameters."""
        points: Array = np.einsum("nj,njk->nk", self.v.basis(v), np.tensordot(self.u.basis(u), self.poles, 1))
        return points


def both_ways(along_u: Array, along_v: Array, grid: Array) -> Array:
    """A grid of points, multiplied by a matrix along each of its two directions."""
    return along_v @ np.tensordot(along_u, grid, 1)


def line(start: ArrayLike, end: ArrayLike) -> Spline:
    return Spline(Space(1), np.array([start, end], dtype=float))


def fitted(curve: Curve, tolerance: float, degree: int = 5) -> Spline:
    """A line, a cubic, or else a spline of `degree`, within `tolerance` in every coordinate.

    A curve that is not smooth enough for that gets the best fit that a bounded number of spans allows.
    """
    space = Space(degree)
    samples = sampling(space)
    points = curve(samples.t)
    for simple in (Space(1), Space(3)):
        basis, fitter = _at_samples_of(simple, space)
        if np.abs(basis @ (poles := fitter @ points) - points).max() <= tolerance:
            return Spline(simple, poles)
    while True:
        poles = samples.fitter @ points
        error = np.abs(samples.basis @ poles - points).max(axis=1)
        if not np.isfinite(error).all():
            raise BuildError("one of its curves is not defined all along")
        if error.max() <= tolerance or space.spans >= _MOST_SPANS:
            return Spline(space, poles)
        space = space.halved(samples.t[error > max(tolerance, error.max() / 4)])
        samples = sampling(space)
        points = curve(samples.t)


@lru_cache(maxsize=8)
def _at_samples_of(simple: Space, sampled: Space) -> tuple[Array, Array]:
    t = sampling(sampled).t
    return simple.basis(t), simple.fitter(t)
