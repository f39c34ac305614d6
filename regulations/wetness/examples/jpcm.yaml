format: 1
examples:
  - name: A ship that does not move
    origin: >-
      Closed form. A response of 1 gives m0 = Hs²/16. Of the sea states, 1.1% are above 9.5 m and 2.25% above 8.5 m, so
      Fb = 9.5/4 x sqrt(-2 ln 0.4) + 0.75 x 15 x 100/30 x 0.01. A bow of 4 m is too low from 11.5 m up.
    ship:
      length_bp: 100 m
      breadth: 15 m
      length_of_entrance: 30 m
      bow_height: 4 m
      bow_response: {"frequency [rad/s]": [0, 3], response: [1, 1]}
    verdict: pass
    expect:
      static_swell_up: [0.375, m, 0.000001]
      minimum_bow_height: [3.59011, m, 0.00002]
      wetness_probability: [0.475, "%", 0.000001]

  - name: A response with a peak
    origin: Adaptive quadrature of the spectrum written in Tz, and a search through the sea states.
    ship:
      length_bp: 100 m
      breadth: 15 m
      length_of_entrance: 30 m
      bow_height: 5 m
      bow_response:
        frequency [rad/s]: [0, 0.3, 0.6, 0.9, 1.5, 3, 0, 0.3, 0.6, 0.9, 1.5, 3]
        response: [0, 0.2, 1.6, 2, 1.1, 1, 0, 0.3, 2.2, 2.4, 1.2, 1]
        froude_number: [0, 0, 0, 0, 0, 0, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    verdict: fail
    expect:
      minimum_bow_height: [5.59947, m, 0.00002]
      wetness_probability: [3.95, "%", 0.000001]

  - name: A short ship whose response stops at its peak
    origin: Section 3.1 starts at 24 m.
    ship:
      length_bp: 20 m
      breadth: 5 m
      length_of_entrance: 8 m
      bow_response: {"frequency [rad/s]": [0, 0.7], response: [0, 2]}
    warnings: [within_study, response_under_way_is_whole]

  - name: Neither a hull nor a response
    origin: The motions are not known.
    ship: {length_bp: 100 m, breadth: 15 m, length_of_entrance: 30 m, bow_height: 30 m}
    verdict: undetermined
    undetermined: [minimum_bow_height]

  - name: A pontoon
    origin: Tasaki's formula has no value for it.
    ship: {hull: ../../ship/examples/box.csv, draught: 5 m}
    refused: has_entrance

  - name: A probability that cannot be
    origin: Every wave may wet the bow.
    ship:
      length_bp: 100 m
      overrides: {short_term_probability: {value: 100 %, reason: A slip}}
    refused: probabilities_are_possible

  - name: A hull
    origin: China's formula of 3.4.1 gives 4.37 m, which the method should meet within 12%.
    ship:
      generated_hull: yes
      length_bp: 100 m
      breadth: 15 m
      draught: 5 m
      moulded_depth: 8 m
      block_coefficient_at_draught: 0.68
      uv_number: 6
    expect:
      minimum_bow_height: [4.37, m, 0.52]

  - name: A stated response comes before the hull
    origin: The closed form of the first example.
    ship:
      generated_hull: yes
      length_bp: 100 m
      breadth: 15 m
      draught: 5 m
      moulded_depth: 8 m
      block_coefficient_at_draught: 0.68
      uv_number: 6
      bow_response: {"frequency [rad/s]": [0, 3], response: [1, 1]}
    expect:
      motion_height: [3.21511, m, 0.00002]

  - name: A scatter diagram with no observations
    origin: No share can be taken of a sum of zero.
    ship:
      length_bp: 100 m
      overrides: {observations: {value: 0, reason: An empty diagram}}
    refused: sea_is_possible
