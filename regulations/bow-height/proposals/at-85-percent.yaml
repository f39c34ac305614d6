# What the d1 formulas read: the dimensions of Reg. 3 of the Convention, at 85% of the least moulded depth.
symbols:
  T: draught_85

rules:
  draught_85:
    note: "Reading: the report has 85% of the depth amidships. The Convention's least moulded depth is used."
