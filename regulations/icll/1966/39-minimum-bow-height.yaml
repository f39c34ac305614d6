rules:
  minimum_bow_height:
    symbol: Fb
    title: Minimum bow height
    clause: Reg. 39(1)
    unit: mm
    empirical: {L: m}
    cases:
      - when: L < 250
        formula: 56 * L * (1 - L / 500) * 1.36 / (max(Cb, 0.68) + 0.68)
      - otherwise: 7000 * 1.36 / (max(Cb, 0.68) + 0.68)
