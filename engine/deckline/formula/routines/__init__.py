"""The registry of routines: functions of formulas that numerical code in `naval` answers, ship by ship."""

from deckline.formula.routines.curves import ON_CURVES
from deckline.formula.routines.damage import ON_FLOODING, ON_SUBDIVISION

GROUPS = {
    "Curves": ON_CURVES,
    "Subdivision": ON_SUBDIVISION,
    "Flooding": ON_FLOODING,
}
ROUTINES = {routine.name: routine for group in GROUPS.values() for routine in group}
