inputs:
  superstructure.curved_end_extent:
    default: 0 m
  superstructure.set_in_length:
    default: l
  superstructure.coaming_shortfall:
    default:
      - when: not given(superstructure.coaming_height)
        formula: 0 mm

tables:
  standard_height_table:
    title: Standard height of superstructures
    clause: Reg. 33
    file: icll/standard-height.csv
    below: hold
    above: hold

rules:
  standard_superstructure_height:
    symbol: Hs
    title: Standard height of a superstructure or trunk
    clause: Reg. 33
    unit: m
    formula: standard_height_table.other(L)

  standard_height:
    symbol: hs
    title: Standard height for this structure
    clause: Reg. 33
    for_each: superstructures
    unit: m
    cases:
      - when: is_quarterdeck
        formula: standard_height_table.raised_quarterdeck(L)
      - otherwise: Hs

  curved_end_addition:
    title: Length gained by a convex end bulkhead
    clause: Reg. 34(2)
    for_each: superstructures
    unit: m
    cases:
      - when: superstructure.curved_end_extent > 0 m and is_enclosed_superstructure
        formula: 2 / 3 * min(superstructure.curved_end_extent, b / 2)
      - otherwise: 0 m

  rule_length:
    symbol: ls
    title: Length of the superstructure
    clause: Reg. 34
    for_each: superstructures
    unit: m
    formula: l + curved_end_addition

  enclosed_length:
    symbol: S
    title: Total length of enclosed superstructures
    clause: Reg. 34
    unit: m
    formula: sum(ls where is_enclosed_superstructure)

  breadth_ratio:
    title: Factor for a superstructure that is set in
    clause: Reg. 35(2)
    for_each: superstructures
    cases:
      - when: given(b)
        formula: 1 - superstructure.set_in_length / l * (1 - b / Bs)
        note: The ratio of the breadths applies only to the part that is set in.
      - otherwise: 1
        note: No breadth is stated, so the superstructure is taken to reach the ship's sides.

  trunk_height_loss:
    title: Height that the trunk loses for low coamings
    clause: Reg. 36(4)
    for_each: superstructures
    unit: m
    formula: superstructure.coaming_shortfall

  counted_height:
    title: Height that counts toward the effective length
    clause: Regs 35(3) and 36(4)
    for_each: superstructures
    unit: m
    cases:
      - when: kind is "trunk"
        formula: max(h - trunk_height_loss, 0 m)
      - otherwise: h

  height_ratio:
    title: Factor for less than standard height
    clause: Regs 35(3) and 36(4)
    for_each: superstructures
    formula: min(counted_height / hs, 1)

  is_efficient_trunk:
    title: It is a trunk broad and long enough to count
    clause: Reg. 36(1)
    for_each: superstructures
    formula: kind is "trunk" and tier = 1 and b >= 0.6 * B and (l >= 0.6 * L or any(other(is_superstructure)))

  effective_length:
    symbol: le
    title: Effective length
    clause: Regs 35 and 36
    for_each: superstructures
    unit: m
    note: "Reading: the factors for breadth and height multiply, and a raised quarterdeck is cut to 0.6 L before them."
    cases:
      - when: is_enclosed_superstructure and is_quarterdeck
        formula: min(ls, 0.6 * L) * breadth_ratio * height_ratio
        clause: Reg. 35(4)
      - when: is_enclosed_superstructure
        formula: ls * breadth_ratio * height_ratio
        clause: Reg. 35(1) to (3)
      - when: is_efficient_trunk
        formula: l * b / B * height_ratio
        clause: Reg. 36(2)
        jump: A trunk under 0.6 B wide counts for nothing, as does one under 0.6 L long on a ship with no superstructure.
      - otherwise: 0 m
        note: An open superstructure, an upper tier, and a trunk that is too narrow or short have no effective length.

  superstructure_effective_length:
    symbol: E1
    title: Effective length of superstructures, without trunks
    clause: Reg. 35
    unit: m
    formula: sum(le where kind is not "trunk")

  total_effective_length:
    symbol: E
    title: Effective length of superstructures and trunks
    clause: Reg. 37(1)
    unit: m
    formula: sum(le)

limits:
  set_in_part_within_structure:
    title: A set-in part lies within its structure
    clause: Reg. 35(2)
    for_each: superstructures
    applies_when: given(superstructure.set_in_length)
    require: superstructure.set_in_length <= l and given(b)
    refuse: A part that is set in needs the structure's `breadth`, and cannot be longer than the structure.

assumptions:
  full_breadth:
    title: A superstructure with no stated breadth reaches the ship's sides.
    clause: Reg. 35(2)
    applies_when: any(is_enclosed_superstructure and not given(b))
  trunk_conditions:
    title: The trunk has the strength, closures, walkway and rails that let it count.
    clause: Reg. 36(1)
    applies_when: any(is_efficient_trunk)
