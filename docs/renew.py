"""Renew the manual's pictures in docs/pictures/, and the sample PDFs in outputs/samples/.

    python docs/renew.py                  all of them, which takes some minutes
    python docs/renew.py gearbox hoist    only those that are made from these designs or scripts

Every design in designs/ and examples/, and every script in examples/, has a picture of its own name.
"""

import argparse
import io
import runpy
import shutil
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import pypdfium2
from PIL import Image, ImageOps

ROOT = Path(__file__).resolve().parents[1]
PICTURES, SAMPLES = ROOT / "docs/pictures", ROOT / "outputs/samples"


class Excerpt(NamedTuple):
    """A picture of an output file. Of a PDF it shows the first page, or else the strip of one page that
    runs from the words `start` to the words `stop`.
    """

    file: str
    width: int
    start: str | None = None
    stop: str | None = None


EXCERPTS = {
    "gearbox": {
        "exploded": Excerpt("exploded.png", 900),
        "assembly": Excerpt("drawings/assembly.pdf", 1500),
        "worm": Excerpt("drawings/worm.pdf", 1300),
    },
    "shredder": {
        "summary": Excerpt("report.pdf", 800),
        "steps": Excerpt("report.pdf", 800, "Speeds and efficiency", "Bending rating (Lewis)"),
        "shaft": Excerpt("report.pdf", 700, "Loads and diagrams", "The largest loads and stress"),
        "wheel": Excerpt("drawings/wheel.pdf", 1300),
        "process": Excerpt("process/worm.pdf", 800, "Process sheet: Worm", "Rough turning, second end"),
    },
    "crowned_wheel": {
        "marks": Excerpt("report.pdf", 800, "The contact mark", "At the limit of one tolerance")
    },
    "gear_shaft": {
        "diagrams": Excerpt("report.pdf", 700, "Loads and diagrams", "The largest loads and stress")
    },
    "iso_worm_pair": {"ratings": Excerpt("report.pdf", 800, "The ratings side by side", "Method checked")},
    "replacement_gear": {"drawing": Excerpt("drawings/gear.pdf", 1000)},
}
"""By design, the pictures that it has beside its preview. Each is named `<design>-<key>.png`."""

SAMPLE_FILES = {"gearbox": ("drawings/assembly.pdf", "drawings/worm.pdf", "report.pdf")}

_PREVIEW_BOX, _README_BOX, _SCRIPT_BOX = (640, 400), (1000, 640), (400, 300)
_PAGE_FOOT_PT = 45


def sources() -> list[Path]:
    return sorted([*ROOT.glob("designs/*.toml"), *ROOT.glob("examples/*.toml"), *ROOT.glob("examples/*.py")])


def picture_of(source: Path) -> Path:
    return PICTURES / f"{source.stem}{'-script' if source.suffix == '.py' else ''}.png"


def renew_design(source: Path, scratch: Path) -> None:
    import drivewright
    from drivewright.parts.assemble import assemble
    from drivewright.sizing.drive import size_drive
    from drivewright.solids.machine import build_solids
    from drivewright.viewing.preview import preview_png

    name, design = source.stem, drivewright.load(source)
    excerpts, samples = EXCERPTS.get(name, {}), SAMPLE_FILES.get(name, ())
    if files := [*(excerpt.file for excerpt in excerpts.values()), *samples]:
        has_sheets = any(file.startswith("drawings/") for file in files)
        drivewright.size(design).export(scratch, only=["report", "drawings"] if has_sheets else ["report"])
        preview = Image.open(scratch / "preview.png")
    else:
        preview = Image.open(io.BytesIO(preview_png(build_solids(assemble(size_drive(design))))))
    save(preview, picture_of(source), _README_BOX if name == "gearbox" else _PREVIEW_BOX, 128)
    for key, excerpt in excerpts.items():
        path, is_pdf = scratch / excerpt.file, excerpt.file.endswith(".pdf")
        colours = 4 if excerpt.file.startswith("drawings/") else 32 if is_pdf else 96
        image = strip_of(path, excerpt) if is_pdf else Image.open(path)
        save(image, PICTURES / f"{name}-{key}.png", (excerpt.width, excerpt.width), colours)
    for file in samples:
        shutil.copyfile(scratch / file, SAMPLES / f"{name}-{Path(file).name}")


