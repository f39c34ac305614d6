format: 1
id: overlap
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: L < 110 m
        formula: 50 mm
        jump: The bands are steps.
      - when: 100 m <= L < 200 m
        formula: 80 mm
      - otherwise: 80 mm
