"""Where a difference comes from. The small rule sets here are worked by hand."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.analyse.compare.contenders import contenders, with_shared_settings
from deckline.analyse.compare.ship import compare_ship
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.bundled import EXAMPLES
from deckline.rules.load import load_rulebook


def effects(causes):
    return {cause.after.name if cause.kind == "value" else cause.kind: cause.effect for cause in causes}


@cache
def lecture_and_convention():
    return [load_rulebook(id) for id in ("icll-roh-2017", "icll-2005")]


def on_container_ship(result=None, **stated):
    books = lecture_and_convention()
    ship = with_shared_settings(read_ship(EXAMPLES / "container-ship.yaml", books[0].vocabulary), stated, books, "")
    return compare_ship(contenders(books, result), ship)


@pytest.fixture
def account(write_rules):
    def account(formula, before, after, new_formula=None):
        def book(id, formula, values):
            rules = "".join(f"  {name}:\n    unit: {v.split()[-1]}\n    formula: {v}\n" for name, v in values.items())
            body = f"results: [y]\nrules:\n{rules}  y:\n    unit: mm\n    formula: {formula}\n"
            return load_rulebook(write_rules(body, id=id))

        books = [book("old", formula, before), book("new", new_formula or formula, after)]
        return compare_ship(contenders(books), Ship()).accounts[1]

    return account


def test_table_depth_and_sheer_make_up_the_change_for_the_container_ship():
    found = on_container_ship()
    parts = effects(found.accounts[1].causes)
    assert found.result.change(1) == -70
    assert {name: round(effect) for name, effect in parts.items()} == {
        "tabular_freeboard": 184,
        "depth_correction": -188,
        "sheer_correction": -67,
        "rounding": 0,
    }
    assert parts["depth_correction"] == pytest.approx((15.601 - 245.279 / 15) * 250)


def test_effects_are_in_the_unit_and_sense_of_the_result():
    parts = effects(on_container_ship("maximum_draught").accounts[1].causes)
    assert parts["depth_correction"] == pytest.approx((245.279 / 15 - 15.601) * 0.25)


def test_a_term_that_takes_over_a_max_counts_only_for_what_it_adds(account):
    found = account("max(a, b)", {"a": "100 mm", "b": "60 mm"}, {"a": "100 mm", "b": "130 mm"})
    assert effects(found.causes) == {"b": 30}
    assert found.switches == ("In y, a governed; now b does.",)


def test_what_two_terms_of_a_max_do_together_is_not_shared_out(account):
    found = account("max(a, b)", {"a": "100 mm", "b": "90 mm"}, {"a": "50 mm", "b": "70 mm"})
    assert effects(found.causes) == {"a": -10, "b": 0, "interaction": -20}


def test_a_term_that_never_governs_is_no_cause(account):
    found = account("max(a, b)", {"a": "100 mm", "b": "10 mm"}, {"a": "120 mm", "b": "70 mm"})
    assert (effects(found.causes), found.switches) == ({"a": 20}, ())


def test_changes_that_cancel_are_still_shown(account):
    found = account("a + b", {"a": "100 mm", "b": "10 mm"}, {"a": "0.09 m", "b": "20 mm"})
    assert effects(found.causes) == pytest.approx({"a": -10, "b": 10})


def test_a_new_formula_is_told_from_a_new_value_and_from_rounding(account):
    found = account("round(a, 1 mm)", {"a": "10.2 mm"}, {"a": "12.4 mm"}, "round(2 * a, 1 mm)")
    assert effects(found.causes) == pytest.approx({"a": 2.2, "rule": 12.4, "rounding": 0.4})


def test_no_difference_has_no_causes(account):
    assert account("a", {"a": "1 mm"}, {"a": "1 mm"}).causes == ()


@settings(max_examples=25)
@given(
    depth=st.floats(13, 22),
    block=st.floats(0.55, 0.9),
    result=st.sampled_from(["summer_freeboard", "winter_freeboard", "maximum_draught"]),
    forecastle=st.floats(26, 225),  # long enough to carry the upper tier
)
def test_effects_add_up_at_every_level(depth, block, result, forecastle):
    found = on_container_ship(
        result, moulded_depth=f"{depth} m", block_coefficient_85=str(block), forecastle_length=f"{forecastle} m"
    )

    def check(causes, total):
        assert sum(cause.effect for cause in causes) == pytest.approx(total, abs=1e-4)
        for cause in causes:
            if cause.parts:
                check(cause.parts, cause.effect)

    check(found.accounts[1].causes, found.result.change(1))
