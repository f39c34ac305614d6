format: 1
id: field-outside-a-sum
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: superstructure.height
