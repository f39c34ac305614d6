"""The Navy's loading conditions and margins, beyond what their worked examples show."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.files.bundled import EXAMPLES

RULES, DESTROYER = "dds-079-1-intact", EXAMPLES / "destroyer-weights.yaml"
KINDS = ["crew", "ammunition", "stores", "lube_oil", "fresh_water", "diesel_oil", "cargo", "service_fuel"]
LOADS = st.lists(st.tuples(st.sampled_from(KINDS), st.integers(1, 500), st.integers(0, 15)), max_size=6)


@pytest.fixture(scope="module")
def rules():
    return deckline.load(RULES)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(LOADS, st.sampled_from(["full_load", "minimum_operating"]))
def test_every_loading_is_carried_back_to_the_same_full_load(rules, loads, loading):
    items = [("lightship", 2000, 6), *loads]
    weights = [{"kind": kind, "weight [t]": weight, "vcg [m]": vcg} for kind, weight, vcg in items]
    ship = rules.evaluate(
        {"weights": weights, "loading": loading, "below_destroyer_size": False, "unloads_all_cargo": False}
    )
    total = sum(weight for _, weight, _ in items)
    assert 2000 <= ship["displacement"].value <= total
    assert ship["full_load_displacement"].value == pytest.approx(total)
    assert ship["full_load_kg"].value == pytest.approx(sum(weight * vcg for _, weight, vcg in items) / total)


def test_a_fraction_that_the_sheet_leaves_open_is_asked_for_by_name(cli):
    done = cli("run", RULES, DESTROYER, "--set", "clean_ballast_fraction=")
    assert done.exit_code == 3 and "weights[11].fraction" in done.stdout


def test_the_record_of_a_ship_with_weights_verifies(cli, write):
    """Its rules pass over `given(...)` of inputs that are stated."""
    done = cli("verify", write("record.json", cli("explain", RULES, DESTROYER, "--json").stdout))
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (0, "VERIFIED")
