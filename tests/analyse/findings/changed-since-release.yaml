format: 1
id: changed-since-release
version: 1.0.0
title: Invented rules
status: proposed
rules:
  height:
    clause: Rule 1
    unit: mm
    formula: length / 100
