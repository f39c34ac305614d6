"""The fit against the published formulas, closed forms, and data that cannot settle it."""

import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from deckline.analyse.examples import run_examples
from deckline.analyse.fit import Constraint, Target, amendment, choose, fit
from deckline.analyse.fit.response import Response, Trial
from deckline.analyse.lint import lint
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.fleet_input import FleetInput
from deckline.files.problems import DecklineError
from deckline.present.console import as_text
from deckline.present.fit.data import fit_data
from deckline.present.fit.view import fragment, terminal_view
from deckline.rules.load import load_rulebook
from regulations.test_bow_height import PRINTED, example_fleet

SYMBOLS = ["f1", "f2", "f3", "g1", "g2", "g5", "g6"]
FAR = dict(zip(SYMBOLS, ["1 m", 0, 0, 1, 0, 0, 0], strict=True))
RULES = """
format: 1
id: toy
version: 1.0.0
title: Invented formulas
status: guidance
vocabulary: none
inputs:
  x: {title: X, unit: m, range: [-1000, 1000]}
  z: {title: Z, range: [-1000, 1000]}
parameters: {a: 1 m, b: 1, c: 100 mm, d: 0.2, e: 0.5, edge: 3 m}
tables:
  steps:
    title: Steps
    rows: |
      x [m],y [m]
      0,0
      4,2
      100,26
rules:
  line: {title: T, unit: mm, formula: a + b * x + c * z}
  lines: {title: T, unit: m, formula: "max(a + d * x, c + b * x)"}
  twice: {title: T, unit: m, formula: (b + d) * x + a}
  inverse: {title: T, unit: m, formula: x / b}
  power: {title: T, unit: mm, empirical: {x: ft, a: cm}, formula: a * x^e + exp(d * z)}
  rounded: {title: T, unit: mm, formula: "round(a + b * x, 1 mm)"}
  tabled: {title: T, unit: m, formula: d * steps(b * x)}
  cased:
    title: T
    unit: mm
    cases:
      - {when: x < edge, formula: b * x}
      - {otherwise: a + abs(c) * sin(d * z * 1 rad)}
results: [line]
"""
X, Z = np.linspace(0.5, 10, 40), np.random.default_rng(1).uniform(1, 5, 40)
NOISE = np.random.default_rng(2).normal(0, 0.05, 40)


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    path = tmp_path_factory.mktemp("toy") / "toy.yaml"
    path.write_text(RULES)
    return load_rulebook(path)


def fleet(book, x=X, z=Z):
    return FleetInput({"x [m]": x, "z": z}, book.vocabulary)


def fitted(book, result, names, metres, **more):
    return fit(book, fleet(book), result, list(names), Target(metres, "m"), **more)


def published(name, **more):
    """A fit to one formula's values, and its printed coefficients with G scaled to 1 for the standard ship."""
    series = example_fleet("bow-height-series").drop("parent", "sections")
    column = {key: series[key].to_numpy() for key in series.columns}
    if name.endswith("d1"):
        length, draught, suffix, ratio = column["length [m]"], 0.85 * column["moulded_depth [m]"], "85", 16.5
        standard = {"length": "140.25 m", "moulded_depth": "10 m"}
    else:
        length, draught, suffix, ratio = column["length_bp [m]"], column["draught [m]"], "at_draught", 19.4
        standard = {"length_bp": "97 m", "draught": "5 m"}
    keys = f"block_coefficient_{suffix}", f"forward_waterplane_coefficient_{suffix}"
    standard |= dict(zip(keys, (0.68, 0.7749), strict=True))
    f, g = np.split(np.array(PRINTED[name]) * [1, -1, 1, 1, 1, -1, -1], [3])
    x = np.minimum(length, 300) / 100
    heights = (f @ [x, x**2, x**3]) * (g @ [x**0, column[keys[0]], column[keys[1]], length / draught])
    factor = g @ [1, 0.68, 0.7749, ratio]
    book = load_rulebook("bow-height-joint-" + name.rpartition("-")[2])
    more = {"constraints": [Constraint("hull_form_factor", 1, standard)], "start": FAR} | more
    ships = FleetInput(column, book.vocabulary)
    return fit(book, ships, "minimum_bow_height", SYMBOLS, Target(heights, "m"), **more), [*f * factor, *g / factor]


@pytest.mark.parametrize("name", PRINTED)
def test_a_published_formula_is_recovered(name):
    found, expected = published(name)
    assert list(found.values.values()) == pytest.approx(expected, rel=1e-8)
    assert (len(found.residuals.used), found.degrees_of_freedom) == (1980, 1974)


def test_a_product_needs_its_constraint():
    with pytest.raises(DecklineError, match=r"cannot tell apart `length_linear`.*`form_length_draught`"):
        published("china-d", constraints=[])


