"""Units that more than one module converts between."""

DAY_S = 86_400
SECONDS_PER_DEGREE = 240.0
"""Of hour angle: the Sun's mean rate."""
AU_KM = 149_597_870.7
