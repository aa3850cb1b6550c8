"""A sized drive as a design again, with every value that was sized now given."""

from collections.abc import Iterator, Mapping
from typing import Any

from drivewright.design.faults import dotted
from drivewright.design.reading import Draft
from drivewright.design.schema import Design

# The design's list of tables for those lists of the results that it names otherwise.
_LISTS = {"spur_shaft": "spur_shaft.each"}


def fixed_tables(design: Design, results: Mapping[str, Any]) -> dict[str, Any]:
    """The tables of a design file that leaves nothing to size, so that any release makes the same parts."""
    given = design.model_dump(exclude={"name"}, exclude_unset=True, exclude_none=True)
    if "load" in results:
        given.setdefault("load", {})  # a hoist stays sized from its load, now that its motor is given
    own, sized = Draft(design.name, {}).changed(given), dict(_sized_values(results))
    # A figure that only follows from the others, such as a rope's speed, may lie outside its key's range.
    beyond = {dotted(fault.location) for fault in own.changed(sized).all_faults()}
    draft = own.changed({key: value for key, value in sized.items() if key not in beyond})
    draft.design()
    return draft.tables


def _sized_values(results: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    """Each value that a table lists as `sized`, by its dotted key in the design."""
    for name, found in results.items():
        listed = isinstance(found, list)
        for index, table in enumerate(found if listed else [found]):
            if not (isinstance(table, dict) and "sized" in table):
                continue
            path = f"{_LISTS.get(name, name)}.{index}" if listed else name
            yield from ((f"{path}.{key}", _at(table, key)) for key in table["sized"])


def _at(table: Any, dotted_key: str) -> object:
    for step in dotted_key.split("."):
        table = table[int(step) if isinstance(table, list) else step]
    return table
