format: 1
id: trial
version: 1.0.0
title: Trial rules
status: proposed
amends: icll-2005
rules:
  minimum_bow_heigth:
    title: Minimum bow height
    unit: mm
    formula: 0.05 * L
