rules:
  timber_corrected_freeboard:
    clause: Reg. 45(1) and (6)
    applies_when: timber
    note: "Reading: a recess costs the timber line as much as it costs the ordinary one."
    formula: (timber_freeboard_after_sheer + recess_correction) * barge_factor

  timber_winter_freeboard:
    clause: Reg. 45(2)
    applies_when: timber
    cases:
      - when: assigned_type is "B"
        formula: round(LS + dT / 36, 1 mm)
      - otherwise: min(round(LS + dT / 36, 1 mm), winter_freeboard)
        clause: Reg. 45(7)
        note: On a ship with a reduced freeboard, the line is not put below the ordinary winter line.

remove: [timber_on_reduced_type]
