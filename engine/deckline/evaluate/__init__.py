"""Rulebook and ships to values, checks and the derivation."""
