"""The manual against the product: its links, the files that it quotes, and the output that it shows.

Nothing here needs the CAD kernel. `test_builders.py` runs the scripts of `examples/`.
"""

import ast
import csv
import json
import re
import shlex
import tomllib
from pathlib import Path

import pytest

import drivewright
from tests.commands import invoke

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)


def links_in(text):
    return [a or b for a, b in re.findall(r'\]\(([^)\s]+)\)|src="([^"]+)"', FENCE.sub("", text))]


def anchors_in(text):
    headings = re.findall(r"^#+ (.+)$", FENCE.sub("", text), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def linked_from(*pages):
    return {(page.parent / link.split("#")[0]).resolve() for page in pages for link in links_in(PAGES[page])}


def blocks(language):
    """Each code block with its page, and with the paragraph before it."""
    return [
        pytest.param(page, text[: found.start()].split("\n\n")[-2], found[2], id=f"{page.stem}-{number}")
        for page, text in PAGES.items()
        for number, found in enumerate(FENCE.finditer(text))
        if found[1] == language
    ]


def quoted_file(page, paragraph, suffix):
    return next((page.parent / link for link in links_in(paragraph) if link.endswith(suffix)), None)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_link_leads_somewhere(page):
    for link in links_in(PAGES[page]):
        if not link.startswith("https://"):
            file, _, anchor = link.partition("#")
            target = (page.parent / file).resolve() if file else page
            assert target.exists(), link
            assert not anchor or anchor in anchors_in(PAGES[target]), link


def test_the_readme_leads_to_every_page_and_sample():
    wanted = {*ROOT.glob("docs/*.md"), *ROOT.glob("outputs/samples/*")}
    assert wanted - linked_from(ROOT / "README.md") == set()


def test_the_gallery_has_every_design_and_script():
    wanted = {*ROOT.glob("designs/*.toml"), *ROOT.glob("examples/*.toml"), *ROOT.glob("examples/*.py")}
    assert wanted - linked_from(ROOT / "docs/gallery.md") == set()


def test_every_picture_is_shown_and_small():
    pictures = set(ROOT.glob("docs/pictures/*"))
    assert pictures - linked_from(*PAGES) == set()
    assert [picture.name for picture in pictures if picture.stat().st_size > 100_000] == []


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.toml")), ids=lambda path: path.stem)
def test_every_example_passes_its_checks(path):
    assert [check["id"] for check in drivewright.size(path).results["checks"] if not check["ok"]] == []


@pytest.mark.parametrize(("page", "paragraph", "code"), blocks("toml"))
def test_a_quoted_design_is_its_file(page, paragraph, code):
    """The quotation may leave out the title, or more if it is called a part. One with no file must load."""
    quoted, file = tomllib.loads(code), quoted_file(page, paragraph, ".toml")
    if file is None:
        assert drivewright.load({"motor": {"power_kw": 3, "speed_rpm": 1450}} | quoted).motor
        return
    tables = tomllib.loads(file.read_text("utf-8"))
    del tables["title"]
    if re.search(r"part\s+of", paragraph):
        tables = {name: {key: tables[name].get(key) for key in table} for name, table in quoted.items()}
    assert quoted == tables


def test_quoted_scripts_and_tables_are_their_files():
    def quotations(language, suffix):
        found = ((quoted_file(*block.values[:2], suffix), block.values[2]) for block in blocks(language))
        return [(file.read_text("utf-8"), code) for file, code in found if file]

    scripts, tables = quotations("python", ".py"), quotations("csv", ".csv")
    assert scripts and tables
    for script, code in scripts:
        assert ast.unparse(ast.parse(script).body[1:]) == ast.unparse(ast.parse(code))  # less the docstring
    for table, code in tables:
        assert table == code


@pytest.mark.parametrize(("page", "paragraph", "code"), blocks("console"))
def test_a_command_prints_what_is_shown(page, paragraph, code, tmp_path, monkeypatch):
    """A line of three dots stands for any lines. `mine.toml` is the page's first design."""
    monkeypatch.chdir(tmp_path)
    design = next(text for language, text in FENCE.findall(PAGES[page]) if language == "toml")
    Path("mine.toml").write_text(design, "utf-8")
    command, *shown = code.splitlines()
    printed = invoke(*shlex.split(command.removeprefix("$ drivewright"))).stdout
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + r" *\n" for line in shown)
    assert re.fullmatch(pattern, printed), printed


def test_the_batch_page_shows_its_summary(tmp_path):
    text = PAGES[ROOT / "docs/batch.md"]
    command = shlex.split(FENCE.search(text)[2])[1:]
    assert invoke(*command, "-o", tmp_path, "--jobs", 1).exit_code == 0
    table = re.search(r"(^\|.*\n)+", text, re.M)[0].replace("`", "").splitlines()
    headings, _, *shown = ([cell.strip() for cell in line.strip("|").split("|")] for line in table)
    rows = csv.DictReader((tmp_path / "gearbox/summary.csv").read_text("utf-8").splitlines())
    assert [[row[heading] for heading in headings] for row in rows] == shown


def test_the_example_of_a_variant_table(tmp_path):
    design, table = ROOT / "examples/loaded_worm_pair.toml", ROOT / "examples/variants.csv"
    assert invoke("batch", design, table, "--only", "results", "-o", tmp_path, "--jobs", 1).exit_code == 0
    larger, normal = (
        json.loads((tmp_path / design.stem / name / "results.json").read_text("utf-8"))["worm_pair"]
        for name in ("larger", "normal")
    )
    assert (larger["axial_module_mm"], normal["teeth"], normal["normal_module_mm"]) == (5, 50, 4)
