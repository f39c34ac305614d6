"""Physics that formulas can call. It is plain numpy and scipy, and knows no rules."""
