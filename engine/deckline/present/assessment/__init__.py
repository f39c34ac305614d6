"""One ship under one rule set, as `run` and `explain` print it. The report draws on the same remarks."""
