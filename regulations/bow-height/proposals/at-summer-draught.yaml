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
        formula: forward_waterplane_from_uv_number
      - when: not given(forward_waterplane_area_at_draught) and given(LCF)
        formula: forward_waterplane_from_lcf
      - otherwise: forward_waterplane_area_at_draught / (L * B / 2)
  uv_number:
    clause: Report 1270-P, 2
    note: Section 3.4.1 prints this with Cb for Cbf. The two are equal in the standard ship there.
    fallback: 85.7 * Cwf - 75.6 * Cbf - 9.0

rules:
  forward_waterplane_from_uv_number:
    title: Forward waterplane coefficient that gives the stated U/V number
    clause: Report 1270-P, 2
    formula: (stated(n) + 75.6 * Cbf + 9.0) / 85.7

  forward_waterplane_from_lcf:
    title: Approximate forward waterplane coefficient
    clause: Report 1270-P, 2
    formula: Cw + 2.1 * LCF / L

assumptions:
  forward_block_approximated:
    title: The forward block coefficient is approximated from the centre of buoyancy.
    clause: Report 1270-P, 2
    applies_when: given(n) and given(LCB) and not (given(Cbf) or given(Cwf)) and Cwf = forward_waterplane_from_uv_number
  forward_waterplane_approximated:
    title: The forward waterplane coefficient is approximated from the centre of flotation.
    clause: Report 1270-P, 2
    applies_when: >-
      not given(Cwf) and given(LCF) and (given(Cw) or given(waterplane_area_at_draught))
      and Cwf = forward_waterplane_from_lcf

limits:
  length_within_proposal:
    title: The ship is at least 24 m long
    clause: Report 1270-P, 3.4.1, 4.4.1 and 5.1
    require: L >= 24 m
    refuse: The formula is proposed for ships of 24 m or more between perpendiculars.
  draught_within_depth:
    title: The draught is within the depth
    clause: Report 1270-P, 3.4
    require: T <= moulded_depth
    refuse: The draught is above the moulded depth, so the deck would be under water.

with_hull:
  inputs:
    forward_block_coefficient_at_draught:
      fallback: volume_forward(hull, T, forward_perpendicular - L / 2) / (L / 2 * B * T)
    forward_waterplane_coefficient_at_draught:
      fallback: forward_waterplane_area_at_draught / (L * B / 2)
  remove:
    - forward_waterplane_from_uv_number
    - forward_waterplane_from_lcf
    - forward_block_approximated
    - forward_waterplane_approximated
