# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: A box at 85% of its depth
    origin: Closed form. A box fills its block.
    ship: {hull: ../../ship/examples/box.csv, draught: 5 m}
    expect:
      forward_waterplane_coefficient_85: [1, "", 0.000001]
