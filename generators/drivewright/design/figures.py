"""Numbers as people type them: with a decimal point or comma, and perhaps grouped in thousands."""

import re
from collections.abc import Collection

from drivewright.memory import remembered

_PLAIN = re.compile(r"[+-]?(\d+(_\d+)*([.,]\d*(_\d+)*)?|[.,]\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_TYPOGRAPHY = str.maketrans("−–’\u00a0\u202f\u2009", "--'   ")


@remembered
def parse_number(text: str) -> float:
    """The number, or a `ValueError` that says what to write.

    >>> parse_number("0,95"), parse_number("1 260"), parse_number("1.260,5")
    (0.95, 1260.0, 1260.5)
    """
    text = text.translate(_TYPOGRAPHY).strip()
    if "," in text and _EITHER_WAY.fullmatch(text):
        raise ValueError(ambiguity(text))
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if grouped := _GROUPED.fullmatch(text):
        whole, separator, fraction = grouped.groups("0")
        return float(f"{whole.replace(separator, '')}.{fraction}")
    if re.match(r"[+-]?\d", text):
        raise ValueError("must be a number alone, in the unit that ends the key's name")
    raise ValueError("must be a finite number")


def ambiguity(text: str) -> str:
    """Both readings of a number such as `1,260`, each in a form that has only one."""
    whole, fraction = re.split("[.,]", text.strip())
    decimal = f"{whole}.{fraction}0" if fraction[-1] != "0" else f"{float(f'{whole}.{fraction}')}"
    return f"is ambiguous: its mark may be decimal or group thousands; write {decimal} or {whole}{fraction}"


def doubtful_points(texts: Collection[str], *, comma_locale: bool = False) -> set[str]:
    """Those of a file's values, such as `1.260`, whose point may group thousands.

    That is so where the file has decimal commas, or comes from a locale that has, and no sure decimal point.

    >>> doubtful_points(["1.260", "0,95"]), doubtful_points(["1.260", "0,95", "0.2"])
    ({'1.260'}, set())
    """
    numbers = {text for text in texts if _PLAIN.fullmatch(text)}
    pointed = {text for text in numbers if "." in text}
    commas = comma_locale or any("," in text for text in numbers)
    return pointed if commas and all(map(_EITHER_WAY.fullmatch, pointed)) else set()
