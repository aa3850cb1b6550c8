"""A formula's own syntax tree as typst maths, with symbols or with numbers put in."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any, NamedTuple

from drivewright.language import Language
from drivewright.reports.symbols import figures, numeral, symbol
from drivewright.sizing.formula import Formula

_EXACT_DIGITS = 12
_TRIGONOMETRY = ("sin", "cos", "tan")
_ENCLOSING = {
    "sqrt": "sqrt({})",
    "cbrt": "root(3, {})",
    "abs": "abs({})",
    "floor": "floor({})",
    "ceil": "ceil({})",
}
_NAMED = {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log_10", "exp": "exp",
    "min": "min", "max": "max",
}  # fmt: skip


class Binding(IntEnum):
    """How tightly an expression holds together, which decides where brackets go."""

    SUM = 0
    NEGATIVE = 1
    PRODUCT = 2
    FRACTION = 3
    POWER = 4
    ATOM = 5


class Piece(NamedTuple):
    """Maths that stays on one line. `width` is an estimate, in figures' widths."""

    source: str
    width: float


class Maths(NamedTuple):
    """An expression. A line may break between its pieces."""

    pieces: tuple[Piece, ...]
    binding: Binding

    @property
    def source(self) -> str:
        return " ".join(piece.source for piece in self.pieces)

    @property
    def width(self) -> float:
        return sum(piece.width for piece in self.pieces)

    def after(self, sign: str) -> tuple[Piece, ...]:
        """Its pieces, with an operator in front."""
        first, *rest = self.pieces
        return Piece(f"{sign} {first.source}", first.width + (1.5 if sign == "dot" else 2.6)), *rest


@cache
def with_symbols(formula: Formula[*tuple[Any, ...]], language: Language) -> Maths:
    return _Typesetter(formula, language, {}, 0).render(_expression(formula))


def with_numbers(
    formula: Formula[*tuple[Any, ...]], arguments: tuple[float, ...], language: Language, digits: int
) -> Maths:
    values = dict(zip(_parameters(formula), arguments, strict=True))
    return _Typesetter(formula, language, values, digits).render(_expression(formula))


def symbol_maths(name: str, language: Language) -> Maths:
    head, _, subscript = name.partition("_")
    source = symbol(name, language)
    return _whole(source, 1.4 * (len(head) if source.startswith("italic") else 1) + 0.8 * len(subscript))


def number_maths(value: float, language: Language, digits: int) -> Maths:
    mantissa, exponent = figures(value, digits)
    binding = Binding.NEGATIVE if value < 0 else Binding.PRODUCT if exponent else Binding.ATOM
    return _whole(numeral(value, language, digits), len(mantissa) + (5 if exponent else 0), binding)


@cache
def _expression(function: Callable[..., float]) -> ast.expr:
    tree = ast.parse(textwrap.dedent(inspect.getsource(function)))
    (returned,) = (node.value for node in ast.walk(tree) if isinstance(node, ast.Return) and node.value)
    return returned


@cache
def _parameters(function: Callable[..., float]) -> tuple[str, ...]:
    return tuple(inspect.signature(function).parameters)


def _whole(source: str, width: float, binding: Binding = Binding.ATOM) -> Maths:
    return Maths((Piece(source, width),), binding)


def _bracketed(maths: Maths, unless: Binding | None = None) -> Maths:
    """In brackets, unless it already binds at least that tightly."""
    if unless is not None and maths.binding >= unless:
        return maths
    return _whole(f"({maths.source})", maths.width + 2.4)


def _full_size(maths: Maths) -> str:
    """A fraction within a fraction would otherwise be set too small to read."""
    return f"display({maths.source})" if "frac(" in maths.source else maths.source


