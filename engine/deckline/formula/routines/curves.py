"""The routines that measure any curve."""

from deckline.formula.routines.routine import OfCurve, Routine


def _over_range(name: str, summary: str, gives: OfCurve) -> Routine:
    return Routine(f"{name}(curve, from, to)", summary, f"curve_measures.{name}", ("curve", "x", "x"), gives, True)


# Reading a curve has no name of its own: it is written `gz(30 deg)`.
READING = Routine("curve(x)", "The value of a curve", "curve_measures.value", (), "y")

ON_CURVES = (
    _over_range("area", "The area under a curve; what lies below zero counts as negative", "x y"),
    _over_range("maximum", "The greatest value of a curve", "y"),
    _over_range("maximum_at", "Where a curve is greatest", "x"),
    _over_range("crossing_up", "Where a curve is first above zero", "x"),
    _over_range("crossing_down", "Where a curve is first below zero", "x"),
    Routine("slope(curve, x)", "The slope of a curve", "curve_measures.slope", ("curve", "x"), "y/x"),
    Routine("curve_end(curve)", "Where a curve's data end", "curve_measures.curve_end", ("curve",), "x"),
)
