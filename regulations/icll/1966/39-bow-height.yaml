inputs:
  trim:
    default: 0 m
  forward_sheer_length:
    default: 0.15 * L

rules:
  stem_sheer:
    title: Sheer at the forward perpendicular
    clause: Reg. 38(8)
    unit: mm
    cases:
      - when: sheer is "none"
        formula: 0 mm
      - when: sheer is "standard"
        formula: 50 * k
      - otherwise: sheer_fp

  bow_sheer:
    title: Bow height gained by sheer
    clause: Reg. 39(2)
    unit: mm
    cases:
      - when: stem_sheer <= 0 mm or forward_sheer_length >= 0.15 * L
        formula: stem_sheer
        jump: Sheer that runs less than 0.15 L adds no bow height.
      - otherwise: 0 mm

  is_at_bow:
    title: It is a superstructure that reaches the forward perpendicular
    clause: Reg. 39(2)
    for_each: superstructures
    formula: (kind is one of ("forecastle", "full") and xf = L) or is_full_superstructure

  qualifies_at_bow:
    title: It is long enough and well enough closed to add bow height
    clause: Reg. 39(2)
    for_each: superstructures
    formula: is_at_bow and l >= 0.07 * L and (enclosed or L > 100 m)

  counts_at_bow:
    title: It adds bow height
    clause: Reg. 39(2)
    for_each: superstructures
    note: "Reading: an upper tier counts only if every tier under it does."
    formula: qualifies_at_bow and all(other(qualifies_at_bow) where other(is_at_bow) and other(tier) < tier)

  height_at_bow:
    title: Height that it adds at the bow
    clause: Reg. 39(2)
    for_each: superstructures
    unit: m
    note: "Reading: height above the least height is sheer of the forecastle deck, and needs a run of 0.15 L."
    cases:
      - when: l >= 0.15 * L
        formula: he
        jump: "Reading: sheer of the forecastle deck that runs less than 0.15 L adds no bow height."
      - otherwise: h

  bow_deck_rise:
    title: Height of the deck at the bow above the deck amidships
    clause: Reg. 39(2)
    unit: mm
    formula: bow_sheer + sum(height_at_bow where counts_at_bow)

  bow_height_freeboard:
    title: Freeboard that gives the minimum bow height
    clause: Reg. 39(1)
    unit: mm
    applies_when: not is_unmanned_barge
    note: "Reading: a shortfall of bow height is made up by freeboard. Trim by the stern lifts the bow by half the trim."
    formula: Fb - bow_deck_rise - trim / 2

assumptions:
  open_forecastle_accepted:
    title: The Administration accepts the closures of the open forecastle that adds bow height.
    clause: Reg. 39(2)
    applies_when: any(counts_at_bow and not enclosed)
