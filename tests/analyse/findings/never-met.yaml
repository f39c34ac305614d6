format: 1
id: never-met
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: 200 m < L < 100 m
        formula: 80 mm
      - otherwise: 50 mm
