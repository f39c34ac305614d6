"""The routines that let a result name items of a list, such as the worst of them."""

from deckline.formula.kinds import Kind, model, several
from deckline.formula.routines.routine import Routine, amount

_TEXT, _LABELLED = Kind("text"), model("labelled number")

ON_LABELS = (
    Routine(
        "labelled(text, number)",
        "A plain number with a name, for `together`. One that is only bounded counts as its lower limit.",
        "labels.labelled",
        (_TEXT, amount()),
        _LABELLED,
        bounds=True,
    ),
    Routine(
        "least_label(set)",
        "The name of the least number; the first, if several are equal",
        "labels.least_label",
        (several(_LABELLED),),
        _TEXT,
    ),
    Routine(
        "label_list(set)",
        "The names from the least number up. Past the third, they are only counted.",
        "labels.label_list",
        (several(_LABELLED),),
        _TEXT,
    ),
)
