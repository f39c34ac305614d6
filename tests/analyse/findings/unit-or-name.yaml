format: 1
id: unit-or-name
version: 1.0.0
title: Invented rules
status: proposed
symbols: {m: moulded_depth}
rules:
  height:
    clause: Rule 1
    unit: mm
    formula: draught + 2 m
