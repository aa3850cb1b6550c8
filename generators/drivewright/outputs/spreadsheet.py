"""CSV files that are safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable

_FORMULA = re.compile(r"\s*[=+@-]")
_NUMBER = re.compile(r"[+-]?\d*[.,]?\d+(e[+-]?\d+)?", re.IGNORECASE)


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    r"""UTF-8, with commas. Text that a spreadsheet would run as a formula gets an apostrophe in front.

    >>> csv_bytes([["=1+1", "-0.5", 2.5, None]])
    b"'=1+1,-0.5,2.5,\r\n"
    """
    text = io.StringIO()
    csv.writer(text).writerows(
        [_as_text(cell) if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode(errors="replace")


def _as_text(cell: str) -> str:
    return cell if _NUMBER.fullmatch(cell) else f"'{cell}"
