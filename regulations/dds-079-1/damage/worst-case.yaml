# Which case is the worst, and in which the ship is lost. No check rests on these.
parameters:
  ranking_height:
    title: Height of the margin line that counts as a whole margin
    clause: Ranking
    note: It only orders the cases, and is no figure of the data sheet.
    value: 1 m

rules:
  damage_case_count:
    title: Cases of damage
    clause: 079-1-c(10)4.a
    formula: count(damage_cases)

  case_margin:
    title: Least margin on heel, margin line and A1/A2, as a share of each limit
    clause: Ranking
    for_each: damage_cases
    applies_when: case_survives
    formula: >-
      min(1 - case_heel / greatest_damaged_heel, case_margin_line_height / ranking_height,
      case_area_ratio / least_damaged_area_ratio - 1)

  case_full_margin:
    title: The same, with the criteria that only some ships have
    clause: Ranking
    for_each: damage_cases
    applies_when: case_survives
    cases:
      - when: applies(case_corrected_margin_line_height)
        formula: >-
          min(case_margin, 1 - case_corrected_heel / greatest_corrected_heel,
          case_corrected_margin_line_height / ranking_height)
        jump: Only a case that is counterflooded has these margins.
      - when: case_is_counterflooded
        formula: min(case_margin, 1 - case_corrected_heel / greatest_corrected_heel)
        jump: Only a case that is counterflooded has this margin.
      - when: craft is not "monohull"
        formula: min(case_margin, case_surplus_arm / least_arm_above_wind - 1)
      - otherwise: case_margin

  worst_case:
    title: Worst case
    clause: 079-1-e.5
    note: The first that sinks the ship, or else the one that capsizes it most surely, or else that with the least margin.
    cases:
      - when: not all(case_floats)
        formula: least_label(together(labelled(damage_case.name, 0) where not case_floats))
      - when: not all(case_survives)
        formula: least_label(together(labelled(damage_case.name, case_greatest_gz / ranking_height) where not case_survives))
      - otherwise: least_label(together(labelled(damage_case.name, case_full_margin)))

  sinking_cases:
    title: The ship sinks in
    clause: 079-1-c(10)3.c
    applies_when: not all(case_floats)
    formula: label_list(together(labelled(damage_case.name, 0) where not case_floats))

  capsizing_cases:
    title: The ship capsizes in
    clause: 079-1-c(10)4.d
    applies_when: any(case_floats and not case_survives)
    formula: >-
      label_list(together(labelled(damage_case.name, case_greatest_gz / ranking_height) where case_floats and not case_survives))
