# Equation 1, the failures that were seen, and how far each can be trusted.
parameters:
  exposure_time: {title: Time in the storm, clause: Section 4, value: 7200 s}
  accepted_probability:
    title: Accepted probability of failure
    clause: Section 4
    note: "Reading: the paper gives only this order of magnitude."
    value: 0.001
  confidence: {title: Confidence of the two-sided intervals, clause: Numerical method, value: 95 %}

rules:
  failed_records:
    title: Records that reached the failure angle
    clause: Section 4
    note: "Reading: a record fails on either side, and in its discarded start too."
    formula: records_failures(records)

  surviving_records:
    title: Records that did not fail
    clause: Section 4
    formula: record_count - failed_records

  has_statistics:
    title: Enough records are left for a mean, a deviation and their scatter
    clause: Equation 1
    formula: can_roll and surviving_records >= 2

  mean_heel:
    symbol: φm
    title: Mean heel of the records that did not fail
    clause: Equation 1
    applies_when: has_statistics
    unit: deg
    formula: records_mean(records)

  roll_deviation:
    symbol: sφ
    title: Standard deviation of their heel
    clause: Equation 1
    applies_when: has_statistics
    unit: deg
    formula: records_deviation(records)

  roll_cycles:
    symbol: Nc
    title: Number of rolls in the storm
    clause: Equation 1
    note: "Reading: a roll is counted each time the heel rises through its mean."
    applies_when: has_statistics
    formula: max(records_crossings(records), 1) * exposure_time / (surviving_records * record_length)

  extrapolated_probability:
    title: Probability by equation 1
    clause: Equation 1
    note: "-expm1(-x) is 1 - exp(-x), without the loss of a small value."
    formula: -expm1(-Nc * exp(-((φf - φm) / sφ)^2 / 2))

  error_factor:
    title: Standard errors in half the interval
    clause: Numerical method
    applies_when: has_statistics
    formula: student_quantile((1 + confidence) / 2, surviving_records - 1)

  margin_error:
    title: Half the interval of the deviations between the mean heel and the failure angle
    clause: Numerical method
    note: The errors of the mean and of the deviation are added, which holds however they are correlated.
    formula: error_factor * (records_mean_error(records) + (φf - φm) / sφ * records_deviation_error(records)) / sφ

  extrapolated_probability_low:
    title: Probability by equation 1, lower bound
    clause: Numerical method
    formula: -expm1(-Nc * exp(-((φf - φm) / sφ + margin_error)^2 / 2))

  extrapolated_probability_high:
    title: Probability by equation 1, upper bound
    clause: Numerical method
    note: It covers the scatter of the records, and takes on trust that the roll is Gaussian.
    formula: -expm1(-Nc * exp(-max((φf - φm) / sφ - margin_error, 0)^2 / 2))

  storms_observed:
    title: Time that the records ran without failing, over the time in the storm
    clause: Section 4
    formula: records_time_at_risk(records) / exposure_time

  fails_at_once:
    title: The ship cannot roll, or every record fails in its discarded start
    clause: Section 4
    formula: not can_roll or storms_observed = 0

  observed_probability:
    title: Probability from the rate at which records failed
    clause: Section 4
    note: "Reading: failures come at a steady rate. A ship that cannot stand in the mean wind fails for certain."
    cases:
      - when: fails_at_once
        jump: No record has run, so there is no rate.
        formula: 1
      - otherwise: -expm1(-failed_records / storms_observed)

  observed_probability_low:
    title: Probability from that rate, lower bound
    clause: Numerical method
    cases:
      - when: fails_at_once
        jump: No record has run, so there is no rate.
        formula: 1
      - when: failed_records = 0
        formula: 0
      - otherwise: -expm1(-gamma_quantile((1 - confidence) / 2, failed_records) / storms_observed)

  observed_probability_high:
    title: Probability from that rate, upper bound
    clause: Numerical method
    note: The interval is that of a Poisson count. A few hours without a failure prove little, so it stays high.
    cases:
      - when: fails_at_once
        jump: No record has run, so there is no rate.
        formula: 1
      - otherwise: -expm1(-gamma_quantile((1 + confidence) / 2, failed_records + 1) / storms_observed)

  failure_probability:
    title: Probability of a stability failure in the storm
    clause: Equation 1
    note: >-
      Reading: equation 1 holds for a ship that stays upright, and would take a capsized one for calm. So it is applied
      to the records that did not fail, and the greater of it and the observed probability counts.
    cases:
      - when: has_statistics
        jump: Equation 1 needs records that did not fail.
        formula: max(extrapolated_probability, observed_probability)
      - otherwise: observed_probability

  failure_probability_low:
    title: Probability of failure, lower bound
    clause: Numerical method
    cases:
      - when: has_statistics
        jump: Equation 1 needs records that did not fail.
        formula: max(extrapolated_probability_low, observed_probability_low)
      - otherwise: observed_probability_low

  failure_probability_high:
    title: Probability of failure, upper bound without trust in equation 1
    clause: Numerical method
    cases:
      - when: has_statistics
        jump: Equation 1 needs records that did not fail.
        formula: max(extrapolated_probability_high, observed_probability_high)
      - otherwise: observed_probability_high

checks:
  stable_upright:
    title: GM is positive, so the ship has a roll period
    clause: Equation 3
    note: "Reading: a ship without positive GM fails, with a probability of 1."
    require: GM > 0 m
  stands_in_mean_wind:
    title: The mean wind alone leaves the ship short of its failure angle
    clause: Equation 2
    applies_when: GM > 0 m
    require: has_balance and mean_wind_heel < φf
  failure_is_unlikely:
    title: Probability of failure, against that which is accepted
    clause: Section 2
    require: failure_probability < accepted_probability

limits:
  interval_is_possible:
    title: The confidence and the number of records allow an interval
    clause: Numerical method
    require: 0 < confidence < 1 and record_count >= 2
    refuse: An interval needs a `confidence` between 0 and 100 %, and a `record_count` of at least 2.
  accepted_probability_is_possible:
    title: The accepted probability lies between 0 and 1
    clause: Section 4
    require: 0 < accepted_probability < 1
    refuse: "`accepted_probability` must lie between 0 and 1. Write a percentage with its sign, such as `5 %`."
  verdict_is_clear:
    title: The accepted probability is outside the interval of equation 1
    clause: Numerical method
    applies_when: has_statistics and failed_records = 0
    require: not (extrapolated_probability_low < accepted_probability <= extrapolated_probability_high)
    warn: The accepted probability lies within the interval of equation 1, so another seed may change the verdict. Raise `record_count`.
