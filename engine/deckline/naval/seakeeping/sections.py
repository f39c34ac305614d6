"""What strip theory needs of one section, from its shape alone, so that sections of one shape share the work."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from deckline.naval.seakeeping.mapping import fitted_map, lewis_map
from deckline.naval.seakeeping.multipoles import heave_masses

# A shape is its half-breadths at these shares of its draught below the water, which lie closest at the keel.
LEVELS = np.cos(np.linspace(0, np.pi / 2, 33)).round(12)
# A wave dies away smoothly with depth, so whatever it acts on is gathered at a few shares of the draught.
DEPTHS = (np.polynomial.legendre.leggauss(6)[0] + 1) / 2
_GATHER = np.linalg.inv(np.vander(DEPTHS))
# The wave number times the section's size, which is the greater of its half-breadth and its draught.
_LOG_NUMBERS = np.linspace(np.log(0.004), np.log(20), 26)
# A section is taken as no thinner and no flatter than this, in draught over half-breadth. Its mass hardly changes.
_FLATTEST, _THINNEST = 0.01, 50.0
_LEAST_NECK = 0.02


class Section(NamedTuple):
    """`size` is over the greatest half-breadth, and `masses`, (wave numbers, DEPTHS), over its square."""

    size: float
    masses: Any
    mapped: bool


def gathered(depths: Any) -> Any:
    """How much of what acts at each share of the draught goes to each of DEPTHS."""
    return np.vander(depths.clip(0, 1), len(DEPTHS)) @ _GATHER


def section_of(half_breadths: Any, draught: float) -> Section:
    widest = half_breadths.max()
    slenderness = min(max(draught / widest, _FLATTEST), _THINNEST)
    return _section(((half_breadths / widest).round(4) + 0.0).tobytes(), float(f"{slenderness:.4g}"))


@lru_cache(maxsize=4096)
def _section(shape: bytes, draught: float) -> Section:
    half_breadths = np.frombuffer(shape)
    outline = np.append(draught, draught * LEVELS + 1j * half_breadths)
    size, neck = max(draught, 1.0), half_breadths[-1]
    terms = fitted_map(outline) if neck > _LEAST_NECK else None
    mapped = terms is not None
    masses = np.zeros((len(_LOG_NUMBERS), len(DEPTHS)), complex)
    if not mapped:
        # A bulb under a narrow neck, or none: the neck as a Lewis form, and the rest as an ellipse in open water.
        masses += np.pi * (1 - neck) ** 2 * gathered(LEVELS[half_breadths == 1].mean(keepdims=True))
        terms = lewis_map(outline.real + 1j * outline.imag.clip(max=neck)) if neck > _LEAST_NECK else None
    if terms is not None:
        depths, parts = heave_masses(terms, np.exp(_LOG_NUMBERS) / size)
        masses += parts @ gathered(depths / draught)
    return Section(size, masses, mapped)


def masses_at(tables: Any, numbers: Any) -> Any:
    """Reads the `masses` of several sections, by cubics, at wave numbers times size: (frequencies, sections).

    Beyond the ends of a table its end values hold.
    """
    count = len(_LOG_NUMBERS)
    place = ((np.log(numbers.clip(1e-9)) - _LOG_NUMBERS[0]) / (_LOG_NUMBERS[1] - _LOG_NUMBERS[0])).clip(0, count - 1)
    first = (place.astype(int) - 1).clip(0, count - 4)
    a = place - first
    b, c, d = a - 1, a - 2, a - 3
    weights = np.stack([-b * c * d / 6, a * c * d / 2, -a * b * d / 2, a * b * c / 6], axis=-1)
    rows = (first + count * np.arange(len(tables)))[..., None] + np.arange(4)
    near = tables.reshape(-1, len(DEPTHS)).view(float).take(rows, axis=0)
    return (weights[..., None, :] @ near)[..., 0, :].view(complex)
