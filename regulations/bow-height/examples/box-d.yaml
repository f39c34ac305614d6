# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: A box at its summer draught
    origin: Closed form. A box fills its block.
    ship: {hull: ../../ship/examples/box.csv, draught: 5 m}
    expect:
      forward_block_coefficient_at_draught: [1, "", 0.000001]
      forward_waterplane_coefficient_at_draught: [1, "", 0.000001]
