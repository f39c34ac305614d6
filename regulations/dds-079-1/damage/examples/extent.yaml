format: 1
examples:
  - name: A craft under 100 ft
    origin: 079-1-c(10)3.b(1)(a)
    ship: {length_bp: 99 ft}
    verdict: undetermined
    expect: {compartment_standard: [1, "", 0]}
    not_applicable: [opening_length]
  - name: A ship of 100 ft
    origin: 079-1-c(10)3.b(1)(b)
    ship: {length_bp: 100 ft}
    expect: {compartment_standard: [2, "", 0]}
  - name: A hydrofoil of 300 ft
    origin: 079-1-c(10)3.b(1)(b), d(7)1.a
    ship: {length_bp: 300 ft, craft: hydrofoil}
    expect: {compartment_standard: [2, "", 0]}
  - name: Category I
    origin: 15% of 400 ft
    ship: {length_bp: 400 ft, breadth: 50 ft, damage_category: I}
    expect: {opening_length: [60, ft, 0.001], opening_depth: [25, ft, 0.001]}
    not_applicable: [compartment_standard, shallow_opening_length]
  - name: Category I with a weapon that opens more
    origin: 70 ft is more than 60 ft
    ship: {length_bp: 400 ft, damage_category: I, weapon_opening_length: 70 ft}
    expect: {opening_length: [70, ft, 0.001]}
  - name: Category II
    origin: 12.5% of 400 ft
    ship: {length_bp: 400 ft, damage_category: II}
    expect: {opening_length: [50, ft, 0.001]}
  - name: The category is not guessed
    origin: 079-1-c(10)3.b(1)(c)
    ship: {length_bp: 301 ft}
    undetermined: [opening_length]
  - name: A converted cargo ship
    origin: 079-1-c(10)3.b(2)(a)
    ship: {length_bp: 400 ft, merchant_conversion: cargo}
    expect: {compartment_standard: [2, "", 0]}
  - name: A converted cargo ship of the war
    origin: 079-1-c(10)3.b(2)(a)
    ship: {length_bp: 400 ft, merchant_conversion: wartime_cargo}
    expect: {compartment_standard: [1, "", 0]}
  - name: A converted transport
    origin: 12.5% of 400 ft
    ship: {length_bp: 400 ft, damage_category: I, merchant_conversion: other}
    expect: {opening_length: [50, ft, 0.001]}
  - name: A small air cushion craft
    origin: 10% of 70 ft is less than 8 ft; 15% is 10.5 ft; 20% of 40 ft, and a millimetre
    ship: {craft: air_cushion, length_bp: 80 ft, flotation_box_length: 70 ft, breadth: 40 ft}
    expect:
      opening_length: [8, ft, 0.001]
      shallow_opening_length: [10.5, ft, 0.001]
      shallow_opening_depth: [2.4394, m, 0.00001]
  - name: A large air cushion craft
    origin: 15% and 50% of 240 ft; 10% of 100 ft
    ship: {craft: air_cushion, length_bp: 230 ft, waterline_length: 240 ft, breadth: 100 ft, equivalent_opening_length: 30 ft}
    expect:
      opening_length: [36, ft, 0.001]
      shallow_opening_length: [120, ft, 0.001]
      shallow_opening_depth: [10, ft, 0.001]
  - name: A catamaran takes the hit of its equivalent monohull
    origin: 45 ft is more than 15% of 240 ft
    ship: {craft: catamaran, waterline_length: 240 ft, equivalent_opening_length: 45 ft}
    expect: {opening_length: [45, ft, 0.001]}
  - name: A SWATH
    origin: 079-1-d(7)1.d
    ship: {craft: swath, equivalent_opening_length: 45 ft}
    expect: {opening_length: [45, ft, 0.001]}
    not_applicable: [shallow_opening_length]
  - name: The hits on a side protective system are not guessed
    origin: 079-1-c(10)2.c
    ship: {side_protective_system: yes, length_bp: 900 ft}
    undetermined: [damage_case_count]
    not_applicable: [opening_length]
  - name: A side protective system on a SWATH
    origin: A slip in the ship file
    ship: {side_protective_system: yes, craft: swath}
    refused: protected_ship_is_monohull

  - name: Permeabilities at full load
    origin: Table 8, and the note to Figure 31
    ship: &rooms
      loading: full_load
      compartments:
        - {name: mess, use: living, aft: 0 m, forward: 10 m}
        - {name: magazine, use: powder, aft: 10 m, forward: 20 m}
        - {name: store, use: stores, aft: 20 m, forward: 30 m}
        - {name: engines, use: machinery, aft: 30 m, forward: 40 m}
    expect:
      compartment.permeability[1]: [0.95, "", 0]
      compartment.permeability[2]: [0.6, "", 0]
      compartment.permeability[4]: [0.85, "", 0]
    undetermined: ["compartment.permeability[3]"]
  - name: Permeabilities in a light condition
    origin: Table 8
    ship: {<<: *rooms, loading: minimum_operating}
    expect:
      compartment.permeability[2]: [0.95, "", 0]
      compartment.permeability[3]: [0.95, "", 0]
  - name: A compartment end for end
    origin: A slip in the ship file
    ship: {compartments: [{name: mess, aft: 10 m, forward: 0 m}]}
    refused: compartment_has_size
  - name: A wing compartment on no side
    origin: A slip in the ship file
    ship: {compartments: [{name: wing, aft: 0 m, forward: 10 m, inboard: 5 m}]}
    refused: wing_has_a_side
