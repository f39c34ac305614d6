rules:
  depth_for_freeboard:
    clause: Reg. 3(6)
    note: >-
      Sheathing does not count. Where the gunwale radius exceeds 0.04 B or the topsides are unusual, give the moulded
      depth of a section of equal area with vertical sides.
    formula: moulded_depth + deck_thickness

limits:
  stated_length_agrees:
    require: >-
      (rudder_stock and abs(L - max(0.96 * waterline_length_85, stem_to_rudder_stock)) <= 10 mm)
      or (not rudder_stock and abs(L - 0.96 * waterline_length_85) <= 10 mm)
  poop_reaches_stern:
    title: A poop starts at the aft perpendicular
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: given(xa) and kind is one of ("poop", "raised_quarterdeck")
    require: xa = 0 m
    refuse: >-
      A poop or raised quarterdeck starts at the aft perpendicular. Call one that does not a bridge. Where a poop stands
      at the after end of a quarterdeck, give the quarterdeck from the perpendicular and the poop as `tier` 2.
  forecastle_reaches_stem:
    title: A forecastle reaches the forward perpendicular
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: given(xa) and kind is "forecastle"
    require: xf >= L
    refuse: A forecastle reaches the forward perpendicular. Leave out its `aft_end`, or call it a bridge.

remove: [new_ship]
