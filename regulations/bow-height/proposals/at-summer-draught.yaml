# What the d formulas read: the length between perpendiculars, and the form at the summer draught on an even keel.
symbols:
  L: length_bp
  B: breadth
  T: draught
  Cb: block_coefficient_at_draught
  Cbf: forward_block_coefficient_at_draught
  Cw: waterplane_coefficient_at_draught
  Cwf: forward_waterplane_coefficient_at_draught
  LCB: lcb_from_amidships_at_draught
  LCF: lcf_from_amidships_at_draught
  n: uv_number

inputs:
  block_coefficient_at_draught:
    clause: Report 1270-P, 3.4
    fallback: volume_at_draught / (L * B * T)
  waterplane_coefficient_at_draught:
    clause: Report 1270-P, 3.4
    fallback: waterplane_area_at_draught / (L * B)
  forward_block_coefficient_at_draught:
    clause: Report 1270-P, 2
    note: An approximation, for want of the figure itself.
    fallback: Cb + 2.1 * LCB / L
  forward_waterplane_coefficient_at_draught:
    clause: Report 1270-P, 3.4.1
    fallback:
      - when: not given(forward_waterplane_area_at_draught) and given(n) and (given(Cbf) or given(LCB))
        formula: (stated(n) + 75.6 * Cbf + 9.0) / 85.7
        clause: Report 1270-P, 2
        note: The definition of the U/V number, solved for Cwf.
      - when: not given(forward_waterplane_area_at_draught) and given(LCF)
        formula: Cw + 2.1 * LCF / L
        clause: Report 1270-P, 2
        note: An approximation, for want of the figure itself.
      - otherwise: forward_waterplane_area_at_draught / (L * B / 2)
  uv_number:
    clause: Report 1270-P, 2
    note: Section 3.4.1 prints this with Cb for Cbf. The two are equal in the standard ship there.
    fallback: 85.7 * Cwf - 75.6 * Cbf - 9.0

limits:
  length_within_proposal:
    clause: Report 1270-P, 3.4.1, 4.4.1 and 5.1
    require: L >= 24 m
    refuse: The formula is proposed for ships of 24 m or more between perpendiculars.
  draught_within_depth:
    clause: Report 1270-P, 3.4
    require: T <= moulded_depth
    refuse: The draught is above the moulded depth, so the deck would be under water.
