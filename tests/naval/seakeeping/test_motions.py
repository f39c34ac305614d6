"""Heave, pitch and relative motion, against other programs and against their limits."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.generator import fair_hull
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.reading import read
from deckline.naval.seakeeping import equations, sections, strips
from deckline.naval.seakeeping.responses import GRAVITY, heave_response, motions, pitch_response, relative_response
from oracles.hulls import box, columns, published, wigley


def slope_share(ship, frequencies):
    return np.radians(pitch_response(ship)(frequencies)) * GRAVITY / frequencies**2


def compare(ship, rows, bow, within):
    frequencies = rows["omega_rad_s"]
    assert len(frequencies) > 15
    assert heave_response(ship)(frequencies) == pytest.approx(rows["heave_over_a"], abs=within)
    assert slope_share(ship, frequencies) == pytest.approx(rows["pitch_over_ka"], abs=within)
    assert relative_response(ship, bow)(frequencies).max() == pytest.approx(rows["relFP_over_a"].max(), rel=0.05)


def test_wigley_iii_at_rest_follows_the_panel_method():
    table = columns(Path(__file__).with_name("wigley3_capytaine_fn0.csv"))
    compare(motions(wigley(), 0.1875, 0.0, 0.75), table[table["lambda_over_L"] >= 0.85], 3.0, 0.05)


@pytest.mark.parametrize("froude", [0, 0.06208, 0.12416])
def test_s175_follows_veres(froude):
    table, path = columns(published("s175_veres_headseas_rao.csv")), published("s175_offsets.csv")
    rows = table[(table["Fn"] == froude) & (table["lambda_over_L"] >= 0.7) & (table["lambda_over_L"] <= 4)]
    compare(motions(read(path.name, {}, path.parent), 9.5, rows["speed_m_s"][0], 42.0), rows, 175.0, 0.06)


def test_a_sonar_dome_leaves_the_displacement_and_the_limits_right():
    path = published("dtmb5415.stl")
    ship = motions(read({"file": path.name, "unit": "m"}, {}, path.parent), 6.15, 5.0, 35.5)
    assert equations.strips_of(ship.form).volume * ship.length**3 == pytest.approx(8386.5, rel=0.005)
    assert relative_response(ship, 142.0)(np.array([0.05, 1.8])) == pytest.approx([0, 1], abs=0.03)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(
    st.sampled_from([(0.55, 0.68, 0.53), (0.7, 0.8, 0.7), (0.85, 0.93, 0.88), (1, 1, 1)]),
    st.floats(24, 400),
    st.sampled_from([2.0, 6.0]),
    st.floats(0, 0.3),
)
def test_a_ship_follows_long_waves_and_ignores_short_ones(coefficients, length, breadth_to_draught, froude):
    draught = length / 6 / breadth_to_draught
    hull = fair_hull(length, length / 6, draught, 2 * draught, *coefficients)
    ship = motions(hull, draught, froude * (GRAVITY * length) ** 0.5, length / 4)
    long, short = (np.sqrt(2 * np.pi * GRAVITY / length / np.array(waves)) for waves in ([300], [0.13, 0.1, 0.01]))
    assert heave_response(ship)(long) == pytest.approx(1, abs=0.01)
    assert slope_share(ship, long) == pytest.approx(1, abs=0.03)
    assert relative_response(ship, length)(long) == pytest.approx(0, abs=0.01)
    assert heave_response(ship)(short) == pytest.approx(0, abs=0.02)
    assert relative_response(ship, length)(short) == pytest.approx(1, abs=0.03)


def bow_motion(length):
    hull = fair_hull(length, length / 7, length / 18, length / 10, 0.7, 0.8, 0.7)
    ship = motions(hull, length / 18, 0.1 * (GRAVITY * length) ** 0.5, length / 4)
    return relative_response(ship, length)(np.linspace(0, 9, 50) * (GRAVITY / length) ** 0.5)


def test_similar_hulls_share_one_solution_whichever_comes_first():
    def afresh(*lengths):
        for cached in (motions, strips.cut, equations.solved, equations.strips_of, sections._section):
            cached.cache_clear()
        return {length: bow_motion(length) for length in lengths}

    first, second = afresh(24.0, 317.0), afresh(317.0, 24.0)
    assert equations.solved.cache_info().misses == 1
    assert all(first[length].tobytes() == second[length].tobytes() for length in first)
    assert first[24.0] == pytest.approx(first[317.0], abs=1e-9)


def test_a_box_is_cut_exactly_though_its_draught_is_a_whole_number():
    form, length, middle = strips.cut(box(100, 15, 10), 6)
    assert (length, middle) == (100, 50)
    assert form.half_breadths == pytest.approx(0.075)


def test_the_origin_does_not_matter_and_a_given_centre_of_gravity_does():
    frequencies, moved = np.linspace(0.3, 1.2, 10), Hull(box().triangles - (70, 0, 0), "moved")
    usual = relative_response(motions(box(), 5.0, 3.0, 25.0), 100.0)(frequencies)
    assert relative_response(motions(moved, 5.0, 3.0, 25.0, -20.0), 30.0)(frequencies) == pytest.approx(usual)
    assert np.abs(relative_response(motions(box(), 5.0, 3.0, 25.0, 51.5), 100.0)(frequencies) - usual).max() > 0.01


TWINS = Hull(np.concatenate([box(100, 5).triangles + np.array([0, y, 0]) for y in (-8, 8)]), "twins")
STRUT = Hull.from_sections([0, 100], [[5, 5, 0.05, 0.05]] * 2, [0, 3, 3, 10], "strut")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((box(), 0.0, 0.0, 25.0), "misses the hull"),
        ((box(), 11.0, 0.0, 25.0), "misses the hull"),
        ((box(), 5.0, -1.0, 25.0), "needs a speed"),
        ((box(), 5.0, 30.0, 25.0), "needs a speed"),
        ((box(), 5.0, 0.0, 0.25), "radius of gyration"),
        ((box(), 5.0, 0.0, 25.0, 0.0), "even keel"),
        ((TWINS, 5.0, 0.0, 25.0), "single hull"),
        ((STRUT, 6.0, 0.0, 25.0), "no conformal map"),
    ],
)
def test_what_the_theory_cannot_do_is_refused(arguments, message):
    with pytest.raises(NoAnswerError, match=message):
        motions(*arguments)
