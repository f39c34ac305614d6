format: 1
id: head-incomplete
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 1 m
