# A box of 100 m x 20 m x 10 m, which displaces 2050 t of sea water for each metre of draught.
# Each weight is added level with G.
format: 1
examples:
  - name: A box that lifts 2050 t
    origin: Closed form at 6 m; (GM + BM tan²θ / 2) tan θ = 2050 t x 1.55 m / 12300 t, so tan θ = 0.1
    ship:
      <<: &box {hull: ../../../ship/examples/box.csv, service: harbour, windage_area: 200 m2, windage_lever: 5 m}
      displacement: 10250 t
      kg: 6 m
      lifted_weight: 2050 t
      lift_outreach: 1.55 m
      lift_height: 6 m
    expect: {lifting_heel: [5.71059, deg, 0.005]}

  - name: A box with 2050 t of ice
    origin: Closed form at 6 m; GM is 2.55556 m, and the wind arm that of icing.yaml times 1050 t / 12300 t
    ship: {<<: *box, displacement: 10250 t, kg: 6 m, ice_weight: 2050 t, ice_kg: 6 m, icing_wind_speed: 70 kn}
    expect: {icing_heel: [0.15263, deg, 0.001]}

  - name: A stated righting arm wins over the box's
    origin: Closed form. With the lift sin θ = 0.1, and the ice is that of icing.yaml.
    ship:
      <<: &loads
        <<: *box
        displacement: 1000 t
        kg: 5 m
        lifted_weight: 100 t
        lift_outreach: 1.1 m
        lift_height: 5 m
        ice_weight: 50 t
        ice_kg: 5 m
        icing_wind_speed: 70 kn
      gz_curve: sine.csv
    expect:
      lifting_heel: [5.73917, deg, 0.005]
      icing_heel: [4.55948, deg, 0.005]

  - name: A stated cross curve wins over the box's
    origin: Closed form for KN = 6 m sin θ. With the lift tan θ = 0.1, and with ice sin θ = 0.0797463 cos²θ.
    ship:
      <<: *loads
      kn_curve:
        heel [deg]: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]
        kn [m]: [0.0, 1.04189, 2.05212, 3.0, 3.85673, 4.59627, 5.19615, 5.63816, 5.90885, 6.0]
    expect:
      lifting_heel: [5.71059, deg, 0.005]
      icing_heel: [4.5452, deg, 0.005]
