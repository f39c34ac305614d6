format: 1
id: flow-style-comma
version: 1.0.0
title: One mistake
status: proposed
rules:
  height: {unit: m, formula: max(length, 1 m)}
