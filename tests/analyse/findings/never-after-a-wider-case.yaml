format: 1
id: never-after-a-wider-case
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: L < 200 m
        formula: 50 mm
      - when: L < 100 m
        formula: 80 mm
      - otherwise: 50 mm
