format: 1
examples:
  - name: General cargo ship Sofia, homogeneous cargo, departure
    origin: her stability booklet, as keyed in by the sss project (github.com/a-givertzman/sss); the windage lever is derived
    ship:
      length: 130.5 m
      waterline_length: 134.2518 m
      breadth: 15.87 m
      draught: 7.996 m
      displacement: 14194.5 t
      block_coefficient_at_draught: 0.81288
      kg: 6.433 m                        # solid
      free_surface_correction: 0.172 m
      km: 6.914 m
      flooding_angle: 45.65 deg
      deck_edge_angle: 25.9091 deg
      windage_area: 872.728 m2
      windage_lever: 9.35158 m           # from the centre of the area to half draught
      bilge: round
      bilge_keel_area: 0 m2
      gz_curve:                          # corrected for free surface
        heel [deg]: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
        gz [m]: [0, 0.0284, 0.0622, 0.1047, 0.1626, 0.2225, 0.2749, 0.3466, 0.4172, 0.4721, 0.5024, 0.4949]
    verdict: pass
    expect:
      area_to_30: [0.062, m rad, 0.001]
      area_to_40: [0.123, m rad, 0.001]
      area_30_to_40: [0.060, m rad, 0.001]
      angle_of_maximum_gz: [51.5, deg, 0.6]
      roll_period: [20.608, s, 0.01]
      roll_angle: [16.13, deg, 0.06]
      steady_heel: [5.171, deg, 0.06]
      weather_area_a: [0.0177, m rad, 0.0005]
      weather_area_b: [0.1349, m rad, 0.001]
