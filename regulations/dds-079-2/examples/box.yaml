# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: The draught of a box from its displacement
    origin: Closed form
    ship: {hull: ../../ship/examples/box.csv, displacement: 10250 t}
    expect: {draught: [5, m, 0.00001]}

  - name: The draught of a box from its summer displacement
    origin: Closed form
    ship: {hull: ../../ship/examples/box.csv, summer_displacement: 12300 t}
    expect: {draught: [6, m, 0.00001]}
