premises: shop
opened: 2001-05-01
floor_area: 400 ft2
ovens:
  - {power: 16 kW, flue: 6 m}
  - {power: 25000 W, flue: 6.5 m}
  - {power: 90 kW, electric: yes}
