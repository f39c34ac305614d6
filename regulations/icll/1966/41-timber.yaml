inputs:
  timber:
    default: no
  superstructure.deckhouse_height:
    default: 0 m

tables:
  timber_deduction_table:
    title: Percentage of the deduction for timber freeboards
    clause: Reg. 45(1)
    file: icll/deduction-percentage-timber.csv
    above: hold

rules:
  timber_deduction:
    title: Deduction for superstructures with timber on deck
    clause: Reg. 45(1)
    unit: mm
    applies_when: timber
    note: "Reading: the forecastle rules of Reg. 37 are left out, since Reg. 43 requires a forecastle of 0.07 L anyway."
    formula: full_deduction * timber_deduction_table(E / L)

  timber_freeboard_after_sheer:
    title: Ordinary Type B freeboard with the timber deduction
    clause: Reg. 45(1)
    unit: mm
    applies_when: timber
    formula: (FB + cover_increase + short_ship_increase) * f1 + depth_correction - timber_deduction + sheer_correction

  timber_corrected_freeboard:
    title: Corrected timber freeboard
    clause: Reg. 45(1)
    unit: mm
    applies_when: timber
    formula: timber_freeboard_after_sheer * barge_factor

  timber_summer_freeboard:
    symbol: LS
    title: Summer timber freeboard (LS)
    clause: Reg. 45(1)
    unit: mm
    applies_when: timber
    note: >-
      Reading: bow height is judged at the ordinary summer line and does not enter here. The least freeboard of
      Reg. 40(2) is kept for the timber lines too, though Reg. 45 does not cite it.
    formula: round(max(timber_corrected_freeboard, minimum_freeboard) + deck_line_correction, 1 mm)

  timber_draught:
    symbol: dT
    title: Moulded summer timber draught
    clause: Reg. 45(2)
    unit: m
    applies_when: timber
    formula: D + deck_line_correction - LS

  timber_winter_freeboard:
    title: Winter timber freeboard (LW)
    clause: Reg. 45(2)
    unit: mm
    applies_when: timber
    formula: round(LS + dT / 36, 1 mm)

  timber_winter_north_atlantic_freeboard:
    title: Winter North Atlantic timber freeboard (LWNA)
    clause: Reg. 45(3)
    unit: mm
    applies_when: timber
    formula: winter_north_atlantic_freeboard

  timber_tropical_freeboard:
    title: Tropical timber freeboard (LT)
    clause: Reg. 45(4)
    unit: mm
    applies_when: timber
    formula: round(max(LS - dT / 48, minimum_freeboard + deck_line_correction), 1 mm)

  timber_fresh_water_allowance:
    title: Fresh water allowance at the timber line
    clause: Reg. 45(5)
    unit: mm
    applies_when: timber
    cases:
      - when: given(timber_displacement) or given(timber_tonnes_per_cm)
        formula: timber_displacement / (40 * timber_tonnes_per_cm)
      - otherwise: dT / 48

  timber_fresh_water_freeboard:
    title: Fresh water timber freeboard (LF)
    clause: Reg. 45(5)
    unit: mm
    applies_when: timber
    formula: round(LS - timber_fresh_water_allowance, 1 mm)

  timber_tropical_fresh_water_freeboard:
    title: Tropical fresh water timber freeboard (LTF)
    clause: Reg. 6(3)
    unit: mm
    applies_when: timber
    formula: round(timber_tropical_freeboard - timber_fresh_water_allowance, 1 mm)

checks:
  timber_forecastle:
    title: The timber carrier has a forecastle of standard height and 0.07 L
    clause: Reg. 43(1)
    applies_when: timber
    require: sum(l where is_at_bow and is_enclosed_superstructure and h >= Hs) >= 0.07 * L
  timber_poop:
    title: The timber carrier under 100 m has standard height aft
    clause: Reg. 43(1)
    applies_when: timber and L < 100 m
    require: >-
      any(is_enclosed_superstructure and (kind is one of ("poop", "raised_quarterdeck") or is_full_superstructure)
      and (h >= Hs or (kind is "raised_quarterdeck" and h + superstructure.deckhouse_height >= Hs)))

limits:
  timber_needs_type_b:
    title: The timber carrier is of Type B
    clause: Reg. 45(1)
    applies_when: timber
    require: assigned_type is not "A"
    refuse: Timber freeboards are worked from the Type B freeboard, and cannot be assigned to a Type A ship.
  timber_on_reduced_type:
    title: The timber carrier has no reduced freeboard
    clause: Reg. 45(1)
    applies_when: timber
    require: assigned_type is "B"
    warn: >-
      This edition does not provide for timber lines on a ship with a reduced Type B freeboard. They are worked from
      the ordinary Type B freeboard, but for LWNA, which follows the ship's own WNA line and so may lie above LW.

assumptions:
  timber_conditions:
    title: Double bottom tanks, bulwarks or rails, and the stowage of the timber meet the conditions for timber lines.
    clause: Regs 43 and 44
    applies_when: timber
