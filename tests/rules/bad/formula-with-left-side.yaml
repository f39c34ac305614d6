format: 1
id: formula-with-left-side
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: height = length / 15
