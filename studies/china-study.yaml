# China's bow height study of 2001, on generated stand-ins for its hulls. Run it with `deckline study`.
# The wave climate and the accepted probabilities are in china-sea.yaml.
format: 1
title: Bow height from the joint probability of deck wetness
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 3
note: The report's lines are not at hand, so every parent is a generated stand-in.

assumed:
  - The extreme U forms have the U/V number n = 1 and the extreme V forms n = 9, which the generator reaches at each Cb.
  - Both halves of a hull are equally full, so Cbf equals Cb.
  - The summer draught of the series is 85% of the depth.
  - The report does not give the 11 real ships on which it chose Ps. Those of china-fleet.csv are generated.

variables: {parent: text, length_breadth: number, breadth_draught: number}

stages:
  - name: series
    title: Bow heights of the 336 ships, for the accepted probabilities
    rules: china-sea.yaml
    ships: &series
      set: {generated_hull: yes}
      vary:
        parents:  # each uv_number is assumed
          - {parent: A1, block_coefficient_at_draught: 0.70, uv_number: 1, length_breadth: 6}
          - {parent: A2, block_coefficient_at_draught: 0.70, uv_number: 9, length_breadth: 6}
          - {parent: A3, block_coefficient_at_draught: 0.80, uv_number: 1, length_breadth: 6}
          - {parent: A4, block_coefficient_at_draught: 0.80, uv_number: 9, length_breadth: 6}
          - {parent: A5, block_coefficient_at_draught: 0.90, uv_number: 1, length_breadth: 6}
          - {parent: B1, block_coefficient_at_draught: 0.55, uv_number: 1, length_breadth: 7}
          - {parent: B2, block_coefficient_at_draught: 0.55, uv_number: 9, length_breadth: 7}
          - {parent: B3, block_coefficient_at_draught: 0.65, uv_number: 1, length_breadth: 7}
          - {parent: B4, block_coefficient_at_draught: 0.65, uv_number: 9, length_breadth: 7}
          - {parent: B5, block_coefficient_at_draught: 0.75, uv_number: 1, length_breadth: 7}
          - {parent: B6, block_coefficient_at_draught: 0.75, uv_number: 9, length_breadth: 7}
          - {parent: B7, block_coefficient_at_draught: 0.85, uv_number: 1, length_breadth: 7}
          - {parent: B8, block_coefficient_at_draught: 0.85, uv_number: 9, length_breadth: 7}
        breadth_draught: [2.50, 2.75, 3.25, 4.00]
        length_bp: 24, 50, 75, 80, 100, 150, 200, 250, 300, 350, 400 m
      # Groups A and B each have lengths of their own, and share only 150 m.
      where: >-
        length_bp = 150 m
        or (length_breadth = 6 and (length_bp = 80 m or length_bp = 250 m or length_bp = 350 m))
        or (length_breadth = 7 and not (length_bp = 80 m or length_bp = 250 m or length_bp = 350 m))
      tie:
        breadth: length_bp / length_breadth
        draught: breadth / breadth_draught
        moulded_depth: draught / 0.85  # assumed
        forward_waterplane_coefficient_at_draught: >-
          round((uv_number + 75.6 * block_coefficient_at_draught + 9) / 85.7, 0.0001)
    keep: [needed_bow_height: minimum_bow_height, static_swell_up]

  - name: formula
    title: China's formula, fitted again
    rules: bow-height-china-d
    ships:
      from: series
      set: {generated_hull: no}  # the formula reads only the stated coefficients
    fit: &formula
      id: china-refitted
      result: minimum_bow_height
      target: needed_bow_height
      parameters:
        [length_linear, length_squared, length_cubed, form_constant, form_block, form_waterplane, form_length_draught]
      # F x G is fixed only up to a factor, so G is 1 for the standard ship of section 3.4.1.
      constraints:
        - rule: hull_form_factor
          value: 1
          ship:
            name: the standard ship of section 3.4.1
            length_bp: 97 m
            draught: 5 m
            block_coefficient_at_draught: 0.68
            forward_waterplane_coefficient_at_draught: 0.7749
      against: [length_bp, block_coefficient_at_draught, breadth_draught]

  # The rest chooses Ps anew, as section 3.3 did. Give real ships with --fleet.
  - name: fleet
    title: The fleet's bow heights by the 1966 rule
    rules: bow-height-1966
    ships:
      fleet: china-fleet.csv
    keep: [bow_height_1966: minimum_bow_height]

  - name: probability
    title: The short-term probability that comes nearest to the 1966 rule
    rules: china-sea.yaml
    ships: {from: fleet}
    choose:
      result: minimum_bow_height
      target: bow_height_1966
      parameter: short_term_probability
      among: [20 %, 30 %, 40 %, 50 %, 60 %]  # the report tried the first four
      against: [length_bp]

  - name: calibrated-series
    title: Bow heights for the chosen probability
    rules: probability
    ships: *series
    keep: [needed_bow_height: minimum_bow_height]

  - name: calibrated-formula
    title: China's formula, fitted at the chosen probability
    rules: bow-height-china-d
    ships:
      from: calibrated-series
      set: {generated_hull: no}
    fit: {<<: *formula, id: china-calibrated}
