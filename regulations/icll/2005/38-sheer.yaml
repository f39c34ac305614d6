rules:
  earns_sheer_credit:
    clause: Reg. 38(5), (7) and (13)
    note: >-
      Reading: a second tier earns no credit, which errs on the safe side, unless it stands on an enclosed full
      superstructure of standard height, as paragraph (5) allows.
    formula: >-
      kind is one of ("poop", "raised_quarterdeck", "forecastle") and enclosed and not is_full_superstructure
      and (tier = 1 or (tier = 2 and any(other(is_full_superstructure) and other(enclosed) and other(h) >= Hs)))

  excess_end_height:
    clause: Reg. 38(12) and (13)
    cases:
      - when: is_quarterdeck
        formula: max(he - Hs, 0 m)
        clause: Reg. 38(13)(c)
        note: A raised quarterdeck earns credit only above the standard height of other superstructures.
      - when: h >= Hs
        formula: he - Hs
      - otherwise: he - h
        clause: Reg. 38(13)(b)

  # Only the paragraph numbers of the rest have changed.
  sheer_factor: {clause: Reg. 38(14)}
  midship_cover: {clause: Reg. 38(16)}
  sheer_correction: {clause: Reg. 38(14) to (16)}
