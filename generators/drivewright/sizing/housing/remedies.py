"""The sizes to offer when a housed design is refused. Each offer has been tried on the whole design."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import Any, Protocol

from drivewright.design.reading import Draft
from drivewright.design.schema import Design
from drivewright.errors import DesignError
from drivewright.sizing.line.element import Element
from drivewright.sizing.spur.sizes import CENTRE_DISTANCES_MM
from drivewright.sizing.working import Worked
from drivewright.standards import motors
from drivewright.standards.series import modules_mm, motor_powers_kw

Changes = dict[str, Any]
"""Values by dotted key. None leaves the key out."""

_MOST_STEPS = 8
_DRUMS_MM = CENTRE_DISTANCES_MM[::2]
_OWN_OFFER = re.compile(r"([\w.]+) = .*; use (?:at least |about )?(\d[\d.]*)")
_FITTED_TABLES = ("coupling", "worm_shaft", "wheel_shaft", "spur_shaft", "housing")
_FITTED_ENDINGS = ("_mm", "bearing", "bolt", "bolt_count")
_HUB_ENDINGS = ("bore_mm", "_construction", "_hub.diameter_mm", "_hub.length_mm")
_MODULES = ("module_mm", "axial_module_mm", "normal_module_mm")


class Sized(Protocol):
    @property
    def ok(self) -> bool: ...

    @property
    def elements(self) -> Iterable[Element[Worked]]: ...


def with_offer(error: DesignError, design: Design, size: Callable[[Design], Sized]) -> DesignError:
    """The refusal with the first change that passes every check; or else with one that can be laid out.

    A refusal that offers a value of its own is left as it is, if the whole design passes with that.
    """
    draft = Draft(design.name, {}).changed(
        design.model_dump(exclude={"name"}, exclude_unset=True, exclude_none=True)
    )
    given, fallback = dict(_flat(draft.tables)), ""

    def tried(changes: Changes) -> Sized | None:
        with suppress(DesignError):
            return size(draft.changed(changes).design())
        return None

    if (own := _OWN_OFFER.match(str(error))) and (drive := tried({own[1]: own[2]})) and drive.ok:
        return error
    for changes in _candidates(design, given, str(error)):
        if not (drive := tried(changes)) or (fallback and not drive.ok):
            continue
        named = {key: value or _sized_value(drive, key) for key, value in changes.items()}
        if named != changes and (again := tried(named)) and again.ok == drive.ok:
            changes = {key: value for key, value in named.items() if value != given.get(key)} or changes
        if drive.ok:
            return DesignError(f"{error}. Every check holds with {_spelt(changes)}")
        fallback = f". It can be laid out, though a check then fails, with {_spelt(changes)}"
    return DesignError(f"{error}{fallback}") if fallback else error


def _candidates(design: Design, given: Changes, fault: str) -> Iterator[Changes]:
    """The sizes round the gears are left to be sized, the blamed one first. Then the gears grow."""
    fitted = [
        key
        for key in given
        if key.endswith(_FITTED_ENDINGS if key.startswith(_FITTED_TABLES) else _HUB_ENDINGS)
    ]
    fitted.sort(key=lambda key: (key not in fault, not fault.startswith(key.partition(".")[0])))
    yield from ({key: None} for key in fitted)
    freed = dict.fromkeys(fitted)
    yield from [freed] if len(fitted) > 1 else ()
    pairs = ["worm_pair"] if design.worm_pair else [f"spur_stage.{i}" for i in range(len(design.spur_stage))]
    growths = [list(islice(_grown(given, pair, fitted), _MOST_STEPS)) for pair in pairs]
    for key, series in (("hoist.drum_diameter_mm", _DRUMS_MM), ("motor.power_kw", motor_powers_kw())):
        if fault.startswith(key) and key in given:
            growths.insert(0, [{key: size} for size in series if size > given[key]][:_MOST_STEPS])
    growths = [steps for steps in growths if steps]
    together = [dict(chain(*(step.items() for step in steps))) for steps in zip(*growths, strict=False)]
    if fault.startswith("coupling"):
        yield from ({"motor.frame": name} for name in _frames())
    if design.hoist and (length := design.hoist.drum_length_mm) and "overhang" in fault:
        yield from ({"hoist.drum_length_mm": round(share * length, -1)} for share in (0.7, 0.5, 0.35, 0.25))
    if not fault.startswith(tuple(fitted)):
        yield from chain(*growths, together if len(growths) > 1 else ())
    yield from (changes | freed for changes in together if freed)


def _grown(given: Changes, pair: str, fitted: list[str]) -> Iterator[Changes]:
    """A pair with all its given lengths scaled alike: to each larger module, or else centre distance."""
    own = {key: value for key, value in given.items() if key.startswith(f"{pair}.") and key not in fitted}
    lengths = {key: value for key, value in own.items() if key.endswith("_mm") and ".mounting." not in key}
    module = next((own[key] for name in _MODULES if (key := f"{pair}.{name}") in own), None)
    pitch = own.get(f"{pair}.diametral_pitch")
    if module:
        scales = [size / module for size in modules_mm() if size > module]
    elif distance := own.get(f"{pair}.centre_distance_mm"):
        scales = [size / distance for size in CENTRE_DISTANCES_MM if size > distance]
    else:
        scales = [1.25**step for step in range(1, _MOST_STEPS) if pitch or lengths]
    for scale in scales:
        changes = {key: round(scale * value, 3) for key, value in lengths.items() if value}
        yield changes | ({f"{pair}.diametral_pitch": round(pitch / scale, 3)} if pitch else {})


def _frames() -> list[str]:
    return list(dict.fromkeys(rating.frame.name for rating in motors.ratings(4)))


def _flat(value: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _flat(inner, f"{key}.{step}" if key else str(step))
    else:
        yield key, value


def _sized_value(drive: Sized, key: str) -> Any:
    """What a key came to when it was left out, if the results have it under its own name."""
    table, _, name = key.replace("spur_shaft.each", "spur_shaft").rpartition(".")
    found = (element.results().get(name) for element in drive.elements if element.working.table == table)
    return next((value for value in found if isinstance(value, str | int | float)), None)


def _spelt(changes: Changes) -> str:
    def one(key: str, value: Any) -> str:
        if value is None:
            return f"{key} left out"
        return f'{key} = "{value}"' if isinstance(value, str) else f"{key} = {value:.10g}"

    return " and ".join(one(key, value) for key, value in changes.items())
