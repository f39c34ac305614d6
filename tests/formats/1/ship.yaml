format: 1
name: Bjørn
units: [m, t]
keel_laid: 2015-06-30
length: 100
beam [mm]: 20000
draught: 6 m
berth_depth: 8
cranes:
  - {load: 30, outreach: 10}
  - {load: 20, outreach: 15}
conditions:
  - name: loaded
    displacement: 12000
    gz_curve:
      heel [deg]: [0, 10, 20, 30, 40]
      gz [m]: [0, 0.2, 0.4, 0.6, 0.8]
  - name: light
    draught: 3 m
    displacement: 6000
    gz_curve: gz.csv
overrides:
  squat:
    value: 250 mm
    reason: Measured on trials
    rules: [harbour]
