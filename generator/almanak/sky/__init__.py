"""The Sun and the Moon as arrays over time. The only package that imports skyfield.

Conventions, for the whole project:

- An instant is `time_s`: seconds of UTC since 1970, as `datetime.timestamp()` counts them.
- Angles are degrees. North and east are positive; azimuth runs clockwise from north;
  an hour angle is positive west of the meridian.
- Inside arrays, NaN is an event that does not happen. NaN in gives NaN out.
"""
