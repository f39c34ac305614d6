# What the deck wetness methods read. A response is the amplitude of relative motion over that of the wave.
format: 1
inputs:
  bow_height:
    title: Bow height
    meaning: At the forward perpendicular, from the summer waterline to the exposed deck at side.
    unit: m
    range: [0.01, 60]
  pitch_gyradius:
    title: Radius of gyration in pitch
    unit: m
    range: [0.1, 300]
    default: 0.25 * length_bp
  bow_response:
    title: Relative motion at the forward perpendicular in head seas
    meaning: >-
      Over the wave amplitude, along the wave's own frequency from 0 rad/s, for each Froude number.
      It takes the place of a hull.
    columns: ["frequency [rad/s]", "response", "froude_number"]
    between: linear
    range: [0, 20]
    remembers: {bow_response: single_bow_response}
  single_bow_response:
    title: That response, if it was stated without a column of Froude numbers
    columns: ["frequency [rad/s]", "response"]
    between: linear
    range: [0, 20]

  operating_wave_height:
    title: Significant wave height in which the ship must operate
    unit: m
    range: [0.1, 25]
  operating_speed:
    title: Speed into those waves
    unit: kn
    range: [0, 80]
  accepted_wetness:
    title: Accepted probability of deck wetness in each cycle of motion
    unit: "%"
    range: [0.000001, 99]
  bow_stations:
    title: Stations at which deck wetness is worked out
    item: bow_station
    fields:
      station:
        title: Station
        meaning: From 0 at the forward perpendicular to 20 at the aft one.
        range: [-2, 20]
      freeboard:
        title: Freeboard at the station
        meaning: From the waterline at rest to the weather deck or the top of a bulwark.
        unit: m
        range: [0.05, 60]
      sinkage:
        title: Sinkage at the station at the operating speed
        meaning: With that from trim. Negative if the station rises.
        unit: m
        range: [-5, 5]
      bow_wave:
        title: Height of the ship's own wave at the station
        meaning: At the operating speed, above the undisturbed water.
        unit: m
        range: [-5, 10]
      motion_correction:
        title: Relative motion added by dynamic swell-up and wave distortion
        meaning: As a change in the significant amplitude.
        unit: m
        range: [-5, 15]
      accepted_wetness:
        title: Accepted probability of deck wetness at the station
        unit: "%"
        range: [0.000001, 99]
      response:
        title: Relative motion at the station in head seas
        meaning: >-
          Over the wave amplitude, along the wave's own frequency from 0 rad/s, at the operating speed.
          It takes the place of a hull.
        columns: ["frequency [rad/s]", "response"]
        between: linear
        range: [0, 20]
  modal_periods:
    title: Modal wave periods that are tried
    item: modal_period
    fields:
      period:
        title: Modal period
        unit: s
        range: [1, 40]

with_hull:
  inputs:
    bow_height:
      default:
        - when: not given(freeboard_station_0)
          note: A stated freeboard at station 0 may run to a bulwark, so only the hull's is taken.
          formula: freeboard_station_0
