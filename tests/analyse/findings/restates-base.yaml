format: 1
id: restates-base
version: 1.0.0
title: Invented rules
status: proposed
amends: bow-height-2005
rules:
  draught_85:
    formula: 0.85*least_moulded_depth
