inputs:
  sheer_counted_as_height:
    default: no
  superstructure.bulkhead_recess_area:
    default: 0 m2
  superstructure.continuous_hatchway:
    default: no

rules:
  rule_length:
    clause: Reg. 34
    note: >-
      The figures for sloping ends and for extensions are not at hand. Give the length, or the extent of the equivalent
      parabola, that they yield. Reading: the breadth at a recess is the structure's stated breadth.
    cases:
      - when: superstructure.bulkhead_recess_area > 0 m2
        formula: max(l + curved_end_addition - superstructure.bulkhead_recess_area / b, 0 m)
      - otherwise: l + curved_end_addition

  trunk_height_loss:
    clause: Reg. 36(4) to (6)
    cases:
      - when: superstructure.continuous_hatchway
        formula: max(600 mm, superstructure.stringer_drop)
        clause: Reg. 36(6)
      - when: given(superstructure.coaming_height) and h < Hs
        formula: max(600 mm - superstructure.coaming_height, 0 mm)
        clause: Reg. 36(5)
        jump: Paragraph (5) holds only for a trunk under standard height.
      - otherwise: superstructure.coaming_shortfall

  sheer_may_count_as_height:
    title: Excess sheer is counted as height of a low poop or forecastle
    clause: Reg. 35(3)
    note: With no superstructure amidships there is no deduction for excess sheer, so none is lost by this.
    formula: >-
      sheer_counted_as_height and deck_aft_sheer + deck_forward_sheer > Za0 + Zf0
      and not any(is_superstructure and xa < 0.6 * L and xf > 0.4 * L)

  counted_height:
    clause: Regs 35(3) and 36(4)
    note: "Reading: the excess sheer that is counted as height is the mean excess of the deck over that half of the ship."
    cases:
      - when: kind is "trunk"
        formula: max(h - trunk_height_loss, 0 m)
      - when: sheer_may_count_as_height and kind is "forecastle"
        formula: h + max(deck_forward_sheer - Zf0, 0 m)
        jump: "Reading: the excess of this half counts only once the whole deck has an excess."
      - when: sheer_may_count_as_height and kind is one of ("poop", "raised_quarterdeck") and not is_quarterdeck
        formula: h + max(deck_aft_sheer - Za0, 0 m)
        jump: "Reading: the excess of this half counts only once the whole deck has an excess."
      - otherwise: h

assumptions:
  continuous_hatchway_conditions:
    title: The continuous hatchway has a walkway of 450 mm on each side and meets the other conditions for a trunk.
    clause: Reg. 36(6)
    applies_when: any(is_efficient_trunk and superstructure.continuous_hatchway)
