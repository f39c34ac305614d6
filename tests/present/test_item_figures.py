"""Tables, drawings for each item of a list, and how a report sets out a long list."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

import deckline
from deckline.naval.damage.views import clipped
from deckline.present.figures import figures_of
from deckline.present.report.contents import report_of
from deckline.present.report.html import report_html
from deckline.present.report.markdown import report_markdown

RULES = """
vocabulary: none
inputs:
  span: {title: Span, unit: m}
  sag: {title: Sag, unit: m}
  posts:
    title: Posts
    item: post
    fields:
      place: {title: Place, unit: m}
    fallback: span / 10 m
  post.place:
    fallback: position(posts) * 10 m
rules:
  height: {for_each: posts, unit: m, formula: post.place / 8}
  tallest: {unit: m, formula: max(height)}
checks:
  low: {for_each: posts, require: height <= 3 m}
results: [tallest]
figures:
"""
TABLE = """
  heights:
    kind: table
    for_each: posts
    heading: post.place
    worst: height = tallest
    columns:
      - {label: "Height [cm]", value: height, decimals: 0}
      - {label: Low, value: low}
      - {label: "Slack [m]", value: height - sag, applies_when: height > 2 m}
      - {label: Never, value: low, applies_when: span < 0 m}
"""
PLOT = """
  slopes:
    kind: plot
    for_each: posts
    applies_when: height > 2 m
    x: Along [m]
    y: Up [m]
    lines:
      - {label: "<Stay>", through: [[0 m, 0 m], [post.place, height]]}
"""
FLOODING = """
rules:
  cases: {formula: count(damage_cases)}
  layout:
    formula: subdivision(hull, together(bulkhead.x), together(room), 1)
  room:
    for_each: compartments
    formula: space(compartment.name, 40 m, 60 m, 6 m, 99 m, 0 m, 99 m, 1)
  ship:
    for_each: damage_cases
    formula: flooded(hull, group_named(layout, "hit", damage_case.flooded), 10000 t, 50 m, 0 m, 7 m, 1 t/m3)
figures:
  ships: {kind: flooding, for_each: damage_cases, ship: ship}
"""


def assessed(load_rules, figure, span):
    return load_rules(RULES + figure).evaluate({"span": span})._assessment


def test_a_table_has_a_row_for_each_item(load_rules):
    assessment = assessed(load_rules, TABLE, "30 m")
    (figure,) = figures_of(assessment)
    assert figure.table.headings == ("Height [cm]", "Low", "Slack [m]")
    assert [(row.heading, *row.cells, row.worst) for row in figure.table.rows] == [
        ("1. 10 m", "125", "pass", "\N{EN DASH}", False),
        ("2. 20 m", "250", "pass", "undetermined", False),
        ("3. 30 m", "375", "fail", "undetermined", True),
    ]
    report = report_of(assessment)
    assert "| **3\\. 30 m (worst)** | 375 | fail | undetermined |" in report_markdown(report, "pictures")
    assert '<tr class="worst"><td>3. 30 m (worst)</td>' in report_html(report)
    assert report.figures == []


def test_small_plots_stand_three_to_a_row_and_a_single_one_has_full_size(load_rules):
    (many,) = figures_of(assessed(load_rules, PLOT, "50 m"))
    assert [ElementTree.fromstring(one).get("aria-label") for one in many.strips] == ["Legend", "2; 3; 4", "5"]
    assert "<Stay>" in ElementTree.fromstring(many.svg).itertext()
    (single,) = figures_of(assessed(load_rules, PLOT, "20 m"))
    assert (single.title, single.strips) == ("Slopes: 2", ())
    assert figures_of(assessed(load_rules, PLOT, "10 m")) == []


def test_a_long_list_shows_the_working_of_its_worst_item_and_the_values_of_all(load_rules):
    report = report_of(assessed(load_rules, TABLE, "200 m"))
    text = report_markdown(report, "pictures")
    assert re.findall(r"`(\d+) m / 8`", text) == ["200"]
    assert r"Other items: \[1\] 1.25 m; \[2\] 2.5 m;" in text
    (check,) = report.parts[0].findings.checks
    assert (check.value, check.details[0]) == ("fail", "Fails for 18 of 20:")
    assert len(re.findall(r"`(\d+) m / 8`", report_markdown(report_of(assessed(load_rules, TABLE, "120 m")), ""))) == 12


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        (TABLE.replace("for_each: posts", "for_each: post"), "`post` is not a list"),
        (TABLE.replace("Height [cm]", "Height [t]"), "this gives a length"),
        (TABLE.replace("    for_each: posts\n", ""), "lacks `for_each`"),
        ("  ships: {kind: flooding, ship: span / 1 m}", "must give a flooded ship"),
        ("  ships: {kind: flooding, ship: span, x: 'Heel [deg]'}", "lacks `y` and `lines`"),
    ],
)
def test_a_faulty_figure_is_refused(load_rules, figure, message):
    with pytest.raises(deckline.DecklineError, match=message):
        load_rules(RULES + figure)


def test_a_flooded_ship_is_drawn_listing_or_said_to_sink(load_rules, write):
    offsets = "".join(f"{x},10,{z}\n" for x in (0, 100) for z in (0, 10))
    ship = {
        "hull": str(write("box.csv", "x_m,half_breadth_m,z_m\n" + offsets)),
        "bulkheads": [{"x": "40 m"}, {"x": "60 m"}],
        "compartments": [{"name": "wing"}],
        "damage_cases": [{"flooded": "wing"}, {"flooded": "C1, C2"}],
    }
    (figure,) = figures_of(load_rules(FLOODING).evaluate(ship)._assessment)
    listing, sunk = figure.strips
    assert ("The ship" in listing, "The ship sinks." in sunk) == (False, True)
    shaded = re.findall(r'<path d="M([^"]*)z" fill=', listing)[-1]
    corners = np.array([point.split(",") for point in shaded.split()], float)
    # Seen from aft, a list to starboard turns the wing's side clockwise: its top lies to the right of its foot.
    assert corners[corners[:, 0].argmax(), 1] < corners[:, 1].mean()


def test_an_outline_is_clipped_to_a_rectangle():
    triangle = np.array([[0.0, 0], [4, 0], [0, 4]])
    assert set(map(tuple, clipped(triangle, (1, 9), (-9, 2)).tolist())) == {(1, 0), (4, 0), (2, 2), (1, 2)}
    assert len(clipped(triangle, (5, 9), (0, 2))) == 0
