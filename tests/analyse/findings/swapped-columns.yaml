format: 1
id: swapped-columns
version: 1.0.0
title: Invented rules
status: proposed
tables:
  heights:
    clause: Rule 2
    lookup: [linear, linear]
    rows: |
      length [m],breadth [m],height [mm]
      10,2,100
      10,50,200
      300,2,300
      300,50,400
rules:
  height:
    clause: Rule 1
    unit: mm
    formula: heights(breadth, length)
