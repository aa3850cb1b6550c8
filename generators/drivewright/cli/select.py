"""`drivewright select`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from drivewright.cli.console import print_bytes, say
from drivewright.cli.options import SetOption, overrides_from


class Rank(StrEnum):
    SIZE = "size"
    EFFICIENCY = "efficiency"


def select(
    torque_nm: Annotated[float, typer.Option(metavar="T", help="The wheel's torque.")],
    speed_rpm: Annotated[float, typer.Option(metavar="N", help="The worm's speed.")],
    ratio: Annotated[float, typer.Option(metavar="U", help="Met within 5 %.")],
    centre_distance_mm: Annotated[float | None, typer.Option(metavar="A", help="Met exactly.")] = None,
    self_locking: Annotated[
        bool, typer.Option("--self-locking", help="Only pairs that lock at rest.")
    ] = False,
    shafts: Annotated[bool, typer.Option("--shafts", help="Size and check both shafts as well.")] = False,
    rank: Annotated[Rank, typer.Option(help="What makes a pair the best.")] = Rank.SIZE,
    settings: SetOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a list of {design, results}.")] = False,
    save: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a pair as a design file.")] = None,
    pick: Annotated[int, typer.Option(metavar="ROW", min=1, help="The row that --save writes.")] = 1,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
) -> None:
    """Find the standard worm pairs that carry a duty."""
    from drivewright.cli.offers import offers_json, offers_table, save_offer, why_nothing_fits
    from drivewright.design.decoding import stem_of
    from drivewright.design.reading import Draft
    from drivewright.sizing.worm.selection import select_pairs

    duty: dict[str, object] = {
        "motor.speed_rpm": speed_rpm,
        "worm_pair.ratio": ratio,
        "worm_pair.centre_distance_mm": centre_distance_mm,
        "worm_pair.self_locking": self_locking or None,
    }
    if shafts:
        duty |= {"worm_shaft": {}, "wheel_shaft": {}}
    draft = Draft(stem_of(save) if save else "selected", {}).changed(duty).changed(overrides_from(settings))
    offers = select_pairs(draft, torque_nm, "efficiency" if rank is Rank.EFFICIENCY else "size")
    if not offers[0].drive.ok:
        if as_json:
            print_bytes(offers_json([]))
        say(why_nothing_fits(offers[0]))
        raise typer.Exit(1)
    if save:
        save_offer(offers, pick, save, overwrite=force)
    if as_json:
        print_bytes(offers_json(offers))
    else:
        typer.echo(offers_table(offers))
