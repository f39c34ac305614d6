inputs:
  superstructure.detached:
    clause: Reg. 37(2)
    fallback: >-
      not any(other(is_superstructure) and other(kind) is not "bridge" and (other(xf) = xa or other(xa) = xf))
    default: yes

tables:
  full_deduction_table:
    title: Deduction where the effective length equals the length
    clause: Reg. 37(1)
    file: icll/full-deduction.csv
    above: hold
  deduction_table:
    title: Percentage of the deduction
    clause: Reg. 37(2)
    file: icll/deduction-percentage.csv
    above: hold
  type_b_deduction_table:
    title: Percentage of the deduction for Type B ships
    clause: Reg. 37(2)
    file: icll/deduction-percentage-type-b-1966.csv
    note: Line 1 is for a ship with a forecastle and no detached bridge, line 2 for one with both.
    above: hold

rules:
  full_deduction:
    title: Deduction for superstructures over the whole length
    clause: Reg. 37(1)
    unit: mm
    formula: full_deduction_table(L)

  forecastle_effective_length:
    symbol: f
    title: Effective length of the forecastle
    clause: Reg. 37(3)
    unit: m
    note: "Reading: a full superstructure counts as a forecastle."
    formula: sum(le where kind is "forecastle" or is_full_superstructure)

  bridge_effective_length:
    symbol: Eb
    title: Effective length of detached bridges
    clause: Reg. 37(3)(a)
    unit: m
    applies_when: assigned_type is not "A"
    note: "Reading: a bridge that touches the poop or the forecastle is not detached."
    formula: sum(le where kind is "bridge" and superstructure.detached)

  line_1_percentage:
    symbol: PI
    title: Percentage on line I
    clause: Reg. 37(2)
    unit: "%"
    applies_when: assigned_type is not "A"
    formula: type_b_deduction_table.line_1(E / L)

  line_2_percentage:
    symbol: PII
    title: Percentage on line II
    clause: Reg. 37(2)
    unit: "%"
    applies_when: assigned_type is not "A"
    formula: type_b_deduction_table.line_2(E / L)

  type_b_percentage:
    title: Percentage for a Type B ship, before the forecastle rule
    clause: Reg. 37(3)
    unit: "%"
    applies_when: assigned_type is not "A"
    cases:
      - when: f > 0.4 * L or Eb >= 0.2 * L
        formula: PII
        clause: Reg. 37(3)(b)
        jump: A forecastle over 0.4 L moves the ship to line II at once.
      - otherwise: PI + (PII - PI) * Eb / (0.2 * L)
        clause: Reg. 37(3)(a)
        note: "Reading: the interpolation between the lines is in proportion to the bridge's share of 0.2 L."

  deduction_percentage:
    title: Percentage of the deduction
    clause: Reg. 37(2)
    unit: "%"
    note: "Reading: B-60 and B-100 ships follow the rules for Type B."
    cases:
      - when: assigned_type is "A"
        formula: deduction_table(E / L)
      - when: f < 0.07 * L
        formula: max(type_b_percentage - 5 % * (0.07 * L - f) / (0.07 * L), 0 %)
        clause: Reg. 37(3)(c)
        note: "Reading: a short forecastle costs percentage points, and the percentage never falls below zero."
      - otherwise: type_b_percentage

  superstructure_deduction:
    title: Deduction for superstructures and trunks
    clause: Reg. 37
    unit: mm
    formula: full_deduction * deduction_percentage
