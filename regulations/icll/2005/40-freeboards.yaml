rules:
  corrected_freeboard:
    clause: Reg. 40(1)
    formula: (freeboard_after_sheer + recess_correction) * barge_factor

  minimum_freeboard:
    clause: Reg. 40(2)
    cases:
      - when: hatch_covers is "weathertight"
        formula: 50 mm
      - otherwise: 150 mm
