format: 1
id: table-words-as-keys
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    rows: |
      type,height [m]
      A,1
      B,2
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights(type)
