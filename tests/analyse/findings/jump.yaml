format: 1
id: jump
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    empirical: {L: m}
    cases:
      - when: L < 120
        formula: L / 0.48
      - otherwise: 205
