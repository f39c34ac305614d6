format: 1
id: for-each-unknown-list
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    for_each: superstructure
    formula: superstructure.height
