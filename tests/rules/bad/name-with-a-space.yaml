format: 1
id: name-with-a-space
version: 1.0.0
title: One mistake
status: proposed
rules:
  bow height:
    formula: 1
