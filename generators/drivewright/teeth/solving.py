"""Roots and extremes of one variable, for the modules that must not import SciPy."""

import math
from collections.abc import Callable, Sequence

Function = Callable[[float], float]


def root(function: Function, low: float, high: float, tolerance: float = 1e-11) -> float:
    """Where `function` is zero, by the Illinois method; if it keeps its sign, the end that is nearer to zero.

    >>> round(root(lambda x: x * x - 2, 0, 2), 9)
    1.414213562
    """
    at_low, at_high = function(low), function(high)
    if at_low * at_high >= 0:
        return low if abs(at_low) < abs(at_high) else high
    for _ in range(200):
        x = (low * at_high - high * at_low) / (at_high - at_low)
        value = function(x)
        if abs(value) <= tolerance:
            break
        low, at_low = (high, at_high) if value * at_high < 0 else (low, at_low / 2)
        high, at_high = x, value
    return x


def lowest(function: Function, low: float, high: float, steps: int = 30) -> float:
    """Where a function with one valley is least, by golden section.

    >>> round(lowest(math.cos, 0, 5), 4)
    3.1416
    """
    share = (math.sqrt(5) - 1) / 2
    x = low + share * (high - low)
    value = function(x)
    for _ in range(steps):
        other = low + high - x
        at_other = function(other)
        if at_other < value:
            x, value, other = other, at_other, x
        low, high = (other, high) if other < x else (low, other)
    return x


def peak(values: Sequence[float]) -> float:
    """The greatest of evenly spaced values, or the top of a parabola through it and its neighbours."""
    at = max(values)
    index = values.index(at)
    if not 0 < index < len(values) - 1:
        return at
    before, after = values[index - 1], values[index + 1]
    return at + (after - before) ** 2 / (8 * (2 * at - before - after))
