"""The hatch plan: which covers open, what is dug out, and which port each stack then takes.

Shifts hang on a few choices for each hatch, which moves of single boxes seldom get past. Given
those, the rest is a transport problem, so a linear program over patterns of hatches comes close.
"""
