"""The Load Line figures: bars that add up, the ordinates of Reg. 38, and a mark measured on its SVG."""

import re
from itertools import combinations, pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest

import deckline
from deckline.present.figures import drawings_of, figures_of
from deckline.present.figures.mark import mark_of
from deckline.present.figures.plot import plot_of
from deckline.present.figures.sheet import Sheet
from deckline.present.figures.waterfall import bars_of
from deckline.present.plot_style import picture

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
CONTAINER, COASTER = EXAMPLES / "container-ship.yaml", EXAMPLES / "coaster.yaml"
# The ship of the timber examples, where its freeboards are worked independently.
SHIP = {
    "type": "B",
    "length": "90 m",
    "breadth": "14 m",
    "moulded_depth": "7 m",
    "deck_thickness": "10 mm",
    "draught": "5.5 m",
    "block_coefficient_85": 0.74,
    "forward_waterplane_coefficient_85": 0.82,
    "sheer": "standard",
    "superstructures": [
        {"kind": "poop", "length": "18 m", "height": "1.95 m"},
        {"kind": "forecastle", "length": "9 m", "height": "1.95 m"},
    ],
}
TIMBER = SHIP | {"timber": True}
TINY = SHIP | {"length": "30 m", "breadth": "7 m", "moulded_depth": "2.6 m", "draught": "2 m"}
BARGE = SHIP | {"barge": True, "unmanned": True, "small_deck_openings_only": True}
RECESSED = BARGE | {"recess_volume": "50 m3", "waterplane_area_85": "1000 m2", "deck_line_offset": "-40 mm"}


def assessed(ship, rules="icll-1966"):
    return deckline.load(rules).evaluate(ship)._assessment


def sheet(name, ship, rules="icll-1966"):
    assessment = assessed(ship, rules)
    return Sheet(assessment, assessment.book.figures[name])


def without(ship, key):
    return {name: value for name, value in ship.items() if name != key}


@pytest.mark.parametrize(
    ("rules", "ship", "expected"),
    [
        *((rules, CONTAINER, "Rounding") for rules in ("icll-1966", "icll-2005", "icll-roh-2017", "icll-joint-d1")),
        ("icll", COASTER, "Raised for bow height"),
        ("icll-joint-d1", COASTER, "Raised for bow height"),
        ("icll-1966", TINY, "Raised to the least freeboard"),
        ("icll-1966", BARGE, "Unmanned barge"),
        ("icll-2005", RECESSED, "Recess in the deck"),
        ("icll-2005", RECESSED, "Position of the deck line"),
    ],
)
def test_the_declared_bars_explain_the_whole_freeboard(rules, ship, expected):
    drawn = sheet("freeboard_waterfall", ship, rules)
    bars, value = bars_of(drawn), drawn.assessment.value
    changes = {bar.label: bar.end - bar.start for bar in bars if bar.role == "change"}
    assert "rest" not in {bar.role for bar in bars}
    assert (bars[0].end, bars[-1].end) == (value("tabular_freeboard"), value("summer_freeboard"))
    assert bars[0].end + sum(changes.values()) == pytest.approx(bars[-1].end, abs=1e-9)
    assert abs(changes["Rounding"]) <= 0.5
    assert changes[expected]


@pytest.mark.parametrize("name", ["freeboard_after_sheer", "required_freeboard", "summer_freeboard"])
def test_an_override_is_a_bar_of_its_own(name):
    forced = {
        key: {"value": value, "reason": "trial"} for key, value in ((name, "1500 mm"), ("sheer_correction", "9 mm"))
    }
    bars = bars_of(sheet("freeboard_waterfall", SHIP | {"overrides": forced}))
    assert [bar.label for bar in bars if bar.role == "rest"] == [f"Override of {name}"]
    assert bars[0].end + sum(bar.end - bar.start for bar in bars if bar.role != "total") == pytest.approx(1500)
    assert next(bar.clause for bar in bars if bar.label == "Sheer") == "override"


def test_a_term_that_an_amendment_adds_is_not_lost(write_rules):
    rules = write_rules("rules: {corrected_freeboard: {formula: freeboard_after_sheer + 77 mm}}", amends="icll-1966")
    (rest,) = (bar for bar in bars_of(sheet("freeboard_waterfall", SHIP, rules)) if bar.role == "rest")
    assert (rest.label, rest.end - rest.start) == ("Not itemised", pytest.approx(77))


