"""Heave and pitch in head seas and deep water, by linear strip theory.

Every cached function works from its rounded arguments alone, so no result depends on what was computed before it.
"""
