format: 1
id: default-for-unknown-input
version: 1.0.0
title: One mistake
status: proposed
inputs:
  trimm:
    default: 0 m
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: trim
