format: 1
id: otherwise-not-last
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    cases:
      - otherwise: 2 m
      - when: tanker
        formula: 1 m
