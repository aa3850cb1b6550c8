"""The working of one element: what was given, each step, the checks and the warnings, in order."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol, TypeVar, TypeVarTuple

from pydantic import BaseModel

from drivewright.language import Text
from drivewright.sizing.formula import Formula, Quantity

Ts = TypeVarTuple("Ts")
V = TypeVar("V", bound=float | str | Text)

Origin = Literal["given", "assumed", "sized", "table", "derived"]
"""From the design file; a default; chosen to pass the checks; from a standard table; found elsewhere."""

_ROUNDING = 1e-9


class Heading(NamedTuple):
    text: Text


class Remark(NamedTuple):
    text: Text


class Value(NamedTuple):
    quantity: Quantity
    value: float | str | Text
    origin: Origin


class Step(NamedTuple):
    formula: Formula[*tuple[Any, ...]]
    arguments: tuple[Any, ...]
    result: float


Entry = Heading | Remark | Value | Step


class Check(NamedTuple):
    """A capacity against its demand. For a stress, `provided` is the allowable and `required` the actual.

    A `geometric` check asks whether shapes suit one another, whatever the load.
    """

    id: str
    label: Text
    provided: float
    required: float
    unit: str
    utilisation: float
    ok: bool
    geometric: bool


def judge(
    name: str, label: Text, provided: float, required: float, unit: str, geometric: bool = False
) -> Check:
    utilisation = required / provided if provided > 0 else 0.0 if required <= provided else math.inf
    return Check(name, label, provided, required, unit, utilisation, utilisation <= 1 + _ROUNDING, geometric)


@dataclass(frozen=True, slots=True)
class Caution:
    """A warning: allowed, but an engineer would want to know."""

    id: str
    message: Text


def origin_of(table: BaseModel, key: str) -> Origin:
    return "given" if key in table.model_fields_set else "assumed"


def _phrase(kind: type[Heading | Remark], en: str, it: str, values: dict[str, object]) -> Entry:
    return kind(Text(en, it).of(**values))


class Working:
    """Records the calculation of the design's table `table` (`coupling`, `spur_stage.1`) as it is made."""

    def __init__(self, table: str, title: Text) -> None:
        self.table = table
        self.title = title
        self.checks: list[Check] = []
        self.warnings: list[Caution] = []
        self.sized: list[str] = []
        self.ok = True
        # Each entry as its maker and that maker's arguments: only a report reads them, and batches are long.
        self._log: list[tuple[Any, ...]] = []

    @property
    def entries(self) -> list[Entry]:
        return [make(*arguments) for make, *arguments in self._log]

    @property
    def is_blank(self) -> bool:
        return not (self._log or self.warnings)

    def heading(self, en: str, it: str, /, **values: object) -> None:
        self._log.append((_phrase, Heading, en, it, values))

    def remark(self, en: str, it: str, /, **values: object) -> None:
        self._log.append((_phrase, Remark, en, it, values))

    def value(self, quantity: Quantity, value: V, origin: Origin) -> V:
        self._log.append((Value, quantity, value, origin))
        return value

    def setting(self, table: BaseModel, key: str, quantity: Quantity) -> float:
        """A numeric key that has a default: given if the file sets it, assumed otherwise."""
        value: float = getattr(table, key)
        return self.value(quantity, value, origin_of(table, key))

    def choose(self, key: str, quantity: Quantity, given: V | None, sized: V) -> V:
        """What the file gives for `key`, or else the sized value, which is reported as such."""
        if given is not None:
            return self.value(quantity, given, "given")
        self.sized.append(key)
        return self.value(quantity, sized, "sized")

    def calc(self, formula: Formula[*Ts], *args: *Ts) -> float:
        """Evaluate a formula, and record the step."""
        result = formula(*args)
        self._log.append((Step, formula, args, result))
        return result

    def check(
        self,
        name: str,
        label: Text,
        *,
        provided: float,
        required: float,
        unit: str = "",
        geometric: bool = False,
    ) -> None:
        check = judge(f"{self.table}.{name}", label, provided, required, unit, geometric)
        self.checks.append(check)
        self.ok &= check.ok

    def warn(self, name: str, en: str, it: str, /, **values: object) -> None:
        self.warnings.append(Caution(f"{self.table}.{name}", Text(en, it, tuple(values.items()))))

    def warn_of_limit(self, limit: Text) -> None:
        """Say why sizing could not make the failing checks hold."""
        self.warn(
            "no_standard_size",
            "No size passes every check, because {limit}. The nearest is taken; its worst check is: {check}.",
            "Nessuna misura soddisfa tutte le verifiche, perché {limit}. Si adotta la più vicina; "
            "la verifica peggiore è: {check}.",
            limit=limit,
            check=max(self.checks, key=lambda check: check.utilisation).label,
        )

    def absorb(self, other: "Working") -> None:
        """Go on with a part of the calculation that was tried apart."""
        self._log += other._log
        self.checks += other.checks
        self.warnings += other.warnings
        self.sized += other.sized
        self.ok &= other.ok

    def forget_entries(self) -> None:
        """For a search, which keeps thousands of trials and reads only their checks."""
        self._log.clear()

    @property
    def utilisation(self) -> float:
        """That of the worst check."""
        return max((check.utilisation for check in self.checks), default=0.0)


class Worked(Protocol):
    @property
    def working(self) -> Working: ...


W = TypeVar("W", bound=Worked)


def first_that_passes(trials: Iterable[W], limit: Text | None) -> W | None:
    """The first trial whose checks all hold, or else the nearest; None if there is no trial.

    `limit` says why there are no more sizes to try, for a warning on the nearest. It is None where the design
    left nothing to choose.
    """
    failed = []
    for trial in trials:
        if trial.working.ok:
            return trial
        failed.append(trial)
    nearest = min(failed, key=lambda trial: trial.working.utilisation, default=None)
    if nearest and limit:
        nearest.working.warn_of_limit(limit)
    return nearest
