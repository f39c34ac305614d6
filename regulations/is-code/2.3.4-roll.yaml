# Part A, 2.3.4 and 2.3.5: how far the waves roll the ship to windward.
symbols:
  B: breadth
  d: draught
  Lwl: waterline_length
  Cb: block_coefficient_at_draught
  Ak: bilge_keel_area

inputs:
  bilge_keel_area:
    default: 0 m2

tables:
  x1_table: {title: Factor X1 by breadth over draught, clause: A Table 2.3.4-1, file: is-code/x1.csv, below: hold, above: hold}
  x2_table: {title: Factor X2 by block coefficient, clause: A Table 2.3.4-2, file: is-code/x2.csv, below: hold, above: hold}
  k_table: {title: Factor k by area of the keels, clause: A Table 2.3.4-3, file: is-code/k.csv, above: hold}
  s_table: {title: Factor s by roll period, clause: A Table 2.3.4-4, file: is-code/s.csv, below: hold, above: hold}

rules:
  roll_factor_x1:
    symbol: X1
    title: Roll factor for breadth over draught
    clause: A 2.3.4
    formula: x1_table(B / d)

  roll_factor_x2:
    symbol: X2
    title: Roll factor for the block coefficient
    clause: A 2.3.4
    formula: x2_table(Cb)

  roll_factor_k:
    symbol: k
    title: Roll factor for the bilge and keels
    clause: A 2.3.4
    cases:
      - when: bilge is "sharp"
        formula: 0.7
      - otherwise: k_table(Ak / (Lwl * B))

  roll_factor_r:
    symbol: r
    title: Roll factor for the height of the centre of gravity
    clause: A 2.3.4
    note: "Reading: KG is corrected for free surface, as in the booklet that the rule set is checked against."
    formula: 0.73 + 0.6 * (KGf - d) / d

  roll_period_coefficient:
    symbol: C
    title: Coefficient of the roll period
    clause: A 2.3.4
    empirical: {Lwl: m}
    formula: 0.373 + 0.023 * B / d - 0.043 * Lwl / 100

  roll_period:
    symbol: T
    title: Roll period
    clause: A 2.3.4
    applies_when: GM > 0 m
    unit: s
    empirical: {B: m, GM: m}
    formula: 2 * C * B / sqrt(GM)

  roll_factor_s:
    title: Roll factor for the steepness of the waves
    clause: A 2.3.4
    formula: s_table(T)

  roll_angle:
    symbol: φ1
    title: Roll to windward
    clause: A 2.3.4
    unit: deg
    formula: 109 deg * k * X1 * X2 * sqrt(r * roll_factor_s)

limits:
  roll_formula_breadth:
    title: Breadth over draught is in the range of the roll formula
    clause: A 2.3.5
    require: B / d < 3.5
    warn: The roll formula rests on ships with B/d under 3.5. Model tests (MSC.1/Circ.1200) may take its place.
  roll_formula_kg:
    title: KG over draught is in the range of the roll formula
    clause: A 2.3.5
    require: -0.3 <= KGf / d - 1 <= 0.5
    warn: The roll formula rests on ships with KG/d from 0.7 to 1.5. Model tests (MSC.1/Circ.1200) may take its place.
  roll_formula_period:
    title: The roll period is in the range of the roll formula
    clause: A 2.3.5
    require: T < 20 s
    warn: The roll formula rests on roll periods under 20 s. Model tests (MSC.1/Circ.1200) may take its place.

with_hull:
  symbols:
    d: loaded_draught
    Cb: loaded_block_coefficient
  inputs:
    waterline_length:
      fallback: waterline_fore_end(hull, d) - waterline_aft_end(hull, d)
  rules:
    loaded_block_coefficient:
      title: Block coefficient in this loading
      clause: A 2.3.4
      note: "Reading: from a hull it is taken at the draught of the loading, and on the waterline length."
      cases:
        - when: given(block_coefficient_at_draught)
          formula: block_coefficient_at_draught
        - otherwise: Δ / water_density / (Lwl * B * d)
