import orjson

from drivewright.batch.jobs import Job, Task, run
from drivewright.batch.variants import Variant
from drivewright.design.reading import load_design, read_draft
from drivewright.outputs.product import produce
from drivewright.outputs.record import Record
from drivewright.results import result_tables, results_json
from drivewright.sizing.drive import size_drive


def lot(*variants):
    tasks = (Task(10 + i, Variant("", "", values), Record()) for i, values in enumerate(variants))
    return run(Job(read_draft("shredder"), (), tuple(tasks), 60))


def test_a_variant_can_stop_at_any_stage_and_the_rest_of_its_lot_goes_on():
    outcomes = lot(
        {"worm_pair.teeth": "40"},
        {"worm_pair.teeth": "many"},
        {"worm_shaft.span_mm": "50"},
        {"production.part": "pulley"},
        {"motor.power_kw": "9"},
    )
    assert [each.index_in_batch for each in outcomes] == [10, 11, 12, 13, 14]
    assert [each.status for each in outcomes] == ["ok", "refused", "refused", "refused", "check failed"]
    for outcome, word in zip(outcomes[1:], ["teeth", "span_mm", "pulley", "worm_pair.wear"], strict=True):
        assert word in outcome.message
    assert outcomes[0].figures["worm_pair.ratio"] == 40
    assert outcomes[4].figures["motor.power_kw"] == 9


def test_a_variant_has_the_product_of_the_same_design_built_alone():
    """Or else `build` and `batch` would each find the other's outputs stale."""
    variants = [{"coupling.bore_mm": "30"}, {"cutters": "unset"}, {"wheel_shaft.material.yield_mpa": "350"}]
    for values, outcome in zip(variants, lot(*variants), strict=True):
        drive = size_drive(load_design("shredder", values))
        assert outcome.product == produce(drive, results_json(result_tables(drive)), (), Record())


def test_the_results_are_indented_as_one_document():
    (outcome,) = lot({"title": 'Two\nlines, "è" \\n'})
    text = outcome.product.results_json
    assert text == orjson.dumps(orjson.loads(text), option=orjson.OPT_INDENT_2) + b"\n"


def test_a_check_of_mere_fit_governs_only_if_it_fails():
    light, cramped = lot({"motor.power_kw": "1"}, {"motor.power_kw": "1", "worm_pair.worm_length_mm": "30"})
    shares = {
        check["id"]: check["utilisation"] for check in orjson.loads(light.product.results_json)["checks"]
    }
    assert shares["coupling.spanner"] == 1
    assert light.figures["max_utilisation"] == shares[light.figures["governing_check"]] < 1
    assert cramped.figures["governing_check"] == "worm_pair.worm_length"
