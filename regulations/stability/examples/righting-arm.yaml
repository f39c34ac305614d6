# These expect only the names of righting-arm.yaml, so every rule set that includes it can list them.
format: 1
examples:
  - name: Righting arms alone
    origin: closed form; GZ = sin 2θ has the slope 2 m upright
    ship: {gz_curve: gz-1.csv}
    expect:
      metacentric_height: [2, m, 0.0001]
      resting_heel: [0, deg, 0.0001]

  - name: Righting arms with KM and KG
    origin: closed form; GM = 7 - (4.9 + 0.1)
    ship: {gz_curve: gz-1.csv, km: 7 m, kg: 4.9 m, free_surface_correction: 0.1 m}
    expect:
      corrected_kg: [5, m, 0.0001]
      metacentric_height: [2, m, 0.0001]

  - name: Righting arms stated for a lower KG
    origin: closed form; GZ = sin 2θ - 0.5 sin θ has the slope 1.5 m upright
    ship: {gz_curve: gz-1.csv, gz_curve_kg: 5 m, kg: 5.5 m}
    expect:
      metacentric_height: [1.5, m, 0.0001]

  - name: A cross curve, with KM from its slope
    origin: closed form; KN = 5 sin θ + sin 2θ has the slope 7 m upright
    ship: {kn_curve: kn-1.csv, displacement: 5000 t, kg: 5 m}
    expect:
      km: [7, m, 0.0001]
      metacentric_height: [2, m, 0.0001]

  - name: A list
    origin: closed form; sin 2θ = 0.2 cos θ where sin θ = 0.1
    ship: {gz_curve: gz-1.csv, tcg: -0.2 m}
    expect:
      resting_heel: [5.7392, deg, 0.001]

  - name: Loll
    origin: closed form; GZ = 0.5 sin θ (tan²θ - 0.04) is zero where tan θ = 0.2
    ship:
      gz_curve:
        heel [deg]: [0, 2.5, 5, 7.5, 10, 12.5, 15, 17.5, 20]
        gz [m]: [0, -0.0008308, -0.0014096, -0.0014794, -0.0007735, 0.0009901, 0.0041148, 0.0089330, 0.0158141]
    expect:
      metacentric_height: [-0.02, m, 0.0001]
      resting_heel: [11.310, deg, 0.005]

  - name: Both kinds of curve
    origin: the limit itself
    ship: {gz_curve: gz-1.csv, kn_curve: kn-1.csv}
    refused: one_source_of_righting_arms

  - name: A list stated twice
    origin: the limit itself
    ship:
      tcg: 0.1 m
      gz_curve:
        heel [deg]: [0, 10, 20, 30]
        gz [m]: [-0.1, 0.1, 0.3, 0.5]
    refused: list_counted_once

  - name: The side away from a list
    origin: the limit itself
    ship:
      gz_curve:
        heel [deg]: [0, 10, 20, 30]
        gz [m]: [0.1, 0.3, 0.5, 0.6]
    refused: heel_is_toward_list

  - name: Righting arms of another displacement
    origin: the limit itself
    ship: {gz_curve: gz-1.csv, gz_curve_displacement: 5000 t, displacement: 4000 t}
    refused: righting_arms_fit_displacement

  - name: A cross curve of another displacement
    origin: the limit itself
    ship: {kn_curve: kn-1.csv, kn_curve_displacement: 5000 t, displacement: 4000 t}
    refused: cross_curve_fits_displacement

  - name: KM of another displacement
    origin: the limit itself
    ship: {km: 7 m, km_displacement: 5000 t, displacement: 4000 t}
    refused: km_fits_displacement

  - name: A KM that the cross curve contradicts
    origin: closed form; KN = 5 sin θ + sin 2θ has the slope 7 m upright
    ship: {kn_curve: kn-1.csv, displacement: 5000 t, kg: 5 m, km: 9 m}
    warnings: [km_fits_curves]

  - name: A KM that the righting arms contradict
    origin: closed form; GZ = sin 2θ at a KG of 5 m gives a KM of 7 m
    ship: {gz_curve: gz-1.csv, kg: 5 m, km: 6.5 m}
    warnings: [km_fits_curves]

  - name: The draught of another displacement
    origin: the limit itself
    ship: {draught: 5 m, draught_displacement: 5000 t, displacement: 4000 t}
    warnings: [draught_fits_displacement]

  - name: The angles and the windage of another displacement
    origin: the limits themselves
    ship:
      displacement: 4000 t
      flooding_angle_displacement: 5000 t
      deck_edge_angle_displacement: 5000 t
      windage_area_displacement: 5000 t
    warnings: [flooding_angle_fits_displacement, deck_edge_angle_fits_displacement, windage_area_fits_displacement]
