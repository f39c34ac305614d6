# Part IV: the limiting KG at full load, and the margins on KG and displacement. It needs loading.yaml.
symbols:
  Δ: displacement
  KG: kg

inputs:
  with_kg_margins:
    clause: 079-1-e.6
    fallback:
      - when: given(inclining_allowance) or given(service_life_kg_margin) or given(growth_kg_margin)
        formula: yes
    default: no
  inclining_allowance:
    clause: 079-1-e.6, KG margin e
    note: The typical value for a destroyer or cruiser. Each ship has its own.
    default: 0.25 ft
  service_life_kg_margin:
    clause: 079-1-e.6, KG margin f
    note: The typical value for a destroyer. Each ship has its own.
    default: 0.5 ft
  service_life_displacement_margin:
    clause: 079-1-e.6, displacement margin e
    default: service_life_displacement_share * Δfl
  full_load_displacement:
    symbol: Δfl
    clause: 079-1-e.5
    fallback:
      - when: from_weights
        formula: Δ + weight_to_full_load
  moment_to_full_load:
    clause: 079-1-e.5
    fallback:
      - when: from_weights
        formula: sum(load.weight * load.vcg where not is_ballast) - sum(moment_aboard)

parameters:
  margin_life:
    title: Life over which a service life margin is used up
    clause: 079-1-e.6
    value: 20 year
  service_life_displacement_share:
    title: Service life margin as a share of the full load displacement
    clause: 079-1-e.6, displacement margin e
    value: 5 %
  wind_margin_date:
    title: Date after which specifications call for the service life margin in the design wind
    clause: 079-1-e.6, footnote
    value: 1975-08-01
  wind_margin_age:
    title: Time in service from which the wind case is that of a ship in service
    clause: 079-1-e.6, limiting KG case d
    value: 5 year

rules:
  service_life_left:
    title: Share of the service life margins that is not yet used up
    clause: 079-1-e.6
    cases:
      - when: given(years_in_service)
        note: "Reading: the weights are those of the ship as it now is, so they hold the part that is used up."
        formula: max(0, 1 - years_in_service / margin_life)
      - otherwise: 1
        note: No time in service is stated, so the margins are whole.

  # KG
  full_load_kg_margin:
    title: Margins added to the full load KG
    clause: 079-1-e.6
    unit: m
    applies_when: with_kg_margins
    formula: inclining_allowance + service_life_left * service_life_kg_margin + growth_kg_margin

  full_load_wind_kg_margin:
    title: Margins added to the full load KG for beam winds
    clause: 079-1-e.6
    unit: m
    applies_when: with_kg_margins
    cases:
      - when: given(specification_date) and specification_date <= wind_margin_date and years_in_service < wind_margin_age
        note: "Reading: an older ship counts as a new design until it has served five years."
        jump: From five years on, an older ship carries the service life margin and meets a lower wind.
        formula: inclining_allowance + growth_kg_margin
      - otherwise: full_load_kg_margin

  kg_margin:
    title: Margin on KG in this condition
    clause: 079-1-e.5, e.6
    unit: m
    cases:
      - when: with_kg_margins
        note: "Reading: a margin on the full load KG is a vertical moment, which stays as the loads are consumed."
        formula: full_load_kg_margin * Δfl / Δ
      - otherwise: 0 m

  wind_kg_margin:
    unused: Only the intact criteria use it.
    title: Margin on KG in this condition, for beam winds
    clause: 079-1-e.5, e.6
    unit: m
    cases:
      - when: with_kg_margins
        formula: full_load_wind_kg_margin * Δfl / Δ
      - otherwise: 0 m

  weight_to_full_load:
    title: Weight at full load, less that in this condition
    clause: 079-1-e.5
    unit: t
    formula: sum(load.weight where not is_ballast) - sum(weight_aboard)

  full_load_kg:
    title: KG at full load, solid
    clause: 079-1-e.5
    note: At this condition's limiting KG, it is the most that the weight estimate or the inclining may show.
    unit: m
    applies_when: from_weights or given(moment_to_full_load)
    formula: (Δ * KG + moment_to_full_load) / Δfl

  full_load_kg_with_margins:
    title: KG at full load, solid, with the margins
    clause: 079-1-e.6
    note: At this condition's limiting KG, it is the limit of Part IV, unless the beam wind governs.
    unit: m
    applies_when: with_kg_margins and applies(full_load_kg)
    formula: full_load_kg + full_load_kg_margin

  full_load_kg_with_wind_margins:
    unused: Only the intact criteria use it.
    title: KG at full load, solid, with the margins for beam winds
    clause: 079-1-e.6
    note: At this condition's limiting KG, it is the limit of Part IV if the beam wind governs.
    unit: m
    applies_when: with_kg_margins and applies(full_load_kg)
    formula: full_load_kg + full_load_wind_kg_margin

  # Displacement
  displacement_with_margins:
    title: Displacement at full load, with the margins
    clause: 079-1-e.6
    unit: t
    applies_when: >-
      given(subdivision_displacement_limit) or given(stability_displacement_limit) or given(strength_displacement_limit)
      or given(service_life_displacement_margin) or given(growth_displacement_margin)
    formula: Δfl + service_life_left * service_life_displacement_margin + growth_displacement_margin

checks:
  displacement_within_subdivision_limit:
    title: With its margins, the full load is within the limit for subdivision
    clause: 079-1-e.6, displacement case a
    applies_when: given(subdivision_displacement_limit)
    require: displacement_with_margins <= subdivision_displacement_limit
  displacement_within_stability_limit:
    title: With its margins, the full load is within the limit for stability
    clause: 079-1-e.6, displacement case b
    applies_when: given(stability_displacement_limit)
    require: displacement_with_margins <= stability_displacement_limit
  displacement_within_strength_limit:
    title: With its margins, the full load is within the limit for strength
    clause: 079-1-e.6, displacement case c
    applies_when: given(strength_displacement_limit)
    require: displacement_with_margins <= strength_displacement_limit
