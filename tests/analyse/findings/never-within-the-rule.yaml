format: 1
id: never-within-the-rule
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    applies_when: type is not "A"
    cases:
      - when: type is "A"
        formula: 80 mm
      - otherwise: 50 mm
