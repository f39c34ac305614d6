# The weights, loading conditions and margins of a naval ship.
format: 1
inputs:
  specification_date:
    title: Date of the ship specifications
    type: date
    example: 1985-06-30
  years_in_service:
    title: Time that the ship has been in service
    meaning: 0 for a new design.
    unit: year
    range: [0, 100]
  side_protective_system:
    title: The ship has a side protective system
    type: flag

  # Loading
  loading:
    title: Standard loading condition to be worked out from the weights
    meaning: full_load is as modified for stability, after a few days of steaming.
    choices: [full_load, minimum_operating, optimum_battle]
  loading_case:
    title: Case of fuel and ballast in the minimum operating condition
    meaning: >-
      I and II are for a ship designed to ballast empty oil tanks, III and IV for one that is not.
      II and IV are ballasted for heavy weather.
    choices: [I, II, III, IV]
  below_destroyer_size:
    title: The ship is smaller than a destroyer
    type: flag
  unloads_all_cargo:
    title: The ship normally unloads all its cargo
    meaning: Tenders and replenishment ships do not.
    type: flag
  high_capacity_distillers:
    title: The craft is a large one with distillers of high capacity
    type: flag
  weights:
    title: Weights of the ship and its loads
    meaning: One item for each group of loads, tank or pair of tanks.
    item: load
    named_by: kind
    fields:
      kind:
        title: Kind of weight
        meaning: >-
          stores are provisions and general stores; fresh_water includes reserve feed water; diesel_oil is not for
          propulsion; aviation_fuel includes vehicle fuel; aircraft include their stores; oil_tank_ballast is sea water
          in empty oil tanks.
        choices:
          [lightship, crew, ammunition, stores, lube_oil, fresh_water, diesel_oil, aviation_fuel, aircraft, cargo,
           service_fuel, storage_fuel, clean_ballast, oil_tank_ballast]
      weight:
        title: Weight at full load
        meaning: For ballast, which is no part of the full load, the weight that the tanks hold.
        unit: t
        range: [0, 3000000]
      vcg:
        title: Height of its centre above the keel, at full load
        unit: m
        range: [0, 100]
      tcg:
        title: Distance of its centre from the centreline
        meaning: Positive to starboard, negative to port.
        unit: m
        range: [-50, 50]
      part_vcg:
        title: Height of its centre above the keel, when only a part is aboard
        unit: m
        range: [0, 100]
      fraction:
        title: Fraction aboard
        meaning: It replaces the standard fraction. Set it in a loading condition by its flat name.
        range: [0, 1]
        example: 50 %
      free_surface_moment:
        title: Free surface moment
        meaning: The transverse moment of inertia of the surface, times the density of the liquid.
        unit: t m
        range: [0, 10000000]
      emptied_first:
        title: These storage tanks are the ones taken as empty after a few days of steaming
        meaning: One pair at full load; one pair for each machinery box in the optimum battle condition.
        type: flag
      compensating_weight:
        title: Weight of the sea water that replaces all of this fuel
        meaning: 0 if the tanks are left empty.
        unit: t
        range: [0, 3000000]
  full_load_displacement:
    title: Displacement at full load
    meaning: From the weight estimate or the inclining experiment, with nothing consumed and no margin for service.
    unit: t
    range: [0.01, 3000000]
  moment_to_full_load:
    title: Vertical moment of the loads at full load, less that of the loads in this condition
    meaning: About the keel.
    unit: t m
    range: [-100000000, 100000000]

  # Margins
  with_kg_margins:
    title: The margins on KG are to be applied
    type: flag
  inclining_allowance:
    title: Allowance on the full load KG for the inclining experiment
    unit: m
    range: [0, 3]
  service_life_kg_margin:
    title: Margin on the full load KG for the whole service life
    unit: m
    range: [0, 3]
  growth_kg_margin:
    title: What remains of the margin on the full load KG for future growth
    meaning: Its vertical moment divided by the full load displacement.
    unit: m
    range: [0, 3]
  service_life_displacement_margin:
    title: Margin on the full load displacement for the whole service life
    unit: t
    range: [0, 300000]
  growth_displacement_margin:
    title: What remains of the margin on displacement for future growth
    unit: t
    range: [0, 300000]
  subdivision_displacement_limit:
    title: Displacement at the limiting draughts for subdivision
    unit: t
    range: [0.01, 3000000]
  stability_displacement_limit:
    title: Limiting displacement for intact or damage stability
    unit: t
    range: [0.01, 3000000]
  strength_displacement_limit:
    title: Limiting displacement for strength
    unit: t
    range: [0.01, 3000000]
