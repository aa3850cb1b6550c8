import json
import os
import re
import sys
import tomllib
from pathlib import Path

import pytest

from drivewright.design.reading import bundled_designs, load_design
from drivewright.version import __version__
from tests.commands import invoke, run, without_cadquery

WINCH = Path(__file__).parents[1] / "data" / "winch_exam.toml"


def test_version():
    assert invoke("--version").stdout == f"drivewright {__version__}\n"


def test_the_tables_mirror_the_results():
    printed, results = invoke("size", WINCH), json.loads(invoke("size", WINCH, "--json").stdout)
    assert printed.exit_code == 1
    assert re.search(r"centre distance +280 +270 +mm", printed.stdout)
    assert re.search(r"spur_stage\.1\.wear .* % +FAILS", printed.stdout)
    assert all(f"{check['id']} " in printed.stdout for check in results["checks"])


def test_a_value_is_marked_only_if_it_was_sized():
    assert re.search(
        r"\n +bore +\d+\* +mm", invoke("size", "coupling", "--set", "coupling.bore_mm=unset").stdout
    )
    assert re.search(r"\n +bore +60 +mm", invoke("size", "coupling", "--set", "coupling.bore_mm=60").stdout)


def test_any_title_on_any_console_without_the_kernel(tmp_path):
    environment = without_cadquery(tmp_path) | {"PYTHONIOENCODING": "cp1252"}
    (tmp_path / "numpy.py").write_text("raise RuntimeError('NumPy was imported')")
    arguments = ("size", "shredder", "--set", "title=[bold]più γ[/red] :smile:")
    printed = run(*arguments, environment=environment)
    assert (printed.returncode, printed.stderr) == (0, b"")
    assert printed.stdout.startswith(b"[bold]pi\xf9 ?[/red] :smile:")
    assert (
        run(*arguments, "--json", environment=environment).stdout == invoke(*arguments, "--json").stdout_bytes
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere.toml"], ["nowhere.toml: no such file"]),
        (["shredder", "--set", "teeth"], ["--set teeth", "as in"]),
        (["shredder", "--set", "worm_pair.teth=40"], ["shredder: ", "did you mean teeth?"]),
        (["coupling", "--set", "motor=unset"], ["coupling: ", "motor"]),
        (["shredder", "--jsno"], ["--json"]),
    ],
)
def test_refusals(arguments, words):
    refused = invoke("size", *arguments)
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert all(word in refused.stderr for word in words)


def test_an_unforeseen_error_is_not_taken_for_a_failed_check(monkeypatch):
    monkeypatch.delenv("DRIVEWRIGHT_TRACEBACK", raising=False)
    monkeypatch.setattr("drivewright.sizing.drive.size_drive", lambda design: 1 / 0)
    failed = invoke("size", "shredder")
    assert failed.exit_code == 3 and failed.stderr.startswith("ZeroDivisionError")


def test_new_writes_the_same_design_and_never_overwrites_unasked(tmp_path):
    path = tmp_path / "winch.toml"
    assert invoke("new", path, "--from", "winch").exit_code == 0
    assert load_design(path) == load_design("winch")
    assert invoke("new", path).exit_code == 2
    assert "hoist" in tomllib.loads(path.read_text("utf-8"))
    assert invoke("new", path, "--force").exit_code == 0
    assert "cutters" in tomllib.loads(path.read_text("utf-8"))


def test_the_defaults_that_new_shows_are_the_true_ones(tmp_path):
    path = tmp_path / "shredder.toml"
    invoke("new", path)
    text, count = re.subn(r"(?m)^# (\w+ = [^\s#])", r"\1", path.read_text("utf-8"))
    path.write_text(text, "utf-8")
    assert count > 10
    assert load_design(path).model_dump() == load_design("shredder").model_dump()


@pytest.mark.skipif(sys.platform != "linux", reason="only there can a file's name be any bytes")
def test_a_file_name_in_a_windows_code_page_is_read_as_its_letters(tmp_path):
    path = tmp_path / os.fsdecode("velocità.toml".encode("cp1252"))
    assert run("new", path, "--from", "coupling").returncode == 0
    assert run("build", path, "--only", "results", "-o", tmp_path).returncode == 0
    assert json.loads((tmp_path / "velocità/results.json").read_bytes())["name"] == "velocità"


@pytest.mark.parametrize("name", [*bundled_designs(), WINCH])
def test_the_listing_ends_with_a_summary_that_fits_a_screen(name):
    whole, brief = invoke("size", name), invoke("size", name, "--brief")
    lines = brief.stdout.splitlines()
    assert whole.stdout.endswith(brief.stdout) and whole.exit_code == brief.exit_code
    assert len(lines) <= 30 and max(map(len, lines)) <= 120
    assert lines[-1].startswith("Failed: " if brief.exit_code else "Every check holds.")


def test_the_summary_has_what_was_chosen_the_five_most_loaded_checks_and_the_warnings():
    brief = invoke("size", WINCH, "--brief").stdout
    assert re.search(r"Spur stage 1: module; teeth +5 mm; 32 / 80", brief)
    checks = re.findall(r"(?m)^ +(\d+) % +(?:ok|FAILS) +(\S+)$", brief)
    assert len(checks) == 5 and checks[0][1] == "spur_stage.1.wear"
    assert [int(percent) for percent, _ in checks] == sorted((int(p) for p, _ in checks), reverse=True)
    assert "the standard motor" in brief


def test_a_long_line_with_many_warnings_still_fits_a_screen():
    stages = ", ".join(["{ ratio = 1.3, material = 16MnCr5 }"] * 6)
    brief = invoke("size", "winch", "--brief", "--set", f"spur_stage=[{stages}]")
    assert brief.exit_code == 1 and len(brief.stdout.splitlines()) <= 30
    assert "more results" in brief.stdout and "shortened" in brief.stdout


def test_save_writes_what_was_sized_and_never_overwrites_unasked(tmp_path):
    path = tmp_path / "fixed.toml"
    assert invoke("size", "coupling", "--set", "motor.power_kw=30", "--save", path).exit_code == 0
    saved, results = tomllib.loads(path.read_text("utf-8")), json.loads(invoke("size", path, "--json").stdout)
    assert saved["motor"]["power_kw"] == 30 and saved["coupling"]["bolt"] == results["coupling"]["bolt"]
    assert results["coupling"]["sized"] == []
    assert invoke("size", "coupling", "--save", path).exit_code == 2
    assert invoke("size", "coupling", "--save", path, "--force").exit_code == 0
