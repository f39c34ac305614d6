figures:
  # The recess of Reg. 32-1 is new. The other figures stay as they are.
  freeboard_waterfall:
    bars:
      - total: tabular_freeboard
      - {add: type_correction, label: Ship type and hatch covers}
      - {add: short_ship_increase, label: Short ship}
      - {add: block_coefficient_correction, label: Block coefficient}
      - {add: depth_correction, label: Depth}
      - {add: -superstructure_deduction, label: Superstructures and trunks}
      - {add: sheer_correction, label: Sheer}
      - {add: recess_correction, label: Recess in the deck, applies_when: recess_correction != 0 mm}
      - label: Unmanned barge
        clause: Reg. 27(14)
        applies_when: barge_factor != 1
        add: (freeboard_after_sheer + recess_correction) * (barge_factor - 1)
      - {total: corrected_freeboard, label: Corrected freeboard}
      - label: Raised to the least freeboard
        clause: Reg. 40(2)
        applies_when: corrected_freeboard < minimum_freeboard
        add: minimum_freeboard - corrected_freeboard
      - label: Raised for bow height
        clause: Reg. 39(1)
        applies_when: applies(bow_height_freeboard) and bow_height_freeboard > max(corrected_freeboard, minimum_freeboard)
        add: bow_height_freeboard - max(corrected_freeboard, minimum_freeboard)
      - {add: deck_line_correction, label: Position of the deck line, applies_when: deck_line_correction != 0 mm}
      - label: Rounding
        add: round(required_freeboard + deck_line_correction, 1 mm) - (required_freeboard + deck_line_correction)
      - total: summer_freeboard
