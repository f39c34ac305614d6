tables:
  cover_increase_table: {clause: Reg. 27(6)}

rules:
  covers_need_increase:
    clause: Reg. 27(6)
    formula: hatch_covers is one of ("portable", "ungasketed")

  # Only the paragraph numbers of the rest have changed.
  assigned_type: {clause: Reg. 27(14)}
  type_reduction: {clause: Reg. 27(8) to (10)}
  cover_increase: {clause: Reg. 27(6)}
  is_unmanned_barge: {clause: Reg. 27(14)}
  barge_factor: {clause: Reg. 27(14)}

limits:
  reduced_type_length: {clause: Reg. 27(8)}
  covers_suit_type: {clause: Reg. 27(2) and (8)}
  covers_suit_barge: {clause: Reg. 27(14)}

assumptions:
  reduced_type_conditions: {clause: Reg. 27(8) and (11) to (13)}
  b_100_conditions: {clause: Reg. 27(10) to (13)}
