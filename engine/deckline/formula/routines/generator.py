"""The routines that make a hull from its main dimensions and coefficients."""

from deckline.formula.kinds import model
from deckline.formula.routines.routine import Routine, amount

_HULL, _METRES, _NUMBER = model("hull"), amount("m"), amount()

GENERATING = (
    Routine(
        "fair_hull(length, breadth, draught, depth, cb, cwf, cbf)",
        "A generated hull with these coefficients at that draught; a pontoon if all are 1",
        "hull.generator.fair_hull",
        (*[_METRES] * 4, *[_NUMBER] * 3),
        _HULL,
    ),
    Routine(
        "forward_block_for_lcb(cb, cwf, lcb)",
        "The Cbf that puts a generated hull's centre of buoyancy this share of its length forward of amidships",
        "hull.generator_form.forward_block_for_lcb",
        (_NUMBER,) * 3,
        _NUMBER,
    ),
    Routine(
        "with_coamings(hull, height, breadth, length, x)",
        "The hull with a watertight box on its flat deck, centred at x",
        "hull.generator.with_coamings",
        (_HULL, *[_METRES] * 4),
        _HULL,
    ),
)
