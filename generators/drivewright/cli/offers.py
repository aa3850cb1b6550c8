"""What `select` prints and saves."""

from collections.abc import Sequence
from pathlib import Path

from drivewright.cli.console import say
from drivewright.cli.result_tables import aligned
from drivewright.design.commented import commented_toml
from drivewright.errors import DesignError
from drivewright.language import number
from drivewright.outputs.saving import save_new_file
from drivewright.parts.assemble import assemble
from drivewright.parts.mass import mass_kg
from drivewright.results import results_json, results_of
from drivewright.sizing.working import Check
from drivewright.sizing.worm.agma import MAX_SLIDING_SPEED_M_S
from drivewright.sizing.worm.selection import Offer

_HEADER = (
    (
        "",
        "centre",
        "module",
        "",
        "",
        "",
        "",
        "",
        "motor",
        "efficiency",
        "oil",
        "mass",
        "output",
        "utilisation",
        "",
    ),
    ("row", "mm", "mm", "starts", "teeth", "ratio", "q", "shift", "kW", "%", "deg C", "kg", "rpm", "%", "of"),
)
_NEAR_SPEED_LIMIT = 0.85


def offers_json(offers: Sequence[Offer]) -> bytes:
    return results_json([{"design": offer.tables, "results": results_of(offer.drive)} for offer in offers])


def offers_table(offers: Sequence[Offer]) -> str:
    rows = [*_HEADER, *((str(row), *_cells(offer)) for row, offer in enumerate(offers, 1))]
    lines = list(aligned(rows, left=(len(rows[0]) - 1,)))
    lines += ["", f"The worm turns at {number(offers[0].loads.worm_speed_rpm)} rpm; the output is the wheel."]
    locking = [str(row) for row, offer in enumerate(offers, 1) if offer.pair.self_locking_at_rest]
    if locking:
        which = (
            "every row"
            if len(locking) == len(offers)
            else f"row{'s' * (len(locking) > 1)} {', '.join(locking)}"
        )
        lines.append(f"Self-locking at rest, which is no brake: {which}.")
    return "\n".join(lines)


def save_offer(offers: Sequence[Offer], row: int, path: Path, *, overwrite: bool) -> None:
    if row > len(offers):
        raise DesignError(f"--pick {row}: the last row is {len(offers)}")
    save_new_file(path, commented_toml(offers[row - 1].tables), overwrite=overwrite)
    say(f"wrote row {row} to {path}; to build it, run: drivewright build {path}")


def why_nothing_fits(nearest: Offer) -> str:
    """The limit that binds, and the pair that comes nearest."""
    g, checks = nearest.pair.geometry, nearest.drive.checks
    failed = sorted((check for check in checks if not check.ok), key=lambda check: -check.utilisation)
    reasons = {warning.id: warning.message.render("en") for warning in nearest.drive.warnings}
    lines = [
        f"No standard pair carries this duty. The limit that binds is {failed[0].id}.",
        f"The nearest pair has module {number(g.module_mm)}, tooth counts {g.teeth}:{g.starts} and diameter "
        f"factor {number(g.diameter_factor)}, on a centre distance of {number(g.centre_distance_mm)} mm:",
        *(f"  {c.id}: {_excess(c) if c.provided else reasons.get(c.id, c.label.en)}" for c in failed),
    ]
    if _NEAR_SPEED_LIMIT < nearest.loads.sliding_speed_m_s / MAX_SLIDING_SPEED_M_S <= 1:
        lines.append(
            f"A larger pair would slide faster than the {MAX_SLIDING_SPEED_M_S} m/s that AGMA covers."
        )
        if g.starts > 2 and g.pressure_angle_deg < 25:
            lines.append(
                "--set worm_pair.pressure_angle_deg=25 admits a steeper worm, which slides more slowly."
            )
    return "\n".join(lines)


def _excess(check: Check) -> str:
    required, provided = (
        f"{number(value)} {check.unit}".rstrip().replace(" °", "°")
        for value in (check.required, check.provided)
    )
    return f"{check.label.en}: {required} against {provided}, {100 * check.utilisation:.0f} %"


def _cells(offer: Offer) -> tuple[str, ...]:
    g = offer.pair.geometry
    of_load = (check for check in offer.pair.working.checks if not check.geometric)
    worst = max(of_load, key=lambda check: check.utilisation)
    pair = (part for part in assemble(offer.drive).parts if part.name in ("worm", "wheel", "wheel_hub"))
    mass = sum(map(mass_kg, pair))
    return (
        number(g.centre_distance_mm, decimals=2),
        number(g.module_mm),
        str(g.starts),
        str(g.teeth),
        number(g.ratio),
        number(g.diameter_factor),
        number(g.profile_shift, decimals=2),
        number(offer.loads.motor_power_kw, digits=3),
        f"{100 * offer.loads.efficiency:.1f}",
        f"{offer.pair.oil_temperature_c:.0f}",
        number(mass, digits=3),
        number(offer.loads.wheel_speed_rpm),
        f"{100 * worst.utilisation:.0f}",
        worst.id.removeprefix("worm_pair."),
    )
