format: 1
id: roll-dead-ship
version: 1.0.0
title: Probability of a stability failure of a dead ship in a beam storm
status: proposed
source: >-
  Bačkalov and Rudaković, Influence of Freeboard on Ship Stability in Rough Weather: a Probabilistic Analysis,
  FME Transactions 45(1), 2017, doi:10.5937/fmet1701045B
note: >-
  A method of research, and no regulation. The righting arms, the roll factors and the roll period come from the
  Intact Stability Code's rule set, whose warnings come with them.
per_condition: yes

uses:
  code:
    rules: is-code-2008

include:
  - motion.yaml
  - probability.yaml
  - figures.yaml

working:
  - roll_period
  - quadratic_damping
  - mean_wind_heel
  - failure_angle
  - mean_heel
  - roll_deviation
  - roll_cycles
  - extrapolated_probability
  - extrapolated_probability_low
  - extrapolated_probability_high
  - observed_probability
results:
  - metacentric_height
  - failed_records
  - failure_probability
  - failure_probability_low
  - failure_probability_high

examples:
  - examples/roll.yaml