def test_the_commands_accept_the_amendment(tmp_path):
    found, _ = published("china-d")
    path = tmp_path / "refit.yaml"
    path.write_text(amendment(found, "refit", folder=tmp_path))
    book = load_rulebook(path)
    tried = run_examples(book)
    assert (book.status, lint(book), len(tried.outcomes), tried.verdict) == ("proposed", [], 1, "pass")
    heights = FleetRun(book, found.ships).column("minimum_bow_height").filled(np.nan)
    assert heights == pytest.approx(found.residuals.target, abs=0.02)
    diff = subprocess.run([sys.executable, "-m", "deckline", "diff", "bow-height-joint-d", path], capture_output=True)
    assert b"length_linear" in diff.stdout


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.integers(0, 10**6))
def test_a_weighted_line_agrees_with_the_closed_form(toy, seed):
    random = np.random.default_rng(seed)
    y, weights = 2 + 0.3 * X + random.normal(0, 0.2, 40), random.uniform(0.1, 3, 40)
    found = fit(toy, fleet(toy), "line", ["a", "b", "c"], Target(y, "m", weights=weights))
    design = np.column_stack([X**0, X, Z / 1000])
    inverse = np.linalg.inv(design.T * weights @ design)
    values = inverse @ (design.T * weights @ y)
    errors = np.sqrt(np.diag(inverse) * (weights @ (design @ values - y) ** 2) / 37)
    expected = np.column_stack([values, errors, values / errors, 2 * stats.t.sf(abs(values / errors), 37)])
    assert np.array([(one.value, one.standard_error, one.t, one.p) for one in found.terms]) == pytest.approx(expected)
    assert found.residuals.values == pytest.approx(1000 * (design @ values - y), abs=1e-4)


def test_a_constraint_that_binds(toy):
    y = 2 + 0.3 * X + 0.1 * Z + NOISE
    found = fitted(toy, "line", "ab", y, constraints=[Constraint("line", "5 m", {"x": "4 m", "z": 0})])
    slope, (squares,), *_ = np.linalg.lstsq((X - 4)[:, None], y - 0.1 * Z - 5)
    spread = np.sqrt(squares / 39 / np.sum((X - 4) ** 2))
    assert found.values == pytest.approx({"a": 5 - 4 * slope[0], "b": slope[0]})
    assert [one.standard_error for one in found.terms] == pytest.approx([4 * spread, spread])


def test_a_parameter_that_a_constraint_fixes_has_no_standard_error(toy):
    first, second = fitted(toy, "line", "ab", X + NOISE, constraints=[Constraint("a", "2 m", {})]).terms
    assert (first.value, first.standard_error) == (pytest.approx(2), None)
    assert second.value == pytest.approx(X @ (X + NOISE - 2 - 0.1 * Z) / (X @ X))


def test_a_fleet_of_hulls_is_fitted_and_has_no_example():
    book, lengths = load_rulebook("bow-height-joint-d"), np.array([90.0, 110, 130])
    columns = {"length_bp [m]": lengths, "breadth [m]": 18, "draught [m]": 6, "moulded_depth [m]": 10}
    columns |= {"block_coefficient_at_draught": 0.7, "uv_number": 5, "generated_hull": "yes"}
    ships = FleetInput(columns, book.vocabulary)
    heights = FleetRun(book, ships, forced={"length_linear": np.full(3, 7.0)}).column("minimum_bow_height")
    found = fit(book, ships, "minimum_bow_height", ["f1"], Target(heights))
    assert found.values == pytest.approx({"length_linear": 7})
    assert "examples" not in amendment(found, "hulled")


def test_the_greater_of_two_lines(toy):
    found = fitted(toy, "lines", "adcb", np.maximum(3 - 0.1 * X, -2 + 0.8 * X))
    assert found.values == pytest.approx({"a": 3, "d": -0.1, "c": -2000, "b": 0.8})


def test_a_minimum_with_a_ship_on_the_corner(toy):
    y = np.maximum(3 - 0.1 * (X - X[20]), 3 + 0.8 * (X - X[20])) - 0.5 * (X[20] == X)
    found = fitted(toy, "lines", "adcb", y)
    hinge = np.column_stack([X**0, np.minimum(X - X[20], 0), np.maximum(X - X[20], 0)])
    assert found.residuals.sum_of_squares == pytest.approx(np.linalg.lstsq(hinge, y)[1][0])
    assert "branches meet" in found.notes[0]


