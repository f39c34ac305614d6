format: 1
id: table-key-out-of-order
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    rows: |
      length [m],height [m]
      10,1
      20,2
      15,3
      40,4
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights(length)
