inputs:
  needs_load_line:
    clause: 079-2-f
    note: "Reading: the text says that many auxiliaries must meet these rules. Each does here, unless it states otherwise."
    default: yes

# The data sheet borrows the Convention's method, so the Convention's exemption of warships is kept out of it.
uses:
  load_line_1966:
    rules: icll-1966
    applies_when: takes_load_line and not under_2005_edition
    with: {use: '"merchant"'}
  load_line_2005:
    rules: icll-2005
    applies_when: takes_load_line and under_2005_edition
    with: {use: '"merchant"'}

rules:
  takes_load_line:
    title: The freeboard amidships is checked against the load line rules
    clause: 079-2-f
    formula: is_auxiliary and needs_load_line

  under_2005_edition:
    title: The keel date calls for the 2005 edition of the Convention
    clause: 079-2-f; Load Line Reg. 2(7) and 2(8)
    applies_when: takes_load_line
    note: >-
      Reading: the data sheet cites the United States' load line rules of 1979, which enact the 1966 Convention.
      A later ship has to meet the edition of its own day, so the keel date chooses.
    formula: keel_laid >= 2005-01-01

  freeboard_load_line:
    title: Summer freeboard amidships by the Load Line Convention
    clause: 079-2-f
    unit: ft
    applies_when: takes_load_line
    cases:
      - when: under_2005_edition
        formula: load_line_2005.summer_freeboard
      - otherwise: load_line_1966.summer_freeboard

  freeboard_amidships:
    title: Actual freeboard amidships, to the deck line
    clause: 079-2-f
    unit: ft
    applies_when: takes_load_line
    cases:
      - when: under_2005_edition
        formula: load_line_2005.depth_for_freeboard + load_line_2005.deck_line_correction - T
      - otherwise: load_line_1966.depth_for_freeboard + load_line_1966.deck_line_correction - T

checks:
  load_line_freeboard:
    title: The freeboard amidships meets the Load Line Convention
    clause: 079-2-f
    unit: ft
    applies_when: takes_load_line
    require: freeboard_amidships >= freeboard_load_line
