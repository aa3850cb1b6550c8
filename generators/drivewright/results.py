"""The content of `results.json`: one object that mirrors the design's tables."""

from typing import Any, NamedTuple

import orjson

from drivewright.language import Text
from drivewright.memory import remembered
from drivewright.sizing.coupling.coupling import Coupling
from drivewright.sizing.drive import Drive
from drivewright.sizing.records import record
from drivewright.sizing.shaft.check import Shaft
from drivewright.standards.materials import Material

RESULTS_FORMAT = 1

_JSON_OPTIONS = orjson.OPT_INDENT_2 | orjson.OPT_PASSTHROUGH_DATACLASS
_TABLES = (
    "motor",
    "coupling",
    "worm_pair",
    "worm_shaft",
    "wheel_shaft",
    "shaft",
    "sleeve",
    "cutters",
    "hoist",
)


def results_of(drive: Drive) -> dict[str, Any]:
    """What a reader of `results.json` gets: plain JSON types throughout."""
    results: dict[str, Any] = orjson.loads(results_json(result_tables(drive)))
    return results


def results_json(results: object) -> bytes:
    """The bytes of `results.json`, which are also those of `size --json`. An unbounded number is null."""
    return orjson.dumps(results, _as_json, _JSON_OPTIONS) + b"\n"


class FinishedTable(NamedTuple):
    """A table of the results: its values by key, and its text as it stands in the file."""

    values: dict[str, Any]
    text: orjson.Fragment


def result_tables(drive: Drive) -> dict[str, Any]:
    """The results for `results_json`. Each table's `sized` lists the keys that the design left out."""
    workings, design = drive.workings, drive.design
    results: dict[str, Any] = {
        "format": RESULTS_FORMAT,
        "name": design.name,
        "title": design.title,
        "ok": all(working.ok for working in workings),
    }
    for name in _TABLES:
        if element := getattr(drive, name):
            results[name] = _finished(element) if isinstance(element, Coupling | Shaft) else record(element)
    if drive.spur_stages:
        results["spur_stage"] = [record(stage) for stage in drive.spur_stages]
    if drive.spur_shafts:
        results["spur_shaft"] = drive.spur_shafts
    _add_hubs(results, drive)
    if design.production:
        # Only the bar stock needs the parts, and `size` starts faster without them.
        from drivewright.production.stock import plan_stock

        if stock := plan_stock(drive):
            results["production"] = _finished(stock)
    results["checks"] = [
        {"id": name, "provided": provided, "required": required, "unit": unit, "utilisation": share, "ok": ok}
        for working in workings
        for name, _, provided, required, unit, share, ok, _ in working.checks
    ]
    results["warnings"] = [record(warning) for working in workings for warning in working.warnings]
    return results


@remembered
def _finished(element: object) -> FinishedTable:
    """For the large tables, which many variants of a batch share."""
    values = record(element)
    return FinishedTable(
        values, orjson.Fragment(orjson.dumps(values, _as_json, _JSON_OPTIONS).replace(b"\n", b"\n  "))
    )


def _as_json(value: object) -> object:
    if isinstance(value, FinishedTable):
        return value.text
    if isinstance(value, Text):
        return value.render("en")
    return value.name if isinstance(value, Material) else record(value)


def _add_hubs(results: dict[str, Any], drive: Drive) -> None:
    """A bore is sized with its shaft, but reported with the gear or the drum that has it."""
    hubs = drive.hubs
    owners = [("worm", "worm", results.get("worm_pair")), ("wheel", "wheel", results.get("worm_pair"))]
    owners.append(("drum", "drum", results.get("hoist")))
    for number, stage in enumerate(results.get("spur_stage", ()), 1):
        owners += [(f"{kind}_{number}", kind, stage) for kind in ("pinion", "gear")]
    for part, prefix, table in owners:
        if table is None or part not in hubs:
            continue
        table[f"{prefix}_bore_mm"] = hubs[part].bore_mm
        if part == "worm":
            continue
        table[f"{prefix}_hub_length_mm"] = hubs[part].length_mm
        if part != "wheel" or (drive.design.worm_pair and drive.design.worm_pair.wheel_bore_mm is None):
            table["sized"] += (f"{prefix}_bore_mm",)
