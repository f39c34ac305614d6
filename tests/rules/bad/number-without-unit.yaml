format: 1
id: number-without-unit
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: mm
    formula: 250
