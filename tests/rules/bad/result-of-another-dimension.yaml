format: 1
id: result-of-another-dimension
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: length * breadth
