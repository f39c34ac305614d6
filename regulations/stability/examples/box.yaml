# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: A box at the draught at which it floats
    origin: Closed form; KM = T / 2 + B² / 12T
    ship: &box {hull: ../../ship/examples/box.csv, displacement: 10250 t, kg: 6 m}
    expect:
      loaded_draught: [5, m, 0.00001]
      km: [9.166667, m, 0.00001]

  - name: A box with a draught at which it does not float
    origin: Closed form; it floats at 5 m
    ship: {<<: *box, draught: 5.5 m}
    warnings: [draught_fits_displacement]
    expect: {loaded_draught: [5.5, m, 0]}

  - name: A box with a stated righting arm and no KG
    origin: Closed form
    ship:
      hull: ../../ship/examples/box.csv
      displacement: 10250 t
      draught: 5 m
      gz_curve: {"heel [deg]": [0, 10, 20, 30], "gz [m]": [0, 0.5, 1, 1.5]}
    expect: {loaded_draught: [5, m, 0]}

  - name: An opening beyond the bow
    origin: By inspection
    ship: {<<: *box, openings: [{x: 140 m, y: 4 m, z: 12 m}]}
    refused: opening_is_on_the_ship

  - name: An opening outboard of the side
    origin: By inspection
    ship: {<<: *box, openings: [{x: 50 m, y: 16 m, z: 12 m}]}
    warnings: [opening_is_within_the_breadth]

  - name: Topsides measured from the deck
    origin: By inspection
    ship: {<<: *box, topside_area: 200 m2, topside_centre: 2 m}
    refused: topsides_are_above_the_deck
