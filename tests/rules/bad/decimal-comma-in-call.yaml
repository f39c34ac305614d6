format: 1
id: decimal-comma-in-call
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    formula: max(block_coefficient_85, 0,68)
