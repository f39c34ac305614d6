# These expect only the names of loading.yaml and margins.yaml, so every rule set that includes both can list them.
format: 1
examples:
  - name: No margins are claimed
    origin: nothing is added
    ship: &ship {displacement: 4000 t, kg: 6 m}
    expect:
      kg_margin: [0, m, 0]
      wind_kg_margin: [0, m, 0]
      free_surface_correction: [0, m, 0]
      tcg: [0, m, 0]
    not_applicable: [full_load_kg, displacement_with_margins]

  - name: The typical margins on a new ship
    origin: by hand; 0.25 + 0.5 ft is 0.2286 m, times 5000 / 4000; (24000 + 3000) / 5000 is 5.4 m
    ship: &typical
      <<: *ship
      with_kg_margins: yes
      growth_kg_margin: 0 m
      full_load_displacement: 5000 t
      moment_to_full_load: 3000 t m
    expect:
      kg_margin: [0.28575, m, 0.000001]
      wind_kg_margin: [0.28575, m, 0.000001]
      full_load_kg: [5.4, m, 0.000001]
      full_load_kg_with_margins: [5.6286, m, 0.000001]

  - name: An older ship in its first five years leaves the service life margin out in the wind
    origin: by hand; 0.25 + 0.8 x 0.5 ft is 0.19812 m, and 0.25 ft is 0.0762 m; each times 5000 / 4000
    ship: {<<: *typical, specification_date: 1975-08-01, years_in_service: 4 year}
    expect:
      kg_margin: [0.24765, m, 0.000001]
      wind_kg_margin: [0.09525, m, 0.000001]
      full_load_kg_with_wind_margins: [5.4762, m, 0.000001]

  - name: An older ship after five years
    origin: by hand; 0.25 + 0.75 x 0.5 ft is 0.1905 m, times 5000 / 4000
    ship: {<<: *typical, specification_date: 1970-01-01, years_in_service: 5 year}
    expect:
      wind_kg_margin: [0.238125, m, 0.000001]

  - name: After twenty years the service life margin is gone
    origin: by hand; 0.0762 m times 5000 / 4000
    ship: {<<: *typical, years_in_service: 30 year}
    expect:
      kg_margin: [0.09525, m, 0.000001]

  - name: The margin for growth is not guessed
    origin: the data sheet gives no figure
    ship: {<<: *ship, inclining_allowance: 0.1 m, full_load_displacement: 5000 t}
    undetermined: [kg_margin, wind_kg_margin]

  - name: Within the limiting displacements
    origin: by hand; 5000 t, half of 5%, and 75 t
    ship: &limited
      <<: *ship
      full_load_displacement: 5000 t
      years_in_service: 10 year
      growth_displacement_margin: 75 t
      subdivision_displacement_limit: 5200 t
      stability_displacement_limit: 5250 t
      strength_displacement_limit: 5290 t
    expect:
      displacement_with_margins: [5200, t, 0.001]
    checks:
      displacement_within_subdivision_limit: pass
      displacement_within_stability_limit: pass
      displacement_within_strength_limit: pass

  - name: Beyond them, with a specified service life margin
    origin: by hand; 5000 t, half of 450 t, and 75 t
    ship: {<<: *limited, service_life_displacement_margin: 450 t}
    expect:
      displacement_with_margins: [5300, t, 0.001]
    checks:
      displacement_within_subdivision_limit: fail
      displacement_within_stability_limit: fail
      displacement_within_strength_limit: fail
