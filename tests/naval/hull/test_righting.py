import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull import equilibrium
from deckline.naval.hull.clipping import cut, immersion
from deckline.naval.hull.equilibrium import Loading, SinksError, afloat, afloat_at
from deckline.naval.hull.hydrostatics import hydrostatics
from deckline.naval.hull.mesh import weighted
from deckline.naval.hull.reading import read
from deckline.naval.hull.righting import deck_edge_angle, gz_curve, immersion_angle, kn_curve, righting_arms
from deckline.naval.hull.waterline import Waterline
from oracles.hulls import box, lumpy, published


def table(path):
    return np.loadtxt(path, delimiter=",", skiprows=2)


EXACT = table(Path(__file__).with_name("box_gz_exact.csv"))


@pytest.mark.parametrize(("depth", "draught", "kg"), np.unique(EXACT[:, :3], axis=0).tolist())
def test_boxes_past_deck_immersion(depth, draught, kg):
    heels, arms = EXACT[(EXACT[:, :3] == (depth, draught, kg)).all(axis=1), 3:].T
    hull, loading = box(depth=depth), Loading(2000 * draught, 50, kg, 1)
    assert righting_arms(hull, loading, heels) == approx(arms, abs=1e-6)
    assert gz_curve(hull, loading)(heels) == approx(arms, abs=1e-3)


@pytest.mark.parametrize(("draught", "tcg"), [(0.2, 0), (4, 0), (9.8, 0), (7, 0.4)])
def test_the_curve_holds_to_a_millimetre_between_its_samples(draught, tcg):
    hull, loading = box(), Loading(2000 * draught, 50, 4, 1, tcg)
    heels = np.concatenate([np.linspace(-180, 180, 1003), np.linspace(0, 4, 101)])
    assert gz_curve(hull, loading, 180)(heels) == approx(righting_arms(hull, loading, heels), abs=1e-3)


def test_kn_and_gm_of_a_wall_sided_box():
    loading, heel = Loading(8000, 50, 6, 1, 0.3), math.radians(15)
    kn = (2 + 400 / 48 * (1 + math.tan(heel) ** 2 / 2)) * math.sin(heel)
    assert afloat(box(), loading, 15).kn == approx(kn)
    assert kn_curve(box(), loading)(15) == approx(kn)
    assert (afloat(box(), loading).gm, afloat(box(), loading).gz) == approx((2 + 400 / 48 - 6, 0.3))


def test_angles_of_immersion():
    hull, loading = box(), Loading(14000, 50, 5, 1)
    assert deck_edge_angle(hull, loading) == approx(math.degrees(math.atan(0.3)))
    assert immersion_angle(hull, loading, [(20, 8, 9)], -90) == approx(-math.degrees(math.atan(0.25)))
    assert immersion_angle(hull, loading, [(20, 8, 9)]) is None
    assert immersion_angle(hull, loading, [(20, 8, 6)]) == 0


def test_a_flooded_box_sinks_by_its_lost_buoyancy():
    flooded = weighted([(1, box()), (-0.85, cut(box(), x=(40, 60)))])
    state, draught = afloat(flooded, Loading(8000, 50, 6, 1)), 4 / 0.83
    assert (state.waterline.level, state.gm) == approx((draught, draught / 2 + 400 / 12 / draught - 6))


@pytest.mark.parametrize(
    ("loading", "fault", "words"),
    [
        (Loading(20001, 50, 5, 1), SinksError, "can displace 20000 t"),
        (Loading(18000, 70, 5, 1), SinksError, "down by the bow"),
        (Loading(18000, 30, 5, 1), SinksError, "down by the stern"),
        (Loading(0, 50, 5, 1), NoAnswerError, "positive displacement"),
        (Loading(8000, math.nan, 5, 1), NoAnswerError, "finite"),
    ],
)
def test_what_cannot_float(loading, fault, words):
    with pytest.raises(fault, match=words):
        afloat(box(), loading)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(0, 99), st.floats(0.02, 0.9), st.floats(-180, 180), st.floats(-1, 1))
def test_buoyancy_balances_weight_and_lies_under_it(seed, share, heel, shift):
    hull = lumpy(seed)
    loading = Loading(hull.volume * share * 1.025, hull.centre[0] + shift, 3, 1.025)
    state = afloat(hull, loading, heel)
    wet = immersion(hull, state.waterline)
    assert wet.volume == approx(loading.volume)
    assert state.waterline.axes[:2] @ (loading.centre - wet.centre) == approx([0, state.gz], abs=1e-6)


def test_the_bracketed_search_finds_what_newton_does(monkeypatch):
    hull, loading, heels = lumpy(1), Loading(1500, 27, 3, 1), [0, 40, 90, 170]
    quick = [state.gz for state in afloat_at(hull, loading, heels)]
    monkeypatch.setattr(equilibrium, "_NEWTON_STEPS", 1)
    assert [state.gz for state in afloat_at(hull, loading, heels)] == approx(quick, abs=1e-7)


def test_dtmb_5415():
    hull = read({"file": published("dtmb5415.stl"), "unit": "m"}, {}, Path())
    upright = hydrostatics(hull, Waterline(6.15))
    assert upright.volume == approx(8386.5, rel=1e-3)
    assert upright.km - 7.555 == approx(1.930, abs=1e-3)
    heels, arms = table(published("dtmb5415_gz_ariffin2017.csv")).T[:2]
    assert gz_curve(hull, Loading(8635, 71.67, 7.555, 1.025))(heels) == approx(arms, abs=0.035)


def test_s175():
    found = hydrostatics(read(published("s175_offsets.csv"), {}, Path()), Waterline(9.5))
    assert (found.volume * 1.025, found.lcb, found.kb) == approx((24610, 84.953, 5.207), rel=3e-3)
