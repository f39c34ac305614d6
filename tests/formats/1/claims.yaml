required_clearance: 1.05 m
crane_heel: 10 deg ± 0.01 deg
dues_volume: {value: 4200 m3, tolerance: 1 m3}
small_heel: fail
