# c(8) and d(5): the standard loading conditions, worked out from a list of weights.
symbols:
  Δ: displacement
  kind: load.kind
  W: load.weight

inputs:
  displacement:
    clause: 079-1-c(8)
    fallback:
      - when: given(weights)
        formula: weights_displacement
  kg:
    clause: 079-1-c(8)
    fallback:
      - when: given(weights)
        formula: weights_kg
  free_surface_correction:
    clause: 079-1-c(8)
    fallback:
      - when: from_weights
        formula: weights_free_surface_moment / Δ
    default:
      - when: not from_weights
        formula: 0 m
  tcg:
    clause: 079-1-c(8), d(5) 3
    fallback:
      - when: from_weights
        formula: sum(weight_aboard * load.tcg) / Δ
    default:
      - when: not from_weights
        formula: 0 m
  loading_case:
    clause: 079-1-c(8) 2
    note: Table 3 is for new designs, which do not ballast empty oil tanks.
    default: '"III"'
  load.tcg:
    default: 0 m
  load.part_vcg:
    default: load.vcg
  load.emptied_first:
    default: no
  load.compensating_weight:
    clause: 079-1-c(8) 1, Tables 2 and 3
    note: The tables put sea water in place of the aviation fuel that is used, so its weight must be stated.
    default:
      - when: kind is not "aviation_fuel" or takes_craft_loads
        formula: 0 t

tables:
  full_load_fractions:
    title: Fractions of the full load that are aboard after a few days of steaming
    clause: 079-1-c(8) 1
    lookup: [keyed]
    file: dds-079-1/full-load.csv
  minimum_operating_fractions:
    title: Fractions of the full load in the minimum operating condition
    clause: 079-1-c(8) 2, Tables 2 and 3
    lookup: [keyed]
    file: dds-079-1/minimum-operating.csv
  optimum_battle_fractions:
    title: Fractions of the full load in the optimum battle condition
    clause: 079-1-c(8) 3
    note: "Reading: the first figure of the damaged list belongs to ammunition, the only row name that is left."
    lookup: [keyed]
    file: dds-079-1/optimum-battle.csv
  craft_fractions:
    title: Fractions of the full load in an advanced marine vehicle
    clause: 079-1-d(5)
    lookup: [keyed, keyed]
    file: dds-079-1/craft-loading.csv

