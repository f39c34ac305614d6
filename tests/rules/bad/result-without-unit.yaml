format: 1
id: result-without-unit
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    formula: length / 15
