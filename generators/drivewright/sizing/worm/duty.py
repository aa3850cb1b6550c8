"""What is asked of a worm pair."""

from typing import Literal, NamedTuple

Drag = Literal["bearings", "bath"]
"""What takes power besides the mesh: the bearings alone, or also an oil bath and its seals."""


class Duty(NamedTuple):
    """What a pair must do: the worm's speed, with the power put in or the torque taken out at the wheel.

    With neither, the pair is rated: it carries its permissible torque.
    """

    speed_rpm: float
    power_kw: float | None = None
    wheel_torque_nm: float | None = None
    service_factor: float = 1.0
    """Multiplies the load that the ratings take, on top of the table's application factor."""
    rated_power_kw: float | None = None
    """The motor's rated power as it reaches the worm, where that is more than the pair draws."""
    peak_factor: float = 2.0
    """Nothing may yield at this many times the motor's rated torque."""
    ratios: tuple[float, float] | None = None
    """The lowest and the highest ratio to choose from, for a table that gives none."""
    case_area_m2: float | None = None
    """The area of the real housing."""
    span_mm: float | None = None
    """The real distance between the worm's bearings."""
    drag: Drag | None = None
    """The losses that the motor and the heat balance must allow for. None leaves them to the table."""

    @property
    def is_loaded(self) -> bool:
        return bool(self.power_kw or self.wheel_torque_nm)
