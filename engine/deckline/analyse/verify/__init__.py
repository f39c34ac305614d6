"""Checks a derivation record: its arithmetic, its rules, its ship, and figures that somebody claims."""
