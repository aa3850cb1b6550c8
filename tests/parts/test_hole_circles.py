"""No bolt hole touches a fillet or any other edge of its part."""

import pytest

from drivewright.parts.assemble import assemble
from tests.drives import drive_of
from tests.touching_holes import touching_holes


@pytest.mark.parametrize("transmission", ["bushed", "friction", "fitted"])
def test_the_holes_of_a_coupling_clear_its_fillets(transmission):
    for step in range(40):
        motor = {"power_kw": 0.1 * 1.22**step, "speed_rpm": 1400}
        machine = assemble(drive_of(motor=motor, coupling={"transmission": transmission}))
        assert list(touching_holes(machine)) == []


def test_a_fillet_that_would_touch_a_bush_is_made_smaller():
    """Ø18 holes on a Ø50 circle come within 1 mm of a Ø30 hub."""
    coupling = {"transmission": "bushed", "hub_diameter_mm": 30, "bolt_circle_mm": 50}
    driver, driven, _ = assemble(
        drive_of(motor={"power_kw": 0.25, "speed_rpm": 1400}, coupling=coupling)
    ).parts
    assert driven.features[1].diameter_mm == 18
    assert [half.profile.vertices[2].corner.radius_mm for half in (driver, driven)] == [1, 0.8]
