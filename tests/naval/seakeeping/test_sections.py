"""Added mass and damping of single sections."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.naval.seakeeping.mapping import POWERS, fitted_map
from deckline.naval.seakeeping.multipoles import heave_masses
from deckline.naval.seakeeping.sections import LEVELS, masses_at, section_of
from oracles.hulls import columns

ELLIPSE = np.sqrt(1 - LEVELS**2)


def outline(half_breadths, draught):
    return np.append(draught, draught * LEVELS + 1j * half_breadths)


def masses(half_breadths, draught, wave_numbers):
    section = section_of(half_breadths, draught)
    return masses_at(section.masses[None], section.size * np.array(wave_numbers)[:, None]).sum(axis=(1, 2))


def test_the_semicircle_is_within_one_per_cent():
    table = columns(Path(__file__).with_name("semicircle_heave_2d.csv"))
    circle = np.eye(len(POWERS))[0]
    found = heave_masses(circle, table["omega2_R_over_g"])[1].sum(axis=1) / (np.pi / 2)
    assert found.real == pytest.approx(table["a33_over_m"], rel=0.01)
    assert -found.imag == pytest.approx(table["b33_over_m_omega"], rel=0.01)
    # From offsets, through the map and the table of wave numbers.
    found = masses(ELLIPSE, 1.0, table["omega2_R_over_g"]) / (np.pi / 2)
    assert found.real == pytest.approx(table["a33_over_m"], rel=0.01)
    assert -found.imag == pytest.approx(table["b33_over_m_omega"], rel=0.01)


@pytest.mark.parametrize(
    ("draught", "factor"), [(0.1, 1.14), (0.2, 1.21), (0.5, 1.36), (1, 1.51), (2, 1.70), (5, 1.98)]
)
def test_a_box_in_short_waves_has_half_the_added_mass_of_a_rectangle_in_open_water(draught, factor):
    # Wendel's factors on the added mass of a plate.
    terms = fitted_map(outline(np.ones(len(LEVELS)), draught))
    mass = heave_masses(terms, np.array([400 / draught]))[1].sum()
    assert mass.real == pytest.approx(factor * np.pi / 2, rel=0.02)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.floats(-2, 1.5), st.floats(0.05, 1))
def test_flat_and_thin_sections_are_mapped_and_damp_as_a_source_does_in_long_waves(log_draught, power):
    half_breadths, draught = (1 - LEVELS**2) ** power, 10**log_draught
    section = section_of(half_breadths, draught)
    assert section.mapped
    found = section.masses.sum(axis=1)
    assert (found.real > 0).all()
    assert (-found.imag > -1e-3).all()
    # The damping tends to density times frequency times the breadth squared.
    assert -found[0].imag == pytest.approx(4, rel=0.05)


def test_a_bulb_takes_more_parameters_than_a_lewis_form():
    bulb = np.maximum(np.sqrt((1 - ((LEVELS - 0.7) / 0.3) ** 2).clip(0)), 0.6 * (LEVELS < 0.7))
    terms = fitted_map(outline(bulb, 4.0))
    points = np.exp(1j * np.outer(np.linspace(0, np.pi / 2, 200), POWERS)) @ terms
    assert terms[-1] != 0
    assert points.imag.max() == pytest.approx(1, abs=0.05)
    assert np.interp(1.0, points.real[::-1], points.imag[::-1]) == pytest.approx(0.6, abs=0.05)


def test_a_bulb_wholly_under_water_is_an_ellipse_that_makes_no_waves():
    bulb = np.sqrt((1 - ((LEVELS - 0.7) / 0.3) ** 2).clip(0))
    assert not section_of(bulb, 4.0).mapped
    assert masses(bulb, 4.0, [0.1, 2]) == pytest.approx([np.pi] * 2)
