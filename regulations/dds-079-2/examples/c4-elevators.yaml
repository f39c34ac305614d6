# Invented ships. Their clearances are trial values, not readings of Figure 6.
format: 1
examples:
  - name: The deeper elevator governs, though its clearance is the less
    origin: closed form, max(14 + 6, 12 + 9) = 21 ft
    ship: &assault
      naval_type: amphibious
      length_bp: 800 ft
      draught: 28 ft
      displacement: 40000 LT
      freeboard_station_0: 60 ft
      freeboard_hangar_deck: 21 ft
      elevators:
        - {station: 11, clearance: 14 ft, depth: 6 ft}
        - {station: 15, clearance: 12 ft, depth: 9 ft}
      sponsons:
        - {station: 6, clearance: 18 ft, height: 18 ft}
    verdict: pass
    checks: {hangar_freeboard: pass, sponsons_clear: pass}
    expect:
      freeboard_hangar: [21, ft, 0.000001]

  - name: A hangar deck that suits one elevator only
    origin: closed form, 20.5 ft against 21 ft
    ship: {<<: *assault, freeboard_hangar_deck: 20.5 ft}
    verdict: fail
    checks: {hangar_freeboard: fail}

  - name: One sponson of two is too low
    origin: closed form, 12.9 ft against 13 ft
    ship:
      <<: *assault
      sponsons:
        - {station: 6, clearance: 18 ft, height: 18 ft}
        - {station: 17, clearance: 13 ft, height: 12.9 ft}
    verdict: fail
    checks: {hangar_freeboard: pass, sponsons_clear: fail}

  - name: An amphibious ship with neither
    origin: 079-2-c(5)
    ship: {<<: *assault, elevators: [], sponsons: []}
    verdict: pass
    not_applicable: [freeboard_hangar]

  - name: Elevators on a type for which the method is not meant
    origin: 079-2-c(4) and (5)
    ship: {<<: *assault, naval_type: combatant}
    warnings: [clearances_suit_type]
    not_applicable: [freeboard_hangar]
