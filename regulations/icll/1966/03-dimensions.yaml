# The dimensions of Reg. 3 that the bow height formulas share with the rest of the Convention.
symbols:
  L: length
  B: breadth
  Cb: block_coefficient_85
  Cwf: forward_waterplane_coefficient_85

inputs:
  length:
    clause: Reg. 3(1)
    fallback: max(0.96 * waterline_length_85, stem_to_rudder_stock)
  least_moulded_depth:
    default: moulded_depth
  block_coefficient_85:
    clause: Reg. 3(7)
    fallback: volume_85 / (L * B * d1)

rules:
  draught_85:
    symbol: d1
    title: Draught at 85% of the least moulded depth
    clause: Reg. 3(7)
    unit: m
    formula: 0.85 * least_moulded_depth

limits:
  length_within_convention:
    title: The ship is at least 24 m long
    clause: Art. 5(1)
    require: L >= 24 m
    refuse: The Convention does not apply to ships under 24 m in length.
  least_depth_is_least:
    title: The least depth is within the depth amidships
    clause: Reg. 3(5)
    applies_when: given(least_moulded_depth)
    require: least_moulded_depth <= moulded_depth
    refuse: The least moulded depth cannot exceed the moulded depth amidships.
  draught_within_depth:
    title: The draught is within the depth
    clause: Reg. 3(5)
    require: draught <= moulded_depth
    refuse: The draught is above the moulded depth, so the deck would be under water.

with_hull:
  inputs:
    least_moulded_depth:
      default: stated(moulded_depth)
