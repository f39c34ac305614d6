format: 1
id: spreadsheet-if
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: IF(length > 100 m, 2 m, 1 m)
