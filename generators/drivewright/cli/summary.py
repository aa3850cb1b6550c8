"""The answer on one screen: what was chosen, the most loaded checks, the warnings and the verdict."""

import textwrap
from collections.abc import Sequence

import typer

from drivewright.cli.result_tables import aligned, bold, in_ascii
from drivewright.sizing.drive import Drive
from drivewright.sizing.working import Check

MOST_LINES = 30
_CHECKS = 5
_LEAST_WARNING_LINES = 6


def summary_lines(heading: str, drive: Drive, width: int) -> list[str]:
    """At most `MOST_LINES` lines, none wider than the console. Where they run short, they say so."""
    checks = _checks(drive.most_loaded(_CHECKS), width)
    messages = [warning.message.render("en") for warning in drive.warnings]
    room = MOST_LINES - len(checks) - 2
    chosen = _chosen(drive, width, room - len(_warnings(messages, width, _LEAST_WARNING_LINES)))
    title = bold(_cut(" ".join(heading.split()), width))
    return [title, *chosen, *checks, *_warnings(messages, width, room - len(chosen)), _verdict(drive.checks)]


def _chosen(drive: Drive, width: int, room: int) -> list[str]:
    rows = [[in_ascii(text.render("en")) for text in headline] for headline in drive.headlines]
    lines = [_cut(line, width) for line in aligned(rows, left=(0, 1))] if rows else []
    return _within(lines, room, "results")


def _checks(checks: Sequence[Check], width: int) -> list[str]:
    if not checks:
        return []
    rows = [[_percent(check), "ok" if check.ok else "FAILS", check.id] for check in checks]
    lines = [_cut(line, width) for line in aligned(rows, left=(1, 2))]
    marked = (
        line if c.ok else typer.style(line, fg="red", bold=True)
        for line, c in zip(lines, checks, strict=True)
    )
    return [bold("The most loaded checks"), *marked]


def _percent(check: Check) -> str:
    """A failure never rounds down to 100 %."""
    percent = 100 * check.utilisation
    return "over 999 %" if percent > 999 else f"{percent if check.ok else max(101, percent):.0f} %"


def _warnings(messages: Sequence[str], width: int, room: int) -> list[str]:
    """Every warning whole if all fit; or else the start of each, a line apiece."""
    if not messages:
        return []
    lines = [
        line
        for text in messages
        for line in textwrap.wrap(text, width, initial_indent="  ", subsequent_indent="    ")
    ]
    if len(lines) < room:
        return [bold("Warnings"), *lines]
    starts = [_cut(f"  {text}", width) for text in messages]
    return [
        bold("Warnings, shortened; the full listing has them whole"),
        *_within(starts, room - 1, "warnings"),
    ]


def _verdict(checks: Sequence[Check]) -> str:
    failed = sum(not check.ok for check in checks)
    if failed:
        return typer.style(f"Failed: {failed} of {len(checks)} checks.", fg="red", bold=True)
    return bold("Every check holds." if checks else "There is nothing to check.")


def _within(lines: list[str], room: int, what: str) -> list[str]:
    return (
        lines
        if len(lines) <= room
        else [*lines[: room - 1], f"  ... and {len(lines) - room + 1} more {what}"]
    )


def _cut(line: str, width: int) -> str:
    return line if len(line) <= width else f"{line[: width - 3]}..."
