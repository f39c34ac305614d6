# The compartments, their permeabilities, and every group of them that the opening can flood.
inputs:
  compartments:
    fallback: 0
  compartment.side:
    fallback:
      - when: not given(compartment.inboard)
        formula: '"centre"'
  compartment.inboard:
    fallback: 0 m
  compartment.outboard:
    fallback: beyond_the_shell
  compartment.bottom:
    fallback: -beyond_the_shell
  compartment.top:
    fallback: beyond_the_shell
  compartment.permeability:
    clause: 079-1-e.2, Table 8
    note: "Reading: every loading but the full load takes the column for the light operating condition."
    fallback:
      - when: compartment.use is one of ("living", "shop", "auxiliary_machinery", "machinery")
        formula: permeabilities.light(compartment.use)
        note: The two columns agree.
      - when: compartment.use is not "other" and loading is not "full_load"
        formula: permeabilities.light(compartment.use)
      - when: compartment.use is "powder"
        formula: permeabilities.full_load(compartment.use)
  inner_bottom_height:
    default: 0 m
  bulkhead_deck_height:
    note: The hull's own deck.
    fallback: beyond_the_shell
  damage_cases:
    clause: 079-1-c(10)4.a
    fallback:
      - when: not side_protective_system
        formula: group_count(damage_groups)
  damage_case.name:
    fallback:
      - when: not given(damage_cases)
        formula: group_name(case_group)
      - when: given(damage_case.flooded)
        formula: damage_case.flooded

parameters:
  beyond_the_shell:
    title: A distance that lies outside any hull
    clause: Geometry
    value: 1000 m

tables:
  permeabilities:
    title: Nominal permeabilities
    clause: 079-1-e.2, Table 8 and Figure 31
    note: The scan has merged rows and lost their names. Only the cells that are beyond doubt are kept.
    file: dds-079-1/permeability.csv
    lookup: keyed

rules:
  subdivided_length:
    title: Length of the hull, from end to end
    clause: Geometry
    unit: m
    applies_when: floods_the_hull
    formula: hull_fore_end(hull) - hull_aft_end(hull)

  port_limit:
    title: Port limit of the compartment, to starboard of the centreline
    clause: Geometry
    for_each: compartments
    unit: m
    cases:
      - when: compartment.side is "starboard"
        formula: compartment.inboard
      - otherwise: -compartment.outboard

  starboard_limit:
    title: Starboard limit of the compartment, to starboard of the centreline
    clause: Geometry
    for_each: compartments
    unit: m
    cases:
      - when: compartment.side is "port"
        formula: -compartment.inboard
      - otherwise: compartment.outboard

  compartment_space:
    title: The space that the compartment takes
    clause: Geometry
    for_each: compartments
    formula: >-
      space(compartment.name, compartment.aft, compartment.forward, port_limit, starboard_limit, compartment.bottom,
      compartment.top, compartment.permeability)

  layout:
    title: The hull with its bulkheads and compartments
    clause: 079-1-c(10)4.a
    formula: subdivision(hull, together(bulkhead.x), together(compartment_space), permeability)

  damage_groups:
    title: Every group of compartments that the opening can flood
    clause: 079-1-c(10)4.a
    note: All decks in way of the damage are open. The inner bottom is tried both ways, and so is every lesser opening.
    applies_when: not given(damage_cases)
    cases:
      - when: applies(compartment_standard)
        formula: groups_by_count(layout, compartment_standard, opening_depth, inner_bottom_height)
      - when: applies(shallow_opening_length)
        clause: 079-1-d(7)1
        formula: >-
          groups_joined(groups_by_length(layout, opening_length, opening_depth, inner_bottom_height),
          groups_by_length(layout, shallow_opening_length, shallow_opening_depth, inner_bottom_height))
      - otherwise: groups_by_length(layout, opening_length, opening_depth, inner_bottom_height)

  case_group:
    title: The compartments that are flooded
    clause: 079-1-c(10)4.a
    for_each: damage_cases
    applies_when: not case_is_stated
    cases:
      - when: given(damage_cases)
        formula: group_named(layout, damage_case.flooded, damage_case.flooded)
      - otherwise: group_at(damage_groups, position(damage_cases))

limits:
  some_damage_is_stated:
    title: There is a case of damage
    clause: 079-1-c(10)4.a
    applies_when: given(damage_cases)
    require: count(damage_cases) > 0
    refuse: "`damage_cases` is empty. List the cases, or leave the key out to have them found from the bulkheads."
  compartment_has_size:
    title: A compartment's limits are in order
    clause: Geometry
    for_each: compartments
    require: >-
      compartment.aft < compartment.forward and compartment.bottom < compartment.top
      and compartment.inboard < compartment.outboard
    refuse: A compartment needs `aft` less than `forward`, `bottom` less than `top`, and `inboard` less than `outboard`.
  wing_has_a_side:
    title: A compartment with an inboard bulkhead lies to one side
    clause: Geometry
    for_each: compartments
    applies_when: given(compartment.inboard)
    require: given(compartment.side) and compartment.side is not "centre"
    refuse: "A compartment with `inboard` needs `side: port` or `side: starboard`. List a pair as two compartments."

assumptions:
  tanks_are_least_favourable:
    title: >-
      The permeabilities of tanks allow for the liquid in them. No oil runs out, so any exchange with sea water that is
      worse must be in the loading condition.
    clause: 079-1-c(10)4.b, e.2
    applies_when: floods_the_hull
