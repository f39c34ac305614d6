# An invented patrol ship in two loading conditions, for the Navy's intact stability criteria.
format: 1
name: 65 m patrol ship
service: ocean_avoiding_cyclones
flooding_angle: 62 deg

kn_curve:
  displacement [t]: [
    900, 900, 900, 900, 900, 900, 900, 900, 900, 900,
    1100, 1100, 1100, 1100, 1100, 1100, 1100, 1100, 1100, 1100,
    1300, 1300, 1300, 1300, 1300, 1300, 1300, 1300, 1300, 1300,
  ]
  heel [deg]: [
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90,
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90,
    0, 10, 20, 30, 40, 50, 60, 70, 80, 90,
  ]
  kn [m]: [
    0.000, 0.879, 1.741, 2.545, 3.220, 3.722, 4.047, 4.202, 4.206, 4.070,
    0.000, 0.869, 1.726, 2.520, 3.180, 3.672, 3.992, 4.152, 4.161, 4.030,
    0.000, 0.864, 1.716, 2.490, 3.125, 3.602, 3.922, 4.087, 4.106, 3.985,
  ]

# Heights are from the keel, so one profile serves every draught.
side_profile:
  height [m]: [0, 6, 6.1, 8.5, 8.6, 11, 11.1, 18]
  length [m]: [58, 65, 34, 32, 14, 12, 2, 0.5]

lifted_weight: 8 t
lift_outreach: 9 m
lift_height: 13 m

crowd_weight: 15 t
crowd_offset: 4 m

turn_speed: 18 kn
tactical_diameter: 300 m

iced_areas:
  - {area: 300 m2, height: 6.2 m}
  - {area: 160 m2, height: 9 m}
icing_wind_speed: 50 kn

conditions:
  - {name: full load, displacement: 1150 t, draught: 3.3 m, kg: 4.05 m, free_surface_correction: 0.05 m}
  - {name: minimum operating, displacement: 1000 t, draught: 3 m, kg: 4.15 m, free_surface_correction: 0.08 m}
