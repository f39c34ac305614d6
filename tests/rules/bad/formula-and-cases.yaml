format: 1
id: formula-and-cases
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    cases:
      - otherwise: 2 m
    formula: 1 m
