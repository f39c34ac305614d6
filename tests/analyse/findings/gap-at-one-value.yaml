format: 1
id: gap-at-one-value
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: L / breadth < 6
        formula: 50 mm
      - when: L / breadth > 6
        formula: 50 mm
