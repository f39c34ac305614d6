"""The registry of routines: functions of formulas that numerical code in `naval` answers, ship by ship."""

from deckline.formula.routines.curves import ON_CURVES

GROUPS = {
    "Curves": ON_CURVES,
}
ROUTINES = {routine.name: routine for group in GROUPS.values() for routine in group}
