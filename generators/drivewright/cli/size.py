"""`drivewright size`."""

from typing import Annotated

import typer

from drivewright.cli.console import print_bytes
from drivewright.cli.options import DesignArgument, SetOption, overrides_from


def size(
    design: DesignArgument,
    as_json: Annotated[bool, typer.Option("--json", help="Print what build writes to results.json.")] = False,
    settings: SetOption = None,
) -> None:
    """Print a design's numbers and checks, without building anything."""
    from drivewright.cli.result_tables import print_results
    from drivewright.design.faults import faults_in
    from drivewright.design.reading import load_design
    from drivewright.results import results_json, results_of
    from drivewright.sizing.drive import size_drive

    loaded = load_design(design, overrides_from(settings))
    with faults_in(design):
        results = results_of(size_drive(loaded))
    if as_json:
        print_bytes(results_json(results))
    else:
        print_results(loaded.title or loaded.name, results)
    raise typer.Exit(0 if results["ok"] else 1)
