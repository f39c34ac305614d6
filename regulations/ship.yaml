# The words a ship file may use. Every rule set reads ships through this one vocabulary.
# A range only catches slips of the pen and of units; the limits of a regulation stand in its rule files.
format: 1
include:
  - ship/stability.yaml
  - ship/navy-intact.yaml
  - ship/naval-freeboard.yaml
  - ship/is-code.yaml
  - ship/navy-loading.yaml
  - ship/navy-damage.yaml
  - ship/hull.yaml
  - ship/from-hull.yaml
  - ship/generated-hull.yaml
  - ship/seakeeping.yaml
  - ship/roll.yaml
inputs:
  name:
    title: Name of the ship
    type: text
    also: [ship, ship_name, vessel]
  keel_laid:
    title: Date on which the keel was laid
    type: date
    example: 2015-06-30
  use:
    title: What the ship is used for
    choices: [merchant, warship, yacht, fishing]
    meaning: A yacht here is one that does not trade.
  type:
    title: Load line type
    meaning: A carries bulk liquids only. B-60 and B-100 are Type B with a reduced freeboard.
    choices: [A, B, B-60, B-100]
    also: [load_line_type, freeboard_type]

  # Main dimensions
  length:
    title: Load line length
    meaning: Measured at 85% of the least moulded depth. It is not the length overall.
    unit: m
    range: [1, 600]
    agrees_within: 1 %
    also: [load_line_length, freeboard_length]
  waterline_length_85:
    title: Waterline length at 85% of the least moulded depth
    unit: m
    range: [1, 625]
    agrees_within: 1 %
  stem_to_rudder_stock:
    title: Length from the stem to the rudder stock
    meaning: From the fore side of the stem to the axis of the stock, at 85% of the least moulded depth.
    unit: m
    range: [1, 600]
  rudder_stock:
    title: The ship has a rudder stock
    type: flag
  length_bp:
    title: Length between perpendiculars
    unit: m
    range: [1, 600]
    agrees_within: 1 %
    also: [lbp, lpp, length_between_perpendiculars]
  waterline_length:
    title: Length of the waterline at the draught
    unit: m
    range: [1, 625]
    agrees_within: 1 %
    also: [lwl]
  breadth:
    title: Moulded breadth amidships
    unit: m
    range: [0.2, 200]
    agrees_within: 0.5 %
    also: [beam, moulded_breadth, molded_breadth]
  moulded_depth:
    title: Moulded depth amidships
    meaning: From the top of the keel to the top of the freeboard deck beam at side.
    unit: m
    range: [0.1, 100]
    agrees_within: 0.5 %
    also: [molded_depth, depth]
  least_moulded_depth:
    title: Least moulded depth
    unit: m
    range: [0.1, 100]
    agrees_within: 0.5 %
    also: [least_molded_depth]
  draught:
    title: Moulded summer draught
    meaning: Under `conditions`, the mean moulded draught in that loading condition.
    unit: m
    range: [0.05, 70]
    also: [draft, summer_draught, summer_draft]
    remembers: {displacement: draught_displacement}
  trim:
    title: Design trim
    meaning: Draught aft less draught forward, so positive by the stern.
    unit: m
    range: [-20, 20]

  # Form
  block_coefficient_85:
    title: Block coefficient at 85% of the least moulded depth
    range: [0.1, 1.2]
    agrees_within: 1 %
  volume_85:
    title: Moulded displacement volume at 85% of the least moulded depth
    unit: m3
    range: [0.01, 3000000]
    agrees_within: 1 %
  waterplane_area_85:
    title: Waterplane area at 85% of the least moulded depth
    unit: m2
    range: [0.1, 100000]
    agrees_within: 1 %
  forward_waterplane_coefficient_85:
    title: Waterplane coefficient of the forward half at 85% of the least moulded depth
    range: [0.2, 1.1]
    agrees_within: 1 %
  forward_waterplane_area_85:
    title: Waterplane area of the forward half at 85% of the least moulded depth
    unit: m2
    range: [0.05, 50000]
    agrees_within: 1 %
  waterplane_coefficient_85:
    title: Waterplane coefficient at 85% of the least moulded depth
    range: [0.2, 1.1]
    agrees_within: 1 %
  lcf_from_amidships_85:
    title: Centre of flotation forward of amidships at 85% of the least moulded depth
    meaning: Negative if it lies aft of the middle of the load line length.
    unit: m
    range: [-60, 60]
    agrees_within: 0.5 m
  block_coefficient_at_draught:
    title: Block coefficient at the summer draught
    meaning: On the length between perpendiculars, as are all the coefficients at this draught.
    range: [0.1, 1.2]
    agrees_within: 1 %
  volume_at_draught:
    title: Moulded displacement volume at the summer draught
    unit: m3
    range: [0.01, 3000000]
    agrees_within: 1 %
  forward_block_coefficient_at_draught:
    title: Block coefficient of the forward half at the summer draught
    range: [0.1, 1.2]
    agrees_within: 1 %
  lcb_from_amidships_at_draught:
    title: Centre of buoyancy forward of amidships at the summer draught
    meaning: Negative if it lies aft of the point midway between the perpendiculars.
    unit: m
    range: [-60, 60]
    agrees_within: 0.5 m
  waterplane_coefficient_at_draught:
    title: Waterplane coefficient at the summer draught
    range: [0.2, 1.1]
    agrees_within: 1 %
  waterplane_area_at_draught:
    title: Waterplane area at the summer draught
    unit: m2
    range: [0.1, 100000]
    agrees_within: 1 %
  forward_waterplane_coefficient_at_draught:
    title: Waterplane coefficient of the forward half at the summer draught
    range: [0.2, 1.1]
    agrees_within: 1 %
  forward_waterplane_area_at_draught:
    title: Waterplane area of the forward half at the summer draught
    unit: m2
    range: [0.05, 50000]
    agrees_within: 1 %
  lcf_from_amidships_at_draught:
    title: Centre of flotation forward of amidships at the summer draught
    meaning: Negative if it lies aft of the point midway between the perpendiculars.
    unit: m
    range: [-60, 60]
    agrees_within: 0.5 m
  uv_number:
    title: U/V number of the forebody sections
    meaning: At the summer draught. About 2 for U-shaped sections, and 6 or more for V-shaped ones.
    range: [-15, 40]
  summer_displacement:
    title: Salt water displacement at the summer load line
    unit: t
    range: [0.01, 3000000]
    agrees_within: 2 %
  tonnes_per_cm:
    title: Immersion rate in salt water at the summer load line
    unit: t/cm
    range: [0.001, 1100]
    agrees_within: 2 %
    also: [tpc]

  # The freeboard deck
  deck_thickness:
    title: Thickness of the freeboard deck at side
    meaning: The stringer plate.
    unit: m
    range: [0, 0.3]
    example: 12 mm
    also: [stringer_thickness]
  sheathing_thickness:
    title: Mean thickness of the sheathing on the exposed freeboard deck
    unit: m
    range: [0, 0.3]
  deck_line_offset:
    title: Height of the deck line above its usual place
    meaning: The depth to the upper edge of the deck line, less the depth for freeboard.
    unit: m
    range: [-20, 20]
  recess_volume:
    title: Volume of a recess in the freeboard deck that does not reach the sides
    unit: m3
    range: [0, 500000]
  recess_bottom_freeboard:
    title: Freeboard found with the moulded depth taken to the bottom of the recess
    meaning: From a second calculation, and measured from the freeboard deck so that the two can be compared.
    unit: m
    range: [0, 50]
  hatch_covers:
    title: Weakest kind of hatch cover in position 1
    meaning: >-
      weathertight is steel with gaskets and clamps, or no hatchway at all; ungasketed is steel without them;
      pontoon and portable covers are made tight by tarpaulins.
    choices: [weathertight, ungasketed, pontoon, portable]
  assigned_cover_increase:
    title: Increase for hatch covers set by the Administration
    meaning: Needed only where the ship is longer than the table of increases.
    unit: m
    range: [0, 3]

  # Sheer
  sheer:
    title: Sheer profile
    meaning: With `measured`, give the six ordinates.
    choices: [none, standard, measured]
  sheer_ap:
    title: Sheer at the aft perpendicular
    meaning: Every ordinate is the height of the deck at side above its height amidships.
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
    example: 850 mm
  sheer_aft_sixth:
    title: Sheer at L/6 from the aft perpendicular
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
  sheer_aft_third:
    title: Sheer at L/3 from the aft perpendicular
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
  sheer_forward_third:
    title: Sheer at L/3 from the forward perpendicular
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
  sheer_forward_sixth:
    title: Sheer at L/6 from the forward perpendicular
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
  sheer_fp:
    title: Sheer at the forward perpendicular
    unit: m
    range: [-10, 15]
    agrees_within: 25 mm
  forward_sheer_length:
    title: How far the sheer runs aft from the forward perpendicular
    unit: m
    range: [0, 600]
  sheer_counted_as_height:
    title: Excess sheer is claimed as height of a low poop or forecastle
    type: flag

  # The bow
  credited_bow_deck_height:
    title: Credited height of the deck at the forward perpendicular above the deck amidships
    meaning: Needed only for a short forecastle of less than half the standard height.
    unit: m
    range: [-10, 30]
  bow_area:
    title: Side area of the bow above the summer waterline
    meaning: Within 0.15 L of the forward perpendicular, up to the deck at side, with any enclosed superstructure.
    unit: m2
    range: [0, 10000]
    agrees_within: 2 %

  # Trade
  speed:
    title: Service speed
    unit: kn
    range: [0, 120]
    also: [service_speed]
  tanker:
    title: The ship is an oil tanker, a chemical tanker or a gas carrier
    type: flag
  barge:
    title: The ship is a barge or lighter without propulsion
    type: flag
  unmanned:
    title: The barge is unmanned
    type: flag
  small_deck_openings_only:
    title: The freeboard deck has only small openings, with gasketed watertight covers
    type: flag
  deck_cargo:
    title: The barge carries cargo on deck
    type: flag
  timber:
    title: Timber load lines are to be assigned
    type: flag
  timber_displacement:
    title: Salt water displacement at the summer timber load line
    unit: t
    range: [0.01, 3000000]
  timber_tonnes_per_cm:
    title: Immersion rate in salt water at the summer timber load line
    unit: t/cm
    range: [0.001, 1100]

  superstructures:
    title: Superstructures and trunks
    meaning: Write [] for a flush deck. Leave deckhouses out.
    item: superstructure
    named_by: kind
    none_if_zero: length
    fields:
      kind:
        title: Kind of structure
        meaning: A full superstructure reaches both perpendiculars.
        choices: [forecastle, bridge, poop, raised_quarterdeck, full, trunk]
      length:
        title: Mean length within the load line length
        unit: m
        range: [0.05, 600]
      height:
        title: Least height at side
        unit: m
        range: [0.05, 40]
      aft_end:
        title: Distance of the aft end from the aft perpendicular
        unit: m
        range: [0, 600]
      tier:
        title: Tier
        meaning: Tier 1 stands on the freeboard deck, tier 2 on a superstructure of tier 1.
        whole: true
        range: [1, 9]
      enclosed:
        title: The structure is enclosed
        type: flag
      intact_front:
        title: The front bulkhead of the raised quarterdeck is intact
        type: flag
      detached:
        title: The bridge is clear of the poop and the forecastle
        type: flag
      breadth:
        title: Breadth of the structure
        meaning: At the mid-length of a superstructure; the mean breadth of a trunk.
        unit: m
        range: [0.1, 200]
      ship_breadth:
        title: Breadth of the ship at the mid-length of the structure
        unit: m
        range: [0.1, 200]
      set_in_length:
        title: Length of the part that is set in from the ship's side
        unit: m
        range: [0, 600]
      end_height:
        title: Height of the poop or forecastle at the perpendicular
        unit: m
        range: [0.05, 40]
      curved_end_extent:
        title: Fore-and-aft extent of a convex end bulkhead
        meaning: Beyond the point where it meets the side. `length` is then measured to that point.
        unit: m
        range: [0, 100]
      bulkhead_recess_area:
        title: Plan area of a recess in an end bulkhead
        meaning: Mirror an unsymmetrical recess from its larger side.
        unit: m2
        range: [0, 10000]
      coaming_shortfall:
        title: How far the hatch coamings on the trunk fall short of their required height
        unit: m
        range: [0, 0.6]
      coaming_height:
        title: Height of the hatch coamings on the trunk
        unit: m
        range: [0, 5]
      continuous_hatchway:
        title: The trunk is a continuous hatchway
        type: flag
      stringer_drop:
        title: Drop from the top of the continuous hatchway to its walkway stringer
        unit: m
        range: [0, 10]
      deckhouse_height:
        title: Height of a deckhouse on the raised quarterdeck
        unit: m
        range: [0, 40]
