"""Units that more than one module converts between."""

DAY_S = 86_400
SECONDS_PER_DEGREE = 240.0
"""The mean Sun takes this long to move through one degree of hour angle."""
AU_KM = 149_597_870.7
