"""Fits the parameters of a rule set to target values over a fleet, and writes the outcome as an amendment.

    target = Target(values, "m", title="Long-term bow height", weights=None, names=None)
    found = fit(book, ships, "minimum_bow_height", ["length_linear", ...], target,
                constraints=[Constraint("hull_form_factor", 1, standard_ship)], start={"length_linear": "5 m"})
    chosen = choose(book, ships, "minimum_bow_height", "accepted_probability", [0.2, 0.4], target)
    text = amendment(found, "my-formula", title="...", note="...", folder=where_it_will_be_saved)

`book` is a `Rulebook` and `ships` a `FleetInput`. A constraint's ship is a mapping, a path or a `Ship`. A value is a
text with its unit, or a number in the unit of its rule or parameter. `fit` and `choose` both give a `Fit`. They raise
`DecklineError` on bad input, on parameters that the data cannot tell apart, and when the search does not converge.

`deckline.present.fit.view` has `terminal_view(found)` and `fragment(found, against={"Length [m]": column})`, and
`deckline.present.fit.data` has `fit_data(found)`.
"""

from deckline.analyse.fit.amendment import amendment
from deckline.analyse.fit.fitting import choose, fit
from deckline.analyse.fit.outcome import Constraint, Fit, Residuals, Target, Term

__all__ = ["Constraint", "Fit", "Residuals", "Target", "Term", "amendment", "choose", "fit"]
