skip: Skip to the content
site: Main menu
more: More pages
languages: Language
place: This place’s pages
months: Choose a month
years: Choose a year
pager: Previous and next
home: Places
calendar: Calendar
hilal: Hilal
eclipses: Eclipses
ephemeris: Ephemeris
calculator: Calculator
compass: Sun compass
guide: Guide
books: Books
today: Today
prayer: Prayer
qibla: Qibla
rashd: Rashd
survey: Survey
colophon: "Computed with Almanak Falak {version} from the JPL ephemeris {ephemeris}."
caveat: A computed Hijri date is a prediction; the decision rests with the authorities.
