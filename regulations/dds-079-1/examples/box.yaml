# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: The displacement of a box from its draught
    origin: Closed form
    ship: {hull: ../../ship/examples/box.csv, draught: 5 m, kg: 6 m}
    expect: {displacement: [10250, t, 0.001]}

  - name: The displacement of a box from its weights
    origin: Closed form
    ship:
      hull: ../../ship/examples/box.csv
      loading: full_load
      weights: [{kind: lightship, weight: 10000 t, vcg: 6 m}, {kind: cargo, weight: 250 t, vcg: 6 m}]
    expect:
      displacement: [10250, t, 0.001]
      loaded_draught: [5, m, 0.00001]
