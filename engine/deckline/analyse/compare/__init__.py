"""Sets rule sets side by side: on one ship, on a fleet, or over a sweep."""
