# With GZ = a sin 2θ, the area from p to q is a (cos 2p - cos 2q) / 2, GM is 2a, and the peak is a at 45 deg.
format: 1
examples:
  - name: Ample righting arms
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      flooding_angle: 60 deg
    checks:
      enough_area_to_30: pass
      enough_area_to_40: pass
      enough_area_30_to_40: pass
      enough_righting_arm: pass
      enough_gm: pass
      maximum_late_enough: pass
    expect:
      area_to_30: [0.125, m rad, 0.00002]
      area_to_40: [0.20659, m rad, 0.00002]
      area_30_to_40: [0.08159, m rad, 0.00002]
      maximum_gz_from_30: [0.5, m, 0.00002]
      angle_of_maximum_gz: [45, deg, 0.002]

  - name: Small righting arms
    origin: >-
      closed form, a = 0.1 m
    ship:
      gz_curve: gz-0.1.csv
      flooding_angle: 60 deg
    verdict: fail
    checks:
      enough_area_to_30: fail
      enough_area_to_40: fail
      enough_area_30_to_40: fail
      enough_righting_arm: fail
      enough_gm: pass
    expect:
      area_to_30: [0.025, m rad, 0.00002]
      area_to_40: [0.04132, m rad, 0.00002]
      area_30_to_40: [0.01632, m rad, 0.00002]
      maximum_gz_from_30: [0.1, m, 0.00002]

  - name: Too little GM
    origin: >-
      closed form; GM = 2 x 0.1 m less a rise of G of 0.06 m
    ship:
      gz_curve: gz-0.1.csv
      gz_curve_kg: 5 m
      kg: 5.06 m
    checks:
      enough_gm: fail
    expect:
      metacentric_height: [0.14, m, 0.00002]

  - name: Flooding at 33 deg
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      flooding_angle: 33 deg
    checks:
      enough_area_to_40: pass
      enough_area_30_to_40: fail
    expect:
      area_to_30: [0.125, m rad, 0.00002]
      area_to_40: [0.14832, m rad, 0.00002]
      area_30_to_40: [0.02332, m rad, 0.00002]

  - name: Flooding before 30 deg
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      flooding_angle: 25 deg
    checks:
      enough_area_30_to_40: fail
    expect:
      area_to_30: [0.125, m rad, 0.00002]
      area_to_40: [0.0893, m rad, 0.00002]
      area_30_to_40: [0, m rad, 0.00002]

  - name: No flooding angle is stated
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
    verdict: undetermined
    undetermined: [area_to_40, area_30_to_40]
    expect:
      area_to_30: [0.125, m rad, 0.00002]

  - name: An early peak
    origin: >-
      closed form; GZ = 0.5 sin 4.5θ peaks at 20 deg, and is 0.5 sin 135 deg at 30 deg
    ship:
      gz_curve: gz-early-peak.csv
      flooding_angle: 60 deg
    checks:
      maximum_late_enough: fail
    expect:
      angle_of_maximum_gz: [20, deg, 0.002]
      maximum_gz_from_30: [0.35355, m, 0.00002]

  - name: An early peak on a wide hull
    origin: >-
      closed form; the area to 20 deg is 0.5 / 4.5, and 0.055 + 0.001 x 10 is needed
    ship:
      gz_curve: gz-early-peak.csv
      flooding_angle: 60 deg
      wide_hull_alternative: yes
      breadth: 20 m
      moulded_depth: 5 m
    checks:
      maximum_late_enough: not-applicable
      wide_hull_maximum_late_enough: pass
      wide_hull_enough_area: pass
      hull_is_wide: pass
    expect:
      area_to_maximum: [0.11111, m rad, 0.00002]
      required_area_to_maximum: [0.065, m rad, 0.00002]

  - name: The alternative is claimed for a deep hull with a very early peak
    origin: >-
      closed form; GZ = 0.5 sin 2θ - 0.95 sin θ peaks where 2 cos²θ - 0.95 cos θ = 1, and its area counts to 15 deg
    ship:
      gz_curve: gz-0.5.csv
      gz_curve_kg: 5 m
      kg: 5.95 m
      wide_hull_alternative: yes
      breadth: 20 m
      moulded_depth: 8 m
    checks:
      wide_hull_maximum_late_enough: fail
      wide_hull_enough_area: fail
      hull_is_wide: fail
    expect:
      angle_of_maximum_gz: [10.446, deg, 0.002]
      area_to_maximum: [0.00112, m rad, 0.00002]
      required_area_to_maximum: [0.07, m rad, 0.00002]

  - name: A boat
    origin: >-
      the limit itself
    ship:
      length: 20 m
    warnings: [length_in_scope]

  - name: A draught above the deck
    origin: the limit itself
    ship: {draught: 9 m, moulded_depth: 8 m}
    refused: deck_is_above_water
