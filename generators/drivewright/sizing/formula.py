"""Each formula is written once, as a one-expression function; the report typesets that same expression.

A formula's body is a single `return` of arithmetic on its arguments, numbers, `pi` and the functions named in
`__all__` below, plus `min`, `max` and `abs`. Its arguments are named as the symbols that the report prints:
`sigma_adm` is σ with the subscript "adm". Angles are in degrees, as they are printed.
"""

import math
from collections.abc import Callable
from math import cbrt, exp, log10, pi, sqrt
from types import FunctionType
from typing import NamedTuple, Protocol, TypeVarTuple, cast, runtime_checkable

from drivewright.language import Text

__all__ = [
    "Formula", "Quantity", "acos", "asin", "atan", "cbrt", "cos", "exp", "formula", "log10", "pi", "quantity",
    "sin", "sqrt", "tan",
]  # fmt: skip

Ts = TypeVarTuple("Ts")


class Quantity(NamedTuple):
    """What a number is: its name, its symbol (spelt like a formula's argument; may be empty) and its unit."""

    label: Text
    symbol: str
    unit: str


def quantity(en: str, it: str, symbol: str = "", unit: str = "") -> Quantity:
    return Quantity(Text(en, it), symbol, unit)


@runtime_checkable
class Formula(Protocol[*Ts]):
    """A plain function that knows what it gives and where it comes from. Calling it records nothing."""

    gives: Quantity
    source: Text

    def __call__(self, *args: *Ts) -> float: ...

    def __hash__(self) -> int: ...


def formula(
    en: str, it: str, symbol: str, unit: str, source: Text
) -> Callable[[Callable[[*Ts], float]], Formula[*Ts]]:
    """Declare a formula by the name, symbol and unit of its result, and the source of its method."""

    def declare(function: Callable[[*Ts], float]) -> Formula[*Ts]:
        # A copy, for one expression may serve under several names.
        declared = cast(Formula[*Ts], FunctionType(function.__code__, function.__globals__))
        declared.gives, declared.source = quantity(en, it, symbol, unit), source
        return declared

    return declare


def sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def asin(ratio: float) -> float:
    return math.degrees(math.asin(ratio))


def acos(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))
