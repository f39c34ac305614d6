"""Reg. 38(8) and (9): the ordinates of each half, from its end to amidships."""

from fractions import Fraction as F

STANDARD_AFT = (F(25), F("11.1"), F("2.8"), 0)
STANDARD_FORWARD = (F(50), F("22.2"), F("5.6"), 0)
FACTORS = (1, 3, 3, 1)


def mean(ordinates):
    return F(sum(factor * ordinate for factor, ordinate in zip(FACTORS, ordinates, strict=True)), 8)


def standard_ordinates(ship, half):
    return [ordinate * (ship.length / 3 + 10) for ordinate in half]


def deck_ordinates(ship):
    profile = ship.data.get("sheer", "measured")
    if profile == "none":
        return [0] * 4, [0] * 4
    if profile == "standard":
        return standard_ordinates(ship, STANDARD_AFT), standard_ordinates(ship, STANDARD_FORWARD)
    aft = [1000 * ship.get(f"sheer_{station}") for station in ("ap", "aft_sixth", "aft_third")]
    forward = [1000 * ship.get(f"sheer_{station}") for station in ("fp", "forward_sixth", "forward_third")]
    return [*aft, 0], [*forward, 0]


def deck_means(ship):
    aft, forward = deck_ordinates(ship)
    return mean(aft), mean(forward)
