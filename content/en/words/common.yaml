language: English
direction: ltr
decimal_mark: "."
group_mark: ","
months: [January, February, March, April, May, June, July, August, September, October, November, December]
months_short: [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
weekdays: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
weekdays_short: [Mon, Tue, Wed, Thu, Fri, Sat, Sun]
hijri_months: [Muharram, Safar, Rabi I, Rabi II, Jumada I, Jumada II, Rajab, Sha’ban, Ramadan, Shawwal, Dhul-Qa’dah, Dhul-Hijjah]
hijri_months_short: [Muh, Saf, Rab I, Rab II, Jum I, Jum II, Raj, Shb, Ram, Shw, D.Q., D.H.]
date: "{day} {month} {year}"
day_and_month: "{day} {month}"
weekday_and_date: "{weekday}, {date}"
hijri_date: "{day} {month} {year} AH"
hijri_month: "{month} {year} AH"
north: N
south: S
east: E
west: W
span_hours: "{hours}h{minutes}m{seconds}s"
span_minutes: "{minutes}m{seconds}s"
latitude: Latitude
longitude: Longitude
elevation: Elevation
time_zone: Time zone
