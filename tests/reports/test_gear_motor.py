"""The gear motor's report, process sheets and parts list."""

import csv
import io
import math
import re

import pytest

from drivewright.outputs.bom import bom_csv
from drivewright.reports.blocks import Words
from drivewright.reports.summary import summary_blocks
from tests.printed import pdf_text
from tests.reports.test_report import (
    ENGLISH,
    TITLES_OF_SOURCES,
    assert_within_the_margins,
    first_page,
    machine_of,
    written,
)


@pytest.fixture(scope="module")
def machine():
    return machine_of("gearbox", "it")


@pytest.fixture(scope="module")
def pdfs(machine, tmp_path_factory):
    return written(machine, tmp_path_factory.mktemp("gearbox"))


def test_every_made_part_has_a_sheet_in_italian_that_keeps_to_its_pages(machine, pdfs):
    assert set(pdfs) == {"report.pdf", *(f"process/{part.name}.pdf" for part in machine.parts)}
    assert_within_the_margins(pdfs)
    for file, pdf in pdfs.items():
        words = re.sub(r"\w+\.pdf", "", TITLES_OF_SOURCES.sub("", pdf_text(pdf)))
        assert not ENGLISH.findall(words), file


def test_the_first_page_has_the_verdict_the_worst_check_and_the_warnings(machine, pdfs):
    page, drive = first_page(pdfs["report.pdf"]), machine.drive
    assert "Tutte le verifiche sono soddisfatte" in page
    assert drive.most_loaded(1)[0].label.render("it") in page
    assert all(warning.message.render("it") in page for warning in drive.warnings)


def test_a_brief_summary_keeps_every_check_that_fails():
    drive = machine_of("agitator", **{"shaft.safety_factor": 50}).drive
    (checks,) = (
        block for block in summary_blocks(drive, Words("en"), brief=True) if block["kind"] == "checks"
    )
    rows = [row for column in checks["columns"] for row in column if row["use"]]
    assert len(rows) < len(drive.checks)
    assert sum(not row["use"]["ok"] for row in rows) == sum(not check.ok for check in drive.checks) > 0


def test_the_instructions_give_every_step_in_order_and_the_torques(machine, pdfs):
    """An M10 screw of class 8.8 takes about 49 N·m in the usual tables."""
    text = " ".join(pdf_text(pdfs["report.pdf"]).split()).partition("Sequenza di montaggio")[2]
    at = 0
    for step in machine.steps:
        at = text.index(step.instruction.render("it"), at)
    torques = text.partition("Coppie di serraggio")[2]
    item, number = re.search(r"(\d+) ISO 4762 M10×\d+ (\d+) Cassa, semicassa inferiore 49 ", torques).groups()
    assert re.search(rf" {number} \d × [^()]+\({item}\)", text)
    assert re.search(r"ISO 4032 M\d+ \d+ Semigiunto \w+ \d", torques)


def test_the_parts_list_goes_on_to_the_oil_and_the_sealant():
    machine = machine_of("gearbox")
    rows = list(csv.DictReader(io.StringIO(bom_csv(machine).decode())))
    assert [int(row["item"]) for row in rows] == list(range(1, len(rows) + 1))
    assert all(row["designation"] and row["material"] for row in rows if row["source"] != "made")
    motor, bush = (next(row for row in rows if row["name"].startswith(kind)) for kind in ("motor", "bush"))
    assert motor["designation"].endswith("4 poles, 50 Hz") and motor["material"] == "as supplied"
    bore, outside, length = map(float, bush["designation"].removeprefix("Tube ").split("x"))
    grams_a_cm3 = float(bush["mass_kg"]) * 1e6 / (math.pi / 4 * (outside**2 - bore**2) * length)
    assert 1.1 < grams_a_cm3 < 1.4  # nitrile rubber
    supplies = {row["name"]: row for row in rows if row["source"] == "supply"}
    assert re.fullmatch(r"ISO VG \d+, [\d.]+ l", supplies["oil"]["designation"])
    assert {"sealant", "thread_lock", "guard", "foot_bolt"} < set(supplies)
    assert b"supply" not in bom_csv(machine_of("coupling"))
