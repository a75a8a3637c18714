title: Holidays and other dates
key: "A red figure is a holiday. A red figure in a frame is collective leave."
leave: Collective leave
in_lieu: Day off for {name}
estimated: "{name} (predicted)"
by_decree: National holidays follow the decree of Indonesia’s government.
no_decree: The decree on the holidays of {year} is not yet known; Islamic holidays are predicted by the government’s criterion.
own_feast: "{name} ({criterion})"
eclipse_in_area:
  all: "{name}, seen in this almanac’s area"
  some: "{name}, seen in part of this almanac’s area"
  none: "{name}, not seen in this almanac’s area"
leave_unknown: Collective leave for {year} was not yet known when this calendar was made.
column: Occasion
bold: Holidays are in bold.
holidays:
  new_year_s_day: New Year’s Day
  lunar_new_year: Chinese New Year
  day_of_silence: Nyepi
  good_friday: Good Friday
  easter_sunday: Easter Sunday
  international_labor_day: Labour Day
  ascension_day: Ascension Day
  vesak_day: Vesak
  pancasila_day: Pancasila Day
  independence_day: Independence Day
  christmas_day: Christmas Day
  islamic_new_year: Islamic New Year
  prophet_s_birthday: Mawlid of the Prophet
  isra_and_mi_raj: Isra and Mi’raj
  eid_al_fitr: Eid al-Fitr
  eid_al_fitr_second_day: Eid al-Fitr
  eid_al_adha: Eid al-Adha
  general_election_day: General election
  legislative_election_day: Legislative election
  presidential_election_day: Presidential election
  local_election_day: Local elections
  armed_forces_day: Armed Forces Day
  heroes_day: Heroes’ Day
  easter_monday: Easter Monday
  pentecost_monday: Whit Monday
  nuzul_al_quran: Nuzul al-Qur’an
  assumption_day: Assumption Day
phases_title: Phases of the Moon
phases_note: Phases are geocentric, so each is the same instant everywhere. Times are in {zone}.
phases:
  new: Conjunction, {month}
  first_quarter: First quarter
  full: Full Moon
  last_quarter: Last quarter
conjunction: Conjunction
eclipse_seen: "{name}, {begins}–{ends} {zone}"
eclipse_unseen: "{name}, not seen from here"
rashd: Yearly rashd, {time} {zone}
transit:
  zenith: Sun over the Ka’bah, {time} {zone}
  antipode: Sun over the Ka’bah’s antipode, {time} {zone}
shadowless:
  title: Days without shadow
  event: Day without shadow, {time} {zone}
  intro: At these moments the noon Sun passes nearest this place’s zenith, and an upright stick casts almost no shadow.
# Nothing prints these. They stay so that an owner's copy of release 1.1's words still loads.
source: Islamic holidays follow this calendar; Indonesia’s government sets the official days off.
decreed: By the government’s decree, the holiday for {name} is on {date}.
eclipse_somewhere: "{name}, in part of the world"
