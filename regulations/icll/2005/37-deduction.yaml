rules:
  deduction_percentage:
    clause: Reg. 37(2)
    cases:
      - when: assigned_type is not "A" and f < 0.07 * L
        formula: 0 %
        clause: Reg. 37(3)
        note: "Reading: a short or absent forecastle costs the whole deduction, on B-60 and B-100 ships too."
        jump: On a Type B ship, a forecastle with an effective length under 0.07 L allows no deduction.
      - otherwise: deduction_table(E / L)

remove:
  - type_b_deduction_table
  - bridge_effective_length
  - line_1_percentage
  - line_2_percentage
  - type_b_percentage
