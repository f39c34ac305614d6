format: 1
title: The least clearance that gives the winter rules' figures
variables: {slenderness: number}
stages:
  - name: series
    rules: rules/harbour-winter.yaml
    ships:
      base: {breadth: 10 m, water_depth: 8 m}
      vary:
        slenderness: [25]
        length: 60:100:20 m
      tie: {draught: length / slenderness}
    keep: [winter: required_clearance]
  - name: refitted
    rules: rules/harbour.yaml
    ships: {from: series}
    fit:
      result: required_clearance
      target: winter
      parameters: [least_clearance]
