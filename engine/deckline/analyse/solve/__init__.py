"""Finds the values of one input at which the checks pass, or a result reaches a target."""
