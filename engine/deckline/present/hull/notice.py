"""For outputs that do not list a ship's defaults, among which a generated hull is otherwise named."""

from deckline.evaluate.facts import STAND_IN
from deckline.evaluate.ship import Ship


def stand_in_notice(ship: Ship) -> list[str]:
    asked = ship.values.get("generated_hull")
    return [STAND_IN] if asked and asked.value and "hull" not in ship.values else []