rules:
  from_weights:
    title: The loading is worked out from the weights
    clause: 079-1-c(8)
    formula: given(weights) and given(loading)

  takes_craft_loads:
    title: The loads are those of an advanced marine vehicle
    clause: 079-1-d(5)
    formula: given(craft) and craft is not "monohull"

  is_ballast:
    title: The load is ballast, and no part of the full load
    clause: 079-1-c(8) 1
    for_each: weights
    formula: kind is one of ("clean_ballast", "oil_tank_ballast")

  load_row:
    symbol: row
    title: Row of the table of fractions
    clause: 079-1-c(8)
    for_each: weights
    cases:
      - when: kind is "storage_fuel" and loading is not "minimum_operating" and load.emptied_first
        formula: '"storage_fuel_emptied_first"'
      - when: kind is "diesel_oil" and loading is "minimum_operating" and below_destroyer_size
        formula: '"diesel_oil_below_destroyer_size"'
      - when: kind is "cargo" and loading is "minimum_operating" and unloads_all_cargo
        formula: '"cargo_all_unloaded"'
      - otherwise: kind

  craft_load_row:
    symbol: craft_row
    title: Row of the table of fractions for an advanced marine vehicle
    clause: 079-1-d(5)
    for_each: weights
    cases:
      - when: kind is one of ("lightship", "crew", "aircraft")
        note: "Reading: crew and aircraft stay aboard, as in Table 3. All other loads are variable."
        formula: '"fixed"'
      - when: is_ballast
        formula: '"ballast"'
      - when: kind is "fresh_water" and loading is "minimum_operating" and high_capacity_distillers
        formula: '"distilled_water"'
      - otherwise: '"variable"'

  fraction_is_the_ships:
    title: The data sheet gives no fraction for this load, so the ship states it
    clause: 079-1-c(8)
    for_each: weights
    cases:
      - when: loading is "full_load"
        formula: no
      - when: kind is "clean_ballast"
        clause: 079-1-c(8) 2, d(5) 4
        note: Clean ballast is taken as it is needed.
        formula: yes
      - when: takes_craft_loads
        formula: no
      - when: loading is "optimum_battle"
        clause: 079-1-c(8) 3
        note: >-
          Reading: liquids follow the ship's loading instructions. One row of two thirds has lost its name, so each load
          that it could stand for is an input too.
        formula: >-
          row is one of ("stores", "lube_oil", "diesel_oil", "aviation_fuel", "cargo", "storage_fuel", "oil_tank_ballast")
      - when: kind is "oil_tank_ballast"
        clause: 079-1-c(8) 2, Tables 2 and 3
        note: Case III has none. In the others it depends on the ship's tanks.
        formula: loading_case is not "III"
      - otherwise: row is one of ("crew", "fresh_water", "diesel_oil_below_destroyer_size") and loading_case is one of ("I", "II")
        clause: 079-1-c(8) 2, Table 2
        note: These three rows of Table 2 are not legible.

  set_fraction:
    title: Fraction aboard, by the tables or as stated
    clause: 079-1-c(8)
    for_each: weights
    applies_when: >-
      given(load.fraction) or not (kind is "storage_fuel" and loading is "minimum_operating" and not takes_craft_loads)
    cases:
      - when: given(load.fraction) or fraction_is_the_ships
        formula: load.fraction
      - when: takes_craft_loads
        clause: 079-1-d(5)
        formula: craft_fractions.numerator(loading, craft_row) / craft_fractions.denominator(loading, craft_row)
      - when: loading is "full_load"
        clause: 079-1-c(8) 1
        formula: full_load_fractions.numerator(row) / full_load_fractions.denominator(row)
      - when: loading is "minimum_operating"
        clause: 079-1-c(8) 2
        formula: minimum_operating_fractions.numerator(row) / minimum_operating_fractions.denominator(row)
      - otherwise: optimum_battle_fractions.numerator(row) / optimum_battle_fractions.denominator(row)
        clause: 079-1-c(8) 3

  fuel_to_store:
    title: Fuel left for the storage tanks that have no stated fraction
    clause: 079-1-c(8) 2, Tables 2 and 3
    unit: t
    formula: >-
      sum(W where kind is one of ("service_fuel", "storage_fuel"))
      * minimum_operating_fractions.numerator("all_fuel") / minimum_operating_fractions.denominator("all_fuel")
      - sum(set_fraction * W where kind is one of ("service_fuel", "storage_fuel"))

  storage_fraction:
    title: Fraction aboard in those storage tanks
    clause: 079-1-c(8) 2, Tables 2 and 3
    note: "Reading: the fuel is made up to exactly one third, as far as it can be, and shared evenly."
    formula: clamp(fuel_to_store / max(0.001 t, sum(W where not applies(set_fraction))), 0, 1)

  fraction_aboard:
    symbol: f
    title: Fraction aboard
    clause: 079-1-c(8)
    for_each: weights
    cases:
      - when: applies(set_fraction)
        formula: set_fraction
      - otherwise: storage_fraction

  weight_aboard:
    title: Weight aboard
    clause: 079-1-c(8)
    for_each: weights
    unit: t
    cases:
      - when: kind is one of ("service_fuel", "storage_fuel", "diesel_oil", "aviation_fuel") and f < 1
        formula: f * W + (1 - f) * load.compensating_weight
      - otherwise: f * W

  moment_aboard:
    title: Vertical moment aboard
    clause: 079-1-c(8)
    for_each: weights
    unit: t m
    cases:
      - when: 0 < f < 1
        jump: A part load has a centre of its own.
        formula: weight_aboard * load.part_vcg
      - otherwise: weight_aboard * load.vcg

  free_surface_aboard:
    title: Free surface moment aboard
    clause: 079-1-c(8)
    note: "Reading: a slack tank must state its moment. A stated moment also counts in a full tank, as oil is not pressed up."
    for_each: weights
    unit: t m
    cases:
      - when: >-
          f > 0 and (given(load.free_surface_moment)
          or (f < 1 and not kind is one of ("lightship", "crew", "ammunition", "stores", "aircraft", "cargo")))
        jump: An empty tank has no free surface.
        formula: load.free_surface_moment
      - otherwise: 0 t m

  weights_displacement:
    title: Displacement from the weights
    clause: 079-1-c(8)
    unit: t
    formula: sum(weight_aboard)

  weights_kg:
    title: KG from the weights, solid
    clause: 079-1-c(8)
    unit: m
    applies_when: from_weights or (given(weights) and not given(kg))
    formula: sum(moment_aboard) / weights_displacement

  weights_free_surface_moment:
    title: Free surface moment from the weights
    clause: 079-1-c(8)
    unit: t m
    applies_when: from_weights and not given(free_surface_correction)
    formula: sum(free_surface_aboard)

