format: 1
id: table-without-brackets
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    rows: |
      length [m],height [m]
      10,1
      20,2
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights
