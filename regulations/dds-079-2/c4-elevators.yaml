rules:
  takes_clearance_method:
    title: The type's elevators and sponsons must clear the sea
    clause: 079-2-c(4) and (5)
    formula: naval_type is one of ("carrier", "amphibious")

  elevator_freeboard:
    title: Freeboard to the hangar deck that this elevator needs
    clause: 079-2-c(4), Figure 6
    unit: ft
    for_each: elevators
    applies_when: takes_clearance_method
    formula: elevator.clearance + elevator.depth

  freeboard_hangar:
    title: Freeboard to the hangar deck for the elevators
    clause: 079-2-c(4) and g(4)
    unit: ft
    applies_when: takes_clearance_method and count(elevators) > 0
    formula: max(elevator_freeboard)

  sponson_margin:
    title: Height of this sponson above its required clearance
    clause: 079-2-c(4), Figure 6
    unit: ft
    for_each: sponsons
    applies_when: takes_clearance_method
    formula: sponson.height - sponson.clearance

checks:
  hangar_freeboard:
    title: The hangar deck is high enough for every elevator
    clause: 079-2-c(4)
    unit: ft
    applies_when: takes_clearance_method and count(elevators) > 0
    note: >-
      The example in g(4) says that the greatest requirement governs, yet accepts the CVV at 21.0 ft against 23.0 ft.
      Here that fails.
    require: freeboard_hangar_deck >= freeboard_hangar

  sponsons_clear:
    title: The underside of every sponson clears the sea
    clause: 079-2-c(4), Figure 6
    unit: ft
    applies_when: takes_clearance_method and count(sponsons) > 0
    require: min(sponson_margin) >= 0 ft

limits:
  clearances_suit_type:
    title: Elevators and sponsons are judged on this type
    clause: 079-2-c(4) and (5)
    applies_when: (given(elevators) and count(elevators) > 0) or (given(sponsons) and count(sponsons) > 0)
    require: takes_clearance_method
    warn: Elevators and sponsons are judged only on carriers and amphibious ships, so these are passed over.

assumptions:
  clearance_conditions:
    title: >-
      The clearances are for waves of 23 ft significant height, a speed of 4 kn, 40 kn of wind over the deck and
      5 immersions an hour.
    clause: 079-2-c(4), Figure 6
    applies_when: takes_clearance_method and (count(elevators) > 0 or count(sponsons) > 0)
