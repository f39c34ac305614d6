format: 1
id: choice-without-quotes
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    applies_when: type is B
    formula: 1 m
