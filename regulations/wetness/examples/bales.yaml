format: 1
examples:
  - name: A ship that does not move, at rest
    origin: >-
      Closed form. A response of 1 gives r = Hs/2 = 3 m, so Fr = 3 x sqrt(-0.5 ln 0.01), and a freeboard of 6 m is wet
      with a probability of exp(-8).
    ship:
      operating_wave_height: 6 m
      operating_speed: 0 kn
      accepted_wetness: 1 %
      freeboard_station_0: 7 m
      freeboard_station_3: 6 m
      bow_stations:
        - {station: 0, response: {"frequency [rad/s]": [0, 3], response: [1, 1]}}
        - {station: 3, response: {"frequency [rad/s]": [0, 3], response: [1, 1]}}
    verdict: pass
    expect:
      minimum_bow_height: [4.55228, m, 0.00002]
      wetness_probability: [0.0335463, "%", 0.000001]

  - name: A response with a peak, under way
    origin: Adaptive quadrature at each modal period from 5 to 17 s.
    ship:
      operating_wave_height: 6 m
      operating_speed: 15 kn
      bow_stations:
        - station: 1
          freeboard: 6 m
          sinkage: -0.1 m
          bow_wave: 0.5 m
          motion_correction: 0.4 m
          accepted_wetness: 10 %
          response: {"frequency [rad/s]": [0, 0.3, 0.6, 0.9, 1.5, 3], response: [0, 0.3, 2.2, 2.4, 1.2, 1]}
    verdict: fail
    not_applicable: [minimum_bow_height]
    expect:
      governing_period[1]: [9, s, 0]
      greatest_required_freeboard: [7.68128, m, 0.00002]
      wetness_probability: [25.6148, "%", 0.0002]

  - name: Under way with no sinkage or bow wave, and a response that stops at its peak
    origin: The data sheet gives neither correction.
    ship:
      operating_wave_height: 6 m
      operating_speed: 15 kn
      accepted_wetness: 1 %
      bow_stations:
        - {station: 0, freeboard: 30 m, response: {"frequency [rad/s]": [0, 0.7], response: [0, 2]}}
    verdict: undetermined
    warnings: [response_is_whole]

  - name: No stations
    origin: There is nothing to check.
    ship: {bow_stations: []}
    refused: has_stations

  - name: A correction larger than the motion
    origin: Closed form. 1 m - 2 m is negative.
    ship:
      operating_wave_height: 2 m
      bow_stations:
        - {station: 0, motion_correction: -2 m, response: {"frequency [rad/s]": [0, 3], response: [1, 1]}}
    refused: motion_is_positive

  - name: A box in ripples, at the stations that are counted
    origin: >-
      Closed form. Waves of 1 s are 1.6 m long and do not move a box of 100 m, so r = Hs/2 and
      Fr = 0.05 x sqrt(-0.5 ln 0.01).
    ship:
      hull: ../../ship/examples/box.csv
      draught: 5 m
      operating_wave_height: 0.1 m
      operating_speed: 0 kn
      accepted_wetness: 1 %
      modal_periods: [{period: 1 s}]
    verdict: pass
    expect:
      station_position[4]: [85, m, 0.000001]
      bow_station.freeboard[2]: [5, m, 0.000001]
      minimum_bow_height: [0.07587, m, 0.00002]

  - name: A stated response and bow height come before the hull
    origin: The closed form of the first example.
    ship:
      hull: ../../ship/examples/box.csv
      draught: 5 m
      bow_height: 4 m
      operating_wave_height: 6 m
      operating_speed: 0 kn
      accepted_wetness: 1 %
      bow_stations:
        - {station: 0, response: {"frequency [rad/s]": [0, 3], response: [1, 1]}}
    verdict: fail
    expect:
      minimum_bow_height: [4.55228, m, 0.00002]

  - name: Stations counted from aft, in seas too short to matter
    origin: By inspection
    ship: &astray
      operating_wave_height: 6 m
      operating_speed: 0 kn
      accepted_wetness: 1 %
      modal_periods: [{period: 1 s}]
      bow_stations:
        - {station: 19, freeboard: 7 m, response: {"frequency [rad/s]": [0, 3], response: [1, 1]}}
    warnings: [periods_reach_the_range, stations_reach_the_bow]

  - name: No modal period
    origin: By inspection
    ship: {<<: *astray, modal_periods: []}
    refused: has_periods
