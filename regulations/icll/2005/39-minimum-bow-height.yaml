rules:
  minimum_bow_height:
    clause: Reg. 39(1)
    empirical: {L: m, d1: m}
    note: The formula has no cap on L and no floor on Cb. d1 is not the summer draught.
    formula: >-
      (6075 * (L / 100) - 1875 * (L / 100)^2 + 200 * (L / 100)^3)
      * (2.08 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * (L / d1))

limits:
  bow_height_is_positive:
    title: The formula gives a positive bow height
    clause: Reg. 39(1)
    require: minimum_bow_height > 0 mm
    warn: The hull is so shallow for its length that the formula asks for no bow height at all. Check the depth.
