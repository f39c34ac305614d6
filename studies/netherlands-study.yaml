# The Dutch bow height study of 2001, on generated stand-ins for its hulls. Run it with `deckline study`.
# The wave climate and the accepted probabilities are in netherlands-sea.yaml.
format: 1
title: Bow height from the long-term probability of deck wetness
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 4
note: The report's lines are not at hand, so every parent but the pontoon is a generated stand-in.

assumed:
  - The extreme U forms have the U/V number n = 1 and the extreme V forms n = 9, which the generator reaches at each Cb.
  - Both halves of a hull are equally full, so Cbf equals Cb.
  - The standard ship has n = 6, and its summer draught is 85% of its depth. So is that of every other ship.
  - L/B rises evenly through its band as the length goes from 24 to 200 m, and then stays. The report's figure is lost.
  - The pontoon is the parent that is left out of the 1,848 ships of the fit.

variables:
  parent: text
  form: text
  band: text
  least_length_breadth: number
  length_breadth: number
  breadth_draught: number

stages:
  - name: ships
    title: The 1,980 ships, and their bow heights by the 1966 rule
    rules: bow-height-1966
    ships:
      vary:
        parents:  # each uv_number but the pontoon's is assumed
          - {parent: standard, form: stand-in, block_coefficient_at_draught: 0.68, uv_number: 6}
          - {parent: A1, form: stand-in, block_coefficient_at_draught: 0.70, uv_number: 1}
          - {parent: A2, form: stand-in, block_coefficient_at_draught: 0.70, uv_number: 9}
          - {parent: A3, form: stand-in, block_coefficient_at_draught: 0.80, uv_number: 1}
          - {parent: A4, form: stand-in, block_coefficient_at_draught: 0.80, uv_number: 9}
          - {parent: A5, form: stand-in, block_coefficient_at_draught: 0.90, uv_number: 1}
          - {parent: B1, form: stand-in, block_coefficient_at_draught: 0.55, uv_number: 1}
          - {parent: B2, form: stand-in, block_coefficient_at_draught: 0.55, uv_number: 9}
          - {parent: B3, form: stand-in, block_coefficient_at_draught: 0.65, uv_number: 1}
          - {parent: B4, form: stand-in, block_coefficient_at_draught: 0.65, uv_number: 9}
          - {parent: B5, form: stand-in, block_coefficient_at_draught: 0.75, uv_number: 1}
          - {parent: B6, form: stand-in, block_coefficient_at_draught: 0.75, uv_number: 9}
          - {parent: B7, form: stand-in, block_coefficient_at_draught: 0.85, uv_number: 1}
          - {parent: B8, form: stand-in, block_coefficient_at_draught: 0.85, uv_number: 9}
          - {parent: pontoon, form: box, block_coefficient_at_draught: 1, uv_number: 1.1}  # this n makes Cwf 1
        breadth_draught: [2.25, 2.75, 3.25, 3.75]
        bands:
          - {band: low, least_length_breadth: 3.50}
          - {band: medium, least_length_breadth: 4.75}
          - {band: high, least_length_breadth: 6.00}
        length_bp: 24, 38, 50, 75, 100, 150, 200, 250, 300, 400, 500 m
      tie:
        length_breadth: least_length_breadth + 1.5 * min((length_bp - 24 m) / 176 m, 1)  # assumed
        breadth: length_bp / length_breadth
        draught: breadth / breadth_draught
        moulded_depth: draught / 0.85  # assumed
        # Section 2 gives n, and section 4.1 a load line length of 1.015 Lpp for all but the pontoon, whose Cb is 1.
        forward_waterplane_coefficient_at_draught: >-
          round((uv_number + 75.6 * block_coefficient_at_draught + 9) / 85.7, 0.0001)
        length: length_bp * (1.015 - 0.015 * floor(block_coefficient_at_draught))
        block_coefficient_85: block_coefficient_at_draught * length_bp / length
    keep: [bow_height: minimum_bow_height]

  - name: series
    title: Bow heights for the accepted probabilities
    note: Each ship has its 1966 bow height, so the check shows how many of those fall short.
    rules: netherlands-sea.yaml
    ships:
      from: ships
      set: {generated_hull: yes}
    keep: [needed_bow_height: minimum_bow_height, probability_at_rest, probability_under_way]

  - name: formula
    title: The Dutch formula, fitted again
    rules: bow-height-netherlands-d
    ships:
      from: series
      set: {generated_hull: no}  # the formula reads only the stated coefficients
      where: parent is not "pontoon"
    fit: &formula
      id: netherlands-refitted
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

  # The rest sets the probabilities anew, as section 4.3 did: at those of the standard ships under the 1966 rule.
  - name: level-at-rest
    title: Probability at rest, calibrated on the standard ships
    rules: netherlands-sea.yaml
    ships: &standard-ships
      from: series
      set: {generated_hull: no}  # the lines depend on the length alone
      where: parent is "standard"
    fit:
      result: accepted_probability_at_rest
      target: probability_at_rest
      parameters: [short_intercept_at_rest, short_slope_at_rest, long_intercept_at_rest, long_slope_at_rest]

  - name: level-under-way
    title: Probability under way, calibrated on the standard ships
    rules: level-at-rest
    ships: *standard-ships
    fit:
      result: accepted_probability_under_way
      target: probability_under_way
      parameters: [short_intercept_under_way, short_slope_under_way, long_intercept_under_way, long_slope_under_way]

  - name: calibrated-series
    title: Bow heights for the calibrated probabilities
    rules: level-under-way
    ships:
      from: ships
      set: {generated_hull: yes}
    keep: [needed_bow_height: minimum_bow_height]

  - name: calibrated-formula
    title: The Dutch formula, fitted at the calibrated probabilities
    rules: bow-height-netherlands-d
    ships:
      from: calibrated-series
      set: {generated_hull: no}  # the formula reads only the stated coefficients
      where: parent is not "pontoon"
    fit: {<<: *formula, id: netherlands-calibrated}
