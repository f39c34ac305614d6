# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
format: 1
examples:
  - name: The fresh water allowance of a box
    origin: Closed form. It is a fortieth of the draught, which the forced freeboard makes 6 m.
    ship: &box
      hull: ../../../ship/examples/box.csv
      type: B
      deck_thickness: 10 mm
      sheer: none
      superstructures: []
      overrides:
        summer_freeboard: {value: 4010 mm, reason: A round draught}
    expect: {fresh_water_allowance: [150, mm, 0.001]}

  - name: A box that states its immersion rate
    origin: Closed form; 12300 t over 40 x 20 t/cm
    ship: {<<: *box, tonnes_per_cm: 20 t/cm}
    expect: {fresh_water_allowance: [153.75, mm, 0.001]}

  - name: A box that states its summer displacement
    origin: Closed form; 12382 t over 40 x 20.5 t/cm
    ship: {<<: *box, summer_displacement: 12382 t}
    expect: {fresh_water_allowance: [151, mm, 0.001]}

  - name: An ordinate of sheer is stated beside the hull
    origin: By inspection
    ship: {hull: ../../../ship/examples/box.csv, sheer_fp: 1000 mm}
    expect: {sheer: measured}

  - name: The stated depth serves while no hull can be generated
    origin: By inspection
    ship: {generated_hull: yes, moulded_depth: 10 m}
    expect: {least_moulded_depth: [10, m, 0]}
