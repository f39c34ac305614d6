# The form that all six proposals share. Each gives its own parameters, and says which length L, draught T and
# coefficients Cb and Cwf it means.
rules:
  length_in_hundreds:
    symbol: x
    title: Length in hundreds of metres, up to the cap
    clause: Report 1270-P, 3.4 and 4.4
    formula: min(L, length_cap) / 100 m

  standard_bow_height:
    symbol: F
    title: Bow height of a standard ship of this length
    clause: Report 1270-P, 3.4 and 4.4
    unit: mm
    formula: f1 * x + f2 * x^2 + f3 * x^3

  hull_form_factor:
    symbol: G
    title: Factor for the form of the hull
    clause: Report 1270-P, 3.4 and 4.4
    note: The cap on the length holds in F alone, so L / T takes the whole length.
    formula: g1 + g2 * Cb + g5 * Cwf + g6 * (L / T)

  minimum_bow_height:
    symbol: Fb
    title: Minimum bow height
    clause: Report 1270-P, 3.4 and 4.4
    unit: mm
    formula: F * G

limits:
  bow_height_is_positive:
    title: The formula gives a positive bow height
    clause: Report 1270-P, 3.4 and 4.4
    require: minimum_bow_height > 0 mm
    warn: The hull is so shallow for its length that the formula asks for no bow height at all. Check its dimensions.
  within_series:
    title: The ship is like those that were fitted
    clause: Report 1270-P, 2, 3.1 and 4.1
    note: >-
      Reading: the report sets no such limit. These are the longest and the finest of the ships that it fitted, with 2%
      to spare because their load line length is 1.5% over that between perpendiculars.
    require: L <= 1.02 * longest_ship_fitted and Cb >= 0.55 / 1.02
    warn: The ship is longer or finer than any to which the formula was fitted, so the result is an extrapolation.
