"""A progress bar on standard error."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn

from drivewright.cli.console import rich_console, say

_LOG_EVERY_S = 10


@contextmanager
def progress_bar(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Gives the function that counts one more as done. In a log, where no bar moves, it adds lines."""
    console = rich_console(stderr=True)
    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(),
    )
    done, logged, live = 0, time.monotonic(), console.is_terminal
    with Progress(*columns, console=console, refresh_per_second=4, auto_refresh=live) as bar:
        task = bar.add_task(label, total=total)

        def advance() -> None:
            nonlocal done, logged
            done += 1
            bar.advance(task)
            if not live and time.monotonic() - logged > _LOG_EVERY_S:
                logged = time.monotonic()
                say(f"{label} {done}/{total}")

        yield advance
