"""The Sun's azimuth by hand, and each instrument's turn."""

from almanak.falak.clock import Clock
from almanak.falak.hand.solar_data import FROM_EPHEMERIS, SolarData, write_place, write_solar_data
from almanak.falak.hand.triangle import write_azimuth
from almanak.falak.hand.worksheet import Worksheet
from almanak.falak.steps import Stage
from almanak.falak.survey.sighting import sight_sun
from almanak.sky.angles import separation_deg, wrap_180, wrap_360
from almanak.sky.ephemeris import Sky
from almanak.sky.position import Observer
from almanak.sky.units import DAY_S, SECONDS_PER_DEGREE


def sun_steps(
    sky: Sky,
    observer: Observer,
    clock: Clock,
    qibla_deg: float,
    time_s: float,
    data: SolarData = FROM_EPHEMERIS,
) -> list[Stage]:
    """Work the Sun's azimuth at an instant by hand, then give the almanac's own figures."""
    sheet = Worksheet()
    write_place(sheet, observer, float(clock.offset_s(time_s)))
    sheet.write("qibla", "Q", qibla_deg)
    sheet.write(
        "sighting_time", "W", clock.wall_s(time_s) % DAY_S, unit="clock", decimals=2 if time_s % 1 else 0
    )
    write_solar_data(sheet, sky, clock.datetime(time_s).date(), time_s, data)
    sheet.close("given", "signs")

    turned_deg = (sheet["W"] + sheet["e"] - sheet["KWD"] - DAY_S / 2) / SECONDS_PER_DEGREE
    whole_turn = " + 360°" if turned_deg < -180 else " − 360°" if turned_deg > 180 else ""
    formula = "({W} + {e} − {KWD} − 12:00) × 15" + whole_turn
    hour_angle_deg = sheet.write("hour_angle", "t", wrap_180(turned_deg), formula)
    altitude_deg = sheet.write(
        "sun_altitude",
        "h",
        90 - separation_deg(0, sheet["φ"], hour_angle_deg, sheet["δ"]),
        "arcsin(sin {φ} × sin {δ} + cos {φ} × cos {δ} × cos {t})",
    )
    apart = "t" if hour_angle_deg >= 0 else "|t|"
    if hour_angle_deg < 0:
        sheet.write("hour_angle_size", apart, -hour_angle_deg)
    write_azimuth(sheet, "sun_azimuth", "A", here="φ", there="δ", apart=apart, westward=hour_angle_deg > 0)
    _write_turns(sheet)
    sheet.close("sun", "sun_azimuth" if altitude_deg > 0 else "sun_down")

    exact = sight_sun(sky, observer, time_s, qibla_deg)
    sheet.write("sun_altitude", "h", exact.altitude_deg)
    sheet.write("sun_azimuth", "A", exact.azimuth_deg)
    _write_turns(sheet)
    sheet.close("almanac", "almanac_sun")
    return sheet.stages


def _write_turns(sheet: Worksheet) -> None:
    qibla_deg, azimuth_deg = sheet["Q"], sheet["A"]
    sheet.write("turn_to_north", "N", 360 - azimuth_deg, "360° − {A}")
    formula = "{Q} − {A}" if qibla_deg >= azimuth_deg else "360° + {Q} − {A}"
    sheet.write("turn_to_qibla", "K", wrap_360(qibla_deg - azimuth_deg), formula)
    sheet.write(
        "mizwah", "M", wrap_360(azimuth_deg + 180), "{A} + 180°" if azimuth_deg < 180 else "{A} − 180°"
    )
