name: Sample barge
span: 100 ft
grade: B
built: 2010-06-01
open: no
arms: {"heel [deg]": [0, 10, 20, 30], "arm [m]": [0, 0.1, 0.2, 0.3]}
tanks:
  - {size: 12 m3, full: yes}
  - {size: 5 m3}
overrides:
  margin: {value: 6 cm, reason: Agreed with the yard}
