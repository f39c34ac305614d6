format: 1
id: no-clause
version: 1.0.0
title: Invented rules
status: proposed
rules:
  height:
    unit: mm
    formula: length / 100
