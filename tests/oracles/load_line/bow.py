"""Reg. 39: bow height."""

from fractions import Fraction as F

from .profile import deck_ordinates


def minimum_height(ship, depth):
    """Paragraph (1); None if the 2005 formula lacks the forward waterplane."""
    length = ship.length
    if not ship.revised:
        base = 7000 if length >= 250 else 56 * length * (1 - length / 500)
        return base * F("1.36") / (max(ship.cb, F("0.68")) + F("0.68"))
    if ship.cwf is None:
        return None
    x = length / 100
    slenderness = length / (depth if ship.lecture else ship.d1)
    form = F("2.08") + F("0.609") * ship.cb - F("1.603") * ship.cwf - F("0.0129") * slenderness
    return (6075 * x - 1875 * x**2 + 200 * x**3) * form


def tiers_at_stem(ship):
    reaching = [s for s in ship.structures if s.role == "full" or (s.role == "forecastle" and s.fore == ship.length)]
    return sorted(reaching, key=lambda s: s.tier)


def deck_rise(ship):
    """Paragraphs (2) and (4); None if the height must come from figure 39.1 and the ship does not state it."""
    sheer_run = F("0.15") * ship.length
    rise = deck_ordinates(ship)[1][0]
    if ship.get("forward_sheer_length", sheer_run) < sheer_run:
        rise = min(rise, 0)
    for s in tiers_at_stem(ship):
        may_be_open = not ship.revised and ship.length > 100
        if s.length < F("0.07") * ship.length or not (s.enclosed or may_be_open):
            break
        if s.length >= sheer_run or (ship.revised and s.height >= ship.standard_height / 2):
            rise += 1000 * s.end_height
        elif ship.revised and s.tier == 1:
            credited = ship.get("credited_bow_deck_height")
            return None if credited is None else 1000 * credited
        else:
            rise += 1000 * s.height
    return rise
