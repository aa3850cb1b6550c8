"""Remembering results, since the variants of a batch share most of their elements."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

_KEPT = 128


def remembered(function: F) -> F:
    """Keep the latest results of a function that depends on its arguments alone.

    The arguments must be immutable, and equal only where they give the same result. A result is shared, so
    nothing may change it afterwards: a finished element's `Working` is only read.
    """
    return cast(F, lru_cache(maxsize=_KEPT)(function))
