"""The kinds of stage, and the two passes that size a line of them."""

from collections.abc import Sequence

from drivewright.design.schema import Design
from drivewright.sizing.line.coupling import CouplingStage
from drivewright.sizing.line.demand import Demand
from drivewright.sizing.line.gear_unit import GearUnit
from drivewright.sizing.line.load import LoadStage
from drivewright.sizing.line.lone_sprocket import LoneSprocketStage
from drivewright.sizing.line.loose_gears import LoneGearStage, LoosePairs
from drivewright.sizing.line.motor import MotorStage
from drivewright.sizing.line.own_shaft import OwnShaftStage
from drivewright.sizing.line.sharing import refuse_out_of_reach, share
from drivewright.sizing.line.stage import Ask, Duty, Stage
from drivewright.sizing.line.wrapped import BeltStage, ChainStage
from drivewright.sizing.shaft.plan import EndLoad

STAGES: list[type[Stage]] = [
    MotorStage,
    CouplingStage,
    BeltStage,
    GearUnit,
    ChainStage,
    LoosePairs,
    LoneGearStage,
    LoneSprocketStage,
    OwnShaftStage,
    LoadStage,
]
"""Every kind of stage, in the order that the power flows. A housed unit takes the place of `GearUnit`."""

Line = tuple[Stage, ...]


def stages_in(design: Design) -> list[type[Stage]]:
    kinds = (_housed_unit(design) if design.housing and kind is GearUnit else kind for kind in STAGES)
    return [kind for kind in kinds if kind.is_in(design)]


def _housed_unit(design: Design) -> type[Stage]:
    # A design with no housing starts faster without these.
    from drivewright.sizing.housing.reducer_unit import HousedReducer
    from drivewright.sizing.housing.worm_unit import HousedWormUnit

    return HousedWormUnit if design.worm_pair else HousedReducer


def size_line(
    design: Design, duty: Duty | None, demand: Demand | None, torques_nm: Sequence[float] = ()
) -> Line:
    """Size the design's stages for the duty that leaves the motor.

    Under a load, `torques_nm` has what each stage must deliver.
    """
    kinds = stages_in(design)
    stages: list[Stage] = []
    for index, kind in enumerate(kinds):
        later = kinds[index + 1 :]
        ask = Ask(
            stages[-1].hub_on_stage_after() if stages else None,
            later[0].hub_on_stage_before(design) if later else None,
            torque_nm=torques_nm[index] if torques_nm else None,
            driven_by=stages[-1].output_end if stages else None,
        )
        if duty and demand:
            ask = _with_share(ask, design, kinds[index:], duty, demand)
        stages.append(kind.size(design, duty, ask))
        duty = stages[-1].duty_out
    after = None
    for index in reversed(range(len(stages))):
        stages[index] = after = stages[index].fitted(stages[index - 1] if index else None, after)
    return tuple(stages)


def _with_share(ask: Ask, design: Design, kinds: list[type[Stage]], duty: Duty, demand: Demand) -> Ask:
    """Add what the load asks of the first of these stages, which share the ratio that is still wanted."""
    own, *later = (kind.reductions(design) for kind in kinds)
    reductions = [*own, *(reduction for stage in later for reduction in stage)]
    if duty.speed_rpm == duty.supply.speed_rpm:
        refuse_out_of_reach(reductions, duty.speed_rpm, demand)
    table = demand.table
    forces = EndLoad(table.radial_n, table.radial_at_mm, table.axial_n)
    return ask._replace(
        end_load=forces if kinds[1:] == [LoadStage] else EndLoad(),
        ratios=tuple(share(duty.speed_rpm / demand.speed_rpm, reductions)[: len(own)]),
        tolerance=table.speed_tolerance / (2 if any(later) else 1),
        service_factor=table.service_factor,
    )
