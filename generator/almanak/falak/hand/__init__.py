"""The handbooks' methods for prayer times, the crescent, the qibla, rashd and the Sun, as worked steps."""
