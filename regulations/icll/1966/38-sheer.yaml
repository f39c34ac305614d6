symbols:
  he: superstructure.end_height

inputs:
  sheer:
    fallback:
      - when: given(sheer_ap) or given(sheer_fp)
        formula: '"measured"'
  superstructure.end_height:
    default: h

rules:
  sheer_unit:
    symbol: k
    title: Unit of the standard sheer profile
    clause: Reg. 38(8)
    unit: mm
    empirical: {L: m}
    formula: L / 3 + 10

  standard_aft_sheer:
    symbol: Za0
    title: Mean standard sheer of the after half
    clause: Reg. 38(8) and (9)
    unit: mm
    formula: (25 + 3 * 11.1 + 3 * 2.8) * k / 8

  standard_forward_sheer:
    symbol: Zf0
    title: Mean standard sheer of the forward half
    clause: Reg. 38(8) and (9)
    unit: mm
    formula: (50 + 3 * 22.2 + 3 * 5.6) * k / 8

  deck_aft_sheer:
    title: Mean sheer of the deck over the after half
    clause: Reg. 38(1) to (6) and (9)
    unit: mm
    note: &ordinates >-
      The ordinates are those of the freeboard deck, or of the deck of a full superstructure of standard height. Inside
      an enclosed superstructure whose own deck has at least as much sheer, the line of the exposed deck is continued.
    cases:
      - when: sheer is "none"
        formula: 0 mm
      - when: sheer is "standard"
        formula: Za0
      - otherwise: (sheer_ap + 3 * sheer_aft_sixth + 3 * sheer_aft_third) / 8

  deck_forward_sheer:
    title: Mean sheer of the deck over the forward half
    clause: Reg. 38(1) to (6) and (9)
    unit: mm
    note: *ordinates
    cases:
      - when: sheer is "none"
        formula: 0 mm
      - when: sheer is "standard"
        formula: Zf0
      - otherwise: (sheer_fp + 3 * sheer_forward_sixth + 3 * sheer_forward_third) / 8

  full_superstructure_excess:
    symbol: Z
    title: Excess height of a full superstructure
    clause: Reg. 38(5)
    unit: mm
    formula: sum(max(h - Hs, 0 m) where is_full_superstructure and enclosed)

  full_superstructure_sheer:
    title: Mean sheer that each half gains from a high full superstructure
    clause: Reg. 38(5)
    unit: mm
    formula: (Z + 3 * 0.444 * Z + 3 * 0.111 * Z) / 8

  earns_sheer_credit:
    title: It is a poop or forecastle that can earn sheer credit
    clause: Reg. 38(7)
    for_each: superstructures
    note: "Reading: a second tier earns no credit, which errs on the safe side."
    formula: >-
      kind is one of ("poop", "raised_quarterdeck", "forecastle") and is_enclosed_superstructure
      and not is_full_superstructure and not is_quarterdeck and (xa = 0 m or xf = L)

  excess_end_height:
    symbol: y
    title: Excess height at the end ordinate
    clause: Reg. 38(12)
    for_each: superstructures
    unit: mm
    cases:
      - when: h >= Hs
        formula: he - Hs
        jump: "Reading: a structure under standard height earns no credit, however high its end."
      - otherwise: 0 mm

  sheer_credit:
    symbol: s
    title: Sheer credit
    clause: Reg. 38(12)
    for_each: superstructures
    unit: mm
    cases:
      - when: earns_sheer_credit
        formula: y / 3 * min(ls, 0.5 * L) / L
        jump: A structure earns this credit only if it reaches an end ordinate. One that reaches both comes under (5).
      - otherwise: 0 mm

  aft_sheer_credit:
    title: Mean sheer that the after half gains from a poop
    clause: Reg. 38(12)
    unit: mm
    note: &twice The credit s is a mean over the whole length, so it is worth 2 s on its own half.
    formula: 2 * sum(s where kind is not "forecastle")

  forward_sheer_credit:
    title: Mean sheer that the forward half gains from a forecastle
    clause: Reg. 38(12)
    unit: mm
    note: *twice
    formula: 2 * sum(s where kind is "forecastle")

  aft_sheer:
    symbol: Za
    title: Mean sheer of the after half, with credits
    clause: Reg. 38(9)
    unit: mm
    formula: deck_aft_sheer + full_superstructure_sheer + aft_sheer_credit

  forward_sheer:
    symbol: Zf
    title: Mean sheer of the forward half, with credits
    clause: Reg. 38(9)
    unit: mm
    formula: deck_forward_sheer + full_superstructure_sheer + forward_sheer_credit

  counted_aft_excess:
    title: Excess of sheer aft that counts (negative for a deficiency)
    clause: Reg. 38(10)
    unit: mm
    cases:
      - when: Za > Za0 and Zf < Zf0
        formula: 0 mm
        note: An excess aft earns nothing while the forward half is deficient.
        jump: Any deficiency forward costs the whole excess aft.
      - otherwise: Za - Za0

  counted_forward_excess:
    title: Excess of sheer forward that counts (negative for a deficiency)
    clause: Reg. 38(11)
    unit: mm
    cases:
      - when: Zf <= Zf0 or Za >= 0.75 * Za0
        formula: Zf - Zf0
      - when: Za < 0.5 * Za0
        formula: 0 mm
        note: An excess forward earns nothing while the after half has under half its standard sheer.
      - otherwise: (Zf - Zf0) * (Za / Za0 - 0.5) / 0.25
        note: "Reading: the text allows part of the credit and gives no formula. It is taken as linear from 50% to 75%."

  sheer_deficiency:
    title: Deficiency of sheer (negative for an excess)
    clause: Reg. 38(9)
    unit: mm
    formula: -(counted_aft_excess + counted_forward_excess) / 2

  sheer_factor:
    title: Factor on the deficiency or excess of sheer
    clause: Reg. 38(13)
    note: S is the length of enclosed superstructures. It is not their effective length, and it leaves out trunks.
    formula: 0.75 - S / (2 * L)

  midship_cover:
    title: Share of the deduction for excess sheer that it earns
    clause: Reg. 38(15)
    for_each: superstructures
    cases:
      - when: is_enclosed_superstructure and xa <= L / 2 <= xf
        formula: (min(L / 2 - xa, 0.1 * L) + min(xf - L / 2, 0.1 * L)) / (0.2 * L) * height_ratio
        jump: "Reading: a structure that just reaches amidships earns its side's share, and one short of it none."
      - otherwise: 0

  sheer_correction:
    title: Correction for sheer
    clause: Reg. 38(13) to (15)
    unit: mm
    cases:
      - when: sheer_deficiency >= 0 mm
        formula: sheer_deficiency * sheer_factor
      - otherwise: max(sheer_deficiency * sheer_factor * sum(midship_cover), -125 mm * L / (100 m))
        note: "Reading: the cap of 125 mm per 100 m is applied last, after the scaling for cover and height."

limits:
  ordinates_need_measured_sheer:
    title: Sheer ordinates go with measured sheer
    clause: Reg. 38(1)
    applies_when: >-
      given(sheer_ap) or given(sheer_aft_sixth) or given(sheer_aft_third)
      or given(sheer_forward_third) or given(sheer_forward_sixth) or given(sheer_fp)
    require: sheer is "measured"
    refuse: Sheer ordinates are given but would be ignored. Set `sheer` to measured, or take them out.

assumptions:
  deck_above_parabola:
    title: The deck of a poop or forecastle that earns sheer credit stays a standard height above the credited curve.
    clause: Reg. 38(12)
    applies_when: any(given(he) and s > 0 mm)

with_hull:
  inputs:
    sheer:
      fallback:
        - when: given(sheer_ap) or given(sheer_fp) or hull_has_sheer
          formula: '"measured"'
