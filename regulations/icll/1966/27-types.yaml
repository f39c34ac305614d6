inputs:
  hatch_covers:
    default: weathertight
  barge:
    default: no
  unmanned:
    default: no
  small_deck_openings_only:
    default: no

tables:
  table_a:
    title: Freeboard table for Type A ships
    clause: Reg. 28(1)
    file: icll/table-a.csv
    note: At 188 m the treaty text has 2486 mm, which is kept; the Russian Register prints 2485 mm.
  table_b:
    title: Freeboard table for Type B ships
    clause: Reg. 28(2)
    file: icll/table-b.csv
  cover_increase_table:
    title: Increase for portable hatch covers
    clause: Reg. 27(10)
    file: icll/portable-cover-increase.csv
    below: hold

rules:
  assigned_type:
    title: Type under which the freeboard is worked
    clause: Reg. 27(11)
    cases:
      - when: type is not "B" and barge and deck_cargo
        formula: '"B"'
        note: A barge with deck cargo takes the ordinary Type B freeboard.
      - otherwise: type

  table_a_freeboard:
    symbol: FA
    title: Tabular freeboard of a Type A ship
    clause: Reg. 28(1)
    unit: mm
    applies_when: assigned_type is not "B"
    empirical: {L: m}
    cases:
      - when: L <= 365
        formula: table_a(length)
      - when: L < 400
        formula: 221 + 16.10 * L - 0.02 * L^2
        clause: IACS UI LL18
        jump: The interpretation's formula reaches 3461 mm at 400 m, and its constant is 3460 mm.
      - otherwise: 3460
        clause: IACS UI LL18

  table_b_freeboard:
    symbol: FB
    title: Tabular freeboard of a Type B ship
    clause: Reg. 28(2)
    unit: mm
    applies_when: assigned_type is not "A"
    empirical: {L: m}
    cases:
      - when: L <= 365
        formula: table_b(length)
        jump: The table ends at 5303 mm, and the interpretation's formula starts at 5303.37 mm.
      - when: L < 400
        formula: -587 + 23 * L - 0.0188 * L^2
        clause: IACS UI LL18
      - otherwise: 5605
        clause: IACS UI LL18

  tabular_freeboard:
    symbol: Ft
    title: Tabular freeboard
    clause: Reg. 28
    unit: mm
    cases:
      - when: assigned_type is "A"
        formula: FA
      - otherwise: FB

  type_reduction:
    title: Reduction for a B-60 or B-100 ship
    clause: Reg. 27(7) to (9)
    unit: mm
    note: The whole reduction that the regulation allows is taken.
    cases:
      - when: assigned_type is "B-60"
        formula: 0.6 * (FB - FA)
      - when: assigned_type is "B-100"
        formula: FB - FA
      - otherwise: 0 mm

  covers_need_increase:
    title: The hatch covers call for more freeboard
    clause: Reg. 27(10)
    formula: hatch_covers is "portable"

  cover_increase:
    title: Increase for hatch covers
    clause: Reg. 27(10)
    unit: mm
    cases:
      - when: not covers_need_increase
        formula: 0 mm
      - when: L <= 200 m
        formula: cover_increase_table(L)
        jump: The table ends at 200 m, and nothing ties the Administration's figure to it.
      - otherwise: assigned_cover_increase
        note: Above 200 m the Administration sets the increase.

  type_correction:
    title: Correction for ship type and hatch covers
    clause: Reg. 27
    unit: mm
    formula: cover_increase - type_reduction

  is_unmanned_barge:
    title: The ship is an unmanned barge
    clause: Reg. 27(11)
    formula: barge and unmanned

  barge_factor:
    title: Factor for an unmanned barge
    clause: Reg. 27(11)
    note: >-
      Reading: the 25% comes off the fully corrected freeboard, not off the tabular value, and before the minimum of
      Reg. 40(2) is applied.
    cases:
      - when: is_unmanned_barge and small_deck_openings_only
        formula: 0.75
      - otherwise: 1

limits:
  reduced_type_length:
    title: The ship is long enough for a reduced freeboard
    clause: Reg. 27(7)
    applies_when: type is one of ("B-60", "B-100")
    require: L > 100 m
    refuse: Only a ship over 100 m long may have a reduced Type B freeboard.
  covers_suit_type:
    title: The hatch covers suit the type
    clause: Reg. 27(2) and (7)
    applies_when: assigned_type is not "B"
    require: hatch_covers is "weathertight"
    refuse: Type A and reduced Type B freeboards need weathertight steel covers.
  covers_suit_barge:
    title: The hatch covers suit an unmanned barge
    clause: Reg. 27(11)
    applies_when: is_unmanned_barge and small_deck_openings_only
    require: hatch_covers is "weathertight"
    refuse: A deck with only small watertight openings cannot also have hatch covers of this kind.
  length_within_tables:
    title: The freeboard tables cover the length
    clause: Reg. 28
    require: L <= 365 m
    warn: The Convention leaves ships over 365 m to the Administration. The tabular freeboard follows IACS UI LL18.

assumptions:
  type_a_conditions:
    title: The ship carries only bulk liquids, has only small gasketed openings to its cargo spaces and meets Reg. 26.
    clause: Reg. 27(2)
    applies_when: assigned_type is "A"
  type_a_survival:
    title: The ship survives the flooding prescribed for Type A.
    clause: Reg. 27(3)
    applies_when: assigned_type is "A" and L > 150 m
  reduced_type_conditions:
    title: Crew protection, freeing arrangements and covers suit a reduced freeboard, and the ship survives the flooding of one compartment.
    clause: Reg. 27(7)
    applies_when: assigned_type is one of ("B-60", "B-100")
  b_100_conditions:
    title: The ship meets Reg. 26 as a Type A ship would, and survives the flooding of two adjacent compartments.
    clause: Reg. 27(9)
    applies_when: assigned_type is "B-100"
