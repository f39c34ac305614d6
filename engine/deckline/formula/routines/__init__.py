"""The registry of routines: functions of formulas that numerical code in `naval` answers, ship by ship."""

from deckline.formula.routines.curves import ON_CURVES
from deckline.formula.routines.damage import ON_FLOODING, ON_SUBDIVISION
from deckline.formula.routines.generator import GENERATING
from deckline.formula.routines.hull import AFLOAT, ON_HULLS
from deckline.formula.routines.labels import ON_LABELS
from deckline.formula.routines.roll import ROLLING
from deckline.formula.routines.seakeeping import IN_WAVES

GROUPS = {
    "Curves": ON_CURVES,
    "Naming items": ON_LABELS,
    "Hulls": ON_HULLS,
    "Hulls afloat, with free trim": AFLOAT,
    "Generated hulls": GENERATING,
    "Subdivision": ON_SUBDIVISION,
    "Flooding": ON_FLOODING,
    "Motions in waves": IN_WAVES,
    "Roll in a beam storm": ROLLING,
}
ROUTINES = {routine.name: routine for group in GROUPS.values() for routine in group}
