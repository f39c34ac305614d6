"""Subdivision, and flooding by lost buoyancy.

The routines take y and `tcg` to starboard. Inside, as in `naval.hull`, y runs to port.
"""
