# Section e advises and does not require, so it warns and never fails a ship.
limits:
  flare_angle_advised:
    title: The flare angle is that of the driest ships
    clause: 079-2-e
    applies_when: given(flare_angle)
    note: "Reading: this is advice, so it does not bear on the verdict."
    require: 20 deg <= flare_angle <= 25 deg
    warn: The driest ships have 20 to 25 degrees of flare. Less throws off less water; much more adds to slamming and loss of speed.
  bulwark_extent_advised:
    title: The bulwark reaches aft to station 3
    clause: 079-2-e
    applies_when: given(bulwark_end_station)
    note: "Reading: this is advice, so it does not bear on the verdict."
    require: bulwark_end_station >= 3
    warn: The bulwark should reach aft at least to station 3. Consider giving the freeboards without it.
