format: 1
id: gap-in-choices
version: 1.0.0
title: Invented rules
status: proposed
symbols: {L: length}
rules:
  allowance:
    clause: Rule 1
    unit: mm
    cases:
      - when: type is "A"
        formula: 50 mm
      - when: type is one of ("B", "B-60")
        formula: 80 mm