@dataclass(frozen=True)
class _Typesetter:
    """With no `values`, arguments are printed as symbols."""

    function: Any
    language: Language
    values: Mapping[str, float]
    digits: int

    def render(self, node: ast.expr, angle: bool = False) -> Maths:
        """`angle` says that the node's value is in degrees, so that its numbers take the sign."""
        match node:
            case ast.Constant(value=int() | float() as value):
                return self._number(value, _EXACT_DIGITS, angle)
            case ast.Name(id=name):
                return self._name(name, angle)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = _bracketed(self.render(operand, angle), Binding.PRODUCT)
                return Maths(inner.after("-"), Binding.NEGATIVE)
            case ast.BinOp(op=ast.Pow()):
                return self._power(node)
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div()):
                return self._arithmetic(node, angle)
            case ast.Call(func=ast.Name(id=name)) if name in (*_TRIGONOMETRY, *_ENCLOSING, *_NAMED):
                return self._call(name, node.args)
        raise TypeError(
            f"the formula {self.function.__name__} holds `{ast.unparse(node)}`, which has no print"
        )

    def _number(self, value: float, digits: int, angle: bool) -> Maths:
        maths = number_maths(value, self.language, digits)
        return _whole(f"{maths.source}°", maths.width + 1, maths.binding) if angle else maths

    def _name(self, name: str, angle: bool) -> Maths:
        if name in self.values:
            return self._number(self.values[name], self.digits, angle)
        if name == "pi" or name in _parameters(self.function):
            return symbol_maths(name, self.language)
        return self._number(self.function.__globals__[name], _EXACT_DIGITS, angle)

    def _arithmetic(self, node: ast.BinOp, angle: bool) -> Maths:
        if isinstance(node.op, ast.Div):
            above, below = self.render(node.left, angle), self.render(node.right)
            width = max(above.width, below.width) + 0.6
            return _whole(f"frac({_full_size(above)}, {_full_size(below)})", width, Binding.FRACTION)
        if isinstance(node.op, ast.Mult):
            angle_first = not isinstance(node.left, ast.Constant)
            left = _bracketed(self.render(node.left, angle and angle_first), Binding.NEGATIVE)
            right = _bracketed(self.render(node.right, angle and not angle_first), Binding.PRODUCT)
            return Maths((*left.pieces, *right.after("dot")), min(left.binding, Binding.PRODUCT))
        left, right = (
            self.render(node.left, angle),
            _bracketed(self.render(node.right, angle), Binding.PRODUCT),
        )
        sign = "+" if isinstance(node.op, ast.Add) else "-"
        # A sum breaks between its terms only.
        terms = left.pieces if left.binding == Binding.SUM else (Piece(left.source, left.width),)
        return Maths((*terms, *_whole(right.source, right.width).after(sign)), Binding.SUM)

    def _power(self, node: ast.BinOp) -> Maths:
        match node.right:
            case ast.BinOp(left=ast.Constant(), op=ast.Div(), right=ast.Constant()):
                above, below = self.render(node.right.left), self.render(node.right.right)
                exponent = _whole(f"{above.source} slash {below.source}", above.width + below.width + 1)
            case _:
                exponent = self.render(node.right)
        match node.left, node.right:
            case ast.Call(func=ast.Name(id=name), args=arguments), ast.Constant() if name in _TRIGONOMETRY:
                return self._trigonometry(f"{name}^({exponent.source})", arguments[0])
        base = _bracketed(self.render(node.left), Binding.ATOM)
        return _whole(f"{base.source}^({exponent.source})", base.width + 0.8 * exponent.width, Binding.POWER)

    def _trigonometry(self, name: str, argument: ast.expr) -> Maths:
        angle = _bracketed(self.render(argument, angle=True), Binding.ATOM)
        return _whole(f"{name} {angle.source}", angle.width + 3.6, Binding.POWER)

    def _call(self, name: str, arguments: list[ast.expr]) -> Maths:
        if name in _TRIGONOMETRY:
            return self._trigonometry(name, arguments[0])
        inner = [self.render(argument) for argument in arguments]
        width = sum(maths.width + 2.4 for maths in inner)
        if name in _ENCLOSING:
            binding = Binding.POWER if name in ("sqrt", "cbrt") else Binding.ATOM
            return _whole(_ENCLOSING[name].format(inner[0].source), width, binding)
        separator = r" \; " if self.language == "it" else r" \, "
        listed = separator.join(maths.source for maths in inner)
        return _whole(f"{_NAMED[name]} ({listed})", width + len(_NAMED[name]), Binding.POWER)
