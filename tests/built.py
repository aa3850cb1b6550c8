"""The solids of the bundled designs, built once for all the tests of a process. No test may change them."""

from functools import cache

from drivewright.solids.machine import build_solids
from tests.drawn import machine_of


@cache
def solids_of(name):
    return build_solids(machine_of(name))
