format: 1
id: unknown-status
version: 1.0.0
title: One mistake
status: draft
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 1 m
