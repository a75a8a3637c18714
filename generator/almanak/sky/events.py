"""When things happen: meridian passages, given altitudes, and roots in general."""

from collections.abc import Callable
from typing import Literal

import numpy as np

from almanak.sky.angles import Floats, Numbers, arccos_deg, cos_deg, floats, sin_deg, wrap_180
from almanak.sky.position import Observer, Position
from almanak.sky.units import SECONDS_PER_DEGREE

PositionFunction = Callable[[Numbers], Position]
"""Such a function gives a body's position at some instants, as `sky.sun` and `sky.moon` do."""

_SETTLED_S = 0.002
_MOST_STEPS = 8
_ROOT_WIDTH_S = 1e-4


def meridian_time(
    body: PositionFunction, longitude_deg: Numbers, near_s: Numbers, hour_angle_deg: Numbers = 0
) -> Floats:
    """Return the instant nearest `near_s` at which the body has that hour angle; by default its transit."""
    time_s = floats(near_s)
    # Each step gains a factor of 100 for the Moon and of 3,000 for the Sun.
    moving = np.ones((), dtype=bool)
    for _ in range(_MOST_STEPS):
        position = body(time_s)
        step_s = (
            wrap_180(hour_angle_deg - position.hour_angle_deg(longitude_deg)) * position.seconds_per_degree
        )
        time_s = time_s + np.where(moving, step_s, 0)
        moving = moving & (np.abs(step_s) > _SETTLED_S)
        if not moving.any():
            break
    return time_s


def altitude_time(
    body: PositionFunction,
    observer: Observer,
    transit_s: Numbers,
    altitude_deg: Numbers,
    side: Literal[-1, 1],
) -> Floats:
    """Return when the body's centre is at a geocentric altitude, before (-1) or after (+1) its transit.

    NaN where it does not pass that altitude between the transit and the lower transit on that side.
    """
    sine, cosine = observer.sine_and_cosine
    target = sin_deg(altitude_deg)
    time_s = floats(transit_s) + side * 90 * SECONDS_PER_DEGREE
    moving = np.ones((), dtype=bool)
    for _ in range(_MOST_STEPS):
        position = body(time_s)
        declination_deg = position.declination_deg
        wanted_deg = arccos_deg(
            (target - sine * sin_deg(declination_deg)) / (cosine * cos_deg(declination_deg))
        )
        step_s = wrap_180(side * wanted_deg - position.hour_angle_deg(observer.longitude_deg))
        step_s = np.where(moving, step_s * position.seconds_per_degree, 0)
        time_s = time_s + step_s
        moving = moving & (np.abs(step_s) > _SETTLED_S)
        if not moving.any():
            break
    # Where the body only grazes the altitude, the iteration falls off the formula or never settles.
    unsettled = moving | np.isnan(time_s)
    if unsettled.any():
        latitude, longitude, transit, altitude = (
            np.broadcast_to(each, time_s.shape)[unsettled]
            for each in (observer.latitude_deg, observer.longitude_deg, transit_s, altitude_deg)
        )
        grazing = Observer(latitude, longitude)
        time_s = np.array(time_s)
        time_s[unsettled] = root_between(
            lambda at_s: body(at_s).geocentric(grazing).altitude_deg - altitude,
            transit,
            meridian_time(body, longitude, transit + side * 180 * SECONDS_PER_DEGREE, 180),
        )
    return time_s


def root_between(
    function: Callable[[Floats], Floats],
    start_s: Numbers,
    end_s: Numbers,
    ends: tuple[Floats, Floats] | None = None,
) -> Floats:
    """Return an instant in each bracket where `function` changes sign, or NaN if both ends have one sign.

    False position with the Illinois rule, and a halving every fourth step so that flat cases end too.
    Each root is the same whatever other brackets are solved with it. `ends` are the function's values at
    `start_s` and `end_s`, if the caller already has them.
    """
    old_s, new_s = floats(start_s), floats(end_s)
    old, new = ends or (function(old_s), function(new_s))
    bracketed = old * new <= 0
    new_s = np.where(old == 0, old_s, new_s)
    moving = old * new < 0
    step = 0
    while moving.any():
        step += 1
        share = 0.5 if step % 4 == 0 else new / np.where(moving, new - old, 1)
        # A step too small for a float to hold would never close the bracket.
        step_s = np.maximum(share * np.abs(old_s - new_s), _ROOT_WIDTH_S / 2)
        next_s = np.where(moving, new_s + np.copysign(step_s, old_s - new_s), new_s)
        value = function(next_s)
        crossed = value * new < 0
        old_s, old = np.where(crossed, new_s, old_s), np.where(crossed, new, old / 2)
        new_s, new = next_s, value
        moving = moving & (np.abs(new_s - old_s) > _ROOT_WIDTH_S) & (np.abs(value) > 0)
    return np.where(bracketed, new_s, np.nan)
