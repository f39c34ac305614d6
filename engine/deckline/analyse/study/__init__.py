"""Runs a study file: stages of ships under a rule set, with results to keep and parameters to fit.

`reading` checks the whole file before any ship is worked, `ships` lays out each stage's table, `workers` fills it in
with `journal` keeping what is finished, and `running` takes the stages in turn. `limits` solves for each ship,
and `curves` reads a finished table as curves.
"""
