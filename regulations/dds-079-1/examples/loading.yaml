# These expect only the names of loading.yaml and margins.yaml, so every rule set that includes both can list them.
format: 1
examples:
  - name: Full load, after a few days of steaming
    origin: by hand; 4160 t and 24980 t m, less 30 t of water, 50 t of service fuel and the 100 t pair, with 410 t m
    ship: &ship
      loading: full_load
      weights:
        - {kind: lightship, weight: 3000 t, vcg: 7 m}
        - {kind: crew, weight: 30 t, vcg: 10 m}
        - {kind: ammunition, weight: 90 t, vcg: 6 m, part_vcg: 8 m}
        - {kind: stores, weight: 60 t, vcg: 5 m}
        - {kind: lube_oil, weight: 30 t, vcg: 2 m, free_surface_moment: 10 t m}
        - {kind: fresh_water, weight: 90 t, vcg: 2 m, free_surface_moment: 20 t m}
        - {kind: diesel_oil, weight: 60 t, vcg: 2 m, free_surface_moment: 30 t m}
        - {kind: aviation_fuel, weight: 60 t, vcg: 3 m, free_surface_moment: 0 t m, compensating_weight: 75 t}
        - {kind: aircraft, weight: 20 t, vcg: 12 m}
        - {kind: cargo, weight: 120 t, vcg: 8 m, tcg: 2 m}
        - {kind: service_fuel, weight: 100 t, vcg: 3 m, free_surface_moment: 40 t m}
        - {kind: storage_fuel, weight: 400 t, vcg: 1.5 m, free_surface_moment: 100 t m}
        - {kind: storage_fuel, weight: 100 t, vcg: 2 m, free_surface_moment: 50 t m, emptied_first: yes}
        - {kind: clean_ballast, weight: 200 t, vcg: 1 m}
        - {kind: oil_tank_ballast, weight: 300 t, vcg: 1 m}
    expect:
      displacement: [3980, t, 0.001]
      kg: [6.173367, m, 0.000001]
      free_surface_correction: [0.050251, m, 0.000001]
      tcg: [0.060302, m, 0.000001]
      full_load_displacement: [4160, t, 0.001]
      full_load_kg: [6.004808, m, 0.000001]
      kg_margin: [0, m, 0]
      wind_kg_margin: [0, m, 0]
    not_applicable: [full_load_kg_with_margins, displacement_with_margins]

  - name: Full load with a compensating system
    origin: by hand; 120 t of sea water at 2 m fills the empty pair, so 24810 t m over 4100 t
    ship: {<<: *ship, storage_fuel_2_compensating_weight: 120 t}
    expect:
      displacement: [4100, t, 0.001]
      kg: [6.051220, m, 0.000001]

  - name: Minimum operating condition, Case III
    origin: by hand; 200 t of fuel, of which 150 t in storage; 23180 t m over 3700 t, and 250 t m of free surface
    ship: &minimum
      <<: *ship
      loading: minimum_operating
      below_destroyer_size: no
      unloads_all_cargo: no
      clean_ballast_fraction: 100 %
    expect:
      storage_fraction: [0.3, "", 0.000001]
      displacement: [3700, t, 0.001]
      kg: [6.264865, m, 0.000001]
      free_surface_correction: [0.067568, m, 0.000001]
      tcg: [0.021622, m, 0.000001]
      full_load_kg: [6.004808, m, 0.000001]

  - name: A small ship that unloads all its cargo
    origin: by hand; 10 t more diesel oil and 40 t less cargo, so 22880 t m over 3670 t
    ship: {<<: *minimum, below_destroyer_size: yes, unloads_all_cargo: yes}
    expect:
      displacement: [3670, t, 0.001]
      kg: [6.234332, m, 0.000001]

  - name: Case II, with the storage fuel in one group of tanks
    origin: by hand; 45 t of water, 150 t of fuel at 1.5 m and 300 t of sea water, so 23235 t m over 3785 t
    ship:
      <<: *minimum
      loading_case: II
      crew_fraction: 1
      fresh_water_fraction: 50 %
      storage_fuel_2_fraction: 0
      clean_ballast_fraction: 0
      oil_tank_ballast_fraction: 1
    expect:
      storage_fraction: [0.375, "", 0.000001]
      displacement: [3785, t, 0.001]
      kg: [6.138705, m, 0.000001]

  - name: Case IV does not guess the sea water in the oil tanks
    origin: Table 3 leaves it to the ship
    ship: {<<: *minimum, loading_case: IV}
    undetermined: [displacement, kg, free_surface_correction, tcg]

  - name: Case I does not guess the rows of Table 2 that are illegible
    origin: the scan of Table 2
    ship: {<<: *minimum, loading_case: I, oil_tank_ballast_fraction: 0}
    undetermined: [displacement]

  - name: Clean ballast is not guessed
    origin: Table 3 leaves it to the ship
    ship: {<<: *ship, loading: minimum_operating, below_destroyer_size: no, unloads_all_cargo: no}
    undetermined: [displacement]

  - name: A slack tank without its free surface moment
    origin: by hand; 1000 t and two thirds of 30 t
    ship:
      loading: full_load
      weights: [&lightship {kind: lightship, weight: 1000 t, vcg: 5 m}, {kind: fresh_water, weight: 30 t, vcg: 1 m}]
    expect:
      displacement: [1020, t, 0.001]
    undetermined: [free_surface_correction]

  - name: Optimum battle condition
    origin: by hand; 60 t each of ammunition and water, 50 t of service fuel and an empty pair, so 23400 t m over 3800 t
    ship:
      <<: *ship
      loading: optimum_battle
      side_protective_system: yes
      stores_fraction: 50 %
      lube_oil_fraction: 1
      diesel_oil_fraction: 1
      aviation_fuel_fraction: 1
      cargo_fraction: 0
      storage_fuel_fraction: 1
      clean_ballast_fraction: 0
      oil_tank_ballast_fraction: 0
    expect:
      displacement: [3800, t, 0.001]
      kg: [6.157895, m, 0.000001]

  - name: An advanced marine vehicle departs with all its loads
    origin: by hand; 24980 t m over 4160 t
    ship: {<<: *ship, craft: catamaran}
    expect:
      displacement: [4160, t, 0.001]
      kg: [6.004808, m, 0.000001]

  - name: An advanced marine vehicle with distillers, in the minimum operating condition
    origin: by hand; 3050 t fixed and 450 t of loads, with 22956.667 t m
    ship: {<<: *minimum, craft: catamaran, high_capacity_distillers: yes, clean_ballast_fraction: 0}
    expect:
      displacement: [3500, t, 0.001]
      kg: [6.559048, m, 0.000001]

  - name: An advanced marine vehicle without distillers
    origin: by hand; a third of the water and a third of the uncompensated fuel
    ship:
      craft: catamaran
      loading: minimum_operating
      high_capacity_distillers: no
      weights: [*lightship, {kind: fresh_water, weight: 30 t, vcg: 1 m}, {kind: aviation_fuel, weight: 60 t, vcg: 1 m}]
    expect:
      displacement: [1030, t, 0.001]

  - name: A stated KG is carried to full load with the difference of the loads
    origin: by hand; (3700 x 6.5 + 1800) / 4160, and margins of 0.05 + 0.75 x 0.2 + 0.03 m, times 4160 / 3700
    ship:
      <<: *minimum
      kg: 6.5 m
      specification_date: 1985-01-01
      years_in_service: 5 year
      inclining_allowance: 0.05 m
      service_life_kg_margin: 0.2 m
      growth_kg_margin: 0.03 m
    warnings: [kg_is_that_of_weights]
    expect:
      full_load_kg: [6.213942, m, 0.000001]
      full_load_kg_with_margins: [6.443942, m, 0.000001]
      full_load_kg_with_wind_margins: [6.443942, m, 0.000001]
      kg_margin: [0.258595, m, 0.000001]
      wind_kg_margin: [0.258595, m, 0.000001]

  - name: Other stated figures that set the weights aside
    origin: the limits themselves
    ship: {<<: *minimum, displacement: 3600 t, free_surface_correction: 0.1 m, side_protective_system: yes}
    warnings: [displacement_is_that_of_weights, free_surface_is_that_of_weights, minimum_operating_applies]

  - name: No lightship
    origin: the limit itself
    ship: {loading: full_load, weights: [{kind: crew, weight: 30 t, vcg: 10 m}]}
    refused: weights_hold_lightship

  - name: No storage tanks named as the empty pair
    origin: the limit itself
    ship: {loading: full_load, weights: [*lightship, {kind: storage_fuel, weight: 100 t, vcg: 1 m}]}
    refused: emptied_tanks_named

  - name: An optimum battle condition without a side protective system
    origin: the limit itself
    ship: {loading: optimum_battle, side_protective_system: no, weights: [*lightship]}
    refused: battle_condition_applies

  - name: Righting arms do not serve a loading from weights
    origin: the limit itself
    ship: {<<: *ship, gz_curve: ../../stability/examples/gz-1.csv}
    refused: weights_need_cross_curves

  - name: A single cross curve for no stated displacement
    origin: the limit itself
    ship: {<<: *ship, kn_curve: &kn ../../stability/examples/kn-1.csv}
    refused: cross_curve_names_displacement

  - name: A single cross curve of full load, in the minimum operating condition
    origin: the limit itself
    ship: {<<: *minimum, kn_curve: *kn, kn_curve_displacement: 3980 t}
    refused: cross_curve_fits_displacement

  - name: A single cross curve and KM for this displacement, rounded
    origin: by hand; 7 - (24570 + 200) / 3980
    ship: {<<: *ship, kn_curve: *kn, kn_curve_displacement: 3981 t, km: 7 m, km_displacement: 3981 t}
    expect:
      metacentric_height: [0.776382, m, 0.000001]

  - name: KM for no stated displacement
    origin: the limit itself
    ship: {<<: *ship, km: 7 m}
    refused: km_names_displacement

  - name: A draught, a windage area and a flooding angle for no stated displacement
    origin: the limits themselves
    ship: {<<: *ship, draught: 5 m, windage_area: 900 m2, flooding_angle: 60 deg}
    warnings: [draught_names_displacement, windage_area_names_displacement, flooding_angle_names_displacement]
