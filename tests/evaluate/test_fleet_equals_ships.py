"""Each row of a fleet is that ship run alone, whatever the other rows hold."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import deckline
from deckline.evaluate import fleet as fleet_module
from oracles.random_ships import ships

SPOILT = st.sampled_from([None, None, None, "nonsense", "1e9 m", "12 m"])

AWKWARD = """
vocabulary: none
inputs:
  x: {title: X, range: [-10, 10]}
  y: {title: Y, range: [-10, 10], fallback: 1 / x, default: 2}
  z: {title: Z}
  mode: {title: Mode, choices: [a, b, c]}
  loads:
    title: Loads
    item: load
    fields:
      size: {title: Size}
      live: {title: Live, type: flag}
tables:
  steps:
    lookup: step
    rows: |
      x,value
      0,1
      0.3,2
      7,3
rules:
  tie:
    formula: round(x * 2.5) + floor(y / 0.1) + ceil(z / 0.1)
  threshold:
    formula: 0.07 * (x * 100 / 7) <= x and (z > 0 or 1 / y > 1)
  root:
    applies_when: mode is not "c"
    cases:
      - when: mode is "a"
        formula: sqrt(x - 0.1 - 0.2)
      - when: z > 0
        formula: steps(x)
  cancelled:
    formula: min(1 / (x * 0.1 * 3 - z * x), 5)
  share:
    for_each: loads
    applies_when: load.live
    formula: load.size / sum(other(load.size))
  greatest:
    formula: max(share where load.size > x)
  either:
    cases:
      - when: applies(root) or any(load.size > z)
        formula: count(loads where load.live) + y
      - otherwise: root
results: [either]
checks:
  small:
    for_each: loads
    applies_when: load.live
    require: load.size <= y
limits:
  # It uses the other rules without needing them, so their faults leave the row standing.
  probe:
    require: yes or tie + root + cancelled + greatest > 0 or threshold
    warn: Never.
"""


def flat(ship):
    """The ship as one row of a fleet."""
    row = {key: value for key, value in ship.items() if key != "superstructures"}
    seen = Counter()
    for item in ship["superstructures"]:
        seen[item["kind"]] += 1
        label = item["kind"] + (f"_{seen[item['kind']]}" if seen[item["kind"]] > 1 else "")
        row |= {f"{label}_{key}": value for key, value in item.items() if key != "kind"}
    return row if seen else row | {"superstructures": "none"}


def assert_rows_agree(rules, rows, names):
    keys = list(dict.fromkeys(key for row in rows for key in row))
    fleet = rules.evaluate_fleet({key: [row.get(key) for row in rows] for key in keys})
    columns, checks = {name: fleet[name] for name in names}, fleet.checks
    for n, row in enumerate(rows):
        try:
            alone = rules.evaluate({key: row[key] for key in keys if row.get(key) is not None})
        except deckline.DecklineError:
            assert fleet.verdicts[n] == "error"
            assert fleet.reasons[n]
            assert all(column.mask[n] for column in columns.values())
            continue
        assert fleet.verdicts[n] == alone.verdict == fleet.derivation(n).verdict
        assert bool(fleet.reasons[n]) == (alone.verdict != "pass") or "lacks" in fleet.reasons[n]
        assert fleet.warnings[n] == "" or alone.warnings
        assert {name: checks[name][n] for name in alone.checks} == alone.checks
        for name, column in columns.items():
            expected = alone[name].value if name in alone._assessment.book.definitions else None
            found = None if column.mask[n] else column[n]
            assert found == expected, name


@st.composite
def spoilt_rows(draw):
    row = flat(draw(ships())) | {"keel_laid": draw(st.sampled_from(["1990-01-01", "2004-12-31", "2005-01-01", None]))}
    if draw(st.integers(0, 2)) == 0:
        row[draw(st.sampled_from(sorted(row)))] = draw(SPOILT)
    return row


@pytest.mark.parametrize("rules", ["icll-1966", "icll-2005", "icll"])
@settings(max_examples=6, phases=[Phase.generate])  # shrinking whole ships takes minutes
@given(rows=st.lists(spoilt_rows(), min_size=4, max_size=7))
def test_load_lines(rules, rows):
    names = ["summer_freeboard", "sheer_correction", "superstructure_deduction", "bow_height_freeboard"]
    names += ["governing_requirement", "timber_summer_freeboard", "winter_north_atlantic_freeboard"]
    assert_rows_agree(deckline.load(rules), rows, names)


def test_thresholds_ties_gaps_and_faults(load_rules, monkeypatch):
    rules = load_rules(AWKWARD)
    monkeypatch.setattr(fleet_module, "RUN_OF_ROWS", 5)
    number = st.sampled_from([None, 0.0, 0.3, 0.1 + 0.2, 1.0, -1.0, 0.2, 7.0, 0.07 * 100, 3.0, 11.0])
    flag = st.sampled_from([None, True, True, False])
    row = st.fixed_dictionaries(
        {"x": number, "y": number, "z": number, "mode": st.sampled_from(["a", "b", "c", None])}
        | {f"load_{n}_{key}": values for n in (1, 2, 3) for key, values in (("size", number), ("live", flag))}
    )

    @settings(max_examples=60, phases=[Phase.generate])
    @given(rows=st.lists(row, min_size=2, max_size=12))
    def check(rows):
        assert_rows_agree(rules, rows, ["tie", "threshold", "root", "cancelled", "greatest", "either", "y"])

    check()


def test_a_long_fleet_is_the_same_in_every_run_of_rows():
    lengths = np.tile([60.0, 100.0, 249.0, np.nan, 20.0], 7001)
    fleet = deckline.load("icll-1966").evaluate_fleet({"length": lengths, "block_coefficient_85": 0.68})
    heights = fleet["minimum_bow_height"].reshape(-1, 5)
    assert heights[:, :3].filled() == pytest.approx(np.tile([2956.8, 4480, 6999.888], (7001, 1)))
    assert heights.mask[:, 3:].all()
