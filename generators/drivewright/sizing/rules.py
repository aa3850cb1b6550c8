"""Which tables of a design need, or exclude, which others."""

from collections.abc import Iterator
from itertools import pairwise

from drivewright.design.schema import Design
from drivewright.sizing.housing.rules import faults_of_housing
from drivewright.sizing.line.demand import demand_of, is_loaded
from drivewright.sizing.line.stages import STAGES, stages_in
from drivewright.sizing.shaft.custom.loads import needed_power_kw

# A table, the table that it needs, and why.
_NEEDS = (
    ("coupling", "motor", "for its torque"),
    ("belt_stage", "motor", "for its power"),
    ("chain_stage", "motor", "for its power"),
    ("spur_shaft", "motor", "for its torque"),
    ("hoist", "motor", "for its power"),
    ("housing", "motor", "for the loads that it carries"),
    ("cutters", "motor", "for their torque"),
    ("cutters", "worm_pair", "to drive them"),
    ("worm_shaft", "worm_pair", "to carry"),
    ("wheel_shaft", "worm_pair", "to carry"),
    ("sleeve", "shaft", "to hold"),
)
# Two tables that exclude each other, and why.
_EXCLUDES = (
    ("belt_stage", "coupling", "both join the motor to the first shaft"),
    ("belt_stage", "shaft", "a [shaft] takes its pulley as a shaft.load"),
    ("chain_stage", "shaft", "a [shaft] takes its sprocket as a shaft.load"),
    ("chain_stage", "hoist", "the drum sits where the sprocket would"),
)


def faults_between_tables(design: Design) -> Iterator[str]:
    for table, needed, reason in _NEEDS:
        if getattr(design, table) and not (
            getattr(design, needed) or (needed == "motor" and is_loaded(design))
        ):
            yield f"{table}: it needs a [{needed}] table {reason}; add one, or leave [{table}] out"
    yield from _faults_of_company(design)
    if not stages_in(design):
        tables = ", ".join(table for kind in STAGES for table in kind.tables)
        yield f"the design has nothing to size; give it one of the tables {tables}"
    yield from _faults_of_duty(design)
    yield from faults_of_housing(design)
    if design.spur_shaft and not (design.spur_stage or (design.hoist and not design.worm_pair)):
        yield "spur_shaft: there is no [[spur_stage]] for it to carry; add one, or leave [spur_shaft] out"
    for index, (first, second) in enumerate(pairwise(design.spur_stage)):
        if first.gear_construction == second.pinion_construction == "integral":
            yield (
                f'spur_stage.{index}.gear_construction = "integral": the next pinion is cut on the same '
                "shaft; make one of the two keyed"
            )
    if design.spur_stage and design.worm_pair and not (design.motor or is_loaded(design)):
        yield "spur_stage: after a worm pair it needs a [motor] for its torque; add one, or leave one out"
    if design.worm_pair and design.worm_pair.worm_hub and not design.worm_pair.worm_bore_mm:
        yield "worm_pair.worm_hub: a hub needs a bore; give worm_bore_mm, or leave worm_hub out"
    if design.worm_shaft and design.worm_pair and design.worm_pair.worm_bore_mm:
        yield "worm_pair.worm_bore_mm: a worm on a [worm_shaft] has no bore; leave one of them out"
    if (
        design.wheel_shaft
        and design.wheel_shaft.output_end_diameter_mm
        and (design.spur_stage or design.hoist)
    ):
        yield "wheel_shaft.output_end_diameter_mm: this shaft drives a pinion or a drum instead; leave it out"


def _faults_of_company(design: Design) -> Iterator[str]:
    for table, other, reason in _EXCLUDES:
        if getattr(design, table) and getattr(design, other):
            yield f"{table}: it cannot go with a [{other}], since {reason}; leave one of them out"
    for table, instead in (("gear", "[[spur_stage]]"), ("sprocket", "[chain_stage]")):
        if getattr(design, table) and len(stages_in(design)) > 1:
            yield (
                f"{table}: a lone {table} has no load and no mate; "
                f"give it a file of its own, or use a {instead}"
            )


def _shaft_gives_power(design: Design) -> bool:
    """Whether the motor drives only a `[shaft]`, and that gives all of its torques."""
    return bool(design.shaft and needed_power_kw(design.shaft, 1) and not (design.spur_stage or design.hoist))


def _faults_of_duty(design: Design) -> Iterator[str]:
    """The power must follow from something: the load, the motor, or a worm pair that is rated."""
    motor, demand = design.motor, demand_of(design)
    rated = design.worm_pair and not design.belt_stage  # belts are sized before the pair says what it draws
    if design.load and demand is None:
        yield "load.speed_rpm: it is missing; give the speed that the last shaft must turn at"
    elif design.load and demand and demand.torque_nm is None:
        yield (
            "load.torque_nm: it is missing; give the torque or the power_kw that the last shaft must deliver"
        )
    elif motor and not (
        motor.power_kw or motor.torque_nm or rated or is_loaded(design) or _shaft_gives_power(design)
    ):
        yield (
            "motor.power_kw: it is missing; give the power or torque_nm, or add a "
            "[load] for it to follow from"
        )
