"""The parts that a drive has made, stage by stage."""

from drivewright.parts.line.coupling import CouplingParts
from drivewright.parts.line.gear_unit import GearUnitParts
from drivewright.parts.line.loose_gears import LoneGearParts, LoosePairsParts
from drivewright.parts.line.own_shaft import OwnShaftParts
from drivewright.parts.line.site import Descriptions, StageParts, parts_of
from drivewright.parts.line.wrapped import BeltParts, ChainParts, LoneSprocketParts
from drivewright.sizing.drive import Drive
from drivewright.sizing.line.coupling import CouplingStage
from drivewright.sizing.line.gear_unit import GearUnit
from drivewright.sizing.line.load import LoadStage
from drivewright.sizing.line.lone_sprocket import LoneSprocketStage
from drivewright.sizing.line.loose_gears import LoneGearStage, LoosePairs
from drivewright.sizing.line.motor import MotorStage
from drivewright.sizing.line.own_shaft import OwnShaftStage
from drivewright.sizing.line.wrapped import BeltStage, ChainStage

parts_of.register(MotorStage, StageParts)
parts_of.register(LoadStage, StageParts)
parts_of.register(CouplingStage, CouplingParts)
parts_of.register(BeltStage, BeltParts)
parts_of.register(ChainStage, ChainParts)
parts_of.register(LoneSprocketStage, LoneSprocketParts)
parts_of.register(GearUnit, GearUnitParts)
parts_of.register(LoosePairs, LoosePairsParts)
parts_of.register(LoneGearStage, LoneGearParts)
parts_of.register(OwnShaftStage, OwnShaftParts)


def _register_housed_units() -> None:
    # The bar stock of a design with no housing is sized faster without these.
    from drivewright.parts.housing.reducer_unit import HousedReducerParts
    from drivewright.parts.housing.worm_unit import HousedWormParts
    from drivewright.sizing.housing.reducer_unit import HousedReducer
    from drivewright.sizing.housing.worm_unit import HousedWormUnit

    parts_of.register(HousedWormUnit, HousedWormParts)
    parts_of.register(HousedReducer, HousedReducerParts)


def made_parts(drive: Drive) -> Descriptions:
    if drive.design.housing:
        _register_housed_units()
    return {name: part for stage in drive.stages for name, part in parts_of(stage).made().items()}
