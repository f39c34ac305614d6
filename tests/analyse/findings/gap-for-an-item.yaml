format: 1
id: gap-for-an-item
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    for_each: superstructures
    cases:
      - when: superstructure.height < 2 m
        formula: 0 mm
      - when: superstructure.height > 2 m
        formula: 0 mm
  total:
    clause: Rule 2
    unit: mm
    formula: sum(allowance)
