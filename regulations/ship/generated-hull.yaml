# A hull made from the main dimensions and coefficients, for a ship whose lines are not at hand.
format: 1
inputs:
  generated_hull:
    title: A generated hull stands in for the ship's own
    meaning: >-
      It needs length_bp, breadth, draught, moulded_depth, block_coefficient_at_draught, and either uv_number or
      forward_waterplane_coefficient_at_draught.
    type: flag
  generated_draught:
    title: Draught at which the generated hull has its coefficients
    meaning: State it to keep the same hull while the summer draught changes.
    unit: m
    range: [0.05, 70]
    above_conditions: draught
  generated_block_coefficient:
    title: Block coefficient of the generated hull
    range: [0.1, 1.2]
    above_conditions: block_coefficient_at_draught
  generated_forward_block_coefficient:
    title: Block coefficient of the generated hull's forward half
    range: [0.1, 1.2]
  generated_forward_waterplane_coefficient:
    title: Waterplane coefficient of the generated hull's forward half
    range: [0.2, 1.2]
  generated_coaming_height:
    title: Height of the generated hull's watertight hatch coamings above the deck
    unit: m
    range: [0, 10]
  generated_coaming_breadth:
    title: Breadth over those coamings
    unit: m
    range: [0.1, 200]
  generated_coaming_length:
    title: Length over those coamings
    meaning: They are centred amidships.
    unit: m
    range: [0.1, 600]

with_hull:
  inputs:
    generated_draught:
      fallback: stated(draught)
    generated_block_coefficient:
      fallback: stated(block_coefficient_at_draught)
    generated_forward_waterplane_coefficient:
      fallback:
        - when: given(forward_waterplane_coefficient_at_draught)
          formula: stated(forward_waterplane_coefficient_at_draught)
        - when: generated_block_coefficient = 1 and not given(uv_number)
          note: A pontoon.
          formula: 1
        - when: given(forward_block_coefficient_at_draught)
          note: The U/V number is that of Report 1270-P, section 2.
          formula: (stated(uv_number) + 9 + 75.6 * stated(forward_block_coefficient_at_draught)) / 85.7
        - when: given(lcb_from_amidships_at_draught)
          note: The U/V number is that of Report 1270-P, section 2, whose approximation of Cbf gives a first Cwf.
          formula: >-
            (stated(uv_number) + 9 + 75.6 * forward_block_for_lcb(generated_block_coefficient,
            (stated(uv_number) + 9
            + 75.6 * (generated_block_coefficient + 2.1 * stated(lcb_from_amidships_at_draught) / stated(length_bp))) / 85.7,
            stated(lcb_from_amidships_at_draught) / stated(length_bp))) / 85.7
        - otherwise: (stated(uv_number) + 9 + 75.6 * generated_block_coefficient) / 85.7
          note: The U/V number is that of Report 1270-P, section 2.
    generated_forward_block_coefficient:
      fallback:
        - when: given(forward_block_coefficient_at_draught)
          formula: stated(forward_block_coefficient_at_draught)
        - when: given(lcb_from_amidships_at_draught)
          formula: >-
            forward_block_for_lcb(generated_block_coefficient, generated_forward_waterplane_coefficient,
            stated(lcb_from_amidships_at_draught) / stated(length_bp))
        - otherwise: generated_block_coefficient
          note: The two halves are taken to be equally full.
    # A default, not a fallback, so that every output lists the stand-in with what was assumed.
    hull:
      default:
        - when: >-
            given(generated_hull) and generated_hull
            and (given(generated_coaming_height) or given(generated_coaming_breadth) or given(generated_coaming_length))
          formula: >-
            with_coamings(fair_hull(stated(length_bp), stated(breadth), generated_draught, stated(moulded_depth),
            generated_block_coefficient, generated_forward_waterplane_coefficient, generated_forward_block_coefficient),
            generated_coaming_height, generated_coaming_breadth, generated_coaming_length, stated(length_bp) / 2)
        - when: given(generated_hull) and generated_hull
          formula: >-
            fair_hull(stated(length_bp), stated(breadth), generated_draught, stated(moulded_depth),
            generated_block_coefficient, generated_forward_waterplane_coefficient, generated_forward_block_coefficient)