@pytest.mark.parametrize("result", ["power", "cased", "tabled", "lines"])
def test_derivatives_agree_with_differences_of_the_evaluator(toy, result):
    names, at = list("abcde"), np.array([1.2, 0.9, -80, 0.3, 0.6])

    def trial(values):
        return Trial(toy, fleet(toy), result, dict(zip(names, values, strict=True)))

    expected = np.array([(trial(at + step).values - trial(at - step).values) / 2e-6 for step in 1e-6 * np.eye(5)]).T
    assert Response(trial(at), result, names, at).jacobian(at) == pytest.approx(expected, rel=1e-5, abs=1e-5)


def test_empirical_units_tables_and_rounding(toy, tmp_path):
    power = fitted(toy, "power", "ae", (250 * (X / 0.3048) ** 0.7 + np.exp(0.2 * Z)) / 1000)
    assert power.values == pytest.approx({"a": 2.5, "e": 0.7})
    tabled = fitted(toy, "tabled", "bd", 0.7 * np.interp(1.3 * X, [0, 4, 100], [0, 2, 26]))
    assert tabled.values == pytest.approx({"b": 1.3, "d": 0.7})
    assert "finite differences" in tabled.notes[0]
    rounded = fitted(toy, "rounded", "ab", 2 + 0.3 * X)
    assert rounded.values == pytest.approx({"a": 2, "b": 0.3})
    assert "rounding" in rounded.notes[0]
    for found in (power, tabled, rounded):
        (path := toy.path.with_name("again.yaml")).write_text(amendment(found, "again", folder=toy.path.parent))
        assert run_examples(load_rulebook(path)).verdict == "pass"
    with pytest.raises(DecklineError, match="could not find its base"):
        amendment(power, "again", folder=tmp_path)


def test_ships_without_a_value_are_counted_in_every_view(toy):
    x, y, weights = X.copy(), 2 + 0.3 * X + 0.1 * Z, np.ones(40)
    x[:2], x[2], y[3], weights[4] = np.nan, 5000, np.nan, 0
    target = Target(y, "m", weights=weights, names=[f"<{n}>" for n in range(40)])
    found = fit(toy, fleet(toy, x), "line", ["a", "b"], target)
    assert list(found.residuals.left_out.values()) == [[0, 1], [2], [3], [4]]
    assert found.values == pytest.approx({"a": 2, "b": 0.3})
    data = json.loads(json.dumps(fit_data(found), allow_nan=False))
    assert (data["used"], data["ships"][0]["left_out"], data["ships"][0]["residual"]) == (35, "lacks x", None)
    page = fragment(found, {"x [m]": x})
    assert all(words in view for view in (as_text(terminal_view(found)), page) for words in ("35 of 40", "lack of fit"))
    assert "<0>" not in page


@pytest.mark.parametrize(
    ("result", "names", "metres", "more", "message"),
    [
        ("twice", "abd", X + NOISE, {}, "cannot tell apart `b` and `d`"),
        ("cased", ["b", "edge"], X, {}, "cannot fix `edge`"),
        ("cased", ["edge"], X, {}, "cannot fix `edge`"),
        ("inverse", "b", 0 * X, {}, "did not converge"),
        ("lines", "ab", X, {"constraints": [Constraint("lines", "-1 m", {"x": "0 m"})]}, "could not be met"),
        ("line", "ab", X, {"constraints": [Constraint("line", "1 m", {"x": "1 m"})]}, "lacks z"),
        ("line", "ad", X, {}, "does not rest on `d`"),
        ("line", "aa", X, {}, "named twice"),
        ("line", "x", X, {}, "no parameter `x`"),
        ("line", "a", X[:5], {}, "5 in number, for 40 ships"),
        ("line", "a", X * np.nan, {}, "only 0 of 40"),
        ("line", "a", X, {"start": {"a": "1 t"}}, "the value for `a`"),
    ],
)
def test_what_cannot_be_fitted_is_refused(toy, result, names, metres, more, message):
    with pytest.raises(DecklineError, match=message):
        fitted(toy, result, names, metres, **more)


def test_a_choice_among_listed_values(toy):
    def cased(edge):
        return np.where(edge > X, X, 1 + 0.1 * np.sin(0.2 * Z))

    target = Target(cased(5.2), "m")
    found = choose(toy, fleet(toy), "cased", "edge", ["2 m", "5000 mm", 8], target)
    assert found.values == {"edge": 5}
    expected = [(edge, 1e6 * np.sum((cased(edge) - cased(5.2)) ** 2)) for edge in (2, 5, 8)]
    assert np.array(found.candidates) == pytest.approx(np.array(expected))
    assert "chosen" in fragment(found)
    assert "end of the list" in choose(toy, fleet(toy), "cased", "edge", [2, 3], target).notes[0]
    with pytest.raises(DecklineError, match="cannot fix `edge`"):
        choose(toy, fleet(toy), "cased", "edge", [20, 30], target)
