format: 1
examples:
  - name: A 100 m ship at 6 m
    origin: 0.6 m + 0.3 m + 0.2 m
    ship: {length: 100 m, breadth: 20 m, draught: 6 m, water_depth: 8 m}
    verdict: pass
    checks: {keel_clearance: pass}
    not_applicable: [crane_heel]
    expect:
      required_clearance: [1.1, m, 0.001]
  - name: Too long for the berth
    origin: Rule 7
    ship: {length: 301 m, breadth: 40 m, draught: 6 m, water_depth: 8 m}
    refused: fits_berth
