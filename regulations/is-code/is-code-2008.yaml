format: 1
id: is-code-2008
version: 1.0.0
title: Intact Stability Code 2008, general, weather and passenger ship criteria
status: in-force
source: International Code on Intact Stability, 2008 (resolution MSC.267(85)), Part A, 2.2, 2.3 and 3.1
note: >-
  Transcribed without the Code's own text, from the Russian Register's rules (Part IV, 2024), 46 CFR 28.575 and
  resolution A.749(18), and checked against one ship's stability booklet. The criteria for other special types of ship,
  and Part B, are left out.
per_condition: yes

include:
  - ../stability/righting-arm.yaml
  - ../stability/stated-loading.yaml
  - 2.2-general.yaml
  - 2.3-weather.yaml
  - 2.3.4-roll.yaml
  - 3.1-passenger-ships.yaml
  - figures.yaml

limits:
  length_in_scope:
    title: The Code covers a ship of this length
    clause: Introduction 1.2
    require: length >= 24 m
    warn: The Code is for ships of 24 m and over.
  deck_is_above_water:
    title: The draught is less than the depth
    clause: Statics
    applies_when: given(draught) and given(moulded_depth)
    require: draught < moulded_depth
    refuse: The draught puts the deck under water. Check `draught` and `moulded_depth`.

working:
  - corrected_kg
  - resting_heel
  - steady_wind_arm
  - gust_arm
  - roll_period
  - roll_angle
  - failure_angle
  - crowding_arm
  - turning_arm
results:
  - metacentric_height
  - area_to_30
  - area_to_40
  - area_30_to_40
  - maximum_gz_from_30
  - angle_of_maximum_gz
  - area_to_maximum
  - steady_heel
  - weather_area_a
  - weather_area_b
  - crowding_heel
  - turning_heel

examples:
  - ../stability/examples/righting-arm.yaml
  - examples/booklet.yaml
  - examples/general.yaml
  - examples/weather.yaml
  - examples/passenger-ships.yaml
  - ../stability/examples/box.yaml
  - examples/box.yaml
