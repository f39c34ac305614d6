format: 1
id: table-column-not-named
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    rows: |
      length [m],low [m],high [m]
      10,1,2
      20,2,3
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights(length)
