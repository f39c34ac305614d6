# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: The form of a box for its roll
    origin: Closed form. A box fills its block.
    ship: &box {hull: ../../ship/examples/box.csv, displacement: 10250 t, kg: 6 m}
    expect:
      waterline_length: [100, m, 0.00001]
      loaded_block_coefficient: [1, "", 0.000001]

  - name: A stated block coefficient wins over the box's
    origin: By inspection
    ship: {<<: *box, block_coefficient_at_draught: 0.9}
    expect: {loaded_block_coefficient: [0.9, "", 0]}
