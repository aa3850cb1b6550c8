"""How frozen results become the objects of `results.json`: a field's name is its key."""

from collections.abc import Callable
from dataclasses import fields
from functools import cache
from itertools import groupby
from operator import attrgetter
from types import NoneType
from typing import Any, get_args

HIDDEN = {"results": "hidden"}
"""Field metadata: for the later layers only."""

INLINE = {"results": "inline"}
"""Field metadata: this field's own fields stand beside its siblings."""

_Reader = Callable[[Any], Any]
"""Gives some of a result's keys and values, in a form that `dict.update` takes."""


def record(result: Any) -> dict[str, Any]:
    """The published fields of a dataclass or a named tuple, as they are, less optional ones that are None."""
    readers, optional = _layout(result.__class__)
    found: dict[str, Any] = {}
    for read in readers:
        found.update(read(result))
    for name in optional:
        if found[name] is None:
            del found[name]
    return found


@cache
def _layout(kind: Any) -> tuple[list[_Reader], list[str]]:
    """Worked out once for each class, since a batch has hundreds of thousands of records."""
    if issubclass(kind, dict):
        return [dict], []
    if issubclass(kind, tuple):
        types = kind.__annotations__
        return [lambda result: zip(types, result, strict=True)], _optional(types)
    readers, optional = [], []
    published = (field for field in fields(kind) if field.metadata != HIDDEN)
    for own, run in groupby(published, key=lambda field: not field.metadata and field.name != "working"):
        types = {field.name: field.type for field in run}
        if own:
            readers.append(_own(*types))
            optional += _optional(types)
        else:
            readers += [_sized if name == "working" else _inline(name) for name in types]
    return readers, optional


def _optional(types: dict[str, Any]) -> list[str]:
    return [name for name, annotation in types.items() if NoneType in get_args(annotation)]


def _own(*names: str) -> _Reader:
    values = attrgetter(*names, names[0])  # one to spare, so that a single name gives a tuple too
    return lambda result: zip(names, values(result), strict=False)


def _inline(name: str) -> _Reader:
    return lambda result: () if (inner := getattr(result, name)) is None else record(inner)


def _sized(result: Any) -> dict[str, Any]:
    return {"sized": tuple(result.working.sized)}