def test_what_is_not_known_is_left_out_and_said_to_be():
    figures = {figure.name: figure for figure in figures_of(assessed(without(SHIP, "sheer")))}
    assert list(figures) == ["freeboard_waterfall", "sheer_profile"]
    assert (
        "Not drawn (undetermined without sheer): Sheer; Corrected freeboard" in figures["freeboard_waterfall"].caption
    )
    assert "Summer freeboard" not in figures["freeboard_waterfall"].svg
    assert "Sheer of the deck" not in figures["sheer_profile"].svg
    assert figures_of(assessed({})) == figures_of(assessed({}, "icll")) == []


def test_sheer_ordinates_are_those_of_the_regulation_and_the_ship():
    keys = ("ap", "aft_sixth", "aft_third", "forward_third", "forward_sixth", "fp")
    ship = without(SHIP, "sheer") | {f"sheer_{key}": f"{n} cm" for n, key in enumerate(keys, 1)}
    standard, actual, means, _ = plot_of(sheet("sheer_profile", ship)).lines
    assert standard.x == pytest.approx([0, 15, 30, 45, 60, 75, 90])
    assert standard.y == pytest.approx([1000, 444, 112, 0, 224, 888, 2000])
    assert actual.y == pytest.approx([10, 20, 30, 0, 40, 50, 60])
    # The figure repeats the rule's ordinates, so the two must not drift apart.
    assert [half @ [1, 3, 3, 1] / 8 for half in (standard.y[:4], standard.y[3:])] == pytest.approx(means.y[1:3])


def test_the_mark_measures_true_at_its_stated_scale():
    figure = figures_of(assessed(TIMBER))[-1]
    root = ElementTree.fromstring(figure.svg)
    scale, paper = map(float, re.search(r"Scale 1:([\d.]+) when the picture is ([\d.]+) mm", figure.svg).groups())
    assert float(root.get("width").removesuffix("pt")) * 25.4 / 72 == pytest.approx(paper)
    per_unit = scale * paper / float(root.get("viewBox").split()[2])

    def box(name):
        path = next(one for one in root.iter() if one.get("id", "").endswith(f"mark-{name}"))[0].get("d")
        numbers = [float(number) * per_unit for number in re.findall(r"-?[\d.]+", path)]
        return min(numbers[::2]), max(numbers[::2]), min(numbers[1::2]), max(numbers[1::2])

    left, right, deck, _ = box("deck-line")

    def on_hull(name):
        aft, forward, top, bottom = box(name)
        return pytest.approx(
            (aft - (left + right) / 2, forward - (left + right) / 2, top - deck, bottom - deck), abs=0.1
        )

    assert on_hull("deck-line") == (-150, 150, 0, 25)
    assert on_hull("ring") == (-150, 150, 1032, 1332)
    assert on_hull("bar") == (-225, 225, 1182, 1207)
    assert on_hull("upright-aft") == (-565, -540, 589, 1378)
    assert on_hull("line-4") == (552.5, 795, 1182, 1207)  # S
    assert on_hull("line-7") == (-552.5, -310, 589, 614)  # LTF
    assert on_hull("line-10") == (-795, -552.5, 845, 870)  # LS


def test_only_the_lines_that_reg_6_calls_for_are_marked():
    def letters(ship):
        return " ".join(line.label for line in mark_of(sheet("load_line_mark", ship)).lines)

    assert letters(CONTAINER) == "TF F T S W"
    assert letters(COASTER) == "TF F T S W WNA"
    assert letters(TIMBER) == "TF F T S W WNA LTF LF LT LS LW LWNA"


@pytest.mark.parametrize("ship", [TIMBER, TINY, TINY | {"timber": True}, CONTAINER])
def test_no_text_on_the_mark_meets_another_or_the_edge(ship):
    boxes = []

    def measure(figure):
        drawings_of(assessed(ship))[-1][1](figure)
        figure.draw_without_rendering()
        boxes.extend(text.get_window_extent().frozen() for text in figure.axes[0].texts if text.get_text())
        assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())

    picture(measure, "svg")
    assert len(boxes) > 20
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))


def test_svg_repeats_exactly_and_keeps_its_text():
    first, again = (figures_of(assessed(COASTER, "icll")) for _ in range(2))
    assert first == again
    assert "Raised for bow height" in ElementTree.tostring(
        ElementTree.fromstring(first[0].svg), "unicode", method="text"
    )
    ids = sorted(found for figure in first for found in re.findall(r' id="(.*?)"', figure.svg))
    assert all(one != other for one, other in pairwise(ids))
