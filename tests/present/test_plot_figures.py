"""Righting and heeling arms as a booklet draws them, on GZ = sin 2θ."""

from math import asin, cos, degrees, radians, sin
from xml.etree import ElementTree

import numpy as np
import pytest

from deckline.present.figures import figures_of
from deckline.present.figures.plot import plot_of
from deckline.present.figures.sheet import Sheet

RULES = """
per_condition: yes
inputs:
  gz: {title: Righting arm, columns: ["heel [deg]", "gz [m]"], symmetry: odd}
  lever: {title: Heeling lever, unit: m, default: 0.2 m}
  flooding: {title: Downflooding, unit: deg}
rules:
  arm: {title: Heeling arm, along: "θ [rad]", unit: mm, formula: lever * cos(θ)}
  first: {unit: deg, formula: "crossing_up(gz - arm, 0 deg, 90 deg)"}
  second: {unit: deg, formula: "crossing_down(gz - arm, first, 180 deg)"}
  limit: {unit: deg, formula: "min(50 deg, second)"}
  reserve: {unit: m rad, formula: "area(gz - arm, first, limit)"}
figures:
  arms:
    kind: plot
    x: Heel [deg]
    y: Arm [m]
    variable: heel
    from: 0 deg
    to: 90 deg
    values: [reserve]
    lines:
      - curve: gz
      - curve: arm
    points:
      - {label: Equilibrium, x: first, y: gz(first)}
      - {label: Second crossing, x: second, y: arm(second)}
    verticals:
      - x: limit
      - x: flooding
    areas:
      - {label: Reserve, between: [gz, arm], from: first, to: limit}
      - {label: Roll, between: [arm, gz], from: first - 25 deg, to: first}
"""


def ship(end=95, **more):
    heels = np.arange(0, end + 1, 2.5)
    return {"gz": {"heel [deg]": heels.tolist(), "gz [m]": np.sin(2 * np.radians(heels)).round(12).tolist()}, **more}


@pytest.fixture
def drawn(load_rules):
    def drawn(stated, rules=RULES):
        assessment = load_rules(rules, vocabulary="none").evaluate(stated)._assessment
        return plot_of(Sheet(assessment, assessment.book.figures["arms"])), *figures_of(assessment)

    return drawn


def test_lines_marks_and_areas_match_their_closed_forms(drawn):
    found, figure = drawn(ship(flooding="55 deg"))
    (gz, arm), first = found.lines, asin(0.1)
    assert found.span == pytest.approx((degrees(first) - 25, 90))
    assert gz.y == pytest.approx(np.sin(2 * np.radians(gz.x)), abs=1e-5)
    assert arm.y == pytest.approx(0.2 * np.cos(np.radians(arm.x)))
    assert found.points[0][1:] == pytest.approx((degrees(first), 0.2 * cos(first)), rel=1e-5)
    assert found.verticals == [("Limit", 50), ("Downflooding", 55)]
    heights = found.areas[0].first - found.areas[0].second
    shaded = np.radians(np.diff(found.areas[0].x)) @ (heights[1:] + heights[:-1]) / 2
    assert shaded == pytest.approx((cos(2 * first) - cos(radians(100))) / 2 - 0.2 * (sin(radians(50)) - 0.1), rel=1e-4)
    assert "Not drawn" not in figure.caption


def test_a_short_curve_is_drawn_as_far_as_it_is_known(drawn):
    found, figure = drawn(ship(end=30))
    assert [line.x[-1] for line in found.lines] == [30, 90]
    assert (found.areas[0].x[-1], found.verticals, len(found.points)) == (pytest.approx(30), [], 1)
    for words in (
        "Righting arm is known only up to 30 deg",
        "Reserve is shaded only as far as it is known, from 5.739 deg to 30 deg",
        "Reserve: only known to be at least",
        "(only known to be at least 30 deg and at most 50 deg): Limit",
        "(undetermined without flooding): Downflooding",
    ):
        assert words in figure.caption


def test_an_arm_that_is_never_reached_has_no_crossing_or_area(drawn):
    found, figure = drawn(ship(end=85, lever="3 m"))
    assert (len(found.lines), found.points, found.areas) == (2, [], [])
    assert "Equilibrium" in figure.caption


def test_a_missing_curve_leaves_the_rest_and_a_plot_with_no_range_is_left_out(drawn):
    found, figure = drawn({})
    assert [line.label for line in found.lines] == ["Heeling arm"]
    assert "(undetermined without gz): Righting arm" in figure.caption
    assert drawn({}, RULES.replace("    to: 90 deg\n", "")) == (None,)


def test_a_formula_with_no_value_somewhere_leaves_a_gap(drawn):
    found, figure = drawn(ship(), RULES.replace("curve: arm", "curve: lever * sqrt(heel / (1 deg))"))
    root = found.lines[1]
    assert np.array_equal(np.isnan(root.y), root.x < 0)
    assert "has a gap" in figure.caption


def test_labels_stay_text(drawn):
    _, figure = drawn(ship(), RULES.replace("label: Reserve", "label: _<script>$x$"))
    assert "_<script>$x$" in [one.text for one in ElementTree.fromstring(figure.svg).iter()]


def test_each_loading_condition_has_its_own_picture(load_rules):
    stated = ship(conditions=[{"name": "deep"}, {"name": "light", "lever": "0.4 m"}])
    conditions = load_rules(RULES, vocabulary="none").evaluate(stated)._assessment.conditions
    for condition, lever in zip(conditions, (0.2, 0.4), strict=True):
        assert f"Equilibrium: {degrees(asin(lever / 2)):.4g} deg" in figures_of(condition)[0].svg
