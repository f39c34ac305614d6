parameters:
  gale_least_length: {title: Lower limit of length for Gale's formula, clause: 079-2-c(2), value: 150 ft}
  gale_greatest_length: {title: Upper limit of length for Gale's formula, clause: 079-2-c(2), value: 1300 ft}
  gale_least_draught_ratio: {title: Lower limit of the draught-length ratio, clause: 079-2-c(2), value: 2.5}
  gale_greatest_draught_ratio: {title: Upper limit of the draught-length ratio, clause: 079-2-c(2), value: 5.2}
  gale_least_displacement_ratio: {title: Lower limit of the displacement-length ratio, clause: 079-2-c(2), value: 30}
  gale_greatest_displacement_ratio: {title: Upper limit of the displacement-length ratio, clause: 079-2-c(2), value: 120}

rules:
  takes_destroyer_methods:
    title: The methods for destroyers are applied to this type
    clause: 079-2-c(2) to (5)
    note: >-
      Reading: c(2) keeps its methods for destroyers, but c(3) to (5) apply them to auxiliaries, carriers and
      amphibious ships, as the examples do. Only the other combatants are left out.
    formula: naval_type is not "combatant"

  draught_length_ratio:
    title: Draught-length ratio
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    formula: 100 * T / LBP

  displacement_length_ratio:
    title: Displacement-length ratio
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    empirical: {Δ: LT, LBP: ft}
    formula: Δ / (0.01 * LBP)^3

  within_gale_limits:
    title: The ship is within the three limits of Gale's formula
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    formula: >-
      gale_least_length < LBP < gale_greatest_length
      and gale_least_draught_ratio < draught_length_ratio < gale_greatest_draught_ratio
      and gale_least_displacement_ratio < displacement_length_ratio < gale_greatest_displacement_ratio

  freeboard_gale:
    title: Freeboard at station 0 by Gale's formula
    clause: 079-2-c(2)
    unit: ft
    applies_when: takes_destroyer_methods and within_gale_limits
    empirical: {LBP: ft}
    note: "Reading: outside its limits the formula is set aside with a warning, and the other methods still apply."
    formula: LBP / 100 * (1.011827 * draught_length_ratio - 0.000636215 * LBP + 2.780649)

  takes_flare_method:
    title: The ship is judged by its flare factor
    clause: 079-2-c(2)
    note: >-
      Reading: the two methods of c(2) are offered as alternatives. K is asked of a destroyer that is outside Gale's
      limits, and of a ship that states a figure for it. Where both are worked, both must be met.
    formula: >-
      takes_destroyer_methods
      and (given(freeboard_station_3) or given(flare_station_3) or given(flare_factor_good) or given(flare_factor_fair)
      or (naval_type is "destroyer" and not within_gale_limits))

  flare_factor:
    symbol: K
    title: Freeboard and flare factor K
    clause: 079-2-c(2)
    applies_when: takes_flare_method
    note: The example in g(1) labels the freeboard at the stem as that at station 0.
    formula: 100 * (freeboard_stem + freeboard_station_3 + flare_station_3) / LBP

  wetness_rating:
    title: Rating of the flare factor
    clause: 079-2-c(2), Figure 3
    applies_when: takes_flare_method
    cases:
      - when: K >= flare_factor_good
        formula: '"good"'
      - when: K >= flare_factor_fair
        formula: '"fair"'
      - otherwise: '"poor"'

checks:
  gale_freeboard:
    title: The freeboard at station 0 meets Gale's formula
    clause: 079-2-c(2)
    unit: ft
    applies_when: takes_destroyer_methods and within_gale_limits
    require: freeboard_station_0 >= freeboard_gale

  freeboard_and_flare:
    title: The flare factor is rated good
    clause: 079-2-c(2), Figure 3
    applies_when: takes_flare_method
    note: "Reading: the data sheet does not say which band is enough. Only good passes."
    require: K >= flare_factor_good

limits:
  gale_length:
    title: The length suits Gale's formula
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    require: gale_least_length < LBP < gale_greatest_length
    warn: The length is outside the limits of Gale's formula, which is not applied.
  gale_draught:
    title: The draught-length ratio suits Gale's formula
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    require: gale_least_draught_ratio < draught_length_ratio < gale_greatest_draught_ratio
    warn: The draught-length ratio is outside the limits of Gale's formula, which is not applied.
  gale_displacement:
    title: The displacement-length ratio suits Gale's formula
    clause: 079-2-c(2)
    applies_when: takes_destroyer_methods
    require: gale_least_displacement_ratio < displacement_length_ratio < gale_greatest_displacement_ratio
    warn: The displacement-length ratio is outside the limits of Gale's formula, which is not applied.
  flare_bands_in_order:
    title: The fair band lies below the good one
    clause: 079-2-c(2), Figure 3
    applies_when: given(flare_factor_fair)
    require: flare_factor_fair <= flare_factor_good
    refuse: The fair band cannot start above the good one. Read both off Figure 3 again.
