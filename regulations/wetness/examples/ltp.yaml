format: 1
examples:
  - name: A ship that does not move, on the lines for short ships
    origin: A response of 1 gives m0 = Hs²/16. The sum over Table 2 was solved by Brent's method.
    ship:
      length_bp: 100 m
      bow_height: 4 m
      bow_response: {"frequency [rad/s]": [0, 3], response: [1, 1]}
    verdict: pass
    expect:
      accepted_probability_at_rest: [3.9, "%", 0.000001]
      accepted_probability_under_way: [8.06, "%", 0.000001]
      bow_height_at_rest: [3.39253, m, 0.00002]
      bow_height_under_way: [2.71403, m, 0.00002]
      minimum_bow_height: [3.05328, m, 0.00002]
      probability_at_rest: [2.07270, "%", 0.00002]
      probability_under_way: [2.07270, "%", 0.00002]
      wetness_probability: [2.07270, "%", 0.00002]

  - name: A response for each speed, on the lines for long ships
    origin: Adaptive quadrature of the spectrum written in Tz, and Brent's method.
    ship:
      length_bp: 200 m
      bow_height: 5 m
      bow_response:
        frequency [rad/s]: [0, 0.3, 0.6, 0.9, 1.5, 3, 0, 0.3, 0.6, 0.9, 1.5, 3]
        response: [0, 0.2, 1.6, 2, 1.1, 1, 0, 0.3, 2.2, 2.4, 1.2, 1]
        froude_number: [0, 0, 0, 0, 0, 0, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    verdict: fail
    expect:
      accepted_probability_at_rest: [2.308, "%", 0.000001]
      accepted_probability_under_way: [4.42, "%", 0.000001]
      bow_height_at_rest: [5.03103, m, 0.00002]
      bow_height_under_way: [5.63071, m, 0.00002]
      minimum_bow_height: [5.33087, m, 0.00002]
      probability_at_rest: [2.37049, "%", 0.00002]
      probability_under_way: [6.71123, "%", 0.00002]
      wetness_probability: [4.54086, "%", 0.00002]

  - name: A very long ship whose response stops at its peak
    origin: Section 4.2 ends at 500 m.
    ship:
      length_bp: 550 m
      bow_response: {"frequency [rad/s]": [0, 0.7], response: [0, 2]}
    warnings: [within_study, response_at_rest_is_whole, response_under_way_is_whole]

  - name: Neither a hull nor a response
    origin: The motions are not known.
    ship: {length_bp: 100 m, bow_height: 30 m}
    verdict: undetermined
    undetermined: [minimum_bow_height]

  - name: A line that falls below zero
    origin: 3.02 - 0.02 x 300 is negative.
    ship:
      length_bp: 300 m
      overrides: {long_slope_at_rest: {value: -0.02 %/m, reason: A slip}}
    refused: probabilities_are_possible

  - name: A hull with a low bow
    origin: Its flat deck is 3 m above the water, where the Dutch formula of 4.4.1 asks for 4.5 m.
    ship:
      generated_hull: yes
      length_bp: 100 m
      breadth: 15 m
      draught: 5 m
      moulded_depth: 8 m
      block_coefficient_at_draught: 0.68
      uv_number: 6
    verdict: fail
    expect:
      bow_height: [3, m, 0.000001]
      pitch_gyradius: [25, m, 0.000001]

  - name: A stated response comes before the hull
    origin: As in the first example.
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
      minimum_bow_height: [3.05328, m, 0.00002]

  - name: A scatter diagram with no observations
    origin: No share can be taken of a sum of zero.
    ship:
      length_bp: 100 m
      overrides: {observations: {value: 0, reason: An empty diagram}}
    refused: sea_is_possible
