format: 1
id: parameter-with-formula
version: 1.0.0
title: One mistake
status: proposed
parameters:
  half: length / 2
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: half
