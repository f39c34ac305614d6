format: 1
id: key-at-the-wrong-level
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: length
  applies_when: tanker
