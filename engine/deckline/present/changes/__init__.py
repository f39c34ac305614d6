"""A diff of two rule sets in the terminal, as JSON and as a redline."""
