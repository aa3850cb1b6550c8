"""The `production` table: a batch for the bar stock, the workshop's allowances, and its own cutting data."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from drivewright.design.fields import Length, Table, Words

Count = Annotated[int, Field(ge=1, le=10_000_000)]
CutWidth = Annotated[float, Field(ge=0.1, le=20)]
Lathe = Literal["turret_lathe", "centre_lathe"]


class LineTable(Table):
    """A production line and its share of the batch."""

    machine: Lathe
    """A `turret_lathe` is fed with bar and loses a gripping remnant; a `centre_lathe` takes sawn blanks."""
    quantity: Count
    """The pieces made on this line."""


class BarTable(Table):
    """A length of bar on offer."""

    length_mm: Length
    """As delivered."""
    price_per_kg: Annotated[float, Field(ge=0.001, le=1e6)] | None = None
    """In any currency, for every bar or for none. Without prices, the least mass bought is the cheapest."""


class CutTable(Table):
    """Your own values for one process. What is left out stays as in the bundled table."""

    speed_m_min: Annotated[float, Field(ge=1, le=2000)] | None = None
    """The cutting speed; in grinding, the work's speed."""
    feed_mm: Annotated[float, Field(ge=0.001, le=1000)] | None = None
    """For each turn, tooth, stroke or minute, as the process sheet prints it."""
    depth_mm: Annotated[float, Field(ge=0.001, le=50)] | None = None
    """The deepest cut in one pass."""


class ProcessesTable(Table):
    """Your own cutting data for one group of materials."""

    sawing: CutTable | None = None
    """Band sawing; the feed is in mm/min."""
    rough_turning: CutTable | None = None
    """Rough turning, facing and boring."""
    finish_turning: CutTable | None = None
    """Finish turning, facing and boring."""
    grooving: CutTable | None = None
    """Grooving and parting off."""
    threading: CutTable | None = None
    """Screw cutting; the feed is always the pitch."""
    drilling: CutTable | None = None
    """The feed is for drills of 20 mm and over; smaller ones take less."""
    reaming: CutTable | None = None
    """The feed is for reamers of 20 mm and over; smaller ones take less."""
    tapping: CutTable | None = None
    """The tapped holes of a housing; the feed is always the pitch."""
    milling: CutTable | None = None
    """Keyways in shafts; the feed is for each tooth, and less for cutters under 20 mm."""
    rough_milling: CutTable | None = None
    """The faces, outline and pockets of a housing, with carbide; the feed is for each tooth."""
    finish_milling: CutTable | None = None
    """The last cut on them; the feed is for each tooth."""
    slotting: CutTable | None = None
    """Keyways in hubs; the feed is for each stroke."""
    thread_milling: CutTable | None = None
    """A worm's thread, with a disc cutter; the feed is for each tooth."""
    hobbing: CutTable | None = None
    """The feed is the axial one for each turn of the work; a worm wheel takes a share of it."""
    grinding: CutTable | None = None
    """The feed is the traverse for each turn of the work."""
    flank_grinding: CutTable | None = None
    """A worm's thread and a gear's teeth; the speed is the work's along the flank, and there is no feed."""


class CuttingTable(Table):
    """Your own cutting data, by group of materials."""

    carbon_steel: ProcessesTable | None = None
    """Unalloyed steels: the C, S and E grades, such as C45, S355 and E295."""
    alloy_steel: ProcessesTable | None = None
    """Alloy steels that are not stainless, such as 18NiCrMo5 and 42CrMo4."""
    stainless_steel: ProcessesTable | None = None
    """X5CrNi18-10."""
    cast_iron: ProcessesTable | None = None
    """EN-GJL-250."""
    bronze: ProcessesTable | None = None
    """CuSn12, CuSn12Ni2 and CuAl10Fe3."""
    brass: ProcessesTable | None = None
    """CuZn39Pb3."""
    aluminium: ProcessesTable | None = None
    """AlSi1MgMn."""
    plastic: ProcessesTable | None = None
    """POM and PA66. PLA is printed, and has no process sheet."""


class ProductionTable(Table):
    """A batch of one part, for its bar stock; and the workshop's own values, for every process sheet."""

    part: Words | None = None
    """The part of the batch, by its file name: `worm`, `shaft`, `pinion_1`."""
    quantity: Count | None = None
    """The pieces in the batch. With no `line`, they are all made on centre lathes."""
    line: Annotated[tuple[LineTable, ...], Field(max_length=8)] = ()
    """The lines that share the batch."""
    bar: Annotated[tuple[BarTable, ...], Field(max_length=8)] = ()
    """The lengths of bar on offer; 6000 mm if none is given."""
    bar_diameter_mm: Length | None = None
    """By default the first standard bar that leaves `diameter_allowance_mm`."""
    diameter_allowance_mm: Annotated[float, Field(ge=0, le=50)] | None = None
    """The least that is turned off a bar's diameter; by default 2 mm, 2 % of it and 0.1 % of the length."""
    facing_allowance_mm: Annotated[float, Field(ge=0.5, le=50)] = 2
    """On each end of a blank cut from bar."""
    grinding_allowance_mm: Annotated[float, Field(ge=0.05, le=1)] = 0.3
    """On the diameter of a ground surface, and on the thickness of a ground tooth."""
    saw_kerf_mm: CutWidth = 2
    """What the saw takes at each cut."""
    parting_width_mm: CutWidth = 5
    """What the parting tool takes at each cut."""
    grip_mm: Annotated[float, Field(ge=0, le=2000)] = 100
    """The end of each bar that a turret lathe needs to hold it by."""
    max_spindle_rpm: Annotated[float, Field(ge=100, le=20_000)] = 2000
    """The top speed of the workshop's machines."""
    cutting: CuttingTable | None = None
    """Cutting data in place of the bundled starting values."""

    @model_validator(mode="after")
    def _a_whole_batch(self) -> Self:
        batch = [key for key in ("quantity", "line", "bar", "bar_diameter_mm") if getattr(self, key)]
        if self.part is None and batch:
            raise ValueError(f'{batch[0]} is given, but no part; name one, such as part = "worm"')
        if self.part is not None and not (self.quantity or self.line):
            raise ValueError("part is given, but no quantity; give one, such as quantity = 200")
        shared = sum(line.quantity for line in self.line)
        if self.line and self.quantity not in (None, shared):
            raise ValueError(
                f"quantity is {self.quantity}, but the lines make {shared}; make them agree, or leave it out"
            )
        return self

    @model_validator(mode="after")
    def _comparable_bars(self) -> Self:
        if len({bar.price_per_kg is None for bar in self.bar}) > 1:
            raise ValueError("only some bars have a price_per_kg; give it for every bar or for none")
        return self
