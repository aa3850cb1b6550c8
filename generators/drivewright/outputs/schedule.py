"""The tasks of one build, in the order that keeps two cores busy. Each is a method of `making.Maker`."""

from collections.abc import Collection

from drivewright.outputs.second_core import Task
from drivewright.parts.machine import Machine
from drivewright.parts.views import is_projected, projected_sheets


def tasks_for(machine: Machine, kinds: Collection[str]) -> list[Task]:
    """The longest come first, and those that others wait for.

    With turned parts alone the second process never loads the CAD kernel: it makes their sheets while the
    first loads it. A housing's solids and sheets take several times as long as that, so both share them.
    """
    projected = projected_sheets(machine) if "drawings" in kinds else []
    needs_solids = bool(projected) or any(kind in kinds for kind in ("step", "stl", "report"))
    blocks = [item.part.name for item in machine.items if is_projected(item.part) and needs_solids]
    turned = tuple(item.part.name for item in machine.items if not is_projected(item.part) and needs_solids)
    built = {name: Task("pass_on", (name,)) for name in blocks}
    solids = (Task("build", turned, stays_here=True), *built.values())
    preview, draft = Task("preview", after=solids, stays_here=True), Task("draft")
    names = (*(part.name for part in machine.parts), "assembly")
    plain = [Task("sheets", (name,)) for name in names if name not in projected]
    sheets = [
        Task("projected_sheets", (name,), (built[name],) if name in built else solids, name not in built)
        for name in projected
    ]
    by_kind = {
        "report": [preview, Task("report", after=(preview, draft))],
        "drawings": [*sheets, *plain],
        "step": [Task("step", after=solids, stays_here=True)],
        "stl": [Task("stl", after=solids, stays_here=True)],
        "bom": [Task("bom", stays_here=True, after=solids)],
    }
    asked = [task for kind, tasks in by_kind.items() if kind in kinds for task in tasks]
    return [*solids, *([draft, Task("process_sheets")] if "report" in kinds else []), *asked]
