heading: Download the times
download: Download
subscribe: Subscribe
notes: Notes
about: About
place: Place
publisher: Publisher
hijri: Hijri date
csv:
  name: CSV
  note: A plain table, one line for each day.
json:
  name: JSON
  note: For apps and digital displays.
xlsx:
  name: Excel
  note: A workbook with real date and time cells.
ics:
  name: Calendar (iCalendar)
  note: The five prayers, and Imsak in Ramadan, for a phone's calendar. Its address stays the same from year to year.
mawaqit:
  name: Mawaqit
  note: Monthly files by the local clock. Turn Mawaqit's own summer time off. In Europe it cannot be turned off, so use the standard-time files there.
mawaqit-standard:
  name: Mawaqit, standard time
  note: Monthly files without summer time, which Mawaqit adds itself. Use these in Europe.
