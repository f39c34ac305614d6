format: 1
id: duplicate-rule
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 1 m
  height:
    unit: m
    formula: 2 m
