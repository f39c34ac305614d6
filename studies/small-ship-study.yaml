# Trials of why the Dutch method gives small ships less bow height here than the Dutch formula does.
format: 1
title: The gap between the Dutch method and its formula for small ships
note: Each stage changes one thing for the standard ships, which are generated stand-ins.

assumed:
  - The standard ship and its L/B are those of netherlands-study.

variables: {least_length_breadth: number, breadth_draught: number}

stages:
  - name: ships
    title: The standard ships by the published formula
    rules: bow-height-netherlands-d
    ships:
      base: {generated_hull: yes, block_coefficient_at_draught: 0.68, uv_number: 6}
      vary:
        breadth_draught: [2.25, 2.75, 3.25, 3.75]
        least_length_breadth: [3.50, 4.75, 6.00]
        length_bp: 24, 50, 100, 200, 300 m
      tie:
        breadth: length_bp / (least_length_breadth + 1.5 * min((length_bp - 24 m) / 176 m, 1))
        draught: breadth / breadth_draught
        moulded_depth: draught / 0.85
    keep: [formula_bow_height: minimum_bow_height]

  - name: as-bundled
    title: The method as it is bundled
    rules: small-ship-sea.yaml
    ships:
      from: ships
    keep: [gap]

  - name: short-waves
    title: Without the short waves
    rules: small-ship-sea.yaml
    ships:
      from: ships
      vary: {shortest_wave: [0.25, 0.5]}
    keep: [gap]

  - name: high-frequencies
    title: Without the high frequencies
    rules: small-ship-sea.yaml
    ships:
      from: ships
      vary: {frequency_limit: [1.7 rad/s, 2.5 rad/s]}
    keep: [gap]

  - name: low-frequencies
    title: Without the low frequencies
    rules: small-ship-sea.yaml
    ships:
      from: ships
      set: {lowest_frequency: 0.4 rad/s}
    keep: [gap]

  - name: period
    title: With the diagram's period read as the peak period, and as the mean period T1
    rules: small-ship-sea.yaml
    ships:
      from: ships
      vary: {peak_period_ratio: [1, 1.296]}
    keep: [gap]

  - name: long-line
    title: With the probability line of long ships alone
    rules: small-ship-sea.yaml
    ships:
      from: ships
      set: {short_intercept_at_rest: 0 %, short_intercept_under_way: 0 %}
    keep: [gap]

  - name: gyradius
    title: With a greater radius of gyration in pitch
    rules: small-ship-sea.yaml
    ships:
      from: ships
      tie: {pitch_gyradius: 0.27 * length_bp}
    keep: [gap]

  - name: bow-sections
    title: With U-shaped bow sections, against the formula for the standard ship
    rules: small-ship-sea.yaml
    ships:
      from: ships
      set: {uv_number: 3}
    keep: [gap]
