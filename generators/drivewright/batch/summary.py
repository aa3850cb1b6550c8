"""`summary.csv`: a row for each variant, in the order given."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain

from drivewright.batch.jobs import Outcome
from drivewright.batch.variants import Variant
from drivewright.design.overrides import locate
from drivewright.design.shapes import design_shape
from drivewright.design.tidying import tidy_scalar
from drivewright.outputs.spreadsheet import csv_bytes


def summary_csv(keys: Sequence[str], variants: Sequence[Variant], outcomes: Mapping[int, Outcome]) -> bytes:
    """`outcomes` are by the variant's index. A varied key that is also a main result has one column."""
    return csv_bytes(_rows(keys, variants, [outcomes[index] for index in range(len(variants))]))


def _rows(
    keys: Sequence[str], variants: Sequence[Variant], outcomes: list[Outcome]
) -> Iterator[list[object]]:
    found = dict.fromkeys(tuple(outcome.figures or ()) for outcome in outcomes)
    columns = [*dict.fromkeys(chain(keys, *found))]
    yield ["name", "status", "message", *columns, "folder"]
    for variant, outcome in zip(variants, outcomes, strict=True):
        cells = {key: _as_read(key, value) for key, value in variant.values.items()}
        cells.update(outcome.figures or {})
        figures = [_rounded(v) if isinstance(v, float) else v for v in map(cells.get, columns)]
        yield [
            variant.name,
            outcome.status,
            outcome.message,
            *figures,
            variant.folder if outcome.figures else "",
        ]


@lru_cache(maxsize=1024, typed=True)
def _as_read(key: str, typed: object) -> object:
    """The value as it was understood, so that `0,95` and `0.95` give the same summary."""
    try:
        return tidy_scalar(typed, design_shape().at(locate(key)))
    except ValueError:
        return typed


def _rounded(value: float) -> str | None:
    """An unbounded number is an empty cell, as it is null in the results."""
    return f"{value:.10g}" if math.isfinite(value) else None
