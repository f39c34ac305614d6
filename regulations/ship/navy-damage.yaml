# The subdivision of a naval ship, and the damage that it must stand.
format: 1
inputs:
  damage_category:
    title: Category of a ship over 300 ft
    meaning: I is for combatants and personnel carriers, II for all others.
    choices: [I, II]
  merchant_conversion:
    title: Relaxation claimed for a converted merchant ship
    meaning: >-
      Only where the standard for new designs is not feasible. cargo is a cargo ship built after World War II, and
      wartime_cargo one of that war. other is a flagship, tender, repair ship, minecraft, or aircraft or personnel carrier.
    choices: [none, cargo, wartime_cargo, other]
  weapon_opening_length:
    title: Length of the shell opening from the largest weapon
    meaning: For a ship of Category I, if it is practicable to stand it.
    unit: m
    range: [0.1, 300]
  equivalent_opening_length:
    title: Length of hit for the equivalent monohull
    meaning: Settled case by case. Figure 25 of DDS 079-1 plots it against displacement.
    unit: m
    range: [0.1, 300]
  flotation_box_length:
    title: Length of the flotation box of an air cushion craft
    unit: m
    range: [1, 300]
  aircraft_carrier_mission:
    title: The SWATH serves as an aircraft carrier
    type: flag
  damaged_wind_speed:
    title: Beam wind after damage
    meaning: Read off Figure 19 of DDS 079-1. For other craft than monohulls, Figure 30 or the ship's characteristics.
    unit: kn
    range: [1, 120]
  damaged_roll_angle:
    title: Roll of a monohull in moderate seas
    meaning: Read off Figure 16 of DDS 079-1. The V-lines of every craft use it.
    unit: deg
    range: [1, 45]
  wave_allowance:
    title: Rise of the flooding water for wave action
    meaning: Less than the standard needs the Navy's approval.
    unit: m
    range: [0, 5]

  # Subdivision
  bulkhead_deck_height:
    title: Height of the bulkhead deck above the keel
    meaning: Leave it out if that is the hull's own deck.
    unit: m
    range: [0.1, 1000]
  inner_bottom_height:
    title: Height of the inner bottom above the keel
    meaning: Compartments that lie wholly below it are tried both flooded and dry.
    unit: m
    range: [0, 20]
  permeability:
    title: Permeability of all that no compartment covers
    range: [0.01, 1]
    example: 95 %
  bulkheads:
    title: Main transverse watertight bulkheads
    item: bulkhead
    named_by: name
    fields:
      name:
        title: Name of the bulkhead
        type: text
      x:
        title: Distance of the bulkhead forward of the hull's origin
        unit: m
        range: [-600, 600]
  compartments:
    title: Spaces with a permeability or watertight bounds of their own
    meaning: Each is the part of the hull inside a box. A limit that is left out is the shell, or the deck.
    item: compartment
    named_by: name
    fields:
      name:
        title: Name of the compartment
        type: text
      use:
        title: What the compartment is used for
        meaning: It gives the permeability, where Table 8 of DDS 079-1 is legible. machinery is diesel or gas turbine.
        choices:
          [living, shop, pump_room, auxiliary_machinery, machinery, stores, powder, small_arms, handling_room, torpedoes,
           other]
      permeability:
        title: Share of the compartment that the sea can fill
        range: [0, 1]
        example: 85 %
      aft:
        title: Distance of its aft end forward of the hull's origin
        unit: m
        range: [-600, 600]
      forward:
        title: Distance of its forward end forward of the hull's origin
        unit: m
        range: [-600, 600]
      side:
        title: Side of the ship on which it lies
        meaning: A centre compartment reaches equally far to both sides.
        choices: [centre, port, starboard]
      inboard:
        title: Distance of its inboard bulkhead from the centreline
        meaning: For a compartment to port or starboard.
        unit: m
        range: [0, 100]
      outboard:
        title: Distance of its outboard bulkhead from the centreline
        unit: m
        range: [0.01, 1000]
      bottom:
        title: Height of its bottom above the keel
        unit: m
        range: [-1000, 100]
      top:
        title: Height of its top above the keel
        unit: m
        range: [0.01, 1000]
  port_counterflooding:
    title: Compartments that are flooded to correct a list to starboard
    meaning: Their names, with commas between them.
    type: text
  starboard_counterflooding:
    title: Compartments that are flooded to correct a list to port
    meaning: Their names, with commas between them.
    type: text

  # Damage
  damage_cases:
    title: Cases of damage
    meaning: >-
      Leave it out to have them found from the bulkheads. Otherwise each names what is flooded, or gives the results of
      another program.
    item: damage_case
    named_by: name
    remembers:
      displacement: damage_cases_displacement
      kg: damage_cases_kg
      free_surface_correction: damage_cases_free_surface_correction
    fields:
      name:
        title: Name of the case
        type: text
      flooded:
        title: Compartments that are open to the sea
        meaning: Their names, with commas between them.
        type: text
      counterflooded:
        title: Compartments that are then flooded to correct the list
        type: text
      sinks:
        title: The ship sinks, as another program found
        type: flag
      gz_curve:
        title: Righting arms after damage
        meaning: >-
          By lost buoyancy, with free surface and any list, and with no allowance or margin taken off. Heel is positive
          toward the list.
        columns: ["heel [deg]", "gz [m]"]
        symmetry: odd
        range: [-60, 60]
      deck_clearance:
        title: Least height of the bulkhead deck at side above the water, at the heel after damage
        unit: m
        range: [-50, 100]
      flooding_angle:
        title: Heel at which unrestricted flooding begins, after damage
        unit: deg
        range: [0, 180]
      counterflooded_heel:
        title: Heel after counterflooding
        unit: deg
        range: [0, 90]
      counterflooded_deck_clearance:
        title: Least height of the bulkhead deck at side above the water, after counterflooding
        unit: m
        range: [-50, 100]

  # Filled in as the file is read, so that a later change of the loading cannot leave a case stale unseen.
  damage_cases_displacement:
    title: Displacement for which the damaged righting arms were stated
    unit: t
    range: [0.01, 3000000]
  damage_cases_kg:
    title: KG for which the damaged righting arms were stated
    unit: m
    range: [0, 100]
  damage_cases_free_surface_correction:
    title: Free surface correction that the damaged righting arms hold
    unit: m
    range: [0, 20]
