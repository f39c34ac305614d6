format: 1
id: unit-runs-into-name
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    formula: 10 m/length
