format: 1
id: out-of-line
version: 1.0.0
title: Invented rules
status: proposed
tables:
  heights:
    clause: Rule 2
    rows: |
      length [m],height [mm]
      10,100
      20,115
      30,130
      40,154
      50,160
      60,175
      70,190
rules:
  height:
    clause: Rule 1
    unit: mm
    formula: heights(length)
