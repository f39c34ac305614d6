format: 1
id: round-to-decimals
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: round(length, 2)
