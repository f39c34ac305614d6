format: 1
id: case-without-formula
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    cases:
      - when: tanker
      - otherwise: 2 m
