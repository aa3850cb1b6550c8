"""The solid that a builder hands to a script."""

from pathlib import Path
from typing import Any

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone, IFSelect_ReturnStatus

from drivewright.solids.step import lone_file


class ToothedSolid(cq.Solid):
    """A `cadquery.Solid` whose STEP file has no curves on surfaces, unless `write_pcurves` asks for them.

    Every reader works them out again, and on a gear of 80 teeth they double the file and its time.
    """

    def exportStep(self, fileName: str, *args: Any, **kwargs: Any) -> IFSelect_ReturnStatus:  # noqa: N802
        if args or kwargs:
            kwargs.setdefault("write_pcurves", False)
            return super().exportStep(fileName, *args, **kwargs)
        Path(fileName).write_bytes(lone_file(self, Path(fileName).stem))
        return IFSelect_RetDone
