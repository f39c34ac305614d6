format: 1
id: default-without-unit
version: 1.0.0
title: One mistake
status: proposed
inputs:
  trim:
    default: 0
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: trim
