# The freeboards of a naval ship, and what is read off the figures of DDS 079-2.
# Stations run from 0 at the forward perpendicular to 20 at the aft one.
format: 1
inputs:
  naval_type:
    title: Type of naval ship
    meaning: >-
      destroyer is any destroyer type hull, frigates too; combatant is any other but a carrier or an amphibious ship.
      The rest are auxiliaries, named by hull form; auxiliary is one with none of those forms.
    choices: [destroyer, combatant, carrier, amphibious, merchant, tug, trawler, research, auxiliary]
  needs_load_line:
    title: The naval auxiliary must meet the load line rules
    type: flag

  freeboard_station_0:
    title: Freeboard at station 0
    meaning: At the forward perpendicular, from the waterline to the weather deck, the flight deck or the top of a bulwark.
    unit: m
    range: [0.05, 60]
  freeboard_stem:
    title: Freeboard at the stem
    meaning: From the waterline to the weather deck or the top of a bulwark.
    unit: m
    range: [0.05, 60]
  freeboard_station_3:
    title: Freeboard at station 3
    meaning: Station 3 of 20, counted from the forward perpendicular.
    unit: m
    range: [0.05, 60]
  flare_station_3:
    title: Flare at station 3
    meaning: A length, as Figure 2 of DDS 079-2 defines it. The angle is `flare_angle`.
    unit: m
    range: [-15, 30]
  flare_angle:
    title: Flare angle of the bow
    meaning: From the vertical. Negative for tumblehome.
    unit: deg
    range: [-45, 80]
  bulwark_end_station:
    title: Station at which the bow bulwark ends
    meaning: From 0 at the forward perpendicular to 20 at the aft one. Leave it out if there is no bulwark.
    range: [-2, 21]
  freeboard_hangar_deck:
    title: Freeboard to the hangar deck
    unit: m
    range: [0.05, 60]

  flare_factor_good:
    title: Least flare factor K that is rated good
    meaning: Read it off Figure 3 of DDS 079-2 at the ship's length.
    range: [1, 100]
  flare_factor_fair:
    title: Least flare factor K that is rated fair
    meaning: Read it off Figure 3 of DDS 079-2 at the ship's length.
    range: [1, 100]
  freeboard_length_ratio:
    title: Required ratio of freeboard to waterline length
    meaning: Read it off Figure 5 of DDS 079-2 at the ship's speed-length ratio.
    range: [0.005, 0.5]

  elevators:
    title: Deck edge aircraft elevators
    meaning: Write [] if there are none.
    item: elevator
    fields:
      station:
        title: Station of the elevator
        meaning: From 0 at the forward perpendicular to 20 at the aft one.
        range: [-2, 22]
      clearance:
        title: Clearance required under the elevator
        meaning: Read it off Figure 6 of DDS 079-2 at the ship's length and this station.
        unit: m
        range: [0.05, 30]
      depth:
        title: Depth of the elevator's structure
        unit: m
        range: [0.05, 10]
  sponsons:
    title: Sponsons
    meaning: Write [] if there are none.
    item: sponson
    fields:
      station:
        title: Station of the sponson
        meaning: From 0 at the forward perpendicular to 20 at the aft one.
        range: [-2, 22]
      clearance:
        title: Clearance required under the sponson
        meaning: Read it off Figure 6 of DDS 079-2 at the ship's length and this station.
        unit: m
        range: [0.05, 30]
      height:
        title: Height of the sponson's underside above the waterline
        unit: m
        range: [0, 60]
