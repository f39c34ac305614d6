inputs:
  tanker:
    default: no

rules:
  qualifies_at_bow:
    clause: Reg. 39(2)
    formula: is_at_bow and l >= 0.07 * L and enclosed

  height_at_bow:
    clause: Reg. 39(2) and (4)(a)
    cases:
      - when: l >= 0.15 * L or h >= Hs / 2
        formula: he
        jump: Sheer of the forecastle deck counts in full from a run of 0.15 L, or from half the standard height.
      - otherwise: h

  bow_deck_rise:
    clause: Reg. 39(2) and (4)
    cases:
      - when: any(counts_at_bow and tier = 1 and l < 0.15 * L and h < Hs / 2)
        formula: credited_bow_deck_height
        clause: Reg. 39(4)(b)
        note: The credit for so low a forecastle comes from a construction in figure 39.1, so the ship must state it.
      - otherwise: bow_sheer + sum(height_at_bow where counts_at_bow)

  needs_reserve_buoyancy:
    title: The ship must have reserve buoyancy forward
    clause: Reg. 39(5)
    formula: assigned_type is not "A" and not tanker and not is_unmanned_barge

  reserve_buoyancy_freeboard:
    symbol: Fmin
    title: Freeboard on which the reserve buoyancy is based
    clause: Reg. 39(5)
    unit: mm
    applies_when: needs_reserve_buoyancy
    formula: (Ft - type_reduction) * f1 + f2

  required_bow_area:
    title: Least side area of the bow
    clause: Reg. 39(5)
    unit: m2
    applies_when: needs_reserve_buoyancy
    empirical: {Fmin: mm, L: m}
    formula: (0.15 * Fmin + 4 * (L / 3 + 10)) * L / 1000

checks:
  reserve_buoyancy:
    title: The bow has the required reserve buoyancy
    clause: Reg. 39(5)
    applies_when: needs_reserve_buoyancy
    require: bow_area >= required_bow_area

remove: [open_forecastle_accepted]
