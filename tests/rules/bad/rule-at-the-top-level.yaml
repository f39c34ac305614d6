format: 1
id: rule-at-the-top-level
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: length
width:
  formula: breadth
