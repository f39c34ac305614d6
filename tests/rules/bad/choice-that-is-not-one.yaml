format: 1
id: choice-that-is-not-one
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    applies_when: type is "B60"
    formula: 1 m
