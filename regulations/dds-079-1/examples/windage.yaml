# These expect only the names of windage.yaml, so every rule set that includes it can list them.
format: 1
examples:
  - name: Two layers of Table 5
    origin: 0.004 V² (h + 10) / 2240 ft LT on each ft2, with V 69.4 and 81.9 kn at h 2.5 and 7.5 ft
    ship:
      draught: 20 ft
      windage_layers: [{bottom: 0 ft, top: 5 ft, area: 1000 ft2}, {bottom: 5 ft, top: 10 ft, area: 1000 ft2}]
    expect:
      reference_wind_moment: [98.2095, t m, 0.05]

  - name: The same as a side profile
    origin: As the last
    ship:
      draught: 20 ft
      side_profile: {"height [ft]": [0, 30], "length [ft]": [200, 200]}
    expect:
      reference_wind_moment: [98.2095, t m, 0.05]

  - name: A layer above the gradient
    origin: Half at 109.8 kn and 97.5 ft, half at 112 kn and 102.5 ft
    ship:
      draught: 20 ft
      windage_layers: [{bottom: 95 ft, top: 105 ft, area: 200 ft2}]
      wind_ratio_aloft: 1.12
    expect:
      reference_wind_moment: [149.715, t m, 0.07]

  - name: The wind there is not guessed
    origin: Table 5 ends at 100 ft
    ship:
      draught: 20 ft
      windage_layers: [{bottom: 95 ft, top: 105 ft, area: 200 ft2}]
    verdict: undetermined
    undetermined: [reference_wind_moment]

  - name: A profile above the gradient
    origin: The sum of 20 layers of 50 ft2, and 100 ft2 at 112 kn and 105 ft
    ship:
      draught: 20 ft
      wind_ratio_aloft: 1.12
      side_profile: {"height [ft]": [0, 130], "length [ft]": [10, 10]}
    expect:
      reference_wind_moment: [444.683, t m, 0.2]

  - name: Layers and a profile together
    origin: A slip in the ship file
    ship:
      draught: 4 m
      windage_layers: [{bottom: 0 m, top: 1 m, area: 9 m2}]
      side_profile: {"height [m]": [0, 9], "length [m]": [9, 9]}
    refused: one_source_of_windage

  - name: A layer upside down
    origin: A slip in the ship file
    ship:
      draught: 4 m
      windage_layers: [{bottom: 2 m, top: 1 m, area: 9 m2}]
    refused: layer_has_height

  - name: A profile under water
    origin: A slip in the ship file
    ship:
      draught: 4 m
      side_profile: {"height [m]": [0, 3], "length [m]": [9, 9]}
    refused: windage_is_above_water
