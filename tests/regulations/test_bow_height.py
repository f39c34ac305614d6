"""The bow height rule sets against the printed formulas, what they share and must not share, and the example fleets."""

import shutil
from pathlib import Path

import numpy as np
import polars as pl
import pytest

import deckline
from regulations import bow_height_series

ROOT = Path(__file__).parents[2]

# Report 1270-P, sections 3.4.1 to 5.2, without the signs.
PRINTED = {
    "china-d": (6.075, 1.875, 0.200, 1.876, 0.935, 1.663, 0.0115),
    "china-d1": (6.075, 1.875, 0.200, 1.954, 1.085, 1.873, 0.0146),
    "netherlands-d": (6.173, 2.093, 0.253, 2.143, 0.499, 1.613, 0.0093),
    "netherlands-d1": (6.087, 2.041, 0.245, 2.206, 0.132, 1.332, 0.0111),
    "joint-d": (6.124, 1.984, 0.227, 2.010, 0.717, 1.638, 0.0104),
    "joint-d1": (6.081, 1.958, 0.223, 2.080, 0.609, 1.603, 0.0129),
}
PROPOSALS = {f"bow-height-{name}" for name in PRINTED}
ADOPTED = {"bow-height-1966", "bow-height-2005", "icll-1966", "icll-2005"}
EVERY_SET = PROPOSALS | ADOPTED | {"icll-joint-d1"}
AT_85 = {"length": "150 m", "moulded_depth": "12 m", "block_coefficient_85": 0.72}
AT_DRAUGHT = {"length_bp": "150 m", "draught": "8.5 m", "block_coefficient_at_draught": 0.7}


def example_fleet(name):
    return pl.read_csv(ROOT / "docs" / "examples" / f"{name}.csv", comment_prefix="#")


@pytest.fixture(scope="module")
def series():
    return example_fleet("bow-height-series")


def heights(rules, fleet):
    return deckline.load(rules).evaluate_fleet(fleet)["minimum_bow_height"].filled(np.nan)


@pytest.mark.parametrize("name", PRINTED)
def test_a_proposal_is_its_printed_formula(series, name):
    column = {key: series[key].to_numpy() for key in series.columns}
    if name.endswith("d1"):
        length, draught, suffix = column["length [m]"], 0.85 * column["moulded_depth [m]"], "85"
    else:
        length, draught, suffix = column["length_bp [m]"], column["draught [m]"], "at_draught"
    cb, cwf = column[f"block_coefficient_{suffix}"], column[f"forward_waterplane_coefficient_{suffix}"]
    a, b, c, d, e, f, g = PRINTED[name]
    x = np.minimum(length, 300) / 100
    printed = 1000 * (a * x - b * x**2 + c * x**3) * (d + e * cb - f * cwf - g * length / draught)
    assert heights(f"bow-height-{name}", series) == pytest.approx(printed, rel=1e-12)


@pytest.mark.parametrize("basis", ["d", "d1"])
def test_the_joint_coefficients_are_the_means_of_the_other_two(basis):
    china, dutch, joint = (
        deckline.load(f"bow-height-{who}-{basis}").evaluate({}) for who in ("china", "netherlands", "joint")
    )
    for name in (
        *("length_linear", "length_squared", "length_cubed"),
        *("form_constant", "form_block", "form_waterplane", "form_length_draught"),
    ):
        half_a_digit = 0.0000501 if name == "form_length_draught" else 0.000501
        assert joint[name].value == pytest.approx((china[name].value + dutch[name].value) / 2, abs=half_a_digit)


@pytest.mark.parametrize("edition", ["1966", "2005", "joint-d1"])
def test_the_formula_alone_is_the_one_in_the_whole_convention(series, edition):
    assert np.array_equal(heights(f"bow-height-{edition}", series), heights(f"icll-{edition}", series))


def edited_sets(folder, file, old, new):
    """The rule sets whose content changes when one file is edited, in a copy of the bundled rules."""
    shutil.copytree(ROOT / "regulations", folder)
    for path in folder.glob("*/*.yaml"):
        # A base named by id would be the bundled one, or be found twice.
        text = path.read_text(encoding="utf-8")
        for base in folder.glob("*/*.yaml"):
            text = text.replace(f"amends: {base.stem}\n", f"amends: ../{base.parent.name}/{base.name}\n")
        path.write_text(text, encoding="utf-8")

    def digests():
        return {id: deckline.load(next(folder.glob(f"*/{id}.yaml")), folders=[folder]).sha256 for id in EVERY_SET}

    before, text = digests(), (folder / file).read_text(encoding="utf-8")
    assert text.count(old) == 1
    (folder / file).write_text(text.replace(old, new), encoding="utf-8")
    return {id for id, digest in digests().items() if digest != before[id]}