limits:
  weights_hold_lightship:
    title: The weights are those of the whole ship
    clause: 079-1-c(8)
    applies_when: from_weights
    require: sum(W where kind is "lightship") > 0 t
    refuse: The weights have no item of kind `lightship`. Add it.
  emptied_tanks_named:
    title: The storage tanks that are taken as empty are named
    clause: 079-1-c(8) 1 and 3
    applies_when: from_weights and loading is not "minimum_operating" and not takes_craft_loads
    require: >-
      not any(kind is "storage_fuel")
      or any(given(load.fraction) or (given(load.emptied_first) and load.emptied_first) where kind is "storage_fuel")
    refuse: "This loading has an empty pair of storage tanks. List that pair as an item with `emptied_first: yes`."
  battle_condition_applies:
    title: The optimum battle condition is for a ship with a side protective system
    clause: 079-1-c(8) 3
    applies_when: given(loading) and loading is "optimum_battle"
    require: not takes_craft_loads and (side_protective_system or not given(side_protective_system))
    refuse: Only a conventional ship with a side protective system has an optimum battle condition. Use `minimum_operating`.
  minimum_operating_applies:
    title: The minimum operating condition is for a ship without a side protective system
    clause: 079-1-c(8)
    applies_when: given(loading) and loading is "minimum_operating" and given(side_protective_system)
    require: not side_protective_system
    warn: With a side protective system, the operating range ends at `optimum_battle`.
  displacement_is_that_of_weights:
    title: A stated displacement agrees with the weights
    clause: 079-1-c(8)
    applies_when: from_weights and given(Δ)
    require: abs(Δ - weights_displacement) <= displacement_rounding * Δ
    warn: "`displacement` is stated, and is used in place of what the weights give for this loading."
  kg_is_that_of_weights:
    title: A stated KG agrees with the weights
    clause: 079-1-c(8)
    applies_when: from_weights and given(kg)
    require: kg = weights_kg
    warn: "`kg` is stated, and is used in place of what the weights give for this loading."
  free_surface_is_that_of_weights:
    title: The free surface is stated once
    clause: 079-1-c(8)
    applies_when: from_weights and given(free_surface_correction)
    require: not any(given(load.free_surface_moment))
    warn: "`free_surface_correction` is stated, and is used in place of the moments among the weights."

  # A figure that holds for one displacement cannot remember which, when that is not stated but worked out.
  weights_need_cross_curves:
    title: A loading from weights has cross curves
    clause: Statics
    applies_when: from_weights
    require: not given(gz_curve)
    refuse: "`gz_curve` holds for one displacement and KG, and the weights give others. Give `kn_curve` in its place."
  cross_curve_names_displacement:
    title: A single cross curve says which displacement it is for
    clause: Statics
    applies_when: from_weights and given(single_kn_curve)
    require: given(kn_curve_displacement)
    refuse: A single cross curve holds for one displacement. State it as `kn_curve_displacement`, or add a column of displacements.
  km_names_displacement:
    title: KM says which displacement it is for
    clause: Statics
    applies_when: from_weights and given(km)
    require: given(km_displacement)
    refuse: KM holds for one displacement. State it as `km_displacement`, or leave KM out to take it from the cross curves.
  draught_names_displacement:
    title: The draught says which displacement it is for
    clause: Statics
    applies_when: from_weights and given(draught)
    require: given(draught_displacement)
    warn: The draught is used as it stands, whatever the weights give. State it in each condition, with `draught_displacement`.
  windage_area_names_displacement:
    title: The windage area says which displacement it is for
    clause: Statics
    applies_when: from_weights and given(windage_area)
    require: given(windage_area_displacement)
    warn: >-
      The windage area is used as it stands, whatever the weights give. State it in each condition, with
      `windage_area_displacement`.
  flooding_angle_names_displacement:
    title: The flooding angle says which displacement it is for
    clause: Statics
    applies_when: from_weights and given(flooding_angle)
    require: given(flooding_angle_displacement)
    warn: >-
      The flooding angle is used as it stands, whatever the weights give. State it in each condition, with
      `flooding_angle_displacement`.

assumptions:
  storage_fuel_shared_evenly:
    title: The storage fuel is shared evenly among the tanks that state no `fraction`.
    clause: 079-1-c(8) 2, Tables 2 and 3
    applies_when: from_weights and any(not applies(set_fraction))
  worst_loading_listed:
    title: No loading in the operating range is worse than those in the ship file.
    clause: 079-1-c(8) 4, d(5) 1 and 5
    applies_when: from_weights

with_hull:
  inputs:
    displacement:
      fallback:
        - when: given(weights)
          formula: weights_displacement
        - when: given(draught)
          clause: Statics
          formula: volume(hull, stated(draught)) * water_density
  remove: [draught_names_displacement]