def renew_script(source: Path, scratch: Path) -> None:
    """Run a script, and draw the STEP file that it writes."""
    import cadquery as cq

    from drivewright.solids.meshing import mesh_of
    from drivewright.viewing.picture import Body, Camera, picture

    with chdir(scratch):
        runpy.run_path(str(source))
    (solid,) = cq.importers.importStep(str(scratch / f"{source.stem}.step")).solids().vals()
    body = Body(*mesh_of(solid, 0.01), colour=(0.62, 0.68, 0.76))
    box = solid.BoundingBox()
    eye = (-0.7, 0.4, 0.6) if box.zlen > box.xlen else (-0.42, 0.44, 0.8)
    save(picture([body], Camera(eye, up=(0, 1, 0)), (1000, 750)), picture_of(source), _SCRIPT_BOX, 64)


def strip_of(path: Path, excerpt: Excerpt) -> Image.Image:
    """Render the excerpt at twice its width. Without its `stop`, the strip runs to the foot of the page."""
    for page in pypdfium2.PdfDocument(path):
        width, height = page.get_size()
        top = top_of(page, excerpt.start, height) if excerpt.start else height
        if top is not None:
            foot = 0 if excerpt.file.startswith("drawings/") else _PAGE_FOOT_PT
            bottom = (excerpt.stop and top_of(page, excerpt.stop, top)) or foot
            return page.render(scale=2 * excerpt.width / width, crop=(0, bottom, 0, height - top)).to_pil()
    raise SystemExit(f"{path.name} no longer has the words {excerpt.start!r}; change them in {__file__}")


def top_of(page: pypdfium2.PdfPage, words: str, below: float) -> float | None:
    """The height on the page just over the first such words that stand lower than `below`."""
    text = page.get_textpage()
    search = text.search(words, match_case=True)
    while found := search.get_next():
        if (top := text.get_charbox(found[0])[3] + 4) < below:
            return top
    return None


def save(image: Image.Image, path: Path, box: tuple[int, int], colours: int) -> None:
    """Trim the white round a picture, shrink it into the box, and write it with a small palette."""
    image = image.convert("RGB")
    image = image.crop(ImageOps.invert(image).getbbox())
    image.thumbnail(box, Image.Resampling.LANCZOS)
    image = ImageOps.expand(image, 10, "white")
    if colours <= 4:  # line work needs only black, white and even steps of grey between them
        steps = colours - 1
        small = image.convert("L").point(lambda grey: round(grey * steps / 255)).convert("P")
        small.putpalette([255 * step // steps for step in range(colours) for _ in "rgb"])
    else:
        small = image.quantize(colours, Image.Quantize.MAXCOVERAGE, kmeans=300, dither=Image.Dither.NONE)
        white = small.getpixel((0, 0))
        palette = small.getpalette()
        palette[3 * white : 3 * white + 3] = (255, 255, 255)
        small.putpalette(palette)
    small.save(path, optimize=True)
    print(f"{path.relative_to(ROOT)}  {path.stat().st_size / 1000:.0f} kB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help="a design or a script, without its suffix")
    names, known = parser.parse_args().names, sorted({source.stem for source in sources()})
    if unknown := [name for name in names if name not in known]:
        parser.error(f"there is no design or script named {unknown[0]}; the names are {', '.join(known)}")
    for folder in (PICTURES, SAMPLES):
        folder.mkdir(parents=True, exist_ok=True)
    for source in sources():
        if not names or source.stem in names:
            with TemporaryDirectory() as scratch:
                (renew_script if source.suffix == ".py" else renew_design)(source, Path(scratch))


if __name__ == "__main__":
    main()
