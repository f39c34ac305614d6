# Kept apart from at-85-percent.yaml, so that no freeboard under the whole Convention rests on an approximation.
symbols:
  Cw: waterplane_coefficient_85
  LCF: lcf_from_amidships_85

inputs:
  waterplane_coefficient_85:
    clause: Report 1270-P, 3.4
    fallback: waterplane_area_85 / (L * B)
  forward_waterplane_coefficient_85:
    clause: Report 1270-P, 3.4.2
    note: >-
      Reading: the report takes this coefficient over half the length between perpendiculars. The Convention's, over
      L / 2, is used. If L is 1.5% the longer, that can move the bow height by about 0.1 m.
    fallback:
      - when: not given(forward_waterplane_area_85) and given(LCF)
        formula: forward_waterplane_from_lcf
      - otherwise: forward_waterplane_area_85 / (L / 2 * B)

rules:
  forward_waterplane_from_lcf:
    title: Approximate forward waterplane coefficient
    clause: Report 1270-P, 2
    note: "Reading: the report gives this for the summer draught. It is carried over to d1 and the load line length."
    formula: Cw + 2.1 * LCF / L

assumptions:
  forward_waterplane_approximated:
    title: The forward waterplane coefficient is approximated from the centre of flotation.
    clause: Report 1270-P, 2
    applies_when: >-
      not given(Cwf) and given(LCF) and (given(Cw) or given(waterplane_area_85))
      and Cwf = forward_waterplane_from_lcf

with_hull:
  inputs:
    forward_waterplane_coefficient_85:
      fallback: forward_waterplane_area_85 / (L / 2 * B)
  remove: [forward_waterplane_from_lcf, forward_waterplane_approximated]
