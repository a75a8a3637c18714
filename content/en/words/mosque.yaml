title: For the mosque
night:
  mid_night: Middle of night
  last_third: Last third
  note: >-
    The middle of the night and the start of its last third are for the night that begins on that date’s evening.
    The night runs from Maghrib to Fajr, without margins.
perpetual:
  title: Perpetual timetable
  about: One sheet that serves in any year, ready to print and hang.
  description: Prayer times for {place} in any year, on one sheet.
  lead: For every year · {zone}
  how: >-
    Each line has the latest time that the daily timetables of {first}–{last} (one leap cycle) give for its dates;
    for Imsak and sunrise, the earliest.
  error: >-
    The largest difference from those timetables is {minutes} min, always on the safe side. In other years, rounding
    may move a time by one more minute.
  fast: Begin a fast at Imsak, since dawn may come before the Fajr that is printed.
  ramadan: In Ramadan, add {minutes} min to {prayer}.
  summer_time: All times are in {zone}; while the clocks are put forward, add the difference.
istiwa:
  title: Istiwa time in {year}
  about: Each day’s difference from the clock, for setting an istiwa clock.
  description: The difference between istiwa time and the clock at {place}, for each day of {year}.
  lead: Istiwa time, or apparent solar time, is 12:00 just as the Sun crosses this place’s meridian.
  how: To get istiwa time, add the table’s figure (minutes:seconds) to the time by the clock ({zone}).
  example: On {date}, for example, the difference is {difference}, so 12:00:00 by the clock is {time} istiwa.
  formula: >-
    Difference = equation of time + (longitude − the zone’s meridian) ÷ 15, taken at noon. It changes by at most
    30 seconds in a day.
  timetable: Prayer times for {month} {year}, in istiwa time
  rounding: The usual timetable’s times are turned into istiwa time and rounded up; Imsak and sunrise, down.
  difference: Istiwa difference
