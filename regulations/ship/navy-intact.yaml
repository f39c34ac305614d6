# The service of a naval ship, and what heels it while it is intact.
format: 1
inputs:
  craft:
    title: Kind of craft
    meaning: Afloat, so off its foils or cushion. air_cushion covers both soft and hard sidewalls.
    choices: [monohull, hydrofoil, air_cushion, swath, catamaran]
  service:
    title: Service, by the winds that the ship must stand
    meaning: >-
      A ship that moves with the amphibious or striking forces weathers cyclones. coastwise_recalled is called back
      to shelter when more than Force 8 is expected.
    choices:
      - ocean_weathering_cyclones
      - ocean_avoiding_cyclones
      - coastwise_weathering_cyclones
      - coastwise_avoiding_cyclones
      - coastwise_recalled
      - harbour

  # Wind
  windage_layers:
    title: Side area above the waterline, in horizontal layers
    meaning: Give this, `side_profile`, or `windage_area` with `windage_lever`.
    item: windage_layer
    fields:
      bottom:
        title: Height of the bottom of the layer above the waterline
        unit: m
        range: [0, 150]
      top:
        title: Height of the top of the layer above the waterline
        unit: m
        range: [0.01, 150]
      area:
        title: Side area in the layer
        unit: m2
        range: [0, 100000]
  side_profile:
    title: Length of the ship's side view at each height above the keel
    meaning: From the waterline or below to the highest point, with straight lines between the points.
    columns: ["height [m]", "length [m]"]
    between: linear
    range: [0, 700]
  wind_ratio_aloft:
    title: Wind speed above the top of the gradient table, over the nominal speed
    meaning: Needed only for side area more than 100 ft above the waterline.
    range: [1, 2]
  tested_roll_angle:
    title: Roll to windward, from model tests or from ships of the same type
    unit: deg
    range: [1, 60]
  ballasted_before_storms:
    title: This loading condition is one that the ship leaves, by ballasting, before a storm
    meaning: The wind and icing criteria then pass it over. Give the ballasted condition too.
    type: flag

  # Lifting
  lifted_weight:
    title: Weight lifted over the side
    meaning: It is added to `displacement`.
    unit: t
    range: [0.001, 50000]
  lift_outreach:
    title: Distance of the end of the boom from the centreline
    unit: m
    range: [0, 200]
  lift_height:
    title: Height of the end of the boom above the keel
    unit: m
    range: [0.1, 250]

  # Towing
  propellers:
    title: Number of propellers
    whole: true
    range: [1, 8]
  shaft_power:
    title: Power on each shaft
    unit: kW
    range: [1, 100000]
  propeller_diameter:
    title: Diameter of the propellers
    unit: m
    range: [0.1, 15]
  slipstream_fraction:
    title: Share of the propeller's slipstream that the rudder deflects at 45 degrees
    range: [0.01, 1]
  towing_bitts_height:
    title: Height of the towing bitts above the shaft centreline at the rudder
    meaning: Give it only for a ship that tows.
    unit: m
    range: [0.1, 40]
  towline_moment:
    title: Heeling moment of the towline, upright
    meaning: For a craft that tows and is not a monohull, where it is settled case by case.
    unit: t m
    range: [0.001, 100000]

  # Crowding
  crowd_weight:
    title: Weight of the personnel who crowd to one side
    meaning: It is already part of `displacement` and `kg`.
    unit: t
    range: [0.01, 2000]
  crowd_offset:
    title: Distance of their centre of gravity from the centreline
    meaning: With all as far to one side as they can go, at 2 ft2 a person.
    unit: m
    range: [0.01, 100]

  # Turning
  turn_speed:
    title: Speed in the steady turn
    unit: kn
    range: [0.1, 120]
  tactical_diameter:
    title: Tactical diameter
    unit: m
    range: [2, 10000]

  # Icing
  iced_areas:
    title: Horizontal and vertical surfaces on which ice builds up
    meaning: Count both sides of the ship. Give this, or `ice_weight` with `ice_kg`.
    item: iced_area
    fields:
      area:
        title: Area of the surface
        unit: m2
        range: [0.01, 100000]
      height:
        title: Height of its centre above the keel
        unit: m
        range: [0.1, 200]
  ice_thickness:
    title: Thickness of the ice
    unit: m
    range: [0.001, 1]
    example: 150 mm
  ice_weight:
    title: Weight of the topside ice
    meaning: It is added to `displacement`.
    unit: t
    range: [0.001, 50000]
  ice_kg:
    title: Height of the centre of the ice above the keel
    unit: m
    range: [0.1, 200]
  icing_wind_speed:
    title: Beam wind that is likely where the ship ices up
    unit: kn
    range: [1, 200]
