"""A hull as a closed mesh, and how it floats.

Metres, tonnes and degrees. x runs forward from the aft perpendicular, y to port and z up from the baseline.
Heel is positive with the starboard side down, and trim is an angle that is positive with the bow down.
"""
