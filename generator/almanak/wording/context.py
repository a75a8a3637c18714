"""What is needed to put a site's figures into words."""

from almanak.config.model import Site
from almanak.falak.hijri.calendar import open_calendar
from almanak.sky.ephemeris import open_sky
from almanak.wording.language import Language


class Context:
    """A context is a site's settings, sky and Hijri calendar, with one of its languages. A `Press` is one."""

    def __init__(self, site: Site, lang: Language) -> None:
        self.site = site
        self.lang = lang
        self.sky = open_sky(site.ephemeris)
        self.calendar = open_calendar(self.sky, site.calendar)
