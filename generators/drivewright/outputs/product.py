"""What a design yields, held in memory. Making it touches no output folder, so it can run on any machine."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from drivewright.outputs.record import Record, digest
from drivewright.version import __version__

if TYPE_CHECKING:
    from drivewright.sizing.drive import Drive


@dataclass(frozen=True)
class Product:
    """`origin` is the version and the design. `files` are by kind and path, of those that had to be made."""

    origin: str
    results_json: bytes
    files: dict[str, dict[str, bytes]]

    @property
    def fingerprint(self) -> str:
        return digest(self.origin.encode() + self.results_json)


def produce(drive: "Drive", results_json: bytes, kinds: tuple[str, ...], held: Record) -> Product:
    """The results, and those of `kinds` that the folder has not `held` for this design and this version."""
    origin = f"{__version__} {drive.design.model_dump_json(exclude_unset=True)}"
    product = Product(origin, results_json, {})
    needed = [kind for kind in kinds if kind not in held.kinds or held.fingerprint != product.fingerprint]
    if not needed:
        return product

    from drivewright.outputs.making import make_files

    return replace(product, files=make_files(drive, needed))
