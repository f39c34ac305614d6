"""A ship has the same freeboard whichever units describe it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline


@st.composite
def ships(draw):
    """Each size is a number of metres with its power. Many lie exactly on a threshold, which feet cannot express."""

    def size(low, high, *thresholds):
        return draw(
            st.sampled_from(thresholds) | st.integers(round(low * 100), round(high * 100)).map(lambda n: n / 100)
        )

    length = size(24, 400, 24, 75, 100, 120, 122, 125, 250, 365)
    depth = length / size(9, 18, 15)
    ends = {"forecastle": size(0.03, 0.4, 0.07, 0.4), "poop": size(0.05, 0.4, 0.13, 0.2)}
    return {
        "type": draw(st.sampled_from(["A", "B"])),
        "length": (length, 1),
        "breadth": (length / 6.5, 1),
        "moulded_depth": (depth, 1),
        "deck_thickness": (size(0, 0.03, 0.01), 1),
        "draught": (depth * size(0.5, 0.9, 0.75), 1),
        "block_coefficient_85": size(0.5, 0.9, 0.68),
        "forward_waterplane_coefficient_85": 0.8,
        "bow_area": (length**2 * size(0.01, 0.03, 0.01) / 2, 2),
        "sheer": draw(st.sampled_from(["none", "standard"])),
        "superstructures": [
            {"kind": kind, "length": (length * share, 1), "height": (size(1.5, 3, 1.8, 2.3), 1)}
            for kind, share in ends.items()
            if draw(st.booleans())
        ],
    }


def written(part, unit, metres):
    match part:
        case dict():
            return {key: written(value, unit, metres) for key, value in part.items()}
        case list():
            return [written(item, unit, metres) for item in part]
        case (size, power):
            return f"{size / metres**power!r} {unit}^{power}"
    return part


@pytest.fixture(scope="module", params=["icll-1966", "icll-2005"])
def rules(request):
    return deckline.load(request.param)


@settings(max_examples=40)
@given(ships())
def test_the_same_results_in_feet_as_in_metres(rules, ship):
    metric, imperial = (rules.evaluate(written(ship, *unit)) for unit in (("m", 1), ("ft", 0.3048)))
    assert metric["summer_freeboard"].value == imperial["summer_freeboard"].value > 0
    assert (metric.checks, metric.warnings) == (imperial.checks, imperial.warnings)
    expected, found = ({name: r["value"] for name, r in d.summary()["results"].items()} for d in (metric, imperial))
    assert found == {name: v if isinstance(v, str) else pytest.approx(v, rel=1e-9) for name, v in expected.items()}
