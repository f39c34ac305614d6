format: 1
id: rule-uses-itself
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: height + 1 m
