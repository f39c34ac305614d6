# The weights, loading conditions and margins of a naval ship.
format: 1
inputs:
  specification_date:
    title: Date of the ship specifications
    type: date
    example: 1985-06-30
  years_in_service:
    title: Time that the ship has been in service
    meaning: 0 for a new design.
    unit: year
    range: [0, 100]
  side_protective_system:
    title: The ship has a side protective system
    type: flag
