"""Reading a part's STEP file, which takes seconds for a gear, once for all the checks on it."""

from functools import lru_cache
from pathlib import Path

import cadquery as cq


def solid_in(step_file):
    return _solid(str(step_file), Path(step_file).read_bytes())


@lru_cache(maxsize=1)
def _solid(path, _content):
    return cq.importers.importStep(path).val()
