inputs:
  recess_volume:
    default: 0 m3

rules:
  block_coefficient_factor:
    clause: Reg. 30
    cases:
      - when: Cb > 0.68
        formula: (min(Cb, 1.0) + 0.68) / 1.36
      - otherwise: 1

  recess_correction:
    title: Correction for a recess in the freeboard deck
    clause: Reg. 32-1
    unit: mm
    cases:
      - when: recess_volume = 0 m3
        formula: 0 mm
      - when: given(recess_bottom_freeboard)
        formula: clamp(recess_bottom_freeboard - freeboard_after_sheer, 0 mm, recess_volume / waterplane_area_85)
        note: >-
          The freeboard found with the depth taken to the bottom of the recess is used where it is the less.
          Reading: a recess never lowers the freeboard.
      - otherwise: recess_volume / waterplane_area_85
