format: 1
id: table-outside-folder
version: 1.0.0
title: One mistake
status: proposed
tables:
  heights:
    file: ../heights.csv
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: heights(length)
