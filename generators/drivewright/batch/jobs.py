"""A job is a few variants. All that it needs and all that it yields travel with it, so no disk is shared."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any, Literal, NamedTuple

from drivewright.batch.variants import Variant
from drivewright.batch.worker import Worker
from drivewright.design.reading import Draft, with_unset_hint
from drivewright.errors import BuildError, DesignError
from drivewright.outputs.product import Product, produce
from drivewright.outputs.record import Record
from drivewright.version import __version__

Status = Literal["ok", "check failed", "refused", "error"]
STATUSES: tuple[Status, ...] = ("ok", "check failed", "refused", "error")
"""In the order of their exit statuses."""

_MAIN_RESULTS = {
    "motor": ("power_kw", "torque_nm"),
    "coupling": ("torque_nm", "bore_mm", "outer_diameter_mm", "bolt", "bolt_count"),
    "worm_pair": (
        "ratio",
        "axial_module_mm",
        "centre_distance_mm",
        "lead_angle_deg",
        "efficiency",
        "wheel_speed_rpm",
        "wheel_torque_nm",
    ),
    "worm_shaft": ("core_stress_mpa", "max_deflection_mm"),
    "wheel_shaft": ("max_deflection_mm",),
    "spur_stage": ("ratio", "module_mm", "centre_distance_mm"),
    "shaft": ("max_bending_moment_nm", "max_deflection_mm", "critical_speed_rpm"),
    "cutters": ("force_each_n",),
    "hoist": ("load_n", "drum_speed_rpm"),
}


class Task(NamedTuple):
    """`held` is what the variant's folder already has."""

    index_in_batch: int
    variant: Variant
    held: Record


@dataclass(frozen=True)
class Job:
    base: Draft
    kinds: tuple[str, ...]
    tasks: tuple[Task, ...]
    timeout_s: float
    version: str = __version__


@dataclass(frozen=True)
class Outcome:
    """`figures` are the main results by dotted key."""

    index_in_batch: int
    status: Status
    message: str
    figures: dict[str, Any] = field(default_factory=dict)
    product: Product | None = None


def run_guarded(job: Job, worker: Worker) -> list[Outcome]:
    """Run a job in the worker's process. If that hangs or dies, each of its variants is tried alone."""
    try:
        return worker.call(run, job, job.timeout_s)
    except BuildError as error:
        if len(job.tasks) == 1:
            return failed(job, str(error))
        singles = (replace(job, tasks=(task,)) for task in job.tasks)
        return [outcome for single in singles for outcome in run_guarded(single, worker)]


def failed(job: Job, message: str) -> list[Outcome]:
    return [Outcome(task.index_in_batch, "error", message) for task in job.tasks]


def run(job: Job) -> list[Outcome]:
    if job.version != __version__:
        return failed(job, f"the worker has Drivewright {__version__}; install {job.version} there")
    return [_outcome(job, task) for task in job.tasks]


def _outcome(job: Job, task: Task) -> Outcome:
    try:
        return _built(job, task)
    except DesignError as error:
        return Outcome(task.index_in_batch, "refused", "; ".join(with_unset_hint(error).faults))
    except BuildError as error:
        return Outcome(task.index_in_batch, "error", str(error))
    except Exception as error:  # noqa: BLE001  # the process boundary: the other variants go on
        return Outcome(task.index_in_batch, "error", f"{type(error).__name__}: {error}")


def _built(job: Job, task: Task) -> Outcome:
    from drivewright.results import result_tables, results_json
    from drivewright.sizing.drive import size_drive

    if task.variant.faults:
        raise DesignError(*task.variant.faults)
    drive = size_drive(job.base.changed(task.variant.values).design())
    results = result_tables(drive)
    failures = ", ".join(check["id"] for check in results["checks"] if not check["ok"])
    product = produce(drive, results_json(results), job.kinds, task.held)
    return Outcome(
        task.index_in_batch, "check failed" if failures else "ok", failures, _figures(results), product
    )


def _figures(results: Mapping[str, Any]) -> dict[str, Any]:
    figures: dict[str, Any] = {}
    for table, keys in _MAIN_RESULTS.items():
        found = results.get(table, [])
        entries = (
            {f"{table}.{i}": e for i, e in enumerate(found)} if isinstance(found, list) else {table: found}
        )
        figures |= {
            f"{path}.{key}": entry[key] for path, entry in entries.items() for key in keys if key in entry
        }
    if results["checks"]:
        worst = max(results["checks"], key=itemgetter("utilisation"))
        figures |= {"max_utilisation": worst["utilisation"], "governing_check": worst["id"]}
    return figures | {"warnings": " ".join(warning["id"] for warning in results["warnings"])}
