inputs:
  deck_line_offset:
    default: 0 mm

rules:
  short_ship_increase:
    title: Increase for a ship under 100 m
    clause: Reg. 29
    unit: mm
    empirical: {L: m, E1: m}
    cases:
      - when: assigned_type is not "A" and L < 100 and E1 <= 0.35 * L
        formula: 7.5 * (100 - L) * (0.35 - E1 / L)
      - otherwise: 0

  block_coefficient_factor:
    symbol: f1
    title: Factor for the block coefficient
    clause: Reg. 30
    cases:
      - when: Cb > 0.68
        formula: (Cb + 0.68) / 1.36
      - otherwise: 1

  block_coefficient_correction:
    title: Correction for block coefficient
    clause: Reg. 30
    unit: mm
    note: >-
      Reading: the increase for hatch covers is multiplied too, as 46 CFR 42 and the Russian Register do, though the
      2005 text does not cite its paragraph.
    formula: (Ft + type_correction + short_ship_increase) * (f1 - 1)

  depth_rate:
    symbol: R
    title: Rate of the depth correction
    clause: Reg. 31(1)
    unit: mm/m
    empirical: {L: m}
    cases:
      - when: L < 120
        formula: L / 0.48
      - otherwise: 250

  covers_midship_part:
    title: It is an enclosed superstructure over 0.6 L amidships
    clause: Reg. 31(2)
    for_each: superstructures
    note: "Reading: one superstructure must cover the whole of 0.2 L to 0.8 L from the aft perpendicular."
    formula: is_enclosed_superstructure and l >= 0.6 * L and xa <= 0.2 * L and xf >= 0.8 * L

  midship_structure_share:
    title: Share of the depth reduction earned by a superstructure amidships
    clause: Reg. 31(2) and (3)
    applies_when: D < L / 15
    formula: sum(height_ratio where covers_midship_part)

  continuous_structure_share:
    title: Share of the depth reduction earned by structures that run the whole length
    clause: Reg. 31(2) and (3)
    applies_when: D < L / 15
    note: This covers both a complete trunk and an unbroken run of enclosed superstructures and trunks.
    cases:
      - when: sum(l where is_enclosed_superstructure or is_efficient_trunk) >= L
        formula: sum(l * height_ratio where is_enclosed_superstructure or is_efficient_trunk) / L
        jump: Structures that fall short of the whole length earn nothing on this ground.
      - otherwise: 0

  depth_correction:
    symbol: f2
    title: Correction for depth
    clause: Reg. 31
    unit: mm
    cases:
      - when: D >= L / 15
        formula: (D - L / 15) * R
        clause: Reg. 31(1)
      - otherwise: (D - L / 15) * R * max(midship_structure_share, continuous_structure_share)
        clause: Reg. 31(2)
        note: "Reading: the grounds for a reduction are alternatives, so a ship that has two takes the better."

  deck_line_correction:
    title: Correction for the position of the deck line
    clause: Reg. 32
    unit: mm
    note: It moves the mark from which freeboards are measured, and leaves the draught as it is.
    formula: deck_line_offset
