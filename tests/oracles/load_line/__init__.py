"""A second calculation of load lines, against which the rule files and the engine are tested.

It follows the regulations in exact fractions and shares only the Reg. 27 and 28 tables with the rule files. Where the
text leaves a choice, it takes the reading that the rule files record. It expects a ship that no limit refuses.
Lengths are in metres, freeboards and sheer in millimetres.
"""

from fractions import Fraction

from .freeboard import calculate
from .ship import Ship

EDITIONS = ("1966", "2005", "roh-2017")


def assign(edition, ship):
    """Return results by rule name, each a float in the rule's unit, a text, or a bool for a check.

    A result that does not apply, or for which the ship lacks data, is left out.
    """
    if edition not in EDITIONS:
        raise ValueError(f"unknown edition {edition!r}")
    results = calculate(Ship(edition, ship))
    return {name: float(value) if type(value) in (Fraction, int) else value for name, value in results.items()}
