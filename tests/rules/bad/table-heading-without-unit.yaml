format: 1
id: table-heading-without-unit
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    rows: |
      length,height [m]
      10,1
      20,2
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights(length)
