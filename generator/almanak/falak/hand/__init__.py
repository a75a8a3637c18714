"""The books' hand methods for the qibla, rashd and the Sun's azimuth, as worked steps."""
