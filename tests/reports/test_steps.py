import importlib
import pkgutil
import random

import pytest

import drivewright.production
import drivewright.sizing
from drivewright.language import Text
from drivewright.reports.blocks import Words, front_matter, typeset
from drivewright.reports.maths import with_numbers, with_symbols
from drivewright.reports.steps import step_lines
from drivewright.reports.working import working_blocks
from drivewright.sizing.formula import Formula, cos, formula, pi, sqrt, tan
from drivewright.sizing.working import Step, Working
from tests.printed import assert_adds_up, evaluate, pdf_text, text_margins_mm

SOURCE = Text("A book", "Un libro")


@formula("Efficiency", "Rendimento", "eta", "", SOURCE)
def efficiency(gamma, phi):
    return tan(gamma) / tan(gamma + phi)


@formula("Brackets", "Parentesi", "y", "mm", SOURCE)
def brackets(a, b, c):
    return -(a - (b - c)) * (a + b) ** 2 - (a / b) ** c + c**2 * cos(2 * a) ** 2 / pi + max(a, b)


@formula("Difference", "Differenza", "Delta_d", "mm", SOURCE)
def difference(d_1, d_2):
    return d_1 - d_2


@formula("Long sum", "Somma lunga", "S", "N", SOURCE)
def long_sum(a, b):
    return a * b + a * a + b * b + a * b * a + b * a * b + a * a * a + b * b * b + a * b + a * a + b * b


@formula("Long root", "Radice lunga", "R", "N", SOURCE)
def long_root(a, b):
    return sqrt(a * b + a * a + b * b + a * b * a + b * a * b + a * a * a + b * b * b + a * b + a * a + b * b)


@formula("A choice", "Una scelta", "y", "", SOURCE)
def choice(a):
    return a if a > 0 else 1


def step(of, *arguments):
    return Step(of, arguments, of(*arguments))


def printed(of, *arguments, language="en"):
    return " ".join(line.source for line in step_lines(step(of, *arguments), language))


def every_formula():
    packages = drivewright.sizing, drivewright.production
    names = (m.name for p in packages for m in pkgutil.walk_packages(p.__path__, f"{p.__name__}."))
    values = (value for name in names for value in vars(importlib.import_module(name)).values())
    return list(dict.fromkeys(value for value in values if isinstance(value, Formula)))


def test_a_step_prints_its_formula_its_numbers_and_its_result():
    assert printed(efficiency, 6, 2.5, language="it") == (
        'η = frac(tan γ, tan (γ + φ)) = frac(tan "6"°, tan ("6"° + "2,5"°)) = bold("0,7033")'
    )


def test_arguments_take_more_figures_where_they_cancel():
    assert '"100.0123" - "100" = bold("0.0123")' in printed(difference, 100.0123, 100.0)
    assert '"7.039" - "2" = bold("5.039")' in printed(difference, 7.03856, 2.0)


def test_rounding_noise_prints_as_nought():
    assert '"0.3" - "0.3" = bold("0")' in printed(difference, 0.1 + 0.2, 0.3)


@pytest.mark.parametrize("language", ["en", "it"])
def test_signs_brackets_and_powers_of_ten_keep_their_meaning(language):
    chance = random.Random(1)
    for _ in range(300):
        a, b = (chance.uniform(1, 10) * 10 ** chance.randint(-5, 7) for _ in range(2))
        sign = chance.choice((-1, 1))
        assert_adds_up(
            step_lines(step(brackets, sign * a, sign * b, chance.uniform(-3, 3)), language), language
        )


def test_the_reader_notices_a_wrong_result():
    with pytest.raises(AssertionError):
        assert_adds_up([('"7.039" dot "42" = bold("295.7")', False)], "en")


def test_every_formula_of_the_product_prints_as_it_computes():
    """Also those that no bundled design reaches."""
    formulas, chance = every_formula(), random.Random(2)
    assert len(formulas) > 100
    for each in formulas:
        for _ in range(200):
            arguments = tuple(round(chance.uniform(0.1, 9), 3) for _ in range(each.__code__.co_argcount))
            try:
                result = float(each(*arguments))
            except (ValueError, TypeError):  # outside the formula's domain, or complex
                continue
            assert evaluate(with_numbers(each, arguments, "it", 6).source, "it") == pytest.approx(result)
            break
        else:
            pytest.fail(f"no arguments suit {each.__name__}")


def test_every_formula_of_the_product_is_sound_typst():
    rows = [
        {"label": "", "note": "", "lines": [(with_symbols(f, "it").source, True)]} for f in every_formula()
    ]
    data = {"opening": [{"kind": "rows", "rows": rows}], "routes": [], "closing": []}
    assert "√" in pdf_text(typeset("process", front_matter("", "", Words("it")) | data))


def test_what_cannot_be_printed_is_named():
    with pytest.raises(TypeError, match="choice"):
        with_symbols(choice, "en")


def test_long_arithmetic_breaks_or_shrinks_to_stay_in_its_column():
    working = Working("test", SOURCE)
    for each in (long_sum, long_root):
        working.calc(each, 12345.0, 54321.0)
    assert len(step_lines(working.entries[0], "en")) > 2
    blocks = list(working_blocks(working, Words("en")))
    for row in blocks[0]["rows"]:
        row["note"] = ""
    data = front_matter("", "", Words("en")) | {"opening": blocks, "routes": [], "closing": []}
    text = pdf_text(pdf := typeset("process", data))
    assert text.count("54321") == 2 * 12
    assert text_margins_mm(pdf)[2] > 11.9
