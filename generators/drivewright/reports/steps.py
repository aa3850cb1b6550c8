"""One recorded step as it is printed: symbol = formula = numbers = result, in lines that fit the page."""

from typing import NamedTuple

from drivewright.language import Language
from drivewright.reports.blocks import Words
from drivewright.reports.maths import Maths, Piece, number_maths, symbol_maths, with_numbers, with_symbols
from drivewright.reports.symbols import DIGITS, figures, rounded, symbol
from drivewright.sizing.formula import Quantity
from drivewright.sizing.working import Step

ROOM = 76
"""The width of the column of maths, in figures' widths."""

_ALL_DIGITS = 17
_NOISE = 1e-9  # what is left when equal numbers are subtracted
_NOUGHT = 0.5 * 10.0**-DIGITS


class Line(NamedTuple):
    """A `tight` line may be wider than its column: the template measures it, and shrinks it if so."""

    source: str
    tight: bool


def step_lines(step: Step, language: Language) -> list[Line]:
    """Lines break before an equals sign where that is enough, and otherwise between terms or factors."""
    gives = step.formula.gives
    result = 0.0 if abs(step.result) < _NOISE else step.result
    symbols = with_symbols(step.formula, language)
    numbers = with_numbers(step.formula, step.arguments, language, _digits_needed(step, result))
    first = symbols.pieces
    if gives.symbol:
        first = _joined((*symbol_maths(gives.symbol, language).pieces, *symbols.after("=")), 2)
    return _filled([first, numbers.after("="), _result(result, gives.unit, language).after("=")])


def value_line(quantity: Quantity, value: float, language: Language, digits: int) -> Line:
    result = _result(0.0 if abs(value) < _NOISE else value, quantity.unit, language, digits).source
    return Line(f"{symbol(quantity.symbol, language)} = {result}" if quantity.symbol else result, tight=False)


def _digits_needed(step: Step, result: float) -> int:
    """The fewest figures in the arguments with which a reader's calculator gives the printed result."""
    for digits in range(DIGITS, _ALL_DIGITS):
        try:
            again = step.formula(*(rounded(argument, digits) for argument in step.arguments))
        except (ValueError, ZeroDivisionError):  # rounding took an argument out of a function's domain
            continue
        if isinstance(again, complex):
            continue
        if abs(again) < _NOUGHT if result == 0 else figures(again) == figures(result):
            return digits
    return _ALL_DIGITS


def _result(value: float, unit: str, language: Language, digits: int = DIGITS) -> Maths:
    maths = number_maths(value, language, digits)
    name = Words(language).unit(unit)
    spelt = f'sqrt(upright("{name[1:]}"))' if name.startswith("√") else f'upright("{name}")'
    suffix = name if name in ("", "°") else f" med {spelt}"
    return Maths(
        (Piece(f"bold({maths.source}){suffix}", 1.15 * maths.width + 1.3 * len(name)),), maths.binding
    )


def _joined(pieces: tuple[Piece, ...], count: int) -> tuple[Piece, ...]:
    """With the first `count` pieces made into one."""
    head = Piece(
        " ".join(piece.source for piece in pieces[:count]), sum(piece.width for piece in pieces[:count])
    )
    return head, *pieces[count:]


def _filled(sides: list[tuple[Piece, ...]]) -> list[Line]:
    lines: list[Piece] = []
    for side in sides:
        whole = _joined(side, len(side))
        for piece in whole if whole[0].width <= ROOM else side:
            opens_long_side = piece is side[0] and len(side) > 1
            if lines and lines[-1].width + piece.width <= ROOM and not opens_long_side:
                (lines[-1],) = _joined((lines[-1], piece), 2)
            else:
                lines.append(piece)
    return [Line(line.source, line.width > 0.8 * ROOM) for line in lines]
