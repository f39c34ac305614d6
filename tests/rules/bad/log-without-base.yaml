format: 1
id: log-without-base
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    formula: log(length / 1 m)