@pytest.mark.parametrize(
    ("file", "old", "new", "changed"),
    [
        ("bow-height/proposals/joint-d1.yaml", "0.609", "0.65", {"bow-height-joint-d1", "icll-joint-d1"}),
        ("bow-height/proposals/form.yaml", "F * G", "F * G + 1 mm", PROPOSALS | {"icll-joint-d1"}),
    ],
)
def test_editing_a_proposal_leaves_the_convention_alone(tmp_path, file, old, new, changed):
    assert edited_sets(tmp_path / "rules", file, old, new) == changed


def test_an_amendment_of_one_coefficient_moves_the_result_by_its_term(load_rules):
    ship = {**AT_85, "forward_waterplane_coefficient_85": 0.8}
    amended = load_rules("parameters: {form_block: 0.709}", amends="bow-height-joint-d1").evaluate(ship)
    base = deckline.load("bow-height-joint-d1").evaluate(ship)
    rise = amended["minimum_bow_height"].value - base["minimum_bow_height"].value
    assert rise == pytest.approx((6081 * 1.5 - 1958 * 1.5**2 + 223 * 1.5**3) * 0.1 * 0.72)


def test_the_amendment_changes_no_correction_of_the_convention(series):
    old, new = (deckline.load(id).evaluate_fleet(series) for id in ("icll-2005", "icll-joint-d1"))
    for name in ("corrected_freeboard", "required_bow_area", "bow_deck_rise"):
        assert np.array_equal(old[name], new[name])
    assert (old["summer_freeboard"] != new["summer_freeboard"]).any()


def test_four_figures_are_enough_for_a_d1_formula():
    found = deckline.load("bow-height-joint-d1").evaluate({**AT_85, "forward_waterplane_coefficient_85": 0.8})
    assert (found.verdict, list(found.missing), list(found.warnings)) == ("pass", [], [])
    assert found.summary()["assumptions"] == []


CENTRE = {"waterplane_coefficient_at_draught": 0.8, "lcf_from_amidships_at_draught": "-3 m"}
NUMBER = {"uv_number": 6, "forward_block_coefficient_at_draught": 0.68}
AREA = {"forward_waterplane_area_at_draught": "1230 m2", "breadth": "20 m"}


@pytest.mark.parametrize(
    ("stated", "cwf", "assumed"),
    [
        ({**CENTRE, **NUMBER, **AREA, "forward_waterplane_coefficient_at_draught": 0.9}, 0.9, []),
        ({**CENTRE, **NUMBER, **AREA}, 0.82, []),
        ({**CENTRE, **NUMBER}, 0.7749, []),
        ({"uv_number": 6, "lcb_from_amidships_at_draught": "-1 m"}, 0.7802, ["forward_block_approximated"]),
        ({**CENTRE, "uv_number": 6}, 0.758, ["forward_waterplane_approximated"]),
        ({**AREA, "lcf_from_amidships_at_draught": "-3 m"}, 0.82, []),
    ],
)
def test_the_most_exact_source_of_cwf_is_taken_and_an_approximation_is_declared(stated, cwf, assumed):
    found = deckline.load("bow-height-joint-d").evaluate({**AT_DRAUGHT, **stated})
    assert found["forward_waterplane_coefficient_at_draught"].value == pytest.approx(cwf, abs=5e-5)
    assert [entry["name"] for entry in found.summary()["assumptions"]] == assumed


def test_without_any_source_cwf_is_missing_and_the_area_is_offered():
    found = deckline.load("bow-height-joint-d").evaluate(AT_DRAUGHT)
    assert list(found.missing) == ["forward_waterplane_coefficient_at_draught"]
    assert "forward_waterplane_area_at_draught" in str(found)


def test_the_series_is_what_its_generator_writes():
    assert bow_height_series.PATH.read_text(encoding="utf-8").splitlines() == bow_height_series.text().splitlines()


def test_the_series_meets_the_1966_convention_and_lies_within_the_joint_formulas_range(series):
    assert series["name"].n_unique() == 1980
    assert set(deckline.load("icll-1966").evaluate_fleet(series).verdicts) == {"pass"}
    assert set(deckline.load("icll-2005").evaluate_fleet(series).checks["reserve_buoyancy"]) == {"pass"}
    for id in ("bow-height-joint-d", "bow-height-joint-d1"):
        assert not any(deckline.load(id).evaluate_fleet(series).warnings)


@pytest.mark.parametrize("id", sorted(EVERY_SET))
def test_only_the_last_ship_of_the_small_fleet_is_incomplete(id):
    found = deckline.load(id).evaluate_fleet(example_fleet("small-fleet"))
    assert set(found.verdicts[:-1]) <= {"pass", "fail"}
    needs_depth = id != "bow-height-1966" and not id.endswith("-d")
    assert found.reasons[-1] == ("lacks moulded_depth" if needs_depth else "")
