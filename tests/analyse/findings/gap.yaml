format: 1
id: gap
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: L < 100 m
        formula: L / 1000
      - when: L >= 110 m
        formula: L / 1000
