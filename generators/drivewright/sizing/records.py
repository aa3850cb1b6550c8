"""How frozen results become the objects of `results.json`: a field's name is its key."""

from collections.abc import Mapping
from dataclasses import fields
from functools import cache
from typing import Any, Literal

HIDDEN = {"results": "hidden"}
"""Field metadata: for the later layers only."""

INLINE = {"results": "inline"}
"""Field metadata: this field's own fields stand beside its siblings."""

_Role = Literal["own", "inline", "working"]


def record(result: Any) -> dict[str, Any]:
    """The published fields of a dataclass or a named tuple, as they are, less any that is None."""
    if isinstance(result, tuple):
        named: dict[str, Any] = result._asdict()  # type: ignore[attr-defined]
        return (
            {name: value for name, value in named.items() if value is not None} if None in result else named
        )
    found: dict[str, Any] = {}
    for name, role in _published(result.__class__):
        value = getattr(result, name)
        if value is None:
            continue
        if role == "own":
            found[name] = value
        elif role == "working":
            found["sized"] = tuple(value.sized)
        else:
            found |= value if isinstance(value, Mapping) else record(value)
    return found


@cache
def _published(kind: Any) -> tuple[tuple[str, _Role], ...]:
    return tuple(
        (
            field.name,
            "inline" if field.metadata == INLINE else "working" if field.name == "working" else "own",
        )
        for field in fields(kind)
        if field.metadata != HIDDEN
    )
