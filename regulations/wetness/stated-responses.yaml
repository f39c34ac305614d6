# How far a response from another program must reach. All three methods read this.
parameters:
  short_wave_response:
    title: Relative motion in waves shorter than a stated response covers
    clause: Linear theory
    note: The ship does not move in short waves, so the relative motion is the wave's own.
    value: 1
  short_wave_margin:
    title: How far from that a stated response may end without a warning
    clause: Linear theory
    note: "Reading: no source sets this. It catches a curve that stops near its peak."
    value: 0.25
